r"""
Self-contained Sage code from the functions of this package
"""

from __future__ import annotations

import ast
import inspect
from collections.abc import Callable, Sequence
from typing import Any


class _Undecorated(ast.NodeTransformer):
    """Drop docstrings and annotations, which name types that FindStat does not have."""

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        node.returns = None
        for argument in node.args.args:
            argument.annotation = None
        if ast.get_docstring(node) is not None:
            del node.body[0]
        return self.generic_visit(node)

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AST | None:
        return node.value and ast.copy_location(ast.Assign([node.target], node.value), node)


def standalone_code(function: Callable[..., Any], name: str, helpers: Sequence[Callable[..., Any]]) -> str:
    """Return the source of ``helpers``, and that of ``function`` under ``name``."""
    definitions = [_Undecorated().visit(ast.parse(inspect.getsource(f)).body[0]) for f in (*helpers, function)]
    definitions[-1].name = name
    return "\n\n".join(map(ast.unparse, definitions)) + "\n"
