"""``explain`` for every group, and ``explore``."""

import pytest
from helpers import digits, run_python
from sage.combinat.rsk import RSK_inverse
from sage.combinat.tableau import Tableau
from sage.misc.html import html

from sage_so3 import HighestWeightWord, HighestWeightWords, VacillatingTableau, explain, explore, insert_word
from sage_so3.algorithms.steps import Detail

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
        undone = [step.text for step in there.steps(details=True) if "yields the letter" in getattr(step, "text", "")]
        assert [int(text.partition("yields the letter ")[2].partition(",")[0]) for text in undone] == [*word.word[::-1]]
        marked = [step for step in back.steps(details=True) if step.kind == "cancel"]
        assert [sorted(step.tableaux[0][i][j] for _, i, j in step.marked) for step in marked] == [
            sorted(step.cancelled) for step in insertions if step.cancelled
        ]
        assert html(back).count("<img") > 4


def test_sundarams_three_steps():
    walk = HighestWeightWord([1, 2, 1, -2, -1, 1, 2, 3, -3], "Sp(6)")
    first, second, third = explain(walk, "sundaram").steps()
    assert (first.rows, first.arcs) == (((3, 6), (7,)), ((1, 5), (2, 4), (8, 9)))
    assert Tableau(second.rows) == Tableau([]).insert_word([5, 4, 2, 1, 9, 8])
    assert (Tableau(third.rows), third.filling) == (Tableau(digits("136/27/48/59")), ((1,), (2,), (1, 3), (2, 4)))
    back = explain(walk.to_tableau_pair(), "sundaram")
    assert [step[1:] for step in back.steps()] == [step[1:] for step in (third, second, first)]
    assert back.result() == walk
    for explanation in (explain(walk, "sundaram"), back):
        assert [step.arcs for step in explanation.steps(details=True) if getattr(step, "points", 0)] == [first.arcs]
        assert "to_perfect_matching" in str(explanation)


def test_the_details_of_the_papers_algorithms_come_between_its_stages():
    path = VacillatingTableau("UUHDHUDHU")
    for subject, name in ((path, "Algorithm 2"), (path.to_tableau_pair(), "Algorithm 1")):
        explanation = explain(subject)
        details = [step for step in explanation.steps(details=True) if isinstance(step, Detail)]
        assert [step for step in explanation.steps(details=True) if step not in details] == explanation.steps()
        assert len(details) >= 3
        assert all(name in step.text for step in details)
        assert "the marked steps" in " ".join(str(explanation).split())


@pytest.mark.parametrize(("group", "model"), [("SO(5)", "crystal"), ("SO(5)", "berele"), ("Sp(4)", "berele")])
def test_an_insertion_ends_at_its_p(group, model):
    word = [2, -1, 1, -2, -2, 1]
    explanation = explain(word, group, model=model)
    assert explanation.result() == insert_word(word, group, model)
    assert Tableau(explanation.steps()[-1].tableaux[0]) == explanation.result()[0]


def test_every_form_of_input_and_the_default_algorithm():
    walk = HighestWeightWord([1, -2], "SO(4)")
    pair = walk.to_tableau_pair()
    assert explain("1 -2", group="D2") == explain(walk) == explain(walk, "crystal") != explain(pair)
    assert explain(tuple(pair)) == explain(pair) == explain(pair, group="SO(4)")
    assert "stands for those that restrict to it" in " ".join(str(explain(walk)).split())
    assert explain([[], [1]]) == explain("U", "paper") != explain("U", "crystal")
    assert explain(([[1]], [[1], [], []])).result() == [1]
    for algorithm in ("crystal", "sundaram"):
        assert "The walk" in str(explain([], algorithm, group="Sp(2)"))
    assert "Step 200" in str(explain([1] * 200, group="O(2)"))
    assert "| 110 |" in str(explain(range(1, 111), group="O(110)")).partition("Start from")[0]
    with pytest.raises(TypeError, match="one walk or pair is needed"):
        explain(HighestWeightWords("SO(3)", 4))
    with pytest.raises(ValueError, match="is for"):
        explain(walk, group="SO(6)")


def test_outside_a_notebook_explore_says_where_it_works(capsys):
    assert explore(VacillatingTableau("UD").to_tableau_pair()) is None
    assert "Jupyter notebook" in capsys.readouterr().out
    with pytest.raises(ValueError, match="position 2"):
        explore("1 2")
    program = "import sys, sage_so3; sage_so3.explore('U'); print('sage_so3.explorer_widget' in sys.modules)"
    assert run_python("-c", program, text=True).stdout.endswith("False\n")
