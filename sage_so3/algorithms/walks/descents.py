r"""
Descents of standard tableaux, and the descent sets of all walks at once
"""

from __future__ import annotations

from collections import defaultdict
from itertools import pairwise

from ... import limits
from ...progress import tracked
from ..data import Rows, Shape, rows_by_entry
from .step_sets import StepSet

#: A shape and the last step. A walk starts as if after the step -1, since that is never a descent.
State = tuple[Shape, int]
START: State = ((), -1)
_SURELY_SMALL = 11  # no group has as many walks of this length as the limit allows terms
_SAMPLE_SIZE = 64
_ESTIMATE_MARGIN = 1.15  # for the error of the sample


def tableau_descents(rows: Rows) -> list[int]:
    """Return the descents of a standard tableau in linear time, where Sage takes quadratic time."""
    return [entry for entry, (row, following) in enumerate(pairwise(rows_by_entry(rows)), 1) if following > row]


def dual_equivalent(rows: Rows, i: int) -> Rows:
    """Return a standard tableau after Haiman's involution for the entries ``i - 1``, ``i`` and ``i + 1``."""
    first, middle, last = (entry for row in reversed(rows) for entry in row if abs(entry - i) <= 1)
    swap = {} if middle == i else {first: last, last: first}
    return tuple(tuple([swap.get(entry, entry) for entry in row]) for row in rows)


def descent_composition(descents: list[int], length: int) -> list[int]:
    """Return the composition of ``length`` whose partial sums are ``descents``."""
    return [end - start for start, end in pairwise([0, *descents, length])] if length else []


def successors(steps: StepSet, state: State, left: int, target: Shape | None) -> list[tuple[bool, State]]:
    """Return the next states, with ``left`` steps to go, each with whether the last step so far becomes a descent."""
    shape, last = state
    moves = steps.moves_towards(shape, left, target)
    return [(steps.descends(last, shape, letter), (reached, letter)) for letter, reached in moves]


def _estimated_terms(steps: StepSet, length: int, target: Shape | None) -> float:
    """Estimate the largest table from a weighted sample of descent sets, each with the states that it allows."""
    sample: dict[frozenset[State], float] = {frozenset([START]): 1}
    largest = 0.0
    for left in range(length, 0, -1):
        options = {state: successors(steps, state, left, target) for state in set().union(*sample)}
        longer: dict[frozenset[State], float] = defaultdict(float)
        for states, weight in sample.items():
            for wanted in (False, True):
                reached = frozenset(new for old in states for is_down, new in options[old] if is_down == wanted)
                longer[reached] += weight
        terms = sum(len(states) * weight for states, weight in longer.items())
        largest = max(largest, terms)
        if largest > _ESTIMATE_MARGIN * limits.MAX_CHARACTER_TERMS:
            break
        # Systematic sampling: lay the terms end to end, keep the descent sets at evenly spaced marks,
        # and weight each by the terms between two marks.
        sample, passed, spacing = {}, 0.5, terms / _SAMPLE_SIZE
        for states in sorted(longer, key=len):
            before, passed = passed, passed + len(states) * longer[states] / spacing
            if marks := int(passed) - int(before):
                sample[states] = marks * spacing / len(states)
    return largest


def _check_terms(terms: float, length: int) -> None:
    limits.check(
        "MAX_CHARACTER_TERMS", terms, f"the number of descent sets for the length {length}", "basis='s' needs none"
    )


def descent_distribution(steps: StepSet, length: int, target: Shape | None) -> dict[tuple[int, ...], int]:
    r"""
    Return the number of walks with each descent set, without listing the walks.

    Walks that agree in their descents so far, their shape and their last step
    are carried on together.
    """
    if not steps.can_finish((), length, target):
        return {}
    if length > _SURELY_SMALL:
        _check_terms(_estimated_terms(steps, length, target) / _ESTIMATE_MARGIN, length)
    states: dict[State, dict[int, int]] = {START: {0: 1}}  # descent sets are bit masks
    for position in tracked(range(length), length, "steps"):
        following: dict[State, dict[int, int]] = defaultdict(dict)
        terms = 0
        for state, counts in states.items():
            for is_down, reached in successors(steps, state, length - position, target):
                bit = is_down << position
                merged = following[reached]
                terms -= len(merged)
                for mask, count in counts.items():
                    merged[mask | bit] = merged.get(mask | bit, 0) + count
                terms += len(merged)
            _check_terms(terms, length)
        states = following
    totals: dict[int, int] = defaultdict(int)
    for counts in states.values():
        for mask, count in counts.items():
            totals[mask] += count
    return {
        tuple(i for i in range(length) if mask >> i & 1): count
        for mask, count in tracked(totals.items(), len(totals), "terms", 1000)
    }
