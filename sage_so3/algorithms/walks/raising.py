r"""
Raising a word to highest weight in type `B_k`

Sage's ``to_highest_weight`` applies one operator at a time, each in linear
time. Here one pass applies an operator as often as it goes.
"""

from __future__ import annotations

from collections.abc import Iterable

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


def _raise_last_row(word: list[int], k: int) -> bool:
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


def raised(letters: Iterable[int], k: int) -> Word:
    r"""
    Return the vacillating word in the crystal component of ``letters``.

    EXAMPLES::

        sage: from sage_so3.algorithms.walks.raising import raised
        sage: raised((0, -1, 1, -1), 1)
        (1, 0, 1, -1)
        sage: raised((-1, -2), 2)
        (1, 1)
    """
    word = list(letters)
    pending = {i for letter in set(word) for i in ((abs(letter) or k) - 1, abs(letter) or k) if i}
    while pending:
        i = pending.pop()
        if _raise_last_row(word, k) if i == k else _raise_between_rows(word, i):
            pending.update(j for j in (i - 1, i + 1) if 1 <= j <= k)
    return tuple(word)
