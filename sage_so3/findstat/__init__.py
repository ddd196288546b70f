r"""
Maps and statistics for FindStat

FindStat has no collection of Riordan paths, vacillating tableaux or pairs, so
each entry here lives on a collection that it does have. Only :func:`search`
and :func:`submit` use the network.

They are tested through Sage's client against a stand-in server. The live
service has not been reached, and it is not known whether FindStat already has
these entries.

EXAMPLES::

    sage: from sage_so3.findstat import maps
    sage: entry = maps()["dyck_path_to_standard_tableau"]
    sage: entry(DyckWord([1, 1, 0, 1, 0, 0]))
    [[1, 2, 4, 6], [3, 5]]
    sage: entry.submission()["Codomain"]
    'Cc0007'
"""

from .catalogue import maps, statistics
from .client import on_standard_tableaux, search, submit

__all__ = ["maps", "on_standard_tableaux", "search", "statistics", "submit"]
