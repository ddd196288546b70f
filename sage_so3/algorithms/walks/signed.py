r"""
The walks of `SO(2k)`, whose last row may be negative, and their passage to `O(2k)`

Without the signs of row `k`, a walk is *folded*. An *excursion* of the folded
walk starts row `k` and ends when that is empty again. A walk of `SO(2k)` chooses
a sign for each excursion, and one of `O(2k)` chooses whether a label becomes its
associate. A positive excursion stands for that change.
"""

from __future__ import annotations

from ..data import Shape, Word
from .rules import WalkRule
from .steps import after_step


class SignedRule(WalkRule):
    r"""
    The steps between the weights `\mu_1 \ge \dots \ge \mu_{k-1} \ge |\mu_k|`.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.signed import SignedRule
        sage: SignedRule(4).can_finish((1, 1), 2, (1, -1))
        True
    """

    _least_part_of_a_descent = 2

    def moves(self, shape: Shape) -> list[tuple[int, Shape]]:
        r"""
        Return the steps from ``shape`` in increasing order, each with its result.

        EXAMPLES::

            sage: from sage_so3.algorithms.walks.signed import SignedRule
            sage: SignedRule(4).moves((1,))
            [(-2, (1, -1)), (-1, ()), (1, (2,)), (2, (1, 1))]
        """
        k = self.n // 2
        top = min(len(shape) + 1, k)
        rows = [abs(sum(shape[:1])) + 2, *shape, 0, 0]
        letters = (letter for letter in range(-top, top + 1) if letter and _may_step(rows, letter, k))
        return [(letter, after_step(shape, letter)) for letter in letters]

    def is_descent_when_undone(self, letter: int, part: int) -> bool:
        r"""
        Return whether ``letter``, which leaves its row at ``part``, is a descent before ``-letter``.

        EXAMPLES:

        An excursion of two steps is a descent if it is positive::

            sage: from sage_so3.algorithms.walks.signed import SignedRule
            sage: SignedRule(4).is_descent_when_undone(2, 1), SignedRule(4).is_descent_when_undone(-2, -1)
            (True, False)
        """
        if 2 * abs(letter) != self.n:
            return WalkRule.is_descent_when_undone(self, letter, part)
        return part > 0 if letter > 0 else part < -1

    def check(self, word: Word) -> None:
        r"""
        Raise a :class:`ValueError` that names the first forbidden step of ``word``, if any.

        EXAMPLES::

            sage: from sage_so3.algorithms.walks.signed import SignedRule
            sage: SignedRule(4).check((1, -2, -2))
            Traceback (most recent call last):
            ...
            ValueError: the letter -2 at position 3 makes row 2, without its sign, longer than row 1
        """
        k = self.n // 2
        rows = [len(word) + 1] + [0] * (k + 1)
        for position, letter in enumerate(word, 1):
            if 0 < abs(letter) <= k and _may_step(rows, letter, k):
                rows[abs(letter)] += 1 if letter > 0 else -1
            elif letter == -k:
                raise ValueError(
                    f"the letter {letter} at position {position} makes row {k}, "
                    f"without its sign, longer than row {k - 1}"
                )
            else:
                raise ValueError(self._fault(letter, position, rows))


def _may_step(rows: list[int], letter: int, k: int) -> bool:
    """Return whether the weight in ``rows``, which start with a sentinel, stays dominant."""
    row = abs(letter)
    part = rows[row] + (1 if letter > 0 else -1)
    return abs(part) <= rows[row - 1] and (row == k or part >= abs(rows[row + 1]))


def to_orthogonal(word: Word, n: int) -> Word:
    r"""
    Return the steps on `O(n)` labels of a walk of `SO(n)`.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.signed import to_orthogonal
        sage: to_orthogonal((1, 2, -2, -1), 4), to_orthogonal((1, -2, 2, -1), 4)
        ((1, 2, 3, 4), (1, 2, -2, -1))
    """
    k = n // 2
    rows = [0] * (k + 1)
    twisted = False
    steps = []
    for letter in word:
        row = abs(letter)
        old = rows[row]
        new = rows[row] = old + (1 if letter > 0 else -1)
        if row == k and old == 1 and new == 0:
            twisted = not twisted
        sign = 1 if abs(new) > abs(old) else -1
        # The first column of the associate shrinks when that of the shape grows.
        steps.append(-sign * (n + 1 - row) if twisted and not (old and new) else sign * row)
    return tuple(steps)


def from_orthogonal(steps: Word, n: int, ends_negative: bool) -> Word:
    r"""
    Undo :func:`to_orthogonal`; the sign of an unfinished excursion must be given.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.signed import from_orthogonal
        sage: [from_orthogonal((1, 2, 3, -3, 1), 4, sign) for sign in (False, True)]
        [(1, 2, -2, 2, 1), (1, 2, -2, -2, 1)]
    """
    k = n // 2
    word = [step if abs(step) <= k else step - n - 1 if step > 0 else step + n + 1 for step in steps]
    excursion: list[int] = []  # the places of its letters k and -k
    height = 0
    for place, letter in enumerate(word):
        if abs(letter) != k:
            continue
        excursion.append(place)
        height += 1 if letter > 0 else -1
        if not height:
            # The label is an associate before or after exactly if that step is in row k + 1.
            if abs(steps[excursion[0]]) == abs(steps[place]):
                _negate(word, excursion)
            excursion = []
    if ends_negative:
        _negate(word, excursion)
    return tuple(word)


def _negate(word: list[int], places: list[int]) -> None:
    for place in places:
        word[place] = -word[place]
