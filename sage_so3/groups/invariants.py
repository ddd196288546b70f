r"""
The part of a group that knows its invariant tensors
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ..algorithms.data import Rows
from ..algorithms.tensors.diagrams import Diagram
from ..algorithms.tensors.forms import Forms


class Invariants(NamedTuple):
    """The forms that a group fixes, whose products span its invariant tensors."""

    forms: Forms
    #: The product for the rows of the Q of a closed walk. Without it, a basis is selected from all products.
    diagram_of: Callable[[Rows], Diagram] | None = None
