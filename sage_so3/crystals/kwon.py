r"""
Kwon's crystals, inside tensor products of one-column crystals
"""

from __future__ import annotations

from typing import Any

from sage.combinat.crystals.tensor_product import TensorProductOfCrystals
from sage.misc.lazy_attribute import lazy_attribute
from sage.rings.integer import Integer
from sage.structure.element import Element

from ..algorithms.branching.lr_search import lr_tableaux_below
from ..algorithms.data import Columns, Shape
from ..algorithms.insertion.crystal_rule import component_label, highest_weight_columns, lr_label
from ..algorithms.paper.skew_columns import ambient_highest_weight_elements, is_in_ambient_crystal
from ..algorithms.walks.labels import associate, is_special, shape_of_label
from ..base.ranked_set import describe
from ..display.cells import CellsFigure, tableaux_figure
from ..display.picture import check_drawn_size
from ..lr_tableau import OrthogonalLRTableau, OrthogonalLRTableaux
from ..reading.numbers import brief, read_dimension
from ..reading.shapes import read_gl_shape, read_orthogonal_shape
from ..reading.tableaux import equal_columns, read_columns
from .base import ColumnCrystal, ColumnCrystalElement, read_crystal_rank
from .one_column import OneColumnCrystal


class KwonCrystalElement(ColumnCrystalElement):
    r"""
    Columns from left to right; ``value`` is the element of Sage's tensor product.

    EXAMPLES::

        sage: from sage_so3 import KwonCrystal
        sage: b = KwonCrystal([2], 4)([[1, 2], [], [1]]).f_string([2, 1, 3, 2, 0]); b
        [[1, 4], [], [1, 2, 3]]
        sage: b.value.parent()
        Full tensor product of the crystals [Crystal of columns with entries up to 4, ...]
    """

    def __init__(self, parent: ColumnTensorCrystal, value: Any) -> None:
        Element.__init__(self, parent)
        self._value = value
        self._columns: Columns = tuple(column._column for column in value)

    def __reduce__(self) -> tuple[Any, ...]:
        return self.parent(), (self._columns,)

    def _key(self) -> tuple[Any, ...]:
        return "crystal element", self.parent()._rank, self._columns

    def __hash__(self) -> int:
        return hash(self._columns)

    def _equals_sequence(self, other: list[Any] | tuple[Any, ...]) -> bool:
        return equal_columns(other, self._columns)

    def _repr_(self) -> str:
        return repr([list(column) for column in self._columns])

    def _figure(self) -> CellsFigure:
        check_drawn_size(sum(map(len, self._columns)))
        return tableaux_figure(columns=self._columns, tail=sum(self.parent()._shape))

    def _wrapped(self, value: Any) -> KwonCrystalElement | None:
        return None if value is None else type(self)(self.parent(), value)

    @property
    def value(self) -> Any:
        r"""
        The same columns as an element of Sage's tensor product.

        EXAMPLES::

            sage: from sage_so3 import KwonCrystal
            sage: KwonCrystal([2], 4)([[1, 2], [], [1]]).value[0].f(2)
            [1, 3]
        """
        return self._value

    def columns(self) -> Columns:
        r"""
        Return the columns from left to right.

        EXAMPLES::

            sage: from sage_so3 import KwonCrystal
            sage: [b.columns() for b in KwonCrystal([], 3).highest_weight_vectors()]
            [((), (), ()), ((1,), (1,), (1,))]
        """
        return self._columns

    def f(self, i: Any) -> KwonCrystalElement | None:
        r"""
        Return `f_i` of this element, or ``None``.

        EXAMPLES:

        Dominoes go into the rightmost column that has room::

            sage: from sage_so3 import KwonCrystal
            sage: KwonCrystal([], 2)([[], [], []]).f(0).f(0)
            [[], [1, 2], [1, 2]]
        """
        return self._wrapped(self._value.f(self._index(i)))

    def e(self, i: Any) -> KwonCrystalElement | None:
        r"""
        Return `e_i` of this element, or ``None``.

        EXAMPLES::

            sage: from sage_so3 import KwonCrystal
            sage: KwonCrystal([], 2)([[], [1, 2], [1, 2]]).e(0)
            [[], [], [1, 2]]
        """
        return self._wrapped(self._value.e(self._index(i)))

    def phi(self, i: Any) -> Integer:
        r"""
        Return how often `f_i` applies.

        EXAMPLES::

            sage: from sage_so3 import KwonCrystal
            sage: KwonCrystal([], 2, n=6).highest_weight_vector().phi(0)
            6
        """
        return Integer(self._value.phi(self._index(i)))

    def epsilon(self, i: Any) -> Integer:
        r"""
        Return how often `e_i` applies.

        EXAMPLES::

            sage: from sage_so3 import KwonCrystal
            sage: KwonCrystal([], 2)([[], [1, 2], [1, 2]]).epsilon(0)
            2
        """
        return Integer(self._value.epsilon(self._index(i)))

    def weight(self) -> Any:
        r"""
        Return the weight: coordinate `j`, from 0, is `n/2` less the number of entries `\ell - j`.

        EXAMPLES::

            sage: from sage_so3 import KwonCrystal
            sage: KwonCrystal([2], 3)([[1, 2], [], [1]]).weight()
            (3/2, 1/2, -1/2)
        """
        return self.parent().weight_lattice_realization().sum(column.weight() for column in self._value)

    def is_lr_tableau(self) -> bool:
        r"""
        Return whether this element lies in `T^{\mathfrak d}(\mu)`, and no `e_i` with `i \ge 1` applies.

        EXAMPLES::

            sage: from sage_so3 import KwonCrystal
            sage: [b for b in KwonCrystal([2], 2) if b.is_lr_tableau()]
            [[[1, 2], [], []], [[1, 2], [], [1, 2]], [[1, 2], [], [1]]]
        """
        return lr_label(self._columns) is not None

    _is_highlighted = is_lr_tableau

    def to_lr_tableau(self) -> OrthogonalLRTableau:
        r"""
        Return this element as an :class:`~sage_so3.lr_tableau.OrthogonalLRTableau`, if it is one.

        EXAMPLES::

            sage: from sage_so3 import KwonCrystal
            sage: KwonCrystal([], 2)([[], [], []]).f(0).to_lr_tableau().gl_shape()
            [2]
        """
        return OrthogonalLRTableau(self._columns)


