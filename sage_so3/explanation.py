r"""
The steps of the bijection, for a reader to follow
"""

from __future__ import annotations

from collections.abc import Iterator, Sized
from html import escape
from itertools import zip_longest
from typing import Any

from sage.structure.parent import Parent

from .algorithms.steps import InsertionStep, Step
from .base.lr_element import LRTableau
from .base.walk import Walk
from .display.cells import CellsFigure, column_blocks, rows_block
from .display.paths import PathFigure
from .display.picture import Figure, Illustration, Picture
from .highest_weight_word import HighestWeightWords
from .reading.numbers import brief, read_integer
from .tableau_pair import TableauPair, TableauPairs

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
    "arcs": "Step 1: the walk leaves this tableau T, and {arcs}",
    "involution": "Step 2: row insertion of the partners of their ends gives I",
    "product": "Step 3: column insertion of I into T gives Q, and Sundaram's tableau S records it",
    "filling": "L corresponds to Sundaram's tableau S",
    "undo product": "Step 3 backwards: undoing the insertions that S records takes this tableau I out of Q",
    "undo involution": "Step 2 backwards: I gives {arcs}, and this tableau T is left of Q",
}
# For each algorithm: the sentence for the word u and for the result, from a walk and from a pair.
_FRAMES = {
    "crystal": (
        ("Undoing the insertions below, from the last, gives the word u", "RSK of u gives Q and P(L), so the pair is"),
        ("Inverse RSK of P(L) and Q gives the word u", "These shapes are the walk"),
    ),
    "sundaram": (("", "S corresponds to L, so the pair is"), ("", "Step 1 backwards gives the walk")),
}


class Explanation(Illustration):
    r"""
    The record of one run of the bijection, as :func:`explain` returns it.

    EXAMPLES:

    It prints as text, shows as pictures in a notebook, and has LaTeX::

        sage: from sage_so3 import explain
        sage: latex(explain("UD"))
        \begin{array}{l}
        \mbox{The path}\\[1ex]
        \begin{tikzpicture}...
        \end{array}
    """

    def __init__(self, subject: Walk | TableauPair, algorithm: str = "paper") -> None:
        self._subject, self._algorithm = subject, algorithm
        self._steps: list[Step | InsertionStep] = []
        self._result: Walk | TableauPair
        if isinstance(subject, TableauPair):
            self._group = subject._group
            word = self._group._algorithm(algorithm).backward(
                subject._rows, subject._lr_tableau._data, self._steps.append
            )
            self._result = subject.parent()._all_walks._element(word)
        else:
            self._group, word = subject._group._pair_group, subject._pair_word()
            rows, data = self._group._algorithm(algorithm).forward(word, self._steps.append)
            self._result = TableauPairs._of_group(self._group)._from_data(rows, data)
        self._shapes = list(self._group._steps.shapes_along(word))

    def __reduce__(self) -> tuple[Any, ...]:
        return explain, (self._subject, self._algorithm)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Explanation) and (self._subject, self._algorithm) == (other._subject, other._algorithm)

    def __hash__(self) -> int:
        return hash(self._subject)

    def steps(self) -> list[Step | InsertionStep]:
        r"""
        Return what the algorithms reported.

        The paper's report each :class:`~sage_so3.algorithms.steps.Step`, and the
        others each :class:`~sage_so3.algorithms.steps.InsertionStep`.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau, explain
            sage: pair = VacillatingTableau("UUHDHUDHU").to_tableau_pair()
            sage: [(step.pair, step.case, step.changes) for step in explain(pair).steps() if step.row == 3]
            [((10, 14), 2, (('separate', 11, 12),)), ((4, 7), 1, ())]
        """
        return list(self._steps)

    def result(self) -> Walk | TableauPair:
        r"""
        Return the object at which the steps arrive.

        EXAMPLES::

            sage: from sage_so3 import explain
            sage: explain("UH").result()
            ([[1], [2]], [[1], [], [1]])
        """
        return self._result

    def _paper_step(self, step: Step) -> tuple[str, Figure]:
        changes = "".join(f"; {name} at {left}, {right}" for name, left, right in step.changes)
        caption = _SENTENCES[step.kind].format(**step._asdict()) + changes
        if step.letters is not None:
            return caption, PathFigure(step.letters, labels=step.labels or range(1, len(step.letters) + 1))
        tops = self._group._tableaux._column_tops(step.columns, self._shapes[-1]) if step.columns else None
        return caption, CellsFigure(
            [rows_block(step.rows or ())], *([column_blocks(step.columns, tops)] if step.columns else [])
        )

    def _insertion(self, step: InsertionStep) -> str:
        label, shape = tuple(map(len, step.rows)), self._shapes[step.number or 0]
        cancelled = "{} and {} cancel".format(*step.cancelled) if step.cancelled else "nothing cancels"
        meaning = "" if label == shape else f", which stands for {list(shape)}"
        return f"Step {step.number} inserts {step.entry}; {cancelled}; the shape is {list(label)}{meaning}"

    def _insertion_step(self, step: InsertionStep, introduction: str) -> tuple[str, Figure]:
        if step.kind == "word":
            return introduction, _tableau([step.word])
        if step.kind == "insert":
            return self._insertion(step), _tableau(step.rows)
        arcs = "the arcs " + ", ".join(map(str, step.arcs)) if step.arcs else "no arcs"
        caption = _SENTENCES[step.kind].format(arcs=arcs)
        if step.kind not in ("product", "filling"):
            return caption, _tableau(step.rows)
        filling = zip_longest(step.rows, step.filling, fillvalue=())
        return caption, _tableau([[None] * (len(row) - len(entries)) + [*entries] for row, entries in filling])

    def _captioned_pictures(self) -> Iterator[tuple[str, Picture]]:
        is_backwards = isinstance(self._subject, TableauPair)
        frame = _FRAMES.get(self._algorithm)
        introduction, conclusion = frame[is_backwards] if frame else ("", "")
        if frame:  # the paper's algorithms report their start and end themselves
            yield "The pair (Q, L)" if is_backwards else "The walk", _picture(self._subject)
        for step in self._steps:
            caption, figure = (
                self._paper_step(step) if isinstance(step, Step) else self._insertion_step(step, introduction)
            )
            yield caption, Picture(None, figure, {})
        if frame:
            yield conclusion, _picture(self._result)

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


