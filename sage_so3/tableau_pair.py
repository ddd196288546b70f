r"""
Pairs of a standard tableau and an orthogonal LR tableau
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from sage.combinat.combinatorial_map import combinatorial_map
from sage.combinat.partition import Partition
from sage.combinat.tableau import StandardTableau, Tableau
from sage.misc.lazy_attribute import lazy_attribute
from sage.rings.integer import Integer
from sage.structure.element import Element

from .algorithms.data import Columns, Rows, Shape, Word, rows_by_entry
from .algorithms.paper.automaton import read_path, write_path
from .algorithms.paper.enlarge import enlarge
from .algorithms.paper.shrink import shrink
from .algorithms.walks.descents import tableau_descents
from .algorithms.walks.labels import is_special
from .algorithms.walks.steps import final_shape
from .base.classcall import behind_classcall
from .base.data_element import DataElement
from .base.ranked_set import RankedSet, describe
from .base.sage_objects import to_integers, to_standard_tableau
from .base.walk import Walk, Walks
from .display.cells import CellsFigure, tableaux_figure
from .display.picture import check_drawn_size
from .limits import MAX_PAPER_LENGTH
from .lr_tableau import OrthogonalLRTableau, OrthogonalLRTableaux
from .oscillating_tableau import OrthogonalOscillatingTableau, OrthogonalOscillatingTableaux
from .reading.numbers import brief, read_dimension, read_integer, read_items, read_length
from .reading.shapes import read_orthogonal_shape
from .reading.tableaux import check_one_parity, read_standard_rows
from .routes import pair_of_word, word_of_pair
from .vacillating_tableau import VacillatingTableau, VacillatingTableaux


class TableauPair(DataElement):
    r"""
    A standard tableau `Q` and an orthogonal LR tableau `L` of the same shape `\lambda`.

    Call it as ``TableauPair(Q, L)``.

    A pair unpacks as ``Q, L``, and equals that tuple.

    INPUT:

    - ``Q`` -- a standard tableau, or its rows

    - ``L`` -- an :class:`~sage_so3.lr_tableau.OrthogonalLRTableau`, or its columns

    EXAMPLES:

    One standard tableau gives different paths with different LR tableaux::

        sage: from sage_so3 import OrthogonalLRTableaux, TableauPair
        sage: Q = StandardTableau([[1, 2, 3, 4], [5, 6]])
        sage: pairs = [TableauPair(Q, L) for L in OrthogonalLRTableaux([4, 2], [2])]
        sage: [pair.to_vacillating_tableau() for pair in pairs]
        [[1, -1, 1, 1, 0, 0], [1, 1, 1, 1, -1, -1]]
        sage: TableauPair([[1, 2]], [[1], [], [1]])
        Traceback (most recent call last):
        ...
        ValueError: Q has the shape [2], but L has the GL shape [1, 1]

    TESTS::

        sage: TestSuite(pairs[0]).run()
    """

    @staticmethod
    def __classcall_private__(cls: type, Q: Any, L: Any) -> Any:
        L = OrthogonalLRTableau(L)
        return TableauPairs(n=L.dimension())._element_constructor_(Q, L)

    @behind_classcall
    def __init__(self, parent: TableauPairs, rows: Rows, lr_tableau: OrthogonalLRTableau) -> None:
        Element.__init__(self, parent)
        self._rows = rows
        self._tableau = to_standard_tableau(rows)
        self._lr_tableau = lr_tableau

    def __reduce__(self) -> tuple[Any, ...]:
        return TableauPair, (self._rows, self._lr_tableau._columns)

    def _key(self) -> tuple[Any, ...]:
        return "tableau pair", self.parent()._n, self._rows, self._lr_tableau._columns

    def __hash__(self) -> int:
        return hash((self._rows, self._lr_tableau._columns))

    def _equals_sequence(self, other: list[Any] | tuple[Any, ...]) -> bool:
        Q, L = other
        return (
            self._lr_tableau == L
            and isinstance(Q, (list, tuple, Tableau))
            and len(Q) == len(self._rows)
            and all(isinstance(row, (list, tuple)) for row in Q)
            and read_standard_rows(Q) == self._rows
        )

    def _repr_(self) -> str:
        return f"({[list(row) for row in self._rows]}, {self._lr_tableau!r})"

    def _figure(self) -> CellsFigure:
        L = self._lr_tableau
        check_drawn_size(sum(L._gl_shape))
        return tableaux_figure(self._rows, L._columns, sum(L._shape))

    def __len__(self) -> int:
        return 2

    def __iter__(self) -> Iterator[Any]:
        return iter((self._tableau, self._lr_tableau))

    def __getitem__(self, index: Any) -> Any:
        return (self._tableau, self._lr_tableau)[index]

    def _word(self, algorithm: str | None) -> Word:
        L = self._lr_tableau
        if algorithm is None and L._strip is not None:
            return write_path(self._rows, L._strip)
        return word_of_pair(self._rows, L._columns, L._shape, algorithm)

    def standard_tableau(self) -> StandardTableau:
        r"""
        Return the standard tableau `Q`.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau("UHU").to_tableau_pair().standard_tableau().conjugate()
            [[1, 2], [3]]
        """
        return self._tableau

    def lr_tableau(self) -> OrthogonalLRTableau:
        r"""
        Return the orthogonal LR tableau `L`.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau("UHU").to_tableau_pair().lr_tableau()
            [[1, 2], [], [1]]
        """
        return self._lr_tableau

    def length(self) -> Integer:
        r"""
        Return the size of `Q`, which is the length of the corresponding walk.

        EXAMPLES::

            sage: from sage_so3 import TableauPairs
            sage: TableauPairs(7).first().length()
            7
        """
        return Integer(sum(self._lr_tableau._gl_shape))

    def shape(self) -> Partition:
        r"""
        Return the orthogonal shape `\mu` of `L`, which is the shape of the corresponding walk.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: pair = VacillatingTableau("UHU").to_tableau_pair()
            sage: pair.shape(), pair.gl_shape()
            ([2], [2, 1])
        """
        return self._lr_tableau.orthogonal_shape()

    def gl_shape(self) -> Partition:
        r"""
        Return the shape `\lambda` of `Q`.

        EXAMPLES::

            sage: from sage_so3 import TableauPairs
            sage: [pair.gl_shape() for pair in TableauPairs(4, [])]
            [[4], [2, 2], [2, 2]]
        """
        return self._lr_tableau.gl_shape()

    def descents(self) -> list[Integer]:
        r"""
        Return the entries `j` of `Q` for which `j + 1` lies in a lower row.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: V = VacillatingTableau("UUHDHUDHU")
            sage: V.to_tableau_pair().descents(), V.descents()
            ([2, 3, 6], [2, 3, 6])
        """
        return to_integers(tableau_descents(self._rows))

    @combinatorial_map(name="to vacillating tableau")
    def to_vacillating_tableau(self, algorithm: str | None = None) -> VacillatingTableau:
        r"""
        Return the vacillating tableau of this pair, for odd `n \ge 3`.

        INPUT:

        - ``algorithm`` -- all give the same result:

          - ``None`` -- the fastest, in linear time; Algorithm 6 backwards for `n = 3`
          - ``'paper'`` -- Algorithms 1 and 3, for `n = 3`
          - ``'crystal'`` -- the rule for every dimension

        EXAMPLES::

            sage: from sage_so3 import TableauPair
            sage: pair = TableauPair([[1, 2, 6, 9], [3, 5, 8], [4, 7]], [[1, 2, 3, 4], [1, 2], [1, 2, 3]])
            sage: pair.to_vacillating_tableau()
            [1, 1, 0, -1, 0, 1, -1, 0, 1]
            sage: pair.to_vacillating_tableau('paper') == _
            True
        """
        walks = self.parent()._all_vacillating
        return walks.element_class(walks, self._word(algorithm))

    @combinatorial_map(name="to oscillating tableau")
    def to_oscillating_tableau(self, algorithm: str | None = None) -> OrthogonalOscillatingTableau:
        r"""
        Return the oscillating tableau of this pair, in any dimension.

        ``algorithm`` is as in :meth:`to_vacillating_tableau`.

        EXAMPLES::

            sage: from sage_so3 import TableauPair
            sage: TableauPair([[1, 4], [2, 5], [3, 6]], [[1, 2], [], [1, 2], [1, 2]]).to_oscillating_tableau()
            [[], [1], [1, 1], [1, 1, 1], [2, 1, 1], [2, 1], [2]]
        """
        return self.parent()._all_oscillating._from_pair_word(self._word(algorithm))

    @combinatorial_map(name="to enlarged tableau")
    def to_enlarged_tableau(self) -> StandardTableau:
        r"""
        Return the tableau `\tilde Q` of Algorithm 1, for `n = 3`.

        It is `Q` with `\mu_1` more cells, and its rows have one parity.
        :meth:`TableauPairs.from_enlarged_tableau` goes back.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau("UUHDHUDHU").to_tableau_pair().to_enlarged_tableau()
            [[1, 2, 6, 9, 11], [3, 5, 8], [4, 7, 10]]
        """
        self._require_dimension_three("to_enlarged_tableau")
        L = self._lr_tableau
        return to_standard_tableau(enlarge(self._rows, L._columns, sum(L._shape)))

    def _test_bijection(self, **options: Any) -> None:
        """Check that the walk has the same descents and leads back here."""
        tester = self._tester(**options)
        walk = self.to_oscillating_tableau()
        tester.assertEqual(walk.descents(), self.descents())
        tester.assertEqual(walk.to_tableau_pair("crystal"), self)


class TableauPairs(RankedSet):
    r"""
    The set of pairs `(Q, L)`, in the order of the walks that they correspond to.

    Call it as ``TableauPairs(length=None, shape=None, n=3)``.

    INPUT:

    - ``length`` -- the size of `Q`, or ``None`` for every size

    - ``shape`` -- the orthogonal shape `\mu` of `L`, or ``None`` for every shape

    - ``n`` -- the dimension (default: 3)

    EXAMPLES::

        sage: from sage_so3 import OrthogonalLRTableaux, TableauPairs
        sage: P = TableauPairs(6, [2]); P
        Tableau pairs of length 6 and shape [2] for SO(3)
        sage: P.cardinality()
        40
        sage: sum(la.dimension() * OrthogonalLRTableaux(la, [2]).cardinality()
        ....:     for la in Partitions(6, max_length=3))
        40

    TESTS::

        sage: TestSuite(P).run()
    """

    Element = TableauPair

    @staticmethod
    def __classcall_private__(cls: type, length: Any = None, shape: Any = None, n: Any = 3) -> Any:
        n = read_dimension(n)
        shape = None if shape is None else read_orthogonal_shape(shape, n)
        return RankedSet.__classcall__(cls, read_length(length), shape, n)

    @behind_classcall
    def __init__(self, length: int | None, shape: Shape | None, n: int) -> None:
        self._length, self._shape = length, shape
        self._walks: Walks = (VacillatingTableaux if is_special(n) else OrthogonalOscillatingTableaux)(
            length, shape, n=n
        )
        self._all_oscillating = OrthogonalOscillatingTableaux(n=n)
        self._all_lr_tableaux = OrthogonalLRTableaux(n=n)
        RankedSet.__init__(self, n, is_finite=length is not None)

    @lazy_attribute
    def _all_vacillating(self) -> VacillatingTableaux:
        if not is_special(self._n):
            raise ValueError(f"vacillating tableaux need an odd n >= 3, not n = {self._n}; use oscillating tableaux")
        return VacillatingTableaux(n=self._n)

    def __reduce__(self) -> tuple[Any, ...]:
        return TableauPairs, (self._length, self._shape, self._n)

    def _repr_(self) -> str:
        return describe("Tableau pairs", self._n, is_special(self._n), length=self._length, shape=self._shape)

    def _element_constructor_(self, pair: Any, *rest: Any) -> TableauPair:
        if isinstance(pair, Walk):
            raise TypeError(f"{brief(pair)} is no pair (Q, L); convert it with to_tableau_pair")
        items = (pair, *rest) if rest else read_items(pair, "a pair (Q, L)")
        if len(items) != 2:
            raise ValueError(f"a pair (Q, L) has two items, not {len(items)}")
        is_checked = isinstance(pair, TableauPair) and not rest
        L = self._all_lr_tableaux._element_constructor_(items[1])
        rows = pair._rows if is_checked else read_standard_rows(items[0], self._n)
        if (gl_shape := tuple(map(len, rows))) != L._gl_shape:
            raise ValueError(
                f"Q has the shape {brief(list(gl_shape))}, but L has the GL shape {brief(list(L._gl_shape))}"
            )
        self._check_matches("length", sum(gl_shape), self._length)
        self._check_matches("shape", L._shape, self._shape)
        return self.element_class(self, rows, L)

    def _from_word(self, word: Word, algorithm: str | None = None) -> TableauPair:
        if algorithm is None and self._n == 3:
            (first, second, third), strip = read_path(word)
            L = self._all_lr_tableaux._from_strip((len(first), len(second), len(third)), strip)
            return self.element_class(self, (tuple(first), tuple(second), tuple(third))[: len(L._gl_shape)], L)
        rows, columns = pair_of_word(word, self._n, algorithm)
        return self._element(rows, columns, final_shape(word))

    def _element(self, rows: Rows, columns: Columns, shape: Shape) -> TableauPair:
        lr_tableaux = self._all_lr_tableaux
        L = lr_tableaux.element_class(lr_tableaux, columns, tuple(map(len, rows)), shape)
        return self.element_class(self, rows, L)

    def _count(self) -> int:
        return self._walks._count()

    def _rank(self, element: TableauPair) -> int:
        return self._walks._rank(self._walks._element(element._word(None)))

    def _iterate_from(self, start: int) -> Iterator[TableauPair]:
        return map(self._from_word, self._walks._words_from(start))

    def from_enlarged_tableau(self, tableau: Any, shape: Any = None) -> TableauPair:
        r"""
        Return the pair of an enlarged tableau `\tilde Q`, by Algorithm 2, for `n = 3`.

        INPUT:

        - ``tableau`` -- a standard tableau with three rows of one parity; its
          `\mu_1` largest entries must form a horizontal strip, filled from left
          to right, with at most one cell in the first row

        - ``shape`` -- the partition `\mu` (default: the shape of this set)

        EXAMPLES::

            sage: from sage_so3 import TableauPairs
            sage: T = [[1, 2, 6, 9, 11], [3, 5, 8], [4, 7, 10]]
            sage: TableauPairs().from_enlarged_tableau(T, [2])
            ([[1, 2, 6, 9], [3, 5, 8], [4, 7]], [[1, 2, 3, 4], [1, 2], [1, 2, 3]])
            sage: TableauPairs().from_enlarged_tableau(T, [3])
            Traceback (most recent call last):
            ...
            ValueError: the 3 largest entries must form a horizontal strip, filled from left to right,
            with at most one cell in the first row, but 9 is in row 1 and 10 in row 3
        """
        if self._n != 3:
            raise ValueError(f"from_enlarged_tableau is defined only for n = 3, not for n = {self._n}")
        if shape is None and self._shape is None:
            raise TypeError("the shape mu is needed, as an argument or as the shape of the set")
        m = sum(read_orthogonal_shape(self._shape if shape is None else shape, 3))
        rows = read_standard_rows(tableau, 3, "the tableau")
        check_one_parity(tuple(map(len, rows)), 3)
        row_of = rows_by_entry(rows)
        if m > len(row_of):
            raise ValueError(f"the shape [{m}] is larger than the tableau, which has {len(row_of)} cells")
        read_integer(len(row_of) - m, "the length for Algorithm 2", limit=MAX_PAPER_LENGTH)
        for entry in range(len(row_of) - m + 1, len(row_of)):
            row, following = row_of[entry - 1 : entry + 1]
            if following > row or row == 1:
                raise ValueError(
                    f"the {m} largest entries must form a horizontal strip, filled from left to right, with at "
                    f"most one cell in the first row, but {entry} is in row {row} and {entry + 1} in row {following}"
                )
        return self._element_constructor_(shrink(rows, m))
