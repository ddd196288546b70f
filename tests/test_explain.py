"""``explain`` for every group, and ``explore``."""

import pytest
from helpers import digits, run_python
from sage.combinat.rsk import RSK_inverse
from sage.combinat.tableau import Tableau
from sage.misc.html import html

from sage_so3 import HighestWeightWord, HighestWeightWords, VacillatingTableau, explain, explore

GROUPS = ["O(1)", "O(2)", "SO(2)", "SO(3)", "O(3)", "O(4)", "SO(4)", "SO(5)", "Sp(2)", "Sp(4)"]


@pytest.mark.parametrize("group", GROUPS)
def test_the_crystal_rule_is_row_insertion_with_cancelling(group):
    for walk in HighestWeightWords(group, 4):
        pair = Q, L = walk.to_tableau_pair()
        there, back = explain(walk, "crystal"), explain(pair, "crystal")
        assert there.steps() == back.steps()
        assert (there.result(), back.result()) == (pair, pair.to_highest_weight_word())
        word, *insertions = there.steps()
        assert list(word.word) == RSK_inverse(L.to_semistandard_tableau(), Q)[1]
        assert [step.entry for step in insertions] == list(word.word)
        tableau = Tableau([])
        for step, label in zip(insertions, pair.to_oscillating_tableau().partitions()[1:], strict=True):
            columns = [list(column) for column in tableau.bump(step.entry).conjugate()]
            for index, entry in enumerate(step.cancelled):
                columns[0 if group.startswith("Sp") else index].remove(entry)
            tableau = Tableau([]).insert_word([entry for column in columns for entry in reversed(column)])
            assert (Tableau(step.rows), tableau.shape()) == (tableau, label)
        assert str(there).count("cancel") == html(back).count("cancel") == 4


def test_sundarams_three_steps():
    walk = HighestWeightWord([1, 2, 1, -2, -1, 1, 2, 3, -3], "Sp(6)")
    first, second, third = explain(walk, "sundaram").steps()
    assert (first.rows, first.arcs) == (((3, 6), (7,)), ((1, 5), (2, 4), (8, 9)))
    assert Tableau(second.rows) == Tableau([]).insert_word([5, 4, 2, 1, 9, 8])
    assert (Tableau(third.rows), third.filling) == (Tableau(digits("136/27/48/59")), ((1,), (2,), (1, 3), (2, 4)))
    back = explain(walk.to_tableau_pair(), "sundaram")
    assert [step[1:] for step in back.steps()] == [step[1:] for step in (third, second, first)]
    assert back.result() == walk
    assert "the arcs (1, 5), (2, 4), (8, 9)" in str(back)


def test_every_form_of_input_and_the_default_algorithm():
    walk = HighestWeightWord([1, -2], "SO(4)")
    pair = walk.to_tableau_pair()
    assert explain("1 -2", group="D2") == explain(walk) == explain(walk, "crystal") != explain(pair)
    assert explain(tuple(pair)) == explain(pair) == explain(pair, group="SO(4)")
    assert "the shape is [1, 1], which stands for [1, -1]" in str(explain(walk))
    assert explain([[], [1]]) == explain("U", "paper") != explain("U", "crystal")
    assert explain(([[1]], [[1], [], []])).result() == [1]
    for algorithm in ("crystal", "sundaram"):
        assert "The walk" in str(explain([], algorithm, group="Sp(2)"))
    assert "Step 200" in str(explain([1] * 200, group="O(2)"))
    assert "| 110 |" in str(explain(range(1, 111), group="O(110)")).partition("Undoing")[0]
    with pytest.raises(TypeError, match="one walk or pair is needed"):
        explain(HighestWeightWords("SO(3)", 4))
    with pytest.raises(ValueError, match="is for"):
        explain(walk, group="SO(6)")


def test_outside_a_notebook_explore_says_where_it_works(capsys):
    assert explore(VacillatingTableau("UD").to_tableau_pair()) is None
    assert "Jupyter notebook" in capsys.readouterr().out
    with pytest.raises(ValueError, match="position 1"):
        explore("D")
    program = "import sys, sage_so3; sage_so3.explore('U'); print('sage_so3.explorer_widget' in sys.modules)"
    assert run_python("-c", program, text=True).stdout.endswith("False\n")


@pytest.mark.parametrize("group", GROUPS)
def test_the_widgets_buttons_reach_every_walk(group):
    pytest.importorskip("ipywidgets")
    from sage_so3.explorer_widget import Explorer

    widget = Explorer(HighestWeightWord([], group))

    def press(button):
        button._click_handlers(button)  # Debian's ipywidgets has no click()

    def reached(steps):
        if not steps:
            assert "<polygon" in widget._pictures.value
            yield widget.walk()
        for button in widget._steps.children if steps else ():
            press(button)
            yield from reached(steps - 1)
            press(widget._undo)

    assert sorted(reached(3)) == HighestWeightWords(group, 3).list()
    assert widget._undo.disabled
    widget._text.value = "<i>"
    assert "&lt;i&gt;" in widget._error.value
    widget._text.value = "1 -1 " * 300
    assert "the limit is 500" in widget._error.value
    assert widget.walk().letters() == ()
