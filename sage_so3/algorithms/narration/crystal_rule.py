r"""
The crystal rule, told in the order in which it is computed
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from ..data import Columns, Rows, Word, nonempty_rows
from ..insertion.sundaram import insert_into_lines
from ..steps import Detail, InsertionStep

_AS_COLUMNS = "column v of P(L) holds x exactly if column x of L, counted from the right, holds v"
_SLIDE = "slide an empty cell in from the end of row {row} by jeu de taquin, past the largest entries first, until it"
# For one and for two columns in a factor: the reason for a cancellation, and the way to undo it.
_REASONS = {
    1: "the first two columns hold {more} entries up to {b}, one too many, so both lose {b}",
    2: "the first column holds {half_more} entries up to {b}, one too many, so it loses {a} and {b}",
}
_STOPS = {
    1: (
        " has passed all entries from {b} on. It stops there, as it lies in the first two columns, and these "
        "hold {below} entries below {b}. Write {b} into it"
    ),
    2: (
        " has passed all entries from {a} on. It stops there, as it lies in row {half}, which {a} may not leave. "
        "Write {a} into it"
    ),
}


def _bumped(rows: Rows, letter: int) -> tuple[Rows, int]:
    """Return the tableau after plain row insertion, and the row that grows."""
    lines = list(map(list, rows))
    row = insert_into_lines(lines, letter)[0] + 1
    return nonempty_rows(lines), row


class Story(NamedTuple):
    r"""
    The word `u`, the tableau after each of its letters with cancelling, and the LR tableau of the pair.

    ``width`` is 1 for the orthogonal groups and 2 for the symplectic ones. ``note`` tells how
    the shapes of the group stand for those of the tableaux, if they differ.

    EXAMPLES::

        sage: from sage_so3.algorithms.narration.crystal_rule import Story
        sage: story = Story((1, 1), [(), ((1,),), ()], ((1, 2),), 1, "")
        sage: [detail.kind for detail in story._from_pair()]
        ['as rows', 'inverse RSK', 'inverse RSK', 'word u', 'absorb', 'cancel', 'rectify']
    """

    word: Word
    tableaux: Sequence[Rows]
    columns: Columns
    width: int
    note: str

    def _lost(self, number: int) -> tuple[int, ...]:
        before, after = self.tableaux[number - 1 : number + 1]
        return tuple(sorted((Counter(chain([self.word[number - 1]], *before)) - Counter(chain(*after))).elements()))

    def _insertion_steps(self) -> Iterator[InsertionStep]:
        yield InsertionStep("word", word=self.word)
        for number, entry in enumerate(self.word, 1):
            yield InsertionStep(
                "insert", self.tableaux[number], number=number, entry=entry, cancelled=self._lost(number)
            )

    def _filled(self, texts: dict[int, str], number: int) -> str:
        a, b = self._lost(number)
        return texts[self.width].format(a=a, b=b, more=b + 1, below=b - 1, half=b // 2, half_more=b // 2 + 1)

    def _cancelling(self, number: int, introduction: str) -> Detail:
        """Return the tableau before two entries cancel, with these marked."""
        rows, lost = _bumped(self.tableaux[number - 1], self.word[number - 1])[0], self._lost(number)
        cells = ((0, i, j) for i, row in enumerate(rows) for j, x in enumerate(row[: 3 - self.width]) if x in lost)
        return Detail("cancel", f"{introduction}: {self._filled(_REASONS, number)}", (rows,), marked=tuple(cells))

    def _rsk(self) -> list[tuple[Rows, Rows, int]]:
        """Return P and Q after each letter, with the row that has grown."""
        states: list[tuple[Rows, Rows, int]] = [((), (), 0)]
        for number, letter in enumerate(self.word, 1):
            rows, row = _bumped(states[-1][0], letter)
            recording = [(*line, *[number] * (i == row)) for i, line in enumerate((*states[-1][1], ()), 1)]
            states.append((rows, nonempty_rows(recording), row))
        return states

    def _undoing(self, number: int) -> Iterator[Detail]:
        letter, before, after = self.word[number - 1], *self.tableaux[number - 1 : number + 1]
        lengths = zip(map(len, (*before, ())), map(len, (*after, ())), strict=False)
        row = next(i for i, (old, new) in enumerate(lengths, 1) if old != new)
        if not (lost := self._lost(number)):
            text = f"Step {number} added a cell to row {row}. Reverse row insertion from there"
        else:
            yield self._cancelling(
                number,
                f"Step {number} removed a cell from row {row}. Its insertion had led to this tableau",
            )
            low = nonempty_rows([[x for x in line if x < lost[1]] for line in before])
            text = "To undo it, " + _SLIDE.format(row=row) + self._filled(_STOPS, number)
            if letter < lost[1]:
                text += (
                    f". Put {lost[1]} in place of the last smaller entry of row {_bumped(low, letter)[1]}; "
                    "reverse row insertion of that entry"
                )
            else:
                text += ". No smaller entry gives way, which"
        yield Detail("release", f"{text} yields the letter {letter}, and leaves", (before,))

    def _from_walk(self) -> Iterator[Detail]:
        n, last = len(self.columns), self.tableaux[-1]
        if self.note:
            yield Detail("labels", self.note)
        text = f"Start from the final shape. Each column holds {n}, and above it every second number downwards"
        tall = "; but a first column of more than n/2 cells starts with 1, 2, 3, ..." * (2 * len(last) > n)
        yield Detail("start", f"{text}{tall}. The steps are undone from the last", (last,))
        for number in range(len(self.word), 0, -1):
            yield from self._undoing(number)
        yield Detail("word u", "These letters, from step 1 on, are the word u", ((self.word,),))
        states = self._rsk()
        for number, (rows, recording, row) in enumerate(states[1:], 1):
            new = tuple((index, row - 1, len(rows[row - 1]) - 1) for index in (0, 1))
            text = f"RSK row-inserts {self.word[number - 1]}, and writes {number} into the new cell of Q"
            yield Detail("RSK", text, (rows, recording), ("P", "Q"), new)
        text = f"The last P is P(L), which is L in another form: {_AS_COLUMNS}"
        yield Detail("as columns", text, (states[-1][0],), ("P(L)", "L"), columns=self.columns)

    def _from_pair(self) -> Iterator[Detail]:
        states = self._rsk()
        yield Detail("as rows", f"Write L as a semistandard tableau: {_AS_COLUMNS}", (states[-1][0],), ("P(L)",))
        for number in range(len(self.word), 0, -1):
            text = (
                f"Inverse RSK takes {number} from row {states[number][2]} of Q. Reverse row insertion from there "
                f"yields the letter {self.word[number - 1]}, and leaves"
            )
            yield Detail("inverse RSK", text, states[number - 1][:2], ("P", "Q"))
        yield Detail("word u", "These letters, from the last to the first, are the word u", ((self.word,),))
        for number, letter in enumerate(self.word, 1):
            rows, text = self.tableaux[number], f"Step {number} row-inserts {letter}"
            if self._lost(number):
                yield self._cancelling(number, text)
                text = "Row-insert what is left anew, column by column and each from the bottom up"
            yield Detail(
                "rectify" if self._lost(number) else "absorb", f"{text}; the shape is {list(map(len, rows))}", (rows,)
            )
        if self.note:
            yield Detail("labels", self.note)
