"""Text art, LaTeX, notebook output and plots."""

import os
import shutil
import subprocess
from base64 import b64decode
from itertools import combinations
from xml.etree import ElementTree

import numpy
import pytest
from matplotlib import font_manager
from sage.combinat.skew_tableau import SkewTableau
from sage.combinat.tableau import Tableau, Tableaux
from sage.misc.html import html
from sage.misc.latex import latex
from sage.misc.persist import dumps, loads
from sage.misc.table import table
from sage.repl.rich_output import get_display_manager
from sage.repl.rich_output.backend_base import BackendBase
from sage.repl.rich_output.output_catalog import OutputHtml, OutputPlainText
from sage.typeset.ascii_art import ascii_art
from sage.typeset.unicode_art import unicode_art

from sage_so3 import (
    GeneralizedOscillatingTableaux,
    HighestWeightWord,
    KwonAmbientCrystal,
    KwonCrystal,
    OneColumnCrystal,
    OrthogonalLRTableau,
    OrthogonalOscillatingTableau,
    RiordanPaths,
    SundaramBijection,
    TwoColumnCrystal,
    VacillatingTableau,
    VacillatingTableaux,
    explain,
    insert_matrix,
    insert_word,
    picture,
    tensor_power_multiplicities,
)

V = VacillatingTableau("UUHDHUDHU")
EMPTY = VacillatingTableau([])
FIVE = VacillatingTableau([1, 2, 0, -2, 1, 2, -2], n=5)
FOUR = OrthogonalOscillatingTableau([[], [1], [1, 1], [2, 1], [2]], 4)
LONG = VacillatingTableau("UUDHUHUHDHDD" * 9)
WALKS = [
    V,
    EMPTY,
    FIVE,
    FOUR,
    LONG,
    VacillatingTableau([], n=7),
    OrthogonalOscillatingTableau([[]], 2),
    HighestWeightWord([1, 2, 1, -2, 2, -1], "Sp(4)"),
    HighestWeightWord([1, 2, -2, -2, 1], "SO(4)"),
    HighestWeightWord([-1, -1, 1], "SO(2)"),
    HighestWeightWord([1, 1, 2, 0, 0, 3, 2], "G2"),
    HighestWeightWord([], "G2"),
    HighestWeightWord([1, 2, 3, -1] * 15, "G2"),
]
OBJECTS = [
    *WALKS,
    *(walk.to_tableau_pair() for walk in WALKS),
    *(walk.to_tableau_pair()[1] for walk in WALKS),
    *(path.arc_diagram() for path in (V, EMPTY, LONG)),
    *OneColumnCrystal(2),
    *KwonAmbientCrystal(1, 3).highest_weight_vectors(),
    KwonCrystal(0, 2).first(),
    KwonCrystal(1, 3),
    KwonCrystal([1], 2, group="Sp(4)"),
    TwoColumnCrystal(2),
    insert_word([]),
    insert_word([-3, 0, 2], "G2"),
    *(walk.chord_diagram() for walk in (EMPTY, LONG, VacillatingTableau("UUDHD"))),
    FIVE.to_path_tableau(),
    HighestWeightWord([1, -2], "SO(4)").to_path_tableau(),
    insert_word([2, -2, 1, -1, 2, -2], "SO(4)"),
    insert_matrix([[0, 0, 1], [0, 3, 0]]),
    GeneralizedOscillatingTableaux("Sp(4)", [2, 0, 2]).last(),
]
PICTURES = [
    *(x.picture() for x in OBJECTS),
    *(walk.picture(descents=True, chain=chain) for walk in WALKS for chain in (False, True)),
    KwonCrystal(1, 5).picture(highlight_lr=True, depth=4),
]
HAS_RUSSIAN = "Russian" in Tableaux.options._legal_values["convention"]


@pytest.fixture(params=["English", "French", *["Russian"] * HAS_RUSSIAN])
def convention(request):
    Tableaux.options.convention = request.param
    yield request.param
    Tableaux.options._reset()


@pytest.mark.parametrize("x", OBJECTS, ids=lambda x: str(x)[:40])
def test_every_object_has_every_picture(x, capsys):
    x.pp()
    text = capsys.readouterr().out
    assert text.strip()
    assert text.isascii()
    assert [line.rstrip() for line in ascii_art(x)] == text.splitlines()
    assert unicode_art(x).height() == ascii_art(x).height()
    assert latex(x) == latex(x.picture())
    assert len(x.plot()) > 0


def test_plots_render_without_axes(tmp_path):
    for x in (V, EMPTY, V.to_tableau_pair(), V.arc_diagram(), FOUR, OneColumnCrystal(3)):
        graphics = x.plot()
        graphics.save(str(tmp_path / "plot.png"))
        assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")
        assert not graphics.axes()
        assert x.plot(figsize=8).aspect_ratio() == 1


