r"""
Reading vectors and arrays of exact, symbolic or floating point numbers
"""

from __future__ import annotations

from typing import Any

import numpy
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.structure.coerce import py_scalar_to_element
from sage.structure.element import Element, RingElement

from ..groups.with_group import WithGroup
from .numbers import brief, read_items


def _number(entry: Any, name: str) -> Any:
    """Return a number of Python, NumPy, SymPy or Sage as one of Sage."""
    number = entry._sage_() if hasattr(type(entry), "_sage_") else py_scalar_to_element(entry)
    if not isinstance(number, RingElement) or number.parent().characteristic():
        raise TypeError(f"{name} must be a number or a symbol, in characteristic 0, not {brief(entry)}")
    return number


def read_entries(data: Any, n: int, length: int, name: str) -> list[Any]:
    """Return the entries of nested sequences with ``length`` indices below ``n``, in lexicographic order."""
    if isinstance(data, numpy.ndarray):
        data = data.tolist()
    if not length:
        return [_number(data, name)]
    items = read_items(data, name)
    if len(items) != n:
        raise ValueError(f"{name} has {len(items)} entries, but the dimension is {n}")
    return [entry for i, item in enumerate(items) for entry in read_entries(item, n, length - 1, f"{name}[{i}]")]


def _is_float(number: Any) -> bool:
    """Return whether ``number`` is a real or complex one of double precision."""
    return hasattr(number, "prec") and not number.parent().is_exact() and number.prec() == 53


def read_array(data: Any, n: int, length: int) -> Any:
    """Return an array as a flat one: of floats if it has any and no symbols, and else of Sage's exact numbers."""
    # Sage's own matrices and vectors are read entry by entry, since NumPy would round them.
    if hasattr(data, "__array__") and (isinstance(data, WithGroup) or not isinstance(data, Element)):
        data = numpy.asarray(data)
    if isinstance(data, numpy.ndarray):
        if data.shape != (n,) * length:
            raise ValueError(f"the array has the shape {brief(data.shape)}, but needs {length} axes of size {n}")
        if data.dtype.kind in "fc":
            return data.astype(numpy.result_type(data, float)).ravel()
    entries = read_entries(data, n, length, "the array X")
    if any(map(_is_float, entries)) and all(_is_float(x) or x.parent() in (ZZ, QQ) for x in entries):
        floats = numpy.array(list(map(complex, entries)))
        return floats if floats.imag.any() else floats.real
    return object_array(entries)


def object_array(entries: list[Any]) -> Any:
    """Return a flat array that keeps Sage's numbers, which ``numpy.array`` would round to floats."""
    array = numpy.empty(len(entries), dtype=object)
    for place, entry in enumerate(entries):
        array[place] = entry
    return array
