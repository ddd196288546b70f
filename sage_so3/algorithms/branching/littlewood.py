r"""
Branching multiplicities from `GL(n)` to `O(n)` and `Sp(n)`, without listing LR tableaux

Littlewood's rule writes `s_\lambda` in universal orthogonal characters, with the
coefficients of `\sum_\delta s_{\lambda/\delta}` over all `\delta` with even rows. The
modification rule then turns each universal character into 0 or a character
of `O(n)` with a sign. For `Sp(n)`, `\delta` has even columns instead.
The light passagemath set has no skew Schur functions,
so the fillings are counted here.
"""

from __future__ import annotations

from collections import defaultdict

from ...limits import MAX_BRANCHING_FILLINGS
from ..data import Shape, conjugate
from ..walks.labels import associate, is_orthogonal_label


def _universal_multiplicities(shape: Shape, even_rows: bool) -> dict[Shape, int]:
    """Count by content the classical LR fillings of ``shape`` minus even rows or columns, row by row."""
    # A row is given by where its inner cells, its 1s, its 2s, ... end.
    states: dict[tuple[Shape, Shape], int] = {((), ()): 1}
    work = 0
    for length, next_length in zip(shape, (*shape[1:], 0), strict=False):
        following: dict[tuple[Shape, Shape], int] = defaultdict(int)
        for (content, above), count in states.items():
            content += (0,)
            rows: list[Shape] = [(length,)]
            for letter in range(len(content), 0, -1):
                if letter > 1:  # keep the reading word a lattice word, and the columns strict
                    room, limit = content[letter - 2] - content[letter - 1], above[letter - 2]
                    starts = [range(max(row[0] - room, 0), min(row[0], limit) + 1) for row in rows]
                elif even_rows:
                    starts = [range(0, row[0] + 1, 2) for row in rows]
                elif len(content) % 2:  # the next row has as many inner cells
                    starts = [range(min(row[0], next_length) + 1) for row in rows]
                else:
                    starts = [range(above[0], min(row[0], above[0]) + 1) for row in rows]
                work += sum(map(len, starts))
                if work > MAX_BRANCHING_FILLINGS:
                    raise ValueError(
                        "branching this shape needs a table above the limit of "
                        f"{MAX_BRANCHING_FILLINGS} partial fillings"
                    )
                rows = [(end, *row) for row, ends in zip(rows, starts, strict=True) for end in ends]
            for row in rows:
                grown = tuple([old + row[i + 1] - row[i] for i, old in enumerate(content)])
                following[grown, tuple([min(end, next_length) for end in row[:-1]])] += count
        states = following
    totals: dict[Shape, int] = defaultdict(int)
    for (content, _), count in states.items():
        totals[tuple(part for part in content if part)] += count
    return totals


def _modified(shape: Shape, n: int) -> tuple[int, Shape]:
    """Return the sign, perhaps 0, and the O(n) label of a universal character."""
    if is_orthogonal_label(shape, n):
        return 1, shape
    # The modification rule is the shifted action of the Weyl group of type D on the columns.
    shifted = [n - 2 * height + 2 * i for i, height in enumerate(conjugate(shape))]
    dominant = sorted(map(abs, shifted))
    if len(set(dominant)) < len(dominant):
        return 0, ()
    negative = [value for value in shifted if value < 0]
    inversions = sum(abs(later) < -value for i, value in enumerate(negative) for later in shifted[i + 1 :])
    if len(negative) % 2:
        dominant[0] = -dominant[0]
    return -1 if inversions % 2 else 1, conjugate([(n + 2 * i - value) // 2 for i, value in enumerate(dominant)])


def orthogonal_multiplicities(gl_shape: Shape, n: int) -> dict[Shape, int]:
    r"""
    Return the nonzero multiplicities of the `O(n)` labels in ``gl_shape``.

    EXAMPLES:

    The Riemann curvature tensor has no Weyl part below dimension 4::

        sage: from sage_so3.algorithms.branching.littlewood import orthogonal_multiplicities
        sage: sorted(orthogonal_multiplicities((2, 2), 4))
        [(), (2,), (2, 2)]
        sage: sorted(orthogonal_multiplicities((2, 2), 3))
        [(), (2,)]
    """
    determinants = gl_shape[-1] if len(gl_shape) == n else 0
    reduced = tuple(part - determinants for part in gl_shape if part > determinants)
    totals: dict[Shape, int] = defaultdict(int)
    for shape, count in _universal_multiplicities(reduced, even_rows=True).items():
        sign, label = _modified(shape, n)
        totals[associate(label, n) if determinants % 2 else label] += sign * count
    return {label: count for label, count in totals.items() if count}


def _modified_symplectic(shape: Shape, n: int) -> tuple[int, Shape]:
    """Return the sign, perhaps 0, and the Sp(n) label of a universal character."""
    if 2 * len(shape) <= n:
        return 1, shape
    # Here it is the Weyl group of type C that acts on the columns.
    shifted = [n // 2 + i - height for i, height in enumerate(conjugate(shape), 1)]
    dominant = sorted(map(abs, shifted))
    if not dominant[0] or len(set(dominant)) < len(dominant):
        return 0, ()
    negative = [value for value in shifted if value < 0]
    inversions = sum(abs(later) < -value for i, value in enumerate(negative) for later in shifted[i + 1 :])
    heights = [n // 2 + i - value for i, value in enumerate(dominant, 1)]
    return -1 if (inversions + len(negative)) % 2 else 1, conjugate(heights)


def symplectic_multiplicities(gl_shape: Shape, n: int) -> dict[Shape, int]:
    r"""
    Return the nonzero multiplicities of the `Sp(n)` labels in ``gl_shape``.

    EXAMPLES::

        sage: from sage_so3.algorithms.branching.littlewood import symplectic_multiplicities
        sage: sorted(symplectic_multiplicities((4, 3, 2, 1), 4))
        [(1, 1), (2,), (2, 2), (3, 1)]
    """
    determinants = gl_shape[-1] if len(gl_shape) == n else 0
    reduced = tuple(part - determinants for part in gl_shape if part > determinants)
    totals: dict[Shape, int] = defaultdict(int)
    for shape, count in _universal_multiplicities(reduced, even_rows=False).items():
        sign, label = _modified_symplectic(shape, n)
        totals[label] += sign * count
    return {label: count for label, count in totals.items() if count}
