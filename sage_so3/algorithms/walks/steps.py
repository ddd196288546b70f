r"""
Walks on partitions, which both vacillating and oscillating tableaux are
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, zip_longest

from ..data import Shape, Word


def after_step(shape: Shape, letter: int) -> Shape:
    r"""
    Return ``shape`` after the step ``letter``.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.steps import after_step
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


def shapes_along(word: Iterable[int]) -> Iterator[Shape]:
    r"""
    Iterate over the partitions that a walk visits, the empty one first.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.steps import shapes_along
        sage: list(shapes_along((1, 2, 0, -2)))
        [(), (1,), (1, 1), (1, 1), (1,)]
    """
    shape: Shape = ()
    yield shape
    for letter in word:
        shape = after_step(shape, letter)
        yield shape


def final_shape(word: Sequence[int]) -> Shape:
    r"""
    Return the partition at which a walk ends.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.steps import final_shape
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

        sage: from sage_so3.algorithms.walks.steps import size_of
        sage: size_of((3, 1)), size_of((3, -1))
        (4, 4)
    """
    return sum(map(abs, shape))


def backwards(word: Word) -> Word:
    r"""
    Return the steps that undo ``word``.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.steps import backwards
        sage: backwards((1, 2, 0, -2))
        (2, 0, -2, -1)
    """
    return tuple([-letter for letter in reversed(word)])


def returns_to_empty(word: Word) -> list[int]:
    r"""
    Return the numbers of the steps after which a walk is at the empty partition.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.steps import returns_to_empty
        sage: returns_to_empty((1, -1, 1, 0, -1, 1))
        [2, 5]
    """
    first_row = accumulate((letter == 1) - (letter == -1) for letter in word)
    return [position for position, part in enumerate(first_row, 1) if not part]


def word_of_chain(chain: Sequence[Shape]) -> Word:
    r"""
    Return the steps of a chain of partitions, after checking that it is one.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.steps import word_of_chain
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
