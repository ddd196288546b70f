"""What a user sees in a real JupyterLab."""

import re

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook
from playwright.sync_api import expect

OUTPUTS = ".jp-CodeCell .jp-OutputArea-output"


def faults(page):
    """Return the errors, MathJax's complaints and the raw LaTeX in the outputs."""
    page.wait_for_timeout(3000)  # MathJax works after the kernel has finished, and says nothing when it is done
    found = page.locator(f"{OUTPUTS} :is(mjx-merror, [data-mjx-error], mjx-mtext[style*='red'])").all_text_contents()
    found += page.locator(f"{OUTPUTS}[data-mime-type*='stderr'], {OUTPUTS}[data-mime-type*='error']").all_inner_texts()
    return found + [text for text in page.locator(OUTPUTS).all_inner_texts() if re.search(r"\\[a-zA-Z(\[]", text)]


def notebook_of(folder, name, *sources):
    metadata = nbformat.read(folder / "tour.ipynb", 4).metadata
    cells = [new_code_cell(source) for source in ("from sage_so3 import *", *sources, "print('the', 'end')")]
    nbformat.write(new_notebook(cells=cells, metadata=metadata), folder / name)
    return name


@pytest.fixture(scope="module")
def tour(run_notebook):
    page = run_notebook("tour.ipynb")
    expect(page.get_by_role("button", name="Undo", exact=True)).to_be_visible()
    return page


def test_the_tour_shows_pictures_and_no_fault(tour):
    assert faults(tour) == []
    assert tour.locator(f"{OUTPUTS} table svg").count() == 3 * 6
    assert tour.locator(f"{OUTPUTS} table mjx-container").count() == 2 * 3
    assert tour.locator(f"{OUTPUTS} img").count() == 2


def test_lines_have_the_colour_of_text_in_the_dark_theme(tour):
    tour.evaluate("jupyterapp.commands.execute('apputils:change-theme', {theme: 'JupyterLab Dark'}).then(() => null)")
    rule = tour.locator(f"{OUTPUTS} table mjx-mspace[style*='background']").first
    expect(rule).to_have_css("background-color", re.compile(r"rgba?\(255, 255, 255"))


def test_the_widget(tour):
    widget = tour.locator(".widget-vbox")
    box, alert, pair = widget.get_by_role("textbox"), widget.get_by_role("alert"), widget.locator("svg").last

    def press(name, word):
        widget.get_by_role("button", name=name, exact=True).click()
        expect(box).to_have_value(word)

    expect(widget.get_by_role("button")).to_have_text(["Undo", "1", "0", "-2"])
    for word in ("1 2 0", "1 2 0 -2", "1 2 0 -2 1", "1 2 0 -2 1 2", "1 2 0 -2 1 2 -2"):
        press(word.split()[-1], word)
    # The rows of Q, then the columns of L.
    expect(pair.locator("text")).to_have_text(list("1572634" + "12\u220511123"))
    cell, seven = pair.locator("polygon").first.bounding_box(), pair.get_by_text("7").bounding_box()
    assert cell["x"] < seven["x"] + seven["width"] / 2 < cell["x"] + cell["width"]
    assert cell["y"] < seven["y"] + seven["height"] / 2 < cell["y"] + cell["height"]

    press("Undo", "1 2 0 -2 1 2")
    expect(pair.get_by_text("7")).to_have_count(0)
    box.fill("1 2 2")
    expect(alert).to_have_text("the letter 2 at position 3 makes row 2 longer than row 1")
    for text in ("<b>x</b>", "a$b$c"):
        box.fill(text)
        expect(alert).to_contain_text(text)
        assert faults(tour) == []
        assert alert.locator("*").count() == 0
    box.fill("1 1")
    expect(alert).to_have_count(0)
    expect(pair.locator("text")).to_have_text(list("12" + "12" + "\u2205" * 4))


def test_no_tikz_reaches_mathjax(run_notebook, folder):
    name = notebook_of(
        folder,
        "mathjax.ipynb",
        "V = VacillatingTableau('UUHD'); Q, L = V.to_tableau_pair()",
        "T = SundaramBijection('Sp(4)', 2).table('descents')",
        "table([[V, L, V.arc_diagram(), V.picture(descents=True), OneColumnCrystal(2)]])",
        "show(V, L, {V: explain('UD')})",
        "%display latex",
        "[V.picture(), V.picture()]",
        "(T, V, V.to_oscillating_tableau().picture(), KwonCrystal(1, 2).picture(highlight_lr=True))",
        "T",
    )
    page = run_notebook(name)
    expect(page.get_by_text("the end", exact=True)).to_be_visible()
    assert faults(page) == []
    assert page.locator(f"{OUTPUTS} mjx-container").count() == 8


def test_the_check_sees_faults(run_notebook, folder):
    sources = ["show(latex(VacillatingTableau('UD')))", r"html(r'\(\nosuchmacro\)')", r"print(r'\frac12')"]
    page = run_notebook(notebook_of(folder, "faults.ipynb", *sources))
    expect(page.get_by_text("the end", exact=True)).to_be_visible()
    found = " ".join(faults(page))
    assert [word for word in ("tikzpicture", "nosuchmacro", "frac12") if word not in found] == []
