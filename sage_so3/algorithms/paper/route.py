r"""
The bijection as the paper puts it together from Algorithms 1 to 5
"""

from __future__ import annotations

from ..data import Columns, Rows, Word, nonempty_rows
from ..narration.paper import FROM_PAIR, FROM_PATH
from ..observer import Detail, Observer, Step
from .arcs import arcs_and_rows
from .enlarge import enlarge
from .extract_rows import extract_rows
from .insert_rows import insert_rows
from .shrink import shrink


def _tell(observer: Observer | None, step: Step | Detail) -> None:
    """Report a stage, if there is an observer."""
    if observer:
        observer(step)


def path_by_paper(rows: Rows, columns: Columns, m: int, observer: Observer | None = None) -> Word:
    r"""
    Return the path of a pair with `\mu` = (``m``), by Algorithms 1 and 3.

    EXAMPLES::

        sage: from sage_so3.algorithms.paper.route import path_by_paper
        sage: path_by_paper(((1,), (2,)), ((1,), (), (1,)), 1)
        (1, 0)
    """
    _tell(observer, Detail("rule", FROM_PAIR))
    _tell(observer, Step("start from pair", rows=rows, columns=columns))
    enlarged = enlarge(rows, columns, m, observer)
    _tell(observer, Step("enlarge", rows=enlarged))
    size = sum(map(len, enlarged))
    if size % 2:
        enlarged = tuple((*row, entry) for entry, row in enumerate(enlarged, size + 1))
        _tell(observer, Step("add column", rows=enlarged))
    word = insert_rows(enlarged, observer)[: size - m]
    _tell(observer, Step("end at path", letters=word))
    return word


def pair_by_paper(word: Word, observer: Observer | None = None) -> tuple[Rows, Columns]:
    r"""
    Return the pair of a path, by Algorithms 4 and 2.

    EXAMPLES::

        sage: from sage_so3.algorithms.paper.route import pair_by_paper
        sage: pair_by_paper((1, 0))
        (((1,), (2,)), ((1,), (), (1,)))
    """
    _tell(observer, Detail("rule", FROM_PATH))
    _tell(observer, Step("start from path", letters=word))
    m = sum(word)
    if m:
        word += (-1,) * m
        _tell(observer, Step("descend", letters=word))
    is_odd = len(word) % 2
    if is_odd:
        word += (1, 0, -1)
        _tell(observer, Step("append 1 0 -1", letters=word))
    enlarged = extract_rows(word, observer)
    _tell(observer, Step("extract first row", rows=enlarged))
    if is_odd:
        enlarged = nonempty_rows([row[:-1] for row in enlarged])
        _tell(observer, Step("remove column", rows=enlarged))
    rows, columns = shrink(enlarged, m, observer)
    _tell(observer, Step("end at pair", rows=rows, columns=columns))
    return rows, columns


def pair_by_arcs(word: Word) -> tuple[Rows, Columns]:
    r"""
    Return the pair of a path, by Algorithms 5 and 2.

    EXAMPLES::

        sage: from sage_so3.algorithms.paper.route import pair_by_arcs
        sage: pair_by_arcs((1, 0))
        (((1,), (2,)), ((1,), (), (1,)))
    """
    m = sum(word)
    return shrink(arcs_and_rows(word + (-1,) * m)[1], m)
