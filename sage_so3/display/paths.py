r"""
Walks as lattice paths
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, groupby

from .figure import Figure
from .picture import check_drawn_size
from .scene import BLACK, GRAY, RED, Mark, Scene, label, room_for, stacked


class PathFigure(Figure):
    r"""
    One path for each row of a walk, which shows the length of that row.

    ``marks`` are the steps to mark as descents, and ``labels`` go below the steps.
    The steps that are ``changed`` are red, and have a caret in text.
    """

    def __init__(
        self, word: Sequence[int], marks: Sequence[int] = (), labels: Sequence[int] = (), changed: Sequence[int] = ()
    ) -> None:
        self._changed = set(changed)
        self._word, self._marks, self._labels = word, set(marks), labels
        self._rows = range(1, max(map(abs, word), default=1) + 1)
        check_drawn_size(len(word) * len(self._rows), "MAX_DRAWN_MARKS", "segments")
        self._characters_per_step = max((len(str(number)) + 1 for number in labels), default=1)
        self._step_width = room_for(labels)

    def _slopes(self, row: int) -> list[int | None]:
        """Return the slope of each step in the path of ``row``, or ``None`` if it concerns another row."""
        slopes = {row: 1, -row: -1, 0: 0} if row == self._rows[-1] else {row: 1, -row: -1}
        return [slopes.get(letter) for letter in self._word]

    def lines(self, unicode: bool, convention: str) -> list[str]:
        if not self._word:
            return ["."]
        width = self._characters_per_step
        up, down = "\u2571\u2572" if unicode else "/\\"
        glyphs = {1: up.rjust(width), -1: down.rjust(width), 0: "_" * width, None: "." * width}
        lines = []
        for row in self._rows:
            slopes = self._slopes(row)
            heights = list(accumulate((slope or 0 for slope in slopes), initial=0))
            levels = list(map(min, heights, heights[1:]))
            for line in range(max(levels), min(0, *levels) - 1, -1):
                steps = zip(slopes, levels, strict=True)
                lines.append("".join(glyphs[slope] if level == line else " " * width for slope, level in steps))
            lines.append("")
        lines.pop()
        if self._labels:
            lines.append("".join(str(number).rjust(width) for number in self._labels))
        for sign, steps_marked in (("\u2022" if unicode else "*", self._marks), ("^", self._changed)):
            if steps_marked:
                lines.append(
                    "".join((sign if p in steps_marked else "").rjust(width) for p in range(1, len(self._word) + 1))
                )
        return lines

    def _path(self, row: int) -> Scene:
        """Return the drawing of one row."""
        slopes, width = self._slopes(row), self._step_width
        points = [(width * x, y) for x, y in enumerate(accumulate((slope or 0 for slope in slopes), initial=0))]
        marks: list[Mark] = []
        for step, number in enumerate(self._labels):
            x, y = width * (step + 0.5), (points[step][1] + points[step + 1][1]) / 2
            marks += Mark("line", ((x, y), (x, -0.3)), 0.2, GRAY), label(x, -0.7, number, 0.85)
        if min(y for _, y in points) < 0:  # else the lowest point shows where 0 is
            marks.append(Mark("line", ((0, 0), (points[-1][0], 0)), 0.2, GRAY))
        start = 0
        for is_idle, run in groupby(slopes, key=lambda slope: slope is None):
            end = start + len(list(run))
            kind, size, color = ("dashed", 0.5, GRAY) if is_idle else ("line", 0.9, BLACK)
            marks.append(Mark(kind, tuple(points[start : end + 1]), size, color))
            start = end
        marks += [Mark("line", tuple(points[step - 1 : step + 1]), 1.8, RED) for step in sorted(self._changed)]
        for position, point in enumerate(points):
            marks.append(Mark("ring", (point,), 0.2) if position in self._marks else Mark("dot", (point,), 0.1))
        if len(self._rows) > 1:
            marks.append(label(-0.9, 0, row, 0.85, GRAY))
        return Scene(marks)

    def scene(self, convention: str) -> Scene:
        paths = [self._path(row) for row in self._rows]
        return paths[0] if len(paths) == 1 else stacked(paths, 0.7)
