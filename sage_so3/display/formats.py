r"""
Scenes as LaTeX and SVG
"""

from __future__ import annotations

import re
from base64 import b64encode
from collections.abc import Iterator
from html import escape
from itertools import pairwise
from math import ceil

from .scene import COLORS, GRAY, SYMBOLS, Mark, Point, Scene

POINTS_PER_UNIT = 15
_STAIR = 1 / 24  # about a pixel
_LARGEST_POINTS = 15000  # TeX's lengths end at 16383 points
_SPECIAL = re.compile(r"[^A-Za-z0-9 ,.:;()\[\]=+*/'-]")


def _number(value: float) -> str:
    return f"{round(float(value), 3) + 0:g}"


def as_latex_text(text: str) -> str:
    r"""
    Return LaTeX that prints ``text`` as it stands; a character that pdflatex may lack becomes its code.

    EXAMPLES::

        sage: from sage_so3.display.formats import as_latex_text
        sage: print(as_latex_text("50% of T_1"))
        50\texttt{\char37} of T\texttt{\char95}1
    """

    def safe(found: re.Match[str]) -> str:
        code = ord(found[0])
        return rf"\texttt{{\char{code}}}" if 32 < code < 127 else " " if found[0].isspace() else f"U+{code:04X}"

    return _SPECIAL.sub(safe, text)


def as_mathjax_text(text: str) -> str:
    r"""
    Return a formula in which MathJax prints ``text`` as it stands; it is also safe as HTML.

    EXAMPLES::

        sage: from sage_so3.display.formats import as_mathjax_text
        sage: print(as_mathjax_text("a<b"))
        \texttt{a}\unicode{60}\texttt{b}
    """
    plain = _SPECIAL.sub(lambda found: rf"}}\unicode{{{ord(found[0])}}}\texttt{{", text)
    return rf"\texttt{{{plain}}}".replace(r"\texttt{}", "")


def is_formula(text: str) -> bool:
    r"""
    Return whether a label is a number, a name of one letter or a symbol, and so no text of a user's.

    EXAMPLES::

        sage: from sage_so3.display.formats import is_formula
        sage: [is_formula(text) for text in ("-12", "P(L)", "a_b")]
        [True, True, False]
    """
    return text in SYMBOLS or bool(re.fullmatch(r"-?[0-9]*|[A-Za-z](\([A-Z]\))?", text))


def math_of(text: str) -> str:
    r"""
    Return the text of a label as a formula.

    EXAMPLES::

        sage: from sage_so3.display.formats import math_of
        sage: print(math_of("12"), math_of("one"))
        $12$ $\mbox{one}$
    """
    if not is_formula(text):
        return rf"$\mbox{{{as_latex_text(text)}}}$"
    return f"${SYMBOLS[text][1] if text in SYMBOLS else text}$"


def is_rectilinear(scene: Scene) -> bool:
    r"""
    Return whether ``scene`` has only plain labels and horizontal or vertical lines.

    EXAMPLES::

        sage: from sage_so3.display.formats import is_rectilinear
        sage: from sage_so3.display.scene import Mark, Scene
        sage: [is_rectilinear(Scene([Mark('line', ((0, 0), (1, y)))])) for y in (0, 1)]
        [True, False]
    """
    return all(
        (mark.kind == "label" and is_formula(mark.text))
        or (mark.kind == "line" and all(p[0] == q[0] or p[1] == q[1] for p, q in pairwise(mark.points)))
        for mark in scene
    )


def _rectangles(mark: Mark) -> Iterator[tuple[Point, Point]]:
    """Cover a line with thin rectangles, by their corners; a slanted piece becomes a fine staircase."""
    for (x0, y0), (x1, y1) in pairwise(mark.points):
        pieces = max(ceil(min(abs(x1 - x0), abs(y1 - y0)) / _STAIR), 1)
        ends = [(x0 + (x1 - x0) * i / pieces, y0 + (y1 - y0) * i / pieces) for i in range(pieces + 1)]
        for (a, b), (c, d) in pairwise(ends):
            yield (min(a, c), min(b, d)), (max(a, c), max(b, d))


