r"""
Letters that are signed rows, as those of the classical groups are
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import zip_longest

from ..data import Shape, Word


def after_step(shape: Shape, letter: int) -> Shape:
    r"""
    Return ``shape`` after the step ``letter``.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.rows import after_step
        sage: [after_step((2, 1), letter) for letter in (3, 0, -2)]
        [(2, 1, 1), (2, 1), (2,)]
    """
    if letter == 0:
        return shape
    row = abs(letter)
    if row > len(shape):
        return (*shape, 1 if letter > 0 else -1)
    part = shape[row - 1] + (1 if letter > 0 else -1)
    return (*shape[: row - 1], part, *shape[row:]) if part else shape[:-1]


def final_shape(word: Sequence[int]) -> Shape:
    r"""
    Return the partition at which a walk ends.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.rows import final_shape
        sage: final_shape((1, 2, 1, 0, -2))
        (2,)
    """
    counts = Counter(word)
    parts = (counts[row] - counts[-row] for row in range(1, max(map(abs, counts), default=0) + 1))
    return tuple(part for part in parts if part)


def size_of(shape: Shape) -> int:
    r"""
    Return the least number of steps that lead to ``shape``.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.rows import size_of
        sage: size_of((3, 1)), size_of((3, -1))
        (4, 4)
    """
    return sum(map(abs, shape))


def backwards(word: Word) -> Word:
    r"""
    Return the steps that undo ``word``.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.rows import backwards
        sage: backwards((1, 2, 0, -2))
        (2, 0, -2, -1)
    """
    return tuple([-letter for letter in reversed(word)])


def word_of_chain(chain: Sequence[Shape]) -> Word:
    r"""
    Return the steps of a chain of partitions, after checking that it is one.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.rows import word_of_chain
        sage: word_of_chain([(), (1,), (1, 1), (1, 1), (1,)])
        (1, 2, 0, -2)
        sage: word_of_chain([(), (2,)])
        Traceback (most recent call last):
        ...
        ValueError: the step at position 1 changes more than one cell
    """
    if not chain or chain[0]:
        raise ValueError("a chain of partitions must start with the empty partition []")
    word = []
    for position in range(1, len(chain)):
        parts = zip_longest(chain[position - 1], chain[position], fillvalue=0)
        changes = [(row, new - old) for row, (old, new) in enumerate(parts, 1) if new != old]
        if sum(abs(change) for _, change in changes) > 1:
            raise ValueError(f"the step at position {position} changes more than one cell")
        word.append(sum(row * change for row, change in changes))
    return tuple(word)


def is_descent(letter: int, following: int, started_row: bool) -> bool:
    r"""
    Return whether ``letter`` is a descent before ``following`` in a vacillating tableau.

    It is if it is smaller in the order `1 < 2 < \dots < 0 < \dots < -2 < -1`, except that
    starting a row and emptying it again is none. ``started_row`` tells whether ``letter``
    put the first cell into its row.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.rows import is_descent
        sage: is_descent(1, -1, False), is_descent(1, -1, True), is_descent(0, 0, False)
        (True, False, False)
    """
    if letter > 0:
        return following > letter or (following <= 0 and not (started_row and following == -letter))
    return following < 0 if letter == 0 else letter < following < 0
