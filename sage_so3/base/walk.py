r"""
What vacillating and oscillating tableaux have in common
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import count, pairwise
from typing import TYPE_CHECKING, Any

from sage.combinat.combinatorial_map import combinatorial_map
from sage.combinat.composition import Composition
from sage.combinat.partition import Partition
from sage.combinat.tableau import StandardTableau
from sage.misc.lazy_attribute import lazy_attribute
from sage.rings.integer import Integer
from sage.structure.element import Element

from ..algorithms.data import Shape, Word
from ..algorithms.walks import descents, ranking
from ..algorithms.walks.iteration import iterate_walks
from ..algorithms.walks.labels import is_special, oscillating_word, shape_of_label, vacillating_word
from ..algorithms.walks.raising import raised
from ..algorithms.walks.rules import WalkRule
from ..algorithms.walks.steps import final_shape, returns_to_empty, shapes_along
from ..display.chains import ChainFigure
from ..display.paths import PathFigure
from ..display.picture import Figure, check_drawn_size
from ..limits import MAX_LENGTH
from ..reading.numbers import brief, read_integer
from ..reading.tableaux import check_one_parity, read_standard_rows
from ..reading.walks import read_walk
from .classcall import behind_classcall
from .data_element import DataElement
from .ranked_set import RankedSet
from .sage_objects import to_integers, to_partition

if TYPE_CHECKING:
    from ..tableau_pair import TableauPair, TableauPairs


class Walk(DataElement):
    r"""
    A walk on partitions from the empty one: a vacillating or an oscillating tableau.

    EXAMPLES:

    For odd `n` the two kinds are the same walk under different labels::

        sage: from sage_so3 import VacillatingTableau
        sage: V = VacillatingTableau([1, 1, 0, -1])
        sage: T = V.to_oscillating_tableau()
        sage: V.partitions(), T.partitions()
        ([[], [1], [2], [2], [1]], [[], [1], [2], [2, 1], [1, 1]])
        sage: V.descents() == T.descents()
        True
    """

    # Without a dictionary for each walk, the garbage collector has far less to do on a long list.
    __slots__ = ("_word",)
    _picture_options = ("descents", "chain")

    @behind_classcall
    def __init__(self, parent: Walks, word: Word) -> None:
        Element.__init__(self, parent)
        self._word = word

    def _key(self) -> tuple[Any, ...]:
        return self.parent()._kind, self.parent()._n, len(self._word), self._word

    def __hash__(self) -> int:
        return hash(self._word)

    def _pair_word(self) -> Word:
        """Return the word on which the bijection works: the vacillating one if there is one."""
        parent = self.parent()
        return vacillating_word(self._word, parent._n) if parent._is_relabelled else self._word

    def length(self) -> Integer:
        r"""
        Return the number of steps.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau([[], [1], [1], []]).length()
            3
        """
        return Integer(len(self._word))

    def shape(self) -> Partition:
        r"""
        Return the partition at which the walk ends.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau([1, 2, 1, 0], n=5).shape()
            [2, 1]
        """
        return to_partition(final_shape(self._word))

    def partitions(self) -> list[Partition]:
        r"""
        Return the chain of partitions, from the empty one to the shape.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau([1, 2, 0, -2], n=5).partitions()
            [[], [1], [1, 1], [1, 1], [1]]
        """
        return [to_partition(shape) for shape in shapes_along(self._word)]

    def descents(self) -> list[Integer]:
        r"""
        Return the descents, counted from 1.

        Write `i` for a step that adds a cell to row `i`, and `-i` for one that
        removes it. In the order `1 < 2 < \dots < 0 < \dots < -2 < -1`, a step
        is a descent if the next one is larger, unless the two start a row and
        empty it again.

        EXAMPLES:

        A peak is a descent only if it does not start on the axis::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau("UUDD").descents(), VacillatingTableau("UDUD").descents()
            ([2], [])
        """
        return to_integers(descents.walk_descents(self._word))

    @combinatorial_map(name="descent composition")
    def descent_composition(self) -> Composition:
        r"""
        Return the composition of the length whose partial sums are the descents.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau("UUHDHUDHU").descent_composition()
            [2, 1, 3, 3]
        """
        parts = descents.descent_composition(descents.walk_descents(self._word), len(self._word))
        return Composition(to_integers(parts))

    def major_index(self) -> Integer:
        r"""
        Return the sum of the descents.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: V = VacillatingTableau("UUHDHUDHU")
            sage: V.major_index(), V.to_standard_tableau().standard_major_index()
            (11, 11)
        """
        return Integer(sum(descents.walk_descents(self._word)))

    @combinatorial_map(name="to tableau pair")
    def to_tableau_pair(self, algorithm: str | None = None) -> TableauPair:
        r"""
        Return the standard tableau and the orthogonal LR tableau of this walk.

        INPUT:

        - ``algorithm`` -- all give the same result:

          - ``None`` -- the fastest, in linear time; Algorithm 6 for `n = 3`
          - ``'paper'`` -- Algorithms 4 and 2, for `n = 3`
          - ``'arcs'`` -- Algorithms 5 and 2, for `n = 3`
          - ``'crystal'`` -- the rule for every dimension

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: V = VacillatingTableau([1, 1, 0, -1, 0, 1, -1, 0, 1])
            sage: Q, L = V.to_tableau_pair(); Q
            [[1, 2, 6, 9], [3, 5, 8], [4, 7]]
            sage: L
            [[1, 2, 3, 4], [1, 2], [1, 2, 3]]
            sage: Q.standard_descents() == V.descents() and L.orthogonal_shape() == V.shape()
            True
        """
        return self.parent()._pairs._from_word(self._pair_word(), algorithm)

    @combinatorial_map(name="to standard tableau")
    def to_standard_tableau(self, algorithm: str | None = None) -> StandardTableau:
        r"""
        Return the standard tableau `Q` of :meth:`to_tableau_pair`.

        On Riordan paths this is a bijection onto the standard tableaux whose
        three rows, empty ones included, are all even or all odd.

        EXAMPLES::

            sage: from sage_so3 import RiordanPaths
            sage: [V.to_standard_tableau() for V in RiordanPaths(4)]
            [[[1, 2, 3, 4]], [[1, 3], [2, 4]], [[1, 2], [3, 4]]]
        """
        return self.to_tableau_pair(algorithm).standard_tableau()

    def _require_empty_shape(self, word: Word, what: str) -> None:
        if shape := final_shape(word):
            raise ValueError(f"{what} needs the empty shape, not {brief(list(shape))}")

    def concatenate(self, other: Any) -> Walk:
        r"""
        Return this walk followed by the steps of ``other``.

        An oscillating tableau must have the empty shape to be continued.

        EXAMPLES:

        For the empty shape, the standard tableaux are concatenated too::

            sage: from sage_so3 import VacillatingTableau, concatenate_tableaux
            sage: V, W = VacillatingTableau("UHD"), VacillatingTableau("UUDD")
            sage: V.concatenate(W).to_standard_tableau()
            [[1, 4, 5], [2, 6, 7], [3]]
            sage: concatenate_tableaux(V.to_standard_tableau(), W.to_standard_tableau())
            [[1, 4, 5], [2, 6, 7], [3]]
        """
        everything = self.parent()._everything
        following = everything._element_constructor_(other)._word
        if not everything._rule.vacillating:
            self._require_empty_shape(self._word, "the first factor of a concatenation")
        read_integer(len(self._word) + len(following), "the length", limit=MAX_LENGTH)
        return everything._element(self._word + following)

    def factors(self) -> list[Walk]:
        r"""
        Return the pieces between returns to the empty shape; the last need not return.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau("UHD UD UU").factors()
            [[1, 0, -1], [1, -1], [1, 1]]
        """
        cuts = sorted({0, *returns_to_empty(self._word), len(self._word)})
        return [self.parent()._everything._element(self._word[start:end]) for start, end in pairwise(cuts)]

    @combinatorial_map(order=2, name="reverse")
    def reverse(self) -> Walk:
        r"""
        Return the walk backwards; the shape must be empty.

        EXAMPLES:

        Rubey conjectures that this is evacuation of the standard tableau::

            sage: from sage_so3 import VacillatingTableau
            sage: V = VacillatingTableau("UUHDDUD")
            sage: V.reverse()
            [1, -1, 1, 1, 0, -1, -1]
            sage: V.reverse().to_standard_tableau() == V.to_standard_tableau().evacuation()
            True
        """
        self._require_empty_shape(self._word, "reverse")
        return self.parent()._element(tuple(-letter for letter in reversed(self._word)))

    def _vacillating_word(self, what: str) -> Word:
        if not is_special(self.parent()._n):
            raise ValueError(f"{what} is defined only for odd n >= 3, not for n = {self.parent()._n}")
        return self._pair_word()

    @combinatorial_map(order=2, name="evacuation")
    def evacuation(self) -> Walk:
        r"""
        Return the reversed and negated word, raised to highest weight; `n \ge 3` must be odd.

        This is an involution that keeps the shape, and :meth:`reverse` on the empty shape.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: V = VacillatingTableau([1, 1, 0, -1])
            sage: V.evacuation()
            [1, 0, -1, 1]
            sage: V.evacuation().evacuation() == V
            True
        """
        backwards = (-letter for letter in reversed(self._vacillating_word("evacuation")))
        return self.parent()._from_pair_word(raised(backwards, self.parent()._n // 2))

    @combinatorial_map(name="promotion")
    def promotion(self) -> Walk:
        r"""
        Return the promotion; the shape must be empty, and `n \ge 3` odd.

        The first letter is dropped, the rest raised to highest weight, and -1 appended.

        EXAMPLES:

        Promotion rotates the noncrossing partition::

            sage: from sage_so3 import VacillatingTableau
            sage: V = VacillatingTableau("UUDHD")
            sage: V.to_noncrossing_partition(), V.promotion().to_noncrossing_partition()
            ({{1, 4, 5}, {2, 3}}, {{1, 2}, {3, 4, 5}})
        """
        word = self._vacillating_word("promotion")
        self._require_empty_shape(word, "promotion")
        return self.parent()._from_pair_word((*raised(word[1:], self.parent()._n // 2), -1)) if word else self

    def _figure(self, descents: bool = False, chain: bool | None = None) -> Figure:
        check_drawn_size(len(self._word))
        marks = tuple(map(int, self.descents())) if descents else ()
        if not self.parent()._rule.vacillating if chain is None else chain:
            return ChainFigure(tuple(shapes_along(self._word)), marks)
        return PathFigure(self._word, marks)

    def _test_bijection(self, **options: Any) -> None:
        """Check that the pair has the same descents and leads back here."""
        tester = self._tester(**options)
        pair = self.to_tableau_pair()
        tester.assertEqual(pair.descents(), self.descents())
        tester.assertEqual(pair._word("crystal"), self._pair_word())


class Walks(RankedSet):
    r"""
    A set of walks, ordered by length and then lexicographically by their steps.

    EXAMPLES::

        sage: from sage_so3 import VacillatingTableaux
        sage: VacillatingTableaux()[:6]
        [[], [1], [1, -1], [1, 0], [1, 1], [1, -1, 1]]
    """

    _kind: str  # "vacillating" or "oscillating"

    @behind_classcall
    def __init__(self, length: int | None, shape: Shape | None, n: int) -> None:
        self._length, self._shape = length, shape
        self._rule = WalkRule(n, self._kind == "vacillating")
        self._is_relabelled = is_special(n) and not self._rule.vacillating
        RankedSet.__init__(self, n, is_finite=length is not None)

    @lazy_attribute
    def _pairs(self) -> TableauPairs:
        from ..tableau_pair import TableauPairs  # which imports this module

        return TableauPairs(n=self._n)

    def _element(self, word: Word) -> Any:
        return self.element_class(self, word)

    def _from_pair_word(self, word: Word) -> Any:
        return self.element_class(self, oscillating_word(word, self._n) if self._is_relabelled else word)

    def _element_constructor_(self, data: Any) -> Any:
        if not isinstance(data, DataElement):
            word = read_walk(data, self._rule)
        elif isinstance(data, Walk) and data.parent()._kind == self._kind:
            self._check_dimension(data.parent()._n, "the tableau")
            word = data._word
        else:
            hint = f"; convert it with to_{self._kind}_tableau" if hasattr(data, f"to_{self._kind}_tableau") else ""
            raise TypeError(f"{brief(data)} is no {self._kind} tableau{hint}")
        self._check_matches("length", len(word), self._length)
        if self._shape is not None:
            self._check_matches("shape", final_shape(word), self._shape)
        return self._element(word)

    def _count(self) -> int:
        return ranking.count_walks(self._rule, self._length or 0, self._shape)

    def _rank(self, element: Walk) -> int:
        rank = ranking.rank_walk(self._rule, element._word, self._shape)
        if self._length is None:
            rank += sum(ranking.counts_below(self._rule, len(element._word), self._shape))
        return rank

    def _words_from(self, start: int) -> Iterator[Word]:
        rule, shape, length = self._rule, self._shape, self._length
        if length is None:
            length, start = ranking.locate_rank(rule, shape, start) if start else (sum(shape or ()), 0)
        first = ranking.unrank_walk(rule, length, shape, start) if start else ()
        yield from iterate_walks(rule, length, shape, first)
        if self._length is None:
            for longer in count(length + 1):
                yield from iterate_walks(rule, longer, shape)

    def _iterate_from(self, start: int) -> Iterator[Any]:
        return map(partial(self.element_class, self), self._words_from(start))

    def from_standard_tableau(self, tableau: Any, algorithm: str | None = None) -> Any:
        r"""
        Return the closed walk whose standard tableau is ``tableau``.

        INPUT:

        - ``tableau`` -- a standard tableau whose `n` rows, empty ones included,
          are all even or all odd; odd rows take an oscillating tableau to the
          column of `n` cells rather than to the empty shape

        - ``algorithm`` -- ``None``, ``'paper'`` (Algorithm 3) or ``'crystal'``

        EXAMPLES::

            sage: from sage_so3 import RiordanPaths
            sage: RiordanPaths().from_standard_tableau([[1, 4, 5], [2, 6, 7], [3]])
            [1, 0, -1, 1, 1, -1, -1]
            sage: RiordanPaths().from_standard_tableau([[1], [2]])
            Traceback (most recent call last):
            ...
            ValueError: the 3 rows must be all even or all odd, but row 1 has length 1 and row 3 length 0
        """
        n = self._n
        rows = read_standard_rows(tableau, n, "the tableau")
        lengths = check_one_parity(tuple(map(len, rows)), n)
        # The only LR tableau for the trivial or the determinant representation has no gaps.
        columns = tuple(tuple(range(1, length + 1)) for length in reversed(lengths))
        word = self._pairs._element(rows, columns, shape_of_label((1,) * n * (lengths[0] % 2), n))._word(algorithm)
        return self._element_constructor_(self._from_pair_word(word))
