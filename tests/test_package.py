"""Importing the package, and its command line."""

import ast
import inspect
import io
import re
import runpy
import shutil
import sys
from graphlib import TopologicalSorter
from importlib import import_module
from pathlib import Path

import pytest
from helpers import run_python

import sage_so3
from sage_so3.__main__ import main

PACKAGE = Path(sage_so3.__file__).parent


def test_star_import_hides_none_of_sages_names():
    scope = {}
    exec("from sage_so3 import *", scope)
    assert {"VacillatingTableau", "explain"} <= set(scope)
    sages_names = {
        name for path, module in list(sys.modules.items()) if path.startswith("sage.all") for name in vars(module)
    }
    assert "StandardTableaux" in sages_names
    assert not set(sage_so3.__all__) & {"crystals", "findstat", *sages_names}


def test_help_shows_how_each_class_is_called():
    """The signature that Sage's ``?`` shows for such a class is that of another method."""
    classes = [x for x in map(vars(sage_so3).get, sage_so3.__all__) if "__classcall_private__" in vars(x)]
    assert len(classes) > 10
    for cls in classes:
        parameters = list(inspect.signature(cls.__classcall_private__).parameters.values())[1:]
        signature = inspect.Signature([x.replace(annotation=x.empty) for x in parameters])
        assert f"``{cls.__name__}{signature}``" in cls.__doc__


def test_without_sage_one_message_says_what_to_install(tmp_path):
    shutil.copytree(PACKAGE, tmp_path / "sage_so3")  # away from a Sage that is installed beside it
    result = run_python("-S", "-E", "-c", "import sage_so3", cwd=tmp_path, text=True)
    assert result.stderr.count("Traceback") == 1
    assert "ImportError: sage_so3 needs SageMath" in result.stderr
    assert "[passagemath]" in result.stderr


def test_import_adds_no_plotting_findstat_or_dask_module():
    program = f"""
import runpy, sys
runpy.run_path({str(PACKAGE / "_start_sage.py")!r})
before = set(sys.modules)
import sage_so3
print(*set(sys.modules) - before)
"""
    added = run_python("-c", program, text=True).stdout.split()
    assert "sage_so3.bijection" in added
    heavy = ("plot", "findstat", "dask", "distributed", "tqdm", "cloudpickle", "requests")
    assert [module for module in added if any(word in module for word in heavy)] == []


