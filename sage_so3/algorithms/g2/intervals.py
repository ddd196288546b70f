r"""
The bijection for `G_2`: a walk is a standard tableau `Q` and an *index* below the multiplicity

The `m(\lambda, \mu)` walks with one `Q` are split by their last letter `x`, into `T(\lambda, \mu, j, x)` of each, where
`j` is the row of the last entry of `Q`. Laying these sizes end to end in four ways carries the index from
one step to the next. The page on `G_2` in the manual defines `T`, and proves that this keeps descents.
"""

from __future__ import annotations

from functools import lru_cache
from itertools import pairwise

from ... import limits
from ...progress import tracked
from ..data import LRData, Rows, Shape, Word, nonempty_rows, rows_by_entry
from ..observer import Detail, Observer
from .multiplicities import multiplicity
from .step_set import LETTERS, G2Steps

#: The lengths of consecutive intervals from 0 on, each under the letter or the row that it stands for.
Intervals = dict[int, int]
STEPS = G2Steps("G2", 7)
_EMPTY = (0,) * 7


def _changed(lengths: Shape, row: int, by: int) -> Shape:
    """Return ``lengths`` with one row changed ``by`` a cell."""
    return (*lengths[: row - 1], lengths[row - 1] + by, *lengths[row:])


@lru_cache(maxsize=2**12)
def _last_letters(shape: Shape) -> dict[int, Shape]:
    """Return the letters that can end at ``shape``, increasing, each with the shape before it."""
    before = dict(STEPS.moves(shape))
    return {letter: before[-letter] for letter in LETTERS if -letter in before}


@lru_cache(maxsize=2**16)
def _below(lengths: Shape, shape: Shape, row: int, following: int) -> int:
    """Return C: of the walks with a Q that ends in ``row``, how many the letter ``following`` takes further down."""
    if not row:
        return multiplicity(lengths, shape)
    # A cell below row j needs a run of j descents, and so j smaller letters.
    corner = next((j for j in range(row, LETTERS.index(following) + 1) if lengths[j - 1] > lengths[j]), None)
    if corner is None:
        return 0
    return sum(size(lengths, shape, corner, x) for x in _last_letters(shape) if STEPS.descends(x, shape, following))


def size(lengths: Shape, shape: Shape, row: int, letter: int) -> int:
    r"""
    Return `T`: how many walks to ``shape`` end in ``letter``, among those with one `Q` that ends in ``row``.

    ``lengths`` are the seven row lengths of `Q`.
    """
    smaller, before = _changed(lengths, row, -1), _last_letters(shape)[letter]
    return _below(smaller, before, row - 1, letter) - _below(smaller, before, row, letter)


def _by_letter(lengths: Shape, shape: Shape, row: int) -> Intervals:
    """Return the split of the indices of one Q by the last letter of the walk."""
    return {letter: size(lengths, shape, row, letter) for letter in _last_letters(shape)}


def _splits(lengths: Shape, shape: Shape, row: int, letter: int) -> tuple[Intervals, Intervals, Intervals]:
    """Return the indices before ``letter`` by the last letter, the same with the descents first, and by the new row."""
    increasing = _by_letter(lengths, shape, row)
    descents_first = dict(sorted(increasing.items(), key=lambda item: not STEPS.descends(item[0], shape, letter)))
    rows = [i for i in range(7, 0, -1) if i == 1 or lengths[i - 2] > lengths[i - 1]]
    reached = STEPS.after(shape, letter)
    return increasing, descents_first, {i: size(_changed(lengths, i, 1), reached, i, letter) for i in rows}


def _cut(index: int, intervals: Intervals) -> tuple[int, int]:
    """Return the interval that holds ``index``, and the offset in it."""
    for key, length in intervals.items():
        if index < length:
            return key, index
        index -= length
    raise ArithmeticError("an index for G2 is not below its multiplicity; please report this")


def _join(key: int, offset: int, intervals: Intervals) -> int:
    """Undo :func:`_cut`."""
    lengths = list(intervals.values())
    return sum(lengths[: list(intervals).index(key)]) + offset


def _check_length(length: int) -> None:
    limits.check("MAX_G2_LENGTH", length, "the length for the bijection of G2")


