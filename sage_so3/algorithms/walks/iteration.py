r"""
Lazy iteration over walks, without recursion and without counting
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator
from functools import lru_cache

from ...progress import tracked
from ..data import Shape, Word
from .rows import size_of
from .step_sets import StepSet

# The last few steps come from a stored list of at most about this many
# endings, so that most walks cost a single concatenation of tuples.
_ENDINGS_PER_SHAPE = 800


def iterate_walks(steps: StepSet, length: int, target: Shape | None, start: Word = ()) -> Iterator[Word]:
    r"""
    Iterate in lexicographic order over the walks of ``length`` steps to ``target``.

    If the walk ``start`` is given, the iteration begins there.
    """
    if not steps.can_finish((), length, target):
        return
    ending_length = min(length, max(t for t in range(7) if steps.n**t <= _ENDINGS_PER_SHAPE))
    prefix_length = length - ending_length

    moves_towards = lru_cache(maxsize=4096)(steps.moves_towards)
    detour = size_of(target or ()) + steps.n + 2

    def options(shape: Shape, left: int) -> list[tuple[int, Shape]]:
        # Beyond `ample` steps the options depend only on the parity, so shorten `left` to hit the cache.
        ample = size_of(shape) + detour
        return moves_towards(shape, left if left <= ample else ample + (left - ample) % 2, target)

    @lru_cache(maxsize=256)
    def endings(shape: Shape) -> list[Word]:
        partial: list[tuple[Word, Shape]] = [((), shape)]
        for left in range(ending_length, 0, -1):
            partial = [((*word, x), new) for word, old in partial for x, new in options(old, left)]
        return [word for word, _ in partial]

    prefix = list(start[:prefix_length])
    shape = steps.final_shape(prefix)
    skipped = bisect_left(endings(shape), start[prefix_length:]) if start else 0
    while True:
        for left in tracked(
            range(length - len(prefix), ending_length, -1), prefix_length - len(prefix), "steps", 10**4
        ):
            letter, shape = options(shape, left)[0]
            prefix.append(letter)
        yield from map(tuple(prefix).__add__, endings(shape)[skipped:])
        skipped = 0
        later: list[tuple[int, Shape]] = []
        while not later:
            if not prefix:
                return
            last = prefix.pop()
            shape = steps.after(shape, -last)
            later = [move for move in options(shape, length - len(prefix)) if move[0] > last]
        letter, shape = later[0]
        prefix.append(letter)
