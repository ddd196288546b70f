r"""
Reading partitions and the labels of a group
"""

from __future__ import annotations

from typing import Any

from sage.structure.element import Element

from ..algorithms.data import Shape
from ..groups import Group
from .numbers import brief, is_integer, read_integer, read_integers


def read_partition(data: Any, name: str) -> Shape:
    r"""
    Return a partition without its trailing zeros.

    EXAMPLES::

        sage: from sage_so3.reading.shapes import read_partition
        sage: read_partition((4, 2, 0), "the shape")
        (4, 2)
        sage: read_partition([2, 4], "the shape")
        Traceback (most recent call last):
        ...
        ValueError: the shape is no partition: the part at position 2 is larger than the one before
    """
    parts = read_integers(data, name)
    for position, part in enumerate(parts, 1):
        if part < 0 or (position > 1 and part > parts[position - 2]):
            fault = "negative" if part < 0 else "larger than the one before"
            raise ValueError(f"{name} is no partition: the part at position {position} is {fault}")
    read_integer(sum(parts), f"the size of {name}", limit="MAX_LENGTH")
    return parts[: len(parts) - parts.count(0)]


def _cartan_type_of(data: Any) -> Any:
    """Return the Cartan type of a weight of Sage, and ``None`` for anything else."""
    is_weight = isinstance(data, Element) and hasattr(data.parent(), "simple_coroots")
    return data.parent().cartan_type() if is_weight else None


def _listed(data: Any, group: Group) -> Any:
    return [data] if group.n == 3 and is_integer(data) else data


def read_gl_shape(data: Any, group: Group) -> Shape:
    r"""
    Return a partition; with more than `n` rows it stands for the zero representation.

    EXAMPLES::

        sage: from sage_so3.groups import group_named
        sage: from sage_so3.reading.shapes import read_gl_shape
        sage: read_gl_shape(4, group_named("SO(3)")), read_gl_shape([1, 1, 1, 1], group_named("SO(3)"))
        ((4,), (1, 1, 1, 1))
    """
    if (cartan_type := _cartan_type_of(data)) is not None:
        if (cartan_type.type(), cartan_type.rank()) != ("A", group.n - 1):
            raise ValueError(f"the GL shape is a weight of type {cartan_type}, not one of GL({group.n})")
        data = data.to_ambient().to_vector()
    return read_partition(_listed(data, group), "the GL shape")


def read_weight(data: Any, group: Group, name: str) -> Shape:
    r"""
    Return a partition or, where shapes have a sign, a partition whose part `k` may be negated.

    EXAMPLES::

        sage: from sage_so3.groups import group_named
        sage: from sage_so3.reading.shapes import read_weight
        sage: read_weight([2, 1, 0], group_named("SO(3)"), "the shape")
        (2, 1)
    """
    if (cartan_type := _cartan_type_of(data)) is not None:
        if not group._has_cartan_type() or cartan_type != group.cartan_type():
            raise ValueError(f"{name} is a weight of type {cartan_type}, but the group is {group}")
        data = group._coordinates(data)
    if group._steps.has_signs:
        parts, k = read_integers(data, name), group.n // 2
        if len(parts) >= k and parts[k - 1] < 0:
            folded = read_partition((*parts[: k - 1], -parts[k - 1], *parts[k:]), f"{name}, without its sign,")
            return parts[: len(folded)]
        data = parts
    return read_partition(data, name)


def read_shape(data: Any, group: Group) -> Shape:
    r"""
    Return the label of a representation of ``group``.

    EXAMPLES::

        sage: from sage_so3.groups import group_named
        sage: from sage_so3.reading.shapes import read_shape
        sage: read_shape([2, 1], group_named("O(3)"))
        (2, 1)
        sage: read_shape([2, 1], group_named("SO(3)"))
        Traceback (most recent call last):
        ...
        ValueError: the shape [2, 1] has 2 rows, but SO(3) allows at most 1
    """
    shape = read_weight(_listed(data, group), group, "the shape")
    if fault := group._steps.shape_fault(shape):
        raise ValueError(f"the shape {brief(list(shape))} {fault}")
    return shape


def read_optional_shape(data: Any, group: Group) -> Shape | None:
    r"""
    Return a label of ``group``, or ``None`` for every label.

    EXAMPLES::

        sage: from sage_so3 import VacillatingTableaux
        sage: VacillatingTableaux(4, None) is VacillatingTableaux(4), VacillatingTableaux(4, 0)
        (True, Riordan paths of length 4)
    """
    return None if data is None else read_shape(data, group)


def either_name(value: Any, name: str, shape: Any) -> Any:
    r"""
    Return whichever of an argument and its other name ``shape`` was given.

    EXAMPLES::

        sage: from sage_so3 import OrthogonalLRTableaux
        sage: OrthogonalLRTableaux([2], [2], shape=[2])
        Traceback (most recent call last):
        ...
        TypeError: give either orthogonal_shape or shape, not both
    """
    if value is not None and shape is not None:
        raise TypeError(f"give either {name} or shape, not both")
    return shape if value is None else value