def to_rules(scene: Scene) -> str:
    r"""
    Return a scene in commands that both LaTeX and MathJax know, without colours, patches and dots.

    Sage's own tableaux use ``\multicolumn`` and ``\cline``, which MathJax lacks.

    EXAMPLES::

        sage: from sage_so3.display.formats import to_rules
        sage: from sage_so3.display.scene import Scene, label
        sage: print(to_rules(Scene([label(0, 0, 7)])))
        {\rlap{\kern1.1em\raise-0.08em\hbox{$7$}}
        \kern2.74em}
    """
    em = POINTS_PER_UNIT / 10
    thickness = 0.04
    left, bottom, right, top = scene.bounds()
    left, right = left - 0.4, right + 0.4  # keeps the items of a list apart

    def place(point: Point) -> Point:  # centred on the axis of the formula, a quarter of an em above the baseline
        return (point[0] - left) * em, (point[1] - (bottom + top) / 2) * em + 0.25

    parts = []
    for mark in scene:
        if mark.kind in ("label", "ring"):
            x, y = place(mark.points[0])
            x -= 0.25 * (len(mark.text) or 1) + 0.14 * mark.text.count("-")  # a digit is half an em wide
            formula, drop = (math_of(mark.text), 0.33) if mark.kind == "label" else (r"$\bullet$", 0.25)
            parts.append(rf"\rlap{{\kern{_number(x)}em\raise{_number(y - drop)}em\hbox{{{formula}}}}}")
        elif mark.kind in ("line", "dashed"):
            weight = thickness if mark.color != GRAY else thickness / 2
            for (x0, y0), (x1, y1) in (map(place, corners) for corners in _rectangles(mark)):
                rule = rf"\rule[{_number(y0)}em]{{{_number(x1 - x0 + weight)}em}}{{{_number(y1 - y0 + weight)}em}}"
                parts.append(rf"\rlap{{\kern{_number(x0)}em{rule}}}")
    return "{" + "\n".join([*parts, rf"\kern{_number((right - left) * em + thickness)}em"]) + "}"


def _tikz_command(mark: Mark, scale: float) -> str:
    path = " -- ".join(f"({_number(x)},{_number(y)})" for x, y in mark.points)
    if mark.kind == "label":
        return (
            rf"\node[{mark.color}, inner sep=0, scale={_number(mark.size * scale)}] at {path} {{{math_of(mark.text)}}};"
        )
    if mark.kind == "text":
        return rf"\node[anchor=mid west, inner sep=0, scale={_number(scale)}] at {path} {{{as_latex_text(mark.text)}}};"
    if mark.kind == "patch":
        return rf"\fill[{mark.color}] {path} -- cycle;"
    if mark.kind in ("dot", "ring"):
        style = rf"\fill[{mark.color}]" if mark.kind == "dot" else rf"\draw[{mark.color}, fill=white, line width=0.7pt]"
        return f"{style} {path} circle ({_number(mark.size)});"
    dashes = ", densely dashed" if mark.kind == "dashed" else ""
    return rf"\draw[{mark.color}, line width={_number(mark.size)}pt{dashes}] {path};"


def to_tikz(scene: Scene, scale: float = 1) -> str:
    r"""
    Return ``scene`` as a TikZ picture.

    EXAMPLES::

        sage: from sage_so3.display.formats import to_tikz
        sage: from sage_so3.display.scene import Mark, Scene
        sage: print(to_tikz(Scene([Mark('line', ((0, 0), (1, 1)))])))
        \begin{tikzpicture}[x=15pt, y=15pt, line join=round, baseline=(current bounding box.center)]
        \draw[black, line width=0.4pt] (0,0) -- (1,1);
        \end{tikzpicture}
    """
    left, bottom, right, top = scene.bounds()
    scale = min(scale, _LARGEST_POINTS / POINTS_PER_UNIT / max(right - left, top - bottom, 1))
    unit = _number(scale * POINTS_PER_UNIT)
    options = f"x={unit}pt, y={unit}pt, line join=round, baseline=(current bounding box.center)"
    commands = (_tikz_command(mark, scale) for mark in scene)
    return "\n".join([rf"\begin{{tikzpicture}}[{options}]", *commands, r"\end{tikzpicture}"])


