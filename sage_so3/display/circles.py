r"""
Chords between numbered points on a circle
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from math import cos, hypot, sin, tau

from .figure import Figure
from .scene import BLUE, GRAY, Mark, Point, Scene, label, room_for


def _on_circle(radius: float, turn: float) -> Point:
    """Return the point that lies clockwise from the top by this part of a full turn."""
    return radius * sin(tau * turn), radius * cos(tau * turn)


class CircleFigure(Figure):
    """The points 1 to ``points`` clockwise from the top, with their ``chords``; a double chord is two blue lines."""

    def __init__(self, chords: Sequence[tuple[int, int]], points: int) -> None:
        self._copies, self._points = Counter(chords), range(1, points + 1)

    def _place(self, point: int, radius: float) -> Point:
        return _on_circle(radius, (point - 1) / len(self._points))

    def lines(self, unicode: bool, convention: str) -> list[str]:
        radius = max(
            3, min(len(self._points) - 1, 10), len(self._points) * 2 // 5
        )  # in lines, each two characters high
        flat, upright, rising, falling, crossing, double = "\u2500\u2502\u2571\u2572\u253c#" if unicode else "-|/\\+#"
        places = {point: self._place(point, radius) for point in self._points}
        cells = {point: (round(radius - y), round(2 * (radius + x))) for point, (x, y) in places.items()}
        grid: dict[tuple[int, int], str] = {}
        ends: dict[tuple[int, int], int] = {}  # of the last chord in each cell; the chords come by their starts
        for (start, end), copies in sorted(self._copies.items(), key=lambda item: (item[0][0], -item[0][1])):
            (row, column), (down, right) = cells[start], (b - a for a, b in zip(cells[start], cells[end], strict=True))
            slanted = falling if down * right > 0 else rising
            stroke = flat if abs(right) > 5 * abs(down) else upright if 2 * abs(right) < abs(down) else slanted
            marks = max(abs(right) if stroke == flat else abs(down), 2)
            for mark in range(1, marks):
                cell = round(row + down * mark / marks), round(column + right * mark / marks)
                grid[cell] = crossing if start < ends.get(cell, 0) < end else double if copies > 1 else stroke
                ends[cell] = end
        for point, (row, column) in cells.items():
            grid.update({(row, column + index): digit for index, digit in enumerate(str(point))})
        lines = [[" "] * (4 * radius + 4) for _ in range(2 * radius + 1)]
        for (row, column), character in grid.items():
            lines[row][column] = character
        return "\n".join("".join(line).rstrip() for line in lines).rstrip().split("\n") if grid else ["o"]

    def scene(self, convention: str) -> Scene:
        room = room_for(self._points)
        radius = max(1.5, 0.17 * room * len(self._points))
        marks = [Mark("line", tuple(_on_circle(radius, i / 72) for i in range(73)), 0.4, GRAY)]
        for chord, copies in self._copies.items():
            (x0, y0), (x1, y1) = ends = tuple(self._place(point, radius) for point in chord)
            if copies == 1:
                marks.append(Mark("line", ends, 0.7))
                continue
            for side in (-0.06, 0.06):
                dx, dy = (side * part / hypot(x1 - x0, y1 - y0) for part in (y1 - y0, x0 - x1))
                marks.append(Mark("line", tuple((x + dx, y + dy) for x, y in ends), 0.7, BLUE))
        for point in self._points:
            marks += (
                Mark("dot", (self._place(point, radius),), 0.1),
                label(*self._place(point, radius + 0.55 * room), point),
            )
        return Scene(marks)
