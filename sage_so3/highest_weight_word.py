r"""
The walks of every group

A tensor product of an irreducible representation with `V = \CC^n` has one summand for each *shape* that is one step
away. So the irreducible summands of `V^{\otimes r}` are the *walks* of `r` steps from the empty shape. The step is
written as a *letter*: for a classical group, `i` adds a cell to row `i`, and `-i` removes one. The letters of a
walk are a highest weight element of a tensor power of the crystal of `V`, whence the names.
"""

from __future__ import annotations

from typing import Any

from .base.walk import Walk
from .base.walk_set import Walks, walks_of
from .reading.groups import group_known_to, read_group


def HighestWeightWord(data: Any, group: Any = None) -> Walk:
    r"""
    Return a walk of any group: one irreducible summand of a tensor power of `\CC^n`.

    Its class depends on the group, and ``letters()`` gives its steps in all of them.

    INPUT:

    - ``data`` -- a sequence of letters, a text, a chain of shapes, or a highest
      weight element of a tensor power of ``crystals.Letters``

    - ``group`` -- a name such as ``'SO(5)'``, a Cartan type, or the result of
      ``group()`` (default: the one that ``data`` knows, else `SO(3)`)

    EXAMPLES:

    A vacillating tableau prints as its word, and an oscillating one as its chain::

        sage: from sage_so3 import HighestWeightWord
        sage: HighestWeightWord([1, 2, -2], 'SO(5)'), HighestWeightWord([1, 2, -2], 'O(5)')
        ([1, 2, -2], [[], [1], [1, 1], [1]])

    .. SEEALSO:: :func:`~sage_so3.HighestWeightWords`, :class:`~sage_so3.SundaramBijection`
    """
    known = group_known_to(data) if group is None else None
    return HighestWeightWords(read_group(group=group, known=known))._element_constructor_(data)


def HighestWeightWords(group: Any, length: Any = None, shape: Any = None) -> Walks:
    r"""
    Return the set of walks of ``group``.

    Those of length `r` and shape `\mu` count the copies of the irreducible
    representation `V(\mu)` in the `r`-th tensor power of `\CC^n`.

    INPUT:

    - ``group`` -- a name such as ``'SO(5)'``, a Cartan type, or the result of ``group()``

    - ``length`` -- a nonnegative integer, or ``None`` for every length

    - ``shape`` -- a shape of the group, or ``None`` for every shape

    EXAMPLES::

        sage: from sage_so3 import HighestWeightWords
        sage: HighestWeightWords('B1', 4, [])
        Riordan paths of length 4
        sage: HighestWeightWords('O(4)', 3)
        Oscillating tableaux of length 3 for O(4)

    .. SEEALSO:: :func:`~sage_so3.HighestWeightWord`, :func:`~sage_so3.tensor_power_multiplicities`
    """
    return walks_of(read_group(group=group), length, shape)
