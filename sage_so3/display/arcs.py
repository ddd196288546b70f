r"""
Arc diagrams: a path with the edges of Algorithm 5 below it, or points with arcs
"""

from __future__ import annotations

from collections.abc import Sequence
from math import cos, pi, sin, sqrt

from ..algorithms.paper.arcs import Edge
from .figure import Figure
from .paths import PathFigure
from .scene import BLACK, BLUE, RED, Mark, Point, Scene, label, room_for

_TOP = -1.3  # of the arcs, just below the labels


def _arc(x: float, radius: float, depth: float, turn: float) -> list[Point]:
    """Return part of an ellipse that hangs from ``x``; a turn of pi comes back up."""
    angles = [turn * i / 20 for i in range(21)]
    return [(x + radius * (1 - cos(angle)), _TOP - depth * sin(angle)) for angle in angles]


def _edge_lines(edges: Sequence[Edge], length: int, width: int, unicode: bool) -> list[str]:
    """Return the edges as text below steps that are ``width`` characters wide."""
    # For each kind: the start, the stroke, the end, and the joint between two edges.
    glyphs = (
        {
            "plain": "\u2514\u2500\u2518\u2534",
            "double": "\u255a\u2550\u255d\u2569",
            "marked": "\u25cb\u2500\u25cb\u25cb",
        }
        if unicode
        else {"plain": "+-++", "double": "+=++", "marked": "o-oo"}
    )
    lines: list[str] = []
    for start, end, kind in edges:
        opening, stroke, closing, joint = tuple(glyphs[kind])
        column = start * width - 1
        if end is None:
            body = stroke * ((length - start) * width + 1) + ">"
        else:
            body = stroke * ((end - start) * width - 1) + closing
        # Continue the edge that ends here, or else take the first line with room.
        lengths = [len(line) for line in lines]
        if column + 1 in lengths:
            index = lengths.index(column + 1)
            lines[index] = lines[index][:-1] + joint + body
            continue
        index = next((i for i, used in enumerate(lengths) if used <= column), len(lines))
        lines[index : index + 1] = ["".join(lines[index : index + 1]).ljust(column) + opening + body]
    return lines


class ArcFigure(Figure):
    r"""
    A labelled path and its edges.

    In a drawing a double edge is thick and blue, a marked one is red with
    rings at its ends, and an open one is dashed.
    """

    def __init__(self, word: Sequence[int], edges: Sequence[Edge]) -> None:
        self._path = PathFigure(word, labels=range(1, len(word) + 1))
        self._length, self._edges = len(word), edges

    def lines(self, unicode: bool, convention: str) -> list[str]:
        edges = _edge_lines(self._edges, self._length, self._path._characters_per_step, unicode)
        return self._path.lines(unicode, convention) + edges

    def scene(self, convention: str) -> Scene:
        width = self._path._step_width
        right = width * self._length + 0.6
        marks = list(self._path.scene(convention))
        depth_of = {start: 0.55 * sqrt(end - start) + 0.1 * (end - start) for start, end, _ in self._edges if end}
        # An open edge runs below all that it passes, so the earlier ones lie deeper.
        deepest = 0.0
        for start, end, _ in sorted(self._edges, key=lambda edge: -(edge.end or edge.start)):
            if end is None:
                depth_of[start] = deepest + 0.45
            deepest = max(deepest, depth_of[start])
        ends = []
        for start, end, kind in self._edges:
            x = width * (start - 0.5)
            if end is None:
                points = [
                    *_arc(x, min(depth_of[start], right - x - 0.3), depth_of[start], pi / 2),
                    (right, _TOP - depth_of[start]),
                ]
            else:
                points = _arc(x, width * (end - start) / 2, depth_of[start], pi)
            size, color = {"plain": (0.6, BLACK), "double": (1.4, BLUE), "marked": (0.9, RED)}[kind]
            marks.append(Mark("line" if end else "dashed", tuple(points), size, color))
            shape, radius = ("ring", 0.17) if kind == "marked" else ("dot", 0.1)
            ends += [Mark(shape, (point,), radius, color) for point in ((points[0], points[-1]) if end else points[:1])]
        return Scene(marks + ends)


class MatchingFigure(Figure):
    """The numbers 1 to ``points`` in a row, with ``arcs`` below them."""

    def __init__(self, arcs: Sequence[tuple[int, int]], points: int) -> None:
        self._arcs, self._points = arcs, range(1, points + 1)

    def lines(self, unicode: bool, convention: str) -> list[str]:
        width = len(str(len(self._points))) + 1
        edges = [Edge(start, end, "plain") for start, end in self._arcs]
        numbers = "".join(str(point).rjust(width) for point in self._points)
        return [numbers, *_edge_lines(edges, len(self._points), width, unicode)]

    def scene(self, convention: str) -> Scene:
        width = room_for(self._points)
        marks = [label(width * point, _TOP + 0.55, point) for point in self._points]
        for start, end in self._arcs:
            marks.append(
                Mark("line", tuple(_arc(width * start, width * (end - start) / 2, 0.7 * sqrt(end - start), pi)), 0.6)
            )
        return Scene([*marks, *(Mark("dot", ((width * point, _TOP),), 0.1) for point in self._points)])
