r"""
RSK for the orthogonal and symplectic groups and `G_2`: inserting any word, and any matrix

RSK takes a word over `1, \ldots, n` to a pair `(P, Q)`, and so decomposes a tensor power under `GL(n)`.
Under a smaller group each `GL(n)`-module splits further, and the pair becomes a triple `(P, Q, L)`.
It is found in two stages. An insertion takes the word to `P` and a walk of the same shape, as
Berele's does for `Sp(n)` [Ber1986]_. The :class:`~sage_so3.SundaramBijection` takes that walk to `(Q, L)`.

EXAMPLES::

    sage: from sage_so3 import insert_word, insertion_rule
    sage: word = [2, -1, 1, -2, -2, 1]
    sage: P, walk = RSK(word, insertion=insertion_rule('Sp(4)'))
    sage: insert_word(word, 'Sp(4)') == (P, *walk.to_tableau_pair())
    True
"""

from __future__ import annotations

from typing import Any

from sage.combinat.rsk import Rule
from sage.combinat.tableau import Tableaux
from sage.combinat.words.word import Word

from .algorithms.words.semistandard import merged
from .base.walk import Walk
from .base.walk_set import walks_of
from .groups import Group
from .reading.groups import group_known_to, read_group
from .reading.matrices import read_filling, read_matrix
from .reading.numbers import brief
from .reading.walks import read_word
from .tableau_pair import TableauPair
from .tableau_triple import TableauTriple, TableauTriples, matrix_model


def _letters(word: Any, group: Group, model: str) -> tuple[int, ...]:
    if isinstance(word, Walk) and word._group is not group:
        raise ValueError(f"the walk is for {word._group}, but {group} is expected; pass its letters()")
    return read_word(word.letters() if isinstance(word, Walk) else word, group, group._model(model).letters)


def insert_word(word: Any, group: Any = None, model: str = "crystal") -> TableauTriple:
    r"""
    Return the triple `(P, Q, L)` of any word, in linear time.

    This is a bijection. The standard tableau `Q` has the descents of the word. Letters are written as
    in ``crystals.Letters``: `1, \ldots, k` and their negatives, and 0 for `SO(2k+1)` and `G_2`.

    INPUT:

    - ``word`` -- a sequence of letters, a text, or an element of a tensor
      power of ``crystals.Letters``, whose factors are the word reversed

    - ``group`` -- a name such as ``'Sp(4)'``, or a Cartan type (default: the one that ``word`` knows, else `SO(3)`)

    - ``model`` -- the kind of `P`:

      - ``'crystal'`` (default) -- a Kashiwara-Nakashima tableau [KN1994]_, on which alone the crystal
        operators act; for `Sp(n)`, `SO(n)` with `n \ge 3`, and `G_2`
      - ``'berele'`` -- row insertion with cancelling: Berele's with King's tableaux for `Sp(n)`
        [Ber1986]_ [Kin1976]_, Sundaram's for `SO(2k+1)` [Sun1990]_, and one on the letters `1, \ldots, n` for `O(n)`

    OUTPUT: a :class:`~sage_so3.TableauTriple`

    EXAMPLES::

        sage: from sage_so3 import insert_word
        sage: P, Q, L = T = insert_word([2, -1, 1, -2, -2, 1], 'Sp(4)'); T
        ([[1, 1, 2, -1], [-2, -2]], [[1, 3, 5, 6], [2, 4]], [[1, 2, 3, 4], [], [1, 2], []])
        sage: T.to_word()
        [2, -1, 1, -2, -2, 1]
        sage: insert_word([2, -1, 1, -2, -2, 1], 'Sp(4)', 'berele')[0]
        [[1, -2, -2], [2]]

    A walk has the highest `P`, and its own pair::

        sage: insert_word([1, 1, 0])
        ([[1, 1]], [[1, 2], [3]], [[1, 2], [], [1]])

    .. SEEALSO:: :func:`insert_matrix`, :func:`insertion_rule`, :func:`~sage_so3.explain`
    """
    group = read_group(group=group, known=group_known_to(word) if group is None else None)
    return TableauTriples._of_group(group, None, model)._from_word(_letters(word, group, model))