def _printable(text: str) -> str:
    return "".join(x if x.isprintable() else " " for x in text)


def _svg_element(mark: Mark) -> str:
    color = COLORS[mark.color]
    points = " ".join(f"{_number(x * POINTS_PER_UNIT)},{_number(-y * POINTS_PER_UNIT)}" for x, y in mark.points)
    x, y = points.split()[0].split(",")
    if mark.kind in ("label", "text"):
        font = f'font-size="{_number(10 * mark.size)}" fill="{color}"' + ' text-anchor="start"' * (mark.kind == "text")
        return f'<text x="{x}" y="{y}" dy="0.34em" {font}>{escape(_printable(mark.text))}</text>'
    if mark.kind == "patch":
        return f'<polygon points="{points}" fill="{color}"/>'
    if mark.kind in ("dot", "ring"):
        paint = f'fill="{color}"' if mark.kind == "dot" else f'fill="white" stroke="{color}" stroke-width="0.7"'
        return f'<circle cx="{x}" cy="{y}" r="{_number(mark.size * POINTS_PER_UNIT)}" {paint}/>'
    dashes = ' stroke-dasharray="3 2"' if mark.kind == "dashed" else ""
    return f'<polyline points="{points}" fill="none" stroke="{color}" stroke-width="{_number(mark.size)}"{dashes}/>'


def to_svg(scene: Scene, scale: float = 1) -> str:
    r"""
    Return ``scene`` as an SVG image on white.

    EXAMPLES::

        sage: from sage_so3.display.formats import to_svg
        sage: from sage_so3.display.scene import Scene, label
        sage: to_svg(Scene([label(0, 0, 7)]))
        '<svg ...><text x="0" y="0" dy="0.34em" font-size="10" fill="#000000">7</text></svg>'
    """
    left, bottom, right, top = (edge * POINTS_PER_UNIT for edge in scene.bounds())
    width, height = right - left + 6, top - bottom + 6
    pixels = 1.6 * scale
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" '
        f'width="{_number(pixels * width)}" height="{_number(pixels * height)}" '
        f'viewBox="{" ".join(map(_number, (left - 3, -top - 3, width, height)))}" style="background:white" '
        'font-family="Times New Roman,Liberation Serif,STIXGeneral,serif" text-anchor="middle" stroke-linejoin="round">'
        f"{''.join(map(_svg_element, scene))}</svg>"
    )


def as_html_image(image: bytes, description: str) -> str:
    r"""
    Return an SVG image as HTML that scrolls if it is wide.

    JupyterLab removes an inline SVG from a notebook that is not trusted, but keeps this.

    EXAMPLES::

        sage: from sage_so3.display.formats import as_html_image
        sage: as_html_image(b"<svg/>", "a < b")
        '<div ...><img alt="a &lt; b" ... src="data:image/svg+xml;base64,PHN2Zy8+"/></div>'
    """
    source = f"data:image/svg+xml;base64,{b64encode(image).decode()}"
    return scrolling(f'<img alt="{escape(description)}" style="max-width:none" src="{source}"/>')


def scrolling(content: str) -> str:
    r"""
    Return HTML in a box that scrolls sideways, and whose text MathJax leaves alone.

    EXAMPLES::

        sage: from sage_so3.display.formats import scrolling
        sage: scrolling("wide")
        '<div class="tex2jax_ignore mathjax_ignore" style="overflow:auto">wide</div>'
    """
    return f'<div class="tex2jax_ignore mathjax_ignore" style="overflow:auto">{content}</div>'
