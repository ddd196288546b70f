r"""
The picture of one object, and the methods through which an object is drawn
"""

from __future__ import annotations

from functools import partial
from html import escape
from numbers import Real
from typing import Any, Protocol

from sage.combinat.tableau import Tableaux
from sage.misc.latex import latex
from sage.typeset.ascii_art import AsciiArt
from sage.typeset.unicode_art import UnicodeArt

from .. import limits
from . import formats
from .curves import Curves
from .illustration import LOOKS, Illustration, text_as_html
from .readers import is_for_html_table, is_for_mathjax, is_for_output, is_in_notebook, shortened, shows_html
from .scene import Scene

_MOST_MATHJAX_RULES = 1500  # with more, a page takes seconds to typeset


class Figure(Protocol):
    r"""
    Plain data that can lay itself out in the English, French or Russian convention.

    One that consists of tableaux also has ``_ytableau(convention)``, which returns a formula.

    EXAMPLES::

        sage: from sage_so3.display.chains import ChainFigure
        sage: ChainFigure([(2, 1)], ())._lines(False, 'French')
        ['* ', '**']
    """

    def _lines(self, unicode: bool, convention: str) -> list[str]: ...

    def _scene(self, convention: str) -> Scene: ...


def check_drawn_size(size: int, limit: str = "MAX_DRAWN_SIZE", unit: str = "steps or cells") -> None:
    r"""
    Refuse to draw an object that is too large.

    EXAMPLES::

        sage: from sage_so3 import RiordanPaths
        sage: RiordanPaths(1000).first().pp()
        Traceback (most recent call last):
        ...
        ValueError: cannot draw 1000 steps or cells: the limit is 500; raise sage_so3.limits.MAX_DRAWN_SIZE to allow it
    """
    if size > (most := getattr(limits, limit)):
        raise ValueError(f"cannot draw {size} {unit}: the limit is {most}; raise sage_so3.limits.{limit} to allow it")


def _named(source: Any) -> str:
    return formats.as_mathjax_text("(a picture too large for MathJax)" if source is None else shortened(repr(source)))


class Picture(Illustration):
    r"""
    An object with the options to draw it with, as :func:`~sage_so3.picture` and the method ``picture`` return it.

    It prints as text art, shows as an image in a notebook, and can be saved or
    passed to ``ascii_art``, ``unicode_art``, ``latex`` and ``plot``. Tableaux and
    partitions follow ``Tableaux.options.convention``; text art draws the
    Russian convention like the French one.

    EXAMPLES::

        sage: from sage_so3 import VacillatingTableau
        sage: picture = VacillatingTableau("UUDD").picture(descents=True)
        sage: unicode_art(picture)
         ╱╲
        ╱  ╲
         •
        sage: latex(picture)
        \begin{tikzpicture}...
        \draw[black, fill=white, line width=0.7pt] (2,2) circle (0.2);
        ...
        \end{tikzpicture}
    """

    def __init__(self, source: Any, figure: Figure, options: dict[str, Any] | None = None) -> None:
        self._source, self._figure, self._options = source, figure, options or {}

    def __reduce__(self) -> tuple[Any, ...]:
        from ..pictures import picture

        return partial(picture, **self._options, **self._looks()), (self._source,)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Picture):
            return False
        return (self._source, self._options, self._looks()) == (other._source, other._options, other._looks())

    def __hash__(self) -> int:
        return hash(self._source if isinstance(self._source, Drawable) else None)

    def picture(self, scale: Any = None, style: Any = None) -> Picture:
        changed = super().picture(scale, style)
        if changed._style and not hasattr(self._figure, "_ytableau"):
            raise ValueError("the style 'ytableau' is for tableaux and partitions; a walk has them with chain=True")
        return changed

    def _lines(self, unicode: bool) -> list[str]:
        return [line.rstrip() for line in self._figure._lines(unicode, Tableaux.options.convention())]

    def _scene(self) -> Scene:
        return self._figure._scene(Tableaux.options.convention())

    def _latex_(self) -> str:
        if not is_for_mathjax():
            return self._for_paper(self._scale, self._style)
        scene = self._scene()
        is_plain = all(mark.kind not in ("patch", "text") and formats.is_formula(mark.text) for mark in scene)
        rules = formats.to_rules(scene) if is_plain else ""
        if not (formats.is_rectilinear(scene) or 0 < rules.count("\n") <= _MOST_MATHJAX_RULES):
            return _named(self._source)
        return rf"{{\color{{currentColor}}{rules}}}"  # its rules are black otherwise, also in a dark theme

    def _for_paper(self, scale: float, style: str | None) -> str:
        """Return one box, which looks the same in text and in a formula; ``style`` counts where it can."""
        if style and hasattr(self._figure, "_ytableau"):
            latex.add_to_preamble("\\usepackage{ytableau}\n")
            box = rf"\mbox{{${self._figure._ytableau(Tableaux.options.convention())}$}}"
            if scale == 1:
                return box
            latex.add_to_preamble("\\usepackage{graphicx}\n")
            return rf"\scalebox{{{scale:.3g}}}{{{box}}}"
        if formats.is_rectilinear(scene := self._scene()) and scale == 1:
            return rf"\mbox{{${formats.to_rules(scene)}$}}"
        latex.add_to_preamble("\\usepackage{tikz}\n")
        return formats.to_tikz(scene, scale)

    def _html_(self) -> str:
        description = shortened("\n".join(self._lines(False)) if self._source is None else repr(self._source))
        if curves := self._curves():
            return curves._html_(description)
        return formats.as_html_image(formats.to_svg(self._scene(), self._scale).encode(), description)

    def _curves(self) -> Curves | None:
        return self._source._curves(**self._options) if isinstance(self._source, Drawable) else None

    def plot(self, **options: Any) -> Any:
        curves = self._curves()
        return curves.plot(**options) if curves else super().plot(**options)


