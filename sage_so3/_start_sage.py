r"""
Load whichever Sage is installed

Sage 9.5 fails on circular imports unless ``sage.all`` comes first. The light
passagemath set has no ``sage.all``, but one such module for each distribution.
"""

import sys
from importlib import import_module
from importlib.util import find_spec

_LIGHT_SET = ("sage.all__sagemath_combinat", "sage.all__sagemath_modules", "sage.all__sagemath_graphs")


def _is_installed(module: str) -> bool:
    return module in sys.modules or find_spec(module) is not None


def _start() -> None:
    """Import the full Sage, or else the light set, or say what to install."""
    if _is_installed("sage"):
        for modules in (("sage.all",), _LIGHT_SET):
            if all(map(_is_installed, modules)):
                for module in modules:
                    import_module(module)
                return
    raise ImportError(
        "sage_so3 needs SageMath, which this Python does not have. Use the Python of your Sage "
        '(sage -python), or install passagemath from the sage_so3 checkout: pip install ".[passagemath]"'
    )


_start()
