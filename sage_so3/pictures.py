r"""
One function that draws walks, tableaux, partitions and collections of them

MathJax cannot show the LaTeX of Sage's own tableaux and partitions, so in a notebook
``show(Q)`` fails. :func:`picture` draws them as it draws the objects of this package.
"""

from __future__ import annotations

from collections.abc import Mapping
from copy import copy
from numbers import Number
from typing import Any

from sage.combinat.partition import Partition
from sage.combinat.skew_partition import SkewPartition
from sage.combinat.skew_tableau import SkewTableau
from sage.combinat.tableau import Tableau
from sage.structure.element import RingElement

from .base.ranked_set import RankedSet
from .bijection import SundaramBijection
from .display.cells import CellsFigure, rows_block
from .display.chains import ChainFigure
from .display.illustration import Illustration
from .display.picture import Drawable, Figure, Picture, check_drawn_size
from .display.readers import shortened
from .display.sequences import SequenceFigure
from .groups import Group
from .reading.numbers import brief
from .shape_dictionary import ShapeDictionary

_DEEPEST = 10  # a list may hold itself


def picture(x: Any, **options: Any) -> Illustration:
    r"""
    Return a picture of ``x``: text art in a terminal, an image in a notebook, and LaTeX through ``latex``.

    INPUT:

    - ``x`` -- an object or a finite set of this package, a tableau or a partition
      of Sage, skew or not, or a list, tuple or dictionary of these

    - ``scale`` -- the factor by which all but text art is enlarged (default: 1)

    - ``style`` -- ``'ytableau'`` for LaTeX that writes tableaux with that package

    Any other option, such as ``descents``, goes to the objects that have it in their method ``picture``.

    OUTPUT: a :class:`~sage_so3.display.picture.Picture`, whose ``save`` writes a file

    EXAMPLES::

        sage: from sage_so3 import VacillatingTableau, picture, tensor_power_multiplicities
        sage: V = VacillatingTableau("UHU")
        sage: picture([V, V.to_standard_tableau()], descents=True)
        [  _/ , +---+---+ ]
          /     | 1 | 3 |
          *     +---+---+
                | 2 |
                +---+
        sage: picture(tensor_power_multiplicities(2, 'Sp(4)'))
        { - : 1 , * : 1 , ** : 1 }
                  *
    """
    if isinstance(x, SundaramBijection):
        x = x.table()
    if isinstance(x, (Drawable, Illustration)):
        return x.picture(**options)
    scale, style = options.pop("scale", None), options.pop("style", None)
    unused = set(options)
    figure = _figure(x, options, unused, 0)
    if unused:
        raise TypeError(f"nothing in this picture has the option {min(unused)!r}")
    return Picture(copy(x) if isinstance(x, (list, dict)) else x, figure, options).picture(scale, style)


def _is_written(x: Any) -> bool:
    """Return whether ``x`` reads best as it prints."""
    if type(x) in (list, tuple):
        return all(isinstance(item, (Number, RingElement)) for item in x)
    return x is None or isinstance(x, (str, Number, RingElement, Group))


def _figure(x: Any, options: dict[str, Any], unused: set[str], depth: int) -> Figure:
    def part(y: Any) -> Illustration | str:
        if isinstance(y, Drawable):
            own = {name: value for name, value in options.items() if name in y._picture_options}
            unused.difference_update(own)
            return y.picture(**own)
        if _is_written(y):
            return " ".join(shortened(str(y), 200).splitlines())
        return y if isinstance(y, Illustration) else Picture(y, _figure(y, options, unused, depth + 1))

    if isinstance(x, Partition):
        return ChainFigure([tuple(x)], ())
    if isinstance(x, (Tableau, SkewTableau, SkewPartition)):
        check_drawn_size(x.size())
        cells = x.cells() if isinstance(x, SkewPartition) else None
        block = dict.fromkeys(cells, "") if cells else rows_block(() if cells is not None else list(x))
        return CellsFigure([{cell: text for cell, text in block.items() if text or cells} or rows_block(())])
    if _is_written(x):
        return SequenceFigure([[part(x)]])
    if depth > _DEEPEST or not isinstance(x, (list, tuple, Mapping, RankedSet)):
        raise TypeError(f"cannot draw {brief(x)}: it is no walk, tableau or partition, and no collection of them")
    if isinstance(x, RankedSet) and not x.is_finite():
        raise ValueError(f"cannot draw the infinite set {x}; fix its length")
    check_drawn_size(x.cardinality() if isinstance(x, RankedSet) else len(x), unit="objects")
    items: list[list[Illustration | str]]
    if isinstance(x, Mapping):
        is_of_shapes = isinstance(x, ShapeDictionary)
        items = [
            [Picture(y, ChainFigure([tuple(filter(None, y))], ())) if is_of_shapes else part(y), ":", part(x[y])]
            for y in x
        ]
    else:
        items = [[part(y)] for y in x]
    opening, closing = list("[]" if isinstance(x, list) else "()" if isinstance(x, tuple) else "{}")
    items = [[*item, ","] for item in items[:-1]] + [[*(items[-1] if items else ()), closing]]
    return SequenceFigure([[opening, *items[0]], *items[1:]])
