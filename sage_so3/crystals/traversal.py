r"""
Going through a whole crystal, and refusing to where it is too large
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import Any


def descendants(tops: Iterable[Any], index_set: Iterable[Any]) -> Iterator[Any]:
    r"""
    Iterate over the components of the highest weight elements ``tops``, in Sage's order.

    An element is reached by its first index `i` at which `e_i` applies. Sage
    tries all indices. Here only those within two places are tried, since an
    arrow changes no others in type `C` or `D`. No `f_i` raises an
    `\varepsilon_j` with `j \ne i`, so one that is 0 is not asked for again.
    """
    indices = list(map(int, index_set))
    arrows = [*enumerate(indices)][::-1]  # last to first, so that the stack gives the first
    stack = [(top, len(indices)) for top in tops][::-1]
    while stack:
        element, reached_by = stack.pop()
        yield element
        for place, i in arrows[-reached_by - 3 :]:
            if (child := element.f(i)) is not None:
                for j in indices[reached_by:place]:
                    if child.epsilon(j):
                        break
                else:
                    stack.append((child, place))


def _guarded(name: str, limit: str, *unless: str) -> Callable[..., Any]:
    """Return Sage's method ``name``, refused above ``limit`` elements ``unless`` an argument bounds the work."""

    def method(self: Any, *arguments: Any, **keywords: Any) -> Any:
        if not any(keywords.get(x) for x in unless) and not (unless and arguments):
            self._check_size(name, limit)
        return getattr(super(SizeGuards, self), name)(*arguments, **keywords)

    method.__name__, method.__doc__ = name, f"As in Sage, for a crystal of up to ``limits.{limit}`` elements."
    return method


class SizeGuards:
    """The inherited methods that pass through every element, with a limit."""

    list = _guarded("list", "MAX_CRYSTAL_PASSED")
    last = _guarded("last", "MAX_CRYSTAL_PASSED")
    digraph = _guarded("digraph", "MAX_CRYSTAL_GRAPH", "subset")
    dot_tex = _guarded("dot_tex", "MAX_DOT_VERTICES")
    _dual_equivalence_graph = _guarded("dual_equivalence_graph", "MAX_CRYSTAL_GRAPH", "X")
    q_dimension = _guarded("q_dimension", "MAX_CRYSTAL_GRAPH", "prec", "use_product")

    def dual_equivalence_graph(self: Any, *arguments: Any, **keywords: Any) -> Any:
        r"""
        Return Sage's dual equivalence graph of the elements of weight 0, which is meant for indices of type `A`.

        EXAMPLES::

            sage: from sage_so3 import TwoColumnCrystal
            sage: TwoColumnCrystal(3).dual_equivalence_graph(index_set=(1, 2)).size() > 0
            True
        """
        try:
            return self._dual_equivalence_graph(*arguments, **keywords)
        except AttributeError as error:  # Sage follows an arrow that is not there
            raise ValueError(
                "a dual equivalence graph needs indices that form a path of type A; pass an index_set "
                f"without the index that adds entries, not all of {self.index_set()}"
            ) from error

    def tuple(self: Any) -> Any:
        r"""
        Return all elements as a tuple.

        EXAMPLES::

            sage: from sage_so3 import OneColumnCrystal
            sage: OneColumnCrystal(2).tuple()
            ([], [1, 2], [1], [2])
        """
        self._check_size("tuple", "MAX_CRYSTAL_PASSED")
        return (*self,)
