r"""
Which class of LR tableaux each family of groups has
"""

from __future__ import annotations

from .g2 import G2Indices
from .orthogonal import OrthogonalLRTableaux
from .symplectic import SymplecticLRTableaux
from .tableau_set import LRTableaux

#: By the ``prefix`` of a group's name.
LR_SETS: dict[str, type[LRTableaux]] = {
    "SO": OrthogonalLRTableaux,
    "O": OrthogonalLRTableaux,
    "Sp": SymplecticLRTableaux,
    "G": G2Indices,
}
