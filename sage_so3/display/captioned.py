r"""
Sentences, each with a picture
"""

from __future__ import annotations

from collections.abc import Iterator
from html import escape
from textwrap import wrap

from . import formats
from .illustration import Illustration
from .picture import Picture
from .readers import is_for_mathjax
from .scene import Scene, stacked, written


class Captioned(Illustration):
    r"""
    Frames from top to bottom; a frame is a sentence, and a picture or ``None``.

    EXAMPLES::

        sage: from sage_so3 import explain
        sage: html(explain("U")).count("<img")
        7
    """

    def _frames(self) -> Iterator[tuple[str, Picture | None]]:
        raise NotImplementedError

    def _sentences(self) -> Iterator[tuple[str, Picture | None]]:
        return ((caption + (":" if picture else "."), picture) for caption, picture in self._frames())

    def _lines(self, unicode: bool) -> list[str]:
        lines = []
        for sentence, picture in self._sentences():
            lines += [*wrap(sentence, 100), *("  " + line for line in (picture._lines(unicode) if picture else ())), ""]
        return lines[:-1]

    def _scene(self) -> Scene:
        scenes = []
        for sentence, picture in self._sentences():
            drawn = [picture._scene()] if picture else []
            scenes.append(stacked([written(sentence), *(x.shifted(1 - x.bounds()[0], 0) for x in drawn)], 0.3))
        return stacked(scenes, 0.8)

    def _latex_(self) -> str:
        rows, for_mathjax = [], is_for_mathjax()
        for sentence, picture in self._sentences():
            if for_mathjax:
                text = r"\\ ".join(rf"\mbox{{{line}}}" for line in wrap(sentence.replace("<", r"$\lt$"), 90))
            else:
                text = rf"\parbox[t]{{310pt}}{{\raggedright {formats.as_latex_text(sentence)}}}"
            box = picture and (picture._latex_() if for_mathjax else picture._for_paper(self._scale, self._style))
            rows.append(f"{text}\\\\[1ex]\n" + f"{box}\\\\ \\\\" * bool(box))
        name = "array" if for_mathjax else "tabular"  # that one works in text and in a formula
        return "\n".join([rf"\begin{{{name}}}{{l}}", *rows, rf"\end{{{name}}}"])

    def _html_(self) -> str:
        return "".join(
            f"<p>{escape(sentence)}</p>" + (picture.picture(self._scale)._html_() if picture else "")
            for sentence, picture in self._sentences()
        )
