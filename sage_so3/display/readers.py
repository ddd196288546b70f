r"""
Who is going to read an object's LaTeX

Sage calls the same ``_latex_`` for a paper and for MathJax, and passes nothing
that tells them apart. The call stack does.
"""

from __future__ import annotations

import sys
from traceback import walk_stack
from typing import Any

from ..progress import is_in_kernel


def is_called_from(module: str, prefix: str = "") -> bool:
    r"""
    Return whether a function of ``module`` whose name starts with ``prefix`` is on the call stack.

    EXAMPLES::

        sage: from sage_so3.display.readers import is_called_from
        sage: is_called_from("sage.doctest.forker"), is_called_from("sage.misc.html")
        (True, False)
    """
    frames = (frame for frame, _ in walk_stack(sys._getframe()))
    return any(x.f_globals.get("__name__") == module and x.f_code.co_name.startswith(prefix) for x in frames)


def is_for_html_table() -> bool:
    r"""
    Return whether Sage's ``table`` is asking, for a cell that MathJax will draw.

    EXAMPLES::

        sage: from sage_so3 import VacillatingTableau
        sage: cells = table([[VacillatingTableau("UD")]])
        sage: 'tikz' in html(cells), 'tikz' in latex(cells)
        (False, True)
    """
    return is_called_from("sage.misc.table", "_html_")


def is_for_mathjax() -> bool:
    r"""
    Return whether the LaTeX that is being made goes to MathJax.

    EXAMPLES::

        sage: from sage_so3 import VacillatingTableau
        sage: pictures = [VacillatingTableau("UD").picture()]
        sage: 'tikz' in html(pictures), 'tikz' in latex(pictures)
        (False, True)
    """
    return is_called_from("sage.misc.html") or is_for_html_table()


def shows_html(*preferences: str | None, display_manager: Any = None) -> bool:
    r"""
    Return whether this is a notebook, and its ``%display`` is one of ``preferences`` if any are given.

    EXAMPLES::

        sage: from sage_so3.display.readers import shows_html
        sage: shows_html('latex')
        False
    """
    if display_manager is None:
        from sage.repl.rich_output import get_display_manager  # the light set loads it only for a prompt

        display_manager = get_display_manager()
    is_notebook = display_manager.types.OutputHtml in display_manager.supported_output()
    return is_notebook and (not preferences or display_manager.preferences.text in preferences)


def is_in_notebook() -> bool:
    r"""
    Return whether a Jupyter kernel runs this code, be it Sage's or Python's.

    EXAMPLES::

        sage: from sage_so3.display.readers import is_in_notebook
        sage: is_in_notebook()
        False
    """
    return is_in_kernel() or shows_html()


def is_for_output() -> bool:
    r"""
    Return whether a prompt or a notebook is asking in order to show a result.

    EXAMPLES::

        sage: from sage_so3.display.readers import is_for_output
        sage: print(is_for_output())
        False
    """
    return is_called_from("sage.repl.rich_output.display_manager") or is_called_from("IPython.core.formatters")


def shortened(text: str, most: int = 1000) -> str:
    r"""
    Return ``text``, or its two ends and a note if it has more than ``most`` characters.

    EXAMPLES::

        sage: from sage_so3.display.readers import shortened
        sage: shortened("ab" * 50, 8)
        'abab ... ab (shortened from 100 characters; print shows all)'
    """
    if len(text) <= most:
        return text
    return f"{text[: most // 2]} ... {text[-most // 4 :]} (shortened from {len(text)} characters; print shows all)"
