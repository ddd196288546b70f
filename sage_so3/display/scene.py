r"""
Drawings as lists of simple marks

The unit of length is the side of a tableau cell, and `y` points up.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from textwrap import wrap
from typing import NamedTuple, TypeVar

_Item = TypeVar("_Item")
Point = tuple[float, float]

#: The colours in use, by their names in TikZ.
COLORS = {
    "black": "#000000",
    "white": "#ffffff",
    "black!45": "#8c8c8c",
    "blue!70!black": "#0000b3",
    "red!70!black": "#b30000",
    "yellow!40": "#fff799",
}
BLACK, WHITE, GRAY, BLUE, RED, YELLOW = COLORS

#: The label of an empty partition or column, and the sign of an LR tableau.
EMPTY, MINUS = "\u2205", "\u2296"
#: These two in ASCII and in LaTeX.
SYMBOLS = {EMPTY: ("-", r"\emptyset"), MINUS: ("(-)", r"\ominus")}
#: The width of a line of pictures that fits into LaTeX's article class, after an indent.
LINE_WIDTH = 21
_CHARACTER = 0.34  # the mean width in a text


class Mark(NamedTuple):
    r"""
    A ``'line'``, ``'dashed'`` line, ``'patch'``, ``'dot'``, ``'ring'``, centred
    ``'label'``, or ``'text'`` from a point on.

    ``size`` is the width of a line in points, the radius of a dot or a ring,
    or the scale of a label.

    EXAMPLES::

        sage: from sage_so3.display.scene import Mark, Scene
        sage: Scene([Mark('dot', ((2.0, 1.0),), size=0.5)]).bounds()
        (1.5, 0.5, 2.5, 1.5)
    """

    kind: str
    points: tuple[Point, ...]
    size: float = 0.4
    color: str = BLACK
    text: str = ""


def label(x: float, y: float, text: object, size: float = 1.0, color: str = BLACK) -> Mark:
    r"""
    Return a label centred at a point.

    EXAMPLES::

        sage: from sage_so3.display.scene import label
        sage: label(0, 0, 12).text
        '12'
    """
    return Mark("label", ((x, y),), size, color, str(text))


def room_for(numbers: Iterable[object]) -> float:
    r"""
    Return the width of a cell that holds any one of ``numbers``.

    EXAMPLES::

        sage: from sage_so3.display.scene import room_for
        sage: room_for([7, 99]), room_for([7, 100])
        (1.0, 1.4)
    """
    digits = max((len(str(number)) for number in numbers), default=0)
    return max(1.0, (1 + 2 * digits) / 5)


class Scene:
    r"""
    Marks in the order in which they are painted.

    EXAMPLES::

        sage: from sage_so3.display.scene import Mark, Scene
        sage: step = Scene([Mark('line', ((0, 0), (1, 1)))])
        sage: Scene([*step, *step.shifted(1, 1)]).bounds()
        (0.0, 0.0, 2.0, 2.0)
    """

    def __init__(self, marks: Iterable[Mark]) -> None:
        self._marks = tuple(marks)

    def __iter__(self) -> Iterator[Mark]:
        return iter(self._marks)

    def bounds(self) -> tuple[float, float, float, float]:
        r"""
        Return the left, lower, right and upper edge.

        EXAMPLES:

        A label takes up a cell::

            sage: from sage_so3.display.scene import Scene, label
            sage: Scene([label(0, 0, 1)]).bounds()
            (-0.5, -0.5, 0.5, 0.5)
        """
        xs: list[float] = []
        ys: list[float] = []
        for mark in self:
            reach = {"dot": mark.size, "ring": mark.size, "label": mark.size / 2, "text": 0.5}.get(mark.kind, 0)
            for x, y in mark.points:
                xs += (
                    (x, x + _CHARACTER * mark.size * len(mark.text)) if mark.kind == "text" else (x - reach, x + reach)
                )
                ys += y - reach, y + reach
        return float(min(xs)), float(min(ys)), float(max(xs)), float(max(ys))

    def shifted(self, dx: float, dy: float) -> Scene:
        r"""
        Return this scene moved to the right and up.

        EXAMPLES::

            sage: from sage_so3.display.scene import Scene, label
            sage: Scene([label(0, 0, 1)]).shifted(2, 0).bounds()
            (1.5, -0.5, 2.5, 0.5)
        """
        return Scene(mark._replace(points=tuple((x + dx, y + dy) for x, y in mark.points)) for mark in self)


def side_by_side(scenes: Iterable[Scene], gap: float) -> Scene:
    r"""
    Return ``scenes`` in a row, each at its own height.

    EXAMPLES::

        sage: from sage_so3.display.scene import Scene, label, side_by_side
        sage: side_by_side([Scene([label(0, 0, 1)])] * 3, 1).bounds()
        (0.0, -0.5, 5.0, 0.5)
    """
    marks: list[Mark] = []
    x = 0.0
    for scene in scenes:
        left, _, right, _ = scene.bounds()
        marks += scene.shifted(x - left, 0)
        x += right - left + gap
    return Scene(marks)


def stacked(scenes: Iterable[Scene], gap: float) -> Scene:
    r"""
    Return ``scenes`` one below the other, each at its own horizontal place.

    EXAMPLES::

        sage: from sage_so3.display.scene import Scene, label, stacked
        sage: stacked([Scene([label(0, 0, 1)])] * 3, 1).bounds()
        (-0.5, -5.0, 0.5, 0.0)
    """
    marks: list[Mark] = []
    y = 0.0
    for scene in scenes:
        _, bottom, _, top = scene.bounds()
        marks += scene.shifted(0, y - top)
        y -= top - bottom + gap
    return Scene(marks)


def written(text: str) -> Scene:
    r"""
    Return ``text`` in lines from the origin downwards.

    EXAMPLES::

        sage: from sage_so3.display.scene import written
        sage: [mark.text[:5] for mark in written("word " * 20)]
        ['word ', 'word ']
    """
    lines = wrap(text, int(LINE_WIDTH / _CHARACTER)) or [""]
    return Scene(Mark("text", ((0, -0.5 - 0.85 * i),), 1, text=line) for i, line in enumerate(lines))


def in_lines(items: Iterable[_Item], widths: Iterable[float], gap: float) -> list[list[_Item]]:
    r"""
    Return ``items`` in lines that fit across a page; each has one of the ``widths``, and a ``gap`` after it.

    EXAMPLES::

        sage: from sage_so3.display.scene import in_lines
        sage: in_lines("abcd", [9, 9, 30, 1], 1)
        [['a', 'b'], ['c'], ['d']]
    """
    lines: list[list[_Item]] = [[]]
    used = 0.0
    for item, width in zip(items, widths, strict=True):
        if used and used + width > LINE_WIDTH:
            lines.append([])
            used = 0
        lines[-1].append(item)
        used += width + gap
    return lines


def flowed(scenes: Iterable[Scene], gap: float) -> Scene:
    r"""
    Return ``scenes`` side by side, in as many lines as fit a page.

    EXAMPLES::

        sage: from sage_so3.display.scene import Scene, flowed, label
        sage: flowed([Scene([label(0, 0, 1)])] * 12, 1).bounds()
        (0.0, -3.0, 21.0, 0.0)
    """
    listed = list(scenes)
    lines = in_lines(listed, [right - left for left, _, right, _ in map(Scene.bounds, listed)], gap)
    return stacked((side_by_side(line, gap) for line in lines), 1)
