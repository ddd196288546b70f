r"""
Reading integers and sequences of them
"""

from __future__ import annotations

import operator
import reprlib
from collections.abc import Mapping, Set
from itertools import islice
from math import log10
from typing import Any

import numpy
from sage.rings.integer import Integer

from .. import limits


def brief(value: Any) -> str:
    r"""
    Return a short text for ``value``, fit for an error message.

    EXAMPLES::

        sage: from sage_so3.reading.numbers import brief
        sage: brief(list(range(1000))), brief(10^5000)
        ('[0, 1, 2, 3, 4, 5, ...]', 'about 10^5000')
    """
    if isinstance(value, (int, Integer)) and abs(value) > 10**30:
        return f"about {'-' if value < 0 else ''}10^{round(log10(abs(int(value))))}"
    try:
        return reprlib.repr(value)
    except ValueError:  # it holds an integer that Python refuses to print
        return f"a {type(value).__name__}"


def is_integer(value: Any) -> bool:
    r"""
    Return whether ``value`` is an integer of Python, Sage or NumPy; a truth value is none.

    EXAMPLES::

        sage: from sage_so3.reading.numbers import is_integer
        sage: [is_integer(x) for x in (2, 4/2, 3/2, 2.0, True)]
        [True, True, False, False, False]
    """
    if not hasattr(type(value), "__index__") or isinstance(value, (bool, numpy.bool_)):
        return False
    try:
        operator.index(value)
    except (TypeError, ValueError, ArithmeticError):
        return False
    return True


def read_integer(value: Any, name: str, least: int | None = None, limit: int | str | None = None) -> int:
    r"""
    Return an integer of Python, Sage or NumPy as an ``int`` within the given bounds.

    ``limit`` is a number, or the name of one of the :mod:`~sage_so3.limits`.

    EXAMPLES::

        sage: from sage_so3.reading.numbers import read_integer
        sage: read_integer(12, "the rank", least=2, limit=10)
        Traceback (most recent call last):
        ...
        ValueError: the rank must be at most 10, not 12
    """
    if not is_integer(value):
        raise TypeError(f"{name} must be an integer, not {brief(value)}")
    number = operator.index(value)
    if least is not None and number < least:
        raise ValueError(f"{name} must be at least {least}, not {brief(number)}")
    if isinstance(limit, str):
        limits.check(limit, number, name)
    elif limit is not None and number > limit:
        raise ValueError(f"{name} must be at most {limit}, not {brief(number)}")
    return number


def read_dimension(n: Any) -> int:
    r"""
    Return the dimension ``n``.

    EXAMPLES::

        sage: from sage_so3.reading.numbers import read_dimension
        sage: read_dimension(0)
        Traceback (most recent call last):
        ...
        ValueError: the dimension n must be at least 1, not 0
    """
    return read_integer(n, "the dimension n", 1, "MAX_DIMENSION")


def read_length(length: Any) -> int | None:
    r"""
    Return a length, or ``None`` for every length.

    EXAMPLES::

        sage: from sage_so3.reading.numbers import read_length
        sage: read_length(10^8)
        Traceback (most recent call last):
        ...
        ValueError: the length is 100000000, above the limit of 10000000; raise sage_so3.limits.MAX_LENGTH to allow it
    """
    return None if length is None else read_integer(length, "the length", 0, "MAX_LENGTH")


def read_items(data: Any, name: str, limit: str = "MAX_LENGTH", spare: int = 0) -> tuple[Any, ...]:
    r"""
    Return the items of an ordered collection, giving up after ``spare`` more than the limit of that name.

    EXAMPLES::

        sage: from sage_so3.reading.numbers import read_items
        sage: read_items(NN, "the word", "MAX_DIMENSION")
        Traceback (most recent call last):
        ...
        ValueError: the length of the word, as far as it was read, is 1001, above the limit of 1000; ...
    """
    most = getattr(limits, limit) + spare
    if type(data) in (list, tuple) and len(data) <= most:
        return tuple(data)
    try:
        iterator = iter(data)
    except (TypeError, NotImplementedError):
        iterator = None
    if iterator is None or isinstance(data, (str, bytes, bytearray, Set, Mapping)):
        raise TypeError(f"{name} must be a list or another sequence, not {brief(data)}")
    try:
        size = operator.length_hint(iterator)
    except OverflowError:  # a range whose length does not fit a machine word
        size = most + 1
    items = tuple(islice(iterator, most + 1)) if size <= most else ()
    limits.check(limit, max(size, len(items)) - spare, f"the length of {name}, as far as it was read,")
    return items


def read_integers(data: Any, name: str) -> tuple[int, ...]:
    r"""
    Return a sequence of integers as a tuple of ``int``.

    EXAMPLES::

        sage: from sage_so3.reading.numbers import read_integers
        sage: read_integers([1, 3/2], "the word")
        Traceback (most recent call last):
        ...
        TypeError: the entry at position 2 of the word must be an integer, not 3/2
    """
    items = read_items(data, name)
    if set(map(type, items)) <= {int, Integer}:
        return tuple(map(int, items))
    return tuple(read_integer(item, f"the entry at position {i} of {name}") for i, item in enumerate(items, 1))


def read_flag(value: Any, name: str) -> bool:
    r"""
    Return an argument that must be true or false.

    EXAMPLES::

        sage: from sage_so3.reading.numbers import read_flag
        sage: read_flag("no", "standard_labels")
        Traceback (most recent call last):
        ...
        TypeError: standard_labels must be True or False, not 'no'
    """
    if value not in (True, False):
        raise TypeError(f"{name} must be True or False, not {brief(value)}")
    return bool(value)


def read_slice(start: Any, stop: Any, step: Any, size: int | None) -> range:
    r"""
    Return the ranks of a slice of a set of the given size, or of an infinite one for ``None``.

    EXAMPLES::

        sage: from sage_so3.reading.numbers import read_slice
        sage: read_slice(-2, None, None, 10), read_slice(None, 6, 2, None)
        (range(8, 10), range(0, 6, 2))
    """
    bounds = [None if x is None else read_integer(x, "a bound of the slice") for x in (start, stop, step)]
    if size is not None:
        return range(size)[slice(*bounds)]
    if bounds[1] is None or any(x is not None and x < 0 for x in bounds):
        raise ValueError("a slice of an infinite set needs an end, and no negative numbers")
    return range(bounds[1])[slice(*bounds)]
