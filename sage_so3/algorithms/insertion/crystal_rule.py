r"""
The bijection in every dimension, by crystal operators

A pair `(Q, L)` gives, by inverse RSK, a word, and so an element of the crystal
with each of the letters `1, \ldots, r` once. Raising its restrictions to highest
weight gives the chain of `O(n)` labels. Both directions take linear time for
fixed `n`. That they are inverse bijections is checked by computation, not proved.
"""

from __future__ import annotations

from ..data import Columns, Rows, Shape, Word, conjugate, nonempty_rows, rows_by_entry
from ..walks.labels import special_label
from ..walks.steps import final_shape
from .column_runs import ColumnRuns
from .signature import columns_of_masks, is_semistandard, masks_of_columns, raised_masks


def highest_weight_columns(label: Shape, n: int) -> Columns:
    r"""
    Return the highest weight element `H(\nu)` for the `O(n)` label `\nu`.

    EXAMPLES::

        sage: from sage_so3.algorithms.insertion.crystal_rule import highest_weight_columns
        sage: highest_weight_columns((3,), 3), highest_weight_columns((3, 1), 3)
        (((1, 2, 3), (), ()), ((1, 2, 3), (), (1,)))
        sage: highest_weight_columns((2, 1), 4)
        ((1, 2), (), (1,), ())
    """
    short = special_label(label, n)
    columns = [column for part in short for column in (tuple(range(1, part + 1)), ())]
    filler = () if short == label else (1,)
    return (*columns, *[filler] * (n - len(columns)))


def _label_if_chosen(masks: list[int], n: int) -> Shape | None:
    """Return the label of a highest weight element if it is H of that label."""
    label = conjugate([mask.bit_count() for mask in masks])
    return label if masks == masks_of_columns(highest_weight_columns(label, n)) else None


def component_label(columns: Columns) -> Shape | None:
    r"""
    Return the `\nu` for which ``columns`` lie in the component of `H(\nu)`, or ``None``.

    EXAMPLES::

        sage: from sage_so3.algorithms.insertion.crystal_rule import component_label
        sage: component_label(((2,), (), (3, 4, 5)))
        (1, 1)
        sage: component_label(((), (), (5,))) is None
        True
    """
    n = len(columns)
    return _label_if_chosen(raised_masks(masks_of_columns(columns), n), n)


def lr_label(columns: Columns) -> Shape | None:
    r"""
    Return the `O(n)` label of an LR tableau in linear time, or ``None`` if ``columns`` are none.

    EXAMPLES::

        sage: from sage_so3.algorithms.insertion.crystal_rule import lr_label
        sage: lr_label(((1, 2), (), (1, 2), (1, 2)))
        (2,)
        sage: lr_label(((5,), (), (2, 3, 4))) is None
        True
    """
    n = len(columns)
    masks = masks_of_columns(columns)
    if not is_semistandard(masks):
        return None
    highest = ColumnRuns([], n)
    for mask in masks:  # the column word, each column from the bottom up
        while mask:
            highest.insert_orthogonally(mask & -mask)
            mask &= mask - 1
    return _label_if_chosen(highest.masks(), n)


def pair_of_walk(steps: Word, n: int) -> tuple[Rows, Columns]:
    r"""
    Return the rows of `Q` and the columns of `L` for a walk on `O(n)` labels.

    EXAMPLES::

        sage: from sage_so3.algorithms.insertion.crystal_rule import pair_of_walk
        sage: pair_of_walk((1, 2, 3, 1, -3, -2), 4)
        (((1, 4), (2, 5), (3, 6)), ((1, 2), (), (1, 2), (1, 2)))
    """
    highest = ColumnRuns(masks_of_columns(highest_weight_columns(final_shape(steps), n)), n)
    word = [highest.eject_orthogonally(step) for step in reversed(steps)]
    insertion = ColumnRuns([], n)
    rows: list[list[int]] = [[] for _ in range(n)]
    for entry, bit in enumerate(reversed(word), 1):
        rows[insertion.insert(bit) - 1].append(entry)
    return nonempty_rows(rows), columns_of_masks(insertion.masks(), n)


def walk_of_pair(rows: Rows, columns: Columns) -> Word:
    r"""
    Return the walk on `O(n)` labels for the rows of `Q` and the columns of `L`.

    EXAMPLES::

        sage: from sage_so3.algorithms.insertion.crystal_rule import walk_of_pair
        sage: walk_of_pair(((1, 4), (2, 5), (3, 6)), ((1, 2), (), (1, 2), (1, 2)))
        (1, 2, 3, 1, -3, -2)
    """
    n = len(columns)
    insertion = ColumnRuns(masks_of_columns(columns), n)
    word = [insertion.eject(row) for row in reversed(rows_by_entry(rows))]
    return tuple(map(ColumnRuns([], n).insert_orthogonally, reversed(word)))
