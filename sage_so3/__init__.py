r"""
Sundaram-type bijections for the classical groups

This package implements J. Jagenteufel, *A Sundaram type bijection for SO(3)*,
Electron. J. Combin. 25(3) (2018) P3.50, :arxiv:`1801.03780`, and extends it to
`O(n)`, `SO(n)` and `Sp(n)`. The bijection takes a walk on shapes to a standard
tableau with the same descents and a Littlewood-Richardson tableau.

EXAMPLES::

    sage: from sage_so3 import *
    sage: V = VacillatingTableau([1, 1, 0, -1, 0, 1, -1, 0, 1])
    sage: V.shape(), V.descents()
    ([2], [2, 3, 6])
    sage: Q, L = V.to_tableau_pair()
    sage: Q, L.columns(), L.case()
    ([[1, 2, 6, 9], [3, 5, 8], [4, 7]], ((1, 2, 3, 4), (1, 2), (1, 2, 3)), 2)
    sage: Q in StandardTableaux([4, 3, 2]), L in OrthogonalLRTableaux([4, 3, 2], [2])
    (True, True)
    sage: phi = OrthogonalSundaramBijection(9, [2])
    sage: (~phi)((Q, L)) == V
    True

For any other group, start from :func:`HighestWeightWord` and :class:`SundaramBijection`.
The FindStat entries are in :mod:`sage_so3.findstat`.
"""

from importlib import import_module
from types import ModuleType

from . import _start_sage  # noqa: F401  (must come before any other module of Sage)

# isort: split
from . import _moved  # noqa: F401
from .arc_diagram import ArcDiagram
from .base.indexing import RankError
from .bijection import OrthogonalSundaramBijection, SundaramBijection
from .characters import branching_multiplicities, frobenius_character, tensor_power_multiplicities
from .concatenation import concatenate_tableaux
from .crystals.kwon import KwonAmbientCrystal, KwonCrystal
from .crystals.one_column import OneColumnCrystal
from .crystals.two_column import TwoColumnCrystal
from .explanation import explain
from .exploration import explore
from .generalized_oscillating_tableau import GeneralizedOscillatingTableaux
from .highest_weight_word import HighestWeightWord, HighestWeightWords
from .insertion import insert_matrix, insert_word, insertion_rule
from .lr_tableau import OrthogonalLRTableau, OrthogonalLRTableaux
from .oscillating_tableau import OrthogonalOscillatingTableau, OrthogonalOscillatingTableaux
from .pictures import picture
from .search import PredicateError, find_counterexample
from .signed_word import EvenOrthogonalWord, EvenOrthogonalWords
from .symplectic_lr_tableau import SymplecticLRTableau, SymplecticLRTableaux
from .symplectic_tableau import SymplecticOscillatingTableau, SymplecticOscillatingTableaux
from .tableau_pair import TableauPair, TableauPairs
from .tableau_triple import TableauTriple, TableauTriples
from .vacillating_tableau import RiordanPaths, VacillatingTableau, VacillatingTableaux

__version__ = "0.1.0"

# The submodules `crystals` and `findstat` stay out, as they would hide Sage's objects of those names.
__all__ = [
    "ArcDiagram",
    "EvenOrthogonalWord",
    "EvenOrthogonalWords",
    "GeneralizedOscillatingTableaux",
    "HighestWeightWord",
    "HighestWeightWords",
    "KwonAmbientCrystal",
    "KwonCrystal",
    "OneColumnCrystal",
    "OrthogonalLRTableau",
    "OrthogonalLRTableaux",
    "OrthogonalOscillatingTableau",
    "OrthogonalOscillatingTableaux",
    "OrthogonalSundaramBijection",
    "PredicateError",
    "RankError",
    "RiordanPaths",
    "SundaramBijection",
    "SymplecticLRTableau",
    "SymplecticLRTableaux",
    "SymplecticOscillatingTableau",
    "SymplecticOscillatingTableaux",
    "TableauPair",
    "TableauPairs",
    "TableauTriple",
    "TableauTriples",
    "TwoColumnCrystal",
    "VacillatingTableau",
    "VacillatingTableaux",
    "branching_multiplicities",
    "concatenate_tableaux",
    "explain",
    "explore",
    "find_counterexample",
    "frobenius_character",
    "insert_matrix",
    "insert_word",
    "insertion_rule",
    "picture",
    "tensor_power_multiplicities",
]


def __getattr__(name: str) -> ModuleType:
    if name == "findstat":
        return import_module(".findstat", __name__)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
