r"""
A polynomial as one integer: its value at a large power of 2

GMP then does its arithmetic, on every Sage. Only the coefficients of a result must fit.
"""

from __future__ import annotations

from collections.abc import Iterable

from sage.rings.integer import Integer


def width_for(bound: int) -> int:
    """Return the bytes for a coefficient whose absolute value is at most ``bound``."""
    return int(bound).bit_length() // 8 + 1


def _offset(width: int, terms: int) -> int:
    """Return the polynomial whose addition makes every coefficient nonnegative."""
    return int.from_bytes((bytes(width - 1) + b"\x80") * terms, "little")


def packed(coefficients: Iterable[int], width: int) -> Integer:
    """Return the value at ``256^width`` of a polynomial, whose constant term comes first."""
    half = 1 << 8 * width - 1
    data = b"".join((int(x) + half).to_bytes(width, "little") for x in coefficients)
    return Integer(int.from_bytes(data, "little") - _offset(width, len(data) // width))


def unpacked(value: int, width: int) -> list[int]:
    """Undo :func:`packed`; some zeros may follow."""
    half, terms = 1 << 8 * width - 1, int(value).bit_length() // (8 * width) + 2
    data = (int(value) + _offset(width, terms)).to_bytes(width * terms, "little")
    return [int.from_bytes(data[start : start + width], "little") - half for start in range(0, len(data), width)]