def test_labels_never_overlap(convention):
    for drawn in PICTURES:
        labels = [mark for mark in drawn._scene() if mark.kind == "label"]
        for first, second in combinations(labels, 2):
            (x0, y0), (x1, y1) = first.points[0], second.points[0]
            # At 15 points to the unit, a digit is 5 points wide and 7 high.
            width = (len(first.text) * first.size + len(second.text) * second.size) * 2.5 / 15
            assert abs(x0 - x1) > width or abs(y0 - y1) > 7 / 15, drawn._source


def test_the_convention_turns_tableaux_over(convention):
    L = OrthogonalLRTableau([[1, 2], [], [1]])
    english = ["          +---+", "      -   | 1 |", "+---+     +---+", "| 1 |", "+---+", "| 2 |", "+---+"]
    assert str(L.picture()).splitlines() == (english if convention == "English" else english[::-1])
    heights = [text.y for text in OneColumnCrystal(2)([1, 2]).plot() if hasattr(text, "string")]
    assert (heights[0] > heights[1]) == (convention == "English")
    assert str(FOUR.picture()).startswith("-") == (convention == "English")


def test_descents_and_lr_tableaux_are_marked_on_request():
    def places(picture, kind):
        return [mark.points[0] for mark in picture._scene() if mark.kind == kind]

    assert places(V.picture(), "ring") == []
    assert places(V.picture(descents=True), "ring") == [(2, 2), (3, 2), (6, 2)]
    crystal = KwonAmbientCrystal(2, 3)
    starred = [line.split(" *")[0] for line in str(crystal.picture(highlight_lr=True)).splitlines() if "*" in line]
    assert sorted(starred) == sorted(str(b) for b in KwonCrystal(2, 3) if not b.epsilon(1) and not b.epsilon(2))
    extra = len(places(crystal.picture(highlight_lr=True), "patch")) - len(places(crystal.picture(), "patch"))
    assert extra == len(starred)


@pytest.mark.skipif(not shutil.which("pdflatex") and not os.environ.get("CI"), reason="needs pdflatex")
def test_latex_compiles_with_the_packages_that_it_registers(convention, tmp_path):
    widest = [VacillatingTableau("U" * 500), VacillatingTableau("UD" * 250).to_tableau_pair()]
    latex.extra_preamble("")
    body = [latex(x) for x in [*PICTURES, *widest, [V, V], explain(V), explain(V.to_tableau_pair()), explain(EMPTY)]]
    preamble = [r"\documentclass{article}", latex.extra_preamble(), r"\begin{document}"]
    (tmp_path / "all.tex").write_text("\n".join([*preamble, *(f"${x}$\\newpage" for x in body), r"\end{document}"]))
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "all.tex"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=300, check=False)
    assert result.returncode == 0, result.stdout[-2000:]


class Notebook(BackendBase):
    def supported_output(self):
        return {OutputPlainText, OutputHtml}

    def display_immediately(self, plain_text, rich_output):
        self.shown = rich_output


@pytest.fixture
def show_as_latex():
    """Return a function that gives what a notebook would show under ``%display latex``."""
    manager, notebook = get_display_manager(), Notebook()
    previous = manager.switch_backend(notebook)
    manager.preferences.text = "latex"

    def show(x):
        manager.display_immediately(x)
        return (notebook.shown.html if isinstance(notebook.shown, OutputHtml) else notebook.shown.text).get_str()

    yield show
    del manager.preferences.text
    manager.switch_backend(previous)


def test_a_notebook_gets_nothing_that_mathjax_lacks(show_as_latex):
    for x in [*OBJECTS, explain(V), RiordanPaths(4).list(), (V, V.to_tableau_pair()), RiordanPaths(600).first()]:
        shown = show_as_latex(x)
        assert not [word for word in ("tikz", "multicolumn", "cline", "raisebox") if word in shown]
    assert r"\hbox{$9$}" in show_as_latex([V.to_tableau_pair()])
    image = ElementTree.fromstring(show_as_latex(V)).find("img")
    assert image.get("alt") == repr(V)
    assert len(ElementTree.fromstring(b64decode(image.get("src").partition(",")[2])).findall("{*}circle")) == 10
    assert "tikzpicture" in latex(V.picture())
    assert "<img" in show_as_latex(LONG)


@pytest.mark.parametrize("text", [None, "latex", "unicode_art", "ascii_art"])
def test_a_notebook_shortens_large_objects_and_says_so(show_as_latex, text):
    path = VacillatingTableau("UUDHD" * 4000)
    get_display_manager().preferences.text = text
    for x in (path, path.to_tableau_pair(), [path], path.to_tableau_pair()[1], insert_word(path)):
        shown = show_as_latex(x)
        assert len(shown) < 5000 or "<img" in shown
        assert "shortened" in shown or "<img" in shown
    assert repr(path) == str(path) == str(list(path.letters()))


def test_a_plain_python_kernel_draws():
    for x in (V.picture(), explain(V), SundaramBijection("Sp(2)", 2).table(), picture([Tableau([[1]]), V])):
        assert "<img" in x._repr_html_()


