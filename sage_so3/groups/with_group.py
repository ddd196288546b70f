r"""
The methods through which an object tells its group
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any, ClassVar

from sage.rings.integer import Integer

from .group import Group


class WithGroup:
    """A set, an element or a map that belongs to one group."""

    _group: Group
    #: The methods that refuse every group but SO(3). Tab offers them only there.
    _only_for_so3: ClassVar[tuple[str, ...]] = ()

    def __dir__(self) -> list[str]:
        hidden = () if "paper" in self._group.algorithms else self._only_for_so3
        return [name for name in super().__dir__() if name not in hidden]

    def group(self) -> Group:
        r"""
        Return the group, which prints as its name and serves as an argument ``group``.

        EXAMPLES::

            sage: from sage_so3 import HighestWeightWord, TableauPairs
            sage: V = HighestWeightWord([1, 2, 0], 'SO(5)')
            sage: V.group(), V.to_tableau_pair() in TableauPairs(V.group(), 3)
            (SO(5), True)
        """
        return self._group

    def dimension(self) -> Integer:
        r"""
        Return the dimension `n` of the space on which the group acts.

        EXAMPLES::

            sage: from sage_so3 import HighestWeightWord
            sage: HighestWeightWord([1, 2, 0], 'SO(5)').to_tableau_pair().dimension()
            5
        """
        return self._group.dimension()


def with_group(constructor: Callable[..., Any], group: Group, **keywords: Any) -> Callable[..., Any]:
    """Return ``constructor`` with the name of ``group`` and any other ``keywords`` filled in, for a pickle."""
    return partial(constructor, group=group.name, **keywords)
