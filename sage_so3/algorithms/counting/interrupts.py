r"""
Ctrl-C during long arithmetic on Sage's integers

Sage's handler jumps out of the middle of an operation. That can leave an integer half written, and a later call then
crashes the process. Python's handlers run between two operations.
"""

from __future__ import annotations

import signal
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from cysignals.pysignals import changesignal
from cysignals.signals import AlarmInterrupt, python_check_interrupt


def _raise_alarm(*_: Any) -> None:
    raise AlarmInterrupt


@contextmanager
def interrupts_between_operations() -> Iterator[None]:
    """Return a context in which Ctrl-C, and Sage's ``alarm``, wait for the end of the present operation."""
    if threading.current_thread() is not threading.main_thread():  # only that one may change a handler
        yield
        return
    with ExitStack() as stack:
        for number, handler in ((signal.SIGINT, signal.default_int_handler), (signal.SIGALRM, _raise_alarm)):
            if signal.getsignal(number) in (python_check_interrupt, signal.SIG_DFL):  # leave a user's own handler
                stack.enter_context(changesignal(number, handler))
        yield
