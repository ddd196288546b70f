"""Fail unless each public name has a doctest that runs, and each internal name a docstring.

A public name stands in the reference; so do the methods that a public class has from this package. Any other name
without an underscore is internal. An override needs nothing. ``sage --coverage`` would always exit with 0.
"""

from __future__ import annotations

import ast
import re
import sys
from collections.abc import Iterator
from pathlib import Path

Definition = ast.FunctionDef | ast.ClassDef
Classes = dict[str, ast.ClassDef]
# A group's parts are internal, so its entry lists the public methods.
_ENTRY = re.compile(r"^\.\. auto(?:class|function):: [\w.]*?(\w+)\n(?: +:members: (.*))?", re.MULTILINE)


def _has_doctest(node: Definition) -> bool:
    lines = [line.strip() for line in (ast.get_docstring(node) or "").splitlines()]
    examples = [line for line in lines if line.startswith("sage: ") and "# not tested" not in line]
    return any(not line.startswith(("sage: from ", "sage: import ")) for line in examples)


def _ancestors(node: ast.ClassDef, classes: Classes) -> Iterator[ast.ClassDef]:
    """Iterate over the classes of this package from which ``node`` derives."""
    for name in map(ast.unparse, node.bases):
        if name in classes and classes[name] is not node:
            yield classes[name]
            yield from _ancestors(classes[name], classes)


def _own_definitions(scope: ast.Module | ast.ClassDef, classes: Classes) -> list[Definition]:
    """Return the definitions in a module or a class that have no underscore and override nothing."""
    bases = _ancestors(scope, classes) if isinstance(scope, ast.ClassDef) else ()
    inherited = {
        getattr(x, "name", None) or getattr(getattr(x, "target", None), "id", "") for b in bases for x in b.body
    }
    if isinstance(scope, ast.ClassDef) and any(ast.unparse(base).startswith("dict[") for base in scope.bases):
        inherited.update(dir(dict))
    definitions = [node for node in scope.body if isinstance(node, Definition)]
    return [node for node in definitions if not node.name.startswith("_") and node.name not in inherited]


def named_definitions(modules: dict[Path, ast.Module], reference: str) -> Iterator[tuple[Path, Definition, bool]]:
    """Iterate over the public and the internal definitions, each with its file and whether it is public."""
    entries = dict(_ENTRY.findall(reference))
    classes = {node.name: node for module in modules.values() for node in module.body if isinstance(node, ast.ClassDef)}
    shown = [node for name, node in classes.items() if name in entries]
    shown += [ancestor for node in shown for ancestor in _ancestors(node, classes)]
    for path, module in modules.items():
        for node in _own_definitions(module, classes):
            yield path, node, node.name in entries
            listed = entries.get(node.name, "").split(", ")
            for method in _own_definitions(node, classes) if isinstance(node, ast.ClassDef) else ():
                yield path, method, node in shown and (listed == [""] or method.name in listed)


def main(folder: str, reference_folder: str) -> int:
    """Print what is missing, and return the exit status."""
    modules = {path: ast.parse(path.read_text(encoding="utf-8")) for path in sorted(Path(folder).rglob("*.py"))}
    reference = "\n".join(path.read_text(encoding="utf-8") for path in Path(reference_folder).glob("*.rst"))
    definitions = list(named_definitions(modules, reference))
    missing = [
        f"{path}:{node.lineno}: {node.name} has no {'doctest' if is_public else 'docstring'}"
        for path, node, is_public in definitions
        if not (_has_doctest(node) if is_public else ast.get_docstring(node))
    ]
    public = sum(is_public for _, _, is_public in definitions)
    print(*missing, f"{public} public and {len(definitions) - public} internal names, {len(missing)} faults", sep="\n")
    return 1 if missing or not public else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