def insert_matrix(matrix: Any, group: Any = None, model: str = "crystal") -> TableauTriple:
    r"""
    Return the triple `(P, Q, L)` of a matrix of natural numbers, in time linear in their sum.

    This is a bijection, which decomposes a tensor product of symmetric powers. Row `j` says how
    often each letter occurs in a monomial. `Q` is semistandard, and holds `j` as often as that row sums to.

    INPUT:

    - ``matrix`` -- a Sage matrix, a NumPy array or a list of rows, with one column for each letter

    - ``group`` -- `Sp(n)`, or `SO(n)` with `n \ge 3` (default: `SO(3)`)

    - ``model`` -- ``'crystal'`` (default), with the columns in the order `1, \ldots, k, (0), -k, \ldots, -1`;
      or for `Sp(n)` ``'berele'``, with the order `1, -1, 2, -2, \ldots`

    EXAMPLES::

        sage: from sage_so3 import insert_matrix
        sage: M = matrix([[0, 1, 0, 1], [2, 0, 1, 0], [0, 1, 0, 0]])
        sage: T = insert_matrix(M, 'Sp(4)'); T
        ([[1, 1, 2, -1], [2, -2]], [[1, 1, 2, 2], [2, 3]], [[1, 2, 3, 4], [], [1, 2], []])
        sage: T.to_matrix() == M
        True

    With King's tableaux, `Q` is that of RSK::

        sage: insert_matrix(M, 'Sp(4)', 'berele')[1] == RSK(M)[1]
        True

    .. SEEALSO:: :func:`insert_word`, :class:`~sage_so3.GeneralizedOscillatingTableaux`
    """
    group = read_group(group=group)
    inserting, entries = matrix_model(group, model), read_matrix(matrix, group)
    rows, walk = inserting._insert_matrix(entries)
    triples = TableauTriples._of_group(group, None, model)
    pair = triples._pairs._from_word(walk)
    return triples._with_q(rows, merged(pair._rows, list(map(sum, entries))), pair)


def insertion_rule(group: Any, model: str = "crystal") -> InsertionRule:
    r"""
    Return the first stage of :func:`insert_word` as a rule for Sage's ``RSK`` and ``RSK_inverse``.

    ``RSK`` then gives `P` and a walk of the same shape, which plays the part of the recording tableau.
    `SO(2k)` has no rule, since ``RSK_inverse`` would compare the shape of `P` with one that has a sign.

    INPUT:

    - ``group``, ``model`` -- as for :func:`insert_word`

    EXAMPLES::

        sage: from sage_so3 import insertion_rule
        sage: rule = insertion_rule('Sp(4)', 'berele')
        sage: P, walk = RSK([2, -1, 1, -2, -2, 1], insertion=rule); P, walk
        ([[1, -2, -2], [2]], [[], [1], [1, 1], [1], [2], [3], [3, 1]])
        sage: RSK_inverse(P, walk, insertion=rule)
        [[1, 2, 3, 4, 5, 6], [2, -1, 1, -2, -2, 1]]
    """
    group = read_group(group=group)
    advice = "; RSK_inverse cannot compare shapes with signs, so use insert_word"
    group._require(lambda other: not other._steps.has_signs, "a rule for RSK", advice)
    group._model(model)
    return InsertionRule(group, model)


class InsertionRule(Rule):
    r"""
    The rule that :func:`insertion_rule` returns.

    EXAMPLES::

        sage: from sage_so3 import insertion_rule
        sage: insertion_rule('B2', 'berele')
        Insertion rule 'berele' for SO(5)
    """

    def __init__(self, group: Group, model: str) -> None:
        self._group, self._model_name = group, model

    def __call__(self) -> InsertionRule:
        return self  # Sage expects a class, and calls it

    def __reduce__(self) -> tuple[Any, ...]:
        return insertion_rule, (self._group.name, self._model_name)

    def __repr__(self) -> str:
        return f"Insertion rule {self._model_name!r} for {self._group}"

    def forward_rule(self, obj1: Any, obj2: Any = None, check_standard: bool = False) -> list[Any]:
        r"""
        Return `P` and the walk of the word ``obj1``. A walk has no blocks, so biwords and matrices are refused.

        EXAMPLES::

            sage: from sage_so3 import insertion_rule
            sage: insertion_rule('SO(3)').forward_rule([0, 0])
            [[[0]], [1, 0]]
        """
        if obj2 is not None or (
            isinstance(obj1, (list, tuple)) and obj1 and hasattr(obj1[0], "__len__") and not isinstance(obj1[0], str)
        ):
            raise ValueError("this rule inserts one word, not a biword or a matrix; use insert_matrix for those")
        rows, walk = self._group._models[self._model_name].insert(_letters(obj1, self._group, self._model_name))
        return [Tableaux().element_class(Tableaux(), rows, check=False), walks_of(self._group)._element(walk)]

    def backward_rule(self, p: Any, q: Any, output: str = "array") -> Any:
        r"""
        Return the word of a tableau and a walk or its pair, as an ``'array'`` of two rows or as a ``'word'``.

        EXAMPLES::

            sage: from sage_so3 import insertion_rule
            sage: insertion_rule('SO(3)').backward_rule([[0]], [1, 0], 'word')
            word: 00
        """
        if output not in ("array", "word"):
            raise ValueError(f"the output must be 'array' or 'word', not {brief(output)}")
        group, model = self._group, self._group._models[self._model_name]
        if isinstance(q, TableauPair):
            q = TableauTriples._of_group(group, None, self._model_name)._pairs(q).to_highest_weight_word()
        rows = read_filling(p, group, model.letters)
        word = list(model.recover(rows, walks_of(group, None, model.shape_of(rows))(q).letters()))
        return Word(word) if output == "word" else [list(range(1, len(word) + 1)), word]
