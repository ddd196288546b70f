"""The help as ``?`` shows it."""

import ast
import re
from doctest import DocTestParser
from pathlib import Path

import pytest
from sage.misc import sagedoc
from sage.misc.sageinspect import sage_getdoc

import sage_so3

SOURCES = sorted(Path(sage_so3.__file__).parent.rglob("*.py"))
PUBLIC = [getattr(sage_so3, name) for name in sage_so3.__all__]


def lost_lines(docstring, shown):
    """Return the lines of output in the examples that the help does not show as they are."""
    examples = DocTestParser().get_examples(
        docstring.partition("TESTS::")[0].replace("sage: ", ">>> ").replace("....: ", "... ")
    )
    return [
        line for example in examples for line in example.want.splitlines() if line.strip() not in shown + "<BLANKLINE>"
    ]


def test_the_check_sees_a_mangled_path():
    docstring = "A path::\n\n    sage: V.pp()\n    / \\_/\n"
    assert lost_lines(docstring, sagedoc.format(docstring)) == ["/ \\_/"]


@pytest.mark.parametrize("thing", PUBLIC, ids=sage_so3.__all__)
def test_the_help_shows_the_examples(thing):
    assert lost_lines(thing.__doc__, sage_getdoc(thing)) == []


def test_no_docstring_has_a_backslash_before_an_underscore():
    trees = (ast.parse(path.read_text(encoding="utf-8")) for path in SOURCES)
    kinds = ast.Module, ast.ClassDef, ast.FunctionDef
    docstrings = [ast.get_docstring(node) or "" for tree in trees for node in ast.walk(tree) if isinstance(node, kinds)]
    assert [text for text in docstrings if re.search(r"\\_", text)] == []
