r"""
The progress bar of a call that runs for long
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from time import monotonic
from typing import Any, TypeVar

_Item = TypeVar("_Item")

#: A shorter call shows no bar.
QUIET_SECONDS = 2.0


class Progress:
    r"""
    A bar that appears in a terminal or a notebook once a call has run for two seconds.

    Bars that are opened inside another one count their time from its start.

    EXAMPLES::

        sage: from sage_so3.progress import Progress
        sage: with Progress(10, "objects") as progress:
        ....:     progress.update(4)
        sage: progress.done
        4
    """

    _outermost: Progress | None = None

    def __init__(self, total: int | None, unit: str) -> None:
        self.done = 0
        self._total, self._unit = total, unit
        self._began = monotonic()
        self._bar: Any = None

    def __enter__(self) -> Progress:
        if Progress._outermost is None:
            Progress._outermost = self
        return self

    def __exit__(self, *error: object) -> None:
        if Progress._outermost is self:
            Progress._outermost = None
        if self._bar is not None:
            self._bar.close()

    def update(self, amount: int) -> None:
        r"""
        Record that ``amount`` more is done.

        EXAMPLES::

            sage: from sage_so3.progress import Progress
            sage: progress = Progress(None, "objects")
            sage: progress.update(2); progress.update(3); progress.done
            5
        """
        self.done += amount
        if self._bar is not None:
            self._bar.update(amount)
        elif self._is_due():
            from tqdm.auto import tqdm  # only when needed: it may load the notebook widgets

            self._bar = tqdm(
                total=self._total if self._total and self._total < 10**300 else None,  # tqdm computes with floats
                initial=self.done,
                unit=" " + self._unit,
                unit_scale=True,
                leave=False,
                disable=None,  # unless someone is watching
            )

    def _is_due(self) -> bool:
        outermost = Progress._outermost or self
        return outermost._bar is None and monotonic() - outermost._began >= QUIET_SECONDS


def one_call() -> Progress:
    r"""
    Return a context in which the two seconds are counted for all stages of a call together.

    EXAMPLES::

        sage: from sage_so3.progress import one_call, tracked
        sage: with one_call():
        ....:     print([sum(tracked(range(size), size, "steps")) for size in (4, 5)])
        [6, 10]
    """
    return Progress(None, "stages")


def tracked(items: Iterable[_Item], total: int | None, unit: str, batch: int = 1) -> Iterator[_Item]:
    r"""
    Iterate over ``items`` with a :class:`Progress`, which looks at the clock at least once in a ``batch`` of them.

    EXAMPLES::

        sage: from sage_so3.progress import tracked
        sage: list(tracked(range(5), 5, "steps", batch=2r))
        [0, 1, 2, 3, 4]
    """
    if total is not None and total <= batch:
        return iter(items)
    return chain.from_iterable(_batches(iter(items), Progress(total, unit), batch))


def _batches(items: Iterator[_Item], progress: Progress, largest: int) -> Iterator[list[_Item]]:
    # Not entered: an error in the caller's loop would leave this generator open, and it would stay the outermost.
    try:
        # The first batches are small, so that slow items do not delay the bar.
        while batch := list(islice(items, min(largest, 1 + progress.done // 2))):
            yield batch
            progress.update(len(batch))
    finally:
        progress.__exit__()
