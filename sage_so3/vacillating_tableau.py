r"""
Vacillating tableaux and Riordan paths

These are Sundaram's vacillating tableaux for `SO(2k+1)`, not the objects of
the same name that encode set partitions.
"""

from __future__ import annotations

from itertools import pairwise
from typing import Any

from .algorithms.data import Shape
from .algorithms.walks.noncrossing import blocks_of_path, path_of_blocks
from .base.lattice_path import LatticePath
from .base.walk_set import Walks
from .groups import Group
from .reading.groups import group_known_to, read_group
from .reading.numbers import brief, read_integers
from .reading.shapes import read_shape
from .reading.walks import read_blocks


class VacillatingTableau(LatticePath):
    r"""
    A vacillating tableau for `SO(n)`, `n = 2k + 1`, as an immutable sequence of letters.

    Call it as ``VacillatingTableau(data, n=None, *, group=None)``.

    It is a walk from the empty partition on partitions with at most `k` rows.
    The letter `i` adds a cell to row `i`, and `-i` removes one. The letter 0
    keeps the partition, and needs all `k` rows to be nonempty. For `n = 3`
    this is a path that stays above the axis and has no flat step on it.

    INPUT:

    - ``data`` -- a sequence of letters, a chain of partitions, a text such as
      ``"1 1 0 -1"`` or ``"UUHD"``, or a highest weight element of a tensor
      power of ``crystals.Letters``

    - ``n`` or ``group`` -- an odd integer, at least 3 (default: the one that ``data`` knows, else 3)

    EXAMPLES::

        sage: from sage_so3 import VacillatingTableau
        sage: V = VacillatingTableau("UUHDHUDHU"); V
        [1, 1, 0, -1, 0, 1, -1, 0, 1]
        sage: V.pp()
          _
         / \_/\_/
        /
        sage: VacillatingTableau([[], [1], [1, 1], [1, 1]], n=5)
        [1, 2, 0]
        sage: VacillatingTableau([1, -1, 0])
        Traceback (most recent call last):
        ...
        ValueError: the letter 0 at position 3 is a flat step at height 0

    TESTS::

        sage: TestSuite(V).run()
    """

    @staticmethod
    def __classcall_private__(cls: type, data: Any, n: Any = None, *, group: Any = None) -> Any:
        if n is None and group is None and (known := group_known_to(data)) and known.has("vacillating"):
            n = known.n
        return VacillatingTableaux(n=n, group=group)._element_constructor_(data)

    def __reduce__(self) -> tuple[Any, ...]:
        return VacillatingTableau, (self._word, self._group.n)


