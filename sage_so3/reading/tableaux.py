r"""
Reading standard tableaux and columns
"""

from __future__ import annotations

from itertools import pairwise
from typing import Any

from .. import limits
from ..algorithms.data import Columns, Rows, rows_by_entry
from .numbers import brief, read_integer, read_integers, read_items


def _read_increasing(data: Any, name: str) -> tuple[int, ...]:
    entries = read_integers(data, name)
    for position, (before, entry) in enumerate(pairwise((0, *entries)), 1):
        if entry <= before:
            fault = "is not positive" if entry <= 0 else "is not larger than the one before"
            raise ValueError(f"the entry {brief(entry)} at position {position} of {name} {fault}")
    return entries


def _read_lines(lines: tuple[Any, ...], name: str) -> tuple[tuple[int, ...], ...]:
    """Read rows or columns of increasing positive integers; ``name`` has a slot for the number."""
    result = []
    cells = 0
    for index, line in enumerate(lines, 1):
        result.append(_read_increasing(line, name.format(index)))
        cells += len(result[-1])
        limits.check("MAX_LENGTH", cells, "the number of cells")
    return tuple(result)


def read_columns(data: Any) -> Columns:
    """Return columns of increasing positive integers, one for each dimension."""
    columns = read_items(data, "the list of columns", "MAX_DIMENSION")
    if not columns:
        raise ValueError("there must be n columns, so at least one; write an empty column as []")
    return _read_lines(columns, "column {}")


def read_standard_rows(data: Any, n: int | None = None, name: str = "Q") -> Rows:
    """Return the rows of a standard tableau with at most ``n`` rows."""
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


def equal_columns(data: list[Any] | tuple[Any, ...], columns: Columns) -> bool:
    """Return whether ``data`` consists of lists or tuples with the entries of ``columns``."""
    return all(isinstance(column, (list, tuple)) for column in data) and read_columns(data) == columns


def check_enlarged_strip(rows: Rows, m: int) -> None:
    """Refuse a standard tableau whose ``m`` largest entries Algorithm 1 cannot have added."""
    row_of = rows_by_entry(rows)
    if m > len(row_of):
        raise ValueError(f"the shape [{m}] is larger than the tableau, which has {len(row_of)} cells")
    read_integer(len(row_of) - m, "the length for Algorithm 2", limit="MAX_PAPER_LENGTH")
    for entry in range(len(row_of) - m + 1, len(row_of)):
        row, following = row_of[entry - 1 : entry + 1]
        if following > row or row == 1:
            raise ValueError(
                f"the {m} largest entries must form a horizontal strip, filled from left to right, with at "
                f"most one cell in the first row, but {entry} is in row {row} and {entry + 1} in row {following}"
            )
