r"""
Multiplicities in tensor powers and in restrictions, and Frobenius characters

Let `V = \CC^n`, and let `V(\mu)` be irreducible for the group. It occurs `c_\lambda^\mu` times in the
representation of `GL(n)` with highest weight `\lambda`. By Schur-Weyl duality it occurs `\sum_\lambda c_\lambda^\mu
f^\lambda` times in `V^{\otimes r}`, where `f^\lambda` counts standard tableaux. The symmetric group permutes the
factors, and acts on these copies with the character `\sum_\lambda c_\lambda^\mu s_\lambda`.
"""

from __future__ import annotations

from typing import Any

from sage.combinat.composition import Compositions
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ

from ..algorithms.data import Shape
from ..algorithms.tensors.symmetry import Symmetry
from ..algorithms.walks.descents import descent_composition, descent_distribution
from ..base.sage_objects import to_integers, to_partition, to_shape
from ..groups import Group
from ..groups.branching import in_order
from ..progress import one_call, tracked
from ..reading.formulas import read_formula
from ..reading.groups import read_group, refuse_misplaced_group
from ..reading.numbers import brief, read_integer
from ..reading.shapes import read_gl_shape, read_optional_shape
from .shape_dictionary import ShapeDictionary, known_shapes
from .symmetric_tensors import multiplicities_with


def frobenius_character(length: Any, shape: Any, n: Any = None, basis: str = "F", group: Any = None) -> Any:
    r"""
    Call it as ``frobenius_character(length, shape, group, basis='F')``.

    Return `\sum_w F_{\mathrm{Des}(w)}` over the walks of a length and a shape.

    This is the Frobenius character of the action of the symmetric group on the
    multiplicity space of `V(\mu)` in a tensor power of `\CC^n`. It equals
    `\sum_\lambda c_\lambda^\mu s_\lambda`, since the bijection preserves descents.
    The walks are not listed.

    INPUT:

    - ``length`` -- a nonnegative integer

    - ``shape`` -- the partition `\mu`, or ``None`` for the sum over all shapes

    - ``group`` -- a name such as ``'SO(5)'``, a Cartan type, or the result of ``group()`` (default: `SO(3)`)

    - ``basis`` -- ``'F'`` (default) for the sum over descents, or ``'s'`` for the
      Schur expansion, which comes from branching and reaches much greater lengths

    OUTPUT: an element of ``QuasiSymmetricFunctions(ZZ).F()`` or ``SymmetricFunctions(ZZ).s()``

    EXAMPLES::

        sage: from sage_so3 import frobenius_character
        sage: frobenius_character(4, [])
        F[1, 2, 1] + F[2, 2] + F[4]
        sage: frobenius_character(4, [], basis='s')
        s[2, 2] + s[4]

    The invariants of `Sp(4)` belong to the shapes with even columns::

        sage: frobenius_character(6, [], 'Sp(4)', basis='s')
        s[2, 2, 1, 1] + s[3, 3]

    .. SEEALSO:: :func:`~sage_so3.branching_multiplicities`
    """
    refuse_misplaced_group("frobenius_character(length, shape, group)", length, shape)
    group = read_group(n, group)
    length = read_integer(length, "the length", 0, "MAX_CHARACTER_LENGTH")
    target = read_optional_shape(shape, group)
    if not isinstance(basis, str) or basis not in ("F", "s"):
        raise ValueError(f"the basis must be 'F' or 's', not {brief(basis)}")
    with one_call():
        return (_in_fundamental_basis if basis == "F" else _in_schur_basis)(group, length, target)


def _in_fundamental_basis(group: Group, length: int, target: Shape | None) -> Any:
    # Imported here because loading it takes longer than loading this package.
    from sage.combinat.ncsf_qsym.qsym import QuasiSymmetricFunctions

    compositions = Compositions()
    counts = descent_distribution(group.steps, length, target)
    terms = {
        compositions.element_class(compositions, to_integers(descent_composition(list(descents), length))): ZZ(count)
        for descents, count in tracked(counts.items(), len(counts), "terms", 1000)
    }
    return QuasiSymmetricFunctions(ZZ).F()._from_dict(terms, remove_zeros=False)


