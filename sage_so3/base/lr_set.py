r"""
What the sets of LR tableaux of all groups have in common
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import count
from typing import Any

from sage.combinat.skew_tableau import SkewTableau
from sage.combinat.tableau import SemistandardTableau, StandardTableau
from sage.misc.cachefunc import cached_method

from ..algorithms.branching.shapes import partitions_around
from ..algorithms.data import Columns, LRData, Shape, conjugate, letter_counts
from ..algorithms.walks.steps import size_of
from ..groups import Group
from ..limits import MAX_LENGTH, MAX_RANKED_SHAPES
from ..progress import tracked
from ..reading.lr_tableaux import read_lr_columns, read_lr_shapes, read_semistandard_columns
from ..reading.numbers import read_integer
from ..reading.shapes import read_gl_shape, read_optional_shape
from . import links
from .classcall import behind_classcall
from .lr_element import LRTableau
from .ranked_set import RankedSet, describe


class LRTableaux(RankedSet):
    r"""
    A set of LR tableaux, ordered by `\lambda` as Sage orders partitions, and then by `\mu`.

    EXAMPLES::

        sage: from sage_so3 import OrthogonalLRTableaux
        sage: [(L.gl_shape(), L.shape()) for L in OrthogonalLRTableaux()[:5]]
        [([], []), ([1], [1]), ([2], []), ([2], [2]), ([1, 1], [1])]
    """

    _name: str  # what the set prints as
    _shape_name: str

    @classmethod
    def _of_group(cls, group: Group, gl_shape: Any = None, shape: Any = None, size: Any = None) -> Any:
        gl_shape = None if gl_shape is None else read_gl_shape(gl_shape, group)
        if size is not None:
            if gl_shape is not None:
                raise TypeError("give either gl_shape or size, not both")
            size = read_integer(size, "the size", 0, MAX_LENGTH)
        return RankedSet.__classcall__(cls, gl_shape, read_optional_shape(shape, group), size, group)

    @behind_classcall
    def __init__(self, gl_shape: Shape | None, shape: Shape | None, size: int | None, group: Group) -> None:
        self._gl_shape, self._shape, self._cells = gl_shape, shape, size
        RankedSet.__init__(self, group, is_finite=(gl_shape, size) != (None, None))

    def _repr_(self) -> str:
        details = {"size": self._cells, "GL shape": self._gl_shape, self._shape_name: self._shape}
        return describe(self._name, self._group, **details)

    def _conditions(self) -> dict[str, Any]:
        size = self._cells if self._gl_shape is None else sum(self._gl_shape)
        return {"size": size, "GL shape": self._gl_shape, "shape": self._shape}

    def _of_size(self, size: int) -> LRTableaux:
        return lr_tableaux_of(self._group, None, self._shape, size)

    def _element_constructor_(self, data: Any) -> Any:
        return self._converted(data, self._shape)

    def _converted(self, data: Any, wanted: Shape | None) -> Any:
        """Return ``data`` as an element; where it tells no sign, that of the shape ``wanted`` counts."""
        if hasattr(data, "_signed_columns"):
            self._check_group(data._group, f"an LR tableau with {len(data.columns())} columns")
            if isinstance(data, LRTableau) and data._group is self._group:
                return self._checked_element(data._data)
        if isinstance(data, SkewTableau):
            return self._from_skew_tableau(data)
        if isinstance(data, SemistandardTableau) and not isinstance(data, StandardTableau):
            return self._from_columns(read_semistandard_columns(data, self._group.n), None, wanted)
        return self._from_columns(*read_lr_columns(data), wanted)

    def _from_skew_tableau(self, tableau: SkewTableau) -> Any:
        raise NotImplementedError

    def _from_columns(self, columns: Columns, sign: int | None = None, wanted: Shape | None = None) -> Any:
        group = self._group
        if len(columns) != group.n:
            raise ValueError(
                f"an LR tableau with {len(columns)} columns is for n = {len(columns)}, but n = {group.n} is expected"
            )
        shapes = read_lr_shapes(columns, group)
        shape = wanted if sign is None and wanted in shapes else shapes[-1 if sign == -1 else 0]
        data = LRData(columns, conjugate(letter_counts(columns)), shape or ())
        if sign not in (None, data.sign):
            raise ValueError(f"the shape {list(data.shape)} of these columns cannot take the sign {sign} for {group}")
        return self._checked_element(data)

    def _checked_element(self, data: LRData) -> Any:
        self._check_matches("size", sum(data.gl_shape), self._cells)
        self._check_matches("GL shape", data.gl_shape, self._gl_shape)
        self._check_matches(self._shape_name, data.shape, self._shape)
        return self.element_class(self, data)

    def from_semistandard_tableau(self, tableau: Any) -> Any:
        r"""
        Return the LR tableau `L` for which ``tableau`` is `P(L)`.

        EXAMPLES:

        The rows alone do not tell the dimension::

            sage: from sage_so3 import OrthogonalLRTableaux
            sage: [OrthogonalLRTableaux(n=n).from_semistandard_tableau([[1, 1]]) for n in (2, 3)]
            [[[], [1, 2]], [[], [], [1, 2]]]
        """
        return self._from_columns(read_semistandard_columns(tableau, self._group.n), None, self._shape)

    def _gl_shapes(self) -> Iterator[Shape]:
        if self._gl_shape is not None:
            yield self._gl_shape
            return
        inner = self._shape or ()
        for size in count(size_of(inner)) if self._cells is None else [self._cells]:
            yield from partitions_around(inner, size, self._group.n)

    def _all_blocks(self, is_limited: Callable[[], bool] = lambda: True) -> Iterator[tuple[Shape, Shape, int]]:
        """Iterate over lambda and mu in order, with their numbers of tableaux; only plain iteration has no limit."""
        passed = 0
        for gl_shape in tracked(self._gl_shapes(), None, "shapes") if is_limited() else self._gl_shapes():
            if passed > MAX_RANKED_SHAPES and is_limited():
                raise ValueError(
                    f"that rank or count lies past the limit of {MAX_RANKED_SHAPES} pairs of shapes; fix the GL shape"
                )
            counts, effort = self._group.branch(gl_shape, self._shape)
            yield from ((gl_shape, *item) for item in counts.items())
            passed += effort

    @cached_method
    def _finite_blocks(self) -> list[tuple[Shape, Shape, int]]:
        return list(self._all_blocks())

    def _blocks(self, is_limited: Callable[[], bool] = lambda: True) -> Iterable[tuple[Shape, Shape, int]]:
        return self._finite_blocks() if self._gl_shape is not None else self._all_blocks(is_limited)

    def _count(self) -> int:
        return sum(size for _, _, size in self._finite_blocks())

    def _random_element(self) -> Any:
        # Refusing only some of the ranks would make the others too likely.
        for gl_shape, _, size in self._finite_blocks():
            self._group.check_lr_rank(gl_shape, size - 1)
        return RankedSet._random_element(self)

    def _rank(self, element: LRTableau) -> int:
        before = 0
        for gl_shape, shape, size in self._blocks():
            if (gl_shape, shape) == (element._data.gl_shape, element._data.shape):
                break
            before += size
        return before + self._group.lr_rank(element._data)

    def _iterate_from(self, start: int) -> Iterator[Any]:
        def is_skipping() -> bool:
            return start > 0

        for gl_shape, shape, size in self._blocks(is_limited=is_skipping):
            if start < size:
                for columns in self._group.lr_tableaux(gl_shape, shape, start):
                    yield self.element_class(self, LRData(columns, gl_shape, shape))
            start = max(start - size, 0)


def lr_tableaux_of(group: Group, gl_shape: Any = None, shape: Any = None, size: Any = None) -> Any:
    r"""
    Return a set of LR tableaux, in the class that those of ``group`` have.

    EXAMPLES::

        sage: from sage_so3.base.lr_set import lr_tableaux_of
        sage: from sage_so3.groups import group_named
        sage: lr_tableaux_of(group_named("Sp(2)"), [2])
        Symplectic LR tableaux of GL shape [2] for Sp(2)
    """
    return links.lr_sets[group.tableau_kind]._of_group(group, gl_shape, shape, size)