def test_the_algorithms_import_only_the_integers_of_sage():
    imported = set()
    for path in (PACKAGE / "algorithms").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                imported |= {alias.name.split(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and node.module == "sage.rings.integer":
                continue
            elif isinstance(node, ast.ImportFrom) and node.level not in range(1, len(path.relative_to(PACKAGE).parts)):
                imported.add(".." * bool(node.level) + (node.module or node.names[0].name).split(".")[0])
    assert imported - sys.stdlib_module_names <= {"..limits", "..progress", "numpy"}


def test_the_check_for_doctests_can_fail(tmp_path, capsys):
    check = runpy.run_path(str(Path(__file__).parents[1] / "scripts" / "check_doctests.py"))["main"]
    (tmp_path / "module.py").write_text('class A:\n "sage: A()"\n def b(self):\n  "sage: import os"\n')
    assert check(str(tmp_path)) == 1
    assert "b has no doctest" in capsys.readouterr().out


def test_the_default_is_the_running_example():
    result = run_python("-m", "sage_so3", text=True)
    assert "Standard tableau Q: [[1, 2, 6, 9], [3, 5, 8], [4, 7]]" in result.stdout
    assert result.stdout.endswith("Descents of Q: [2, 3, 6]\nBack from (Q, L): [1, 1, 0, -1, 0, 1, -1, 0, 1]\n")


@pytest.fixture
def run(capsys, monkeypatch):
    def run(*arguments, data=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
        return main(list(arguments)), *capsys.readouterr()

    return run


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("text", ["1 0 -1 1", "\r\n1 0\r\n\r\n\u22121 1\r\n\r\n", "UHDU\r"])
def test_standard_input_however_it_was_saved(run, text, encoding):
    clean = run("1", "0", "-1", "1")
    assert "Back from (Q, L): [1, 0, -1, 1]" in clean[1]
    assert run("-", data=text.encode(encoding)) == clean


def test_other_dimensions_and_the_empty_word(run):
    assert "[[1, 5, 7], [2, 6], [3], [4]]" in run("-n", "5", "1 2 0 -2 1 2 -2")[1]
    assert run("")[1].endswith("Back from (Q, L): []\n")


def test_every_group(run):
    assert "Q: [[1, 3], [2, 5], [4], [6]]" in run("--group", "Sp(4)", "1 2 1 -2 2 -1")[1]
    assert run("--group", "so(2)", "-1", "-1")[1].endswith("Back from (Q, L): [-1, -1]\n")
    assert run("--group", "O(3)", "1 2")[1].endswith("Back from (Q, L): [[], [1], [1, 1]]\n")
    assert run("--group", "D3")[0] == 0
    assert run("--group", "G2", "1 1 2 0")[1].endswith("Back from (Q, L): [1, 1, 2, 0]\n")


def test_a_word_that_is_no_walk_gives_its_triple(run):
    output = run("0 1 -1 -1")[1]
    assert "P: [[-1]]" in output
    assert output.endswith("Back from (P, Q, L): [0, 1, -1, -1]\n")


@pytest.mark.parametrize(
    ("arguments", "data", "message"),
    [
        (["-1,2"], b"", "position 2"),
        (["1 x"], b"", "'x' at position 2"),
        (["-"], b"1 \x961", "byte 3"),
        (["-"], b"\r\n", "standard input is empty"),
        (["-n", "4", "1"], b"", "odd n"),
        (["--group", "F4", "1"], b"", "the groups are O(n)"),
        (["--group", "B2", "-n", "5", "1"], b"", "not both"),
    ],
)
def test_errors_take_one_line(run, arguments, data, message):
    status, output, error = run(*arguments, data=data)
    assert (status, output, error.count("\n")) == (2, "", 1)
    assert message in error


def imports_within(package):
    """Return the modules that each one imports when it is loaded, in whichever form; a folder is its ``__init__``."""
    paths = {path: path.relative_to(package).with_suffix("").parts for path in package.rglob("*.py")}
    graph = {".".join(parts).removesuffix(".__init__"): set() for parts in paths.values()}
    for path, parts in paths.items():
        pending = [ast.parse(path.read_text(encoding="utf-8"))]
        while pending:
            node, names = pending.pop(), []
            if isinstance(node, ast.Import):
                names = [alias.name for alias in node.names]
            elif isinstance(node, ast.ImportFrom):
                start = [package.name, *parts[: -node.level]] if node.level else []
                names = [".".join([*start, *filter(None, [node.module]), alias.name]) for alias in node.names]
            elif not (
                isinstance(node, ast.FunctionDef) or "TYPE_CHECKING" in vars(getattr(node, "test", node)).values()
            ):
                pending += ast.iter_child_nodes(node)
            for top, *rest in (name.split(".") for name in names):
                if top == package.name:
                    target = ".".join(rest) if ".".join(rest) in graph else ".".join(rest[:-1]) or "__init__"
                    graph[".".join(parts).removesuffix(".__init__")].add(target)
    return graph


@pytest.mark.parametrize(
    "line", ["import sage_so3.a", "from sage_so3 import a", "from sage_so3.a import x", "from .a import x"]
)
def test_the_search_for_circles_sees_every_form_of_import(tmp_path, line):
    (package := tmp_path / "sage_so3").mkdir()
    (package / "a.py").write_text("from . import b")
    (package / "b.py").write_text(line)
    assert imports_within(package) == {"a": {"b"}, "b": {"a"}}


def test_imports_have_no_circle_and_point_down():
    graph = imports_within(PACKAGE)
    assert len(list(TopologicalSorter(graph).static_order())) == len(graph)
    layers = ["base", "display", "reading", "groups", "algorithms", "progress", "limits"]
    depth = {module: ([*layers, module.split(".")[0]].index(module.split(".")[0]) + 1) % 8 for module in graph}
    assert [(a, b) for a in graph for b in graph[a] if depth[b] < depth[a]] == []


@pytest.mark.parametrize(("path", "name"), [("ranked_set", "RankError"), ("search_worker", "PredicateError")])
def test_the_errors_keep_their_paths(path, name):
    assert getattr(import_module(f"sage_so3.{path}"), name) is getattr(sage_so3, name)


def test_a_group_shows_only_what_a_user_can_use():
    for group in sage_so3.groups.examples():
        assert [name for name in dir(group) if name[0] != "_"] == ["cartan_type", "dimension", "n", "name"]


def test_every_limit_is_read_when_it_is_needed(monkeypatch):
    source = "".join(path.read_text(encoding="utf-8") for path in PACKAGE.rglob("*.py") if path.stem != "limits")
    retired = {"MAX_RAISING_STEPS", "MAX_SEARCH_WORK", "MAX_RANKED_SHAPES"}
    assert set(re.findall(r"\bMAX_[A-Z0-9_]+", source)) | retired == {
        x for x in dir(sage_so3.limits) if x[:4] == "MAX_"
    }
    assert not re.search(r"limits import|: \w+ = limits\.", source)
    paths = sage_so3.RiordanPaths(20_002)
    with pytest.raises(ValueError, match=r"raise sage_so3\.limits\.MAX_COUNTED_LENGTH"):
        paths.cardinality()
    monkeypatch.setattr(sage_so3.limits, "MAX_COUNTED_LENGTH", 20_002)
    assert paths.cardinality() > 3**19_980
