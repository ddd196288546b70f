r"""
Walks as chains of Young diagrams
"""

from __future__ import annotations

from collections.abc import Sequence

from ..algorithms.data import Shape
from ..algorithms.walks.rows import size_of
from .cells import Block, block_scene, block_ytableau
from .figure import Figure
from .picture import check_drawn_size
from .scene import EMPTY, Mark, Scene, flowed, in_lines

_SIDE = 0.6
_GAP = 0.9
_YTABLEAU_CELL = 1.05


def _diagram(shape: Shape) -> Block:
    cells = {(row, column): "-" if part < 0 else "" for row, part in enumerate(shape) for column in range(abs(part))}
    return cells or {(0, 0): EMPTY}


class ChainFigure(Figure):
    r"""
    Young diagrams from left to right; ``marks`` are the indices of those at a descent.

    The cells of a negative row are filled in text, and hold a minus sign in a drawing.
    """

    has_tableaux = True

    def __init__(self, shapes: Sequence[Shape], marks: Sequence[int]) -> None:
        check_drawn_size(sum(map(size_of, shapes)), "MAX_DRAWN_MARKS", "cells in a chain")
        self._shapes, self._marks = shapes, set(marks)

    def lines(self, unicode: bool, convention: str) -> list[str]:
        cell, negative, empty, star = ("\u25a1", "\u25a0", EMPTY, "\u2022") if unicode else "*#-^"
        diagrams = [[cell * part + negative * -part for part in shape] or [empty] for shape in self._shapes]
        height = max(map(len, diagrams))
        lines = [[(rows[i] if i < len(rows) else "").ljust(len(rows[0])) for rows in diagrams] for i in range(height)]
        if convention != "English":
            lines.reverse()
        if self._marks:
            lines.append([(star if i in self._marks else "").ljust(len(rows[0])) for i, rows in enumerate(diagrams)])
        return ["  ".join(line) for line in lines]

    def scene(self, convention: str) -> Scene:
        diagrams = []
        for index, shape in enumerate(self._shapes):
            diagram = block_scene(_diagram(shape), convention, _SIDE)
            left, _, right, _ = diagram.bounds()
            if index in self._marks:  # on the side of the first row, where all diagrams are level
                diagram = Scene(
                    [*diagram, Mark("ring", (((left + right) / 2, 0.5 if convention == "English" else -0.5),), 0.2)]
                )
            diagrams.append(diagram)
        return flowed(diagrams, _GAP)

    def ytableau(self, convention: str) -> str:
        def diagram(index: int, shape: Shape) -> str:
            plain = block_ytableau(_diagram(shape), convention)
            return rf"\stackrel{{\circ}}{{{plain}}}" if index in self._marks else plain

        widths = (_YTABLEAU_CELL * max(map(abs, shape), default=1) + _GAP for shape in self._shapes)
        lines = in_lines((diagram(*item) for item in enumerate(self._shapes)), widths, 0)
        return (
            "\\begin{array}{l}\n" + "\n\\\\ \\\\\n".join("\n\\quad\n".join(line) for line in lines) + "\n\\end{array}"
        )
