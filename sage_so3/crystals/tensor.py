r"""
Subcrystals of Sage's tensor products of crystals of columns
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

from sage.combinat.crystals.tensor_product import TensorProductOfCrystals
from sage.combinat.crystals.tensor_product_element import TensorProductOfCrystalsElement
from sage.rings.integer import Integer
from sage.structure.element import Element

from ..algorithms.data import Columns, LRData, Shape
from ..display.cells import CellsFigure, column_blocks
from ..display.picture import check_drawn_size
from ..groups import Group
from ..reading.lr_tableaux import HasColumns, read_lr_columns
from ..reading.numbers import brief, read_flag, read_integer
from ..reading.shapes import read_gl_shape, read_shape
from ..reading.tableaux import equal_columns, read_columns
from .base import ColumnCrystal
from .element import ColumnCrystalElement
from .one_column import OneColumnCrystal
from .traversal import descendants
from .two_column import TwoColumnCrystal

if TYPE_CHECKING:
    from ..lr_tableaux.columns import ColumnLRTableau

# The crystal of one factor, by its number of columns.
_FACTORS: dict[int, Any] = {1: OneColumnCrystal, 2: TwoColumnCrystal}


class KwonCrystalElement(ColumnCrystalElement, HasColumns):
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

    @cached_property
    def _columns(self) -> Columns:  # type: ignore[override]
        return tuple([column for factor in self._value for column in factor._columns])

    def __reduce__(self) -> tuple[Any, ...]:
        return self.parent(), (self._columns,)

    def _key(self) -> tuple[Any, ...]:
        parent = self.parent()
        labels, family = parent._has_standard_labels, parent.group().pair_group.name
        return "crystal element", parent._rank, *self._signed_columns(), labels, family

    def _signed_columns(self) -> tuple[Columns, int]:
        return self._columns, LRData(self._columns, (), self.parent()._shape).sign

    def __hash__(self) -> int:
        return hash(self._columns)

    def _equals_sequence(self, other: list[Any] | tuple[Any, ...]) -> bool:
        return equal_columns(other, self._columns)

    def _repr_(self) -> str:
        return repr([list(column) for column in self._columns])

    def _figure(self) -> CellsFigure:
        check_drawn_size(sum(map(len, self._columns)))
        tops = self._group.tableaux.column_tops(self._columns, self.parent()._shape)
        return CellsFigure(column_blocks(self._columns, tops))

    def _checked(self, i: Any) -> int:
        """Return the index ``i`` as an ``int``, if the crystal has it."""
        self._index(i)
        return int(i)

    def _wrapped(self, value: Any) -> KwonCrystalElement | None:
        """Return an element of Sage's tensor product as one of this crystal; ``None`` stays."""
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
        return self._wrapped(self._value.f(self._checked(i)))

    def e(self, i: Any) -> KwonCrystalElement | None:
        r"""
        Return `e_i` of this element, or ``None``.

        EXAMPLES::

            sage: from sage_so3 import KwonCrystal
            sage: KwonCrystal([], 2)([[], [1, 2], [1, 2]]).e(0)
            [[], [], [1, 2]]
        """
        return self._wrapped(self._value.e(self._checked(i)))

    def phi(self, i: Any) -> Integer:
        r"""
        Return how often `f_i` applies.

        EXAMPLES::

            sage: from sage_so3 import KwonCrystal
            sage: KwonCrystal([], 2, 'O(6)').highest_weight_vector().phi(0)
            6
        """
        return Integer(self._value.phi(self._checked(i)))

    def epsilon(self, i: Any) -> Integer:
        r"""
        Return how often `e_i` applies.

        EXAMPLES::

            sage: from sage_so3 import KwonCrystal
            sage: KwonCrystal([], 2)([[], [1, 2], [1, 2]]).epsilon(0)
            2
        """
        return Integer(self._value.epsilon(self._checked(i)))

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
        return bool(self._group.tableaux.shapes(self._columns))

    _is_highlighted = is_lr_tableau

    def to_lr_tableau(self) -> ColumnLRTableau:
        r"""
        Return this element as an LR tableau, if it is one.

        EXAMPLES::

            sage: from sage_so3 import KwonCrystal
            sage: KwonCrystal([], 2)([[], [], []]).f(0).to_lr_tableau().gl_shape()
            [2]
        """
        from ..lr_tableaux.tableau_set import lr_tableaux_of

        return lr_tableaux_of(self._group)._element_constructor_(self)


