r"""
Dictionaries whose keys are shapes

A partition and the tuple of its parts are different keys to Python, and a shape of `SO(2k)`
may be written with or without its zeros. These dictionaries find a shape however it is written.
"""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from sage.misc.latex import latex

from .base.sage_objects import to_shape
from .display.readers import is_called_from
from .groups import Group
from .reading.shapes import read_shape


def _by_shape(method: Any) -> Any:
    """Return a method of ``dict`` that brings its key into the form in which shapes are stored."""

    def looking_up(self: ShapeDictionary, key: Any, *rest: Any) -> Any:
        with suppress(TypeError, ValueError):
            key = to_shape(read_shape(key, self._group), self._group)
        return method(self, tuple(key) if isinstance(key, list) else key, *rest)

    looking_up.__doc__ = method.__doc__
    return looking_up


class ShapeDictionary(dict[Any, Any]):
    r"""
    A dictionary from the shapes of a group, such as :func:`~sage_so3.branching_multiplicities` returns.

    EXAMPLES::

        sage: from sage_so3 import tensor_power_multiplicities
        sage: counts = tensor_power_multiplicities(2, group='SO(4)'); counts
        {(0, 0): 1, (1, -1): 1, (1, 1): 1, (2, 0): 1}
        sage: counts[()], counts[Partition([2])], counts.get([3], 0)
        (1, 1, 0)
    """

    def __init__(self, items: Any, group: Group) -> None:
        super().__init__(items)
        self._group = group

    __getitem__, __contains__, get = map(_by_shape, (dict.__getitem__, dict.__contains__, dict.get))
    __setitem__, __delitem__ = map(_by_shape, (dict.__setitem__, dict.__delitem__))
    pop, setdefault = map(_by_shape, (dict.pop, dict.setdefault))

    def copy(self) -> ShapeDictionary:
        r"""
        Return a copy that looks shapes up in the same way.

        EXAMPLES::

            sage: from sage_so3 import branching_multiplicities
            sage: branching_multiplicities([2]).copy()[2,]
            1
        """
        return ShapeDictionary(self.items(), self._group)

    def __reduce__(self) -> tuple[Any, ...]:
        return ShapeDictionary, (list(self.items()), self._group)

    def __repr__(self) -> str:
        # Sage's prompt breaks a dictionary into lines, and its doctests sort it, but not so a subclass.
        if not is_called_from("sage.repl.display.pretty_print"):
            return super().__repr__()
        from sage.repl.display.fancy_repr import SomeIPythonRepr

        return SomeIPythonRepr().format_string(dict(self.items()))

    def _repr_pretty_(self, printer: Any, is_cycle: bool) -> None:
        printer.pretty(dict(self.items()))

    def _latex_(self) -> str:
        return latex(dict(self.items()))
