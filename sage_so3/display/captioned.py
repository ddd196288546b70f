r"""
Sentences, each with a picture
"""

from __future__ import annotations

from collections.abc import Iterator
from html import escape
from textwrap import wrap

from sage.misc.latex import latex

from . import formats
from .illustration import Illustration
from .picture import Picture
from .scene import Scene, stacked, written


class Captioned(Illustration):
    """Frames from top to bottom; a frame is a sentence, and a picture or ``None``."""

    def _frames(self) -> Iterator[tuple[str, Picture | None]]:
        """Iterate over the sentences, without their full stops, each with its picture."""
        raise NotImplementedError

    def _sentences(self) -> Iterator[tuple[str, Picture | None]]:
        return ((caption + (":" if picture else "."), picture) for caption, picture in self._frames())

    def _lines(self, unicode: bool) -> list[str]:
        lines = []
        for sentence, picture in self._sentences():
            lines += [
                *wrap(sentence, 100, break_on_hyphens=False),
                *("  " + line for line in (picture._lines(unicode) if picture else ())),
                "",
            ]
        return lines[:-1]

    def _scene(self) -> Scene:
        scenes = []
        for sentence, picture in self._sentences():
            drawn = [picture._scene()] if picture else []
            scenes.append(stacked([written(sentence), *(x.shifted(1 - x.bounds()[0], 0) for x in drawn)], 0.3))
        return stacked(scenes, 0.8)

    def _latex_(self) -> str:
        rows = []
        for sentence, picture in self._sentences():
            rows.append(rf"\parbox[t]{{310pt}}{{\raggedright {formats.as_latex_text(sentence)}}}\\[1ex]")
            if picture:
                rows.append(picture._for_paper(self._scale, self._style) + r"\\ \\")
        if self._page_size():
            latex.add_to_preamble("\\usepackage{longtable}\n")
            return formats.long_table(1, rows)
        return "\n".join([r"\begin{tabular}{l}", *rows, r"\end{tabular}"])  # it works in text and in a formula

    def _page_size(self) -> tuple[float, float] | None:
        parts = [picture._scene() if picture else written(sentence) for sentence, picture in self._sentences()]
        return formats.page_for(parts, self._scale)

    def _html_(self) -> str:
        return "".join(
            f"<p>{escape(sentence)}</p>" + (picture.picture(self._scale)._html_() if picture else "")
            for sentence, picture in self._sentences()
        )