def _picture(x: Any) -> Picture:
    try:
        return x.picture()
    except ValueError:  # a walk with too many cells or rows is shown by its letters
        return Picture(None, _tableau([x.letters()]), {})


def explain(x: Any, algorithm: Any = None, *, group: Any = None) -> Explanation:
    r"""
    Return every step of the bijection on ``x``, as the code that runs it reports them.

    INPUT:

    - ``x`` -- a walk or its word, or a pair ``(Q, L)``

    - ``algorithm`` -- (default: ``'paper'`` for `SO(3)`, else ``'crystal'``)

      - ``'paper'`` -- Algorithms 4 and 2 for a path, and 1 and 3 for a pair
      - ``'crystal'`` -- the word `u`, and each insertion with what cancels
      - ``'sundaram'`` -- Sundaram's three steps, for `Sp(n)`

    - ``group`` -- the group of a word (default: that of ``x``, or `SO(3)`); it may stand in place of ``algorithm``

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

    For `Sp(2)` the entries 1 and 2 cancel once they share the first column::

        sage: explain([1, -1], group='Sp(2)')
        The walk:
        ...
        Undoing the insertions below, from the last, gives the word u:
          +---+---+
          | 2 | 1 |
          +---+---+
        <BLANKLINE>
        Step 1 inserts 2; nothing cancels; the shape is [1]:
          +---+
          | 2 |
          +---+
        <BLANKLINE>
        Step 2 inserts 1; 1 and 2 cancel; the shape is []:
        ...
    """
    if group is None and algorithm is not None and not (isinstance(algorithm, str) and algorithm.isalpha()):
        algorithm, group = None, algorithm  # no name of a group is without a number
    subject = read_walk_or_pair(x, group)
    if algorithm == "arcs":
        raise ValueError("explain does not follow the algorithm 'arcs'; the arc_diagram of a path shows it")
    read_integer(subject.length(), "the length to explain", limit="MAX_EXPLAINED_LENGTH")
    return Explanation(subject, algorithm or (next(filter(None, subject._group._algorithms))))


def read_walk_or_pair(x: Any, group: Any) -> Walk | TableauPair:
    r"""
    Return ``x`` as a walk or a pair; without ``group``, a word is one of `SO(3)`.

    EXAMPLES::

        sage: from sage_so3.explanation import read_walk_or_pair
        sage: read_walk_or_pair("UD", None), read_walk_or_pair(([[1]], [[1], []]), "Sp(2)").group()
        ([1, -1], Sp(2))
    """
    if isinstance(x, Parent):
        raise TypeError(f"one walk or pair is needed, not the set {brief(x)}")
    if group is None and isinstance(x, (Walk, TableauPair)):
        return x
    if isinstance(x, TableauPair) or _is_pair(x):
        return TableauPair.__classcall_private__(TableauPair, x[0], x[1], group)
    return HighestWeightWords("SO(3)" if group is None else group)(x)


def _is_pair(x: Any) -> bool:
    """Tell (Q, L) from a word or a chain of two terms, whose second item is a number or holds numbers."""
    if not isinstance(x, (list, tuple)) or len(x) != 2:
        return False
    second = x[1]
    return isinstance(second, LRTableau) or (
        isinstance(second, (list, tuple)) and any(isinstance(column, Sized) for column in second)
    )


def _tableau(rows: Any) -> Figure:
    return CellsFigure([rows_block(rows)])
