r"""
Orthogonal Littlewood-Richardson tableaux
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import count, islice, pairwise
from operator import indexOf
from typing import Any, cast

from sage.combinat.combinatorial_map import combinatorial_map
from sage.combinat.partition import Partition, Partitions
from sage.combinat.skew_tableau import SkewTableau, SkewTableaux
from sage.combinat.tableau import SemistandardTableau, SemistandardTableaux, Tableau
from sage.misc.cachefunc import cached_method
from sage.rings.integer import Integer
from sage.structure.element import Element

from .algorithms.branching.lr_search import lr_tableaux_below
from .algorithms.branching.multiplicities import multiplicities
from .algorithms.data import Columns, Shape, Triple, conjugate, letter_counts, three_rows
from .algorithms.insertion.crystal_rule import highest_weight_columns, lr_label
from .algorithms.insertion.signature import masks_of_columns, raising_bit
from .algorithms.paper import skew_columns, strips
from .algorithms.paper.four_cases import classify
from .algorithms.walks.labels import is_special, label_of_shape, shape_of_label
from .base.classcall import behind_classcall
from .base.data_element import DataElement
from .base.ranked_set import RankedSet, describe
from .base.sage_objects import to_integers, to_partition
from .display.cells import CellsFigure, tableaux_figure
from .display.picture import check_drawn_size
from .limits import MAX_RANKED_SHAPES, MAX_SEARCHED_SIZE
from .reading.numbers import brief, read_dimension
from .reading.shapes import read_gl_shape, read_orthogonal_shape
from .reading.tableaux import equal_columns, read_columns

# Short paths are many and their LR tableaux few, some thousands up to this size, so these are built once.
_LARGEST_SHARED = 24

# The sets for one GL shape and different orthogonal shapes all need the same count.
_remembered_multiplicities = lru_cache(maxsize=512)(multiplicities)


class OrthogonalLRTableau(DataElement):
    r"""
    An orthogonal Littlewood-Richardson tableau, given by its `n` columns from left to right.

    Call it as ``OrthogonalLRTableau(columns)``.

    It is an element of a :class:`~sage_so3.crystals.kwon.KwonCrystal` to which
    no `e_i` with `i \ge 1` applies. The letter `i` occurs `\lambda'_i` times in it.
    The columns determine `\lambda`, `\mu` and `n`. For `n = 3` these are Kwon's
    tableaux as the paper defines them. It is also the sequence of its columns.

    EXAMPLES::

        sage: from sage_so3 import OrthogonalLRTableau
        sage: L = OrthogonalLRTableau([[1, 2, 3, 4], [1, 2], [1, 2, 3]])
        sage: L.gl_shape(), L.orthogonal_shape()
        ([4, 3, 2], [2])
        sage: L.pp()
                  +---+
                  | 1 |
        +---+---+ +---+
        | 1 | 1 | | 2 |
        +---+---+ +---+
        | 2 | 2 | | 3 |
        +---+---+ +---+
        | 3 |
        +---+
        | 4 |
        +---+
        sage: OrthogonalLRTableau([[1], [], [2]])
        Traceback (most recent call last):
        ...
        ValueError: the columns are no orthogonal LR tableau: e_1 applies to the letter 2 in column 3

    TESTS::

        sage: TestSuite(L).run()
    """

    @staticmethod
    def __classcall_private__(cls: type, columns: Any) -> Any:
        if isinstance(columns, OrthogonalLRTableau):
            return columns
        columns = _read_lr_columns(columns)
        return OrthogonalLRTableaux(n=len(columns))._from_columns(columns)

    @behind_classcall
    def __init__(self, parent: OrthogonalLRTableaux, columns: Columns, gl_shape: Shape, shape: Shape) -> None:
        Element.__init__(self, parent)
        self._columns, self._gl_shape, self._shape = columns, gl_shape, shape
        # What Algorithm 1 makes of it, which is all that the automaton needs.
        self._strip = strips.strip_of_columns(three_rows(gl_shape), sum(shape), columns) if len(columns) == 3 else None

    def __reduce__(self) -> tuple[Any, ...]:
        return OrthogonalLRTableau, (self._columns,)

    def _key(self) -> tuple[Any, ...]:
        return "LR tableau", len(self._columns), self._columns

    def __hash__(self) -> int:
        return hash(self._columns)

    def _equals_sequence(self, other: list[Any] | tuple[Any, ...]) -> bool:
        return equal_columns(other, self._columns)

    def _repr_(self) -> str:
        return repr([list(column) for column in self._columns])

    def __len__(self) -> int:
        return len(self._columns)

    def __getitem__(self, index: Any) -> Any:
        return self._columns[index]

    def _figure(self) -> CellsFigure:
        check_drawn_size(sum(self._gl_shape))
        return tableaux_figure(columns=self._columns, tail=sum(self._shape))

    def columns(self) -> Columns:
        r"""
        Return the columns from left to right, each from top to bottom.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau([1, 2, 0, -2, 1, 2, -2], n=5).to_tableau_pair()[1].columns()
            ((1, 2), (), (1,), (1,), (1, 2, 3))
        """
        return self._columns

    @combinatorial_map(name="GL shape")
    def gl_shape(self) -> Partition:
        r"""
        Return the partition `\lambda`, whose column `i` has a cell for each letter `i`.

        EXAMPLES::

            sage: from sage_so3 import OrthogonalLRTableau
            sage: OrthogonalLRTableau([[1, 5], [1, 4], [1, 2, 3]]).gl_shape()
            [5, 1, 1]
        """
        return to_partition(self._gl_shape)

    @combinatorial_map(name="orthogonal shape")
    def orthogonal_shape(self) -> Partition:
        r"""
        Return the partition `\mu`: a label of `SO(n)` for odd `n \ge 3`, else of `O(n)`.

        EXAMPLES::

            sage: from sage_so3 import OrthogonalLRTableau
            sage: OrthogonalLRTableau([[1], [1], [1]]).orthogonal_shape()
            []
            sage: OrthogonalLRTableau([[1], [1]]).orthogonal_shape()
            [1, 1]
        """
        return to_partition(self._shape)

    def case(self) -> Integer:
        r"""
        Return which of the paper's four cases this tableau belongs to, for `n = 3`.

        EXAMPLES::

            sage: from sage_so3 import OrthogonalLRTableaux
            sage: [(L.orthogonal_shape(), L.case()) for L in OrthogonalLRTableaux([3, 1, 1])]
            [([], 4), ([2], 3)]
        """
        self._require_dimension_three("case")
        case, _ = cast("tuple[int, int]", classify(self._columns))
        return Integer(case)

    def residuum(self) -> Integer:
        r"""
        Return how far the middle column can slide down with the rows still increasing, for `n = 3`.

        EXAMPLES::

            sage: from sage_so3 import OrthogonalLRTableau
            sage: OrthogonalLRTableau([[1, 5], [1, 4], [1, 2, 3]]).residuum()
            1
        """
        self._require_dimension_three("residuum")
        return Integer(skew_columns.residuum(self._columns, sum(self._shape)))

    def tail(self) -> tuple[int, ...]:
        r"""
        Return the `\mu_1` entries of the left column that lie below the middle one, for `n = 3`.

        EXAMPLES::

            sage: from sage_so3 import OrthogonalLRTableau
            sage: OrthogonalLRTableau([[1, 2, 3, 4], [1, 2], [1, 2, 3]]).tail()
            (3, 4)
        """
        self._require_dimension_three("tail")
        left = self._columns[0]
        return left[len(left) - sum(self._shape) :]

    @combinatorial_map(name="to skew tableau")
    def to_skew_tableau(self) -> SkewTableau:
        r"""
        Return all three columns as one semistandard skew tableau, for `n = 3`.

        EXAMPLES::

            sage: from sage_so3 import OrthogonalLRTableau
            sage: OrthogonalLRTableau([[1, 2, 3, 4], [1, 2], [1, 2, 3]]).to_skew_tableau()
            [[None, None, 1], [1, 1, 2], [2, 2, 3], [3], [4]]
        """
        self._require_dimension_three("to_skew_tableau")
        tops = skew_columns.top_rows(self._columns, sum(self._shape))
        padded = [[None] * top + to_integers(column) for top, column in zip(tops, self._columns, strict=True)]
        return SkewTableaux()(_transposed(padded))

    @combinatorial_map(name="to semistandard tableau")
    def to_semistandard_tableau(self) -> SemistandardTableau:
        r"""
        Return the tableau `P(L)` of shape `\lambda`.

        Its column `v` holds `x` if the `x`-th column from the right here holds `v`.

        EXAMPLES::

            sage: from sage_so3 import OrthogonalLRTableau
            sage: OrthogonalLRTableau([[1, 2, 3, 4], [1, 2], [1, 2, 3]]).to_semistandard_tableau()
            [[1, 1, 1, 3], [2, 2, 3], [3, 3]]
        """
        columns: list[list[Integer]] = [[] for _ in range(max(self._gl_shape, default=0))]
        for entry, column in zip(to_integers(range(1, len(self._columns) + 1)), self._columns[::-1], strict=True):
            for letter in column:
                columns[letter - 1].append(entry)
        tableaux = SemistandardTableaux()
        return tableaux.element_class(tableaux, _transposed(columns), check=False)

    def to_crystal_element(self, rank: Any = None) -> Any:
        r"""
        Return this tableau as an element of its :class:`~sage_so3.crystals.kwon.KwonCrystal`.

        INPUT:

        - ``rank`` -- the bound on the letters (default: the least that works)

        EXAMPLES:

        Only `e_0` applies to an LR tableau::

            sage: from sage_so3 import OrthogonalLRTableau
            sage: b = OrthogonalLRTableau([[1, 2, 3, 4], [1, 2], [1, 2, 3]]).to_crystal_element()
            sage: [b.epsilon(i) for i in b.index_set()]
            [3, 0, 0, 0]
            sage: b.to_highest_weight()[0]
            [[1, 2], [], [1]]
        """
        from .crystals.kwon import KwonCrystal  # which imports this module

        least = max(2, *self._gl_shape, 0)
        return KwonCrystal(self._shape, least if rank is None else rank, len(self._columns))(self)

    def _test_crystal_definition(self, **options: Any) -> None:
        """Check the shapes against the definition by the crystal."""
        n = len(self._columns)
        expected = label_of_shape(self._shape, n, sum(self._gl_shape))
        self._tester(**options).assertEqual(lr_label(self._columns), expected)


def _transposed(columns: list[list[Any]]) -> list[list[Any]]:
    """Return the rows of columns whose lengths decrease weakly."""
    rows: list[list[Any]] = [[] for _ in range(max(map(len, columns), default=0))]
    for column in columns:
        for row, entry in zip(rows, column, strict=False):
            row.append(entry)
    return rows


def _read_lr_columns(data: Any) -> Columns:
    """Read columns from a list or a crystal element."""
    if isinstance(data, DataElement) and not hasattr(data, "columns"):
        raise TypeError(f"{brief(data)} is no list of columns")
    if isinstance(data, (Tableau, SkewTableau)):
        raise TypeError("a Sage tableau lists its rows, but an orthogonal LR tableau is given by its n columns")
    return data.columns() if isinstance(data, DataElement) else read_columns(data)


def _shapes_of(columns: Columns) -> tuple[Shape, Shape]:
    """Return lambda and mu, or say why the columns are no LR tableau."""
    refusal = "the columns are no orthogonal LR tableau"
    size = sum(map(len, columns))
    for index, column in enumerate(columns, 1):
        if column and column[-1] > size:
            raise ValueError(f"{refusal}: column {index} holds {brief(column[-1])}, but a smaller letter is missing")
    n, counts = len(columns), letter_counts(columns)
    if n == 3 and (found := classify(columns)):
        return conjugate(counts), (found[1],) if found[1] else ()
    if (label := lr_label(columns)) is not None:
        return conjugate(counts), shape_of_label(label, n)
    masks = masks_of_columns(columns)
    for i, (left, right) in enumerate(pairwise(masks), 1):
        if bit := raising_bit(left, right):
            raise ValueError(f"{refusal}: e_{i} applies to the letter {i + 1} in column {bit.bit_length()}")
    raise ValueError(f"{refusal}: they lie in no crystal T(mu)")


class OrthogonalLRTableaux(RankedSet):
    r"""
    The set `\mathrm{LR}_\lambda^\mu` of orthogonal Littlewood-Richardson tableaux.

    Call it as ``OrthogonalLRTableaux(gl_shape=None, orthogonal_shape=None, n=3)``.

    Its cardinality is the multiplicity of `\mu` in the restriction of the
    representation `\lambda` of `GL(n)`, and is found without listing. For `n = 3`
    so are ranks and random elements. For other `n` these come from a search
    by crystal operators that starts at the highest weight element.

    INPUT:

    - ``gl_shape`` -- the partition `\lambda`, with at most ``n`` rows, or
      ``None`` for every shape

    - ``orthogonal_shape`` -- the partition `\mu`, or ``None`` for every shape

    - ``n`` -- the dimension (default: 3)

    EXAMPLES::

        sage: from sage_so3 import OrthogonalLRTableaux
        sage: P = OrthogonalLRTableaux([4, 2], [2]); P
        Orthogonal LR tableaux of GL shape [4, 2] and orthogonal shape [2] for SO(3)
        sage: P.list()
        [[[1, 2], [], [1, 2, 3, 4]], [[3, 4], [1, 2], [1, 2]]]
        sage: OrthogonalLRTableaux([8, 6, 4, 2], [4, 2], n=5).cardinality()
        12

    TESTS::

        sage: TestSuite(P).run()
    """

    Element = OrthogonalLRTableau

    @staticmethod
    def __classcall_private__(cls: type, gl_shape: Any = None, orthogonal_shape: Any = None, n: Any = 3) -> Any:
        n = read_dimension(n)
        gl_shape = None if gl_shape is None else read_gl_shape(gl_shape, n)
        shape = None if orthogonal_shape is None else read_orthogonal_shape(orthogonal_shape, n)
        return RankedSet.__classcall__(cls, gl_shape, shape, n)

    @behind_classcall
    def __init__(self, gl_shape: Shape | None, shape: Shape | None, n: int) -> None:
        self._gl_shape, self._shape = gl_shape, shape
        self._small: dict[tuple[Triple, Triple], OrthogonalLRTableau] = {}
        RankedSet.__init__(self, n, is_finite=gl_shape is not None)

    def __reduce__(self) -> tuple[Any, ...]:
        return OrthogonalLRTableaux, (self._gl_shape, self._shape, self._n)

    def _repr_(self) -> str:
        name, n = "Orthogonal LR tableaux", self._n
        return describe(name, n, is_special(n), GL_shape=self._gl_shape, orthogonal_shape=self._shape)

    def _element_constructor_(self, data: Any) -> OrthogonalLRTableau:
        if isinstance(data, OrthogonalLRTableau):
            return self._from_columns(data._columns, (data._gl_shape, data._shape))
        return self._from_columns(_read_lr_columns(data))

    def _from_columns(self, columns: Columns, shapes: tuple[Shape, Shape] | None = None) -> OrthogonalLRTableau:
        self._check_dimension(len(columns), f"an LR tableau with {len(columns)} columns")
        gl_shape, shape = shapes or _shapes_of(columns)
        self._check_matches("GL shape", gl_shape, self._gl_shape)
        self._check_matches("orthogonal shape", shape, self._shape)
        return self.element_class(self, columns, gl_shape, shape)

    def _from_strip(self, rows: Triple, strip: Triple) -> OrthogonalLRTableau:
        """Return the tableau for n = 3 whose three rows gain ``strip``."""
        element = self._small.get((rows, strip))
        if element is None:
            gl_shape, m = rows[: 3 - rows.count(0)], sum(strip)
            element = self.element_class(self, strips.columns_of_strip(rows, strip), gl_shape, (m,) if m else ())
            if sum(rows) <= _LARGEST_SHARED:
                self._small[rows, strip] = element
        return element

    def _gl_shapes(self) -> Iterator[Shape]:
        if self._gl_shape is not None:
            yield self._gl_shape
            return
        for size in count(sum(self._shape or ())):
            for partition in Partitions(size, max_length=self._n):
                yield tuple(map(int, partition))

    def _all_blocks(self) -> Iterator[tuple[Shape, Shape, int]]:
        """Iterate over lambda and mu in order, with their numbers of tableaux."""
        # For n = 3 a result is quick to find, and may be too large to keep.
        branch = multiplicities if self._n == 3 else _remembered_multiplicities
        for gl_shape in self._gl_shapes():
            if self._shape is None:
                yield from ((gl_shape, *item) for item in branch(gl_shape, self._n).items())
            elif self._n == 3:
                yield gl_shape, self._shape, len(strips.second_row_gains(three_rows(gl_shape), sum(self._shape)))
            else:
                yield gl_shape, self._shape, branch(gl_shape, self._n).get(self._shape, 0)

    @cached_method
    def _finite_blocks(self) -> list[tuple[Shape, Shape, int]]:
        return list(self._all_blocks())

    def _blocks(self) -> Iterable[tuple[Shape, Shape, int]]:
        return self._finite_blocks() if self._is_finite else self._all_blocks()

    def _check_passed(self, blocks: int) -> None:
        if not self._is_finite and blocks > MAX_RANKED_SHAPES:
            raise ValueError(f"that rank lies past the limit of {MAX_RANKED_SHAPES} pairs of shapes; fix the GL shape")

    def _derived(self, gl_shape: Shape, shape: Shape) -> Iterator[Columns]:
        if (size := sum(gl_shape)) > MAX_SEARCHED_SIZE:
            raise ValueError(
                f"the GL shape has {size} cells, above the limit of {MAX_SEARCHED_SIZE} "
                f"for listing or ranking LR tableaux when n = {self._n}"
            )
        label = label_of_shape(shape, self._n, size)
        return lr_tableaux_below(highest_weight_columns(label, self._n), gl_shape)

    def _block_from(self, gl_shape: Shape, shape: Shape, start: int) -> Iterator[Columns]:
        if self._n != 3:
            return islice(self._derived(gl_shape, shape), start, None)
        rows, m = three_rows(gl_shape), sum(shape)
        gains = strips.second_row_gains(rows, m)[start:]
        return (strips.columns_of_strip(rows, strips.complete_strip(rows, m, gain)) for gain in gains)

    def _count(self) -> int:
        return sum(size for _, _, size in self._finite_blocks())

    def _rank(self, element: OrthogonalLRTableau) -> int:
        shapes = element._gl_shape, element._shape
        before = 0
        for passed, (gl_shape, shape, size) in enumerate(self._blocks()):
            if (gl_shape, shape) == shapes:
                break
            self._check_passed(passed)
            before += size
        if element._strip is None:
            return before + indexOf(self._derived(*shapes), element._columns)
        return before + strips.second_row_gains(three_rows(shapes[0]), sum(shapes[1])).index(element._strip[1])

    def _iterate_from(self, start: int) -> Iterator[OrthogonalLRTableau]:
        for passed, (gl_shape, shape, size) in enumerate(self._blocks()):
            if start < size:
                for columns in self._block_from(gl_shape, shape, start):
                    yield self.element_class(self, columns, gl_shape, shape)
            elif start:
                self._check_passed(passed)
            start = max(start - size, 0)