def pair_of_walk(word: Word, observer: Observer | None) -> tuple[Rows, LRData]:
    """Return the rows of `Q`, and the index with its two shapes."""
    _check_length(len(word))
    rows: list[list[int]] = [[] for _ in _EMPTY]
    lengths: Shape = _EMPTY
    index, row = 0, 1
    if observer:
        observer(Detail("rule", _RULE))
    shapes = list(STEPS.shapes_along(word))
    for entry, letter in enumerate(tracked(word, len(word), "steps"), 1):
        text = "The first letter gives the index 0"
        if entry > 1:
            increasing, descents_first, by_row = splits = _splits(lengths, shapes[entry - 1], row, letter)
            moved = _join(*_cut(index, increasing), descents_first)
            row, offset = _cut(moved, by_row)
            last = _by_letter(_changed(lengths, row, 1), shapes[entry], row)
            before, index = index, _join(letter, offset, last)
            text = _told(entry, letter, (*splits, last), (before, moved, index), True) if observer else ""
        lengths = _changed(lengths, row, 1)
        rows[row - 1].append(entry)
        if observer:
            observer(Detail("insert", text, (nonempty_rows(rows),), ("Q",), ((0, row - 1, lengths[row - 1] - 1),)))
    return nonempty_rows(rows), LRData((), tuple(filter(None, lengths)), shapes[-1], number=index)


def walk_of_pair(rows: Rows, tableau: LRData, observer: Observer | None) -> Word:
    """Undo :func:`pair_of_walk`."""
    _check_length(length := sum(tableau.gl_shape))
    lengths, shape, index = (*tableau.gl_shape, *_EMPTY)[:7], tableau.shape, tableau.number
    word = []
    if observer:
        observer(Detail("rule", _RULE))
    for row, earlier_row in tracked(pairwise(rows_by_entry(rows)[::-1]), length - 1, "steps"):
        letter, offset = _cut(index, last := _by_letter(lengths, shape, row))
        lengths, shape = _changed(lengths, row, -1), _last_letters(shape)[letter]
        increasing, descents_first, by_row = splits = _splits(lengths, shape, earlier_row, letter)
        moved = _join(row, offset, by_row)
        after, index = index, _join(*_cut(moved, descents_first), increasing)
        word.append(letter)
        if observer:
            text = _told(sum(lengths) + 1, letter, (*splits, last), (index, moved, after), False)
            left = nonempty_rows([line[:kept] for line, kept in zip(rows, lengths, strict=False)])
            observer(Detail("delete", text, (left,), ("Q",)))
    return (1, *reversed(word))[:length]


_RULE = (
    "Plan: the walks to one shape that have one Q are as many as the multiplicity of that shape in the shape of Q, and "
    "the index numbers them from 0. Each step adds an entry to Q, and carries the index along.\n"
    "A list such as (1: 2, 3: 1) cuts the indices into intervals, here {0, 1} and {2}. By letters, it says that 2 of "
    "these walks end in the letter 1, and 1 in the letter 3. By rows, it says how many of them get the new entry in "
    "each row, from the bottom. Moving the letters that are a descent to the front sends just their walks to a lower "
    "row.\n"
    "These counts are the numbers T of the manual's page on G2, in docs/proofs/g2.rst, which has the recursion for "
    "them. Every walk starts with the letter 1"
)


def _told(
    entry: int, letter: int, splits: tuple[Intervals, ...], indices: tuple[int, int, int], is_forward: bool
) -> str:
    """Return the sentence that explains one step."""
    increasing, descents_first, by_row, last = (
        "(" + ", ".join(f"{key}: {length}" for key, length in split.items() if length) + ")" for split in splits
    )
    before, moved, after = indices
    (earlier, offset), (row, rest) = _cut(before, splits[0]), _cut(moved, splits[2])
    if is_forward:
        return (
            f"Step {entry} is {letter}. By the letters before it, {increasing}, the index {before} lies in {earlier} "
            f"at the offset {offset}. With the descents first, {descents_first}, that is {moved}. By the "
            f"rows, {by_row}, "
            f"this lies in row {row} at the offset {rest}. By the last letters, {last}, that offset in {letter} is "
            f"the index {after}"
        )
    return (
        f"By the last letters, {last}, the index {after} lies in {letter} at the offset {rest}, so step {entry} is "
        f"{letter}. By the rows, {by_row}, that offset in row {row} is {moved}. By the letters before, descents first, "
        f"{descents_first}, this lies in {earlier} at the offset {offset}. In their order, {increasing}, that is "
        f"the index {before}"
    )
