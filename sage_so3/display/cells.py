r"""
Tableaux, LR tableaux and pairs as blocks of cells
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from math import sqrt

from ..algorithms.data import Columns, Triple
from .formats import math_of
from .scene import EMPTY, GRAY, MINUS, SYMBOLS, YELLOW, Mark, Point, Scene, label, room_for, side_by_side

#: The text in each cell, by row and column. The ``SYMBOLS`` get no box.
Block = Mapping[tuple[int, int], str]

_SQUARE = ((0, 0), (0, 1), (1, 1), (1, 0))
# Indexed by the lines that leave a corner: 1 left, 2 right, 4 up, 8 down.
_CORNERS = " \u2500\u2500\u2500\u2502\u2518\u2514\u2534\u2502\u2510\u250c\u252c\u2502\u2524\u251c\u253c"


class _Marked(str):
    """The text of a cell that is drawn in colour, and has a star in text."""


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
    r"""
    Return the boxes and labels of ``block``, with cells of the given side.

    EXAMPLES::

        sage: from sage_so3.display.cells import block_scene
        sage: column = {(0, 0): '1', (1, 0): '2'}
        sage: block_scene(column, 'English', 1).bounds(), block_scene(column, 'French', 1).bounds()
        ((0.0, -2.0, 1.0, 0.0), (0.0, 0.0, 1.0, 2.0))
    """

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
        if isinstance(text, _Marked)
    ]
    marks += [Mark("line", (place(row, start), place(row, end))) for row, start, end in across]
    marks += [Mark("line", (place(start, column), place(end, column))) for column, start, end in down]
    marks += [label(*place(row + 0.5, column + 0.5), text) for (row, column), text in block.items() if text]
    return Scene(marks)


def block_ytableau(block: Block, convention: str) -> str:
    r"""
    Return ``block`` for LaTeX's package ``ytableau``.

    EXAMPLES::

        sage: from sage_so3.display.cells import block_ytableau
        sage: print(block_ytableau({(0, 1): '1', (1, 0): '2', (1, 1): '3'}, 'English'))
        \begin{ytableau}
        \none & 1 \\
        2 & 3
        \end{ytableau}
    """

    def cell(text: str | None) -> str:
        if text is None:
            return r"\none"
        formula = math_of(text)[1:-1] if text else "{}"
        return rf"\none[{formula}]" if text in SYMBOLS else f"*({YELLOW}) " * isinstance(text, _Marked) + formula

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
        if isinstance(text, _Marked):
            canvas[y][x] = "*" + canvas[y][x][1:]
        if text not in SYMBOLS:
            canvas[y - 1][x] = canvas[y + 1][x] = ("\u2500" if unicode else "-") * width
            canvas[y][x - 1] = canvas[y][x + 1] = "\u2502" if unicode else "|"
            for dy, dx, leaving in ((-1, -1, 10), (-1, 1, 9), (1, -1, 6), (1, 1, 5)):
                corners[y + dy, x + dx] |= leaving
    for (y, x), leaving in corners.items():
        canvas[y][x] = _CORNERS[leaving] if unicode else "+"
    return ["".join(line) for line in canvas]


class CellsFigure:
    r"""
    Groups of blocks from left to right, with more room between groups than within them.

    Each group may have one of the ``names`` above it.

    EXAMPLES:

    A pair has two groups, and the single column of its LR tableau is a block of its own::

        sage: from sage_so3 import VacillatingTableau
        sage: unicode_art(VacillatingTableau("UHU").to_tableau_pair())
        Q            L
        ┌───┬───┐              ┌───┐
        │ 1 │ 3 │          ∅   │ 1 │
        ├───┼───┘    ┌───┐     └───┘
        │ 2 │        │ 1 │
        └───┘        ├───┤
                     │ 2 │
                     └───┘
    """

    def __init__(self, *groups: Sequence[Block], names: Sequence[str] = ()) -> None:
        self._groups, self._names = groups, names
        self._blocks = [block for group in groups for block in group]
        self._texts = [text for block in self._blocks for text in block.values()]

    def _lines(self, unicode: bool, convention: str) -> list[str]:
        height = max(row for block in self._blocks for row, _ in block) + 1
        width = max(map(len, self._texts)) + 2

        def text_of(block: Block) -> list[str]:
            if convention != "English":
                block = {(height - 1 - row, column): text for (row, column), text in block.items()}
            return _block_lines(block, height, width, unicode)

        groups = [[" ".join(parts) for parts in zip(*map(text_of, group), strict=True)] for group in self._groups]
        lines = ["    ".join(parts) for parts in zip(*groups, strict=True)]
        heading = "    ".join(name.ljust(len(group[0])) for name, group in zip(self._names, groups, strict=False))
        return [line for line in [heading, *lines] if line.strip()]

    def _scene(self, convention: str) -> Scene:
        side = room_for(self._texts)
        groups = [
            side_by_side([block_scene(block, convention, side) for block in group], 0.5) for group in self._groups
        ]
        top = max(group.bounds()[3] for group in groups)
        for index, name in enumerate(self._names):  # the line shows how far a group reaches
            left, _, right, _ = groups[index].bounds()
            line = Mark("line", ((left, top + 0.3), (right, top + 0.3)), 0.3, GRAY)
            groups[index] = Scene([*groups[index], line, label((left + right) / 2, top + 0.85, name)])
        return side_by_side(groups, 1.5)

    def _ytableau(self, convention: str) -> str:
        groups = ["\n\\;\n".join(block_ytableau(block, convention) for block in group) for group in self._groups]
        names = [f"{math_of(name)[1:-1]} = " for name in self._names] or [""] * len(groups)
        return "\n\\qquad\n".join(map(str.__add__, names, groups))


def _text(entry: object, is_marked: bool) -> str:
    return (_Marked if is_marked else str)("" if entry is None else entry)


def rows_block(rows: Sequence[Sequence[object]], marked: Collection[tuple[int, int]] = ()) -> Block:
    r"""
    Return the cells of a tableau; ``None`` is an empty one, and those at the places ``marked`` are in colour.

    EXAMPLES::

        sage: from sage_so3.display.cells import rows_block
        sage: rows_block([[None, 1], [2]])
        {(0, 0): '', (0, 1): '1', (1, 0): '2'}
    """
    cells = {(i, j): _text(entry, (i, j) in marked) for i, row in enumerate(rows) for j, entry in enumerate(row)}
    return cells or {(0, 0): EMPTY}


def column_blocks(
    columns: Columns, tops: Triple | None = None, sign: int = 1, before: Columns | None = None
) -> list[Block]:
    r"""
    Return the paper's skew tableau and single column that start at ``tops``, or each column on its own.

    A negative ``sign`` stands in front. The entries that a column of ``before`` lacks are marked.

    EXAMPLES::

        sage: from sage_so3.display.cells import CellsFigure, column_blocks
        sage: print("\n".join(CellsFigure(column_blocks(((1,), (), (2,), ())))._lines(False, 'English')))
        +---+       +---+
        | 1 |   -   | 2 |   -
        +---+       +---+
    """
    last_row = max(tops[1] + len(columns[1]) - 1, 0) if tops else 0  # where an empty column is shown
    blocks: list[Block] = []
    for index, (column, old) in enumerate(zip(columns, before or columns, strict=True)):
        top, x = (tops[index], index % 2) if tops else (0, 0)
        cells = {(top + i, x): _text(entry, entry not in old) for i, entry in enumerate(column)}
        blocks.append(cells or {(last_row, x): EMPTY})
    signs: list[Block] = [{(0, 0): MINUS}] * (sign < 0)
    return signs + ([{**blocks[0], **blocks[1]}, blocks[2]] if tops else blocks)
