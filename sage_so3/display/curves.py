r"""
Long walks as curves with axes
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy
import numpy.typing

from .formats import as_html_image
from .graphics import take_line_options

#: A longer walk is plotted as curves.
LONGEST_DETAILED = 50
_COLUMNS = 2000  # more than a plot has pixels across
_COLORS = ("#1f77b4", "#d95f02", "#1b9e77", "#c51b7d", "#7570b3", "#a6761d", "#666666", "#66a61e")

_Numbers = numpy.typing.NDArray[numpy.int64]


def _thinned(times: _Numbers, heights: _Numbers, columns: int) -> list[tuple[int, int]]:
    """Keep the first, lowest, highest and last point in each of so many columns, which looks the same."""
    if len(times) > 4 * columns:
        starts = numpy.unique(numpy.searchsorted(times, numpy.linspace(0, times[-1], columns, endpoint=False)))
        ends = numpy.append(starts[1:], len(times)) - 1
        low, high = numpy.minimum.reduceat(heights, starts), numpy.maximum.reduceat(heights, starts)
        times = numpy.column_stack([times[starts]] * 3 + [times[ends]]).ravel()
        heights = numpy.column_stack([heights[starts], low, high, heights[ends]]).ravel()
    return list(zip(times.tolist(), heights.tolist(), strict=True))


class Curves:
    r"""
    The length of each row of a walk over time; ``marks`` are the steps to mark as descents.

    EXAMPLES::

        sage: from sage_so3.display.curves import Curves
        sage: [list(curve) for curve in Curves((1r, 2r, -2r)).plot()]
        [[(0.0, 0.0), (1.0, 1.0), (3.0, 1.0)], [(0.0, 0.0), (1.0, 0.0), (2.0, 1.0), (3.0, 0.0)]]
    """

    def __init__(self, word: Sequence[int], marks: Sequence[int] = ()) -> None:
        self._letters = numpy.array(word, dtype=numpy.int64)
        self._marks = marks
        self._rows = int(abs(self._letters).max(initial=1))

    def _corners(self) -> Iterator[tuple[_Numbers, _Numbers]]:
        """Iterate over the rows, with the times and heights before and after each of their steps."""
        letters = self._letters
        by_row = numpy.argsort(abs(letters).astype(numpy.int16), kind="stable")
        counts = numpy.bincount(abs(letters), minlength=self._rows + 1)
        for steps in numpy.split(by_row, counts.cumsum())[1:-1]:
            times = numpy.concatenate([[0], numpy.column_stack([steps, steps + 1]).ravel(), [len(letters)]])
            heights = numpy.append(0, numpy.sign(letters[steps]).cumsum()).repeat(2)
            is_new = numpy.append(True, times[1:] > times[:-1])
            yield times[is_new], heights[is_new]

    def plot(self, color: Any = None, **options: Any) -> Any:
        r"""
        Return the curves as Sage graphics; ``options`` are those of ``line`` and ``show``.

        EXAMPLES:

        A million steps need only a few thousand points::

            sage: from sage_so3.display.curves import Curves
            sage: len(Curves((1r, -1r) * 500000).plot()[0])
            8000
        """
        from matplotlib.ticker import MaxNLocator, StrMethodFormatter
        from sage.plot.graphics import Graphics
        from sage.plot.line import line2d
        from sage.plot.point import point2d

        chosen = take_line_options(options, color)
        has_legend = 1 < self._rows <= len(_COLORS) and "legend_label" not in chosen
        graphics = Graphics()
        for row, (times, heights) in enumerate(self._corners(), 1):
            style = {"color": _COLORS[(row - 1) % len(_COLORS)], "thickness": 1.2, **chosen}
            chosen.pop("legend_label", None)  # one entry in the legend is enough
            if has_legend:
                style["legend_label"] = f"row {row}"
            graphics += line2d(_thinned(times, heights, min(_COLUMNS, 20 * _COLUMNS // self._rows)), **style)
            if marks := [step for step in self._marks if (abs(self._letters[step - 1]) or self._rows) == row]:
                rings = zip(marks, numpy.interp(marks, times, heights).tolist(), strict=True)
                graphics += point2d(list(rings), color="white", markeredgecolor="black", size=10, zorder=5)
        if has_legend:  # the default font lacks Sage's default weight, and matplotlib 3.11 warns of that
            graphics.set_legend_options(font_weight="normal")
        labels = ["step", "height" if self._rows == 1 else "length"]
        defaults = {"figsize": (8, 3.5), "axes_labels": labels, "axes_labels_size": 1}
        if not {"ticks", "tick_formatter", "scale"} & set(options):  # Sage would write a million as 1.0
            defaults["ticks"] = [MaxNLocator(6, steps=[1, 2, 5, 10], integer=True) for _ in "xy"]
            defaults["tick_formatter"] = [StrMethodFormatter("{x:,.0f}") for _ in "xy"]
        graphics._set_extra_kwds(defaults | options)
        return graphics

    def _html_(self, description: str) -> str:
        with TemporaryDirectory() as folder:
            path = Path(folder, "curves.svg")
            self.plot().save(str(path))
            return as_html_image(path.read_bytes(), description)
