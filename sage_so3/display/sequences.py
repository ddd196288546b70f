r"""
Lists, tuples and dictionaries of pictures
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import zip_longest

from . import formats
from .figure import Figure
from .illustration import Illustration
from .picture import Picture
from .scene import EMPTY, Mark, Scene, flowed, framed, in_lines, label, lines_across, side_by_side

#: Pictures and texts that stay together on a line.
Item = Sequence[Illustration | str]


class SequenceFigure(Figure):
    r"""
    Items from left to right, in as many lines as fit a page.

    Text art has commas and the two ``brackets``. A drawing has neither, but frames a list inside another.
    """

    has_tableaux = True

    def __init__(self, items: Sequence[Item], brackets: str = "", is_nested: bool = False) -> None:
        self._items, self._brackets, self._is_nested = items, brackets, is_nested

    def lines(self, unicode: bool, convention: str) -> list[str]:
        parts = [part for item in self._items for part in (",", *item)][1:]
        if self._brackets:
            parts = [self._brackets[0], *parts, self._brackets[1]]
        blocks = [[part] if isinstance(part, str) else part._lines(unicode) for part in parts]
        widths = [max(map(len, block)) for block in blocks]
        return [" ".join(map(str.ljust, parts, widths)) for parts in zip_longest(*blocks, fillvalue="")]

    @staticmethod
    def _item_scene(item: Item) -> Scene:
        scenes = [Scene([Mark("text", ((0, 0),), 1, text=x)]) if isinstance(x, str) else x._scene() for x in item]
        return side_by_side((scene.shifted(0, -sum(scene.bounds()[1::2]) / 2) for scene in scenes), 0.3)

    def scene(self, convention: str) -> Scene:
        scene = flowed(map(self._item_scene, self._items), 1.5) if self._items else Scene([label(0, 0, EMPTY)])
        return framed(scene) if self._is_nested else scene

    def scene_in_lines(self, convention: str) -> list[Scene]:
        return lines_across(map(self._item_scene, self._items), 1.5) if self._items else [self.scene(convention)]

    def ytableau(self, convention: str) -> str:
        def formula(part: Illustration | str) -> str:
            if isinstance(part, str):
                return rf"\mbox{{{formats.as_latex_text(part)}}}"
            return part._for_paper(1, "ytableau") if isinstance(part, Picture) else part._latex_for_a_box()

        edges = (self._item_scene(item).bounds() for item in self._items)
        widths = (1.7 * (right - left) for left, _, right, _ in edges)  # ytableau draws a partition larger
        formulas = ("\\,\n".join(map(formula, item)) + "\n\\qquad\n" for item in self._items)
        lines = map("".join, in_lines(formulas, widths, 1.4))
        return "\\begin{array}{l}\n" + "\\\\ \\\\\n".join(lines) + "\\end{array}"
