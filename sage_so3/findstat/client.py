r"""
Handing entries to Sage's FindStat client

Nothing else in this package uses the network.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import ModuleType
from typing import Any

from sage.rings.integer import Integer

from ..reading.numbers import brief, read_integer
from ..vacillating_tableau import RiordanPaths
from .catalogue import entry as entry_called
from .domains import STANDARD_TABLEAUX
from .entries import Entry, MapEntry


@contextmanager
def _client() -> Iterator[ModuleType]:
    """Give Sage's client, and say so if it finds no network."""
    try:
        import requests
    except ImportError:
        raise ImportError("Sage's FindStat client needs the package requests: pip install requests") from None
    import sage.databases.findstat as client

    try:
        yield client
    except (requests.ConnectionError, requests.Timeout) as error:
        raise ConnectionError(
            f"cannot reach FindStat at {client.FINDSTAT_URL}: check the network connection; "
            "submission() and sage_code() work without one"
        ) from error


def on_standard_tableaux(statistic: Callable[[Any], Any]) -> Callable[[Any], Integer | None]:
    r"""
    Return a statistic on Riordan paths, carried over to standard tableaux by the bijection.

    The result is partial. It gives ``None`` unless the three rows, empty ones
    included, are all even or all odd, and FindStat's search skips those tableaux.

    EXAMPLES::

        sage: from sage_so3.findstat import on_standard_tableaux
        sage: height = on_standard_tableaux(lambda V: V.height())
        sage: height([[1, 2], [3, 4]]), height([[1, 2], [3]])
        (2, None)
    """
    if not callable(statistic):
        raise TypeError(f"expected an entry, its name or a function on Riordan paths, not {brief(statistic)}")

    def carried_over(tableau: Any) -> Integer | None:
        tableau = STANDARD_TABLEAUX.read(tableau)
        if len(tableau) > 3 or len({len(row) % 2 for row in [*tableau, (), (), ()][:3]}) > 1:
            return None
        path = RiordanPaths().from_standard_tableau(tableau)
        value = statistic(path)
        if value is None:
            return None
        return Integer(value if isinstance(value, bool) else read_integer(value, f"the value on {path}"))

    return carried_over


def search(entry: Any, depth: Any = 2, max_values: Any = 1000) -> Any:
    r"""
    Look up an entry, or a statistic of your own, on FindStat; this uses the network.

    INPUT:

    - ``entry`` -- an entry of the catalogue or its name, or a function from
      Riordan paths to integers, which goes through :func:`on_standard_tableaux`

    - ``depth`` -- how many of its maps FindStat may compose to find a match (default: 2)

    - ``max_values`` -- how many values to send, from 3 to 1000 (default: 1000)

    OUTPUT: the result of Sage's ``findmap`` or ``findstat``

    EXAMPLES::

        sage: from sage_so3.findstat import search
        sage: search(lambda V: V.major_index())   # not tested (needs the network)
        sage: search("no_such_entry")
        Traceback (most recent call last):
        ...
        ValueError: there is no entry 'no_such_entry'; the entries are dyck_path_to_standard_tableau, ...
    """
    options = {"depth": read_integer(depth, "depth", 0), "max_values": read_integer(max_values, "max_values", 3, 1000)}
    entry = entry_called(entry) if isinstance(entry, str) else entry
    function = entry if isinstance(entry, Entry) else on_standard_tableaux(entry)
    domain = entry.domain() if isinstance(entry, Entry) else STANDARD_TABLEAUX.identifier
    with _client() as client:
        if isinstance(entry, MapEntry):
            return client.findmap(values=function, domain=domain, codomain=entry.codomain(), **options)
        return client.findstat(values=function, domain=domain, **options)


def submit(entry: Any) -> None:
    r"""
    Open FindStat's form for an entry in the browser, filled in; this uses the network.

    Run :func:`search` first to see whether FindStat has the entry. To give your
    name, call Sage's ``findstat().set_user(name, email)`` beforehand.

    EXAMPLES::

        sage: from sage_so3.findstat import submit
        sage: submit("number_of_lr_tableaux")   # not tested (opens a browser)
        sage: submit(lambda V: V.height())
        Traceback (most recent call last):
        ...
        TypeError: only an entry of the catalogue can be submitted; a statistic on Riordan paths
        is not total on any collection of FindStat
    """
    entry = entry_called(entry) if isinstance(entry, str) else entry
    if not isinstance(entry, Entry):
        raise TypeError(
            "only an entry of the catalogue can be submitted; "
            "a statistic on Riordan paths is not total on any collection of FindStat"
        )
    form = entry.submission()
    query = search(entry, depth=0)  # Sage's client makes a new entry out of a query
    query.set_description(form["Description"])
    query.set_references_raw(form["References"])
    query.set_sage_code(form["SageCode"])
    if isinstance(entry, MapEntry):
        query.set_name(form["Name"])
        query.set_properties_raw(form["Properties"])
    else:
        query.set_code(form["Code"])
    query.submit()
