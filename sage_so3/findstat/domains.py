r"""
The collections of FindStat on which the entries live

Sage's ``FindStatCollection`` goes to the network, so what is needed is stated
here. The largest levels follow from the object counts in its documentation.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from sage.combinat.composition import Composition, Compositions
from sage.combinat.dyck_word import DyckWords
from sage.combinat.partition import Partitions
from sage.combinat.set_partition import SetPartition, SetPartitions
from sage.combinat.tableau import StandardTableaux

from ..base.sage_objects import to_partition, to_standard_tableau
from ..reading.groups import read_group
from ..reading.numbers import read_integer, read_integers
from ..reading.shapes import read_partition
from ..reading.tableaux import read_standard_rows
from ..reading.walks import read_blocks
from ..walks.walk_set import walks_of


class Collection(NamedTuple):
    """A collection of FindStat; ``read`` checks an object, and returns it as Sage's."""

    identifier: str
    name: str
    on_level: Callable[[int], Iterable[Any]]
    largest_level: int
    read: Callable[[Any], Any]

    def objects(self) -> list[Any]:
        """Return all objects in FindStat's range, in its order."""
        return [x for level in range(1, self.largest_level + 1) for x in self.on_level(level)]


def _read_partition(data: Any) -> Any:
    shape = read_partition(data, "the partition")
    read_integer(max(shape, default=0), "the first row", limit="MAX_BRANCHING_WIDTH")
    return to_partition(shape)


def _read_dyck_path(data: Any) -> Any:
    paths: Any = walks_of(read_group(), shape=[])
    return paths.from_dyck_word(data).to_dyck_word()


def _read_composition(data: Any) -> Composition:
    parts = read_integers(data, "the composition")
    for position, part in enumerate(parts, 1):
        read_integer(part, f"the part at position {position} of the composition", least=1)
    read_integer(sum(parts), "the size of the composition", limit="MAX_COUNTED_LENGTH")
    return Composition(list(parts))


PARTITIONS = Collection("Cc0002", "integer partitions", Partitions, 17, _read_partition)
DYCK_PATHS = Collection("Cc0005", "Dyck paths", DyckWords, 8, _read_dyck_path)
COMPOSITIONS = Collection("Cc0006", "integer compositions", Compositions, 10, _read_composition)
STANDARD_TABLEAUX = Collection(
    "Cc0007",
    "standard tableaux",
    StandardTableaux,
    8,
    lambda x: to_standard_tableau(read_standard_rows(x, name="the tableau")),
)
SET_PARTITIONS = Collection("Cc0009", "set partitions", SetPartitions, 7, lambda x: SetPartition(read_blocks(x)))
