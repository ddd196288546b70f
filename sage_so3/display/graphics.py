r"""
Scenes as Sage graphics
"""

from __future__ import annotations

from math import sqrt
from typing import Any

from .scene import BLACK, COLORS, WHITE, Scene, bar_above

_INCHES_PER_UNIT = 0.33
_MARGIN = 0.3  # in inches, which matplotlib keeps free
_LARGEST_PLOT = 40  # in inches; a larger plot is scaled down, to keep its bitmap small
_LARGEST_PAGE = 190  # in inches; PDF viewers stop at 200
_DPI = 200
# A bitmap needs 4 bytes for each pixel, and viewers refuse longer sides.
_MOST_PIXELS, _LONGEST_SIDE = 10**8, 32_000
_DIGIT_HEIGHT, _LEAST_DIGIT_PIXELS = 0.45, 9


def _take_line_options(options: dict[str, Any], color: Any = None) -> dict[str, Any]:
    """Remove the options of Sage's ``line`` from ``options`` and return them; the rest must be options of ``show``."""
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
    """
    # Imported here so that importing the package loads no plotting code.
    from sage.plot.circle import circle
    from sage.plot.graphics import Graphics
    from sage.plot.line import line2d
    from sage.plot.polygon import polygon2d

    from .glyphs import OutlinedText
    from .strokes import ScaledLine, ScaledRing

    line_options = _take_line_options(options, color)
    color = line_options.pop("color", None)
    left, bottom, right, top = scene.bounds()
    width, height = right - left + 0.4, top - bottom + 0.4
    inches = min(_INCHES_PER_UNIT * zoom, _LARGEST_PLOT / max(width, height))
    palette = {**COLORS, BLACK: COLORS[BLACK] if color is None else color}

    graphics = Graphics()
    graphics.legend("legend_label" in line_options)
    for layer, mark in enumerate([*scene, *(bar_above(mark) for mark in scene if mark.is_barred)], 1):
        style: dict[str, Any] = {"color": palette[mark.color], "zorder": layer}
        if mark.kind in ("label", "text"):
            if mark.text.strip():
                graphics.add_primitive(OutlinedText(mark, palette[mark.color], layer))
        elif mark.kind == "patch":
            graphics.add_primitive(polygon2d(mark.points, thickness=0, **style)[0])
        elif mark.kind == "dot":
            graphics.add_primitive(circle(mark.points[0], mark.size, fill=True, thickness=0, **style)[0])
        elif mark.kind == "ring":
            paint = {"facecolor": palette[WHITE], "edgecolor": style["color"], "thickness": 0.7}
            [ring] = circle(mark.points[0], mark.size, fill=True, zorder=layer, **paint)
            graphics.add_primitive(ScaledRing(ring.x, ring.y, ring.r, ring.options()))
        else:
            if mark.color == BLACK or mark.kind == "curve":
                style |= line_options if color is None else {**line_options, "color": color}
                line_options.pop("legend_label", None)  # one entry in the legend is enough
            dashes = "--" if mark.kind == "dashed" else "-"
            [line] = part = line2d(mark.points, **{"thickness": mark.size, "linestyle": dashes, **style})
            # A thickness that the user gives is in points, as everywhere in Sage.
            graphics.add_primitive(line if "thickness" in style else ScaledLine(line.xdata, line.ydata, line.options()))
            graphics._legend_colors += part._legend_colors
    # An invisible diagonal makes room for the labels, also in a sum with other graphics.
    graphics.add_primitive(line2d([(left - 0.2, bottom - 0.2), (right + 0.2, top + 0.2)], alpha=0)[0])
    graphics.axes(False)
    graphics.set_aspect_ratio(1)
    size = width * inches + _MARGIN, height * inches + _MARGIN
    graphics._set_extra_kwds({"aspect_ratio": 1, "axes": False, "axes_pad": 0, "figsize": size, **options})
    return graphics


def save_image(scene: Scene, zoom: float, filename: str, dpi: int | None) -> None:
    """Write a PDF or a PNG file. A large bitmap gets fewer ``dpi`` than usual, as long as its digits stay readable."""
    width, height = (_INCHES_PER_UNIT * zoom * (side + 0.4) for side in scene.size())
    if filename.lower().endswith(".pdf"):
        shrunk = min(1, _LARGEST_PAGE / max(width, height))
        width, height = shrunk * width, shrunk * height
    else:
        most = int(min(_LONGEST_SIDE / max(width, height), sqrt(_MOST_PIXELS / (width * height))))
        is_readable = most >= _DPI or most * _INCHES_PER_UNIT * zoom * _DIGIT_HEIGHT >= _LEAST_DIGIT_PIXELS
        if dpi is None and not is_readable:
            raise ValueError("this picture is too large for a readable PNG; save it as .svg or .pdf, or draw less")
        if dpi is not None and dpi > most:
            raise ValueError(f"this picture is too large for a PNG of more than {most} dpi; save it as .svg or .pdf")
        dpi = dpi or min(_DPI, most)
    to_graphics(scene, figsize=(width + _MARGIN, height + _MARGIN)).save(filename, dpi=dpi or _DPI)
