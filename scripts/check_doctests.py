"""Fail if a public function, method or class below a folder has no doctest that runs.

``sage --coverage`` would report the same, but always exits with 0.
"""

from __future__ import annotations

import ast
import sys
from collections.abc import Iterator
from pathlib import Path


def _has_doctest(node: ast.FunctionDef | ast.ClassDef) -> bool:
    lines = [line.strip() for line in (ast.get_docstring(node) or "").splitlines()]
    examples = [line for line in lines if line.startswith("sage: ") and "# not tested" not in line]
    return any(not line.startswith(("sage: from ", "sage: import ")) for line in examples)


def public_definitions(scope: ast.Module | ast.ClassDef) -> Iterator[ast.FunctionDef | ast.ClassDef]:
    """Iterate over the public functions, classes and methods of a module."""
    for node in scope.body:
        if isinstance(node, (ast.FunctionDef, ast.ClassDef)) and not node.name.startswith("_"):
            yield node
            if isinstance(node, ast.ClassDef):
                yield from public_definitions(node)


def main(folder: str) -> int:
    """Print what lacks a doctest, and return the exit status."""
    definitions = [
        (path, node)
        for path in sorted(Path(folder).rglob("*.py"))
        for node in public_definitions(ast.parse(path.read_text(encoding="utf-8")))
    ]
    missing = [
        f"{path}:{node.lineno}: {node.name} has no doctest" for path, node in definitions if not _has_doctest(node)
    ]
    print(
        *missing, f"{len(definitions) - len(missing)} of {len(definitions)} public definitions have a doctest", sep="\n"
    )
    return 1 if missing or not definitions else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
