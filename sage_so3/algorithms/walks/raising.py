r"""
The crystal operators on words

For one index, each letter closes as many brackets as it can be raised, and then opens as many
as it can be lowered. The operator `e_i` acts at the closing brackets that nothing opens, so one
*pass* over a word applies it as often as it goes. Sage applies one operator at a time.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any

import numpy

from ...progress import Progress, tracked
from ..data import Word
from .rows import backwards

#: The passes that changed a word, each as its index and the number of operators that it applied.
Log = list[tuple[int, int]]
# Up to this length a plain loop over a word is quicker than the calls of NumPy; measured for SO(5).
_SHORT = 100
#: For one index, the string of each letter that it moves, with the closing and the opening brackets of that letter.
_Places = dict[int, tuple[Word, int, int]]


def _unmatched(closing: Any, opening: Any) -> Any:
    """Return how many of the closing brackets of each letter nothing before them has opened."""
    unmatched = numpy.maximum.accumulate((closing - opening).cumsum() + opening).clip(0)
    unmatched[1:] -= unmatched[:-1].copy()
    return unmatched


def _raise_short(word: list[int], places: _Places) -> int:
    """Make one pass in place, and return the number of operators that it applied."""
    opened = total = 0
    for position, letter in enumerate(word):
        if letter in places:
            string, closing, opening = places[letter]
            if closing > opened:
                word[position] = string[opened]
                total += closing - opened
                opened = opening
            else:
                opened += opening - closing
    return total


def _lower_short(word: list[int], places: _Places, total: int) -> None:
    """Undo in place a pass that applied ``total`` operators."""
    closed, free = 0, []  # from the right, the letters with opening brackets that nothing closes
    for position in range(len(word) - 1, -1, -1):
        if word[position] in places:
            string, closing, opening = places[word[position]]
            if opening > closed:
                free.append((position, string, closing, opening - closed))
                closed = closing
            else:
                closed += closing - opening
    while total:
        position, string, place, brackets = free.pop()
        moved = min(brackets, total)
        word[position] = string[place + moved]
        total -= moved


class LetterCrystal:
    r"""
    The part of a group that raises words.

    It has the ``letters`` in order, and for each index the ``strings`` along which `f_i` moves them.
    The letters of a string must be equally far apart.
    """

    def __init__(self, letters: Word, strings: Sequence[Sequence[Word]]) -> None:
        self.letters, self.strings = letters, strings
        self._letters = numpy.array(letters)
        self._place = numpy.zeros(2 * max(letters) + 1, dtype=numpy.intp)
        self._place[self._letters] = range(len(letters))  # a negative letter counts from the end
        self._indices_of: dict[int, list[int]] = {letter: [] for letter in letters}
        for index, letter in ((i, x) for i, several in enumerate(strings) for string in several for x in string):
            self._indices_of[letter].append(index)
        self._places: list[_Places] = [
            {x: (string, i, len(string) - 1 - i) for string in several for i, x in enumerate(string)}
            for several in strings
        ]
        #: For each index, the others that see one of its letters.
        self._neighbours = [self._indices_seeing(places) - {index} for index, places in enumerate(self._places)]
        self._brackets = lru_cache(maxsize=None)(self._brackets_of)

    def _brackets_of(self, index: int) -> tuple[Any, Any, int]:
        """Return the closing and the opening brackets of each letter, and how far an operator moves it."""
        closing, opening = numpy.zeros((2, len(self.letters)), dtype=numpy.intp)
        for string in self.strings[index]:
            places = self._place[list(string)]
            closing[places], opening[places] = range(len(string)), range(len(string) - 1, -1, -1)
        return closing, opening, int(places[1] - places[0])

    def brackets(self, index: int, word: Word) -> tuple[str, ...]:
        """Return the brackets that each letter of ``word`` has for one index, as text."""
        texts = {letter: ")" * closing + "(" * opening for letter, (_, closing, opening) in self._places[index].items()}
        return tuple(texts.get(letter, "") for letter in word)

    def _indices_seeing(self, letters: Iterable[int]) -> set[int]:
        """Return the indices whose operators move one of ``letters``."""
        return {index for letter in set(letters) for index in self._indices_of[letter]}

    def _passes(self, letters: Iterable[int], make_pass: Callable[[int], int]) -> Log:
        """Call ``make_pass`` for one index after another until none applies an operator, and return those that did."""
        log: Log = []
        # An index is pending until its pass, and again once a neighbour has moved letters.
        pending = self._indices_seeing(letters)
        while pending:
            for index in range(min(pending), len(self.strings)):  # going round in order bounds the number of rounds
                if index in pending:
                    pending.remove(index)
                    if total := make_pass(index):
                        log.append((index, total))
                        pending |= self._neighbours[index]
        return log

    def raise_with_log(self, word: Sequence[int]) -> tuple[Word, Log]:
        """Return the walk in the crystal component of ``word``, and the passes that led there."""
        if len(word) <= _SHORT:
            letters = list(word)
            log = self._passes(word, lambda index: _raise_short(letters, self._places[index]))
            return tuple(letters), log
        places = self._place[numpy.array(word, dtype=numpy.intp)]

        def make_pass(index: int) -> int:
            closing, opening, stride = self._brackets(index)
            raises = _unmatched(closing[places], opening[places])
            places[:] -= stride * raises
            progress.update(1)
            return int(raises.sum())

        with Progress(None, "passes") as progress:
            log = self._passes(word, make_pass)
        return tuple(self._letters[places].tolist()), log

    def replay(self, word: Sequence[int], log: Log) -> Word:
        """Undo the passes of ``log``, on any walk of the shape at which they ended."""
        if len(word) <= _SHORT:
            letters = list(word)
            for index, total in reversed(log):
                _lower_short(letters, self._places[index], total)
            return tuple(letters)
        places = self._place[numpy.array(word, dtype=numpy.intp)]
        for index, total in tracked(log[::-1], len(log), "passes"):
            closing, opening, stride = self._brackets(index)
            free = _unmatched(opening[places[::-1]], closing[places[::-1]])[::-1]
            places += stride * (total - free.cumsum() + free).clip(0, free)  # the leftmost `total` of them
        return tuple(self._letters[places].tolist())

    def raised(self, word: Word) -> Word:
        """Return the walk in the crystal component of ``word``."""
        return self.raise_with_log(word)[0]

    def reversed_walk(self, word: Word) -> Word:
        """Return the image of a walk under the cactus generator that reverses all of it; the shape stays."""
        return self.raised(backwards(word))


class _ClassicalCrystal(LetterCrystal):
    """The crystal of letters of type B, C or D."""

    def __init__(self, cartan_letter: str, k: int) -> None:
        self._type, self._k = cartan_letter, k
        strings: list[list[Word]] = [[(i, i + 1), (-i - 1, -i)] for i in range(1, k)]
        if cartan_letter != "D":
            strings.append([(k, 0, -k) if cartan_letter == "B" else (k, -k)])
        elif k > 1:  # for SO(2) every word is a walk
            strings.append([(k - 1, -k), (k, 1 - k)])
        middle = [0] if cartan_letter == "B" else []
        super().__init__((*range(1, k + 1), *middle, *range(-k, 0)), strings)

    def raised(self, word: Word) -> Word:
        # A word in the letters up to m raises to at most 2m rows, so a crystal of smaller rank gives the same walk.
        enough = 2 * max((abs(letter) or self._k for letter in set(word)), default=0) + 2
        return classical_crystal(self._type, min(self._k, enough)).raise_with_log(word)[0]

    def reversed_walk(self, word: Word) -> Word:
        # In type D of odd rank, negating a weight is no element of the Weyl group: the sign of row k stays.
        kept = self._k if self._type == "D" and self._k % 2 else 0
        return self.raised(tuple([letter if abs(letter) == kept else -letter for letter in reversed(word)]))


#: The crystal of letters for a Cartan type "B", "C" or "D" and a rank.
classical_crystal = lru_cache(maxsize=32)(_ClassicalCrystal)
