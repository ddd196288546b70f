r"""
Triples of tableaux: what RSK gives for the orthogonal and symplectic groups

Let `V` be the defining representation of a group, of dimension `n`. Then

.. MATH::

    V^{\otimes r} = \bigoplus_{\mu, \lambda} V(\mu) \otimes S(\lambda)^{\oplus c_\lambda^\mu},

where `V(\mu)` is irreducible for the group and `S(\lambda)` for the symmetric group. The words of
length `r` are a basis of the left side. A basis of the right side consists of the triples `(P, Q, L)`:
a tableau `P` for `V(\mu)`, a standard tableau `Q` for `S(\lambda)`, and one of `c_\lambda^\mu` LR tableaux `L`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import count
from typing import Any

from sage.categories.sets_cat import Sets
from sage.combinat.combinatorial_map import combinatorial_map
from sage.combinat.crystals.tensor_product import CrystalOfTableaux
from sage.combinat.partition import Partition
from sage.combinat.tableau import Tableau, Tableaux
from sage.matrix.constructor import matrix
from sage.misc.prandom import choice
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.element import Element
from sage.structure.parent import Parent
from sage.structure.unique_representation import UniqueRepresentation

from .algorithms.data import Rows, Word
from .algorithms.words.matrices import MatrixModel
from .algorithms.words.model import reading
from .algorithms.words.semistandard import content_of, standardized
from .base.data_element import DataElement
from .base.ranked_set import RankedSet, describe, is_member
from .base.sage_objects import to_semistandard_tableau
from .base.with_group import WithGroup
from .display.cells import CellsFigure, rows_block
from .display.picture import check_drawn_size
from .groups import Group
from .lr_tableau import OrthogonalLRTableau
from .reading.groups import group_known_to, read_group
from .reading.lr_tableaux import read_semistandard_rows
from .reading.matrices import read_filling
from .reading.numbers import brief, read_integer, read_items, read_length
from .tableau_pair import TableauPair, TableauPairs


class TableauTriple(DataElement):
    r"""
    The image of a word or a matrix under insertion, from which that can be recovered.

    Call it as ``TableauTriple(P, Q, L, model='crystal', *, group=None)``.

    It unpacks as ``P, Q, L``, and equals that tuple. `P` has the shape `\mu`, `Q` has the
    *GL shape* `\lambda`, and the LR tableau `L` belongs to both.

    INPUT:

    - ``P`` -- a tableau of the model, its rows, or an element of ``crystals.Tableaux``

    - ``Q`` -- a standard tableau for a word, or a semistandard one for a matrix

    - ``L`` -- an LR tableau, or its columns

    - ``model`` -- as for :func:`~sage_so3.insert_word` (default: ``'crystal'``)

    - ``group`` -- required unless ``L`` or ``P`` tells it, or it is `SO(2k+1)` or `O(2k)`

    EXAMPLES:

    Changing `P` alone moves a word within its crystal component::

        sage: from sage_so3 import TableauTriple, insert_word
        sage: P, Q, L = insert_word([0, 1, -1, -1]); P
        [[-1]]
        sage: [TableauTriple(other, Q, L).to_word() for other in crystals.Tableaux('B1', shape=[1])]
        [[1, 1, -1, 0], [0, 1, -1, 0], [0, 1, -1, -1]]
        sage: TableauTriple([[0, 0]], *insert_word([1, 1])[1:])
        Traceback (most recent call last):
        ...
        ValueError: P is no Kashiwara-Nakashima tableau for SO(3): the entry 0 in row 1, column 1
        does not fit those above it and to its right

    .. SEEALSO:: :func:`~sage_so3.insert_word`, :func:`~sage_so3.insert_matrix`, :class:`~sage_so3.TableauPair`

    TESTS::

        sage: TestSuite(TableauTriple(P, Q, L)).run()
    """

    parent: Callable[[], TableauTriples | SemistandardTriples]

    @staticmethod
    def __classcall_private__(cls: type, P: Any, Q: Any, L: Any, model: Any = "crystal", *, group: Any = None) -> Any:
        if group is None and not (group := group_known_to(L) or group_known_to(P)):
            group = OrthogonalLRTableau.__classcall_private__(OrthogonalLRTableau, L).group()
        triples = TableauTriples._of_group(read_group(group=group), None, model)
        return triples._with_q(*triples._read(P, Q, L))

    def __init__(
        self, parent: TableauTriples | SemistandardTriples, rows: Rows, recording: Rows, pair: TableauPair
    ) -> None:
        """``recording`` has the rows of Q, and ``pair`` its standardization with L."""
        Element.__init__(self, parent)
        self._rows, self._recording, self._pair = rows, recording, pair
        self._is_standard = recording == pair._rows
        Q = pair.standard_tableau() if self._is_standard else to_semistandard_tableau(recording)
        self._items = Tableaux().element_class(Tableaux(), rows, check=False), Q, pair.lr_tableau()

    def __reduce__(self) -> tuple[Any, ...]:
        return TableauTriple, (self._rows, self._recording, self._items[2], self.parent()._model_name)

    def _key(self) -> tuple[Any, ...]:
        return "tableau triple", self._rows, self._recording, self._items[2]._key(), self.parent()._model_name

    def __hash__(self) -> int:
        return hash((self._rows, self._recording, self._items[2]))

    def _equals_sequence(self, other: list[Any] | tuple[Any, ...]) -> bool:
        P, Q, L = other
        is_listed = all(isinstance(x, (list, tuple, Tableau)) for x in (P, Q))
        return is_listed and [list(map(tuple, x)) for x in (P, Q)] == list(map(list, self._items[:2])) and self[2] == L

    def _repr_(self) -> str:
        return f"({list(map(list, self._rows))}, {list(map(list, self._recording))}, {self._items[2]!r})"

    def _figure(self, before: TableauTriple | None = None) -> CellsFigure:
        check_drawn_size(sum(map(len, self._recording)))
        Q, L = self._pair._figure(before._pair if before else None)._groups
        return CellsFigure(
            [rows_block(self._rows)], Q if self._is_standard else [rows_block(self._recording)], L, names="PQL"
        )

    def __len__(self) -> int:
        return 3

    def __iter__(self) -> Iterator[Any]:
        return iter(self._items)

    def __getitem__(self, index: Any) -> Any:
        return self._items[index]

    def _word(self) -> Word:
        if not self._is_standard:
            raise ValueError("Q is not standard, so this is the triple of a matrix, not of a word; use to_matrix")
        return self._group._models[self.parent()._model_name].recover(self._rows, self._pair._word(None))

    def to_word(self) -> list[int]:
        r"""
        Return the word of this triple, in linear time; `Q` must be standard.

        EXAMPLES::

            sage: from sage_so3 import insert_word
            sage: insert_word([2, -1, 1, -2, -2, 1], 'Sp(4)').to_word()
            [2, -1, 1, -2, -2, 1]
        """
        return list(self._word())

    def to_matrix(self, rows: Any = None) -> Any:
        r"""
        Return the matrix of this triple, over the integers.

        INPUT:

        - ``rows`` -- the number of its rows, since `Q` does not show zero rows at the end
          (default: the largest entry of `Q`)

        EXAMPLES::

            sage: from sage_so3 import insert_matrix
            sage: insert_matrix([[0, 0, 1], [0, 3, 0], [0, 0, 0]]).to_matrix(3)
            [0 0 1]
            [0 3 0]
            [0 0 0]
        """
        model = matrix_model(self._group, self.parent()._model_name)
        largest = max((row[-1] for row in self._recording), default=0)
        height = largest if rows is None else read_integer(rows, "the number of rows", largest, "MAX_LENGTH")
        entries = model._recover_matrix(self._rows, self._pair._word(None), content_of(self._recording, height))
        return matrix(ZZ, height, self._group.n, entries)

    @combinatorial_map(name="crystal element")
    def crystal_element(self) -> Any:
        r"""
        Return `P` as an element of ``crystals.Tableaux``; the model must be ``'crystal'``.

        EXAMPLES:

        The crystal operators on words act on `P` alone. Sage's tensor factors are the word reversed::

            sage: from sage_so3 import insert_word
            sage: B = crystals.Letters('C2')
            sage: b = crystals.TensorProduct(B, B, B)(B(1), B(-2), B(2))
            sage: before, after = insert_word(b), insert_word(b.f(1))
            sage: before.crystal_element().f(1) == after.crystal_element(), before[1:] == after[1:]
            (True, True)
        """
        if self.parent()._model_name != "crystal":
            raise ValueError("only the P of the model 'crystal' lies in Sage's crystals of tableaux")
        crystal = CrystalOfTableaux(self._group.cartan_type(), shape=list(self._items[2]._data.shape))
        return crystal.element_class(crystal, list=list(map(crystal.letters, reversed(reading(self._rows)))))

    def shape(self) -> Any:
        r"""
        Return the shape `\mu` of `P`; for `SO(2k)` it has the sign that Sage's ``P.shape()`` drops.

        EXAMPLES::

            sage: from sage_so3 import insert_word
            sage: T = insert_word([2, -2, 1, -1, 2, -2], 'SO(4)')
            sage: T[0], T.shape()
            ([[2], [-2]], (1, -1))
        """
        return self._pair.shape()

    def gl_shape(self) -> Partition:
        r"""
        Return the shape `\lambda` of `Q`.

        EXAMPLES:

        For Berele's insertion it is the shape that RSK gives, with the letters numbered in their order::

            sage: from sage_so3 import insert_word
            sage: insert_word([2, -1, 1, -2], 'Sp(4)', 'berele').gl_shape(), RSK([3, 2, 1, 4])[0].shape()
            ([2, 1, 1], [2, 1, 1])
        """
        return self._pair.gl_shape()

    def descents(self) -> list[Integer]:
        r"""
        Return the descents of `Q`, which are those of the word; a semistandard `Q` is standardized first.

        EXAMPLES:

        For `SO(3)` two neighbouring letters do not tell a descent::

            sage: from sage_so3 import insert_word
            sage: insert_word([1, -1]).descents(), insert_word([1, 1, -1]).descents()
            ([], [2])
        """
        return self._pair.descents()


def matrix_model(group: Group, name: str) -> MatrixModel:
    r"""
    Return the model called ``name`` if it takes matrices.

    EXAMPLES::

        sage: from sage_so3 import insert_matrix
        sage: insert_matrix([[1, 0, 0]], model='berele')
        Traceback (most recent call last):
        ...
        ValueError: a matrix in the model 'berele' is defined only for Sp(2k), not for SO(3)
    """

    def part(other: Group) -> MatrixModel | None:
        return model if isinstance(model := other._models.get(name), MatrixModel) else None

    if name not in ("crystal", "berele"):
        group._model(name)  # which refuses it
    return group._require(part, f"a matrix in the model {name!r}")


class TableauTriples(RankedSet):
    r"""
    The `n^r` triples of the words of length `r`, in the lexicographic order of these words.

    Call it as ``TableauTriples(group, length=None, model='crystal')``.

    INPUT:

    - ``group`` -- a name such as ``'SO(5)'``, or a Cartan type

    - ``length`` -- the size of the standard tableau `Q`, or ``None`` for every size

    - ``model`` -- as for :func:`~sage_so3.insert_word` (default: ``'crystal'``)

    EXAMPLES:

    A matrix of size 3 has a trace, an antisymmetric part and a traceless symmetric part::

        sage: from sage_so3 import TableauTriples
        sage: triples = TableauTriples('SO(3)', 2); triples
        Tableau triples of length 2 for SO(3)
        sage: sorted(T.shape() for T in triples)
        [[], [1], [1], [1], [2], [2], [2], [2], [2]]

    .. SEEALSO:: :class:`~sage_so3.TableauTriple`, :class:`~sage_so3.TableauPairs`

    TESTS::

        sage: TestSuite(triples).run()
    """

    Element = TableauTriple

    @staticmethod
    def __classcall_private__(cls: type, group: Any, length: Any = None, model: Any = "crystal") -> Any:
        return TableauTriples._of_group(read_group(group=group), length, model)

    @classmethod
    def _of_group(cls, group: Group, length: Any, model: Any) -> TableauTriples:
        group._model(model)
        return RankedSet.__classcall__(cls, group, read_length(length), model)

    def __init__(self, group: Group, length: int | None, model: str) -> None:
        self._length, self._model_name, self._model = length, model, group._models[model]
        self._pairs = TableauPairs._of_group(group)
        RankedSet.__init__(self, group, is_finite=length is not None)

    def __reduce__(self) -> tuple[Any, ...]:
        return TableauTriples, (self._group.name, self._length, self._model_name)

    def _repr_(self) -> str:
        model = "" if self._model_name == "crystal" else f" in the model {self._model_name!r}"
        return describe("Tableau triples", self._group, length=self._length) + model

    def _conditions(self) -> dict[str, Any]:
        return {"size": self._length, "model": self._model_name}

    def _of_size(self, size: int) -> TableauTriples:
        return self._of_group(self._group, size, self._model_name)

    def _read(self, *items: Any) -> tuple[Rows, Rows, TableauPair]:
        """Return the checked data of a triple, or of its three items; Q may be semistandard."""
        if len(items) == 1:
            if isinstance(items[0], TableauTriple):
                self._check_matches("model", items[0].parent()._model_name, self._model_name)
            items = read_items(items[0], "a triple (P, Q, L)")
        if len(items) != 3:
            raise ValueError(f"a triple (P, Q, L) has three items, not {len(items)}")
        rows = read_filling(items[0], self._group, self._model.letters)
        shape, recording = self._model.shape_of(rows), read_semistandard_rows(items[1], name="Q")
        L = self._pairs._all_lr_tableaux._converted(items[2], shape)
        if shape != L._data.shape:
            raise ValueError(f"P has the shape {brief(list(shape))}, but L has the shape {brief(list(L._data.shape))}")
        return rows, recording, self._pairs._element_constructor_(standardized(recording), L)

    def _with_q(self, rows: Rows, recording: Rows, pair: TableauPair) -> TableauTriple:
        """Return a triple in this set, or in that of the matrices if Q is not standard."""
        parent = self if recording == pair._rows else SemistandardTriples(self._group, self._model_name)
        return parent.element_class(parent, rows, recording, pair)

    def _element_constructor_(self, triple: Any, *rest: Any) -> TableauTriple:
        rows, recording, pair = self._read(triple, *rest)
        if recording != pair._rows:
            raise ValueError("Q is not standard; TableauTriple also takes a semistandard one")
        self._check_matches("length", pair.length(), self._length)
        return self._with_q(rows, recording, pair)

    def _from_word(self, word: Word) -> TableauTriple:
        rows, walk = self._model.insert(word)
        pair = self._pairs._from_word(walk)
        return self.element_class(self, rows, pair._rows, pair)

    def _count(self) -> int:
        return Integer(self._group.n) ** (self._length or 0)

    def _ranks_quickly(self) -> bool:
        return True

    def _shorter(self, length: int) -> Integer:
        """Return the number of elements that are shorter than ``length``."""
        n = Integer(self._group.n)
        return 0 if self._is_finite else length if n == 1 else (n**length - 1) // (n - 1)

    def _rank(self, element: TableauTriple) -> int:
        digit_of = {letter: digit for digit, letter in enumerate(self._model.letters)}
        digits = [digit_of[letter] for letter in reversed(element._word())]
        return self._shorter(len(digits)) + (ZZ(digits, self._group.n) if any(digits) else 0)

    def _iterate_from(self, start: int) -> Iterator[TableauTriple]:
        letters, n = self._model.letters, self._group.n
        for rank in map(Integer, count(start) if self._length is None else range(start, self.cardinality())):
            length = self._length
            if length is None:
                length = read_integer(
                    rank if n == 1 else (rank * (n - 1) + 1).exact_log(n), "the length", limit="MAX_LENGTH"
                )
            digits = (rank - self._shorter(length)).digits(max(n, 2), padto=length)
            yield self._from_word(tuple([letters[digit] for digit in reversed(digits)]))

    def _random_element(self) -> TableauTriple:
        return self._from_word(tuple([choice(self._model.letters) for _ in range(self._length or 0)]))


class SemistandardTriples(WithGroup, UniqueRepresentation, Parent):
    r"""
    The parent of the triples whose `Q` is not standard, as those of most matrices are.

    EXAMPLES::

        sage: from sage_so3 import insert_matrix
        sage: insert_matrix([[0, 2, 0]]).parent()
        Tableau triples with semistandard Q for SO(3)
    """

    Element = TableauTriple

    def __init__(self, group: Group, model: str) -> None:
        self._group, self._model_name = group, model
        Parent.__init__(self, category=Sets().Infinite())

    def _repr_(self) -> str:
        return repr(self._standard()).replace(" for ", " with semistandard Q for ")

    def __reduce__(self) -> tuple[Any, ...]:
        return SemistandardTriples, (self._group, self._model_name)

    def _standard(self) -> TableauTriples:
        return TableauTriples._of_group(self._group, None, self._model_name)

    def _element_constructor_(self, triple: Any, *rest: Any) -> TableauTriple:
        return self.element_class(self, *self._standard()._read(triple, *rest))

    def __contains__(self, x: object) -> bool:
        return is_member(x, self)

    def _an_element_(self) -> TableauTriple:
        return self(self._standard().first())
