r"""
The groups: all that differs between them, and nothing else

There is one object for each group, so they compare by identity.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache

from .even import EvenSpecialOrthogonal
from .g2 import G2
from .group import Group
from .odd import OddOrthogonal, OddSpecialOrthogonal
from .orthogonal import Orthogonal
from .so3 import SO3
from .symplectic import Symplectic

__all__ = [
    "KNOWN_GROUPS",
    "Group",
    "default_group",
    "examples",
    "families_with",
    "find_group",
    "group_named",
    "group_of_type",
]

#: The families, each with the dimension of a typical member. The first that has a name and a dimension serves.
FAMILIES: dict[type[Group], int] = {
    SO3: 3,
    OddSpecialOrthogonal: 5,
    EvenSpecialOrthogonal: 4,
    OddOrthogonal: 5,
    Orthogonal: 4,
    Symplectic: 4,
    G2: 7,
}
#: For the message that refuses any other group.
KNOWN_GROUPS = "O(n) for n >= 1, SO(n) for n >= 2, Sp(n) for even n >= 2, G2, and the Cartan types B, C and D"


@cache
def find_group(prefix: str, n: int) -> Group | None:
    """Return the group with this name and dimension, or ``None`` if there is none."""
    return next((family(n) for family in FAMILIES if family.prefix == prefix and n in family._dimensions), None)


def group_of_type(letter: str, rank: int) -> tuple[str, int] | None:
    """Return the name and the dimension of the group with a Cartan type, or ``None`` if there is none."""
    fitting = (family for family in FAMILIES if family._cartan_letter == letter)
    return next(((family.prefix, family._dimension_of_rank(rank)) for family in fitting), None)


@cache
def group_named(name: str) -> Group:
    """Return the group that prints as ``name``."""
    parts = re.fullmatch(r"([A-Za-z]+)(\(?)(\d+)\)?", name)
    found = parts and ((parts[1], int(parts[3])) if parts[2] else group_of_type(parts[1], int(parts[3])))
    if not found or not (group := find_group(*found)):
        raise ValueError(f"there is no group {name}; the groups are {KNOWN_GROUPS}")
    return group


def examples() -> list[Group]:
    """Return a typical group of each family."""
    return [group_named(family._name_of(n)) for family, n in FAMILIES.items()]


def families_with(part: Callable[[Group], object], lacking: Group) -> str:
    """Return the names of the families that have a part, for the message of a group that is ``lacking`` it."""
    having = [group for group in examples() if part(group)]
    if group_named("SO(5)") in having:  # its family includes SO(3)
        having = [group for group in having if not isinstance(group, SO3)]
    names = []
    for group in having:
        # O(1) and SO(2) lack parts that the other members of their families have.
        is_smallest = lacking.n <= 2 and lacking.prefix == group.prefix and lacking.n % 2 == group.n % 2
        names.append(f"{group.family} of larger dimension" if is_smallest else group.family)
    *others, last = names
    return f"{', '.join(others)} and {last}" if others else last


def default_group(n: int) -> Group:
    r"""Return the group that the argument ``n`` stands for: `SO(n)` for odd `n \ge 3`, else `O(n)`."""
    return group_named(f"O({n})").pair_group
