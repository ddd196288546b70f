r"""
Counting, ranking and unranking walks without listing them

The order is by length, and then lexicographic.
"""

from __future__ import annotations

from collections.abc import Callable
from math import log2

from ...limits import MAX_COUNTED_LENGTH
from ..data import Shape, Word
from .labels import is_special, special_label
from .rules import WalkRule
from .table import table_counter
from .trinomials import path_counter


def _counter(rule: WalkRule, length: int, target: Shape | None) -> Callable[[Shape, int], int]:
    """Return count(shape, steps), the number of ways to finish; steps must not increase."""
    if length > MAX_COUNTED_LENGTH:
        raise ValueError(
            f"the length {length} is above the limit of {MAX_COUNTED_LENGTH} "
            "for cardinality, rank, unrank and random_element"
        )
    if not rule.can_finish((), length, target):
        return lambda shape, steps: 0
    n = rule.n
    if is_special(n) and not rule.vacillating:
        # These walks are vacillating tableaux under other labels.
        count = _counter(WalkRule(n, True), length, None if target is None else special_label(target, n))
        return lambda shape, steps: count(special_label(shape, n), steps)
    return path_counter(length, target) if n == 3 else table_counter(rule, length, target)


def count_walks(rule: WalkRule, length: int, target: Shape | None) -> int:
    r"""
    Return the number of walks of ``length`` steps to ``target``.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.rules import WalkRule
        sage: from sage_so3.algorithms.walks.ranking import count_walks
        sage: [count_walks(WalkRule(2, False), r, ()) for r in range(0, 10, 2)]
        [1, 1, 3, 10, 35]
    """
    return _counter(rule, length, target)((), length)


def counts_below(rule: WalkRule, length: int, target: Shape | None) -> list[int]:
    r"""
    Return the number of walks to ``target`` for each length below ``length``.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.rules import WalkRule
        sage: from sage_so3.algorithms.walks.ranking import counts_below
        sage: counts_below(WalkRule(3, True), 6, None)
        [1, 1, 3, 7, 19, 51]
    """
    counts = [0] * length
    for longest in range(max(length - 2, 0), length):  # one counter serves one parity
        count = _counter(rule, longest, target)
        for steps in range(longest, -1, -2):
            counts[steps] = count((), steps)
    return counts


def locate_rank(rule: WalkRule, target: Shape | None, index: int) -> tuple[int, int]:
    r"""
    Return the length of the walk that has rank ``index`` among all lengths, and its rank there.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.rules import WalkRule
        sage: from sage_so3.algorithms.walks.ranking import locate_rank
        sage: locate_rank(WalkRule(3, True), (), 4r)
        (4, 1)
    """
    # There are at most n**r walks of length r.
    bound = max(sum(target or ()), int(index.bit_length() / log2(max(rule.n, 2)))) + 2
    while True:
        bound = min(bound, MAX_COUNTED_LENGTH + 1)
        remaining = index
        for length, count in enumerate(counts_below(rule, bound, target)):
            if remaining < count:
                return length, remaining
            remaining -= count
        if bound > MAX_COUNTED_LENGTH:
            raise ValueError(f"that rank needs a length above the limit of {MAX_COUNTED_LENGTH} for unrank")
        bound += 2 + bound // 4


def rank_walk(rule: WalkRule, word: Word, target: Shape | None) -> int:
    r"""
    Return how many walks of the same length to ``target`` come before ``word``.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.rules import WalkRule
        sage: from sage_so3.algorithms.walks.ranking import rank_walk
        sage: rank_walk(WalkRule(3, True), (1, 1, -1, -1), ())
        2
    """
    count = _counter(rule, len(word), target)
    rank = 0
    shape: Shape = ()
    for position, chosen in enumerate(word, 1):
        for letter, reached in rule.moves(shape):
            if letter == chosen:
                shape = reached
                break
            rank += count(reached, len(word) - position)
    return rank


def unrank_walk(rule: WalkRule, length: int, target: Shape | None, index: int) -> Word:
    r"""
    Return the walk of ``length`` steps to ``target`` that has rank ``index``.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.rules import WalkRule
        sage: from sage_so3.algorithms.walks.ranking import unrank_walk
        sage: unrank_walk(WalkRule(3, True), 4, (), 2)
        (1, 1, -1, -1)
    """
    count = _counter(rule, length, target)
    word = []
    shape: Shape = ()
    for steps in range(length - 1, -1, -1):
        for letter, reached in rule.moves(shape):
            completions = count(reached, steps)
            if index < completions:
                word.append(letter)
                shape = reached
                break
            index -= completions
    return tuple(word)
