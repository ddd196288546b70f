r"""
Algorithm 3: from a tableau with even rows to its Riordan path
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator

from ...progress import tracked
from ..data import Rows, Word
from ..observer import Observer
from .labelled_word import LabelledWord


def insert_rows(rows: Rows, observer: Observer | None = None) -> Word:
    r"""
    Return the Riordan path of a standard tableau with at most three rows, all even.

    EXAMPLES:

    The paper's running example::

        sage: from sage_so3.algorithms.paper.insert_rows import insert_rows
        sage: insert_rows(((1, 2, 6, 9, 11, 12), (3, 5, 8, 13), (4, 7, 10, 14)))
        (1, 1, 0, -1, 0, 1, -1, 0, 1, -1, -1, 1, 0, -1)
    """
    first, second, third = (*rows, (), (), ())[:3]
    word = LabelledWord(first, (1, -1) * (len(first) // 2), observer)
    word.report("insert first row")
    for a, b in _pairs_from_the_right(second):
        _insert_from_second_row(word, a, b)
    for a, b in _pairs_from_the_right(third):
        _insert_from_third_row(word, a, b)
    return tuple(word.letters)


def _pairs_from_the_right(row: tuple[int, ...]) -> Iterator[tuple[int, int]]:
    return tracked(zip(row[-2::-2], row[::-2], strict=True), len(row) // 2, "pairs", 20)


def _insert_from_second_row(word: LabelledWord, a: int, b: int) -> None:
    word.insert(bisect_left(word.labels, b), b, -1)  # insert b
    at_a = bisect_left(word.labels, a)
    if word.letters[at_a] == -1 and word.labels[at_a] != b:  # insert a, case 1
        case = 1
        word.insert(at_a, a, 0)
        word.change(at_a + 1, 0)
    else:  # insert a, case 2
        case = 2
        word.insert(at_a, a, -1)
        word.change(word.down_step_left_of(at_a), 1)
    for index in range(at_a + 1, bisect_left(word.labels, b) - 1):
        if word.letters[index : index + 2] == [1, -1]:
            word.change_pair(index, 0, 0)
    word.report("insert pair", row=2, pair=(a, b), case=case)


def _insert_from_third_row(word: LabelledWord, a: int, b: int) -> None:
    labels, letters = word.labels, word.letters
    c = bisect_left(labels, b)
    word.insert(c, b, -1)  # insert b
    at_b_tilde = word.down_step_left_of(c)
    word.change(at_b_tilde, 0)
    b_tilde = labels[at_b_tilde]

    connected = set()  # the paper's list C
    changes = []
    a_is_inserted = False
    case = None  # known as soon as the paper's a-tilde is
    while case is None:
        if word.is_at(c, 1, level=0):  # connect
            word.change_pair(c - 1, 0, 0)
            connected.update(labels[c - 1 : c + 1])
            changes.append(("connect", labels[c - 1], labels[c]))
        elif c % 2 == 0 and word.is_at(c, 0, level=1) and word.is_at(c - 1, 0, level=1) and not a_is_inserted:
            word.change_pair(c - 1, -1, 1)  # separate
            changes.append(("separate", labels[c - 1], labels[c]))

        if labels[c - 1] < a < labels[c]:  # insert a
            word.insert(c, a, -1)
            a_is_inserted = True
            c += 1  # the current position has moved
        elif a_is_inserted:
            if letters[c] == -1 and labels[c] != a:
                case = 1
                word.change(c, 0)
            elif letters[c] == 0 and labels[c] not in connected and labels[c] < b_tilde:
                case = 2
                word.change(c, 1)
        c -= 1
    word.report("insert pair", row=3, pair=(a, b), case=case, changes=tuple(changes))
