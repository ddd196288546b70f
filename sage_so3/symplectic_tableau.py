r"""
Oscillating tableaux for `Sp(2k)`
"""

from __future__ import annotations

from typing import Any

from sage.combinat.combinatorial_map import combinatorial_map
from sage.combinat.perfect_matching import PerfectMatching, PerfectMatchings

from .algorithms.insertion.sundaram import arcs_of_walk, walk_of_arcs
from .base.sage_objects import to_integers
from .base.walk_sequences import ChainWalk
from .base.walk_set import Walks
from .base.with_group import with_group
from .reading.groups import group_known_to, read_group_of_family
from .reading.numbers import brief
from .reading.walks import read_blocks


class SymplecticOscillatingTableau(ChainWalk):
    r"""
    An oscillating tableau for `Sp(n)`, `n = 2k`, as an immutable sequence of partitions.

    Call it as ``SymplecticOscillatingTableau(data, n=None, *, group=None)``.

    It starts with the empty partition, and each step adds or removes one cell.
    No partition has more than `k` rows.

    INPUT:

    - ``data`` -- a sequence of partitions or of signed rows, a text, or a
      highest weight element of a tensor power of ``crystals.Letters``

    - ``n`` or ``group`` -- a positive even integer; needed unless ``data`` knows it

    EXAMPLES::

        sage: from sage_so3 import SymplecticOscillatingTableau
        sage: T = SymplecticOscillatingTableau([1, 2, 1, -2, 2, -1], 4); T
        [[], [1], [1, 1], [2, 1], [2], [2, 1], [1, 1]]
        sage: T.descents(), T.to_standard_tableau()
        ([1, 3, 5], [[1, 3], [2, 5], [4], [6]])
        sage: T.to_tableau_pair('sundaram') == T.to_tableau_pair()
        True

    TESTS::

        sage: TestSuite(T).run()
    """

    @staticmethod
    def __classcall_private__(cls: type, data: Any, n: Any = None, *, group: Any = None) -> Any:
        known = group_known_to(data) if n is None and group is None else None
        return SymplecticOscillatingTableaux._of_group(
            read_group_of_family("Sp", n, group, known)
        )._element_constructor_(data)

    def __reduce__(self) -> tuple[Any, ...]:
        return SymplecticOscillatingTableau, (self._word, self._group.n)

    @combinatorial_map(name="to perfect matching")
    def to_perfect_matching(self) -> PerfectMatching:
        r"""
        Return the perfect matching of a closed walk; no `k + 1` of its arcs cross each other.

        Each step that adds a cell writes its number there. Each that removes
        one undoes a row insertion, and is matched with the number that comes out.

        EXAMPLES:

        Promotion rotates the matching::

            sage: from sage_so3 import SymplecticOscillatingTableau
            sage: T = SymplecticOscillatingTableau([1, 2, 1, -2, -1, -1], 4)
            sage: sorted(map(sorted, T.to_perfect_matching()))
            [[1, 4], [2, 6], [3, 5]]
            sage: sorted(map(sorted, T.promotion().to_perfect_matching()))
            [[1, 5], [2, 4], [3, 6]]
        """
        self._require_empty_shape(self._word, "to_perfect_matching")
        arcs = sorted(arc for arc in arcs_of_walk(self._word, by_rows=True)[1].items() if arc[0] < arc[1])
        matchings = PerfectMatchings(len(self._word))
        return matchings.element_class(matchings, list(map(to_integers, arcs)), check=False)


class SymplecticOscillatingTableaux(Walks):
    r"""
    The set of oscillating tableaux for `Sp(n)`.

    Call it as ``SymplecticOscillatingTableaux(length=None, shape=None, n=None, *, group=None)``.

    INPUT:

    - ``length`` -- a nonnegative integer, or ``None`` for every length

    - ``shape`` -- a partition with at most `n/2` rows, or ``None`` for every shape

    - ``n`` or ``group`` -- a positive even integer, or the group

    EXAMPLES:

    For `Sp(2)` the closed walks are Dyck paths, and for `Sp(4)` pairs of them that do not cross::

        sage: from sage_so3 import SymplecticOscillatingTableaux
        sage: [[SymplecticOscillatingTableaux(r, [], n=n).cardinality() for r in (2, 4, 6, 8)] for n in (2, 4)]
        [[1, 2, 5, 14], [1, 3, 14, 84]]
        sage: P = SymplecticOscillatingTableaux(4, [1, 1], n=4); P
        Symplectic oscillating tableaux of length 4 and shape [1, 1] for Sp(4)

    TESTS::

        sage: TestSuite(P).run()
    """

    Element = SymplecticOscillatingTableau
    _name, _noun = "Symplectic oscillating tableaux", "symplectic oscillating tableau"

    @staticmethod
    def __classcall_private__(
        cls: type, length: Any = None, shape: Any = None, n: Any = None, *, group: Any = None
    ) -> Any:
        return SymplecticOscillatingTableaux._of_group(read_group_of_family("Sp", n, group), length, shape)

    def __reduce__(self) -> tuple[Any, ...]:
        return with_group(SymplecticOscillatingTableaux, self._group), (self._length, self._shape)

    def from_perfect_matching(self, matching: Any) -> SymplecticOscillatingTableau:
        r"""
        Return the closed walk of a perfect matching of `1, \ldots, r` in which no `k + 1` arcs cross each other.

        EXAMPLES::

            sage: from sage_so3 import SymplecticOscillatingTableaux
            sage: SymplecticOscillatingTableaux(n=4).from_perfect_matching(PerfectMatching([(1, 3), (2, 4)]))
            [[], [1], [1, 1], [1], []]
            sage: SymplecticOscillatingTableaux(n=2).from_perfect_matching([(1, 3), (2, 4)])
            Traceback (most recent call last):
            ...
            ValueError: 2 arcs cross each other between 2 and 3, but Sp(2) allows at most 1
        """
        partner = {}
        for block in read_blocks(matching):
            if len(block) != 2:
                raise ValueError(f"the block {brief(list(block))} is no arc of two elements")
            partner[block[0]], partner[block[1]] = block[1], block[0]
        return self._element_constructor_(walk_of_arcs([], partner, by_rows=True, most_rows=self._group.n // 2))
