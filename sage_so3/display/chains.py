r"""
Walks as chains of Young diagrams
"""

from __future__ import annotations

from collections.abc import Sequence

from ..algorithms.data import Shape
from ..algorithms.walks.rows import size_of
from .cells import block_scene
from .picture import check_drawn_size
from .scene import EMPTY, Mark, Scene, side_by_side, stacked

_SIDE = 0.6
_GAP = 0.9
_LINE_WIDTH = 30  # about the text width of a page


class ChainFigure:
    r"""
    Young diagrams from left to right; ``marks`` are the indices of those at a descent.

    The cells of a negative row are filled in text, and hold a minus sign in a drawing.

    EXAMPLES::

        sage: from sage_so3 import OrthogonalOscillatingTableau
        sage: T = OrthogonalOscillatingTableau([[], [1], [1, 1], [2, 1], [2]], 4)
        sage: unicode_art(T.picture(descents=True))
        ∅  □  □  □□  □□
              □  □
           •     •
    """

    def __init__(self, shapes: Sequence[Shape], marks: Sequence[int]) -> None:
        check_drawn_size(sum(map(size_of, shapes)), "MAX_DRAWN_MARKS", "cells in a chain")
        self._shapes, self._marks = shapes, set(marks)

    def _lines(self, unicode: bool, convention: str) -> list[str]:
        cell, negative, empty, star = ("\u25a1", "\u25a0", EMPTY, "\u2022") if unicode else "*#-^"
        diagrams = [[cell * part + negative * -part for part in shape] or [empty] for shape in self._shapes]
        height = max(map(len, diagrams))
        lines = [[(rows[i] if i < len(rows) else "").ljust(len(rows[0])) for rows in diagrams] for i in range(height)]
        if convention != "English":
            lines.reverse()
        if self._marks:
            lines.append([(star * (i in self._marks)).ljust(len(rows[0])) for i, rows in enumerate(diagrams)])
        return ["  ".join(line) for line in lines]

    def _scene(self, convention: str) -> Scene:
        lines: list[list[Scene]] = [[]]
        used = 0.0
        for index, shape in enumerate(self._shapes):
            block = {(row, column): "-" * (part < 0) for row, part in enumerate(shape) for column in range(abs(part))}
            diagram = block_scene(block or {(0, 0): EMPTY}, convention, _SIDE)
            left, _, right, _ = diagram.bounds()
            if index in self._marks:  # on the side of the first row, where all diagrams are level
                diagram = Scene(
                    [*diagram, Mark("ring", (((left + right) / 2, 0.5 if convention == "English" else -0.5),), 0.2)]
                )
            if used and used + right - left > _LINE_WIDTH:
                lines.append([])
                used = 0
            lines[-1].append(diagram)
            used += right - left + _GAP
        return stacked((side_by_side(line, _GAP) for line in lines), 1)
