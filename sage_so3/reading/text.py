r"""
Words and chains of partitions as people type them

Text is parsed, never evaluated.
"""

from __future__ import annotations

import codecs
import re

from ..limits import MAX_LENGTH

#: Up, horizontal (or flat) and down steps.
STEP_NAMES = {"U": 1, "H": 0, "F": 0, "D": -1, "u": 1, "h": 0, "f": 0, "d": -1}

_MINUS_SIGNS = "\u2212\u2010\u2011\u2012\u2013\u2014\ufe63\uff0d"
_INVISIBLE = "\ufeff\u200b\u2060"
_TIDY = str.maketrans(_MINUS_SIGNS + _INVISIBLE + ";", "-" * len(_MINUS_SIGNS) + " " * len(_INVISIBLE) + ",")
# Leading zeros are refused, because "01" is more likely two letters than one.
_INTEGER = re.compile(r"[+-]?(?:0|[1-9][0-9]{0,8})")
_EMPTY_FIELD = re.compile(r"(?:^|,)\s*,")
_PARTITION = re.compile(r"\s*(?:\[([^\[\]()]*)\]|\(([^\[\]()]*)\)|\u2205)\s*,?")


def decode(data: bytes) -> str:
    r"""
    Return the text of a file saved in UTF-8, UTF-16 or UTF-32.

    EXAMPLES::

        sage: from sage_so3.reading.text import decode
        sage: decode("1 0 -1".encode("utf-16")), decode("1 0 -1".encode("utf-8-sig"))
        ('1 0 -1', '1 0 -1')
    """
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding = "utf-32"
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif 0 in data:  # a word holds no NUL, and most of its characters are ASCII
        encoding = "utf-16-be" if data[::2].count(0) > data[1::2].count(0) else "utf-16-le"
    else:
        encoding = "utf-8-sig"
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        raise ValueError(f"byte {error.start + 1} is not valid in UTF-8 or UTF-16; save the file as UTF-8") from None


def _unbracketed(text: str) -> str:
    return text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "()") else text


def _fields(text: str) -> list[str]:
    if gap := _EMPTY_FIELD.search(text):
        position = len(text[: gap.end()].replace(",", " ").split()) + 1
        raise ValueError(f"an entry is missing at position {position}, before a separator")
    return text.replace(",", " ").split(maxsplit=MAX_LENGTH)


def _integers(fields: list[str], place: str, expected: str) -> list[int]:
    values = {field: int(field) for field in set(fields) if _INTEGER.fullmatch(field)}
    try:
        return [values[field] for field in fields]
    except KeyError as error:
        field = error.args[0]
        shown = field if len(field) <= 20 else field[:20] + "..."
        position = fields.index(field) + 1
        raise ValueError(f"cannot read {shown!r} at position {position}{place}: expected {expected}") from None


def _step_names(names: str) -> list[int]:
    for position, name in enumerate(names, 1):
        if name not in STEP_NAMES:
            raise ValueError(f"cannot read {name!r} at position {position}: expected U, H, F or D")
    return [STEP_NAMES[name] for name in names]


def _chain(text: str) -> list[list[int]]:
    chain: list[list[int]] = []
    offset = 0
    while offset < len(text):
        found = _PARTITION.match(text, offset)
        if not found:
            raise ValueError(f"cannot read the partition at position {len(chain)} of the chain")
        fields = _fields(found[1] or found[2] or "")
        chain.append(_integers(fields, f" of partition {len(chain)}", "an integer"))
        offset = found.end()
    return chain


def parse_text(text: str) -> list[int] | list[list[int]]:
    r"""
    Return the letters, or the chain of partitions, that ``text`` spells.

    EXAMPLES::

        sage: from sage_so3.reading.text import parse_text
        sage: parse_text("(+1; +1; 0; -1)") == parse_text("1 1 0 -1") == parse_text("uuFd")
        True
        sage: parse_text("[[], [1], [1, 1]]")
        [[], [1], [1, 1]]
        sage: parse_text("1, 1.5")
        Traceback (most recent call last):
        ...
        ValueError: cannot read '1.5' at position 2: expected an integer, set off by commas or spaces
    """
    text = text.translate(_TIDY).strip()
    inner = _unbracketed(text)
    if inner.startswith(("[", "(", "\u2205")) and _PARTITION.match(inner):
        return _chain(inner)
    if (first := _PARTITION.match(text)) and first.end() < len(text) and not (first[1] or first[2]):
        return _chain(text)  # a chain without brackets around it
    fields = _fields(inner)
    names = "".join(fields) if inner[:1] in STEP_NAMES else ""
    if max(len(fields), len(names)) > MAX_LENGTH:
        raise ValueError(f"the word is longer than the limit of {MAX_LENGTH} letters")
    return _step_names(names) if names else _integers(fields, "", "an integer, set off by commas or spaces")
