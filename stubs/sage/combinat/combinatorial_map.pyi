from collections.abc import Callable
from typing import Any, TypeVar

_Method = TypeVar("_Method", bound=Callable[..., Any])

def combinatorial_map(name: str, order: int = ...) -> Callable[[_Method], _Method]: ...
