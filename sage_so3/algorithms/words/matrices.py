r"""
From a matrix of natural numbers to `P` and a walk in blocks

Row `j` of the matrix says how often each letter occurs in a monomial of degree `\alpha_j`.
It becomes a block of `\alpha_j` steps without a descent. For the orthogonal groups a
monomial may hold powers of the quadratic form, which are set aside and put back as padding.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import accumulate, chain, pairwise

from ..data import Rows, Word
from .model import CrystalModel, Model


def cut(word: Word, lengths: Sequence[int]) -> list[Word]:
    """Return the consecutive blocks of ``word`` with the given lengths."""
    return [word[start:end] for start, end in pairwise(accumulate(lengths, initial=0))]


class MatrixModel(Model):
    """An insertion that also takes matrices; here each row is inserted as its increasing word."""

    def _word_of(self, row: Sequence[int]) -> Word:
        """Return the word that is inserted for one row of the matrix."""
        return tuple(chain.from_iterable([letter] * count for letter, count in zip(self.letters, row, strict=True)))

    def _row_of(self, word: Word, total: int) -> list[int]:
        """Undo :meth:`_word_of`, for a row that sums to ``total``."""
        counts = Counter(word)
        return [counts[letter] for letter in self.letters]

    def _padded(self, blocks: list[Word], totals: list[int]) -> list[Word]:
        """Return the blocks of a walk, lengthened to the sums of their rows."""
        return blocks

    def _unpadded(self, block: Word) -> Word:
        """Undo :meth:`_padded` for one block."""
        return block

    def insert_matrix(self, matrix: Rows) -> tuple[Rows, Word]:
        """Return the rows of P, and a walk with a block for each row of ``matrix``."""
        words = list(map(self._word_of, matrix))
        rows, walk = self.insert(tuple(chain(*words)))
        return rows, tuple(chain(*self._padded(cut(walk, list(map(len, words))), list(map(sum, matrix)))))

    def recover_matrix(self, rows: Rows, walk: Word, content: Sequence[int]) -> list[list[int]]:
        """Undo :meth:`insert_matrix`; ``content`` has the lengths of the blocks."""
        blocks = list(map(self._unpadded, cut(walk, content)))
        words = cut(self.recover(rows, tuple(chain(*blocks))), list(map(len, blocks)))
        return list(map(self._row_of, words, content))


class RowModel(CrystalModel, MatrixModel):
    """The crystal insertion for `Sp(n)`, where each row of a matrix is a tableau of one row, read from the right."""

    def _word_of(self, row: Sequence[int]) -> Word:
        return super()._word_of(row)[::-1]


class PaddedModel(RowModel):
    """The crystal insertion for `SO(n)`, where a tableau of one row has no two zeros, and not both `k` and `-k`."""

    def _with_pairs(self, row: Sequence[int], pairs: int) -> list[int]:
        """Add pairs of the middle letters: two zeros, or k and -k."""
        counts, n = list(row), len(row)
        counts[(n - 1) // 2] += pairs
        counts[n // 2] += pairs
        return counts

    def _word_of(self, row: Sequence[int]) -> Word:
        k = self.steps.rank
        return super()._word_of(self._with_pairs(row, -(row[k] // 2 if len(row) % 2 else min(row[k - 1 : k + 1]))))

    def _row_of(self, word: Word, total: int) -> list[int]:
        return self._with_pairs(super()._row_of(word, total), (total - len(word)) // 2)

    def _padding(self, pairs: int, height: int, last: int) -> Word:
        """Return the steps that stay at a shape of ``height`` rows whose row k is ``last``."""
        k = self.steps.rank
        if height < k - self.steps.has_signs:
            return (height + 1, -height - 1) * pairs
        if not self.steps.has_signs:
            return (0, 0) * pairs
        inner, outward = min(pairs, abs(last)), -k if last < 0 else k
        return (-outward,) * inner + (-k, k) * (pairs - inner) + (outward,) * inner

    def _padded(self, blocks: list[Word], totals: list[int]) -> list[Word]:
        rows, size, height = [0] * (self.steps.rank + 1), 0, 0
        padded = []
        for block, total in zip(blocks, totals, strict=True):
            smallest = size, 0, height, rows[-1]
            for place, letter in enumerate(block, 1):
                if letter:
                    old = rows[abs(letter)]
                    new = rows[abs(letter)] = old + (1 if letter > 0 else -1)
                    size, height = size + abs(new) - abs(old), height + bool(new) - bool(old)
                    smallest = min(smallest, (size, place, height, rows[-1]))
            _, place, *shape = smallest
            padded.append(block[:place] + self._padding((total - len(block)) // 2, *shape) + block[place:])
        return padded

    def _unpadded(self, block: Word) -> Word:
        kept: list[int] = []
        for letter in block:
            if kept and kept[-1] == -letter and (letter <= 0 or (self.steps.has_signs and letter == self.steps.rank)):
                kept.pop()
            else:
                kept.append(letter)
        return tuple(kept)
