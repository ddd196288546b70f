r"""
Turning what users pass into checked plain data

Input is validated here, once. Objects that the package builds skip this.
"""

from __future__ import annotations

import operator
import reprlib
from collections.abc import Mapping, Set
from contextlib import suppress
from itertools import islice, pairwise
from math import log10
from typing import Any

from sage.combinat.dyck_word import DyckWord
from sage.rings.integer import Integer

from .algorithms.data import Columns, Rows, Shape, Word
from .algorithms.labels import is_orthogonal_label, is_special
from .algorithms.walks import WalkRule, word_of_chain
from .limits import MAX_DIMENSION, MAX_LENGTH
from .word_text import STEP_NAMES, parse_text


def brief(value: Any) -> str:
    r"""
    Return a short text for ``value``, fit for an error message.

    EXAMPLES::

        sage: from sage_so3.reading import brief
        sage: brief(list(range(1000))), brief(10^5000)
        ('[0, 1, 2, 3, 4, 5, ...]', 'about 10^5000')
    """
    if isinstance(value, (int, Integer)) and abs(value) > 10**30:
        return f"about {'-' if value < 0 else ''}10^{round(log10(abs(int(value))))}"
    try:
        return reprlib.repr(value)
    except ValueError:  # it holds an integer that Python refuses to print
        return f"a {type(value).__name__}"


def _is_integer(value: Any) -> bool:
    if not hasattr(type(value), "__index__"):
        return False
    try:
        operator.index(value)
    except (TypeError, ValueError, ArithmeticError):
        return False
    return not isinstance(value, bool)


def read_integer(value: Any, name: str, least: int | None = None, limit: int | None = None) -> int:
    r"""
    Return an integer of Python, Sage or NumPy as an ``int`` within the given bounds.

    EXAMPLES::

        sage: from sage_so3.reading import read_integer
        sage: read_integer(12, "the rank", least=2, limit=10)
        Traceback (most recent call last):
        ...
        ValueError: the rank is 12, above the limit of 10
    """
    if not _is_integer(value):
        raise TypeError(f"{name} must be an integer, not {brief(value)}")
    number = operator.index(value)
    if least is not None and number < least:
        raise ValueError(f"{name} must be at least {least}, not {brief(number)}")
    if limit is not None and number > limit:
        raise ValueError(f"{name} is {brief(number)}, above the limit of {limit}")
    return number


def read_dimension(n: Any) -> int:
    r"""
    Return the dimension ``n``.

    EXAMPLES::

        sage: from sage_so3.reading import read_dimension
        sage: read_dimension(0)
        Traceback (most recent call last):
        ...
        ValueError: the dimension n must be at least 1, not 0
    """
    return read_integer(n, "the dimension n", 1, MAX_DIMENSION)


def read_length(length: Any) -> int | None:
    r"""
    Return a length, or ``None`` for every length.

    EXAMPLES::

        sage: from sage_so3.reading import read_length
        sage: read_length(10^8)
        Traceback (most recent call last):
        ...
        ValueError: the length is 100000000, above the limit of 10000000
    """
    return None if length is None else read_integer(length, "the length", 0, MAX_LENGTH)


def read_items(data: Any, name: str, limit: int = MAX_LENGTH, spare: int = 0) -> tuple[Any, ...]:
    r"""
    Return the items of an ordered collection, giving up after ``limit + spare`` of them.

    EXAMPLES::

        sage: from sage_so3.reading import read_items
        sage: read_items(NN, "the word", limit=100)
        Traceback (most recent call last):
        ...
        ValueError: the word is longer than the limit of 100
    """
    most = limit + spare
    if type(data) in (list, tuple) and len(data) <= most:
        return tuple(data)
    try:
        iterator = iter(data)
    except (TypeError, NotImplementedError):
        iterator = None
    if iterator is None or isinstance(data, (str, bytes, bytearray, Set, Mapping)):
        raise TypeError(f"{name} must be a list or another sequence, not {brief(data)}")
    with suppress(OverflowError):  # a range whose length does not fit a machine word
        if operator.length_hint(iterator) <= most and len(items := tuple(islice(iterator, most + 1))) <= most:
            return items
    raise ValueError(f"{name} is longer than the limit of {limit}")


