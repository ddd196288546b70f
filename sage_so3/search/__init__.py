r"""
Exhaustive searches for a counterexample
"""

from .counterexample import find_counterexample
from .worker import PredicateError

__all__ = ["PredicateError", "find_counterexample"]
