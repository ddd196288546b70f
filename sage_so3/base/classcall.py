r"""
Telling type checkers about Sage's ``__classcall_private__``
"""

from __future__ import annotations

from collections.abc import Callable


def behind_classcall(init: Callable[..., None]) -> Callable[..., None]:
    r"""
    Mark an ``__init__`` whose class is called with other arguments; it is returned unchanged.

    A call of the class goes to ``__classcall_private__``, which checks and
    normalises the input, but type checkers would match it against ``__init__``.

    EXAMPLES::

        sage: from sage_so3 import RiordanPaths, VacillatingTableaux
        sage: VacillatingTableaux(4, (0, 0)) is RiordanPaths(4)
        True
    """
    return init
