r"""
Lists, tuples and dictionaries of pictures
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import zip_longest

from . import formats
from .illustration import Illustration
from .picture import Picture
from .scene import Mark, Scene, flowed, in_lines, side_by_side

#: Pictures and texts that stay together on a line.
Item = Sequence[Illustration | str]


class SequenceFigure:
    r"""
    Items from left to right, in as many lines as fit a page.

    EXAMPLES::

        sage: from sage_so3 import picture
        sage: picture({Partition([2, 1]): 5})
        { ** : 5 }
          *
    """

    def __init__(self, items: Sequence[Item]) -> None:
        self._items = items

    def _lines(self, unicode: bool, convention: str) -> list[str]:
        blocks = [[part] if isinstance(part, str) else part._lines(unicode) for item in self._items for part in item]
        widths = [max(map(len, block)) for block in blocks]
        return [" ".join(map(str.ljust, parts, widths)) for parts in zip_longest(*blocks, fillvalue="")]

    @staticmethod
    def _item_scene(item: Item) -> Scene:
        scenes = [Scene([Mark("text", ((0, 0),), 1, text=x)]) if isinstance(x, str) else x._scene() for x in item]
        return side_by_side((scene.shifted(0, -sum(scene.bounds()[1::2]) / 2) for scene in scenes), 0.3)

    def _scene(self, convention: str) -> Scene:
        return flowed(map(self._item_scene, self._items), 0.6)

    def _ytableau(self, convention: str) -> str:
        def formula(part: Illustration | str) -> str:
            if isinstance(part, str):
                return rf"\mbox{{{formats.as_latex_text(part)}}}"
            return part._for_paper(1, "ytableau") if isinstance(part, Picture) else part._latex_for_a_box()

        edges = (self._item_scene(item).bounds() for item in self._items)
        widths = (1.7 * (right - left) for left, _, right, _ in edges)  # ytableau draws a partition larger
        formulas = ("\\,\n".join(map(formula, item)) + "\n\\quad\n" for item in self._items)
        lines = map("".join, in_lines(formulas, widths, 0.7))
        return "\\begin{array}{l}\n" + "\\\\ \\\\\n".join(lines) + "\\end{array}"
