r"""
Lines and rings whose width grows and shrinks with a plot

Sage's own keep their width in points, and would cover the labels of a drawing that ``plot`` has made small.
"""

from __future__ import annotations

from typing import Any

from matplotlib.patheffects import AbstractPathEffect
from sage.plot.circle import Circle
from sage.plot.line import Line

from .formats import POINTS_PER_UNIT

_THINNEST = 0.3  # in points; a thinner line fades from a bitmap


class _Scaling(AbstractPathEffect):
    """Scale a stroke when it is drawn, since only then is the size of the plot known."""

    def __init__(self, subplot: Any) -> None:
        AbstractPathEffect.__init__(self)
        self._subplot = subplot

    def draw_path(self, renderer: Any, gc: Any, path: Any, affine: Any, face: Any = None) -> None:
        pixels_per_unit = min(abs(self._subplot.bbox.size / self._subplot.viewLim.size))
        factor = pixels_per_unit / renderer.points_to_pixels(POINTS_PER_UNIT)
        style = renderer.new_gc()
        style.copy_properties(gc)
        style.set_linewidth(max(factor * gc.get_linewidth(), _THINNEST))
        if dashes := gc.get_dashes()[1]:
            style.set_dashes(0, [factor * length for length in dashes])
        renderer.draw_path(style, path, affine, face)
        style.restore()


class ScaledLine(Line):
    """A line that has its thickness when a unit of the plot is as long as in LaTeX."""

    def _render_on_subplot(self, subplot: Any) -> None:
        Line._render_on_subplot(self, subplot)
        subplot.lines[-1].set_path_effects([_Scaling(subplot)])


class ScaledRing(Circle):
    """A circle whose edge is drawn as a :class:`ScaledLine` is."""

    def _render_on_subplot(self, subplot: Any) -> None:
        Circle._render_on_subplot(self, subplot)
        subplot.patches[-1].set_path_effects([_Scaling(subplot)])
