r"""
What the paper's algorithms report while they run
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from .data import Columns, Rows, Word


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


#: A function that is told each step.
Observer = Callable[[Step], None]
