r"""
Insertion for `O(n)`, whose index 0 puts a domino on top of one column
"""

from __future__ import annotations

from ..data import Columns, Shape
from ..walks.labels import special_label
from .column_runs import HighestWeightTableau
from .signature import domino_bits, raising_bit


class OrthogonalTableau(HighestWeightTableau):
    r"""
    A semistandard tableau whose first two columns hold at most `a` entries up to `a`, for every `a`.

    EXAMPLES::

        sage: from sage_so3.algorithms.insertion.orthogonal import OrthogonalTableau
        sage: P = OrthogonalTableau([0b001r], 3r)
        sage: P.release(P.absorb(0b100r)), P.masks()
        (4, [1])
    """

    @staticmethod
    def chosen_columns(label: Shape, n: int) -> Columns:
        r"""
        Return `H(\nu)`; a label of more than `n/2` rows fills the spare columns with the entry 1.

        EXAMPLES::

            sage: from sage_so3.algorithms.insertion.orthogonal import OrthogonalTableau
            sage: OrthogonalTableau.chosen_columns((3,), 3), OrthogonalTableau.chosen_columns((3, 1), 3)
            (((1, 2, 3), (), ()), ((1, 2, 3), (), (1,)))
        """
        short = special_label(label, n)
        columns = HighestWeightTableau.chosen_columns(short, 2 * len(short))
        return (*columns, *[() if short == label else (1,)] * (n - len(columns)))

    def absorb(self, bit: int) -> int:
        r"""
        Insert an entry, and cancel the least `a` that has too many entries up to it.

        EXAMPLES::

            sage: from sage_so3.algorithms.insertion.orthogonal import OrthogonalTableau
            sage: P = OrthogonalTableau([], 2r)
            sage: [P.absorb(bit) for bit in (0b01r, 0b10r, 0b01r)]
            [1, 2, -2]
        """
        first = self._pop_first()
        old, loose, is_second = self._raise_leftwards(bit)
        if is_second:
            if domino := domino_bits(first, loose, self._n)[1]:
                self._replace(old, loose ^ domino)
                return -self._fill_rightwards(first ^ domino)
            if moved := raising_bit(first, loose):
                self._replace(old, loose ^ moved)
                self._replace(0, first | moved)
                return first.bit_count() + 1
        self._replace(old, loose)
        self._replace(0, first)
        return loose.bit_count()

    def _restore(self, first: int) -> int:
        second = self._pop_first()
        domino = domino_bits(first, second, self._n)[0]
        bit = self._lower_rightwards(0, second | domino, sorted(self._runs, reverse=True))
        self._replace(0, first | domino)
        return bit
