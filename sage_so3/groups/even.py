r"""
The groups `SO(2k)`
"""

from __future__ import annotations

from ..algorithms.data import Shape, Word
from ..algorithms.walks.labels import associate, special_label
from ..algorithms.walks.signed import SignedRule, from_orthogonal, to_orthogonal
from .group import Group
from .orthogonal import OrthogonalCrystalGroup


class EvenSpecialOrthogonal(OrthogonalCrystalGroup):
    r"""
    The group `SO(2k)`: a label of `O(2k)` with `k` rows splits in two, and any other merges with its associate.

    EXAMPLES:

    The two-forms in dimension 4 are self-dual or anti-self-dual::

        sage: from sage_so3 import branching_multiplicities
        sage: branching_multiplicities([1, 1], group="SO(4)")
        {(1, -1): 1, (1, 1): 1}
    """

    prefix = tableau_family = "SO"
    cartan_letter = "D"
    walk_kind = "signed"
    has_signed_shapes = True
    _rule_class = SignedRule
    _features = frozenset({"raising"})

    def __init__(self, orthogonal: Group) -> None:
        Group.__init__(self, orthogonal.n)
        self.oscillating = orthogonal

    def _labels(self, shape: Shape) -> list[Shape]:
        return [tuple(map(abs, shape))] if 2 * len(shape) == self.n else [shape, associate(shape, self.n)]

    def _shapes(self, label: Shape) -> list[Shape]:
        return [label, (*label[:-1], -label[-1])] if 2 * len(label) == self.n else [special_label(label, self.n)]

    def _to_oscillating(self, word: Word) -> Word:
        return to_orthogonal(word, self.n)

    def _from_oscillating(self, steps: Word, shape: Shape) -> Word:
        return from_orthogonal(steps, self.n, ends_negative=min(shape, default=0) < 0)

    def _raised(self, letters: Word) -> Word:
        # For SO(2) every word is a walk.
        return letters if self.n == 2 else Group._raised(self, letters)
