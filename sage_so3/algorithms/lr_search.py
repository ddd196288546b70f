r"""
Deriving LR tableaux from a highest weight element by crystal operators

Applying `e_0` to an LR tableau, and then the other `e_i` while they apply, gives
an LR tableau with two cells fewer. So the LR tableaux of a component form a
tree, which is searched from its root.
"""

from __future__ import annotations

from collections.abc import Iterator

from .data import Columns, Shape, conjugate
from .signature import columns_of_masks, domino_bits, is_semistandard, lowering_bit, masks_of_columns


def _lower_down_to(masks: list[int], letter: int, least: int) -> bool:
    """Apply f_{letter-1}, ..., f_least in place; return whether all are defined."""
    for i in range(letter - 1, least - 1, -1):
        bit = lowering_bit(masks[i - 1], masks[i])
        if not bit:
            return False
        masks[i - 1] ^= bit
        masks[i] ^= bit
    return True


def _addable(counts: list[int], content: Shape, start: int) -> list[int]:
    """Return the letters from ``start`` on that can be added once more within ``content``."""
    return [
        i + 1
        for i in range(start - 1, len(content))
        if counts[i] < content[i] and (i == 0 or counts[i - 1] > counts[i])
    ]


def _children(masks: list[int], content: Shape, n: int) -> Iterator[list[int]]:
    """Iterate over the LR tableaux that gain two letters p < q and stay within ``content``."""
    counts = [mask.bit_count() for mask in masks]
    for p in _addable(counts, content, 1):
        with_p = masks.copy()
        if not _lower_down_to(with_p, p, 1):
            continue
        counts[p - 1] += 1
        for q in _addable(counts, content, p + 1):
            child = with_p.copy()
            if _lower_down_to(child, q, 2) and (bit := domino_bits(child[0], child[1], n)[0]):
                child[0] |= bit
                child[1] |= bit
                if is_semistandard(child):
                    yield child
        counts[p - 1] -= 1


def lr_tableaux_below(highest: Columns, gl_shape: Shape) -> Iterator[Columns]:
    r"""
    Iterate over the LR tableaux for ``gl_shape`` in the component of ``highest``.

    EXAMPLES::

        sage: from sage_so3.algorithms.lr_search import lr_tableaux_below
        sage: sorted(lr_tableaux_below(((1, 2), (), ()), (4, 2)))
        [((1, 2), (), (1, 2, 3, 4)), ((3, 4), (1, 2), (1, 2))]
    """
    n, content, root = len(highest), conjugate(gl_shape), masks_of_columns(highest)
    missing = sum(content) - sum(map(len, highest))
    if missing % 2 or len(root) > len(content):
        return
    root += [0] * (len(content) - len(root))
    if any(mask.bit_count() > count for mask, count in zip(root, content, strict=True)):
        return
    stack = [(root, missing)]
    while stack:
        masks, missing = stack.pop()
        if missing:
            stack += [(child, missing - 2) for child in _children(masks, content, n)]
        else:
            yield columns_of_masks(masks, n)
