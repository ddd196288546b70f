r"""
The crystal operators on words

For one index, each letter closes as many brackets as it can be raised, and then opens as many
as it can be lowered. The operator `e_i` acts at the closing brackets that nothing opens, so one
*pass* over a word applies it as often as it goes. Sage applies one operator at a time.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import chain
from typing import Any

import numpy

from ...progress import Progress, tracked
from ..data import Word
from .rows import backwards

#: The passes that changed a word, each as its index and the number of operators that it applied.
Log = list[tuple[int, int]]


def _unmatched(closing: Any, opening: Any) -> Any:
    """Return how many of the closing brackets of each letter nothing before them has opened."""
    unmatched = numpy.maximum.accumulate((closing - opening).cumsum() + opening).clip(0)
    unmatched[1:] -= unmatched[:-1].copy()
    return unmatched


class LetterCrystal:
    r"""
    The part of a group that raises words.

    It has the ``letters`` in order, and for each index the ``strings`` along which `f_i` moves them.
    The letters of a string must be equally far apart.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.raising import LetterCrystal
        sage: crystal = LetterCrystal((1r, 0r, -1r), [[(1r, 0r, -1r)]])
        sage: walk, log = crystal.raise_with_log((0r, -1r, 1r, -1r)); walk, log
        ((1, 0, 1, -1), [(0, 2)])
        sage: crystal.replay(walk, log)
        (0, -1, 1, -1)
    """

    def __init__(self, letters: Word, strings: Sequence[Sequence[Word]]) -> None:
        self.letters, self._strings = letters, strings
        self._letters = numpy.array(letters)
        self._place = numpy.zeros(2 * max(letters) + 1, dtype=numpy.intp)
        self._place[self._letters] = range(len(letters))  # a negative letter counts from the end
        self._indices_of: dict[int, list[int]] = {letter: [] for letter in letters}
        for index, letter in ((i, x) for i, several in enumerate(strings) for string in several for x in string):
            self._indices_of[letter].append(index)
        self._brackets = lru_cache(maxsize=None)(self._brackets_of)

    def _brackets_of(self, index: int) -> tuple[Any, Any, int]:
        """Return the closing and the opening brackets of each letter, and how far an operator moves it."""
        closing, opening = numpy.zeros((2, len(self.letters)), dtype=numpy.intp)
        for string in self._strings[index]:
            places = self._place[list(string)]
            closing[places], opening[places] = range(len(string)), range(len(string) - 1, -1, -1)
        return closing, opening, int(places[1] - places[0])

    def _indices_seeing(self, letters: Iterable[int]) -> set[int]:
        return {index for letter in set(letters) for index in self._indices_of[letter]}

    def raise_with_log(self, word: Sequence[int]) -> tuple[Word, Log]:
        r"""
        Return the walk in the crystal component of ``word``, and the passes that led there.

        EXAMPLES::

            sage: from sage_so3.algorithms.walks.raising import classical_crystal
            sage: [classical_crystal(letter, 2r).raise_with_log((1r, -2r))[0] for letter in "CD"]
            [(1, 2), (1, -2)]
        """
        places = self._place[numpy.array(word, dtype=numpy.intp)]
        log: Log = []
        # The indices go round in order, which bounds the rounds; those that can change nothing are left out.
        pending, index = self._indices_seeing(word), -1
        with Progress(None, "passes") as progress:
            while pending:
                index = min((i for i in pending if i > index), default=min(pending))
                closing, opening, stride = self._brackets(index)
                raises = _unmatched(closing[places], opening[places])
                if total := int(raises.sum()):
                    places -= stride * raises
                    log.append((index, total))
                    pending |= self._indices_seeing(chain(*self._strings[index]))
                pending.remove(index)
                progress.update(1)
        return tuple(self._letters[places].tolist()), log

    def replay(self, word: Sequence[int], log: Log) -> Word:
        r"""
        Undo the passes of ``log``, on any walk of the shape at which they ended.

        EXAMPLES::

            sage: from sage_so3.algorithms.walks.raising import classical_crystal
            sage: crystal = classical_crystal("B", 1r)
            sage: crystal.replay((1r, 1r, -1r), crystal.raise_with_log((-1r,))[1])
            (-1, 1, -1)
        """
        places = self._place[numpy.array(word, dtype=numpy.intp)]
        for index, total in tracked(log[::-1], len(log), "passes"):
            closing, opening, stride = self._brackets(index)
            free = _unmatched(opening[places[::-1]], closing[places[::-1]])[::-1]
            places += stride * (total - free.cumsum() + free).clip(0, free)  # the leftmost `total` of them
        return tuple(self._letters[places].tolist())

    def raised(self, word: Word) -> Word:
        r"""
        Return the walk in the crystal component of ``word``.

        EXAMPLES::

            sage: from sage_so3.algorithms.walks.raising import classical_crystal
            sage: classical_crystal("B", 400r).raised((-1r, -2r))
            (1, 1)
        """
        return self.raise_with_log(word)[0]

    def reversed_walk(self, word: Word) -> Word:
        r"""
        Return the image of a walk under the cactus generator that reverses all of it; the shape stays.

        EXAMPLES::

            sage: from sage_so3.algorithms.walks.raising import classical_crystal
            sage: classical_crystal("D", 3r).reversed_walk((1r, 2r, 3r))
            (1, 2, 3)
        """
        return self.raised(backwards(word))


class _ClassicalCrystal(LetterCrystal):
    def __init__(self, cartan_letter: str, k: int) -> None:
        self._type, self._k = cartan_letter, k
        strings: list[list[Word]] = [[(i, i + 1), (-i - 1, -i)] for i in range(1, k)]
        if cartan_letter != "D":
            strings.append([(k, 0, -k) if cartan_letter == "B" else (k, -k)])
        elif k > 1:  # for SO(2) every word is a walk
            strings.append([(k - 1, -k), (k, 1 - k)])
        super().__init__((*range(1, k + 1), *[0] * (cartan_letter == "B"), *range(-k, 0)), strings)

    def raised(self, word: Word) -> Word:
        # The walk of letters up to m has at most 2m rows, and the ranks above that all give the same.
        enough = 2 * max((abs(letter) or self._k for letter in set(word)), default=0) + 2
        return classical_crystal(self._type, min(self._k, enough)).raise_with_log(word)[0]

    def reversed_walk(self, word: Word) -> Word:
        # In type D of odd rank, negating a weight is no element of the Weyl group: the sign of row k stays.
        kept = self._k if self._type == "D" and self._k % 2 else 0
        return self.raised(tuple([letter if abs(letter) == kept else -letter for letter in reversed(word)]))


#: The crystal of letters for a Cartan type "B", "C" or "D" and a rank.
classical_crystal = lru_cache(maxsize=32)(_ClassicalCrystal)
