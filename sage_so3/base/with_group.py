r"""
The methods through which an object tells its group
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from sage.rings.integer import Integer

from ..groups import Group


class WithGroup:
    r"""
    A set, an element or a map that belongs to one group.

    EXAMPLES::

        sage: from sage_so3 import OrthogonalSundaramBijection
        sage: phi = OrthogonalSundaramBijection(2, n=4)
        sage: {x.group() for x in (phi, phi.domain(), phi.codomain().first())}
        {O(4)}
    """

    _group: Group

    def group(self) -> Group:
        r"""
        Return the group, which prints as its name and serves as an argument ``group``.

        EXAMPLES::

            sage: from sage_so3 import TableauPairs, VacillatingTableau
            sage: V = VacillatingTableau([1, 2, 0], n=5)
            sage: V.group(), V.to_tableau_pair() in TableauPairs(3, group=V.group())
            (SO(5), True)
        """
        return self._group

    def dimension(self) -> Integer:
        r"""
        Return the dimension `n` of the space on which the group acts.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau([1, 2, 0], n=5).to_tableau_pair().dimension()
            5
        """
        return self._group.dimension()


def with_group(constructor: Callable[..., Any], group: Group, **keywords: Any) -> Callable[..., Any]:
    r"""
    Return ``constructor`` with the name of ``group`` and any other ``keywords`` filled in, for a pickle.

    EXAMPLES::

        sage: from sage_so3 import TableauPairs
        sage: loads(dumps(TableauPairs(3, group="O(3)")))
        Tableau pairs of length 3 for O(3)
    """
    return partial(constructor, group=group.name, **keywords)
