r"""
A group is a name, a dimension, a Cartan type and a few parts

Each part is a small class that answers one kind of question. A family of groups is
a subclass of :class:`Group` that chooses its parts; what it lacks is ``None``.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, TypeVar

from sage.combinat.root_system.cartan_type import CartanType
from sage.rings.integer import Integer

from .. import limits
from ..algorithms.data import LRData, Rows, Shape, Word
from ..algorithms.insertion.crystal_rule import CrystalRule
from ..algorithms.steps import Observer
from ..algorithms.walks.chords import Chords
from ..algorithms.walks.counting import Counting
from ..algorithms.walks.raising import LetterCrystal
from ..algorithms.walks.step_sets import StepSet
from ..algorithms.words.model import Model
from .branching import Branching
from .tableaux import Tableaux

if TYPE_CHECKING:
    from ..base.lr_set import LRTableaux
    from ..base.walk_set import Walks

_Part = TypeVar("_Part")


class Algorithm(NamedTuple):
    r"""
    One way to compute the bijection: from a walk to the rows of `Q` and `L`, and back.

    Both directions tell their steps to an observer, if they are given one.

    EXAMPLES::

        sage: from sage_so3.groups import group_named
        sage: forward, backward = group_named("SO(3)")._algorithm("paper")
        sage: backward(*forward((1, 0), None), None)
        (1, 0)
    """

    forward: Callable[[Word, Observer | None], tuple[Rows, LRData]]
    backward: Callable[[Rows, LRData, Observer | None], Word]

    def _in_quadratic_time(self, name: str) -> Algorithm:
        """Return this algorithm with the limit on its length."""

        def check(length: int) -> None:
            what = f"the length for the algorithm {name!r}"
            limits.check("MAX_PAPER_LENGTH", length, what, "the default takes linear time")

        def forward(word: Word, observer: Observer | None) -> tuple[Rows, LRData]:
            check(len(word))
            return self.forward(word, observer)

        def backward(rows: Rows, tableau: LRData, observer: Observer | None) -> Word:
            check(sum(tableau.gl_shape))
            return self.backward(rows, tableau, observer)

        return Algorithm(forward, backward)


class Group:
    r"""
    A group with its defining representation `V`, as ``group()`` returns it for every set, element and bijection.

    It prints as its name, and can be passed wherever a group is asked for.

    EXAMPLES::

        sage: from sage_so3 import RiordanPaths, TableauPairs
        sage: G = RiordanPaths(4).group(); G
        SO(3)
        sage: TableauPairs(4, group=G) is TableauPairs(4, group=['B', 1]) is TableauPairs(4, group="so(3)")
        True
    """

    #: What a message calls the family, the name without the dimension, the dimensions, and the Cartan letter.
    _family: ClassVar[str]
    _prefix: ClassVar[str]
    _dimensions: ClassVar[range]
    _cartan_letter: ClassVar[str | None] = None

    #: The letters, the shapes and the descents.
    _steps: StepSet
    #: The numbers, ranks and random elements of walks.
    _counting: Counting
    #: The multiplicities in the representations of GL(n).
    _branching: Branching
    #: The LR tableaux, which these multiplicities count.
    _tableaux: Tableaux
    #: The ways to compute the bijection by name; ``None`` is the fastest, and ``explain`` prefers the next.
    _algorithms: Mapping[str | None, Algorithm]
    #: The crystal operators on words, which give evacuation and promotion.
    _raising: LetterCrystal | None = None
    #: The new middle of three consecutive shapes under the cactus action.
    _local_rule: Callable[[Shape, Shape, Shape], Shape] | None = None
    #: The closed walks as chord diagrams.
    _chords: Chords | None = None
    #: Kwon's crystal, and the passage to the labels of O(n) or Sp(n).
    _crystal_rule: CrystalRule | None = None
    #: The insertions of any word, by name.
    _models: Mapping[str, Model]

    def __init__(self, n: int) -> None:
        self.n, self.name = n, self._name_of(n)
        #: The group of the pairs that ``to_tableau_pair`` gives: SO(n) for O(2k+1), else this one.
        self._pair_group: Group = self

    @classmethod
    def _name_of(cls, n: int) -> str:
        return f"{cls._prefix}({n})"

    @classmethod
    def _dimension_of_rank(cls, rank: int) -> int:
        return 2 * rank + cls._dimensions.start % 2

    def _walk_class(self) -> type[Walks]:
        """Return the class of the sets of walks."""
        raise NotImplementedError

    def _lr_class(self) -> type[LRTableaux]:
        """Return the class of the sets of LR tableaux."""
        raise NotImplementedError

    def _coordinates(self, weight: Any) -> Any:
        """Return the parts of the shape of a weight of Sage."""
        return weight.to_ambient().to_vector()

    def __repr__(self) -> str:
        return self.name

    def __reduce__(self) -> tuple[Any, ...]:
        from . import group_named

        return group_named, (self.name,)

    def _latex_(self) -> str:
        return rf"\textrm{{{self.name}}}"

    def dimension(self) -> Integer:
        r"""
        Return the dimension `n` of the space on which this group acts.

        EXAMPLES::

            sage: from sage_so3 import TableauPairs
            sage: TableauPairs(group="B2").group().dimension()
            5
        """
        return Integer(self.n)

    def _has_cartan_type(self) -> bool:
        return self._cartan_letter is not None and (self._cartan_letter, self.n) != ("D", 2)

    def cartan_type(self) -> Any:
        r"""
        Return the Cartan type; `O(n)` and `SO(2)` have none.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableaux
            sage: VacillatingTableaux(n=7).group().cartan_type()
            ['B', 3]
        """
        if not self._has_cartan_type():
            raise ValueError(f"{self} has no Cartan type, and so no crystal of letters in Sage")
        return CartanType([self._cartan_letter, self._steps.rank])

    def _require(self, part: Callable[[Group], _Part | None], what: str, advice: str = "") -> _Part:
        """Return a part of this group, or refuse ``what`` with the names of the groups that have it."""
        if found := part(self):
            return found
        from . import families_with

        raise ValueError(f"{what} is defined only for {families_with(part, self)}, not for {self}{advice}")

    def _require_paper(self, what: str) -> None:
        self._require(lambda group: group._algorithms.get("paper"), what)

    def _require_rule(self, what: str) -> CrystalRule:
        return self._require(lambda group: group._crystal_rule, what)

    def _require_chords(self) -> Chords:
        return self._require(lambda group: group._chords, "a chord diagram")

    def _algorithm(self, name: Any) -> Algorithm:
        if name is None or (isinstance(name, str) and name in self._algorithms):
            return self._algorithms[name]
        from . import examples

        names = list(dict.fromkeys(known for group in examples() for known in group._algorithms))
        if not (isinstance(name, str) and name in names):
            raise ValueError(
                f"the algorithm must be {', '.join(map(repr, names[:-1]))} or {names[-1]!r}, not {name!r:.60}"
            )
        return self._require(lambda group: group._algorithms.get(name), f"the algorithm {name!r}")

    def _model(self, name: Any) -> Model:
        if not (isinstance(name, str) and name in ("crystal", "berele")):
            raise ValueError(f"the model must be 'crystal' or 'berele', not {name!r:.60}")
        others = "".join(f"; use model={other!r}" for other in self._models)
        return self._require(lambda group: group._models.get(name), f"the model {name!r}", others)

    def _strip_group(self) -> Group | None:
        """Return the group on whose shapes a block of a walk is two strips."""
        return self

    def _to_pair_group(self, word: Word) -> Word:
        """Return a walk of this group as one of its pair group."""
        return word

    def _from_pair_group(self, word: Word) -> Word:
        return word
