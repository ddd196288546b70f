r"""
The classes that a method returns although they are built on its own class

A walk gives its pair, and a pair is made of walks. So that imports point one
way, the module that knows both enters its class here when it is loaded.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..groups import Group

#: The function ``HighestWeightWords``.
walks: Callable[..., Any]
#: The set of all pairs of a group; from ``tableau_pair``.
pairs: Callable[[Group], Any]
#: The class ``ArcDiagram``.
arc_diagram: Callable[[Any], Any]
#: The class ``KwonCrystal``.
crystal: Callable[..., Any]
#: The classes of the sets of LR tableaux, by the ``tableau_kind`` of a group.
lr_sets: dict[str, Any] = {}
