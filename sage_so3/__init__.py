r"""
RSK for the orthogonal and symplectic groups and `G_2`

RSK splits a tensor power of `\CC^n` under `GL(n)`. This package splits it under `O(n)`, `SO(n)`, `Sp(n)` and `G_2`.
A word goes to three tableaux `(P, Q, L)`, where `Q` is standard and has the descents of the word. For the
highest weight words, which we call *walks*, `(Q, L)` is enough. For `SO(3)` that is the bijection of
J. Jagenteufel, *A Sundaram type bijection for SO(3)* [Jag2018]_, :arxiv:`1801.03780`; the rest generalizes it.

EXAMPLES::

    sage: from sage_so3 import *
    sage: P, Q, L = T = insert_word([0, 1, -1, -1], 'SO(3)'); T
    ([[-1]], [[1, 2, 4], [3]], [[1], [], [1, 2, 3]])
    sage: T.to_word()
    [0, 1, -1, -1]
    sage: phi = SundaramBijection('SO(3)')
    sage: (~phi)((Q, L))
    [1, 1, -1, 0]

.. SEEALSO:: :func:`insert_word`, :class:`SundaramBijection`, :func:`HighestWeightWords`, :mod:`sage_so3.findstat`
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
