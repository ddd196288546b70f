r"""
Sundaram's bijection, told insertion by insertion
"""

from __future__ import annotations

from collections.abc import Iterator

from ..data import Rows, Word, nonempty_rows, transposed
from ..insertion.sundaram import arcs_of_walk, insert_into_lines
from ..steps import Cells, Detail

_ARCS = (
    "These are the arcs. They come from column insertion, so they may differ "
    "from those of to_perfect_matching, which inserts by rows"
)
_FORMS = "Sundaram's tableau S and L are two forms of one object; to_sundaram_tableau and from_sundaram_tableau convert"

# The kind of a step, its sentence forwards and backwards, and the named tableaux after it.
_Step = tuple[str, str, str, dict[str, Cells]]


def _rows(columns: list[list[int]]) -> Rows:
    return nonempty_rows(transposed(columns))


def _steps(word: Word) -> Iterator[_Step]:
    columns: list[list[int]] = []
    partner: dict[int, int] = {}
    for step, letter in enumerate(word, 1):
        columns, partner = arcs_of_walk(word[:step], by_rows=False)
        if letter > 0:
            forwards = f"Step {step} adds a cell to row {letter}; write {step} into it"
            backwards = f"{step} ends no arc, so take it out of T; step {step} adds a cell to row {letter}"
        else:
            forwards = (
                f"Step {step} removes a cell from row {-letter}. Reverse column insertion from there yields "
                f"{partner[step]}, so join the two by an arc"
            )
            backwards = (
                f"{step} ends the arc from {partner[step]}, so column-insert that; step {step} removes the new "
                f"cell, in row {-letter}"
            )
        yield "walk", forwards, backwards, {"T": _rows(columns)}
    yield "draw arcs", _ARCS, _ARCS, {"T": _rows(columns)}
    involution: list[list[int]] = []
    for end in sorted(partner):
        insert_into_lines(involution, partner[end])
        backwards = (
            f"Reverse row insertion from the cell that held {end} in the whole of I yields its partner {partner[end]}"
        )
        tableaux: dict[str, Cells] = {"T": _rows(columns), "I": nonempty_rows(involution)}
        yield "partner", f"Row-insert {partner[end]}, the partner of {end}, into I", backwards, tableaux
    filling: list[list[int | None]] = [[None] * len(row) for row in _rows(columns)]
    for number, line in enumerate(involution, 1):
        for entry in reversed(line):
            row = insert_into_lines(columns, entry)[1]
            filling[row : row + 1] = [[*(filling[row] if row < len(filling) else ()), number]]
            forwards = (
                f"Column-insert {entry}, the last unused entry of row {number} of I, into T; S gets {number} in "
                "the new cell"
            )
            backwards = (
                f"The rightmost {number} of S, in row {row + 1}, is its largest entry. Reverse column insertion "
                f"from there yields {entry}, the next entry of row {number} of I"
            )
            yield "product step", forwards, backwards, {"T": _rows(columns), "S": tuple(map(tuple, filling))}


def sundaram_details(word: Word, from_walk: bool) -> Iterator[Detail]:
    r"""
    Iterate over the steps that lead from a walk to its pair, or back.

    EXAMPLES::

        sage: from sage_so3.algorithms.narration.sundaram import sundaram_details
        sage: [detail.arcs for detail in sundaram_details((1, 2, -2, -1), True) if detail.arcs]
        [((1, 4), (2, 3))]
    """
    steps = list(_steps(word))
    columns, partner = arcs_of_walk(word, by_rows=False)
    arcs = tuple(sorted(arc for arc in partner.items() if arc[0] < arc[1]))
    states: list[dict[str, Cells]] = [{"T": ()}, *(step[3] for step in steps)]
    last = (states[-1]["T"], states[-1].get("S", tuple((None,) * len(row) for row in _rows(columns))))
    if not from_walk:
        yield Detail("forms", f"{_FORMS}. T starts as Q", last, ("Q", "S"))
    for index in range(len(steps)) if from_walk else reversed(range(len(steps))):
        kind, forwards, backwards, _ = steps[index]
        text, shown = (forwards, states[index + 1]) if from_walk else (backwards, states[index])
        if kind == "draw arcs":
            yield Detail(kind, text, arcs=arcs, points=len(word))
        else:
            yield Detail(kind, text, tuple(shown.values()), tuple(shown))
    if from_walk:
        yield Detail("forms", f"T is now Q. {_FORMS}", last, ("Q", "S"))
