r"""
The widget of ``explore``; this is the one module that imports ipywidgets
"""

from __future__ import annotations

import re
from html import escape
from typing import Any
from uuid import uuid4

from IPython.display import display
from ipywidgets import HTML, Button, Dropdown, HBox, Label, Layout, Text, VBox

from .algorithms.data import Word
from .base.walk import Walk
from .base.walk_set import walks_of
from .display.picture import Picture, check_drawn_size
from .insertion import insert_word
from .reading.walks import read_word
from .tableau_pair import TableauPairs
from .tableau_triple import TableauTriple

_WALKS = "walks"
# A reopened notebook has no widget, only an error in its place. So a still picture follows the widget:
# it hides while the widget is on the page, and hides that error when the widget is not.
_STILL = """<style>
body:has(.live-NAME) .still-NAME {display: none}
.jp-OutputArea-child:has(+ .jp-OutputArea-child .still-NAME):not(:has(.live-NAME)) {display: none}
</style><div class="still-NAME">"""


class Explorer(VBox):
    r"""
    A text box, a button for each allowed letter, and the pictures that belong to the text.

    EXAMPLES::

        sage: from sage_so3 import VacillatingTableau
        sage: from sage_so3.explorer_widget import Explorer
        sage: widget = Explorer(VacillatingTableau("U"))
        sage: [button.description for button in widget._steps.children]
        ['1', '0', '-1']
        sage: widget._text.value = "UD"
        sage: [button.description for button in widget._steps.children]
        ['1']
    """

    def __init__(self, start: Walk | TableauTriple) -> None:
        group = self._group = start._group
        self._word, self._walk = (
            (start._word(), start._pair.to_highest_weight_word())
            if isinstance(start, TableauTriple)
            else (start._word, start)
        )
        self._is_good, self._name = True, uuid4().hex
        self._stills: list[Any] = []
        modes = {_WALKS: _WALKS, **{f"any word, {name}": name for name in group._models}}
        mode = start.parent()._model_name if isinstance(start, TableauTriple) else _WALKS
        self._mode = Dropdown(options=list(modes.items()), value=mode, layout=Layout(width="12em"))
        self._text = Text(value=_text(self._word), layout=Layout(width="28em"))
        self._undo = Button(description="Undo", tooltip="Take back the last letter", layout=Layout(width="6em"))
        self._steps = HBox(layout=Layout(flex_flow="row wrap"))
        self._buttons: dict[int, Button] = {}
        self._error, self._pictures = HTML(), HTML(layout=Layout(overflow="auto"))
        width = Layout(min_width="8em")
        rows = [
            HBox([Label(f"Word for {group}", layout=width), self._text, self._undo, self._mode]),
            HBox([Label("Next letter", layout=width), self._steps]),
        ]
        VBox.__init__(self, [*rows, self._error, self._pictures])
        self.add_class(f"live-{self._name}")
        for control in (self._text, self._mode):
            control.observe(lambda _: self._show(), names="value")
        self._undo.on_click(lambda _: self._take_back())
        self._show()

    def walk(self) -> Walk:
        r"""
        Return the walk of the last good text; in the mode for any word, the one that the insertion gives.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: from sage_so3.explorer_widget import Explorer
            sage: widget = Explorer(VacillatingTableau("UH"))
            sage: widget._text.value = "UDD"; widget.walk()
            [1, 0]
        """
        return self._walk

    def word(self) -> list[int]:
        r"""
        Return the letters of the last good text.

        EXAMPLES::

            sage: from sage_so3 import insert_word
            sage: from sage_so3.explorer_widget import Explorer
            sage: widget = Explorer(insert_word("DH"))
            sage: widget.word(), widget.walk()
            ([-1, 0], [1, 1])
        """
        return list(self._word)

    def _ipython_display_(self, **options: Any) -> None:
        view = {"version_major": 2, "version_minor": 0, "model_id": self.model_id}
        display({"application/vnd.jupyter.widget-view+json": view, "text/plain": ""}, raw=True)
        self._stills.append(display(self._still(), raw=True, display_id=True))

    def _still(self) -> dict[str, str]:
        title = f"Word for {self._group}: {self._text.value}"
        page = f'<p class="tex2jax_ignore mathjax_ignore">{escape(title)}</p>{self._error.value}{self._pictures.value}'
        return {"text/html": _STILL.replace("NAME", self._name) + page + "</div>", "text/plain": title}

    def _take_back(self) -> None:
        self._text.value = (
            _text(self._word[:-1])
            if self._is_good
            else re.sub(r"[\s,;]*[^\s,;]*[\s,;]*\Z", "", self._text.value, count=1)
        )

    def _append(self, letter: int) -> None:
        # The second click of a double click arrives before the buttons have changed.
        if self._buttons[letter] in self._steps.children:
            self._text.value = _text((*self._word, letter))

    def _options(self) -> dict[int, str]:
        """Return the letters that may follow, each with its tooltip."""
        if self._mode.value != _WALKS:
            return {letter: f"Insert the letter {letter}" for letter in self._group._models[self._mode.value].letters}
        shape = self._group._steps.final_shape(self._word)
        moves = sorted(self._group._steps.moves(shape), key=lambda move: (move[0] <= 0, move[0] < 0, move[0]))
        return {letter: f"{'Stay at' if new == shape else 'Go to'} the shape {list(new)}" for letter, new in moves}

    def _show(self) -> None:
        self._text.placeholder = "such as " + ("1 -1 1" if self._mode.value == _WALKS else "1 1 1")
        try:
            self._pictures.value, self._error.value, self._is_good = self._draw(self._text.value), "", True
        except (TypeError, ValueError) as error:
            # The class keeps MathJax away from a dollar sign in the user's text.
            style = 'class="tex2jax_ignore mathjax_ignore" style="color:var(--jp-error-color1,#d32f2f)"'
            self._error.value = f'<span role="alert" {style}>{escape(str(error))}</span>'
            self._pictures.value, self._is_good = "", False
        options = self._options() if self._is_good else {}
        for letter, tooltip in options.items():
            if letter not in self._buttons:
                self._buttons[letter] = Button(description=str(letter), layout=Layout(width="4em"))
                self._buttons[letter].on_click(lambda _, letter=letter: self._append(letter))
            self._buttons[letter].tooltip = tooltip
        self._steps.children = tuple(map(self._buttons.__getitem__, options))
        self._undo.disabled = self._is_good and not self._word
        for still in filter(None, self._stills):
            still.update(self._still(), raw=True)

    def _draw(self, text: str) -> str:
        """Return the pictures for ``text``, and make it the present word."""
        group, mode = self._group, self._mode.value
        word = walks_of(group)(text)._word if mode == _WALKS else read_word(text, group, group._models[mode].letters)
        check_drawn_size(len(word))
        now: Any
        if mode == _WALKS:
            now, before = map(TableauPairs._of_group(group)._from_word, (word, word[:-1]))
            walk = walks_of(group)._element(word)
        else:
            now, before = (insert_word(letters, group, mode) for letters in (word, word[:-1]))  # type: ignore[assignment]
            walk = now._pair.to_highest_weight_word()
        descents = ", ".join(map(str, walk.descents())) or "none"
        title = escape(f"A walk of shape {walk.shape()}; descents: {descents}")
        blocks = title + walk.picture(descents=True, chain=False)._html_(), Picture(now, now._figure(before))._html_()
        self._word, self._walk = word, walk
        return (
            '<div style="display:flex;flex-wrap:wrap;gap:0 3em">'
            + "".join(f"<div>{x}</div>" for x in blocks)
            + "</div>"
        )


def _text(word: Word) -> str:
    return " ".join(map(str, word))
