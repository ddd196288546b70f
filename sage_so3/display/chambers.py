r"""
A walk in the Weyl chamber of `G_2`, a wedge of 30 degrees in the triangular lattice

A weight is given by its two row lengths. The short fundamental weight points to the right.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from math import cos, sin, sqrt, tau

import numpy

from ..algorithms.g2.step_set import CHANGE
from .curves import MOST_POINTS, LongWalkFigure, ticks
from .figure import Figure
from .scene import BLUE, GRAY, RED, WHITE, Mark, Point, Scene, label

Weight = tuple[int, int]
_SPACING = 3  # between neighbouring weights
_LISTED_TIMES = 4
_LONG_WIDTH, _LONG_HEIGHT = 19, 11  # of a long walk, which then fits across a page


def _point(weight: Weight, spacing: float = 1) -> Point:
    """Return the place of a weight in the plane."""
    return spacing * (weight[0] + weight[1] / 2), spacing * weight[1] * sqrt(3) / 2


def _walls(visits: Sequence[Weight], spacing: float = 1) -> tuple[Point, ...]:
    """Return the two walls of the chamber as one line, as far as the walk goes."""
    width, height = (max(rows) + 0.4 for rows in zip(*visits, strict=True))
    return (1.5 * spacing * height, spacing * height * sqrt(3) / 2), (0, 0), (spacing * (width + height / 2), 0)


class ChamberFigure(Figure):
    """The weights that a walk ``visits``, each with the times at which it is there; ``marks`` are the descents."""

    def __init__(self, visits: Sequence[Weight], marks: Sequence[int]) -> None:
        self._visits, self._marks = visits, set(marks)
        self._times: dict[Weight, list[int]] = defaultdict(list)
        for time, weight in enumerate(visits):
            self._times[weight].append(time)

    def _lattice(self) -> list[list[Weight]]:
        """Return the weights of the chamber up to the extent of the walk, by rows from the bottom."""
        right, top = max(2 * x + y for x, y in self._times), max(y for _, y in self._times)
        return [[(x, y) for x in range(y, (right - y) // 2 + 1)] for y in range(top + 1)]

    def lines(self, unicode: bool, convention: str) -> list[str]:
        texts = {}
        for weight, times in self._times.items():
            listed = [f"{time}*" if time in self._marks else str(time) for time in times]
            texts[weight] = ",".join(listed if len(listed) <= _LISTED_TIMES else [*listed[:2], "...", listed[-1]])
        half = max(map(len, texts.values())) // 2 + 2
        return [
            " " * 3 * half * y
            + "".join(texts.get(weight, "\u00b7" if unicode else ".").ljust(2 * half) for weight in row)
            for y, row in enumerate(self._lattice())
        ][::-1]

    def scene(self, convention: str) -> Scene:
        spacing = max(_SPACING, 0.4 * max(map(len, self._times.values())))
        places: list[Point] = []
        for time, weight in enumerate(self._visits):  # the visits to one weight stand around it
            (x, y), times = _point(weight, spacing), self._times[weight]
            radius = max(0.42, 0.12 * len(times)) if len(times) > 1 else 0
            angle = tau * times.index(time) / len(times) + 2
            places.append((x + radius * cos(angle), y + radius * sin(angle)))
        marks = [Mark("line", _walls(self._visits, spacing), 0.4, GRAY)]
        marks += [Mark("dot", (_point(weight, spacing),), 0.06, GRAY) for row in self._lattice() for weight in row]
        marks += [Mark("line", step, 0.8) for step in pairwise(places) if step[0] != step[1]]
        for time, place in enumerate(places):
            marks.append(Mark("ring", (place,), 0.3) if time in self._marks else Mark("dot", (place,), 0.26, WHITE))
            marks.append(label(*place, time, 0.65))
        return Scene(marks)


class ChamberCurveFigure(LongWalkFigure):
    """A long walk as one curve, with its end marked; the numbers on the walls are the lengths of row 1."""

    def scene(self, convention: str) -> Scene:
        changes = numpy.array([CHANGE[letter] for letter in range(-3, 4)], dtype=numpy.int32)
        visits = numpy.vstack([(0, 0), changes[numpy.array(self._word) + 3].cumsum(axis=0)])
        widest, highest = map(int, visits.max(axis=0))
        corner, end = (widest, highest), tuple(map(int, visits[-1]))
        spacing = min(_LONG_WIDTH / _walls([corner])[-1][0], _LONG_HEIGHT / _walls([corner])[0][1])
        marks = [Mark("line", _walls([corner], spacing), 0.4, GRAY)]
        for length in ticks(0, widest + highest // 2, 7):
            x, _ = _point((length, 0), spacing)
            marks += Mark("line", ((x, 0), (x, -0.2)), 0.4, GRAY), label(x, -0.6, length, 0.8)
        for length in ticks(1, highest, 4) if spacing * highest > 1 else ():
            x, y = _point((length, length), spacing)
            marks.append(Mark("line", ((x, y), (x - 0.1, y + 0.17)), 0.4, GRAY))
            marks.append(label(x - 0.3 - 0.1 * len(str(length)), y + 0.6, length, 0.8))
        times = numpy.unique(numpy.linspace(0, len(self._word), MOST_POINTS // 2).round().astype(int))
        marks.append(Mark("curve", tuple(_point(weight, spacing) for weight in visits[times].tolist()), 0.5, BLUE))
        marks += [Mark("ring", (_point(visits[time].tolist(), spacing),), 0.09) for time in self._marks]
        marks.append(Mark("dot", (_point((end[0], end[1]), spacing),), 0.18, RED))
        caption = f"The red dot is the end, at the shape {[part for part in end if part]}."
        return Scene([*marks, Mark("text", ((0, -1.5),), 0.8, text=caption)])
