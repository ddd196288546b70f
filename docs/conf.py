"""Sphinx configuration."""

import re
import runpy
from pathlib import Path

from pygments.lexer import RegexLexer, bygroups, using
from pygments.lexers import PythonLexer
from pygments.token import Generic, Text
from sage.structure.sage_object import SageObject

import sage_so3

project = "sage_so3"
author = "The sage_so3 developers"
release = sage_so3.__version__
html_show_copyright = False

# MathJax comes from a package, so that the manual shows its formulas offline.
extensions = ["sphinx.ext.autodoc", "sphinx.ext.extlinks", "sphinx.ext.mathjax", "sphinx-mathjax-offline"]
exclude_patterns = ["_build"]
html_theme = "furo"
html_static_path = ["static"]
html_css_files = ["text_art.css"]
default_role = "math"
highlight_language = "sage-session"
extlinks = {"arxiv": ("https://arxiv.org/abs/%s", "arXiv:%s")}
mathjax3_config = {"tex": {"macros": {"CC": r"\mathbb{C}", "QQ": r"\mathbb{Q}"}}}

autodoc_typehints = "none"
autodoc_default_options = {"members": True, "inherited-members": True, "exclude-members": "Element"}
CALL = re.compile(r"\s*Call it as\s+``\w+(\(.*\))``")


class SageSessionLexer(RegexLexer):
    """Python after Sage's prompts, and plain output."""

    tokens = {  # noqa: RUF012
        "root": [
            (r"<BLANKLINE>\n", lambda lexer, match: [(match.start(), Text, "\n")]),
            (r"(sage: |\.\.\.\.: )(.*\n)", bygroups(Generic.Prompt, using(PythonLexer))),
            (r".*\n", Generic.Output),
        ]
    }


def public_signature(app, what, name, obj, options, signature, returned):
    """Show the call with which a docstring opens; that of a class is not the signature of its ``__init__``."""
    if call := CALL.match(obj.__doc__ or ""):
        return call[1], None
    return ("", None) if what == "class" and issubclass(obj, SageObject) and obj is not sage_so3.ArcDiagram else None


def without_the_call(app, what, name, obj, options, lines):
    """Drop that line from the text, since the signature has it, and the path that Sage gives a cached method."""
    if lines and lines[0].startswith(("Call it as", "File: ")):
        del lines[: lines.index("")]


def skip_sages_members(app, what, name, obj, skip, options):
    """Show what a class inherits from this package, but not the hundreds of methods from Sage."""
    module = getattr(getattr(obj, "fget", obj), "__module__", None) or ""
    return True if what == "class" and not module.startswith("sage_so3") else None


def setup(app):
    """Register the lexer and the hooks, and draw the pictures."""
    app.add_lexer("sage-session", SageSessionLexer)
    app.connect("autodoc-process-signature", public_signature)
    app.connect("autodoc-process-docstring", without_the_call)
    app.connect("autodoc-skip-member", skip_sages_members)
    runpy.run_path(str(Path(__file__).with_name("draw_pictures.py")))
