r"""
Scenes as Sage graphics
"""

from __future__ import annotations

from typing import Any

from .formats import POINTS_PER_UNIT, is_formula, math_of
from .scene import BLACK, COLORS, WHITE, Scene

_LARGEST_INCHES = 40  # a larger plot is scaled down, to keep its bitmap small


def take_line_options(options: dict[str, Any], color: Any = None) -> dict[str, Any]:
    r"""
    Remove the options of Sage's ``line`` from ``options`` and return them; the rest must be options of ``show``.

    EXAMPLES::

        sage: from sage_so3.display.graphics import take_line_options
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


def to_graphics(scene: Scene, zoom: float = 1, /, color: Any = None, **options: Any) -> Any:
    r"""
    Return ``scene`` as Sage graphics, with ``color`` for black.

    The ``options`` are those of ``line``, for what is black, and those of ``show``.

    EXAMPLES::

        sage: from sage_so3.display.graphics import to_graphics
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
        inches = min(0.33 * zoom, _LARGEST_INCHES / max(width, height))
    else:
        box = figsize if isinstance(figsize, (list, tuple)) else (figsize, 0.75 * figsize)
        inches = min(float(box[0]) / width, float(box[1]) / height)
    scale = inches * 72 / POINTS_PER_UNIT
    palette = {**COLORS, BLACK: COLORS[BLACK] if color is None else color}

    graphics = Graphics()
    graphics.legend("legend_label" in line_options)
    for layer, mark in enumerate(scene, 1):
        style: dict[str, Any] = {"color": palette[mark.color], "zorder": layer}
        if mark.kind in ("label", "text"):
            is_math = mark.kind == "label" and mark.text and is_formula(mark.text)
            # Matplotlib's upright font is wider than TeX's.
            style["fontsize"] = max((10 if is_math else 8.8) * mark.size * scale, 1)
            style["horizontal_alignment"] = "left" if mark.kind == "text" else "center"
            part = text(math_of(mark.text) if is_math else mark.text.replace("$", r"\$"), mark.points[0], **style)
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
