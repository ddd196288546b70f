r"""
Algorithm 5: the tableau of a path from a graph on its steps

The paper allows any admissible way to connect half-edges. As in its pictures,
the oldest one is closed first, and one that is open when the path touches the
axis stays open.
"""

from __future__ import annotations

from collections import deque
from typing import NamedTuple

from ..data import Rows, Word, nonempty_rows


class Edge(NamedTuple):
    r"""
    An edge between two steps, counted from 1; ``end`` is ``None`` while it is open.

    ``kind`` is ``'plain'``, ``'marked'``, or ``'double'`` for both edges at a
    step that has an incoming and an outgoing one.
    """

    start: int
    end: int | None
    kind: str


def _zeros_until_up_step(word: Word, index: int) -> int:
    count = 0
    while index < len(word) and word[index] != 1:
        count += word[index] == 0
        index += 1
    return count


def _table_entry(letter: int, level: int, odm: int, closed: int, active_zeros: int) -> tuple[bool, str | None, int]:
    """Look up the paper's table: is there an incoming edge, which outgoing one, and the row."""
    if letter == 1:
        return False, "plain", 1
    if letter == 0:
        if odm + 1 < level:
            return True, "double", 2
        if odm + 1 > level:
            return False, "plain", 1
        if level % 2 != closed % 2:
            return True, "double" if active_zeros % 2 else None, 2
        return False, "marked" if active_zeros % 2 else "plain", 1
    if odm > 0:
        return True, None, 3
    if level > 0 or closed % 2:
        return True, None, 2
    return False, "plain", 1


def arcs_and_rows(word: Word) -> tuple[list[Edge], Rows]:
    r"""
    Return the edges, by their starts, and the standard tableau of a path of any shape.

    EXAMPLES::

        sage: from sage_so3.algorithms.paper.arcs import arcs_and_rows
        sage: edges, rows = arcs_and_rows((1, 1, -1, 0, -1))
        sage: [tuple(edge) for edge in edges]
        [(1, 3, 'plain'), (2, None, 'plain'), (4, 5, 'marked')]
        sage: rows
        ((1, 2, 4), (3,), (5,))
    """
    edges: dict[int, Edge] = {}
    open_plain: deque[int] = deque()
    open_double_or_marked: deque[int] = deque()
    rows: list[list[int]] = [[], [], []]
    height = closed = active_zeros = 0
    for step, letter in enumerate(word, 1):
        level, odm = min(height, height + letter), len(open_double_or_marked)
        height += letter
        if letter == 1:
            active_zeros = 0
            if level == 0:
                open_plain.clear()
        elif letter == 0 and odm + 1 == level and not active_zeros:
            active_zeros = _zeros_until_up_step(word, step - 1)  # the size of the whole run

        incoming, outgoing, row = _table_entry(letter, level, odm, closed, active_zeros)
        if incoming:
            start = (open_double_or_marked if letter == -1 and odm else open_plain).popleft()
            edges[start] = Edge(start, step, outgoing or edges[start].kind)
            closed += 1
        if outgoing:
            edges[step] = Edge(step, None, outgoing)
            (open_plain if outgoing == "plain" else open_double_or_marked).append(step)
        rows[row - 1].append(step)
    return list(edges.values()), nonempty_rows(rows)
