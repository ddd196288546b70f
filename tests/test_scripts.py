"""The checks of ``make lint`` can fail."""

import runpy
from pathlib import Path

import pytest


def run(script, files, folder, capsys, *more):
    for name, text in {"__init__.py": "", **files}.items():
        (path := folder / "package" / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
    main = runpy.run_path(str(Path(__file__).parents[1] / "scripts" / script))["main"]
    return main(str(folder / "package"), *more), capsys.readouterr().out


def test_public_names_need_doctests_and_internal_ones_docstrings(tmp_path, capsys):
    (tmp_path / "reference.rst").write_text(".. autoclass:: package.A\n")
    source = 'class B:\n "Base."\n def b(self):\n  "sage: import os"\nclass A(B):\n "sage: A()"\ndef f(): pass\n'
    status, output = run("check_doctests.py", {"module.py": source}, tmp_path, capsys, str(tmp_path))
    assert status == 1
    assert [line.partition(": ")[2] for line in output.splitlines()[:-1]] == ["b has no doctest", "f has no docstring"]


@pytest.mark.parametrize(
    ("files", "fault"),
    [
        ({"walks/a.py": "def f():\n from ..rsk.b import x", "rsk/b.py": "from ..walks import a"}, None),
        ({"walks/a.py": "from ..rsk.b import x", "rsk/b.py": ""}, "above"),
        ({"groups/a.py": "def f():\n import package.rsk.b", "rsk/b.py": ""}, "above"),
        ({"rsk/a.py": "from . import b", "rsk/b.py": "from package.rsk.a import x"}, "circle"),
        ({"walks/a.py": "class A:\n _word = 1", "rsk/b.py": "walk._word"}, "private"),
        ({"walks/a.py": "class A:\n _word = 1", "rsk/b.py": "class B(A):\n def f(self): self._word"}, None),
    ],
)
def test_layers_and_privacy(tmp_path, capsys, files, fault):
    status, output = run("check_layers.py", files, tmp_path, capsys)
    assert status == (fault is not None)
    assert (fault or "0 faults") in output