def _in_schur_basis(group: Group, length: int, target: Shape | None) -> Any:
    from sage.combinat.sf.sf import SymmetricFunctions

    counts = group.branching.schur_coefficients(length, target)
    terms = {to_partition(shape): ZZ(count) for shape, count in counts.items()}
    return SymmetricFunctions(ZZ).s()._from_dict(terms, remove_zeros=False)


def branching_multiplicities(gl_shape: Any, n: Any = None, group: Any = None) -> ShapeDictionary:
    r"""
    Call it as ``branching_multiplicities(gl_shape, group)``.

    Return the nonzero multiplicities `c_\lambda^\mu` of a representation of `GL(n)`, restricted.

    Each multiplicity is the number of LR tableaux, which are not listed.

    INPUT:

    - ``gl_shape`` -- the partition `\lambda`; with more than `n` rows it is the zero representation

    - ``group`` -- a name such as ``'SO(5)'``, a Cartan type, or the result of ``group()`` (default: `SO(3)`)

    OUTPUT: a :class:`~sage_so3.decompositions.shape_dictionary.ShapeDictionary` from the shapes `\mu` that occur

    EXAMPLES::

        sage: from sage_so3 import branching_multiplicities
        sage: branching_multiplicities([8, 5, 3])
        {[1]: 1, [2]: 1, [3]: 2, [4]: 1, [5]: 1}

    A curvature tensor in dimension 4 splits into its scalar, Ricci and Weyl parts::

        sage: branching_multiplicities([2, 2], 'O(4)')
        {[]: 1, [2]: 1, [2, 2]: 1}

    .. SEEALSO:: :class:`~sage_so3.LRTableaux`
    """
    refuse_misplaced_group("branching_multiplicities(gl_shape, group)", gl_shape)
    group = read_group(n, group)
    with one_call():
        return _for_users(group.branching.multiplicities(read_gl_shape(gl_shape, group), None), group)


def tensor_power_multiplicities(length: Any, n: Any = None, group: Any = None) -> ShapeDictionary:
    r"""
    Call it as ``tensor_power_multiplicities(length, group)``.

    Return the decomposition of a tensor power of `\CC^n`: the number of walks to each shape.

    INPUT:

    - ``length`` -- the power, a nonnegative integer; or a formula, as for :class:`~sage_so3.InvariantTensors`, to
      decompose only the tensors with that symmetry

    - ``group`` -- a name such as ``'SO(5)'``, a Cartan type, or the result of ``group()`` (default: `SO(3)`)

    OUTPUT: a :class:`~sage_so3.decompositions.shape_dictionary.ShapeDictionary` from the shapes `\mu` that occur.
    They are partitions, not Dynkin labels; ``group().weight`` of the dictionary converts them.

    EXAMPLES:

    A matrix has a trace, an antisymmetric part and a traceless symmetric part::

        sage: from sage_so3 import tensor_power_multiplicities
        sage: tensor_power_multiplicities(2, 'SO(5)')
        {[]: 1, [1, 1]: 1, [2]: 1}

    The 21 constants of elasticity::

        sage: tensor_power_multiplicities('ijkl=jikl=klij', 'SO(3)')
        {[]: 2, [2]: 2, [4]: 1}

    For `SO(3)` the shape `[m]` has dimension `2m + 1`::

        sage: sum((2*mu.size() + 1) * count for mu, count in tensor_power_multiplicities(100).items()) == 3^100
        True

    .. SEEALSO:: :class:`~sage_so3.HighestWeightWords`
    """
    refuse_misplaced_group("tensor_power_multiplicities(length, group)", length)
    group = read_group(n, group)
    if isinstance(length, str):
        symmetry = read_formula(length)[1]
    else:
        symmetry = Symmetry(read_integer(length, "the length", 0, "MAX_COUNTED_LENGTH"))
    with one_call():
        return _for_users(in_order(multiplicities_with(symmetry, group)), group)


def _for_users(counts: dict[Shape, int], group: Group) -> ShapeDictionary:
    """Return plain counts as a dictionary of Sage's shapes and integers."""
    items = tracked(counts.items(), len(counts), "shapes", 1000)
    return known_shapes(((to_shape(shape, group), Integer(count)) for shape, count in items), group)
