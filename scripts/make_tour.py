"""Turn a tutorial into a notebook without outputs: python scripts/make_tour.py TUTORIAL NOTEBOOK."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from pathlib import Path

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

KERNEL = {"name": "sagemath", "display_name": "SageMath", "language": "sage"}


def cells(tutorial: str) -> Iterator[nbformat.NotebookNode]:
    """Make a cell of each paragraph, and of the commands up to each output; the text must also be Markdown."""
    for block in tutorial.strip().split("\n\n"):
        if block.startswith("    "):
            commands: list[str] = []
            for line in [*block.splitlines(), ""]:
                if line.startswith(("    sage: ", "    ....: ")):
                    commands.append(line[10:])
                elif commands:
                    yield new_code_cell("\n".join(commands))
                    commands = []
        elif not block.startswith(".. "):
            yield new_markdown_cell(block.replace("::", ":"))


if __name__ == "__main__":
    source, target = map(Path, sys.argv[1:])
    notebook = new_notebook(cells=list(cells(source.read_text(encoding="utf-8"))), metadata={"kernelspec": KERNEL})
    target.parent.mkdir(parents=True, exist_ok=True)
    with target.open("x", encoding="utf-8") as file:  # never over a file that exists
        nbformat.write(notebook, file)
