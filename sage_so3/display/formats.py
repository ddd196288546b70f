r"""
Scenes as LaTeX, SVG and Sage graphics
"""

from __future__ import annotations

from html import escape
from itertools import pairwise
from typing import Any

from .scene import BLACK, COLORS, SYMBOLS, WHITE, Mark, Scene

_POINTS_PER_UNIT = 15
_LARGEST_INCHES = 40  # a larger plot is scaled down, to keep its bitmap small
_LARGEST_POINTS = 15000  # TeX's lengths end at 16383 points


def _number(value: float) -> str:
    return f"{round(float(value), 3) + 0:g}"


def _math(text: str) -> str:
    return f"${SYMBOLS[text][1] if text in SYMBOLS else text}$"


def is_rectilinear(scene: Scene) -> bool:
    r"""
    Return whether ``scene`` has only labels and horizontal or vertical lines.

    EXAMPLES::

        sage: from sage_so3.display.formats import is_rectilinear
        sage: from sage_so3.display.scene import Mark, Scene
        sage: [is_rectilinear(Scene([Mark('line', ((0, 0), (1, y)))])) for y in (0, 1)]
        [True, False]
    """
    return all(
        mark.kind == "label"
        or (mark.kind == "line" and all(p[0] == q[0] or p[1] == q[1] for p, q in pairwise(mark.points)))
        for mark in scene
    )


def to_rules(scene: Scene) -> str:
    r"""
    Return a rectilinear scene in commands that both LaTeX and MathJax know.

    Sage's own tableaux use ``\multicolumn`` and ``\cline``, which MathJax lacks.

    EXAMPLES::

        sage: from sage_so3.display.formats import to_rules
        sage: from sage_so3.display.scene import Scene, label
        sage: print(to_rules(Scene([label(0, 0, 7)])))
        {\rlap{\kern1.1em\raise-0.08em\hbox{$7$}}
        \kern2.74em}
    """
    em = _POINTS_PER_UNIT / 10
    thickness = 0.04
    left, bottom, right, top = scene.bounds()
    left, right = left - 0.4, right + 0.4  # keeps the items of a list apart
    parts = []
    for mark in scene:
        # Centred on the axis of the formula, a quarter of an em above the baseline.
        points = [((x - left) * em, (y - (bottom + top) / 2) * em + 0.25) for x, y in mark.points]
        if mark.kind == "label":
            x, y = points[0]
            x -= 0.25 * len(mark.text)  # a digit is half an em wide
            parts.append(rf"\rlap{{\kern{_number(x)}em\raise{_number(y - 0.33)}em\hbox{{{_math(mark.text)}}}}}")
        for (x0, y0), (x1, y1) in pairwise(sorted(points)):
            rule = rf"\rule[{_number(y0)}em]{{{_number(x1 - x0 + thickness)}em}}{{{_number(y1 - y0 + thickness)}em}}"
            parts.append(rf"\rlap{{\kern{_number(x0)}em{rule}}}")
    return "{" + "\n".join([*parts, rf"\kern{_number((right - left) * em + thickness)}em"]) + "}"


def _tikz_command(mark: Mark, scale: float) -> str:
    path = " -- ".join(f"({_number(x)},{_number(y)})" for x, y in mark.points)
    if mark.kind == "label":
        return (
            rf"\node[{mark.color}, inner sep=0, scale={_number(mark.size * scale)}] at {path} {{{_math(mark.text)}}};"
        )
    if mark.kind == "patch":
        return rf"\fill[{mark.color}] {path} -- cycle;"
    if mark.kind in ("dot", "ring"):
        style = rf"\fill[{mark.color}]" if mark.kind == "dot" else rf"\draw[{mark.color}, fill=white, line width=0.7pt]"
        return f"{style} {path} circle ({_number(mark.size)});"
    dashes = ", densely dashed" if mark.kind == "dashed" else ""
    return rf"\draw[{mark.color}, line width={_number(mark.size)}pt{dashes}] {path};"


def to_tikz(scene: Scene) -> str:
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
    scale = min(1, _LARGEST_POINTS / _POINTS_PER_UNIT / max(right - left, top - bottom, 1))
    unit = _number(scale * _POINTS_PER_UNIT)
    options = f"x={unit}pt, y={unit}pt, line join=round, baseline=(current bounding box.center)"
    commands = (_tikz_command(mark, scale) for mark in scene)
    return "\n".join([rf"\begin{{tikzpicture}}[{options}]", *commands, r"\end{tikzpicture}"])


def _svg_element(mark: Mark) -> str:
    color = COLORS[mark.color]
    points = " ".join(f"{_number(x * _POINTS_PER_UNIT)},{_number(-y * _POINTS_PER_UNIT)}" for x, y in mark.points)
    x, y = points.split()[0].split(",")
    if mark.kind == "label":
        font = f'font-size="{_number(10 * mark.size)}" fill="{color}"'
        return f'<text x="{x}" y="{y}" dy="0.34em" {font}>{escape(mark.text)}</text>'
    if mark.kind == "patch":
        return f'<polygon points="{points}" fill="{color}"/>'
    if mark.kind in ("dot", "ring"):
        paint = f'fill="{color}"' if mark.kind == "dot" else f'fill="white" stroke="{color}" stroke-width="0.7"'
        return f'<circle cx="{x}" cy="{y}" r="{_number(mark.size * _POINTS_PER_UNIT)}" {paint}/>'
    dashes = ' stroke-dasharray="3 2"' if mark.kind == "dashed" else ""
    return f'<polyline points="{points}" fill="none" stroke="{color}" stroke-width="{_number(mark.size)}"{dashes}/>'


