r"""
Algorithm 6, and the same automaton run backwards

The state has the paper's names: the height ``h``, the number ``odm`` of open
double or marked edges, and the parities ``a0`` of the active zeros and ``ce``
of the closed edges. In every state that occurs, ``odm < h`` unless ``h`` is 0,
and ``a0`` is odd only if ``odm == h - 1`` and ``h + ce`` is even. So the state
after a step, with the row written, determines the step and the state before.
The manual proves that, as Theorem 3.
"""

from __future__ import annotations

from collections.abc import Iterable

from ..data import Rows, Triple, Word


def read_path(word: Iterable[int]) -> tuple[list[list[int]], Triple]:
    r"""
    Return the three rows of `Q` for a path, and the cells that they gain on the way down to height 0.

    EXAMPLES::

        sage: from sage_so3.algorithms.paper.automaton import read_path
        sage: read_path((1, 1, 0, -1, 0, 1, -1, 0, 1))
        ([[1, 2, 6, 9], [3, 5, 8], [4, 7]], (1, 0, 1))
    """
    first: list[int] = []
    second: list[int] = []
    third: list[int] = []
    h = odm = 0
    a0 = ce = False
    for i, letter in enumerate(word, 1):
        if letter == 1:
            if a0:
                odm += 1
                a0 = False
            h += 1
            first.append(i)
        elif letter == 0:
            if odm < h - 1:
                odm += 1
                ce = not ce
                second.append(i)
            else:
                a0 = not a0
                if h % 2 != ce:
                    ce = not ce
                    second.append(i)
                else:
                    first.append(i)
        else:
            h -= 1
            if a0 and h == 0:
                odm += 1
                a0 = False
            if odm:
                odm -= 1
                ce = not ce
                third.append(i)
            elif h or ce:
                ce = not ce
                second.append(i)
            else:
                first.append(i)
    # Of h more letters -1, the first go to row 3, and only the last can go to row 1.
    to_third = odm + a0
    to_first = 1 if to_third < h and h % 2 != ce else 0
    return [first, second, third], (to_first, h - to_first - to_third, to_third)


def write_path(rows: Rows, strip: Triple) -> Word:
    r"""
    Return the path for which :func:`read_path` gives ``rows`` and ``strip``.

    EXAMPLES::

        sage: from sage_so3.algorithms.paper.automaton import write_path
        sage: write_path(((1, 2, 6, 9), (3, 5, 8), (4, 7)), (1, 0, 1))
        (1, 1, 0, -1, 0, 1, -1, 0, 1)
    """
    first, second, third = rows if len(rows) == 3 else (*rows, (), (), ())[:3]
    row_of = [1] * (len(first) + len(second) + len(third) + 1)
    for entry in second:
        row_of[entry] = 2
    for entry in third:
        row_of[entry] = 3
    del row_of[0]

    h = strip[0] + strip[1] + strip[2]
    a0 = strip[2] == h > 0
    odm = strip[2] - a0
    ce = (len(second) + len(third)) % 2 == 1
    word = []
    for row in reversed(row_of):
        if row == 1:
            if h == 0:
                h = 1
                word.append(-1)
            elif odm < h - 1:
                h -= 1
                word.append(1)
            elif h % 2 == ce:
                a0 = not a0
                word.append(0)
            else:
                h -= 1
                if odm:
                    odm -= 1
                    a0 = True
                word.append(1)
            continue
        ce = not ce
        if row == 3:
            if h:
                odm += 1
            else:
                a0 = True
            h += 1
            word.append(-1)
        elif a0:
            a0 = False
            word.append(0)
        elif odm:
            odm -= 1
            word.append(0)
        else:
            h += 1
            word.append(-1)
    word.reverse()
    return tuple(word)
