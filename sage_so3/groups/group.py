r"""
The questions that the rest of the package asks a group
"""

from __future__ import annotations

from random import Random
from typing import Any, ClassVar

from sage.combinat.root_system.cartan_type import CartanType
from sage.rings.integer import Integer

from ..algorithms.branching.multiplicities import Branching
from ..algorithms.data import Columns, LRData, Rows, Shape, Word
from ..algorithms.insertion.column_runs import HighestWeightTableau
from ..algorithms.insertion.crystal_rule import CrystalRule
from ..algorithms.steps import Observer
from ..algorithms.walks.raising import raised
from ..algorithms.walks.ranking import Counter, Ranking
from ..algorithms.walks.rules import WalkRule
from ..algorithms.walks.steps import backwards, final_shape
from ..algorithms.walks.table import counts_by_shape, table_counter
from ..limits import (
    MAX_PAPER_LENGTH,
)
from .tableau_questions import TableauQuestions, in_order

# What only some groups have, and how its refusal reads: for a group that `n` can stand for, and for any other.
_FEATURES = {
    "paper": ("{what} is defined only for n = 3, not for {group}", "{what} is defined only for SO(3), not for {group}"),
    "raising": ("{what} is defined only for odd n >= 3, not for {group}", "{what} is not defined for {group}"),
    "sundaram": ("{what} is defined only for Sp(n), not for {group}",) * 2,
    "vacillating": (
        "vacillating tableaux need an odd n >= 3, not {group}; use oscillating tableaux",
        "{group} has no vacillating tableaux; use to_highest_weight_word",
    ),
}
# The algorithms that take quadratic time, with the feature that each needs.
_SLOW_ALGORITHMS = {"paper": "paper", "arcs": "paper", "sundaram": "sundaram"}