def test_picture_takes_collections_and_refuses_the_rest():
    Q, L = V.to_tableau_pair()
    art = [line.rstrip() for line in str(picture(Q)).splitlines()]
    assert art[:2] == ["+---+---+---+---+", "| 1 | 2 | 6 | 9 |"]
    for x in ([Q, L], (Q.shape(), {1: [V]}), tensor_power_multiplicities(4), RiordanPaths(4), [], SkewTableau([])):
        assert loads(dumps(picture(x))) == picture(x)
        assert len(picture(x).plot()) > 0
    assert str(picture(SkewTableau([[None, 2], [1]]))).count("|") == 4
    endless = []
    endless.append(endless)
    for x, error in (
        (endless, TypeError),
        (object(), TypeError),
        (RiordanPaths(), ValueError),
        ([V] * 9999, ValueError),
    ):
        with pytest.raises(error, match="cannot draw"):
            picture(x)


@pytest.mark.parametrize(
    "x",
    [
        RiordanPaths(502).first(),
        RiordanPaths(502).first().to_tableau_pair(),
        RiordanPaths(502).first().to_tableau_pair()[1],
        RiordanPaths(502).first().arc_diagram(),
        VacillatingTableau("U" * 200).to_oscillating_tableau(),
        VacillatingTableaux(n=999)(range(1, 110)),
        KwonCrystal(1, 40),
    ],
    ids=lambda x: type(x).__name__,
)
def test_large_pictures_are_refused(x):
    plot = (lambda walk: walk.plot(chain=True)) if hasattr(x, "letters") else type(x).plot
    for draw in (ascii_art, unicode_art, latex, plot, type(x).pp):
        with pytest.raises(ValueError, match=r"cannot draw.*limit is"):
            draw(x)


def test_unknown_options_are_refused():
    for call in (lambda: V.plot(descent=True), lambda: V.pp(colour="red"), lambda: V.to_tableau_pair().pp(chain=True)):
        with pytest.raises(TypeError, match="no option"):
            call()


def test_plot_takes_the_options_of_line(tmp_path):
    graphics = V.plot(thickness=4, linestyle=":", rgbcolor=(1, 0, 0), alpha=0.5, legend_label="V")
    options = graphics[0].options()
    assert (options["thickness"], options["linestyle"], options["alpha"]) == (4, ":", 0.5)
    graphics.save(str(tmp_path / "plot.png"))
    for x in (V.to_tableau_pair(), V.arc_diagram(), FOUR):
        assert 3 in [part.options().get("thickness") for part in x.plot(thickness=3)]


def test_no_tikz_reaches_mathjax_from_a_list_or_a_table(convention):
    things = [*OBJECTS, *PICTURES, explain(V), explain(FIVE), SundaramBijection("O(4)", 3).table("descents")]
    for x in [*things, RiordanPaths(600).first(), KwonCrystal(1, 40)]:
        for page in (html(table([[x]])), html([x]), html({1: (x,)})):
            assert not [word for word in ("tikz", "multicolumn", "longtable", "raisebox") if word in page], x
    assert r"\rule" in html(table([[V]]))
    assert "tikzpicture" in latex(table([[V]]))


@pytest.mark.parametrize(("group", "word"), [("SO(5)", [1, 2, 0, -2, 1] * 20), ("SO(4)", [1, -2, 1] * 30)])
def test_a_long_walk_is_a_curve_for_each_row(group, word):
    walk = HighestWeightWord(word, group)
    for graphics in (walk.plot(), walk.picture().plot()):
        assert graphics.axes()
        assert len(graphics) == 2
        for row, curve in enumerate(graphics):
            drawn = numpy.interp(range(len(word) + 1), curve.xdata, curve.ydata)
            assert drawn.tolist() == [[*shape, 0, 0][row] for shape in walk.partitions()]
    assert sorted(x for rings in walk.plot(descents=True)[1::2] for x in rings.xdata) == walk.descents()


def test_the_legend_of_the_rows_asks_for_a_font_that_exists():
    figure = HighestWeightWord([1, 2] * 300, "Sp(4)").plot().matplotlib()
    entries = figure.axes[0].get_legend().get_texts()
    assert [entry.get_text() for entry in entries] == ["row 1", "row 2"]
    weights = {font.weight for font in font_manager.fontManager.ttflist if font.name == "DejaVu Sans"}
    assert {font_manager.weight_dict[entry.get_fontweight()] for entry in entries} <= weights


def test_a_thinned_curve_keeps_its_extremes(tmp_path):
    word = [1] * 40_001 + [-1] * 40_000 + [1, 0] * 9_000
    graphics = VacillatingTableau(word).plot(color="red", thickness=2, title="long")
    (curve,) = graphics
    assert len(curve) <= 8000
    assert (max(curve.ydata), min(curve.ydata[2000:]), curve[0], curve[-1]) == (40_001, 1, (0, 0), (len(word), 9001))
    assert curve.options()["thickness"] == 2
    graphics.save(str(tmp_path / "plot.png"))
    with pytest.raises(ValueError, match="steps with their descents"):
        VacillatingTableau(word).plot(descents=True)
