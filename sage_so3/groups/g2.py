r"""
The group `G_2`, in its representation of dimension 7
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from ..algorithms.data import LRData, Shape
from ..algorithms.g2.intervals import STEPS, pair_of_walk, walk_of_pair
from ..algorithms.g2.multiplicities import multiplicity, possible_shapes
from ..algorithms.g2.step_set import LETTERS, STRINGS
from ..algorithms.walks.counting import Counting
from ..algorithms.walks.raising import LetterCrystal
from ..algorithms.words.model import CrystalModel
from ..progress import tracked
from .branching import Branching, in_order
from .group import Algorithm, Group
from .tableaux import Tableaux

if TYPE_CHECKING:
    from ..base.lr_set import LRTableaux
    from ..base.walk_set import Walks


class _Kostant(Branching):
    def _of_shape(self, gl_shape: Shape) -> dict[Shape, int]:
        shapes = possible_shapes(gl_shape)
        return in_order({shape: multiplicity(gl_shape, shape) for shape in tracked(shapes, len(shapes), "shapes", 100)})

    def _in_each(self, gl_shapes: Sequence[Shape], shape: Shape) -> list[int]:
        return [multiplicity(gl_shape, shape) for gl_shape in tracked(gl_shapes, len(gl_shapes), "shapes", 100)]


class _Indices(Tableaux):
    def _listed(self, gl_shape: Shape, shape: Shape, start: int) -> Iterator[LRData]:
        return (LRData((), gl_shape, shape, number=index) for index in range(start, multiplicity(gl_shape, shape)))

    def _rank(self, tableau: LRData) -> int:
        return tableau.number

    def _closed(self, gl_shape: Shape) -> LRData:
        if (count := multiplicity(gl_shape, ())) != 1:
            raise ValueError(
                f"{count} closed walks of G2 have this tableau of shape {list(gl_shape)}, not one; "
                "a pair (Q, L) tells them apart"
            )
        return LRData((), gl_shape, ())


class G2(Group):
    r"""
    The group `G_2`, whose shapes have at most two rows. In place of an LR tableau it has a number.

    EXAMPLES:

    The two-forms are the cross product and the Lie algebra::

        sage: from sage_so3 import branching_multiplicities
        sage: branching_multiplicities([1, 1], group="G2")
        {[1]: 1, [1, 1]: 1}
    """

    _family, _prefix, _dimensions, _cartan_letter = "G2", "G", range(7, 8), "G"

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._steps = STEPS
        self._counting, self._branching, self._tableaux = Counting(STEPS), _Kostant(STEPS), _Indices()
        self._raising = LetterCrystal(LETTERS, STRINGS)
        self._models = {"crystal": CrystalModel(STEPS, self._raising)}
        self._algorithms = dict.fromkeys((None, "intervals"), Algorithm(pair_of_walk, walk_of_pair))

    @classmethod
    def _name_of(cls, n: int) -> str:
        return "G2"

    @classmethod
    def _dimension_of_rank(cls, rank: int) -> int:
        return 7 if rank == 2 else 0

    def _latex_(self) -> str:
        return "G_2"

    def _coordinates(self, weight: Any) -> Any:
        a, b = (weight.scalar(weight.parent().simple_coroot(i)) for i in (1, 2))
        return a + b, b

    def _strip_group(self) -> None:
        return None

    def _walk_class(self) -> type[Walks]:
        from ..g2_word import G2Words

        return G2Words

    def _lr_class(self) -> type[LRTableaux]:
        from ..g2_index import G2Indices

        return G2Indices