class ColumnTensorCrystal(ColumnCrystal):
    r"""
    A union of components of Sage's tensor product of `n` one-column crystals.

    EXAMPLES::

        sage: from sage_so3 import KwonAmbientCrystal, KwonCrystal
        sage: set(KwonCrystal([1], 3)) < set(KwonAmbientCrystal([1], 3))
        True
    """

    Element = KwonCrystalElement

    def __init__(self, shape: Shape, rank: int, n: int = 3) -> None:
        if shape and shape[0] > rank:
            raise ValueError(f"the shape {brief(list(shape))} needs a rank of at least {shape[0]}, not {rank}")
        self._shape = shape
        self._factor = OneColumnCrystal(rank)
        self._tensor_product = TensorProductOfCrystals(*[self._factor] * n)
        ColumnCrystal.__init__(self, rank, n)

    def _element(self, columns: Columns) -> KwonCrystalElement:
        # Calling the tensor product would reverse the factors under Sage's option for Kashiwara's convention.
        product = self._tensor_product
        return self.element_class(self, product.element_class(product, list(map(self._factor._element, columns))))

    def _kwon_generators(self) -> list[Columns]:
        """Return the highest weight elements of T(mu)."""
        labels = [self._shape, associate(self._shape, self._n)] if is_special(self._n) else [self._shape]
        return [highest_weight_columns(label, self._n) for label in labels]

    def _fault(self, columns: Columns) -> str | None:
        """Return why ``columns`` are not in this crystal, if they are not."""
        raise NotImplementedError

    def _element_constructor_(self, data: Any) -> KwonCrystalElement:
        if isinstance(data, ColumnCrystalElement):
            self._check_same_rank(data)
        columns = data.columns() if isinstance(data, (KwonCrystalElement, OrthogonalLRTableau)) else read_columns(data)
        if len(columns) != self._n:
            raise ValueError(f"there are {len(columns)} columns, but n = {self._n} are expected")
        self._check_entries(columns)
        if fault := self._fault(columns):
            raise ValueError(f"the columns are not in the crystal for the shape {brief(list(self._shape))}: {fault}")
        return self._element(columns)

    def lr_tableaux(self, gl_shape: Any) -> list[OrthogonalLRTableau]:
        r"""
        Return the LR tableaux for ``gl_shape``, derived from the highest weight elements.

        Each is reached from a smaller one by a string of operators `f_i` that
        ends in `f_0`. The rank must be at least the first row of ``gl_shape``.

        EXAMPLES::

            sage: from sage_so3 import KwonCrystal, OrthogonalLRTableaux
            sage: derived = KwonCrystal([2], 4).lr_tableaux([4, 2]); derived
            [[[1, 2], [], [1, 2, 3, 4]], [[3, 4], [1, 2], [1, 2]]]
            sage: set(derived) == set(OrthogonalLRTableaux([4, 2], [2]))
            True
        """
        shape = read_gl_shape(gl_shape, self._n)
        if shape and shape[0] > self._rank:
            raise ValueError(f"the GL shape {brief(list(shape))} needs a rank of at least {shape[0]}, not {self._rank}")
        parent = OrthogonalLRTableaux(shape, self._shape, self._n)
        found = [columns for highest in self._kwon_generators() for columns in lr_tableaux_below(highest, shape)]
        return [parent._from_columns(columns, (shape, self._shape)) for columns in sorted(found)]


