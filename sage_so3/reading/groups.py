r"""
Reading the arguments ``group`` and ``n``
"""

from __future__ import annotations

import re
from typing import Any
from unicodedata import normalize

from ..groups import KNOWN_GROUPS, Group, default_group, find_group, group_of_type
from .numbers import brief, is_integer, read_dimension

# Text is matched here, since Sage's CartanType would evaluate it.
_NAME = re.compile(r"(so|sp|o)(?:_?\((\d{1,9})\)|_?(\d{1,9}))")
_CARTAN_TYPE = re.compile(r"([a-z])_?(\d{1,9})|[\[(]['\"]?([a-z])['\"]?,(\d{1,9})[\])]")
_MARKUP = re.compile(
    r"\\(?:math[a-z]+|text[a-z]*|operatorname|[mh]box|rm|left|right|[()\[\],;! ])|[${}\ufeff\u200b\u2060]"
)
_SUBSCRIPT = re.compile("[\u2080-\u2089]+")
_PREFIXES = {"so": "SO", "sp": "Sp", "o": "O"}


def _prefix_and_dimension(value: Any) -> tuple[str, int] | None:
    if isinstance(value, (list, tuple)) and len(value) == 1:
        value = value[0]
    if isinstance(value, str):
        text = _SUBSCRIPT.sub(lambda digits: f" {normalize('NFKC', digits[0])} ", _MARKUP.sub(" ", value))
        if re.search(r"\d\s+\d", text):  # two numbers, not one
            return None
        text = "".join(text.split()).lower()
        if name := _NAME.fullmatch(text):
            return _PREFIXES[name[1]], int(name[2] or name[3])
        found = _CARTAN_TYPE.fullmatch(text)
        return group_of_type((found[1] or found[3]).upper(), int(found[2] or found[4])) if found else None
    if isinstance(value, (list, tuple)):
        is_pair = len(value) == 2 and isinstance(value[0], str) and is_integer(value[1])
        return group_of_type(value[0].strip().upper(), int(value[1])) if is_pair else None
    if hasattr(value, "cartan_type") and not isinstance(value, type):
        value = value.cartan_type()
    if not hasattr(value, "is_crystallographic"):
        raise TypeError(f"the group must be a name such as 'SO(5)' or a Cartan type, not {brief(value)}")
    is_simple = value.is_finite() and value.is_atomic()
    return group_of_type(str(value.type()), int(value.rank())) if is_simple else None


def _names_a_group(value: Any) -> bool:
    if isinstance(value, str):
        return not value.strip().isdigit()
    return isinstance(value, (list, tuple, Group)) or any(
        hasattr(value, x) for x in ("_group", "cartan_type", "is_crystallographic")
    )


def read_group(n: Any = None, group: Any = None, known: Group | None = None) -> Group:
    r"""
    Return the group that ``n`` or ``group`` names; ``n`` may be a group too.

    Without both it is ``known``, or else `SO(3)`.

    EXAMPLES::

        sage: from sage_so3.reading.groups import read_group
        sage: read_group(), read_group(n=4), read_group(group=" o (5)"), read_group(group=CartanType("B2"))
        (SO(3), O(4), O(5), SO(5))
        sage: read_group(5, "SO(5)")
        Traceback (most recent call last):
        ...
        ValueError: give either n or group, not both
    """
    if group is None and _names_a_group(n):
        n, group = None, n
    if group is None:
        return (known or default_group(3)) if n is None else default_group(read_dimension(n))
    if n is not None:
        raise ValueError("give either n or group, not both")
    if isinstance(own := getattr(group, "_group", group), Group):  # also our crystals, whose Cartan type is another
        return own
    name = _prefix_and_dimension(group)
    if name and name[1] > 0 and (found := find_group(name[0], read_dimension(name[1]))):
        return found
    raise ValueError(f"there is no group {brief(group)} here; the groups are {KNOWN_GROUPS}")


def read_group_of_family(prefix: str, n: Any, group: Any, known: Group | None = None) -> Group:
    r"""
    Return a group with the name ``prefix``; without ``n`` and ``group`` it has the dimension of ``known``.

    EXAMPLES::

        sage: from sage_so3.reading.groups import read_group_of_family
        sage: read_group_of_family("O", 5, None), read_group_of_family("Sp", "C2", None)
        (O(5), Sp(4))
        sage: read_group_of_family("O", None, "Sp(4)")
        Traceback (most recent call last):
        ...
        ValueError: this class is for O(n), not for Sp(4); HighestWeightWords and TableauPairs take every group
    """
    if group is None and not _names_a_group(n):
        if n is None and known is None:
            raise TypeError("the dimension n or the group is required, unless an object tells it")
        return read_group(group=f"{prefix}({known.n if n is None and known else read_dimension(n)})")
    found = read_group(n, group)
    if not found._prefix == prefix:
        raise ValueError(
            f"this class is for {prefix}(n), not for {found}; HighestWeightWords and TableauPairs take every group"
        )
    return found


def group_known_to(data: Any) -> Group | None:
    r"""
    Return the group of an object of this package or of letters of Sage's crystals, else ``None``.

    EXAMPLES::

        sage: from sage_so3.reading.groups import group_known_to
        sage: group_known_to([crystals.Letters("B2")(1)]), group_known_to([1])
        (SO(5), None)
    """
    if isinstance(data, (list, tuple)):
        data = data[0] if data and hasattr(data[0], "cartan_type") else None
    parent = data.parent() if hasattr(data, "parent") and not isinstance(data, type) else None
    if isinstance(own := getattr(parent, "_group", None), Group):
        return own
    return read_group(group=parent) if hasattr(parent, "module_generators") and not hasattr(parent, "_group") else None
