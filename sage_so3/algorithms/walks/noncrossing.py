r"""
Riordan paths as noncrossing set partitions without singletons
"""

from __future__ import annotations

from collections.abc import Iterable

from ..data import Word


def blocks_of_path(word: Word) -> list[list[int]]:
    r"""
    Return the blocks of a Riordan path, ordered by their maxima.

    A step 1 opens a block, 0 joins the innermost open one, and -1 closes it.
    """
    unfinished: list[list[int]] = []
    blocks = []
    for position, letter in enumerate(word, 1):
        if letter == 1:
            unfinished.append([])
        unfinished[-1].append(position)
        if letter == -1:
            blocks.append(unfinished.pop())
    return blocks


def path_of_blocks(blocks: Iterable[Iterable[int]]) -> list[int]:
    r"""
    Return the Riordan path of a set partition, which may have crossings.

    Singletons are dropped. The minimum of a block gives 1, its maximum -1,
    and its other elements 0.
    """
    letter_at = {}
    for block in map(sorted, blocks):
        if len(block) > 1:
            letter_at.update(dict.fromkeys(block, 0))
            letter_at[block[0]], letter_at[block[-1]] = 1, -1
    return [letter_at[element] for element in sorted(letter_at)]
