r"""
Crystal graphs, drawn level by level
"""

from __future__ import annotations

from collections.abc import Sequence
from math import dist
from statistics import fmean
from typing import NamedTuple

from .figure import Figure
from .scene import BLUE, GRAY, RED, WHITE, YELLOW, Mark, Point, Scene, label, side_by_side

_PADDING = 0.3
_GAP = 0.9


class Vertex(NamedTuple):
    """An element of a crystal, with its arrows as pairs of an index and the name of the target."""

    name: str
    figure: Figure
    is_highlighted: bool
    arrows: Sequence[tuple[int, str]]


def _distance_to_segment(point: Point, start: Point, end: Point) -> float:
    dx, dy = end[0] - start[0], end[1] - start[1]
    along = ((point[0] - start[0]) * dx + (point[1] - start[1]) * dy) / (dx * dx + dy * dy)
    return dist(point, _between(start, end, min(max(along, 0), 1)))


def _between(start: Point, end: Point, along: float) -> Point:
    """Return the point at this share of the way from ``start`` to ``end``."""
    return start[0] + along * (end[0] - start[0]), start[1] + along * (end[1] - start[1])


def _arrow_marks(arrows: list[tuple[int, Point, Point]]) -> list[Mark]:
    """Draw the arrows between two levels, each label as far from the others as it can be."""
    lines: list[Mark] = []
    labels: list[Mark] = []
    taken: list[Point] = []
    for arrow in arrows:
        index, start, end = arrow
        color = RED if index == 0 else BLUE
        x, y = _between(end, start, 0.4 / dist(start, end))
        dx, dy = 0.3 * (end[1] - y), 0.3 * (x - end[0])
        lines += (
            Mark("line", (start, (x, y)), 0.6, color),
            Mark("patch", (end, (x + dx, y + dy), (x - dx, y - dy)), color=color),
        )

        def clearance(point: Point, own: object = arrow) -> float:
            to_lines = (_distance_to_segment(point, *other[1:]) for other in arrows if other is not own)
            return min(0.7, *to_lines, *(dist(point, other) - 0.5 for other in taken), 0.7)

        steps = sorted(range(4, 16), key=lambda step: abs(step - 9.4))
        taken.append(max((_between(start, end, step / 20) for step in steps), key=clearance))
        labels += Mark("dot", (taken[-1],), 0.36, WHITE), label(*taken[-1], index, 0.85, color)
    return lines + labels


def _ordered(levels: Sequence[Sequence[Vertex]]) -> list[list[Vertex]]:
    """Order each level by the mean place of the vertices above, which avoids most crossings."""
    result = [list(levels[0])]
    for level in levels[1:]:
        above: dict[str, list[int]] = {vertex.name: [] for vertex in level}
        for place, vertex in enumerate(result[-1]):
            for _, target in vertex.arrows:
                above[target].append(place)
        ranked = sorted((fmean(above[vertex.name]), place) for place, vertex in enumerate(level))
        result.append([level[place] for _, place in ranked])
    return result


def _component_scene(levels: Sequence[Sequence[Vertex]], convention: str) -> Scene:
    marks: list[Mark] = []
    leaving: list[tuple[int, Point, str]] = []  # the arrows from the level above
    top = 0.0
    for level in _ordered(levels):
        scenes = [vertex.figure.scene(convention) for vertex in level]
        bounds = [scene.bounds() for scene in scenes]
        width = max(right - left for left, _, right, _ in bounds) + 2 * _PADDING
        height = max(upper - lower for _, lower, _, upper in bounds) + 2 * _PADDING
        centre = {vertex.name: (place - (len(level) - 1) / 2) * (width + _GAP) for place, vertex in enumerate(level)}
        # Each end of an arrow leans towards the other, so that arrows do not meet in a point.
        arrows = []
        for index, (x, y), target in leaving:
            lean = max(-0.3 * width, min(0.3 * width, 0.15 * (centre[target] - x)))
            arrows.append((index, (x + lean, y), (centre[target] - lean, top)))
        marks += _arrow_marks(arrows)
        for vertex, scene, (left, lower, right, upper) in zip(level, scenes, bounds, strict=True):
            x0, x1 = centre[vertex.name] - width / 2, centre[vertex.name] + width / 2
            frame = ((x0, top), (x1, top), (x1, top - height), (x0, top - height))
            if vertex.is_highlighted:
                marks.append(Mark("patch", frame, color=YELLOW))
            marks.append(Mark("line", (*frame, frame[0]), 0.3, GRAY))
            marks += scene.shifted((x0 + x1 - left - right) / 2, top - (height + lower + upper) / 2)
        leaving = [(i, (centre[vertex.name], top - height), target) for vertex in level for i, target in vertex.arrows]
        top -= height + 2 + 0.15 * len(leaving)
    return Scene(marks)


class CrystalGraphFigure(Figure):
    """The components of a crystal graph, each given as its levels from the top."""

    def __init__(self, components: Sequence[Sequence[Sequence[Vertex]]]) -> None:
        self._components = components

    def lines(self, unicode: bool, convention: str) -> list[str]:
        arrow = "\u2192" if unicode else "->"
        return [
            "  ".join(
                [
                    f"{vertex.name} *" if vertex.is_highlighted else vertex.name,
                    *(f"{i}{arrow} {name}" for i, name in vertex.arrows),
                ]
            )
            for levels in self._components
            for level in levels
            for vertex in level
        ]

    def scene(self, convention: str) -> Scene:
        return side_by_side((_component_scene(levels, convention) for levels in self._components), 2)
