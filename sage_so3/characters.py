r"""
Frobenius characters and branching multiplicities
"""

from __future__ import annotations

from typing import Any

from sage.combinat.composition import Compositions
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ

from .algorithms.walks.descents import descent_composition, descent_distribution
from .base.sage_objects import to_integers, to_shape
from .limits import MAX_CHARACTER_LENGTH
from .reading.groups import read_group
from .reading.numbers import read_integer
from .reading.shapes import read_gl_shape, read_optional_shape


def frobenius_character(length: Any, shape: Any, n: Any = None, *, group: Any = None) -> Any:
    r"""
    Return `\sum_w F_{\mathrm{Des}(w)}` over the tableaux of a length and a shape.

    This is the Frobenius character of the action of the symmetric group on the
    multiplicity space of `V(\mu)` in a tensor power of `\CC^n`. It equals
    `\sum_\lambda c_\lambda^\mu s_\lambda`: by the paper's theorem for `n = 3`, and as far
    as checked for other `n`. The tableaux are not listed.

    INPUT:

    - ``length`` -- a nonnegative integer

    - ``shape`` -- the partition `\mu`, or ``None`` for the sum over all shapes

    - ``n`` or ``group`` -- the dimension (default: 3), or any group

    OUTPUT: an element of ``QuasiSymmetricFunctions(ZZ).F()``

    EXAMPLES::

        sage: from sage_so3 import frobenius_character
        sage: ch = frobenius_character(4, []); ch
        F[1, 2, 1] + F[2, 2] + F[4]

    It is symmetric, and this is how to get its Schur expansion::

        sage: s = SymmetricFunctions(ZZ).s()
        sage: s(ch.to_symmetric_function())
        s[2, 2] + s[4]
    """
    # Imported here because loading it takes longer than loading this package.
    from sage.combinat.ncsf_qsym.qsym import QuasiSymmetricFunctions

    group = read_group(n, group)
    length = read_integer(length, "the length", 0, MAX_CHARACTER_LENGTH)
    target = read_optional_shape(shape, group)
    compositions = Compositions()
    terms = {
        compositions.element_class(compositions, to_integers(descent_composition(list(descents), length))): ZZ(count)
        for descents, count in descent_distribution(group.rule, length, target).items()
    }
    return QuasiSymmetricFunctions(ZZ).F()._from_dict(terms, remove_zeros=False)


def branching_multiplicities(gl_shape: Any, n: Any = None, *, group: Any = None) -> dict[Any, Integer]:
    r"""
    Return the nonzero multiplicities `c_\lambda^\mu` of a representation of `GL(n)`, restricted.

    The restriction is to `SO(n)` for odd `n \ge 3`, and to `O(n)` otherwise.
    Each multiplicity is the number of orthogonal LR tableaux, which are not listed.

    INPUT:

    - ``gl_shape`` -- the partition `\lambda`; with more than `n` rows it is the zero representation

    - ``n`` or ``group`` -- the dimension (default: 3), or any group

    OUTPUT: a dictionary from partitions `\mu` to positive integers

    EXAMPLES::

        sage: from sage_so3 import branching_multiplicities
        sage: branching_multiplicities([8, 5, 3])
        {[1]: 1, [2]: 1, [3]: 2, [4]: 1, [5]: 1}

    A curvature tensor in dimension 4 splits into its scalar, Ricci and Weyl parts::

        sage: branching_multiplicities([2, 2], n=4)
        {[]: 1, [2]: 1, [2, 2]: 1}
    """
    group = read_group(n, group)
    counts = group.multiplicities(read_gl_shape(gl_shape, group))
    return {to_shape(shape, group): Integer(count) for shape, count in counts.items()}
