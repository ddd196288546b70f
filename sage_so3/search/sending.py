r"""
Pickling for a worker

Everything goes by ordinary pickling, with two exceptions. An element of this package takes its
parent along. And what the user has defined travels by value, or is refused, since a worker
that is sent a name looks it up in its own memory, where it may have an earlier meaning.
"""

from __future__ import annotations

import functools
import gc
import io
import os
import site
import sys
import sysconfig
from collections.abc import Callable
from pathlib import Path
from types import FunctionType, ModuleType
from typing import Any

import cloudpickle
from sage.misc.cachefunc import CachedFunction, CachedMethod
from sage.misc.lazy_import import LazyImport
from sage.structure.dynamic_class import DynamicMetaclass

from ..base.data_element import DataElement

_LRU_CACHE = type(functools.cache(len))


def _same(value: Any) -> Any:
    """Return ``value``; a pickle needs a function to call."""
    return value


def _sage_cache(function: Callable[..., Any], key: Any) -> Any:
    """Rebuild a ``cached_function`` in a worker."""
    return CachedFunction(function, key=key)


def _fill_sage_cache(cached: Any, values: dict[Any, Any]) -> None:
    cached.cache.update(values)


def _lru_cache(function: Callable[..., Any], parameters: dict[str, Any]) -> Any:
    """Rebuild a function with Python's cache in a worker."""
    return functools.lru_cache(**parameters)(function)


def _key_of(cached: Any) -> Any:
    """Return the ``key`` of a cached function, for which Sage has no attribute."""
    held = (x for x in gc.get_referents(cached) if callable(x) and x is not cached.f and x is not type(cached))
    return next(held, None)


@functools.cache
def _installed_folders(search_path: tuple[str, ...]) -> tuple[str, ...]:
    folders = [sysconfig.get_path("stdlib"), *site.getsitepackages(), site.getusersitepackages()]
    folders += [folder for folder in search_path if any(Path(folder).glob("*.dist-info"))]  # as pip --target leaves
    return tuple(os.path.realpath(folder) + os.sep for folder in folders)


def _is_users(module: Any) -> bool:
    """Return whether this is a module that its user may have edited and loaded again."""
    file = getattr(module, "__file__", None) or ""
    is_ours = getattr(module, "__name__", "").partition(".")[0] in ("sage", "sage_so3", "__main__")
    is_installed = os.path.realpath(file).startswith(_installed_folders(tuple(sys.path)))
    return file.endswith(".py") and not is_ours and not is_installed


def _in_parent(parent: Any, constructor: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
    """Rebuild an element in a worker, and put it into its set."""
    return parent(constructor(*arguments))


class _Pickler(cloudpickle.Pickler):
    """Pickle, and record the ``names`` of the functions met; ``with_modules`` sends the user's modules too."""

    def __init__(self, with_modules: bool, names: list[str]) -> None:
        self._stream = io.BytesIO()
        super().__init__(self._stream)
        self._with_modules, self._names = with_modules, names
        self._registered: list[ModuleType] = []

    def _dumps(self, value: Any) -> bytes:
        try:
            self.dump(value)
        finally:
            for module in self._registered:
                cloudpickle.unregister_pickle_by_value(module)
        return self._stream.getvalue()

    def _goes_by_value(self, obj: Any) -> bool:
        """Return whether the user defined ``obj``, and if so see to it that its module is sent whole."""
        module = obj if isinstance(obj, ModuleType) else sys.modules.get(getattr(obj, "__module__", None) or "")
        if module is None or module.__name__ == "__main__":
            return True
        if not (self._with_modules and _is_users(module)):
            return False
        if module.__name__ not in cloudpickle.list_registry_pickle_by_value():
            cloudpickle.register_pickle_by_value(module)
            self._registered.append(module)
        return True

    def reducer_override(self, obj: Any) -> Any:
        kind = type(obj)
        if kind is LazyImport:  # many names at the Sage prompt are, and cloudpickle refuses them
            return _same, (obj._get_object(),)
        if isinstance(obj, DataElement):
            return _in_parent, (obj.parent(), *obj.__reduce__())
        if isinstance(obj, (FunctionType, CachedFunction, CachedMethod)):
            self._names.append(obj.__name__)
        if kind is CachedFunction and self._goes_by_value(obj.f):
            return _sage_cache, (obj.f, _key_of(obj)), dict(obj.cache), None, None, _fill_sage_cache
        if kind is _LRU_CACHE and self._goes_by_value(obj):
            return _lru_cache, (obj.__wrapped__, obj.cache_parameters())
        if isinstance(obj, type):
            # Sage pickles the classes that it builds itself. And a copy of a class
            # of a module would not know the instances that the worker makes.
            is_of_module = obj.__module__ in (module.__name__ for module in self._registered)
            if isinstance(obj, DynamicMetaclass) or (is_of_module and "<" not in obj.__qualname__):
                return NotImplemented
        elif isinstance(obj, (FunctionType, ModuleType)):
            self._goes_by_value(obj)
        elif "__main__" in (getattr(obj, "__module__", None), getattr(obj, "__cached_module__", None)):
            _refuse_a_bare_name(obj)
        return super().reducer_override(obj)


def _refuse_a_bare_name(obj: Any) -> None:
    """Refuse an object of ``__main__`` that would be pickled as its name alone."""
    if type(obj).__module__ == "builtins":
        return
    reduced = obj.__reduce_ex__(4)
    if isinstance(reduced, str) or any(isinstance(x, str) and x == "__main__" for x in reduced[1]):
        name = reduced if isinstance(reduced, str) else getattr(obj, "__name__", reduced[1][-1])
        raise TypeError(f"{name!r} is a {type(obj).__name__}, of which a worker would get only the name")


def dumps_as_defined(value: Any, what: str) -> bytes:
    r"""
    Return ``value`` pickled with the present definitions of all that was typed at the prompt or in a script.

    The functions of the user's own modules go by value too, if they can be pickled.
    """
    names: list[str] = []
    try:
        return _Pickler(True, names)._dumps(value)
    except Exception:
        names.clear()
    try:
        return _Pickler(False, names)._dumps(value)
    except Exception as error:
        own = [name for name in names if not name.startswith("_")]
        place = f" (at {own[-1]!r})" if own else ""
        raise TypeError(f"{what} cannot be sent to a worker process{place}: {error}") from error
