r"""
Reading walks, and the set partitions that stand for them
"""

from __future__ import annotations

from collections.abc import Set
from typing import Any

from sage.combinat.crystals.letters import Letter
from sage.combinat.crystals.tensor_product_element import TensorProductOfCrystalsElement
from sage.combinat.dyck_word import DyckWord
from sage.combinat.perfect_matching import PerfectMatching
from sage.combinat.set_partition import SetPartition

from ..algorithms.data import Word
from ..groups import Group
from .numbers import brief, is_integer, read_integer, read_integers, read_items
from .shapes import read_weight
from .text import STEP_NAMES, parse_text


def read_walk(data: Any, group: Group) -> Word:
    r"""
    Return the steps of a word, a chain of shapes, a text or a highest weight element.

    EXAMPLES::

        sage: from sage_so3.groups import group_named
        sage: from sage_so3.reading.walks import read_walk
        sage: B = crystals.Letters("B1")
        sage: forms = "UH", [1, 0], [[], [1], [1]], [B(1), B(0)], crystals.TensorProduct(B, B)(B(0), B(1))
        sage: {read_walk(data, group_named("SO(3)")) for data in forms}
        {(1, 0)}
    """
    if isinstance(data, DyckWord):
        raise TypeError("a DyckWord writes its down steps as 0; use RiordanPaths().from_dyck_word")
    if isinstance(data, SetPartition):
        method = "from_perfect_matching" if isinstance(data, PerfectMatching) else "from_noncrossing_partition"
        raise TypeError(f"{brief(data)} is no word; the set of walks converts it with {method}")
    if isinstance(data, str):
        data = parse_text(data, group.n // 2)
    elif isinstance(data, TensorProductOfCrystalsElement):
        return _read_crystal_element(data, group)
    items = read_items(data, "the word", spare=1)  # a chain has one more
    if items and _is_sequence(items[0]):
        word = read_chain(items, group)
    elif items and isinstance(items[0], str):  # such as Word("UUHD")
        word = read_integers([STEP_NAMES.get(x, x) if isinstance(x, str) else x for x in items], "the word")
    else:
        word = read_letters(items, group)
    read_integer(len(word), "the length", limit="MAX_LENGTH")
    group._steps.check(word)
    return word


def read_chain(chain: Any, group: Group) -> Word:
    r"""
    Return the steps between the shapes of ``chain``; whether they are allowed is not checked.

    EXAMPLES::

        sage: from sage_so3.groups import group_named
        sage: from sage_so3.reading.walks import read_chain
        sage: read_chain([[], [1], [1, 1], [1, 1]], group_named("SO(5)"))
        (1, 2, 0)
    """
    return group._steps.word_of_chain(
        [read_weight(item, group, f"term {i} of the chain") for i, item in enumerate(chain)]
    )


def read_letters(items: tuple[Any, ...], group: Group) -> Word:
    r"""
    Return integers, or letters of the crystal of ``group``, as integers.

    EXAMPLES::

        sage: from sage_so3.groups import group_named
        sage: from sage_so3.reading.walks import read_letters
        sage: read_letters((1, crystals.Letters("B2")(1)), group_named("SO(3)"))
        Traceback (most recent call last):
        ...
        ValueError: the letter at position 2 is of type ['B', 2], but the group is SO(3)
    """
    if any(issubclass(kind, Letter) for kind in set(map(type, items))):
        fitting = set()
        for position, item in enumerate(items, 1):
            if isinstance(item, Letter) and item.parent() not in fitting:
                cartan_type = item.parent().cartan_type()
                if not group._has_cartan_type() or cartan_type != group.cartan_type():
                    raise ValueError(
                        f"the letter at position {position} is of type {cartan_type}, but the group is {group}"
                    )
                fitting.add(item.parent())
        items = tuple(item.value if isinstance(item, Letter) else item for item in items)
    return read_integers(items, "the word")


def _read_crystal_element(element: Any, group: Group) -> Word:
    # In Sage's tensor products the walk starts at the last factor.
    word = read_letters(read_items(element, "the tensor product")[::-1], group)
    try:
        group._steps.check(word)
    except ValueError as error:
        raise ValueError(f"the element is not of highest weight: counted from its last factor, {error}") from None
    return word


def _is_sequence(item: Any) -> bool:
    return hasattr(item, "__len__") and not isinstance(item, str) and not is_integer(item)


def read_blocks(data: Any) -> list[tuple[int, ...]]:
    r"""
    Return the blocks of a set partition of `\{1, \ldots, r\}`, sorted.

    EXAMPLES::

        sage: from sage_so3.reading.walks import read_blocks
        sage: read_blocks([{4, 2}, [3, 1]])
        [(1, 3), (2, 4)]
    """

    def ordered(collection: Any) -> Any:
        return list(collection) if isinstance(collection, Set) else collection

    listed = read_items(ordered(data), "the set partition")
    blocks = [tuple(sorted(read_integers(ordered(block), f"block {i}"))) for i, block in enumerate(listed, 1)]
    if () in blocks:
        raise ValueError(f"block {blocks.index(()) + 1} is empty")
    for expected, element in enumerate(sorted(x for block in blocks for x in block), 1):
        if element != expected:
            fault = f"{expected} is missing" if element > expected else f"{brief(element)} is one too many"
            raise ValueError(f"the blocks must partition 1, 2, ..., r, but {fault}")
    return sorted(blocks)
