r"""
The part of a group that restricts the representations of `GL(n)` to it
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice

from .. import limits
from ..algorithms.branching.multiplicities import Restriction
from ..algorithms.branching.shapes import partitions_around
from ..algorithms.data import Shape
from ..algorithms.walks.labels import Labels
from ..algorithms.walks.rows import size_of
from ..algorithms.walks.step_sets import StepSet
from ..progress import tracked


class Branching:
    r"""
    The multiplicities `c_\lambda^\mu` of `V(\mu)` in the representation of `GL(n)` with the *GL shape* `\lambda`.

    A subclass defines ``_of_shape`` and ``_in_each``, for GL shapes of at most `n` rows.
    """

    def __init__(self, steps: StepSet) -> None:
        self.steps = steps

    def _of_shape(self, gl_shape: Shape) -> dict[Shape, int]:
        """Return the nonzero multiplicities, smallest shape first."""
        raise NotImplementedError

    def _in_each(self, gl_shapes: Sequence[Shape], shape: Shape) -> list[int]:
        """Return the multiplicity of ``shape`` in each of some GL shapes of one size."""
        raise NotImplementedError

    def _totals(self, gl_shapes: Sequence[Shape]) -> list[int]:
        """Return the sum of all multiplicities in each of some GL shapes."""
        return [sum(self._of_shape(gl_shape).values()) for gl_shape in tracked(gl_shapes, len(gl_shapes), "shapes")]

    def _candidates(self, size: int, shape: Shape) -> Iterator[Shape]:
        """Iterate in Sage's order over GL shapes of ``size``, among them all that hold ``shape``."""
        return partitions_around((), size, self.steps.n)

    def gl_shapes(self, size: int, shape: Shape | None) -> Iterator[Shape]:
        """Iterate in Sage's order over GL shapes of ``size``, among them all that hold ``shape``, if one is given."""
        if shape is None:
            return partitions_around((), size, self.steps.n)
        return self._candidates(size, shape) if self.steps.can_finish((), size, shape) else iter(())

    def listed_gl_shapes(self, size: int, shape: Shape | None) -> list[Shape]:
        """Return the list of :meth:`gl_shapes`, unless it is too long."""
        gl_shapes = list(islice(self.gl_shapes(size, shape), limits.MAX_SCHUR_SHAPES + 1))
        limits.check("MAX_SCHUR_SHAPES", len(gl_shapes), f"a lower bound for the GL shapes of size {size}")
        return gl_shapes

    def multiplicities(self, gl_shape: Shape, shape: Shape | None) -> dict[Shape, int]:
        """Return the multiplicity of ``shape``, or for ``None`` all that are not 0."""
        if len(gl_shape) > self.steps.n:
            return {}
        if shape is not None:
            return {shape: self._in_each([gl_shape], shape)[0]}
        limits.check("MAX_BRANCHING_WIDTH", sum(gl_shape[:1]), "the first row for branching to every shape")
        return self._of_shape(gl_shape)

    def schur_coefficients(self, size: int, shape: Shape | None) -> dict[Shape, int]:
        """Return the nonzero multiplicities of ``shape``, or of all shapes together, by GL shapes of ``size``."""
        gl_shapes = self.listed_gl_shapes(size, shape)
        if not gl_shapes:
            return {}
        counts = self._totals(gl_shapes) if shape is None else self._in_each(gl_shapes, shape)
        return {gl_shape: count for gl_shape, count in zip(gl_shapes, counts, strict=True) if count}


class ClassicalBranching(Branching):
    """The branching to `O(n)` or `Sp(n)`, and from there through ``labels`` to `SO(n)`."""

    def __init__(self, steps: StepSet, labels: Labels, is_symplectic: bool = False) -> None:
        super().__init__(steps)
        self._labels, self._restriction = labels, Restriction(steps.n, is_symplectic)

    def _of_shape(self, gl_shape: Shape) -> dict[Shape, int]:
        counts: dict[Shape, int] = {}
        for label, count in self._restriction.of_shape(gl_shape).items():
            for shape in self._labels.shapes(label):
                counts[shape] = counts.get(shape, 0) + count
        return in_order(counts)

    def _in_each(self, gl_shapes: Sequence[Shape], shape: Shape) -> list[int]:
        return self._restriction.in_each(gl_shapes, self._labels.of_size(shape, sum(gl_shapes[0])))

    def _totals(self, gl_shapes: Sequence[Shape]) -> list[int]:
        shapes, branchings = self._labels.shapes, self._restriction.of_each(gl_shapes)
        return [sum(len(shapes(label)) * count for label, count in counts.items()) for counts in branchings]

    def _candidates(self, size: int, shape: Shape) -> Iterator[Shape]:
        label = min(self._labels.of_size(shape, size), key=len)
        # For Sp(n) the other cells come in vertical pairs, so row 1 has at most half of them.
        widest = sum(label[:1]) + (size - sum(label)) // 2 if self._restriction.is_symplectic else None
        return partitions_around(label, size, self.steps.n, widest)


def in_order(counts: dict[Shape, int]) -> dict[Shape, int]:
    """Return the nonzero ``counts``, smallest shape first."""
    return {
        shape: counts[shape] for shape in sorted(counts, key=lambda shape: (size_of(shape), shape)) if counts[shape]
    }
