r"""
What an insertion of words must answer, and the one that crystals give
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import ClassVar

from ..data import Rows, Shape, Word
from ..steps import Detail
from ..walks.raising import LetterCrystal
from ..walks.step_sets import StepSet


class Model:
    r"""
    The part of a group that takes every word over its ``letters`` to a tableau `P` and a walk of one shape.

    A subclass defines:

    - ``insert(word)``, the rows of `P` and the walk, and ``recover(rows, walk)``, which goes back
    - ``shape_of(rows)``, the shape of a filling of a partition with letters, or a ``ValueError`` if it is no `P`
    - ``details(word)``, the steps of an insertion for a reader

    EXAMPLES::

        sage: from sage_so3.groups import group_named
        sage: model = group_named("Sp(4)")._models["berele"]
        sage: model.letters, model.insert((2r, -1r, 1r))
        ((1, -1, 2, -2), (((2,),), (1, 2, -2)))
    """

    #: In increasing order, which is also that of the columns of a matrix.
    letters: Word
    #: What P is called.
    noun: ClassVar[str]

    insert: ClassVar[Callable[[Model, Word], tuple[Rows, Word]]]
    recover: ClassVar[Callable[[Model, Rows, Word], Word]]
    shape_of: ClassVar[Callable[[Model, Rows], Shape]]
    details: ClassVar[Callable[[Model, Word], Iterator[Detail]]]

    def __init__(self, steps: StepSet) -> None:
        self.steps = steps

    def _refusal(self, cause: str) -> ValueError:
        return ValueError(f"P is no {self.noun} for {self.steps.name}: {cause}")


def _spans(shape: Shape) -> Iterator[tuple[int, slice, slice]]:
    """Iterate over stretches of equally high columns: a row, its columns, and their places in the reading."""
    lengths, start = [*map(abs, shape), 0], 0
    for height in range(1, len(lengths)):
        right, left = lengths[height - 1 : height + 1]
        end = start + height * (right - left)
        yield from ((row, slice(left, right), slice(start + row, end, height)) for row in range(height) if end > start)
        start = end


def reading(rows: Sequence[Sequence[int]]) -> Word:
    r"""
    Return the columns of a tableau from right to left, each downwards.

    EXAMPLES::

        sage: from sage_so3.algorithms.words.model import reading
        sage: reading([[1, 2, 3], [4]])
        (3, 2, 1, 4)
    """
    word = [0] * sum(map(len, rows))
    for row, columns, places in _spans(tuple(map(len, rows))):
        word[places] = rows[row][columns][::-1]
    return tuple(word)


def _tableau(word: Word, shape: Shape) -> Rows:
    """Undo :func:`reading`."""
    rows = [[0] * abs(part) for part in shape]
    for row, columns, places in _spans(shape):
        rows[row][columns] = word[places][::-1]
    return tuple(map(tuple, rows))


def _highest_reading(shape: Shape) -> Word:
    return reading([[row if part > 0 else -row] * abs(part) for row, part in enumerate(shape, 1)])


class CrystalModel(Model):
    r"""
    The walk is the word raised to highest weight, and `P` is the word's place in its component.

    The operators that lead from the walk down to the word lead from the highest tableau down to `P`.

    EXAMPLES::

        sage: from sage_so3.groups import group_named
        sage: group_named("SO(3)")._models["crystal"].insert((0r, -1r, 1r, 0r, 0r, -1r, 1r))
        (((1, -1),), (1, 0, 1, 0, 0, -1, 1))
    """

    noun = "Kashiwara-Nakashima tableau"

    def __init__(self, steps: StepSet, crystal: LetterCrystal) -> None:
        super().__init__(steps)
        self.letters, self._crystal = crystal.letters, crystal

    def insert(self, word: Word) -> tuple[Rows, Word]:
        walk, log = self._crystal.raise_with_log(word)
        shape = self.steps.final_shape(walk)
        return _tableau(self._crystal.replay(_highest_reading(shape), log), shape), walk

    def recover(self, rows: Rows, walk: Word) -> Word:
        return self._crystal.replay(walk, self._crystal.raise_with_log(reading(rows))[1])

    def shape_of(self, rows: Rows) -> Shape:
        raised, shape = self._crystal.raise_with_log(reading(rows))[0], tuple(map(len, rows))
        if fault := self.steps.shape_fault(shape):
            raise self._refusal(f"it {fault}")
        if self.steps.has_signs and len(shape) == self.steps.rank and _tableau(raised, shape)[-1][-1] < 0:
            shape = (*shape[:-1], -shape[-1])
        if raised != (highest := _highest_reading(shape)):
            place = next(i for i, (x, y) in enumerate(zip(raised, highest, strict=True)) if x != y)
            places = _tableau(tuple(range(len(raised))), shape)
            row = next(i for i, line in enumerate(places) if place in line)
            column = places[row].index(place)
            raise self._refusal(
                f"the entry {rows[row][column]} in row {row + 1}, column {column + 1} "
                "does not fit those above it and to its right"
            )
        return shape

    def details(self, word: Word) -> Iterator[Detail]:
        walk, log = self._crystal.raise_with_log(word)
        shape = self.steps.final_shape(walk)
        words, readings = [walk], [_highest_reading(shape)]
        for entry in reversed(log):
            words.append(self._crystal.replay(words[-1], [entry]))
            readings.append(self._crystal.replay(readings[-1], [entry]))
        rule = (
            "For one index, each letter closes as many brackets as it can be raised, and then opens as many as "
            "it can be lowered"
        )
        yield Detail("brackets", rule)
        for (index, total), before, after in zip(log, words[::-1], words[-2::-1], strict=False):
            strings = " and ".join(" to ".join(map(str, string[::-1])) for string in self._crystal._strings[index])
            changed = tuple((0, 0, j) for j, (x, y) in enumerate(zip(before, after, strict=True)) if x != y)
            text = (
                f"Index {index + 1} raises {strings}. Raise at each closing bracket that nothing opens, of which "
                f"there are {total}"
            )
            yield Detail("raise", text, ((after,),), marked=changed)
        text = (
            f"The word is now a walk of shape {list(shape)}. Take the highest tableau of that shape, and read its "
            "columns from right to left, each downwards"
        )
        yield Detail("highest", text, (_tableau(readings[0], shape),))
        for (index, total), lowered in zip(reversed(log), readings[1:], strict=True):
            text = (
                f"Lower for the index {index + 1} at the leftmost opening brackets that nothing closes, {total} in all"
            )
            yield Detail("lower", text, (_tableau(lowered, shape),), ("P",))
