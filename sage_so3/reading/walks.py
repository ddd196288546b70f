r"""
Reading walks, and the set partitions that stand for them
"""

from __future__ import annotations

from collections.abc import Set
from typing import Any

from sage.combinat.dyck_word import DyckWord

from ..algorithms.data import Word
from ..algorithms.walks.rules import WalkRule
from ..algorithms.walks.steps import word_of_chain
from .numbers import brief, is_integer, read_integers, read_items
from .shapes import read_partition
from .text import STEP_NAMES, parse_text


def read_walk(data: Any, rule: WalkRule) -> Word:
    r"""
    Return the steps of a chain of partitions or, for a vacillating tableau, of a word.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.rules import WalkRule
        sage: from sage_so3.reading.walks import read_walk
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
    return hasattr(item, "__len__") and not isinstance(item, str) and not is_integer(item)


def read_blocks(data: Any) -> list[tuple[int, ...]]:
    r"""
    Return the blocks of a set partition of `\{1, \ldots, r\}`, sorted.

    EXAMPLES::

        sage: from sage_so3.reading.walks import read_blocks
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
