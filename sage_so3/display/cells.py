r"""
Tableaux, LR tableaux and pairs as blocks of cells
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from math import sqrt

from ..algorithms.data import Columns, Triple
from .figure import Figure
from .formats import label_as_math, math_of
from .scene import EMPTY, GRAY, MINUS, SYMBOLS, YELLOW, Mark, Point, Scene, label, room_for, side_by_side

#: The text in each cell, by row and column. The ``SYMBOLS`` get no box.
Block = Mapping[tuple[int, int], str]

_SQUARE = ((0, 0), (0, 1), (1, 1), (1, 0))
# Indexed by the lines that leave a corner: 1 left, 2 right, 4 up, 8 down.
_CORNERS = " \u2500\u2500\u2500\u2502\u2518\u2514\u2534\u2502\u2510\u250c\u252c\u2502\u2524\u251c\u253c"


class _Entry(str):
    """The text of a cell. A marked one is drawn in colour, and a barred one with a bar in place of its minus sign."""

    is_marked = is_barred = False


def _is_marked(text: str) -> bool:
    return isinstance(text, _Entry) and text.is_marked


def _label(point: Point, text: str) -> Mark:
    is_barred = isinstance(text, _Entry) and text.is_barred
    return label(*point, text[1:] if is_barred else text)._replace(is_barred=is_barred)


def _runs(places: Iterable[tuple[int, int]]) -> Iterator[tuple[int, int, int]]:
    """Join unit segments (line, start) into maximal ones (line, start, end)."""
    remaining = set(places)
    for line, start in sorted(remaining):
        if (line, start - 1) not in remaining:
            end = start
            while (line, end) in remaining:
                end += 1
            yield line, start, end


def block_scene(block: Block, convention: str, side: float) -> Scene:
    """Return the boxes and labels of ``block``, with cells of the given side."""

    def place(row: float, column: float) -> Point:
        if convention == "Russian":
            return (column - row) * side / sqrt(2), (column + row) * side / sqrt(2)
        return column * side, (-row if convention == "English" else row) * side

    boxes = [cell for cell, text in block.items() if text not in SYMBOLS]
    across = _runs((row + below, column) for row, column in boxes for below in (0, 1))
    down = _runs((column + right, row) for row, column in boxes for right in (0, 1))
    marks = [
        Mark("patch", tuple(place(row + down, column + right) for down, right in _SQUARE), color=YELLOW)
        for (row, column), text in block.items()
        if _is_marked(text)
    ]
    marks += [Mark("line", (place(row, start), place(row, end))) for row, start, end in across]
    marks += [Mark("line", (place(start, column), place(end, column))) for column, start, end in down]
    marks += [_label(place(row + 0.5, column + 0.5), text) for (row, column), text in block.items() if text]
    return Scene(marks)


def block_ytableau(block: Block, convention: str) -> str:
    """Return ``block`` for LaTeX's package ``ytableau``."""

    def cell(text: str | None) -> str:
        if text is None:
            return r"\none"
        mark = _label((0, 0), text)
        formula = label_as_math(mark)[1:-1] if text else "{}"
        if len(mark.text) > 2:  # the cells keep their size, which holds two digits
            formula = rf"\scriptstyle {formula}" if len(mark.text) == 3 else rf"\resizebox{{1.3em}}{{!}}{{${formula}$}}"
        if text in SYMBOLS:
            return rf"\none[{formula}]"
        return f"*({YELLOW}) {formula}" if _is_marked(text) else formula

    widths = [max((j for i, j in block if i == row), default=0) + 1 for row in range(max(block)[0] + 1)]
    rows = [" & ".join(cell(block.get((i, j))) for j in range(width)) for i, width in enumerate(widths)]
    return "\\begin{ytableau}\n" + " \\\\\n".join(rows if convention == "English" else rows[::-1]) + "\n\\end{ytableau}"


