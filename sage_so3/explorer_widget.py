r"""
The widget of ``explore``; this is the one module that imports ipywidgets
"""

from __future__ import annotations

from html import escape
from typing import Any

from ipywidgets import HTML, Button, HBox, Label, Layout, Text, VBox

from .algorithms.data import Word
from .base.walk import Walk
from .display.picture import Picture, check_drawn_size
from .highest_weight_word import HighestWeightWords
from .tableau_pair import TableauPairs


class Explorer(VBox):
    r"""
    A text box, a button for each allowed step, and the pictures of a walk and its pair.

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

    def __init__(self, walk: Walk) -> None:
        group = walk._group
        self._walks, self._pairs = HighestWeightWords(group), TableauPairs._of_group(group)
        self._word: Word = walk._word
        self._text = Text(placeholder="such as 1 1 -1", layout=Layout(width="28em"))
        self._undo = Button(description="Undo", tooltip="Take back the last step", layout=Layout(width="6em"))
        self._steps = HBox(layout=Layout(flex_flow="row wrap"))
        self._buttons: dict[int, Button] = {}
        self._error, self._pictures = HTML(), HTML(layout=Layout(overflow="auto"))
        width = Layout(min_width="8em")
        rows = [
            HBox([Label(f"Word for {group}", layout=width), self._text, self._undo]),
            HBox([Label("Next step", layout=width), self._steps]),
        ]
        VBox.__init__(self, [*rows, self._error, self._pictures])
        self._text.observe(lambda change: self._show(change["new"]), names="value")
        self._undo.on_click(lambda _: self._write(self._word[:-1]))
        self._write(self._word)

    def walk(self) -> Walk:
        r"""
        Return the walk that is shown; a bad word leaves it as it was.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: from sage_so3.explorer_widget import Explorer
            sage: widget = Explorer(VacillatingTableau("UH"))
            sage: widget._text.value = "UDD"; widget.walk()
            [1, 0]
        """
        return self._walks._element(self._word)

    def _write(self, word: Word) -> None:
        text = " ".join(map(str, word))
        if self._text.value == text:
            self._show(text)
        else:
            self._text.value = text  # which shows it

    def _button(self, letter: int) -> Any:
        if letter not in self._buttons:
            change = f"{'Lengthen' if letter > 0 else 'Shorten'} row {abs(letter)}" if letter else "Keep the shape"
            button = self._buttons[letter] = Button(description=str(letter), tooltip=change, layout=Layout(width="4em"))
            button.on_click(lambda _: self._write((*self._word, letter)))
        return self._buttons[letter]

    def _show(self, text: str) -> None:
        try:
            walk = self._walks(text)
            self._pictures.value = self._draw(walk)
        except (TypeError, ValueError) as error:
            # The class keeps MathJax away from a dollar sign in the user's text.
            style = 'class="tex2jax_ignore mathjax_ignore" style="color:var(--jp-error-color1,#d32f2f)"'
            self._error.value = f'<span role="alert" {style}>{escape(str(error))}</span>'
            return
        self._word, self._error.value = walk._word, ""
        letters = [letter for letter, _ in walk._group._steps.moves(walk._group._steps.final_shape(self._word))]
        letters.sort(key=lambda letter: (letter <= 0, letter < 0, letter))  # as for descents
        self._steps.children = tuple(map(self._button, letters))
        self._undo.disabled = not self._word

    def _draw(self, walk: Walk) -> str:
        word = walk._word
        check_drawn_size(len(word))
        pair, before = self._pairs._from_word(word), self._pairs._from_word(word[:-1])
        descents = ", ".join(map(str, walk.descents())) or "none"
        parts = [
            (f"Shape {walk.shape()}; descents: {descents}", walk.picture(descents=True, chain=False)),
            ("Q and L", Picture(None, pair._figure(before), {})),
        ]
        blocks = "".join(f"<div><div>{escape(title)}</div>{picture._html_()}</div>" for title, picture in parts)
        return f'<div style="display:flex;flex-wrap:wrap;gap:0 3em">{blocks}</div>'