class Drawable:
    r"""
    The drawing methods, and the support for ``ascii_art``, ``unicode_art`` and ``latex``.

    MathJax cannot run TikZ. So in a notebook a path shows as an image, as its
    word inside a list, and is drawn with rules inside Sage's ``table``.

    EXAMPLES::

        sage: from sage_so3 import RiordanPaths
        sage: ascii_art(RiordanPaths(3).first())
         _
        / \
    """

    _picture_options: tuple[str, ...] = ()

    def _figure(self) -> Figure:
        """Return what to draw; the keywords are those in ``_picture_options``."""
        raise NotImplementedError

    def _curves(self, **options: Any) -> Curves | None:
        """Return what to plot instead of the figure, if that would be too long to make out."""
        return None

    def picture(self, **options: Any) -> Picture:
        r"""
        Return a :class:`~sage_so3.display.picture.Picture`, which takes options to ``latex`` and text art.

        INPUT:

        - ``scale`` -- the factor by which all but text art is enlarged (default: 1)

        - ``style`` -- for tableaux and chains, ``'ytableau'`` for LaTeX that uses that package

        - ``descents`` -- for a walk, whether to mark them (default: ``False``)

        - ``chain`` -- for a walk, whether to draw its partitions rather than one
          path for each row (default: only for an oscillating tableau)

        - ``highlight_lr`` -- for a crystal, whether to colour its LR tableaux (default: ``False``)

        - ``depth`` -- for a crystal, how many arrows to follow from the top (default: all)

        - ``component`` -- for a crystal, the one component to draw: an element of
          it, or its place in ``highest_weight_vectors()`` (default: all)

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau([1, 2, 1, 0, -2], n=5).picture(chain=True)
            -  *  *  **  **  **
                  *  *   *
        """
        looks = {name: options.pop(name) for name in LOOKS if name in options}
        if unknown := sorted(set(options) - set(self._picture_options)):
            known = ", ".join((*self._picture_options, *LOOKS))
            raise TypeError(f"this picture has no option {unknown[0]!r}; it has {known}")
        return Picture(self, self._figure(**options), options).picture(**looks)

    def pp(self, **options: Any) -> None:
        r"""
        Print a picture as text; ``options`` are those of :meth:`picture`.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau("UUHDD").pp(descents=True)
              _
             / \
            /   \
             **
        """
        print(self.picture(**options))

    def plot(self, **options: Any) -> Any:
        r"""
        Return a picture as Sage graphics.

        A walk of more than 50 steps becomes one curve for each row, with axes, and may have any length.
        ``options`` are those of :meth:`picture`, of Sage's ``line`` such as ``thickness``, and of ``show``.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau("UUHD").plot(descents=True, figsize=3)
            Graphics object consisting of 7 graphics primitives
        """
        own = {name: options.pop(name) for name in self._picture_options if name in options}
        if isinstance(options.get("scale"), Real):  # any other is that of Sage's axes, such as 'loglog'
            return self.picture(scale=options.pop("scale"), **own).plot(**options)
        return (self._curves(**own) or self.picture(**own)).plot(**options)

    def __repr__(self) -> str:
        text = super().__repr__()
        short = shortened(text)
        return short if short is not text and is_in_notebook() and is_for_output() else text

    def _text_art(self, unicode: bool) -> list[str]:
        try:
            return self.picture()._lines(unicode)
        except ValueError:  # too large to draw
            if not is_for_output():
                raise
            return [repr(self)]

    def _ascii_art_(self) -> AsciiArt:
        return AsciiArt(self._text_art(unicode=False), baseline=0)

    def _unicode_art_(self) -> UnicodeArt:
        return UnicodeArt(self._text_art(unicode=True), baseline=0)

    def _rich_repr_(self, display_manager: Any, **kwds: Any) -> Any:
        if not shows_html("ascii_art", "unicode_art", display_manager=display_manager):
            return None
        return text_as_html(self._text_art(display_manager.preferences.text == "unicode_art"), display_manager)

    def _html_(self) -> str:
        """Return what a notebook shows under ``%display latex``."""
        try:
            curves = self._curves()
            return curves._html_(shortened(repr(self))) if curves else self.picture()._html_()
        except ValueError:  # too large to draw
            return formats.scrolling(f"<pre>{escape(shortened(repr(self)))}</pre>")

    def _latex_(self) -> str:
        try:
            picture = self.picture()
        except ValueError:  # too large to draw
            if not is_for_mathjax():
                raise
            return _named(self)
        # A list of walks reads better as words, and a table as pictures.
        is_in_list = (shows_html("latex") or is_for_mathjax()) and not is_for_html_table()
        if is_in_list and not formats.is_rectilinear(picture._scene()):
            return _named(self)
        return picture._latex_()
