r"""
Between standard tableaux without descents inside blocks, and semistandard ones
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import accumulate, chain, count

from ..data import Rows


def merged(rows: Sequence[Sequence[int]], content: Sequence[int]) -> Rows:
    """Return a standard tableau with each entry replaced by the number of its block; ``content`` has their lengths."""
    block_of = [0, *chain.from_iterable([number] * length for number, length in enumerate(content, 1))]
    return tuple(tuple(map(block_of.__getitem__, row)) for row in rows)


def standardized(rows: Rows) -> Rows:
    """Return a semistandard tableau with its equal entries numbered from left to right."""
    counts = Counter(chain(*rows))
    entries = sorted(counts)
    numbers = dict(zip(entries, map(count, accumulate(map(counts.__getitem__, entries), initial=1)), strict=False))
    return tuple([tuple([next(numbers[entry]) for entry in row]) for row in reversed(rows)][::-1])


def content_of(rows: Rows, blocks: int) -> list[int]:
    """Return how often each of the entries 1 to ``blocks`` occurs."""
    counts = Counter(chain(*rows))
    return [counts[entry] for entry in range(1, blocks + 1)]
