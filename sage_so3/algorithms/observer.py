r"""
What the algorithms report while they run
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from .data import Columns, Rows, Word

#: The rows of a tableau that may have empty cells and crosses.
Cells = tuple[tuple[int | str | None, ...], ...]


class Step(NamedTuple):
    r"""
    One stage of the paper's bijection; the fields that do not apply are empty.

    ``kind`` names the stage. ``rows``, ``columns`` and ``letters`` with their
    ``labels`` are the objects after it. For a ``pair`` `(a, b)` from the row
    ``row``, ``case`` is the case used for `a`, and ``changes`` lists every
    connect and separate with the two labels that it affects.

    EXAMPLES::

        sage: from sage_so3 import VacillatingTableau, explain
        sage: step = explain(VacillatingTableau("UUDD")).steps()[1]
        sage: step.kind, step.row, step.pair, step.case, step.labels
        ('extract pair', 2, (3, 4), 2, (1, 2))
    """

    kind: str
    rows: Rows | None = None
    columns: Columns | None = None
    letters: Word | None = None
    labels: tuple[int, ...] = ()
    row: int | None = None
    pair: tuple[int, int] | None = None
    case: int | None = None
    changes: tuple[tuple[str, int, int], ...] = ()


class InsertionStep(NamedTuple):
    r"""
    One stage of the crystal rule or of Sundaram's bijection; the fields that do not apply are empty.

    ``kind`` names the stage, and ``rows`` is the tableau after it. ``word`` is the
    word `u`. Insertion number ``number`` puts in ``entry``, and takes out the two
    entries ``cancelled``, if any. ``arcs`` and ``filling`` are Sundaram's arcs and
    the rows of her tableau.

    EXAMPLES::

        sage: from sage_so3 import explain
        sage: [(step.entry, step.cancelled) for step in explain("UD", 'crystal').steps() if step.kind == "insert"]
        [(1, ()), (1, (1, 1))]
    """

    kind: str
    rows: Rows = ()
    word: Word = ()
    number: int | None = None
    entry: int | None = None
    cancelled: tuple[int, ...] = ()
    arcs: tuple[tuple[int, int], ...] = ()
    filling: Rows = ()


class Detail(NamedTuple):
    r"""
    A small step, told in a sentence ``text``; the fields that do not apply are empty.

    ``tableaux`` are the objects after it, with their ``names``. In them ``None`` is an empty cell,
    and the cells ``marked`` are given by tableau, row and column, each from 0. ``columns`` are
    those of an LR tableau, and ``arcs`` join some of the numbers up to ``points``.

    EXAMPLES::

        sage: from sage_so3 import SundaramBijection, explain
        sage: steps = explain(SundaramBijection('Sp(2)')([1, -1])).steps(details=True)
        sage: [(step.tableaux, step.marked) for step in steps if step.kind == "cancel"]
        [((((1,), (2,)),), ((0, 0, 0), (0, 1, 0)))]
    """

    kind: str
    text: str
    tableaux: tuple[Cells, ...] = ()
    names: tuple[str, ...] = ()
    marked: tuple[tuple[int, int, int], ...] = ()
    columns: Columns | None = None
    arcs: tuple[tuple[int, int], ...] = ()
    points: int = 0


#: A function that is told each step.
Observer = Callable[[Step | InsertionStep | Detail], None]
