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


def _items(data: Any, group: Group) -> tuple[Any, ...]:
    """Return the letters, or the shapes, that ``data`` lists."""
    if isinstance(data, DyckWord):
        raise TypeError("a DyckWord writes its down steps as 0; use RiordanPaths().from_dyck_word")
    if isinstance(data, SetPartition):
        method = "from_perfect_matching" if isinstance(data, PerfectMatching) else "from_noncrossing_partition"
        raise TypeError(f"{brief(data)} is no word; the set of walks converts it with {method}")
    if isinstance(data, str):
        data = parse_text(data, group.n // 2)
    elif isinstance(data, TensorProductOfCrystalsElement):  # there the word starts at the last factor
        return read_items(data, "the tensor product")[::-1]
    items = read_items(data, "the word", spare=1)  # a chain has one more
    if items and isinstance(items[0], str):  # such as Word("UUHD")
        return tuple(STEP_NAMES.get(x, x) if isinstance(x, str) else x for x in items)
    return items


def read_word(data: Any, group: Group, letters: Word) -> Word:
    r"""
    Return any word over ``letters``, given as a walk is, but not as a chain.

    EXAMPLES::

        sage: from sage_so3.groups import group_named
        sage: from sage_so3.reading.walks import read_word
        sage: read_word("1 -1 0", group_named("Sp(2)"), (1r, -1r))
        Traceback (most recent call last):
        ...
        ValueError: the letter 0 at position 3 is none of those for Sp(2), which are 1, -1
    """
    word = read_letters(_items(data, group), group)
    read_integer(len(word), "the length", limit="MAX_LENGTH")
    check_letters(word, group, letters, "at position {}")
    return word


def check_letters(word: Word, group: Group, letters: Word, place: str) -> None:
    r"""
    Refuse a letter outside ``letters``; ``place`` has a slot for its position.

    EXAMPLES::

        sage: from sage_so3 import insert_word
        sage: insert_word([1, 4], 'O(3)', 'berele')
        Traceback (most recent call last):
        ...
        ValueError: the letter 4 at position 2 is none of those for O(3), which are 1, 2, 3
    """
    if foreign := set(word).difference(letters):
        position, letter = next(item for item in enumerate(word, 1) if item[1] in foreign)
        shown = ", ".join(map(str, letters if len(letters) < 10 else (*letters[:3], "...", *letters[-2:])))
        raise ValueError(
            f"the letter {brief(letter)} {place.format(position)} is none of those for {group}, which are {shown}"
        )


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
    if isinstance(data, TensorProductOfCrystalsElement):
        return _read_crystal_element(data, group)
    items = _items(data, group)
    word = read_chain(items, group) if items and _is_sequence(items[0]) else read_letters(items, group)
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


def read_letters(items: tuple[Any, ...], group: Group, name: str = "the word") -> Word:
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
    return read_integers(items, name)


def _read_crystal_element(element: Any, group: Group) -> Word:
    word = read_letters(_items(element, group), group)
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
