r"""
Sage's FindStat client, with a time-out and short errors

Nothing else in this package uses the network.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from numbers import Real
from types import ModuleType, SimpleNamespace
from typing import Any

from .. import limits
from ..reading.numbers import brief, read_integer


def _checked(send: Callable[..., Any], timeout: float, url: str, **options: Any) -> Any:
    """Send a request; Sage's client would put the whole page of a failure into its error."""
    response = send(url, timeout=timeout, **options)
    if not response.ok:
        raise ConnectionError(f"FindStat answered {response.status_code} {response.reason[:60]}; try again later")
    try:
        response.json()
    except ValueError:
        raise ConnectionError("FindStat answered with a page in place of data; try again later") from None
    return response


def _open_form(browser: Any, address: str) -> None:
    is_open = browser.open(address)
    print(f"The form is in {address}" + ("" if is_open else "; if no browser shows it, open it in one to submit."))


@contextmanager
def _client(timeout: Any) -> Iterator[ModuleType]:
    """Return a context that yields Sage's FindStat module, with a time-out on its requests."""
    seconds = limits.FINDSTAT_TIMEOUT if timeout is None else timeout
    if not isinstance(seconds, Real) or not 0 < float(seconds) <= 10**6:
        raise ValueError(f"the timeout must be a positive number of seconds, not {brief(timeout)}")
    try:
        import requests
    except ImportError:
        raise ImportError("Sage's FindStat client needs the package requests: pip install requests") from None
    import sage.databases.findstat as client

    # The client takes no time-out, so for the length of a call it sees these in place of two modules.
    originals = client.requests, client.webbrowser
    senders = {name: partial(_checked, getattr(client.requests, name), float(seconds)) for name in ("get", "post")}
    client.requests = SimpleNamespace(**senders)
    client.webbrowser = SimpleNamespace(open=partial(_open_form, client.webbrowser))
    try:
        yield client
    except requests.RequestException as error:
        is_late = isinstance(error, requests.Timeout) or "timed out" in str(error)
        cause = f"no answer within the timeout of {seconds} seconds" if is_late else "check the network connection"
        raise ConnectionError(
            f"cannot reach FindStat at {client.FINDSTAT_URL}: {cause}; submission() and sage_code() work without it"
        ) from error
    finally:
        client.requests, client.webbrowser = originals


def query(
    function: Callable[[Any], Any],
    domain: str,
    codomain: str | None,
    depth: Any = 2,
    max_values: Any = 1000,
    timeout: Any = None,
) -> Any:
    """Return the result of Sage's ``findmap``, or without ``codomain`` that of ``findstat``."""
    options = {"depth": read_integer(depth, "depth", 0), "max_values": read_integer(max_values, "max_values", 3, 1000)}
    with _client(timeout) as client:
        # The client sends the levels in the order in which FindStat lists them, which may be as text.
        levels = client.FindStatCollection(domain).levels_with_sizes()
        for level in sorted(levels):
            levels[level] = levels.pop(level)
        if codomain is None:
            return client.findstat(values=function, domain=domain, **options)
        return client.findmap(values=function, domain=domain, codomain=codomain, **options)


def _is_exact(match: Any) -> bool:
    """Return whether FindStat holds all values that were sent, unchanged."""
    quality = match.quality()
    share = quality[0] if isinstance(quality, (list, tuple)) else quality
    return share == 100 and not (hasattr(match, "offset") and match.offset())


def open_form(function: Callable[[Any], Any], form: Mapping[str, str], force: bool, timeout: Any) -> None:
    """Report what FindStat has already, and open ``form`` unless there is an exact match."""
    found = query(function, form["Domain"], form.get("Codomain"), depth=0, timeout=timeout)
    with _client(timeout):
        matches = [(match.id_str(), _is_exact(match)) for match in found._result]
        for identifier, is_exact in matches:
            print(f"FindStat already has {'an exact' if is_exact else 'a partial'} match: {identifier}")
        if any(is_exact for _, is_exact in matches) and not force:
            print("No form was opened; pass force=True to submit all the same.")
            return
        # Sage's client makes a new entry out of a query.
        found.set_description(form["Description"])
        found.set_references_raw(form["References"])
        found.set_sage_code(form["SageCode"])
        if "Codomain" in form:
            found.set_name(form["Name"])
            found.set_properties_raw(form["Properties"])
        else:
            found.set_code(form["Code"])
        found.submit()
