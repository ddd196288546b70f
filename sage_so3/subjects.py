r"""
Telling what ``explain``, ``explore`` and the command line have been given
"""

from __future__ import annotations

from collections.abc import Iterator, Sized
from contextlib import suppress
from typing import Any

from sage.structure.parent import Parent

from .base.lr_element import LRTableau
from .base.walk import Walk
from .base.walk_set import walks_of
from .generalized_oscillating_tableau import GeneralizedOscillatingTableau
from .insertion import insert_word
from .reading.groups import group_known_to, read_group
from .reading.numbers import brief, read_items
from .tableau_pair import TableauPair
from .tableau_triple import TableauTriple

Subject = Walk | TableauPair | TableauTriple


def _ends_in_lr_tableau(x: Any, size: int) -> bool:
    """Tell (Q, L) and (P, Q, L) from a word or a chain, whose last item is a number or holds numbers."""
    if not isinstance(x, (list, tuple)) or len(x) != size:
        return False
    last = x[-1]
    return isinstance(last, LRTableau) or (isinstance(last, (list, tuple)) and any(isinstance(y, Sized) for y in last))


def read_subject(x: Any, group: Any, model: Any = None, must_walk: bool = False) -> Subject:
    r"""
    Return ``x`` as a walk, a pair or a triple; a word gives its triple if it is no walk, or if there is a ``model``.

    EXAMPLES::

        sage: from sage_so3.subjects import read_subject
        sage: read_subject("UD", None), read_subject("D", None)
        ([1, -1], ([[-1]], [[1]], [[1], [], []]))
    """
    if isinstance(x, Parent):
        raise TypeError(f"one walk or pair is needed, not the set {brief(x)}")
    if isinstance(x, GeneralizedOscillatingTableau):
        x = x.to_highest_weight_word()
    if isinstance(x, TableauTriple) or _ends_in_lr_tableau(x, 3):
        own = x.parent()._model_name if isinstance(x, TableauTriple) else model or "crystal"
        if model not in (None, own):
            raise ValueError(f"the triple is in the model {own!r}, not {brief(model)}")
        return TableauTriple.__classcall_private__(TableauTriple, x[0], x[1], x[2], own, group=group)
    if isinstance(x, TableauPair) or _ends_in_lr_tableau(x, 2):
        pair = TableauPair.__classcall_private__(TableauPair, x[0], x[1], group)
        return pair if model is None else insert_word(pair.to_highest_weight_word(), None, model)
    x = read_items(x, "the word") if isinstance(x, Iterator) else x  # it may be read twice
    group = read_group(group=group, known=group_known_to(x) if group is None else None)
    if model is not None:
        return insert_word(x, group, model)
    try:
        return walks_of(group)(x)
    except ValueError:
        if group._models and not must_walk and not isinstance(x, Walk):
            with suppress(TypeError):  # a chain of shapes is no word
                return insert_word(x, group, next(iter(group._models)))
        raise
