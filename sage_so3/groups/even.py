r"""
The groups `SO(2k)`
"""

from __future__ import annotations

from functools import partial
from sys import maxsize
from typing import TYPE_CHECKING

from ..algorithms.walks.local_rule import local_rule
from ..algorithms.walks.raising import classical_crystal
from ..algorithms.walks.signed import SignedLabels, SignedSteps
from ..algorithms.words.matrices import PaddedModel
from .counting import SignedCounting
from .group import Group
from .orthogonal import Orthogonal

if TYPE_CHECKING:
    from ..base.walk_set import Walks


class EvenSpecialOrthogonal(Orthogonal):
    r"""
    The group `SO(2k)`, whose shapes have a sign in row `k`.

    EXAMPLES::

        sage: from sage_so3 import tensor_power_multiplicities
        sage: tensor_power_multiplicities(2, group="SO(2)")
        {(-2,): 1, (0,): 2, (2,): 1}
    """

    _family, _prefix, _dimensions, _cartan_letter = "SO(2k)", "SO", range(2, maxsize, 2), "D"
    _steps_class, _labels_class, _counting_class = SignedSteps, SignedLabels, SignedCounting

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._raising = classical_crystal("D", n // 2)
        self._local_rule = partial(local_rule, self._steps)
        self._models = {"crystal": PaddedModel(self._steps, self._raising)} if n > 2 else {}

    def _strip_group(self) -> Group:
        from . import group_named

        return group_named(f"O({self.n})")

    def _walk_class(self) -> type[Walks]:
        from ..signed_word import EvenOrthogonalWords

        return EvenOrthogonalWords
