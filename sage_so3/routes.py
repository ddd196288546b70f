r"""
The routes of the bijection other than the automaton

The automaton, the default for `n = 3`, is called by the pairs themselves: on
a short path each further call would cost a tenth of the time.
A word here is vacillating for odd `n \ge 3`, and oscillating otherwise.
"""

from __future__ import annotations

from typing import Any

from .algorithms.data import Columns, Rows, Shape, Word
from .algorithms.insertion.crystal_rule import pair_of_walk, walk_of_pair
from .algorithms.paper.route import pair_by_arcs, pair_by_paper, path_by_paper
from .algorithms.walks.labels import is_special, oscillating_word, vacillating_word
from .limits import MAX_PAPER_LENGTH
from .reading.numbers import brief


def _check_choice(algorithm: Any, n: int, length: int) -> None:
    if algorithm is None:
        return
    if not isinstance(algorithm, str) or algorithm not in ("paper", "arcs", "crystal"):
        raise ValueError(f"the algorithm must be None, 'paper', 'arcs' or 'crystal', not {brief(algorithm)}")
    if algorithm != "crystal" and n != 3:
        raise ValueError(f"the algorithm {algorithm!r} is defined only for n = 3, not for n = {n}")
    if algorithm != "crystal" and length > MAX_PAPER_LENGTH:
        raise ValueError(
            f"the length {length} is above the limit of {MAX_PAPER_LENGTH} "
            f"for the algorithm {algorithm!r}; the default takes linear time"
        )


def pair_of_word(word: Word, n: int, algorithm: str | None) -> tuple[Rows, Columns]:
    r"""
    Return the rows of `Q` and the columns of `L`.

    EXAMPLES::

        sage: from sage_so3.routes import pair_of_word
        sage: {pair_of_word((1, 0), 3, name) for name in ('paper', 'arcs', 'crystal')}
        {(((1,), (2,)), ((1,), (), (1,)))}
    """
    _check_choice(algorithm, n, len(word))
    if algorithm == "paper":
        return pair_by_paper(word)
    if algorithm == "arcs":
        return pair_by_arcs(word)
    return pair_of_walk(oscillating_word(word, n) if is_special(n) else word, n)


def word_of_pair(rows: Rows, columns: Columns, shape: Shape, algorithm: str | None) -> Word:
    r"""
    Return the word of a pair whose orthogonal shape is known.

    EXAMPLES::

        sage: from sage_so3.routes import word_of_pair
        sage: {word_of_pair(((1,), (2,)), ((1,), (), (1,)), (1,), name) for name in ('paper', 'crystal')}
        {(1, 0)}
    """
    n = len(columns)
    _check_choice(algorithm, n, sum(map(len, rows)))
    if algorithm == "arcs":
        raise ValueError("the algorithm 'arcs' only leads from a path to its pair; use 'paper' for the way back")
    if algorithm == "paper":
        return path_by_paper(rows, columns, sum(shape))
    steps = walk_of_pair(rows, columns)
    return vacillating_word(steps, n) if is_special(n) else steps