def read_integers(data: Any, name: str) -> tuple[int, ...]:
    r"""
    Return a sequence of integers as a tuple of ``int``.

    EXAMPLES::

        sage: from sage_so3.reading import read_integers
        sage: read_integers([1, 3/2], "the word")
        Traceback (most recent call last):
        ...
        TypeError: the entry at position 2 of the word must be an integer, not 3/2
    """
    items = read_items(data, name)
    if set(map(type, items)) <= {int, Integer}:
        return tuple(map(int, items))
    return tuple(read_integer(item, f"the entry at position {i} of {name}") for i, item in enumerate(items, 1))


def read_partition(data: Any, name: str) -> Shape:
    r"""
    Return a partition without its trailing zeros.

    EXAMPLES::

        sage: from sage_so3.reading import read_partition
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
    return read_partition([data] if n == 3 and _is_integer(data) else data, name)


def _check_rows(shape: Shape, most: int, n: int, name: str) -> Shape:
    if len(shape) > most:
        raise ValueError(f"{name} {brief(list(shape))} has {len(shape)} rows, but n = {n} allows at most {most}")
    return shape


def read_gl_shape(data: Any, n: int) -> Shape:
    r"""
    Return a partition with at most ``n`` rows.

    EXAMPLES::

        sage: from sage_so3.reading import read_gl_shape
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

        sage: from sage_so3.reading import read_orthogonal_shape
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


def read_walk(data: Any, rule: WalkRule) -> Word:
    r"""
    Return the steps of a chain of partitions or, for a vacillating tableau, of a word.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks import WalkRule
        sage: from sage_so3.reading import read_walk
        sage: [read_walk(data, WalkRule(3, True)) for data in ("UH", [1, 0], [[], [1], [1]])]
        [(1, 0), (1, 0), (1, 0)]
    """
    if isinstance(data, DyckWord):
        raise TypeError("a DyckWord writes its down steps as 0; use RiordanPaths().from_dyck_word")
    if isinstance(data, str):
        data = parse_text(data)
    items = read_items(data, "the word" if rule.vacillating else "the chain", spare=1)  # a chain has one more
    if not rule.vacillating or (items and _is_sequence(items[0])):
        word = word_of_chain([read_partition(item, f"term {i} of the chain") for i, item in enumerate(items)])
    elif items and isinstance(items[0], str):  # such as Word("UUHD")
        word = read_integers([STEP_NAMES.get(x, x) if isinstance(x, str) else x for x in items], "the word")
    else:
        word = read_integers(items, "the word")
    rule.check(word)
    return word


def _is_sequence(item: Any) -> bool:
    return hasattr(item, "__len__") and not isinstance(item, str) and not _is_integer(item)


def _read_increasing(data: Any, name: str, room: int) -> tuple[int, ...]:
    entries = read_integers(data, name)
    if len(entries) > room:
        raise ValueError(f"with {name} there are more cells than the limit of {MAX_LENGTH}")
    for position, (before, entry) in enumerate(pairwise((0, *entries)), 1):
        if entry <= before:
            fault = "is not positive" if entry <= 0 else "is not larger than the one before"
            raise ValueError(f"the entry {brief(entry)} at position {position} of {name} {fault}")
    return entries


def _read_lines(lines: tuple[Any, ...], name: str) -> tuple[tuple[int, ...], ...]:
    """Read rows or columns of increasing positive integers; ``name`` has a slot for the number."""
    result = []
    room = MAX_LENGTH
    for index, line in enumerate(lines, 1):
        result.append(_read_increasing(line, name.format(index), room))
        room -= len(result[-1])
    return tuple(result)


def read_columns(data: Any) -> Columns:
    r"""
    Return columns of increasing positive integers, one for each dimension.

    EXAMPLES::

        sage: from sage_so3.reading import read_columns
        sage: read_columns([[1, 2], [], [2, 1]])
        Traceback (most recent call last):
        ...
        ValueError: the entry 1 at position 2 of column 3 is not larger than the one before
    """
    columns = read_items(data, "the list of columns", MAX_DIMENSION)
    if not columns:
        raise ValueError("there must be n columns, so at least one; write an empty column as []")
    return _read_lines(columns, "column {}")


