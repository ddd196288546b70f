r"""
Descents of walks and of standard tableaux

Order the steps as `1 < 2 < \dots < 0 < \dots < -2 < -1`. A step is a descent if
the next one is larger. The groups differ only where the next step undoes it.
"""

from __future__ import annotations

from collections import defaultdict
from itertools import pairwise

from ...limits import MAX_CHARACTER_TERMS
from ..data import Rows, Shape, Word, rows_by_entry
from .rules import WalkRule


def is_descent(letter: int, following: int, started_row: bool) -> bool:
    r"""
    Return whether ``letter`` is a descent before ``following`` in a vacillating tableau.

    ``started_row`` tells whether ``letter`` put the first cell into its row.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.descents import is_descent
        sage: is_descent(1, -1, False), is_descent(1, -1, True), is_descent(0, 0, False)
        (True, False, False)
    """
    if letter > 0:
        return following > letter or (following <= 0 and not (started_row and following == -letter))
    return following < 0 if letter == 0 else letter < following < 0


def descends(rule: WalkRule, letter: int, following: int, part: int) -> bool:
    r"""
    Return whether ``letter``, which leaves its row at the length ``part``, is a descent before ``following``.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.descents import descends
        sage: from sage_so3.algorithms.walks.rules import VacillatingRule
        sage: [descends(VacillatingRule(3), 1, following, 1) for following in (1, 0, -1)]
        [False, True, False]
    """
    return rule.is_descent_when_undone(letter, part) if following == -letter else is_descent(letter, following, False)


def walk_descents(rule: WalkRule, word: Word) -> list[int]:
    r"""
    Return the descents of a walk.

    EXAMPLES:

    The first peak is a descent, and the one that starts from height 0 is not::

        sage: from sage_so3.algorithms.walks.descents import walk_descents
        sage: from sage_so3.algorithms.walks.rules import VacillatingRule
        sage: walk_descents(VacillatingRule(3), (1, 1, -1, -1, 1, -1))
        [2]
    """
    rows = [0] * (rule.n + 1)
    descents = []
    for position, (letter, following) in enumerate(pairwise(word), 1):
        rows[abs(letter)] += 1 if letter > 0 else -1
        if descends(rule, letter, following, rows[abs(letter)]):
            descents.append(position)
    return descents


def tableau_descents(rows: Rows) -> list[int]:
    r"""
    Return the descents of a standard tableau in linear time, where Sage takes quadratic time.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.descents import tableau_descents
        sage: tableau_descents(((1, 2, 6, 9), (3, 5, 8), (4, 7)))
        [2, 3, 6]
    """
    return [entry for entry, (row, following) in enumerate(pairwise(rows_by_entry(rows)), 1) if following > row]


def descent_composition(descents: list[int], length: int) -> list[int]:
    r"""
    Return the composition of ``length`` whose partial sums are ``descents``.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.descents import descent_composition
        sage: descent_composition([2, 3, 6], 9), descent_composition([], 0)
        ([2, 1, 3, 3], [])
    """
    return [end - start for start, end in pairwise([0, *descents, length])] if length else []


def descent_distribution(rule: WalkRule, length: int, target: Shape | None) -> dict[tuple[int, ...], int]:
    r"""
    Return the number of walks with each descent set, without listing the walks.

    Walks that agree in their descents so far, their shape and their last step
    are carried on together.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.rules import VacillatingRule
        sage: from sage_so3.algorithms.walks.descents import descent_distribution
        sage: sorted(descent_distribution(VacillatingRule(3), 4, ()).items())
        [((), 1), ((1, 3), 1), ((2,), 1)]
    """
    if not rule.can_finish((), length, target):
        return {}
    # Descent sets are bit masks. No descent follows a step -1, so it can stand before the walk.
    states: dict[tuple[Shape, int], dict[int, int]] = {((), -1): {0: 1}}
    for position in range(length):
        following: dict[tuple[Shape, int], dict[int, int]] = defaultdict(dict)
        terms = 0
        for (shape, last), counts in states.items():
            part = shape[abs(last) - 1] if 0 < abs(last) <= len(shape) else 0
            for letter, reached in rule.moves_towards(shape, length - position, target):
                bit = descends(rule, last, letter, part) << position
                merged = following[reached, letter]
                terms -= len(merged)
                for mask, count in counts.items():
                    merged[mask | bit] = merged.get(mask | bit, 0) + count
                terms += len(merged)
            if terms > MAX_CHARACTER_TERMS:
                raise ValueError(
                    f"the character of length {length} needs a table above the limit "
                    f"of {MAX_CHARACTER_TERMS} descent sets"
                )
        states = following
    totals: dict[int, int] = defaultdict(int)
    for counts in states.values():
        for mask, count in counts.items():
            totals[mask] += count
    return {tuple(i for i in range(length) if mask >> i & 1): count for mask, count in totals.items()}
