r"""
Raising a word to highest weight in the types `B_k`, `C_k` and `D_k`

Sage's ``to_highest_weight`` applies one operator at a time, each in linear
time. Here one pass applies an operator as often as it goes.
"""

from __future__ import annotations

from collections.abc import Iterable

from ...limits import MAX_RAISING_STEPS
from ...progress import Progress
from ..data import Word


def _raise_between_rows(word: list[int], i: int) -> bool:
    """Apply e_i, for i < k, as often as possible; return whether it applied."""
    unmatched, changed = 0, False
    for position, letter in enumerate(word):
        if letter == i or letter == -i - 1:
            unmatched += 1
        elif letter == i + 1 or letter == -i:
            if unmatched:
                unmatched -= 1
            else:
                word[position], changed = letter - 1, True
    return changed


def _raise_last_row_b(word: list[int], k: int) -> bool:
    """Apply e_k as often as possible: k opens two brackets, -k closes two, 0 closes and opens one."""
    unmatched, changed = 0, False
    for position, letter in enumerate(word):
        if letter == k:
            unmatched += 2
        elif letter == 0 and not unmatched:
            word[position], unmatched, changed = k, 1, True
        elif letter == -k:
            if unmatched < 2:
                word[position], changed = (0 if unmatched else k), True
            unmatched = max(unmatched - 2, 0)
    return changed


def _raise_last_row(word: list[int], k: int, cartan_letter: str) -> bool:
    """Apply e_k as often as possible; return whether it applied."""
    if cartan_letter == "B":
        return _raise_last_row_b(word, k)
    raises = {-k: k} if cartan_letter == "C" else {-k: k - 1, 1 - k: k}
    opening = set(raises.values())
    unmatched, changed = 0, False
    for position, letter in enumerate(word):
        if letter in opening:
            unmatched += 1
        elif letter in raises:
            if unmatched:
                unmatched -= 1
            else:
                word[position], changed = raises[letter], True
    return changed


def raised(letters: Iterable[int], k: int, cartan_letter: str) -> Word:
    r"""
    Return the walk in the crystal component of ``letters``, for the type ``cartan_letter`` and the rank ``k``.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.raising import raised
        sage: raised((0, -1, 1, -1), 1, "B")
        (1, 0, 1, -1)
        sage: [raised((-1, -2), 2, letter) for letter in "BCD"], raised((1, -2), 2, "C")
        ([(1, 1), (1, 1), (1, 1)], (1, 2))
    """
    word = list(letters)
    rows = {abs(letter) or k for letter in set(word)}
    # The walk of letters up to m has at most 2m rows, and the ranks above that all give the same.
    k = min(k, 2 * max(rows, default=0) + 2)
    pending = {k, *(i for row in rows for i in (row - 1, row) if i)}
    with Progress(None, "letters") as progress:
        while pending:
            i = pending.pop()
            if _raise_last_row(word, k, cartan_letter) if i == k else _raise_between_rows(word, i):
                pending.update(j for j in (i - 1, i + 1) if 1 <= j <= k)
                if cartan_letter == "D" and k > 2 and i in (k - 2, k):  # these two are joined
                    pending.add(2 * k - 2 - i)
            progress.update(len(word))
            if progress.done > MAX_RAISING_STEPS:
                raise ValueError(
                    f"raising {len(word)} letters in {len(rows)} rows passes the limit of {MAX_RAISING_STEPS} steps"
                )
    return tuple(word)
