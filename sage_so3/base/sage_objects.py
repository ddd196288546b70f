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

_PARTITIONS = Partitions()
_PARTITION = _PARTITIONS.element_class
_STANDARD_TABLEAUX = StandardTableaux()
_STANDARD_TABLEAU = _STANDARD_TABLEAUX.element_class


def to_integers(values: Iterable[int]) -> list[Integer]:
    r"""
    Return ``values`` as Sage integers, which divide exactly.

    EXAMPLES::

        sage: from sage_so3.base.sage_objects import to_integers
        sage: a, b = to_integers(range(2, 4))
        sage: a / b
        2/3
    """
    return list(map(Integer, values))


@lru_cache(maxsize=4096)  # partitions are immutable, and slow to hash the first time
def to_partition(shape: Shape) -> Partition:
    r"""
    Return ``shape`` as a :class:`~sage.combinat.partition.Partition`.

    EXAMPLES::

        sage: from sage_so3.base.sage_objects import to_partition
        sage: to_partition((3, 1)).conjugate()
        [2, 1, 1]
    """
    return _PARTITION(_PARTITIONS, to_integers(shape))


def to_shape(shape: Shape, group: Group) -> Any:
    r"""
    Return a shape of ``group`` as users see it: a partition, or for `SO(2k)` a tuple of `k` integers.

    EXAMPLES::

        sage: from sage_so3.base.sage_objects import to_shape
        sage: from sage_so3.groups import group_named
        sage: to_shape((3,), group_named("O(4)")).conjugate()
        [1, 1, 1]
    """
    if group._steps.has_signs:
        return tuple(to_integers(shape + (0,) * (group.n // 2 - len(shape))))
    return to_partition(shape)


def to_standard_tableau(rows: Rows) -> StandardTableau:
    r"""
    Return ``rows`` as a :class:`~sage.combinat.tableau.StandardTableau`.

    EXAMPLES::

        sage: from sage_so3.base.sage_objects import to_standard_tableau
        sage: to_standard_tableau(((1, 3), (2,))).standard_descents()
        [1]
    """
    return _STANDARD_TABLEAU(_STANDARD_TABLEAUX, rows, False)


def to_semistandard_tableau(rows: Rows) -> SemistandardTableau:
    r"""
    Return ``rows`` as a :class:`~sage.combinat.tableau.SemistandardTableau`.

    EXAMPLES::

        sage: from sage_so3.base.sage_objects import to_semistandard_tableau
        sage: to_semistandard_tableau(((1, 1), (3,))).weight()
        [2, 0, 1]
    """
    tableaux = SemistandardTableaux()
    return tableaux.element_class(tableaux, rows, check=False)
