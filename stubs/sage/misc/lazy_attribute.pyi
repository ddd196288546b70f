from collections.abc import Callable
from typing import Any, TypeVar

_Value = TypeVar("_Value")

def lazy_attribute(method: Callable[[Any], _Value]) -> _Value: ...
