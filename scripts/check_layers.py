"""Fail if an import points up the layers of docs/architecture.rst, or a private name is used from another folder.

Only the subjects, from ``decompositions`` up, may import a higher layer, and only inside a function or for types.
"""

from __future__ import annotations

import ast
import sys
from collections import defaultdict
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

#: From the bottom; the names in one layer may import each other.
LAYERS = [
    "limits progress",
    "algorithms",
    "display reading groups",
    "base",
    "decompositions",
    "crystals",
    "lr_tableaux",
    "walks",
    "rsk",
    "findstat search",
    "tensors",
    "explaining",
    "pictures",
]
HEIGHT = {name: height for height, layer in enumerate(LAYERS) for name in layer.split()}
Modules = dict[tuple[str, ...], ast.Module]


def _height(module: tuple[str, ...]) -> int:
    return HEIGHT.get(module[0], len(LAYERS))


def _imports(module: tuple[str, ...], modules: Modules, package: str) -> Iterator[tuple[tuple[str, ...], bool]]:
    """Iterate over the modules of the package that one imports, each with whether it does so on being loaded."""
    tree = modules[module]
    for node in ast.walk(tree):
        names = []
        if isinstance(node, ast.Import):
            names = [alias.name.split(".") for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            start = [package, *module[: -node.level]] if node.level else []
            names = [[*start, *(node.module.split(".") if node.module else ()), alias.name] for alias in node.names]
        for top, *rest in names:
            if top == package:
                candidates = (tuple(rest), (*rest, "__init__"), tuple(rest[:-1]), (*rest[:-1], "__init__"))
                yield next(x for x in candidates if x in modules), node in tree.body


def import_faults(modules: Modules, package: str) -> Iterator[str]:
    """Iterate over the imports that point up or form a circle."""
    loaded = defaultdict(set)
    for module in modules:
        for target, is_eager in _imports(module, modules, package):
            if is_eager:
                loaded[module].add(target)
            if _height(target) > _height(module) and (is_eager or _height(module) <= HEIGHT["base"]):
                yield f"{'/'.join(module)} imports {'/'.join(target)}, which lies above it"
    try:
        TopologicalSorter(loaded).prepare()
    except CycleError as error:
        yield "a circle of imports: " + ", ".join(map("/".join, error.args[1]))


def privacy_faults(modules: Modules) -> Iterator[str]:
    """Iterate over the uses of a name with an underscore that only other folders define; a subclass may use it."""
    folders = defaultdict(set)
    for module, tree in modules.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.FunctionDef | ast.ClassDef):
                folders[node.name].add(module[:-1])
            elif isinstance(node, ast.Attribute | ast.Name) and isinstance(node.ctx, ast.Store):
                folders[getattr(node, "attr", None) or node.id].add(module[:-1])
    for module, tree in modules.items():
        inherited = {ast.unparse(x) for node in tree.body if isinstance(node, ast.ClassDef) for x in node.bases}
        for node in ast.walk(tree):
            if isinstance(node, ast.Attribute) and ast.unparse(node.value) not in {
                "self",
                "cls",
                "super()",
                *inherited,
            }:
                is_private = node.attr.startswith("_") and not node.attr.endswith("_")
                if is_private and folders[node.attr] and module[:-1] not in folders[node.attr]:
                    yield f"{'/'.join(module)}:{node.lineno} uses {node.attr}, which is private to another folder"


def main(folder: str) -> int:
    """Print the faults, and return the exit status."""
    paths = sorted(Path(folder).rglob("*.py"))
    modules = {x.relative_to(folder).with_suffix("").parts: ast.parse(x.read_text(encoding="utf-8")) for x in paths}
    faults = [*import_faults(modules, Path(folder).name), *privacy_faults(modules)]
    print(*faults, f"{len(modules)} modules, {len(faults)} faults of layers or privacy", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
