r"""
Sage's integers, partitions and tableaux from data that is known to be valid

Sage's checks cost several times the whole bijection.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from sage.combinat.partition import Partition, Partitions
from sage.combinat.tableau import SemistandardTableau, SemistandardTableaux, StandardTableau, StandardTableaux
from sage.rings.integer import Integer

from ..algorithms.data import Rows, Shape
from ..groups import Group
from .signed_shape import SignedShape

_PARTITIONS = Partitions()
_PARTITION = _PARTITIONS.element_class
_STANDARD_TABLEAUX = StandardTableaux()
_STANDARD_TABLEAU = _STANDARD_TABLEAUX.element_class


def to_integers(values: Iterable[int]) -> list[Integer]:
    """Return ``values`` as Sage integers, which divide exactly."""
    return list(map(Integer, values))


@lru_cache(maxsize=4096)  # partitions are immutable, and slow to hash the first time
def to_partition(shape: Shape) -> Partition:
    """Return ``shape`` as a :class:`~sage.combinat.partition.Partition`."""
    return _PARTITION(_PARTITIONS, to_integers(shape))


def to_shape(shape: Shape, group: Group) -> Any:
    """Return a shape of ``group`` as users see it: a partition, or for `SO(2k)` a tuple of `k` integers."""
    if group.steps.has_signs:
        return SignedShape(to_integers(shape + (0,) * (group.n // 2 - len(shape))))
    return to_partition(shape)


def to_standard_tableau(rows: Rows) -> StandardTableau:
    """Return ``rows`` as a :class:`~sage.combinat.tableau.StandardTableau`."""
    return _STANDARD_TABLEAU(_STANDARD_TABLEAUX, rows, False)


def to_semistandard_tableau(rows: Rows) -> SemistandardTableau:
    """Return ``rows`` as a :class:`~sage.combinat.tableau.SemistandardTableau`."""
    tableaux = SemistandardTableaux()
    return tableaux.element_class(tableaux, rows, check=False)
