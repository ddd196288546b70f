r"""
Vacillating tableaux and Riordan paths

These are Sundaram's vacillating tableaux for `SO(2k+1)`, not the objects of
the same name that encode set partitions.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from sage.combinat.combinatorial_map import combinatorial_map
from sage.misc.lazy_attribute import lazy_attribute
from sage.rings.integer import Integer

from .algorithms.data import Shape
from .algorithms.walks.labels import is_special
from .algorithms.walks.noncrossing import blocks_of_path, path_of_blocks
from .base.lattice_path import LatticePath
from .base.ranked_set import describe
from .base.walk import Walks
from .reading.numbers import brief, read_dimension, read_integer, read_integers, read_length
from .reading.shapes import read_orthogonal_shape
from .reading.walks import read_blocks

if TYPE_CHECKING:
    from .oscillating_tableau import OrthogonalOscillatingTableau


class VacillatingTableau(LatticePath):
    r"""
    A vacillating tableau for `SO(n)`, `n = 2k + 1`, as an immutable sequence of letters.

    Call it as ``VacillatingTableau(data, n=3)``.

    It is a walk from the empty partition on partitions with at most `k` rows.
    The letter `i` adds a cell to row `i`, and `-i` removes one. The letter 0
    keeps the partition, and needs all `k` rows to be nonempty. For `n = 3`
    this is a path that stays above the axis and has no flat step on it.

    INPUT:

    - ``data`` -- a sequence of letters, a chain of partitions, or a text such
      as ``"1 1 0 -1"`` or ``"UUHD"``

    - ``n`` -- an odd integer, at least 3 (default: 3)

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
    def __classcall_private__(cls: type, data: Any, n: Any = 3) -> Any:
        return VacillatingTableaux(n=n)._element_constructor_(data)

    def __reduce__(self) -> tuple[Any, ...]:
        return VacillatingTableau, (self._word, self.parent()._n)

    def _repr_(self) -> str:
        return repr(list(self._word))

    def _equals_sequence(self, other: list[Any] | tuple[Any, ...]) -> bool:
        return len(other) == len(self._word) and read_integers(other, "the word") == self._word

    def __len__(self) -> int:
        return len(self._word)

    def __iter__(self) -> Iterator[int]:
        return iter(self._word)

    def __getitem__(self, index: Any) -> Any:
        return list(self._word[index]) if isinstance(index, slice) else self._word[index]

    def count(self, letter: Any) -> Integer:
        r"""
        Return how often ``letter`` occurs.

        EXAMPLES:

        The number of flat steps is that of the inner elements of the blocks::

            sage: from sage_so3 import VacillatingTableau
            sage: V = VacillatingTableau("UHUDHD")
            sage: V.count(0), V.to_noncrossing_partition()
            (2, {{1, 2, 5, 6}, {3, 4}})
        """
        return Integer(self._word.count(read_integer(letter, "the letter")))

    @combinatorial_map(name="to oscillating tableau")
    def to_oscillating_tableau(self) -> OrthogonalOscillatingTableau:
        r"""
        Return the same walk on labels of `O(n)`, where every step adds or removes a cell.

        EXAMPLES:

        The smallest odd Riordan path ends at the determinant::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau("UHD").to_oscillating_tableau()
            [[], [1], [1, 1], [1, 1, 1]]
        """
        return self.parent()._pairs._all_oscillating._from_pair_word(self._word)


class VacillatingTableaux(Walks):
    r"""
    The set of vacillating tableaux for `SO(n)`.

    Call it as ``VacillatingTableaux(length=None, shape=None, n=3)``.

    Those of length `r` and shape `\mu` count the copies of the irreducible
    representation `V(\mu)` in the `r`-th tensor power of `\CC^n`.

    INPUT:

    - ``length`` -- a nonnegative integer, or ``None`` for every length

    - ``shape`` -- a partition with at most `(n - 1)/2` rows, or ``None`` for
      every shape; for `n = 3` also an integer

    - ``n`` -- an odd integer, at least 3 (default: 3)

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
    _kind = "vacillating"

    @staticmethod
    def __classcall_private__(cls: type, length: Any = None, shape: Any = None, n: Any = 3) -> Any:
        n = read_dimension(n)
        if not is_special(n):
            raise ValueError(
                f"vacillating tableaux need an odd n >= 3, not n = {n}; "
                "use OrthogonalOscillatingTableau or OrthogonalOscillatingTableaux"
            )
        shape = None if shape is None else read_orthogonal_shape(shape, n)
        chosen = RiordanPaths if (n, shape) == (3, ()) else VacillatingTableaux
        return Walks.__classcall__(chosen, read_length(length), shape, n)

    def __reduce__(self) -> tuple[Any, ...]:
        return VacillatingTableaux, (self._length, self._shape, self._n)

    def _repr_(self) -> str:
        return describe("Vacillating tableaux", self._n, True, length=self._length, shape=self._shape)

    @lazy_attribute
    def _everything(self) -> Walks:
        return VacillatingTableaux(n=self._n)


class RiordanPaths(VacillatingTableaux):
    r"""
    The set of Riordan paths: Motzkin paths without a flat step on the axis.

    Call it as ``RiordanPaths(length=None)``.

    INPUT:

    - ``length`` -- a nonnegative integer, or ``None`` for every length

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
    def __classcall_private__(cls: type, length: Any = None) -> Any:  # type: ignore[override]
        return VacillatingTableaux(length, [])

    def _repr_(self) -> str:
        return "Riordan paths" + ("" if self._length is None else f" of length {self._length}")

    def from_dyck_word(self, word: Any) -> VacillatingTableau:
        r"""
        Return a Dyck word, with 1 for up and 0 for down, as a Riordan path.

        EXAMPLES::

            sage: from sage_so3 import RiordanPaths
            sage: RiordanPaths().from_dyck_word(DyckWord("(())"))
            [1, 1, -1, -1]
        """
        letters = read_integers(word, "the Dyck word")
        for position, letter in enumerate(letters, 1):
            if letter not in (0, 1):
                raise ValueError(f"the letter {brief(letter)} at position {position} of the Dyck word is not 0 or 1")
        return self._element_constructor_([2 * letter - 1 for letter in letters])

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