def read_standard_rows(data: Any, n: int | None = None, name: str = "Q") -> Rows:
    r"""
    Return the rows of a standard tableau with at most ``n`` rows.

    EXAMPLES::

        sage: from sage_so3.reading import read_standard_rows
        sage: read_standard_rows([[1, 3], [2], []], 3)
        ((1, 3), (2,))
        sage: read_standard_rows([[2, 3], [1]], 3)
        Traceback (most recent call last):
        ...
        ValueError: Q is not standard: the entry 1 in row 2, column 1 is below a larger one
    """
    lines = list(_read_lines(read_items(data, name), "row {} of " + name))
    while lines and not lines[-1]:
        lines.pop()
    rows = tuple(lines)
    if n is not None and len(rows) > n:
        raise ValueError(f"{name} has {len(rows)} rows, but n = {n} allows at most {n}")
    seen = bytearray(sum(map(len, rows)) + 1)
    for index, row in enumerate(rows):
        if index and len(row) > len(rows[index - 1]):
            raise ValueError(f"{name} is no tableau: row {index + 1} is longer than row {index}")
        for column, entry in enumerate(row):
            if entry >= len(seen):
                fault = f"is larger than the size {len(seen) - 1}"
            elif seen[entry]:
                fault = "occurs twice"
            elif index and entry < rows[index - 1][column]:
                fault = "is below a larger one"
            else:
                seen[entry] = 1
                continue
            place = f"in row {index + 1}, column {column + 1}"
            raise ValueError(f"{name} is not standard: the entry {brief(entry)} {place} {fault}")
    return rows


def check_one_parity(shape: Shape, n: int) -> tuple[int, ...]:
    r"""
    Return ``shape`` padded to ``n`` rows, after checking that these are all even or all odd.

    EXAMPLES::

        sage: from sage_so3.reading import check_one_parity
        sage: check_one_parity((4, 2), 3)
        (4, 2, 0)
    """
    lengths = shape + (0,) * (n - len(shape))
    for row, length in enumerate(lengths, 1):
        if (length - lengths[0]) % 2:
            raise ValueError(
                f"the {n} rows must be all even or all odd, "
                f"but row 1 has length {lengths[0]} and row {row} length {length}"
            )
    return lengths


def read_blocks(data: Any) -> list[tuple[int, ...]]:
    r"""
    Return the blocks of a set partition of `\{1, \ldots, r\}`, sorted.

    EXAMPLES::

        sage: from sage_so3.reading import read_blocks
        sage: read_blocks([{4, 2}, [3, 1]])
        [(1, 3), (2, 4)]
    """

    def ordered(collection: Any) -> Any:
        return list(collection) if isinstance(collection, Set) else collection

    listed = read_items(ordered(data), "the set partition")
    blocks = [tuple(sorted(read_integers(ordered(block), f"block {i}"))) for i, block in enumerate(listed, 1)]
    if () in blocks:
        raise ValueError(f"block {blocks.index(()) + 1} is empty")
    for expected, element in enumerate(sorted(x for block in blocks for x in block), 1):
        if element != expected:
            fault = f"{expected} is missing" if element > expected else f"{brief(element)} is one too many"
            raise ValueError(f"the blocks must partition 1, 2, ..., r, but {fault}")
    return sorted(blocks)


def equal_columns(data: list[Any] | tuple[Any, ...], columns: Columns) -> bool:
    r"""
    Return whether ``data`` consists of lists or tuples with the entries of ``columns``.

    EXAMPLES::

        sage: from sage_so3.reading import equal_columns
        sage: equal_columns([[1, 2], ()], ((1, 2), ())), equal_columns([range(1, 3), ()], ((1, 2), ()))
        (True, False)
    """
    return all(isinstance(column, (list, tuple)) for column in data) and read_columns(data) == columns
