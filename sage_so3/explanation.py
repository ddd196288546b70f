r"""
The steps of the paper's algorithms, for a reader to follow
"""

from __future__ import annotations

from collections.abc import Iterator
from html import escape
from typing import Any

from .algorithms.paper.route import pair_by_paper, path_by_paper
from .algorithms.steps import Step
from .display.cells import tableaux_figure
from .display.paths import PathFigure
from .display.picture import Illustration, Picture
from .limits import MAX_EXPLAINED_LENGTH
from .lr_tableau import OrthogonalLRTableau
from .reading.numbers import read_integer
from .tableau_pair import TableauPair, TableauPairs
from .vacillating_tableau import VacillatingTableau

_SENTENCES = {
    "start from pair": "The pair (Q, L)",
    "enlarge": "Algorithm 1 gives the enlarged tableau",
    "add column": "The rows are odd, so add a column",
    "insert first row": "Algorithm 3 inserts row 1",
    "insert pair": "Algorithm 3 inserts {pair} from row {row}, case {case}",
    "end at path": "Delete the steps that belong to added cells",
    "start from path": "The path",
    "descend": "Append steps down to height 0",
    "append 1 0 -1": "The length is odd, so append 1, 0, -1",
    "extract pair": "Algorithm 4 extracts {pair} into row {row}, case {case}",
    "extract first row": "Algorithm 4 puts the remaining labels into row 1",
    "remove column": "Remove the added column, which leaves the enlarged tableau",
    "end at pair": "Algorithm 2 gives the pair (Q, L)",
}


class Explanation(Illustration):
    r"""
    The record of one run of the paper's algorithms, as :func:`explain` returns it.

    EXAMPLES:

    It prints as text, shows as pictures in a notebook, and has LaTeX::

        sage: from sage_so3 import explain
        sage: latex(explain("UD"))
        \begin{array}{l}
        \mbox{The path}\\[1ex]
        \begin{tikzpicture}...
        \end{array}
    """

    def __init__(self, subject: VacillatingTableau | TableauPair) -> None:
        self._subject = subject
        self._tail = int(sum(subject.shape()))
        self._steps: list[Step] = []
        if isinstance(subject, TableauPair):
            path_by_paper(subject._rows, subject._lr_tableau._data.columns, self._tail, self._steps.append)
        else:
            pair_by_paper(subject._word, self._steps.append)

    def __reduce__(self) -> tuple[Any, ...]:
        return explain, (self._subject,)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Explanation) and self._subject == other._subject

    def __hash__(self) -> int:
        return hash(self._subject)

    def steps(self) -> list[Step]:
        r"""
        Return what the algorithms reported, as a list of :class:`~sage_so3.algorithms.steps.Step`.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau, explain
            sage: pair = VacillatingTableau("UUHDHUDHU").to_tableau_pair()
            sage: [(step.pair, step.case, step.changes) for step in explain(pair).steps() if step.row == 3]
            [((10, 14), 2, (('separate', 11, 12),)), ((4, 7), 1, ())]
        """
        return list(self._steps)

    def result(self) -> VacillatingTableau | TableauPair:
        r"""
        Return the object at which the steps arrive.

        EXAMPLES::

            sage: from sage_so3 import explain
            sage: explain("UH").result()
            ([[1], [2]], [[1], [], [1]])
        """
        last = self._steps[-1]
        return TableauPair(last.rows, last.columns) if last.letters is None else VacillatingTableau(last.letters)

    def _captioned_pictures(self) -> Iterator[tuple[str, Picture]]:
        for step in self._steps:
            changes = "".join(f"; {name} at {left}, {right}" for name, left, right in step.changes)
            caption = _SENTENCES[step.kind].format(**step._asdict()) + changes
            if step.letters is None:
                tops = step.columns and self._subject._group.column_tops(step.columns, (self._tail,))
                yield caption, Picture(None, tableaux_figure(step.rows, step.columns, tops or None), {})
            else:
                labels = step.labels or range(1, len(step.letters) + 1)
                yield caption, Picture(None, PathFigure(step.letters, labels=labels), {})

    def _lines(self, unicode: bool) -> list[str]:
        lines = []
        for caption, picture in self._captioned_pictures():
            lines += [caption + ":", *("  " + line for line in picture._lines(unicode)), ""]
        return lines[:-1]

    def _latex_(self) -> str:
        rows = [
            f"\\mbox{{{caption}}}\\\\[1ex]\n{picture._latex_()}\\\\ \\\\"
            for caption, picture in self._captioned_pictures()
        ]
        return "\n".join([r"\begin{array}{l}", *rows, r"\end{array}"])

    def _html_(self) -> str:
        return "".join(
            f"<p>{escape(caption)}:</p>{picture._html_()}" for caption, picture in self._captioned_pictures()
        )


def explain(x: Any) -> Explanation:
    r"""
    Return every step of the paper's algorithms on ``x``, for `n = 3`.

    A path goes through Algorithms 4 and 2, and a pair through Algorithms 1
    and 3. The steps are reported by the same code that ``algorithm='paper'`` runs.

    INPUT:

    - ``x`` -- a vacillating tableau or its word, or a pair ``(Q, L)``

    EXAMPLES::

        sage: from sage_so3 import VacillatingTableau, explain
        sage: explain(VacillatingTableau("UU"))
        The path:
             /
           /
           1 2
        <BLANKLINE>
        Append steps down to height 0:
             / \
           /     \
           1 2 3 4
        <BLANKLINE>
        Algorithm 4 extracts (3, 4) into row 2, case 2:
           / \
           1 2
        <BLANKLINE>
        Algorithm 4 puts the remaining labels into row 1:
          +---+---+
          | 1 | 2 |
          +---+---+
          | 3 | 4 |
          +---+---+
        <BLANKLINE>
        Algorithm 2 gives the pair (Q, L):
          +---+---+    +---+
          | 1 | 2 |    | 1 | -     -
          +---+---+    +---+
                       | 2 |
                       +---+
    """
    subject: VacillatingTableau | TableauPair
    if isinstance(x, (VacillatingTableau, TableauPair)):
        x._group.require("paper", "explain")
        subject = x
    elif _is_pair(x):
        subject = TableauPairs()(x)
    else:
        subject = VacillatingTableau(x)
    read_integer(subject.length(), "the length to explain", limit=MAX_EXPLAINED_LENGTH)
    return Explanation(subject)


def _is_pair(x: Any) -> bool:
    """Tell (Q, L) from a word or a chain of two terms, whose second item is a number or [1]."""
    if not isinstance(x, (list, tuple)) or len(x) != 2:
        return False
    return isinstance(x[1], OrthogonalLRTableau) or (isinstance(x[1], (list, tuple)) and len(x[1]) == 3)
