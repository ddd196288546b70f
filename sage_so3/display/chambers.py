r"""
A walk in the Weyl chamber of `G_2`, a wedge of 30 degrees in the triangular lattice

A weight is given by its two row lengths. The short fundamental weight points to the right.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from math import cos, sin, sqrt, tau
from typing import Any

from .curves import LONGEST_DETAILED, Curves
from .graphics import take_line_options
from .scene import GRAY, WHITE, Mark, Point, Scene, label

Weight = tuple[int, int]
_SPACING = 3  # between neighbouring weights
_LISTED_TIMES = 4


def _point(weight: Weight, spacing: float = 1) -> Point:
    return spacing * (weight[0] + weight[1] / 2), spacing * weight[1] * sqrt(3) / 2


def _walls(visits: Sequence[Weight], spacing: float = 1) -> tuple[Point, ...]:
    width, height = (max(rows) + 0.4 for rows in zip(*visits, strict=True))
    return (1.5 * spacing * height, spacing * height * sqrt(3) / 2), (0, 0), (spacing * (width + height / 2), 0)


class ChamberFigure:
    r"""
    The weights that a walk ``visits``, each with the times at which it is there; ``marks`` are the descents.

    EXAMPLES::

        sage: from sage_so3 import HighestWeightWord
        sage: HighestWeightWord([1, 2, -2, -1], 'G2').pp()
                 2
        0,4   1,3
    """

    def __init__(self, visits: Sequence[Weight], marks: Sequence[int]) -> None:
        self._visits, self._marks = visits, set(marks)
        self._times: dict[Weight, list[int]] = defaultdict(list)
        for time, weight in enumerate(visits):
            self._times[weight].append(time)

    def _lattice(self) -> list[list[Weight]]:
        """Return the weights of the chamber up to the extent of the walk, by rows from the bottom."""
        right, top = max(2 * x + y for x, y in self._times), max(y for _, y in self._times)
        return [[(x, y) for x in range(y, (right - y) // 2 + 1)] for y in range(top + 1)]

    def _lines(self, unicode: bool, convention: str) -> list[str]:
        texts = {}
        for weight, times in self._times.items():
            listed = [str(time) + "*" * (time in self._marks) for time in times]
            texts[weight] = ",".join(listed if len(listed) <= _LISTED_TIMES else [*listed[:2], "...", listed[-1]])
        half = max(map(len, texts.values())) // 2 + 2
        return [
            " " * 3 * half * y
            + "".join(texts.get(weight, "\u00b7" if unicode else ".").ljust(2 * half) for weight in row)
            for y, row in enumerate(self._lattice())
        ][::-1]

    def _scene(self, convention: str) -> Scene:
        is_detailed = len(self._visits) <= LONGEST_DETAILED + 1
        crowd = max(map(len, self._times.values()))
        spacing = max(_SPACING, 0.4 * crowd) if is_detailed else 0.6
        places: list[Point] = []
        for time, weight in enumerate(self._visits):  # the visits to one weight stand around it
            (x, y), times = _point(weight, spacing), self._times[weight]
            radius = max(0.42, 0.12 * len(times)) * (is_detailed and len(times) > 1)
            angle = tau * times.index(time) / len(times) + 2
            places.append((x + radius * cos(angle), y + radius * sin(angle)))
        marks = [Mark("line", _walls(self._visits, spacing), 0.4, GRAY)]
        if is_detailed:
            marks += [Mark("dot", (_point(weight, spacing),), 0.06, GRAY) for row in self._lattice() for weight in row]
        marks += [Mark("line", step, 0.8) for step in pairwise(places) if step[0] != step[1]]
        for time, place in enumerate(places):
            if time in self._marks:
                marks.append(Mark("ring", (place,), 0.3 if is_detailed else 0.12))
            elif is_detailed:
                marks.append(Mark("dot", (place,), 0.26, WHITE))
            marks += [label(*place, time, 0.65)] * is_detailed
        return Scene(marks)


class ChamberCurve(Curves):
    r"""
    The plot of a long walk: every edge of the lattice that it uses.

    EXAMPLES::

        sage: from sage_so3 import HighestWeightWord
        sage: HighestWeightWord([1, 2, 3] * 1000, 'G2').plot()
        Graphics object consisting of 2 graphics primitives
    """

    def __init__(self, visits: Sequence[Weight], marks: Sequence[int]) -> None:
        self._visits, self._marks = visits, marks

    def plot(self, color: Any = None, **options: Any) -> Any:
        from sage.plot.line import line2d
        from sage.plot.point import point2d

        style = {"thickness": 0.8, **take_line_options(options, color)}
        graphics = line2d(_walls(self._visits), color="gray") + line2d(list(map(_point, self._visits)), **style)
        if self._marks:
            rings = [_point(self._visits[time]) for time in self._marks]
            graphics += point2d(rings, color="white", markeredgecolor="black", size=10, zorder=5)
        graphics._set_extra_kwds({"aspect_ratio": 1, "axes": False, "figsize": (8, 4), **options})
        return graphics