def to_svg(scene: Scene) -> str:
    r"""
    Return ``scene`` as an SVG image on white.

    EXAMPLES::

        sage: from sage_so3.display.formats import to_svg
        sage: from sage_so3.display.scene import Scene, label
        sage: to_svg(Scene([label(0, 0, 7)]))
        '<svg ...><text x="0" y="0" dy="0.34em" font-size="10" fill="#000000">7</text></svg>'
    """
    left, bottom, right, top = (edge * _POINTS_PER_UNIT for edge in scene.bounds())
    width, height = right - left + 6, top - bottom + 6
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{_number(1.6 * width)}" height="{_number(1.6 * height)}" '
        f'viewBox="{" ".join(map(_number, (left - 3, -top - 3, width, height)))}" style="background:white" '
        f'font-family="serif" text-anchor="middle" stroke-linejoin="round">{"".join(map(_svg_element, scene))}</svg>'
    )


def take_line_options(options: dict[str, Any], color: Any = None) -> dict[str, Any]:
    r"""
    Remove the options of Sage's ``line`` from ``options`` and return them; the rest must be options of ``show``.

    EXAMPLES::

        sage: from sage_so3.display.formats import take_line_options
        sage: options = {'rgbcolor': 'red', 'thickness': 3, 'title': 'A path'}
        sage: take_line_options(options), options
        ({'color': 'red', 'thickness': 3}, {'title': 'A path'})
    """
    from sage.plot.colors import hue
    from sage.plot.graphics import Graphics
    from sage.plot.line import Line

    taken = {name: options.pop(name) for name in Line([], [], {})._allowed_options() if name in options}
    if unknown := sorted(set(options) - set(Graphics.SHOW_OPTIONS)):
        raise TypeError(f"plot has no option {unknown[0]!r}")
    color = hue(taken.pop("hue")) if "hue" in taken else taken.pop("rgbcolor", color)
    return taken if color is None else {"color": color, **taken}


def to_graphics(scene: Scene, color: Any = None, **options: Any) -> Any:
    r"""
    Return ``scene`` as Sage graphics, with ``color`` for black.

    The ``options`` are those of ``line``, for what is black, and those of ``show``.

    EXAMPLES::

        sage: from sage_so3.display.formats import to_graphics
        sage: from sage_so3.display.scene import Scene, label
        sage: to_graphics(Scene([label(0, 0, 7)]))[0]
        Text '$7$' at the point (0.0,0.0)
    """
    # Imported here so that importing the package loads no plotting code.
    from sage.plot.circle import circle
    from sage.plot.graphics import Graphics
    from sage.plot.line import line2d
    from sage.plot.polygon import polygon2d
    from sage.plot.text import text

    line_options = take_line_options(options, color)
    color = line_options.pop("color", None)
    left, bottom, right, top = scene.bounds()
    width, height = right - left + 0.4, top - bottom + 0.4
    # Text and lines are measured in points, so they follow the size of the figure.
    figsize = options.get("figsize")
    if figsize is None:
        inches = min(0.33, _LARGEST_INCHES / max(width, height))
    else:
        box = figsize if isinstance(figsize, (list, tuple)) else (figsize, 0.75 * figsize)
        inches = min(float(box[0]) / width, float(box[1]) / height)
    scale = inches * 72 / _POINTS_PER_UNIT
    palette = {**COLORS, BLACK: COLORS[BLACK] if color is None else color}

    graphics = Graphics()
    graphics.legend("legend_label" in line_options)
    for layer, mark in enumerate(scene, 1):
        style: dict[str, Any] = {"color": palette[mark.color], "zorder": layer}
        if mark.kind == "label":
            part = text(_math(mark.text), mark.points[0], fontsize=max(10 * mark.size * scale, 1), **style)
        elif mark.kind == "patch":
            part = polygon2d(mark.points, thickness=0, **style)
        elif mark.kind in ("dot", "ring"):
            face = palette[mark.color if mark.kind == "dot" else WHITE]
            paint = {"facecolor": face, "edgecolor": style["color"], "thickness": 0.7 * scale * (mark.kind == "ring")}
            part = circle(mark.points[0], mark.size, fill=True, zorder=layer, **paint)
        else:
            dashes = "--" if mark.kind == "dashed" else "-"
            style |= {"thickness": mark.size * scale, "linestyle": dashes}
            if mark.color == BLACK:
                style |= line_options
                line_options.pop("legend_label", None)  # one entry in the legend is enough
            part = line2d(mark.points, **style)
        graphics.add_primitive(part[0])
        graphics._legend_colors += part._legend_colors
    # An invisible diagonal makes room for the labels, also in a sum with other graphics.
    graphics.add_primitive(line2d([(left - 0.2, bottom - 0.2), (right + 0.2, top + 0.2)], alpha=0)[0])
    graphics.axes(False)
    size = width * inches + 0.3, height * inches + 0.3
    graphics._set_extra_kwds({"aspect_ratio": 1, "axes": False, "axes_pad": 0, "figsize": size, **options})
    return graphics
