r"""
The paths that saved files and released programs use for modules that have moved

TESTS::

    sage: from sage_so3.ranked_set import RankError
    sage: RankError
    <class 'sage_so3.ranked_set.RankError'>
"""

import sys
from importlib import import_module

# The released path, the present one, and the classes that pickles and tracebacks name by the released path.
MOVED = (
    ("algorithms.arcs", "algorithms.paper.arcs", ["Edge"]),
    ("ranked_set", "base.indexing", ["RankError"]),
    ("search_worker", "search.worker", ["PredicateError"]),
)


def _keep_released_paths() -> None:
    for released, present, classes in MOVED:
        path = f"{__package__}.{released}"
        module = sys.modules[path] = import_module(f"{__package__}.{present}")
        package, _, name = path.rpartition(".")
        setattr(import_module(package), name, module)
        for class_name in classes:
            getattr(module, class_name).__module__ = path


_keep_released_paths()
