"""The widget of ``explore``, without a browser."""

import pytest

from sage_so3 import HighestWeightWord, HighestWeightWords, insert_word

pytest.importorskip("ipywidgets")
from sage_so3.explorer_widget import Explorer

GROUPS = ["O(1)", "O(2)", "SO(2)", "SO(3)", "O(3)", "O(4)", "SO(4)", "SO(5)", "Sp(2)", "Sp(4)", "G2"]


def press(button):
    button._click_handlers(button)  # Debian's ipywidgets has no click()


def reached(widget, steps):
    if not steps:
        assert "<img" in widget._pictures.value
        yield widget.word()
    for button in widget._steps.children if steps else ():
        press(button)
        yield from reached(widget, steps - 1)
        press(widget._undo)


@pytest.mark.parametrize("group", GROUPS)
def test_the_buttons_reach_every_walk(group):
    widget = Explorer(HighestWeightWord([], group))
    assert sorted(reached(widget, 3)) == [list(walk.letters()) for walk in HighestWeightWords(group, 3)]
    assert widget._undo.disabled
    for _, mode in widget._mode.options:
        widget._mode.value = mode
        widget._text.value = widget._text.placeholder.removeprefix("such as ")
        assert not widget._error.value


@pytest.mark.parametrize(("group", "model"), [("SO(3)", "crystal"), ("Sp(4)", "berele"), ("O(2)", "berele")])
def test_the_buttons_reach_every_word(group, model):
    triple = insert_word([], group, model)
    assert len(set(map(tuple, reached(Explorer(triple), 2)))) == triple.group().n ** 2


def test_a_bad_word_leaves_nothing_of_the_good_one():
    widget = Explorer(HighestWeightWord([1, 1], "SO(3)"))
    old = widget._steps.children[0]
    widget._text.value = "1 0 <i>"
    assert "&lt;i&gt;" in widget._error.value
    assert (widget._pictures.value, widget._steps.children) == ("", ())
    press(old)
    assert widget._text.value == "1 0 <i>"
    press(widget._undo)
    assert (widget._text.value, widget._error.value) == ("1 0", "")
    widget._text.value = "1 -1 " * 300
    assert "the limit is 500" in widget._error.value


def test_a_double_click_writes_no_bad_word():
    widget = Explorer(HighestWeightWord([1], "SO(3)"))
    down = widget._steps.children[-1]
    press(down)
    press(down)
    assert (widget._text.value, widget._error.value) == ("1 -1", "")


def test_tooltips_name_the_next_shape():
    widget = Explorer(HighestWeightWord([1], "SO(4)"))
    assert {button.description: button.tooltip for button in widget._steps.children}["-2"] == "Go to the shape [1, -1]"
