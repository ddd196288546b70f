r"""
The classical groups: all that differs between them, and nothing else

There is one object for each group, so they compare by identity.
"""

from __future__ import annotations

import copyreg
import re
from functools import cache

from .even import EvenSpecialOrthogonal
from .group import Group
from .odd import OddSpecialOrthogonal
from .orthogonal import Orthogonal
from .so3 import SO3
from .symplectic import Symplectic

__all__ = ["KNOWN_GROUPS", "Group", "default_group", "find_group", "group_named"]

#: For the message that refuses any other group.
KNOWN_GROUPS = "O(n) for n >= 1, SO(n) for n >= 2, Sp(n) for even n >= 2, and the Cartan types B, C and D"


@cache
def find_group(prefix: str, n: int) -> Group | None:
    r"""
    Return the group with this name and dimension, or ``None`` if there is none.

    EXAMPLES::

        sage: from sage_so3.groups import find_group
        sage: find_group("SO", 5r), find_group("SO", 1r)
        (SO(5), None)
    """
    group: Group
    if prefix == "O" and n >= 1:
        special = find_group("SO", n) if n % 2 else None
        group = special.oscillating if special else Orthogonal(n)
    elif prefix == "SO" and n % 2 and n >= 3:
        group = SO3() if n == 3 else OddSpecialOrthogonal(n)
    elif prefix == "SO" and n >= 2:
        group = EvenSpecialOrthogonal(group_named(f"O({n})"))
    elif prefix == "Sp" and n % 2 == 0 and n >= 2:
        group = Symplectic(n)
    else:
        return None
    # A pickle names the group, and none of the classes here.
    copyreg.pickle(type(group), lambda saved: (group_named, (saved.name,)))
    return group


def group_named(name: str) -> Group:
    r"""
    Return the group that prints as ``name``.

    EXAMPLES::

        sage: from sage_so3.groups import group_named
        sage: loads(dumps(group_named("O(4)"))) is group_named("O(4)")
        True
    """
    parts = re.fullmatch(r"(\w+)\((\d+)\)", name)
    if not parts or not (group := find_group(parts[1], int(parts[2]))):
        raise ValueError(f"there is no group {name}; the groups are {KNOWN_GROUPS}")
    return group


def default_group(n: int) -> Group:
    r"""
    Return the group that the argument ``n`` stands for: `SO(n)` for odd `n \ge 3`, else `O(n)`.

    EXAMPLES::

        sage: from sage_so3.groups import default_group
        sage: [default_group(n) for n in range(1, 6)]
        [O(1), O(2), SO(3), O(4), SO(5)]
    """
    return group_named(f"O({n})").pair_group
