"""Importing the package, and its command line."""

import io
import shutil
import sys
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
    assert "sage_so3.rsk.bijection" in added
    heavy = ("plot", "findstat", "dask", "distributed", "tqdm", "cloudpickle", "requests")
    assert [module for module in added if any(word in module for word in heavy)] == []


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


RELEASED_MODULES = {
    "arc_diagram": "ArcDiagram",
    "bijection": "SundaramBijection OrthogonalSundaramBijection",
    "bijection_table": "BijectionTable",
    "characters": "frobenius_character branching_multiplicities tensor_power_multiplicities",
    "chord_diagram": "ChordDiagram",
    "concatenation": "concatenate_tableaux",
    "explanation": "Explanation explain",
    "exploration": "explore",
    "explorer_widget": "Explorer",
    "g2_index": "G2Index G2Indices",
    "g2_word": "G2Word G2Words",
    "generalized_oscillating_tableau": "GeneralizedOscillatingTableau GeneralizedOscillatingTableaux",
    "highest_weight_word": "HighestWeightWord HighestWeightWords",
    "insertion": "insert_word insert_matrix insertion_rule InsertionRule",
    "limits": "check",
    "lr_tableau": "OrthogonalLRTableau OrthogonalLRTableaux",
    "oscillating_tableau": "OrthogonalOscillatingTableau OrthogonalOscillatingTableaux",
    "path_tableau": "WalkPathTableau WalkPathTableaux",
    "pictures": "picture",
    "progress": "is_in_kernel Progress one_call tracked",
    "shape_dictionary": "ShapeDictionary",
    "signed_word": "EvenOrthogonalWord EvenOrthogonalWords",
    "subjects": "read_subject",
    "symplectic_lr_tableau": "SymplecticLRTableau SymplecticLRTableaux",
    "symplectic_tableau": "SymplecticOscillatingTableau SymplecticOscillatingTableaux",
    "tableau_pair": "TableauPair TableauPairs",
    "tableau_triple": "TableauTriple matrix_model TableauTriples SemistandardTriples",
    "vacillating_tableau": "VacillatingTableau VacillatingTableaux RiordanPaths to_vacillating",
    "ranked_set": "RankError",
    "search_worker": "PredicateError",
}


@pytest.mark.parametrize("path", RELEASED_MODULES)
def test_released_modules_keep_their_paths(path):
    if path == "explorer_widget":
        pytest.importorskip("ipywidgets")
    module = import_module(f"sage_so3.{path}")
    assert getattr(sage_so3, path) is module
    for name in RELEASED_MODULES[path].split():
        found = getattr(module, name)
        assert getattr(sage_so3, name, found) is found


def test_a_released_path_is_an_attribute_before_it_is_imported():
    program = "import sage_so3; print(sage_so3.tableau_pair.TableauPair is sage_so3.TableauPair)"
    assert run_python("-c", program, text=True).stdout == "True\n"


def test_a_limit_is_read_when_it_is_needed(monkeypatch):
    paths = sage_so3.RiordanPaths(43, [])
    monkeypatch.setattr(sage_so3.limits, "MAX_COUNTED_LENGTH", 42)
    with pytest.raises(ValueError, match=r"raise sage_so3\.limits\.MAX_COUNTED_LENGTH"):
        paths.rank([1, 0, -1] + [1, -1] * 20)
    monkeypatch.setattr(sage_so3.limits, "MAX_COUNTED_LENGTH", 43)
    assert paths.rank([1, -1] * 20 + [1, 0, -1]) == 0
