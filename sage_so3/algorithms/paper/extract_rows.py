r"""
Algorithm 4: from a Riordan path of even length to its tableau
"""

from __future__ import annotations

from ...progress import Progress
from ..data import Rows, Word, nonempty_rows
from ..observer import Observer
from .labelled_word import LabelledWord


def extract_rows(letters: Word, observer: Observer | None = None) -> Rows:
    r"""
    Return the standard tableau, with even rows, of a Riordan path of even length.

    EXAMPLES:

    The paper's running example::

        sage: from sage_so3.algorithms.paper.extract_rows import extract_rows
        sage: extract_rows((1, 1, 0, -1, 0, 1, -1, 0, 1, -1, -1, 1, 0, -1))
        ((1, 2, 6, 9, 11, 12), (3, 5, 8, 13), (4, 7, 10, 14))
    """
    word = LabelledWord(range(1, len(letters) + 1), letters, observer)
    third: list[int] = []
    second: list[int] = []
    with Progress(None, "entries") as progress:
        while (p := next(filter(word.is_in_third_row_position, range(len(word.letters))), None)) is not None:
            third += _extract_into_third_row(word, p)
            progress.update(2)
        while word.letters != [1, -1] * (len(word.letters) // 2):
            second += _extract_into_second_row(word)
            progress.update(2)
    return nonempty_rows([word.labels, second, third])


def _extract_into_third_row(word: LabelledWord, p: int) -> tuple[int, int]:
    labels, letters = word.labels, word.letters
    if word.level(p) == 1 and letters[p + 1] == 1:  # extract a, case 2
        case, c = 2, p + 1
        word.change(c, 0)
    else:  # extract a, case 1
        case, c = 1, p
        word.change(c, -1)
    a = word.delete(letters.index(-1, c + 1))

    changes = []
    b = None  # known as soon as the paper's b-tilde is
    while b is None:
        if word.is_at(c, -1, level=0):
            word.change_pair(c, 0, 0)
            changes.append(("undo separate", labels[c], labels[c + 1]))
        elif c % 2 == 1 and word.is_at(c, 0, level=1) and word.is_at(c + 1, 0, level=1):
            word.change_pair(c, -1, 1)
            changes.append(("undo connect", labels[c], labels[c + 1]))
        if word.is_in_third_row_position(c):  # extract b
            word.change(c, -1)
            b = word.delete(letters.index(-1, c + 1))
        c += 1
    word.report("extract pair", row=3, pair=(a, b), case=case, changes=tuple(changes))
    return a, b


def _extract_into_second_row(word: LabelledWord) -> tuple[int, int]:
    letters = word.letters
    at_a = next(i for i, letter in enumerate(letters) if letter != 1 and word.level(i) != 0)
    if letters[at_a] == -1:  # extract a, case 2
        case, new_down_step = 2, next(i for i in range(at_a) if word.is_at(i, 1, level=1))
        word.change(new_down_step, -1)
    else:  # extract a, case 1
        case, new_down_step = 1, at_a  # where it stands once a is deleted
        word.change(at_a + 1, -1)
    a = word.delete(at_a)
    b = word.delete(letters.index(-1, new_down_step + 1))  # extract b
    for index, letter in enumerate(letters):
        if letter == 0 and word.level(index) == 0 and word.is_at(index + 1, 0, level=0):
            word.change_pair(index, 1, -1)
    word.report("extract pair", row=2, pair=(a, b), case=case)
    return a, b
