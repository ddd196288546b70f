r"""
Which class of walks each family of groups has
"""

from __future__ import annotations

from .even_orthogonal import EvenOrthogonalWords
from .g2 import G2Words
from .orthogonal import OrthogonalOscillatingTableaux
from .symplectic import SymplecticOscillatingTableaux
from .vacillating import VacillatingTableaux
from .walk_set import HighestWeightWords

#: By the ``family`` of a group.
WALK_SETS: dict[str, type[HighestWeightWords]] = {
    "SO(3)": VacillatingTableaux,
    "SO(2k+1)": VacillatingTableaux,
    "SO(2k)": EvenOrthogonalWords,
    "O(2k+1)": OrthogonalOscillatingTableaux,
    "O(2k)": OrthogonalOscillatingTableaux,
    "Sp(2k)": SymplecticOscillatingTableaux,
    "G2": G2Words,
}
