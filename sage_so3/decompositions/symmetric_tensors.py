r"""
How the tensors with a symmetry of their indices split under a group
"""

from __future__ import annotations

from collections import Counter

from ..algorithms.counting.blocks import block_table, counts_with_descents
from ..algorithms.data import Shape
from ..algorithms.tensors.symmetry import Symmetry
from ..groups import Group
from ..progress import tracked


def multiplicities_with(symmetry: Symmetry, group: Group) -> dict[Shape, int]:
    """Return the multiplicity of each shape in the tensors with this symmetry; some may be 0."""
    if not symmetry.generators:
        return group.counting.by_shape(symmetry.length)
    if symmetry.is_contradictory():
        return {}
    if symmetry.has_only_blocks():
        return counts_with_descents(group.steps, symmetry.forced_descents())
    totals: Counter[Shape] = Counter()
    group.branching.listed_gl_shapes(symmetry.length, None)  # refuses too many
    expansion = symmetry.schur_expansion(group.n)
    for gl_shape, copies in tracked(expansion.items(), len(expansion), "shapes"):
        totals.update({mu: copies * count for mu, count in group.branching.multiplicities(gl_shape, None).items()})
    return totals


def invariants_with(symmetry: Symmetry, group: Group) -> int:
    """Return the multiplicity of the empty shape alone, which is found with less work."""
    if not symmetry.generators:
        return group.counting.count(symmetry.length, ())
    if symmetry.is_contradictory():
        return 0
    if symmetry.has_only_blocks():
        return block_table(group.steps, symmetry.forced_descents(), ()).size
    invariants = group.branching.schur_coefficients(symmetry.length, ())
    expansion = symmetry.schur_expansion(group.n) if invariants else {}
    return sum(count * expansion.get(gl_shape, 0) for gl_shape, count in invariants.items())
