r"""
The questions about its crystal, its LR tableaux and its branching that a group answers
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence
from itertools import islice

from ..algorithms.branching.multiplicities import Branching
from ..algorithms.branching.shapes import partitions_around
from ..algorithms.data import Columns, LRData, Shape, Triple
from ..algorithms.insertion.crystal_rule import CrystalRule
from ..algorithms.walks.rules import WalkRule
from ..algorithms.walks.steps import size_of
from ..limits import (
    MAX_BRANCHING_WIDTH,
    MAX_KOSTANT_COST,
    MAX_SCHUR_SHAPES,
    MAX_SEARCH_WORK,
    MAX_SEARCHED_SIZE,
)
from ..progress import tracked


class TableauQuestions:
    r"""
    The half of :class:`~sage_so3.groups.group.Group` that knows labels and tableaux, but no walks.

    EXAMPLES:

    The LR tableaux are as many as the multiplicity says::

        sage: from sage_so3.groups import group_named
        sage: G = group_named("Sp(6)")
        sage: len(list(G.lr_tableaux((2r, 2r, 1r, 1r), (1r, 1r)))), G.multiplicity((2r, 2r, 1r, 1r), (1r, 1r))
        (2, 2)
    """

    n: int
    rule: WalkRule
    crystal_rule: CrystalRule
    _branching: Branching

    def _labels(self, shape: Shape) -> list[Shape]:
        """Return the labels of the crystal rule that ``shape`` stands for."""
        return [shape]

    def _shapes(self, label: Shape) -> list[Shape]:
        """Return the shapes that stand for ``label``."""
        return [label]

    def _labels_of_size(self, shape: Shape, size: int) -> list[Shape]:
        return [label for label in self._labels(shape) if (size - sum(label)) % 2 == 0]

    # The crystal and its LR tableaux

    def highest_weight_elements(self, shape: Shape) -> list[Columns]:
        r"""
        Return the highest weight elements of the crystal `T(\mu)`.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("SO(3)").highest_weight_elements((2,))
            [((1, 2), (), ()), ((1, 2), (), (1,))]
        """
        return [self.crystal_rule.highest(label) for label in self._labels(shape)]

    def component_shapes(self, columns: Columns) -> list[Shape]:
        r"""
        Return the shapes `\mu` whose crystal `T(\mu)` holds ``columns``.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: [group_named(name).component_shapes(((2,), (), (3, 4, 5))) for name in ("SO(3)", "O(3)")]
            [[(1,)], [(1, 1)]]
        """
        label = self.crystal_rule.component_label(columns)
        return [] if label is None else self._shapes(label)

    def lr_shapes(self, columns: Columns) -> list[Shape]:
        r"""
        Return the shapes `\mu` for which ``columns`` are an LR tableau.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: [group_named("O(2)").lr_shapes(columns) for columns in (((1,), (1,)), ((2,), (1,)))]
            [[(1, 1)], []]
        """
        return self._lr_shapes(columns)

    def _lr_shapes(self, columns: Columns) -> list[Shape]:
        label = self.crystal_rule.lr_label(columns)
        return [] if label is None else self._shapes(label)

    def column_tops(self, columns: Columns, shape: Shape) -> Triple | None:
        r"""
        Return the rows in which the columns start in a picture, or ``None`` if they stand apart.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("O(2)").column_tops(((1,), (1,)), (1, 1)) is None
            True
        """
        return self._column_tops(columns, shape)

    def _column_tops(self, columns: Columns, shape: Shape) -> Triple | None:
        return None

    def _tableaux_of_label(self, gl_shape: Shape, label: Shape) -> Iterator[Columns]:
        """Iterate over the LR tableaux that crystal operators derive from the highest weight element."""
        raise NotImplementedError

    def derived_tableaux(self, gl_shape: Shape, shape: Shape) -> Iterator[Columns]:
        r"""
        Iterate over the LR tableaux, as crystal operators derive them from the highest weight elements.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: sorted(group_named("SO(3)").derived_tableaux((4, 2), (2,)))
            [((1, 2), (), (1, 2, 3, 4)), ((3, 4), (1, 2), (1, 2))]
        """
        if len(gl_shape) <= self.n:
            for label in self._labels_of_size(shape, sum(gl_shape)):
                yield from self._tableaux_of_label(gl_shape, label)

    def _most_passed(self, gl_shape: Shape) -> float:
        """Return how many LR tableaux of one pair of shapes may come before the one that is asked for."""
        return MAX_SEARCH_WORK // max(sum(gl_shape), 30) ** 2

    def check_lr_rank(self, gl_shape: Shape, rank: int) -> None:
        r"""
        Refuse a rank among the LR tableaux of two shapes that would take too long to reach.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("SO(5)").check_lr_rank((400, 300, 200, 100), 500)
            Traceback (most recent call last):
            ...
            ValueError: with 1000 cells, the search may pass a limit of 400 LR tableaux; iterate instead
        """
        if rank > (most := self._most_passed(gl_shape)):
            raise ValueError(
                f"with {sum(gl_shape)} cells, the search may pass a limit of {most} LR tableaux; iterate instead"
            )

    def _searched(self, gl_shape: Shape, shape: Shape) -> Iterator[Columns]:
        if (size := sum(gl_shape)) > MAX_SEARCHED_SIZE:
            raise ValueError(
                f"the GL shape has {size} cells, above the limit of {MAX_SEARCHED_SIZE} "
                f"for listing or ranking LR tableaux when n = {self.n}"
            )
        return self.derived_tableaux(gl_shape, shape)

    def lr_tableaux(self, gl_shape: Shape, shape: Shape, start: int = 0) -> Iterator[Columns]:
        r"""
        Iterate over the LR tableaux for two shapes, from the rank ``start`` on.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: list(group_named("O(4)").lr_tableaux((2, 2), (2,)))
            [((1, 2), (), (), (1, 2))]
        """
        return self._lr_tableaux(gl_shape, shape, start)

    def _lr_tableaux(self, gl_shape: Shape, shape: Shape, start: int) -> Iterator[Columns]:
        self.check_lr_rank(gl_shape, start)
        tableaux = self._searched(gl_shape, shape)
        deque(tracked(islice(tableaux, start), start, "tableaux"), maxlen=0)
        return tableaux

    def lr_rank(self, tableau: LRData) -> int:
        r"""
        Return the place of ``tableau`` in :meth:`lr_tableaux`.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: G = group_named("SO(5)")
            sage: G.lr_rank(G.pair_of_word((1, 2, 0))[1])
            0
        """
        return self._lr_rank(tableau)

    def _lr_rank(self, tableau: LRData) -> int:
        rank = 0
        for columns in tracked(self._searched(tableau.gl_shape, tableau.shape), None, "tableaux"):
            if columns == tableau.columns:
                break
            rank += 1
            self.check_lr_rank(tableau.gl_shape, rank)
        return rank

    # Branching

    def _multiplicities(self, gl_shape: Shape) -> dict[Shape, int]:
        counts: dict[Shape, int] = {}
        for label, count in self._branching.of_shape(gl_shape).items():
            for shape in self._shapes(label):
                counts[shape] = counts.get(shape, 0) + count
        return in_order(counts)

    def multiplicities(self, gl_shape: Shape) -> dict[Shape, int]:
        r"""
        Return the number of LR tableaux for each shape that has any, smallest shape first.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("SO(3)").multiplicities((2, 1)), group_named("O(4)").multiplicities((2, 1))
            ({(1,): 1, (2,): 1}, {(1,): 1, (2, 1): 1})
        """
        if len(gl_shape) > self.n:
            return {}
        if gl_shape and gl_shape[0] > MAX_BRANCHING_WIDTH:
            raise ValueError(
                f"the first row {gl_shape[0]} is above the limit of {MAX_BRANCHING_WIDTH} "
                "for branching to every shape at once"
            )
        return self._multiplicities(gl_shape)

    def multiplicity(self, gl_shape: Shape, shape: Shape) -> int:
        r"""
        Return the number of LR tableaux for two shapes.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("SO(5)").multiplicity((8, 6, 4, 2), (4, 2))
            12
        """
        return self._multiplicity_in_each([gl_shape], shape)[0] if len(gl_shape) <= self.n else 0

    def _multiplicity_in_each(self, gl_shapes: Sequence[Shape], shape: Shape | None) -> list[int]:
        """Count the LR tableaux of ``shape``, or of any for ``None``, for GL shapes of one size."""
        if shape is not None:
            return self._branching.in_each(gl_shapes, self._labels_of_size(shape, sum(gl_shapes[0])))
        branchings = self._branching.of_each(gl_shapes)
        return [sum(len(self._shapes(label)) * count for label, count in counts.items()) for counts in branchings]

    def schur_coefficients(self, size: int, shape: Shape | None) -> dict[Shape, int]:
        r"""
        Return the nonzero numbers of LR tableaux of ``shape``, or of any for ``None``, by GL shapes of ``size``.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("Sp(4)").schur_coefficients(4r, ())
            {(1, 1, 1, 1): 1, (2, 2): 1}
        """
        if not self.rule.can_finish((), size, shape):
            return {}
        gl_shapes = list(islice(partitions_around(shape or (), size, self.n), MAX_SCHUR_SHAPES + 1))
        if len(gl_shapes) > MAX_SCHUR_SHAPES:
            raise ValueError(f"the character of length {size} passes the limit of {MAX_SCHUR_SHAPES} GL shapes")
        counts = self._multiplicity_in_each(gl_shapes, shape)
        return {gl_shape: count for gl_shape, count in zip(gl_shapes, counts, strict=True) if count}

    def branch(self, gl_shape: Shape, shape: Shape | None) -> tuple[dict[Shape, int], int]:
        r"""
        Return the multiplicity of ``shape``, or of all for ``None``, and the effort in pairs of shapes.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("SO(3)").branch((4, 2), (2,))
            ({(2,): 2}, 1)
        """
        counts = self.multiplicities(gl_shape) if shape is None else {shape: self.multiplicity(gl_shape, shape)}
        return counts, max(len(counts), self._effort(gl_shape))

    def _effort(self, gl_shape: Shape) -> int:
        return int(min(self._branching.cost(gl_shape), MAX_KOSTANT_COST)) // 200


def in_order(counts: dict[Shape, int]) -> dict[Shape, int]:
    r"""
    Return the nonzero ``counts``, smallest shape first.

    EXAMPLES::

        sage: from sage_so3.groups.tableau_questions import in_order
        sage: list(in_order({(2,): 1, (1, -1): 3, (1,): 0, (): 2}))
        [(), (1, -1), (2,)]
    """
    return {
        shape: counts[shape] for shape in sorted(counts, key=lambda shape: (size_of(shape), shape)) if counts[shape]
    }
