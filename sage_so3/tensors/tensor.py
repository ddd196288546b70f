r"""
One invariant tensor: its text, its components and its values
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from math import prod
from operator import methodcaller
from typing import TYPE_CHECKING, Any

import numpy
from sage.matrix.constructor import matrix
from sage.misc.repr import repr_lincomb
from sage.modules.with_basis.indexed_element import IndexedFreeModuleElement
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.typeset.ascii_art import AsciiArt
from sage.typeset.unicode_art import UnicodeArt

from ..algorithms.tensors.diagrams import Diagram
from ..groups import Group
from ..groups.with_group import WithGroup
from ..reading.arrays import read_entries
from ..reading.numbers import read_integer

if TYPE_CHECKING:
    from .space import InvariantTensors

_SYMBOLS = {"delta": r"\delta", "epsilon": r"\varepsilon", "omega": r"\omega", "phi": r"\varphi", "psi": r"\psi"}


class InvariantTensor(WithGroup, IndexedFreeModuleElement):
    r"""
    A tensor that every element of the group leaves as it is: a sum of products of the invariant forms.

    ``T[0, 1, 0, 1]`` is a component, with indices from 0, and ``T(x, y, z, w)`` the value on vectors.
    ``numpy.array(T)`` has all `n^r` components, as integers if the coefficients are, and else as exact fractions.
    Nothing else stores that many numbers.

    EXAMPLES::

        sage: from sage_so3 import InvariantTensors
        sage: [T] = InvariantTensors('SO(3)', 3).basis(); T
        epsilon(i,j,k)
        sage: T[0, 2, 1], T([1, 0, 0], [0, 2, 0], [5, 5, 1/3])
        (-1, 2/3)
        sage: import numpy
        sage: numpy.array(T)[0].tolist()
        [[0, 0, 0], [0, 0, 1], [0, -1, 0]]
        sage: A, B, C = InvariantTensors('O(3)', 4).basis()
        sage: latex(2*A - B/3)
        -\frac{1}{3} \delta_{ij} \delta_{kl} + 2 \delta_{il} \delta_{jk}

    .. SEEALSO:: :class:`~sage_so3.InvariantTensors`

    TESTS::

        sage: TestSuite(T).run()
    """

    parent: Callable[[], InvariantTensors]

    @property
    def _group(self) -> Group:  # type: ignore[override]
        return self.parent().group()

    def __reduce__(self) -> tuple[Any, ...]:
        return methodcaller("sum_of_terms", list(self)), (self.parent(),)

    def _terms(self) -> list[tuple[Diagram, Any]]:
        """Return each product of forms with its coefficient, those with most factors first."""
        terms = ((x, sign * c) for key, c in self for x, sign in self.parent()._orbit(key).items())
        return sorted(terms, key=lambda term: (-len(term[0]), term[0]))

    def _repr_(self) -> str:
        names = self.parent()._names

        def text(diagram: Diagram) -> str:
            return "*".join(f"{form}({','.join([names[i] for i in places])})" for form, places in diagram) or "1"

        return repr_lincomb(self._terms(), repr_monomial=text, strip_one=True)

    def _latex_(self) -> str:
        names = [f"{name[0]}_{{{name[1:]}}}" if name[1:] else name for name in self.parent()._names]

        def text(diagram: Diagram) -> str:
            return (
                " ".join(f"{_SYMBOLS[form]}_{{{''.join(names[i] for i in places)}}}" for form, places in diagram) or "1"
            )

        return repr_lincomb(self._terms(), repr_monomial=text, strip_one=True, is_latex=True)

    def _ascii_art_(self) -> AsciiArt:
        return AsciiArt([repr(self)])

    def _unicode_art_(self) -> UnicodeArt:
        return UnicodeArt([repr(self)])

    def _check_count(self, given: int, what: str) -> None:
        if given != (length := len(self.parent()._names)):
            raise ValueError(f"the number of {what} must be {length}, the rank of this tensor, not {given}")

    def __getitem__(self, indices: Any) -> Any:
        items = indices if isinstance(indices, (tuple, list)) else (indices,)
        if items and isinstance(items[0], tuple):  # Sage's methods ask for the coefficient of a diagram in this way
            return super().__getitem__(indices)
        self._check_count(len(items), "indices")
        forms = self._group.invariants.forms
        read = [read_integer(x, f"the index at position {i}", 0, forms.n - 1) for i, x in enumerate(items, 1)]
        return QQ.sum(coefficient * forms.component(diagram, read) for diagram, coefficient in self._terms())

    def __call__(self, *vectors: Any) -> Any:
        self._check_count(len(vectors), "vectors")
        forms = self._group.invariants.forms
        rows = matrix([read_entries(x, forms.n, 1, f"vector {number}") for number, x in enumerate(vectors, 1)])

        @cache
        def value(name: str, positions: tuple[int, ...]) -> Any:
            if name == "delta":
                return rows[positions[0]].dot_product(rows[positions[1]])
            terms = forms.alternating[name].items()
            return sum(sign * rows.matrix_from_rows_and_columns(positions, columns).det() for columns, sign in terms)

        return sum((c * prod(value(*factor) for factor in diagram) for diagram, c in self._terms()), QQ.zero())

    def __array__(self, dtype: Any = None, copy: Any = None) -> Any:
        space = self.parent()
        coefficients = self.monomial_coefficients()
        # Each component is at most the sum of all coefficients.
        fits = all(c in ZZ for c in coefficients.values()) and sum(abs(c) for _, c in self._terms()) < 2**63
        array = space._array(
            {key: int(c) if fits else c for key, c in coefficients.items()}, numpy.int64 if fits else object
        )
        return array if dtype is None else array.astype(dtype)