class KwonAmbientCrystal(ColumnTensorCrystal):
    r"""
    The crystal `B^{\mathfrak d}(\mu)` of a two-column skew tableau and a single column, for `n = 3`.

    Call it as ``KwonAmbientCrystal(mu, rank)``.

    The left column ends `\mu_1` rows below the middle one, and starts an even
    number of rows below it. The two are semistandard, with a residuum of at
    most 1. Unless `\mu` is empty, the middle column has even length. The paper
    leaves out the two parities, without which `e_0` and `f_0` lead out of the set.

    INPUT:

    - ``mu`` -- a partition with at most one row, or an integer

    - ``rank`` -- the bound on the entries, at least 2 and at least `\mu_1`

    EXAMPLES::

        sage: from sage_so3 import KwonAmbientCrystal
        sage: [KwonAmbientCrystal(m, 4).cardinality() for m in range(4)]
        [1120, 896, 448, 128]
        sage: B = KwonAmbientCrystal([2], 3); B
        Kwon's crystal B([2]) with entries up to 3
        sage: B.highest_weight_vectors()
        ([[1, 2], [], []], [[1, 2], [], [1]], [[2, 3], [], [1]], [[1, 3], [1, 2], []])

    TESTS::

        sage: TestSuite(B).run()
    """

    @staticmethod
    def __classcall_private__(cls: type, mu: Any, rank: Any) -> Any:
        return ColumnCrystal.__classcall__(cls, read_orthogonal_shape(mu, 3), read_crystal_rank(rank))

    def __reduce__(self) -> tuple[Any, ...]:
        return KwonAmbientCrystal, (self._shape, self._rank)

    def _repr_(self) -> str:
        return f"Kwon's crystal B({list(self._shape)}) with entries up to {self._rank}"

    @lazy_attribute
    def module_generators(self) -> tuple[KwonCrystalElement, ...]:
        r"""
        The highest weight elements.

        EXAMPLES:

        There are two for each `m` from `\mu_1` to the rank::

            sage: from sage_so3 import KwonAmbientCrystal
            sage: len(KwonAmbientCrystal([2], 10).module_generators)
            18
        """
        return tuple(map(self._element, ambient_highest_weight_elements(sum(self._shape), self._rank)))

    def _fault(self, columns: Columns) -> str | None:
        if is_in_ambient_crystal(columns, sum(self._shape)):
            return None
        return "columns 1 and 2 are no skew tableau with that tail, a residuum of at most 1 and the right parities"


class KwonCrystal(ColumnTensorCrystal):
    r"""
    The crystal `T^{\mathfrak d}(\mu)`, in which the orthogonal LR tableaux lie.

    Call it as ``KwonCrystal(mu, rank, n=3)``.

    It has one component for each `O(n)` label that `\mu` stands for: two for
    odd `n \ge 3`, else one. For `n = 3` it is Kwon's crystal as the paper
    defines it. For other `n` the highest weight elements are this package's
    choice, which has not been compared with Kwon's.

    INPUT:

    - ``mu`` -- the orthogonal shape

    - ``rank`` -- the bound on the entries, at least 2 and at least `\mu_1`

    - ``n`` -- the dimension, which is the number of columns (default: 3)

    EXAMPLES::

        sage: from sage_so3 import KwonCrystal
        sage: T = KwonCrystal([2], 4); T
        Kwon's crystal T([2]) with entries up to 4 for SO(3)
        sage: T.cardinality(), T.highest_weight_vectors()
        (320, ([[1, 2], [], []], [[1, 2], [], [1]]))
        sage: KwonCrystal([2, 1], 3, n=4).highest_weight_vectors()
        ([[1, 2], [], [1], []],)

    TESTS::

        sage: TestSuite(T).run()
    """

    @staticmethod
    def __classcall_private__(cls: type, mu: Any, rank: Any, n: Any = 3) -> Any:
        n = read_dimension(n)
        return ColumnCrystal.__classcall__(cls, read_orthogonal_shape(mu, n), read_crystal_rank(rank), n)

    def __init__(self, shape: Shape, rank: int, n: int) -> None:
        ColumnTensorCrystal.__init__(self, shape, rank, n)
        self.module_generators = tuple(map(self._element, self._kwon_generators()))

    def __reduce__(self) -> tuple[Any, ...]:
        return KwonCrystal, (self._shape, self._rank, self._n)

    def _repr_(self) -> str:
        name = f"Kwon's crystal T({list(self._shape)}) with entries up to {self._rank}"
        return describe(name, self._n, is_special(self._n))

    def _fault(self, columns: Columns) -> str | None:
        label = component_label(columns)
        if label is None:
            return "they lie below another highest weight element"
        shape = shape_of_label(label, self._n)
        return None if shape == self._shape else f"they belong to the shape {brief(list(shape))}"
