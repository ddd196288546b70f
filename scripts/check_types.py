"""Fail unless mypy finds a misspelt attribute on each of our main classes and on what they return."""

from __future__ import annotations

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from mypy import api

MISSPELT = [
    "walk._wrod",
    "walk.parent()._gruop",
    "walk._group.steps.descnts",
    "walk.to_tableau_pair().gl_shap",
    "pair._rwos",
    "pair.parent()._wakls",
    "pair.lr_tableau()._dta",
    "pair.to_highest_weight_word().lettres",
]


def main() -> int:
    """Print what mypy misses, and return the exit status."""
    head = ["from sage_so3.walks.walk import Walk", "from sage_so3.rsk.pairs import TableauPair"]
    program = "\n".join([*head, "walk: Walk", "pair: TableauPair", *MISSPELT])
    with TemporaryDirectory() as folder:
        Path(folder, "misspelt.py").write_text(program, encoding="utf-8")
        report = api.run([folder, "sage_so3"])[0]
    missed = [line for line in MISSPELT if f'has no attribute "{line.rpartition(".")[2]}"' not in report]
    print(f"mypy finds {len(MISSPELT) - len(missed)} of {len(MISSPELT)} misspelt attributes", *missed, sep="\n")
    return len(missed)


if __name__ == "__main__":
    sys.exit(main())