def _block_lines(block: Block, height: int, width: int, unicode: bool) -> list[str]:
    """Return ``block`` as text, with ``height`` rows of cells ``width`` characters wide."""
    columns = max(column for _, column in block) + 1
    canvas = [[" " if x % 2 == 0 else " " * width for x in range(2 * columns + 1)] for _ in range(2 * height + 1)]
    corners: dict[tuple[int, int], int] = defaultdict(int)
    for (row, column), text in block.items():
        y, x = 2 * row + 1, 2 * column + 1
        canvas[y][x] = f"{SYMBOLS[text][0] if text in SYMBOLS and not unicode else text} "[:width].rjust(width)
        if _is_marked(text):
            canvas[y][x] = "*" + canvas[y][x][1:]
        if text not in SYMBOLS:
            canvas[y - 1][x] = canvas[y + 1][x] = ("\u2500" if unicode else "-") * width
            canvas[y][x - 1] = canvas[y][x + 1] = "\u2502" if unicode else "|"
            for dy, dx, leaving in ((-1, -1, 10), (-1, 1, 9), (1, -1, 6), (1, 1, 5)):
                corners[y + dy, x + dx] |= leaving
    for (y, x), leaving in corners.items():
        canvas[y][x] = _CORNERS[leaving] if unicode else "+"
    return ["".join(line) for line in canvas]


class CellsFigure(Figure):
    r"""
    Groups of blocks from left to right, with more room between groups than within them.

    Each group may have one of the ``names`` above it.
    """

    has_tableaux = True

    def __init__(self, *groups: Sequence[Block], names: Sequence[str] = ()) -> None:
        self.groups, self._names = groups, names
        self._blocks = [block for group in groups for block in group]
        self._texts = [text for block in self._blocks for text in block.values()]

    def lines(self, unicode: bool, convention: str) -> list[str]:
        height = max(row for block in self._blocks for row, _ in block) + 1
        width = max(map(len, self._texts)) + 2

        def text_of(block: Block) -> list[str]:
            if convention != "English":
                block = {(height - 1 - row, column): text for (row, column), text in block.items()}
            return _block_lines(block, height, width, unicode)

        groups = [[" ".join(parts) for parts in zip(*map(text_of, group), strict=True)] for group in self.groups]
        lines = ["    ".join(parts) for parts in zip(*groups, strict=True)]
        heading = "    ".join(name.ljust(len(group[0])) for name, group in zip(self._names, groups, strict=False))
        return [line for line in [heading, *lines] if line.strip()]

    def scene(self, convention: str) -> Scene:
        side = room_for(_label((0, 0), text).text for text in self._texts)
        groups = [side_by_side([block_scene(block, convention, side) for block in group], 0.5) for group in self.groups]
        top = max(group.bounds()[3] for group in groups)
        for index, name in enumerate(self._names):  # the line shows how far a group reaches
            left, _, right, _ = groups[index].bounds()
            line = Mark("line", ((left, top + 0.3), (right, top + 0.3)), 0.3, GRAY)
            groups[index] = Scene([*groups[index], line, label((left + right) / 2, top + 0.85, name)])
        return side_by_side(groups, 1.5)

    def ytableau(self, convention: str) -> str:
        groups = ["\n\\;\n".join(block_ytableau(block, convention) for block in group) for group in self.groups]
        names = [f"{math_of(name)[1:-1]} = " for name in self._names] or [""] * len(groups)
        return "\n\\qquad\n".join(map(str.__add__, names, groups))


def _text(entry: object, is_marked: bool, with_bars: bool = False) -> str:
    """Return what a cell holds; ``None`` leaves it empty."""
    text = _Entry("" if entry is None else entry)
    text.is_marked, text.is_barred = is_marked, with_bars and text.startswith("-")
    return text


def rows_block(
    rows: Sequence[Sequence[object]], marked: Collection[tuple[int, int]] = (), with_bars: bool = False
) -> Block:
    """Return the cells of a tableau; those at the places ``marked`` are in colour, and letters may have bars."""
    cells = {(i, j): _text(x, (i, j) in marked, with_bars) for i, row in enumerate(rows) for j, x in enumerate(row)}
    return cells or {(0, 0): EMPTY}


def column_blocks(
    columns: Columns, tops: Triple | None = None, sign: int = 1, before: Columns | None = None
) -> list[Block]:
    r"""
    Return the paper's skew tableau and single column that start at ``tops``, or each column on its own.

    A negative ``sign`` stands in front. The entries that a column of ``before`` lacks are marked.
    """
    last_row = max(tops[1] + len(columns[1]) - 1, 0) if tops else 0  # where an empty column is shown
    blocks: list[Block] = []
    for index, (column, old) in enumerate(zip(columns, before or columns, strict=True)):
        top, x = (tops[index], index % 2) if tops else (0, 0)
        cells = {(top + i, x): _text(entry, entry not in old) for i, entry in enumerate(column)}
        blocks.append(cells or {(last_row, x): EMPTY})
    signs: list[Block] = [{(0, 0): MINUS}] if sign < 0 else []
    return signs + ([{**blocks[0], **blocks[1]}, blocks[2]] if tops else blocks)