class ColumnTensorCrystal(ColumnCrystal):
    """A union of components of Sage's tensor product of `n` one-column crystals, or `n/2` of two columns."""

    Element = KwonCrystalElement

    @classmethod
    def _of(cls, shape: Any, rank: Any, group: Group, standard_labels: Any) -> ColumnTensorCrystal:
        """Return the crystal for a group that has been read."""
        flag = read_flag(standard_labels, "standard_labels")
        return ColumnCrystal.__classcall__(
            cls, read_shape(shape, group), read_integer(rank, "the crystal rank"), group, flag
        )

    def __init__(self, shape: Shape, rank: int, group: Group, standard_labels: bool) -> None:
        self._rule = group.require_rule("Kwon's crystal")
        self._width = self._rule.pattern.columns_per_factor
        self._factor = _FACTORS[self._width](rank, standard_labels=standard_labels)
        if shape and abs(shape[0]) > rank:
            raise ValueError(
                f"the shape {brief(list(shape))} needs a crystal rank of at least {abs(shape[0])}, not {rank}"
            )
        self._shape = shape
        self._tensor_product = TensorProductOfCrystals(*[self._factor] * (group.n // self._width))
        ColumnCrystal.__init__(self, self._factor.cartan_type().type(), rank, group, standard_labels)

    def __iter__(self) -> Iterator[KwonCrystalElement]:
        values = descendants((b._value for b in self.module_generators), self.index_set())
        return map(partial(self.element_class, self), values)

    def _element(self, columns: Columns) -> KwonCrystalElement:
        # Calling the tensor product would reverse the factors under Sage's option for Kashiwara's convention.
        product, width = self._tensor_product, self._width
        factors = [self._factor._element(*columns[start : start + width]) for start in range(0, len(columns), width)]
        return self.element_class(self, product.element_class(product, factors))

    def _fault(self, columns: Columns) -> str | None:
        """Return why ``columns`` are not in this crystal, if they are not."""
        raise NotImplementedError

    def _element_constructor_(self, data: Any) -> KwonCrystalElement:
        if isinstance(data, ColumnCrystalElement):
            self._check_same_rank(data)
        if isinstance(data, TensorProductOfCrystalsElement):
            data = [column for factor in data for column in getattr(factor, "_columns", [factor])]
        is_own = isinstance(data, HasColumns)
        columns = data.columns() if is_own else read_columns(data)
        if len(columns) != self._group.n:
            raise ValueError(f"there are {len(columns)} columns, but n = {self._group.n} are expected")
        if is_own and data.group().require_rule("a column").pattern is not self._rule.pattern:
            raise ValueError(f"the columns are for {data.group()}, but {self._group} is expected")
        self._check_entries(columns)
        if is_own and data.group() is self._group and read_lr_columns(data)[1] != LRData((), (), self._shape).sign:
            raise ValueError(
                f"the last part of the shape of {brief(data)} and of {brief(list(self._shape))} differ in sign"
            )
        if fault := self._fault(columns):
            raise ValueError(f"the columns are not in the crystal for the shape {brief(list(self._shape))}: {fault}")
        return self._element(columns)

    def lr_tableaux(self, gl_shape: Any) -> list[ColumnLRTableau]:
        r"""
        Return the LR tableaux for ``gl_shape``, derived from the highest weight elements.

        Each is reached from a smaller one by a string of operators `f_i` that
        ends in `f_0`. The rank must be at least the first row of ``gl_shape``.

        EXAMPLES::

            sage: from sage_so3 import KwonCrystal, LRTableaux
            sage: derived = KwonCrystal([2], 4).lr_tableaux([4, 2]); derived
            [[[1, 2], [], [1, 2, 3, 4]], [[3, 4], [1, 2], [1, 2]]]
            sage: set(derived) == set(LRTableaux('SO(3)', [4, 2], [2]))
            True
        """
        from ..lr_tableaux.tableau_set import lr_tableaux_of

        group = self._group
        shape = read_gl_shape(gl_shape, group)
        if 0 < len(shape) <= group.n and shape[0] > self._rank:
            raise ValueError(
                f"the GL shape {brief(list(shape))} needs a crystal rank of at least {shape[0]}, not {self._rank}"
            )
        parent = lr_tableaux_of(group, shape, self._shape)
        found = sorted(group.tableaux.derived(shape, self._shape)) if len(shape) <= group.n else []
        return [parent.element_class(parent, LRData(columns, shape, self._shape)) for columns in found]
