"""Fail if a public function, method or class below a folder has no doctest that runs. An override needs none.

``sage --coverage`` would report the same, but always exits with 0.
"""

from __future__ import annotations

import ast
import sys
from collections.abc import Iterator
from pathlib import Path

Definition = ast.FunctionDef | ast.ClassDef


def _has_doctest(node: Definition) -> bool:
    lines = [line.strip() for line in (ast.get_docstring(node) or "").splitlines()]
    examples = [line for line in lines if line.startswith("sage: ") and "# not tested" not in line]
    return any(not line.startswith(("sage: from ", "sage: import ")) for line in examples)


def _inherited(node: ast.ClassDef, classes: dict[str, ast.ClassDef]) -> set[str]:
    """Return the names that the bases of a class in this package define or declare."""
    bases = [classes[name] for name in map(ast.unparse, node.bases) if name in classes]
    own = (getattr(x, "name", None) or getattr(getattr(x, "target", None), "id", "") for b in bases for x in b.body)
    return set(own).union(*(_inherited(base, classes) for base in bases))


def public_definitions(scope: ast.Module | ast.ClassDef, classes: dict[str, ast.ClassDef]) -> Iterator[Definition]:
    """Iterate over the public functions, classes and methods of a module that override nothing."""
    inherited = _inherited(scope, classes) if isinstance(scope, ast.ClassDef) else set()
    for node in scope.body:
        if (
            isinstance(node, (ast.FunctionDef, ast.ClassDef))
            and not node.name.startswith("_")
            and node.name not in inherited
        ):
            yield node
            if isinstance(node, ast.ClassDef):
                yield from public_definitions(node, classes)


def main(folder: str) -> int:
    """Print what lacks a doctest, and return the exit status."""
    modules = {path: ast.parse(path.read_text(encoding="utf-8")) for path in sorted(Path(folder).rglob("*.py"))}
    classes = {node.name: node for module in modules.values() for node in module.body if isinstance(node, ast.ClassDef)}
    definitions = [(path, node) for path, module in modules.items() for node in public_definitions(module, classes)]
    missing = [
        f"{path}:{node.lineno}: {node.name} has no doctest" for path, node in definitions if not _has_doctest(node)
    ]
    print(
        *missing, f"{len(definitions) - len(missing)} of {len(definitions)} public definitions have a doctest", sep="\n"
    )
    return 1 if missing or not definitions else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