class Group(TableauQuestions):
    r"""
    A classical group, as ``group()`` returns it for every set, element and bijection.

    It prints as its name, and can be passed wherever a group is asked for.
    Apart from :meth:`dimension` and :meth:`cartan_type`, its methods work on
    plain data and serve the package.

    EXAMPLES::

        sage: from sage_so3 import RiordanPaths, TableauPairs
        sage: G = RiordanPaths(4).group(); G
        SO(3)
        sage: TableauPairs(4, group=G) is TableauPairs(4, group=['B', 1]) is TableauPairs(4, group="so(3)")
        True
    """

    # A family sets these, and overrides the private methods in which it differs.
    #: The name without the dimension.
    prefix: ClassVar[str]
    #: The letter of its Cartan type, if it has one.
    cartan_letter: ClassVar[str | None] = None
    #: The kind of its walks, and of its LR tableaux; each selects a class.
    walk_kind: ClassVar[str]
    tableau_kind: ClassVar[str]
    #: Groups of one dimension and one ``tableau_family`` have the same LR tableaux, under different labels.
    tableau_family: ClassVar[str]
    #: The columns that the index 0 sees at once.
    columns_per_factor: ClassVar[int] = 1
    #: Whether shapes are weights with a sign rather than partitions.
    has_signed_shapes: ClassVar[bool] = False
    _rule_class: ClassVar[type[WalkRule]]
    _tableau_class: ClassVar[type[HighestWeightTableau]]
    _is_symplectic: ClassVar[bool] = False
    _features: ClassVar[frozenset[str]] = frozenset()
    _is_called_by_n: ClassVar[bool] = False

    def __init__(self, n: int) -> None:
        self.n = n
        self.name = f"{self.prefix}({n})"
        #: How an error message refers to this group.
        self.spoken = f"n = {n}" if self._is_called_by_n else self.name
        #: Whether an integer may stand for a shape of one row.
        self.takes_integer_shapes = n == 3
        self.rule = self._rule_class(n)
        self.ranking = Ranking(self.rule, self._counter)
        self.crystal_rule = CrystalRule(self._tableau_class, n)
        #: The group whose labels the crystal rule walks on.
        self.oscillating: Group = self
        #: The group of the pairs that ``to_tableau_pair`` gives: `SO(n)` for `O(2k+1)`, else this one.
        self.pair_group: Group = self
        self._branching = Branching(n, self._is_symplectic)

    def __repr__(self) -> str:
        return self.name

    def _latex_(self) -> str:
        return rf"\mathrm{{{self.prefix}}}({self.n})"

    def dimension(self) -> Integer:
        r"""
        Return the dimension `n` of the space on which this group acts.

        EXAMPLES::

            sage: from sage_so3 import TableauPairs
            sage: TableauPairs(group="B2").group().dimension()
            5
        """
        return Integer(self.n)

    def cartan_type(self) -> Any:
        r"""
        Return the Cartan type; `O(n)` and `SO(2)` have none.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableaux
            sage: VacillatingTableaux(n=7).group().cartan_type()
            ['B', 3]
        """
        if self.cartan_letter is None or (self.cartan_letter, self.n) == ("D", 2):
            raise ValueError(f"{self} has no Cartan type, and so no crystal of letters in Sage")
        return CartanType([self.cartan_letter, self.n // 2])

    def require(self, feature: str, what: str) -> None:
        r"""
        Refuse ``what`` unless this group has ``feature``.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("SO(5)").require("paper", "area")
            Traceback (most recent call last):
            ...
            ValueError: area is defined only for n = 3, not for n = 5
        """
        if not self.has(feature):
            by_n, by_name = _FEATURES[feature]
            if self._is_called_by_n and not self.pair_group.has(feature):
                raise ValueError(by_n.format(what=what, group=self.spoken))
            raise ValueError(by_name.format(what=what, group=self))

    def has(self, feature: str) -> bool:
        r"""
        Return whether this group has ``feature``.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: [group_named(name).has("raising") for name in ("SO(3)", "O(3)", "O(4)")]
            [True, True, False]
        """
        return feature in self._features

    # Shapes

    def shape_fault(self, shape: Shape) -> str | None:
        r"""
        Return why ``shape`` labels no representation of this group, if it does not.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: [group_named(name).shape_fault((2, 1)) for name in ("O(3)", "SO(3)")]
            [None, 'has 2 rows, but n = 3 allows at most 1']
        """
        return None if self.rule.allows(shape) else self._too_many_rows(len(shape))

    def _too_many_rows(self, rows: int) -> str:
        return f"has {rows} rows, but {self.spoken} allows at most {self.n // 2}"

    # Walks

    def _counter(self, length: int, target: Shape | None) -> Counter:
        return table_counter(self.rule, length, target)

    def _walks_by_shape(self, length: int) -> dict[Shape, int]:
        return counts_by_shape(self.rule, length)

    def walks_by_shape(self, length: int) -> dict[Shape, int]:
        r"""
        Return the number of walks of ``length`` steps for each shape that has any, smallest shape first.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("Sp(4)").walks_by_shape(3r)
            {(1,): 3, (2, 1): 2, (3,): 1}
        """
        return in_order(self._walks_by_shape(length))

    def _random_word(self, length: int, target: Shape | None, generator: Random) -> Word:
        """Return a uniform walk without counting, if the group has the feature ``sampling``."""
        raise NotImplementedError

    def to_oscillating(self, word: Word) -> Word:
        r"""
        Return the steps that a walk takes on the labels of the group ``oscillating``.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("SO(3)").to_oscillating((1, 0, -1))
            (1, 2, 3)
        """
        return self._to_oscillating(word)

    def _to_oscillating(self, word: Word) -> Word:
        return word

    def from_oscillating(self, steps: Word, shape: Shape = ()) -> Word:
        r"""
        Undo :meth:`to_oscillating`; ``shape`` tells the sign, where shapes have one.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("SO(3)").from_oscillating((1, 2, 3))
            (1, 0, -1)
        """
        return self._from_oscillating(steps, shape)

    def _from_oscillating(self, steps: Word, shape: Shape) -> Word:
        return steps

    def translated(self, word: Word, other: Group) -> Word:
        r"""
        Return a walk of this group as one of ``other``, which has the same LR tableaux.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("O(5)").translated((1, 2, 3), group_named("SO(5)"))
            (1, 2, 0)
        """
        return word if other is self else other.from_oscillating(self.to_oscillating(word))

    def _raised(self, letters: Word) -> Word:
        """Return the walk in the crystal component of ``letters``."""
        return raised(letters, self.n // 2, str(self.cartan_letter))

    def evacuation(self, word: Word) -> Word:
        r"""
        Return the reversed and negated word, raised to highest weight.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("SO(3)").evacuation((1, 1, 0, -1))
            (1, 0, -1, 1)
        """
        return self._raised(backwards(word)) if final_shape(word) else backwards(word)

    def promotion(self, word: Word) -> Word:
        r"""
        Return a closed walk without its first letter, raised to highest weight and closed again.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("SO(3)").promotion((1, -1, 1, -1))
            (1, 1, -1, -1)
        """
        rest = self._raised(word[1:])
        return (*rest, -final_shape(rest)[0]) if word else word

    # The bijection

    def _check_algorithm(self, algorithm: str | None, length: int) -> None:
        if algorithm in _SLOW_ALGORITHMS:
            self.require(_SLOW_ALGORITHMS[algorithm], f"the algorithm {algorithm!r}")
            if length > MAX_PAPER_LENGTH:
                raise ValueError(
                    f"the length {length} is above the limit of {MAX_PAPER_LENGTH} "
                    f"for the algorithm {algorithm!r}; the default takes linear time"
                )

    def pair_of_word(
        self, word: Word, algorithm: str | None = None, observer: Observer | None = None
    ) -> tuple[Rows, LRData]:
        r"""
        Return the rows of `Q` and the LR tableau of a walk.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: rows, L = group_named("O(2)").pair_of_word((1, 2))
            sage: rows, L.columns
            (((1,), (2,)), ((1,), (1,)))
        """
        self._check_algorithm(algorithm, len(word))
        if algorithm in _SLOW_ALGORITHMS:
            rows, columns = self._slow_pair(word, algorithm, observer)
        else:
            rows, columns = self.crystal_rule.pair_of_walk(self.to_oscillating(word), observer)
        return rows, LRData(columns, tuple(map(len, rows)), final_shape(word))

    def word_of_pair(
        self, rows: Rows, tableau: LRData, algorithm: str | None = None, observer: Observer | None = None
    ) -> Word:
        r"""
        Return the walk of a pair.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: G = group_named("SO(3)")
            sage: {G.word_of_pair(*G.pair_of_word((1, 0)), name) for name in (None, 'paper', 'crystal')}
            {(1, 0)}
        """
        self._check_algorithm(algorithm, sum(tableau.gl_shape))
        if algorithm in _SLOW_ALGORITHMS:
            return self._slow_word(rows, tableau, algorithm, observer)
        return self.from_oscillating(self.crystal_rule.walk_of_pair(rows, tableau.columns, observer), tableau.shape)

    def _slow_pair(self, word: Word, algorithm: str, observer: Observer | None) -> tuple[Rows, Columns]:
        raise NotImplementedError

    def _slow_word(self, rows: Rows, tableau: LRData, algorithm: str, observer: Observer | None) -> Word:
        raise NotImplementedError

    def closed_tableau(self, gl_shape: Shape) -> LRData:
        r"""
        Return the one LR tableau for ``gl_shape`` of a representation of dimension 1, or say why there is none.

        EXAMPLES::

            sage: from sage_so3.groups import group_named
            sage: group_named("O(2)").closed_tableau((3, 1))[:3]
            (((1,), (1, 2, 3)), (3, 1), (1, 1))
        """
        lengths = gl_shape + (0,) * (self.n - len(gl_shape))
        shape = self._shapes(self._closed_label(lengths))[0]
        return LRData(tuple(tuple(range(1, length + 1)) for length in reversed(lengths)), gl_shape, shape)

    def _closed_label(self, lengths: Shape) -> Shape:
        """Return the label of dimension 1 that occurs for these n row lengths, or raise a ValueError."""
        raise NotImplementedError
