r"""
Reading partitions and the labels of a group
"""

from __future__ import annotations

from typing import Any

from ..algorithms.data import Shape
from ..algorithms.walks.labels import is_orthogonal_label, is_special
from ..limits import MAX_LENGTH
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
    read_integer(sum(parts), f"the size of {name}", limit=MAX_LENGTH)
    return parts[: len(parts) - parts.count(0)]


def _read_shape(data: Any, n: int, name: str) -> Shape:
    return read_partition([data] if n == 3 and is_integer(data) else data, name)


def _check_rows(shape: Shape, most: int, n: int, name: str) -> Shape:
    if len(shape) > most:
        raise ValueError(f"{name} {brief(list(shape))} has {len(shape)} rows, but n = {n} allows at most {most}")
    return shape


def read_gl_shape(data: Any, n: int) -> Shape:
    r"""
    Return a partition with at most ``n`` rows.

    EXAMPLES::

        sage: from sage_so3.reading.shapes import read_gl_shape
        sage: read_gl_shape([1, 1, 1, 1], 3)
        Traceback (most recent call last):
        ...
        ValueError: the GL shape [1, 1, 1, 1] has 4 rows, but n = 3 allows at most 3
    """
    return _check_rows(_read_shape(data, n, "the GL shape"), n, n, "the GL shape")


def read_orthogonal_shape(data: Any, n: int, special: bool | None = None) -> Shape:
    r"""
    Return a label of `SO(n)` if ``special``, else of `O(n)`; by default as ``n`` suggests.

    EXAMPLES::

        sage: from sage_so3.reading.shapes import read_orthogonal_shape
        sage: read_orthogonal_shape(2, 3), read_orthogonal_shape([2, 1], 3, special=False)
        ((2,), (2, 1))
        sage: read_orthogonal_shape([2, 1], 3)
        Traceback (most recent call last):
        ...
        ValueError: the shape [2, 1] has 2 rows, but n = 3 allows at most 1
    """
    shape = _read_shape(data, n, "the shape")
    if is_special(n) if special is None else special:
        return _check_rows(shape, n // 2, n, "the shape")
    if not is_orthogonal_label(shape, n):
        raise ValueError(
            f"the shape {brief(list(shape))} has too many rows for n = {n}: "
            "its first two columns must hold at most n cells"
        )
    return shape