class VacillatingTableaux(Walks):
    r"""
    The set of vacillating tableaux for `SO(n)`.

    Call it as ``VacillatingTableaux(length=None, shape=None, n=None, *, group=None)``.

    Those of length `r` and shape `\mu` count the copies of the irreducible
    representation `V(\mu)` in the `r`-th tensor power of `\CC^n`.

    INPUT:

    - ``length`` -- a nonnegative integer, or ``None`` for every length

    - ``shape`` -- a partition with at most `(n - 1)/2` rows, or ``None`` for
      every shape; for `n = 3` also an integer

    - ``n`` or ``group`` -- an odd integer, at least 3 (default: 3)

    EXAMPLES::

        sage: from sage_so3 import VacillatingTableaux
        sage: VacillatingTableaux(3, [1]).list()
        [[1, -1, 1], [1, 0, 0], [1, 1, -1]]
        sage: sum((2*m + 1) * VacillatingTableaux(6, m).cardinality() for m in range(7)) == 3^6
        True
        sage: P = VacillatingTableaux(20, [2, 1], n=5); P
        Vacillating tableaux of length 20 and shape [2, 1] for SO(5)

    TESTS::

        sage: TestSuite(P).run()
    """

    Element = VacillatingTableau
    _name, _noun = "Vacillating tableaux", "vacillating tableau"

    @staticmethod
    def __classcall_private__(
        cls: type, length: Any = None, shape: Any = None, n: Any = None, *, group: Any = None
    ) -> Any:
        group = read_group(n, group)
        if not group.has("vacillating") or group.pair_group is not group:
            raise ValueError(
                f"vacillating tableaux need an odd n >= 3, not {group.spoken}; "
                "use OrthogonalOscillatingTableau or OrthogonalOscillatingTableaux"
            )
        return VacillatingTableaux._of_group(group, length, shape)

    @classmethod
    def _class_for(cls, group: Group, shape: Shape | None) -> type:
        return RiordanPaths if group.has("paper") and shape == () else VacillatingTableaux

    def __reduce__(self) -> tuple[Any, ...]:
        return VacillatingTableaux, (self._length, self._shape, self._group.n)

    def from_dyck_word(self, word: Any) -> VacillatingTableau:
        r"""
        Return a Dyck word, with 1 for up and 0 for down, as a path for `n = 3`.

        EXAMPLES::

            sage: from sage_so3 import RiordanPaths
            sage: RiordanPaths().from_dyck_word(DyckWord("(())"))
            [1, 1, -1, -1]
        """
        self._group.require("paper", "from_dyck_word")
        is_printed = isinstance(word, str) and not word.strip("()")
        letters = read_integers([int(x == "(") for x in word] if is_printed else word, "the Dyck word")
        for position, letter in enumerate(letters, 1):
            if letter not in (0, 1):
                raise ValueError(f"the letter {brief(letter)} at position {position} of the Dyck word is not 0 or 1")
        return self._element_constructor_([2 * letter - 1 for letter in letters])

    def from_heights(self, heights: Any) -> VacillatingTableau:
        r"""
        Return the path for `n = 3` with the given heights, the first of which is 0.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableaux
            sage: VacillatingTableaux().from_heights((0, 1, 2, 2, 1))
            [1, 1, 0, -1]
        """
        self._group.require("paper", "from_heights")
        levels = read_integers(heights, "the heights")
        if levels[:1] != (0,):
            raise ValueError("the heights must start with 0, at position 0")
        for position, (before, level) in enumerate(pairwise(levels), 1):
            if abs(level - before) > 1:
                raise ValueError(f"the step at position {position} changes the height by more than 1")
        return self._element_constructor_([level - before for before, level in pairwise(levels)])


class RiordanPaths(VacillatingTableaux):
    r"""
    The set of Riordan paths: Motzkin paths without a flat step on the axis.

    Call it as ``RiordanPaths(length=None, shape=())``.

    INPUT:

    - ``length`` -- a nonnegative integer, or ``None`` for every length

    - ``shape`` -- the empty shape; every set takes this argument

    EXAMPLES::

        sage: from sage_so3 import RiordanPaths, VacillatingTableaux
        sage: P = RiordanPaths(4); P
        Riordan paths of length 4
        sage: P is VacillatingTableaux(4, [])
        True
        sage: ascii_art(P.list())
        [        __    /\  ]
        [ /\/\, /  \, /  \ ]
    """

    @staticmethod
    def __classcall_private__(cls: type, length: Any = None, shape: Any = ()) -> Any:  # type: ignore[override]
        if shape is not None and (given := read_shape(shape, read_group())):
            raise ValueError(f"a Riordan path has the empty shape, not {list(given)}; use VacillatingTableaux")
        return VacillatingTableaux(length, [])

    def _repr_(self) -> str:
        return "Riordan paths" + ("" if self._length is None else f" of length {self._length}")

    def from_noncrossing_partition(self, partition: Any) -> VacillatingTableau:
        r"""
        Return the Riordan path of a noncrossing set partition without singletons.

        EXAMPLES::

            sage: from sage_so3 import RiordanPaths
            sage: RiordanPaths().from_noncrossing_partition(SetPartition([[1, 2, 5], [3, 4]]))
            [1, 0, 1, -1, -1]
            sage: RiordanPaths().from_noncrossing_partition([[1, 3], [2, 4]])
            Traceback (most recent call last):
            ...
            ValueError: the block [1, 3] crosses another block
        """
        blocks = read_blocks(partition)
        for block in blocks:
            if len(block) == 1:
                raise ValueError(f"the block {list(block)} is a singleton")
        path = self._element_constructor_(path_of_blocks(blocks))
        noncrossing: set[Shape] = set(map(tuple, blocks_of_path(path._word)))
        for block in blocks:
            if block not in noncrossing:
                raise ValueError(f"the block {brief(list(block))} crosses another block")
        return path
