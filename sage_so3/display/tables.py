r"""
Tables of pictures, as text, HTML and LaTeX
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from html import escape
from itertools import zip_longest

from sage.misc.latex import latex

from . import formats
from .picture import Illustration, Picture
from .readers import is_for_mathjax, is_for_view

#: The cells of a row; a text may hold only what LaTeX reads as it stands.
Row = Sequence[Picture | str]

_TEXT_WIDTH = 340  # in points, of LaTeX's article class
_COLUMN_GAP = 12
_CHARACTER_WIDTH = 4.5


class Table(Illustration):
    r"""
    Rows of pictures and texts, in sections that may have a title.

    EXAMPLES::

        sage: from sage_so3 import VacillatingTableau
        sage: from sage_so3.display.tables import Table
        sage: Table(["path", "name"], [("", [(VacillatingTableau("UHD").picture(), "hill")])])
        path | name
        =====+=====
         _   | hill
        / \  |
    """

    def __init__(self, header: Sequence[str], sections: Sequence[tuple[str, Sequence[Row]]]) -> None:
        self._header, self._sections = header, sections

    def _all_rows(self) -> Iterator[Row]:
        return (row for _, rows in self._sections for row in rows)

    def _lines(self, unicode: bool) -> list[str]:
        def blocks(row: Row) -> list[list[str]]:
            return [[cell] if isinstance(cell, str) else cell._lines(unicode) for cell in row]

        header = blocks(self._header)
        sections = [(title, list(map(blocks, rows))) for title, rows in self._sections]
        columns = zip(header, *(row for _, rows in sections for row in rows), strict=True)
        widths = [max(len(line) for block in column for line in block) for column in columns]
        bar, thin, thick = (" \u2502 ", "\u2500\u253c", "\u2550\u256a") if unicode else (" | ", "-+", "=+")

        def rule(style: str) -> str:
            return (style + style[0]).join(style[0] * width for width in widths)

        def text(row: list[list[str]]) -> Iterator[str]:
            return (bar.join(map(str.ljust, parts, widths)).rstrip() for parts in zip_longest(*row, fillvalue=""))

        lines = list(text(header))
        for title, rows in sections:
            lines += [rule(thick), title] if title else []
            for index, row in enumerate(rows):
                lines += [rule(thin if title or index else thick), *text(row)]
        return lines

    def _html_(self) -> str:
        def cells(tag: str, row: Row, span: int = 1) -> str:
            contents = (escape(cell) if isinstance(cell, str) else cell._html_() for cell in row)
            opening = f'<{tag} colspan="{span}" style="text-align:left;vertical-align:middle">'
            return "<tr>" + "".join(f"{opening}{content}</{tag}>" for content in contents) + "</tr>"

        body = []
        for title, rows in self._sections:
            body += [cells("th", [title], len(self._header))] if title else []
            body += [cells("td", row) for row in rows]
        return f"<table><thead>{cells('th', self._header)}</thead><tbody>{''.join(body)}</tbody></table>"

    def _scale(self) -> float:
        """Return the factor for the pictures with which the table fits across a page."""
        drawn = written = 0.0
        for title, *column in zip(self._header, *self._all_rows(), strict=True):
            edges = [cell._scene().bounds() for cell in column if isinstance(cell, Picture)]
            drawn += max((right - left + 0.2 for left, _, right, _ in edges), default=0) * formats.POINTS_PER_UNIT
            texts = [cell for cell in (title, *column) if isinstance(cell, str)]
            written += _COLUMN_GAP + (0 if edges else _CHARACTER_WIDTH * max(map(len, texts)))
        return max(min(0.8, (_TEXT_WIDTH - written) / max(drawn, 1)), 0.3)

    def _latex_(self) -> str:
        for_mathjax, scale, count = is_for_mathjax(), self._scale(), len(self._header)

        def content(cell: Picture | str) -> str:
            if isinstance(cell, str):
                return rf"\mbox{{{cell}}}"
            if for_mathjax:
                return cell._latex_()
            return (
                rf"\raisebox{{0pt}}[\dimexpr\height+3pt][\dimexpr\depth+3pt]{{{formats.to_tikz(cell._scene(), scale)}}}"
            )

        def line(row: Row) -> str:
            return " & ".join(map(content, row)) + r" \\"

        body = []
        for title, rows in self._sections:
            if title and for_mathjax:
                body.append(r"\hline " + line([title]))
            elif title:  # the star keeps a title on the page of its first row
                body.append(rf"\multicolumn{{{count}}}{{l}}{{\rule{{0pt}}{{3ex}}\textbf{{{title}}}}} \\*")
            body += map(line, rows)
        head = [line(self._header), r"\hline"]
        if for_mathjax:
            return "\n".join([rf"\begin{{array}}{{{'l' * count}}}", head[0], *body, r"\end{array}"])
        latex.add_to_preamble("\\usepackage{tikz}\n")
        latex.add_to_preamble("\\usepackage{longtable}\n")
        name, head = ("tabular", head) if is_for_view() else ("longtable", [*head, r"\endhead"])
        return "\n".join([rf"\begin{{{name}}}{{{'l' * count}}}", *head, *body, rf"\end{{{name}}}"])
