r"""
The methods through which objects are drawn
"""

from __future__ import annotations

from html import escape
from operator import methodcaller
from typing import Any, Protocol

from sage.combinat.tableau import Tableaux
from sage.misc.latex import latex
from sage.structure.sage_object import SageObject
from sage.typeset.ascii_art import AsciiArt
from sage.typeset.unicode_art import UnicodeArt

from .. import limits
from . import formats
from .curves import Curves
from .graphics import to_graphics
from .readers import is_for_html_table, is_for_mathjax, shows_html
from .scene import Scene

_MOST_MATHJAX_RULES = 1500  # with more, a page takes seconds to typeset


class Figure(Protocol):
    r"""
    Plain data that can lay itself out in the English, French or Russian convention.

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


def _as_typewriter(text: str) -> str:
    return rf"\texttt{{{text}}}"


class Illustration(SageObject):
    r"""
    Lines of text art in a terminal, and images in a notebook.

    EXAMPLES::

        sage: from sage_so3 import VacillatingTableau
        sage: html(VacillatingTableau("UD").picture())
        <svg ...</svg>
    """

    def _lines(self, unicode: bool) -> list[str]:
        raise NotImplementedError

    def _html_(self) -> str:
        raise NotImplementedError

    def _repr_(self) -> str:
        return "\n".join(self._lines(unicode=False))

    def _ascii_art_(self) -> AsciiArt:
        return AsciiArt(self._lines(unicode=False), baseline=0)

    def _unicode_art_(self) -> UnicodeArt:
        return UnicodeArt(self._lines(unicode=True), baseline=0)

    def _rich_repr_(self, display_manager: Any, **kwds: Any) -> Any:
        is_shown = shows_html(None, "latex", display_manager=display_manager)
        return display_manager.types.OutputHtml(self._html_()) if is_shown else None


class Picture(Illustration):
    r"""
    An object with the options to draw it with.

    It prints as text art, shows as an image in a notebook, and can be passed
    to ``ascii_art``, ``unicode_art``, ``latex`` and ``plot``. Tableaux and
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

    def __init__(self, source: Any, figure: Figure, options: dict[str, Any]) -> None:
        self._source, self._figure, self._options = source, figure, options

    def __reduce__(self) -> tuple[Any, ...]:
        return methodcaller("picture", **self._options), (self._source,)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Picture) and (self._source, self._options) == (other._source, other._options)

    def __hash__(self) -> int:
        return hash(self._source)

    def _lines(self, unicode: bool) -> list[str]:
        return [line.rstrip() for line in self._figure._lines(unicode, Tableaux.options.convention())]

    def _scene(self) -> Scene:
        return self._figure._scene(Tableaux.options.convention())

    def _latex_(self) -> str:
        scene = self._scene()
        is_plain = formats.is_rectilinear(scene)
        if is_for_mathjax():
            rules = formats.to_rules(scene) if all(mark.kind != "patch" for mark in scene) else ""
            if not (is_plain or 0 < rules.count("\n") <= _MOST_MATHJAX_RULES):
                return _as_typewriter(self._figure_name())
            return rf"{{\color{{currentColor}}{rules}}}"  # its rules are black otherwise, also in a dark theme
        if is_plain:
            return formats.to_rules(scene)
        latex.add_to_preamble("\\usepackage{tikz}\n")
        return formats.to_tikz(scene)

    def _figure_name(self) -> str:
        return "(a picture too large for MathJax)" if self._source is None else repr(self._source)

    def _html_(self) -> str:
        curves = self._curves()
        return formats.to_svg(self._scene()) if curves is None else curves._html_()

    def _curves(self) -> Curves | None:
        return None if self._source is None else self._source._curves(**self._options)

    def plot(self, **options: Any) -> Any:
        r"""
        Return this picture as Sage graphics; ``options`` are those of ``line`` and ``show``.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau("UD").picture().plot(color='blue', figsize=2)
            Graphics object consisting of 5 graphics primitives
        """
        curves = self._curves()
        return to_graphics(self._scene(), **options) if curves is None else curves.plot(**options)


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

        - ``descents`` -- for a walk, whether to mark them (default: ``False``)

        - ``chain`` -- for a walk, whether to draw its partitions rather than one
          path for each row (default: only for an oscillating tableau)

        - ``highlight_lr`` -- for a crystal, whether to colour its LR tableaux (default: ``False``)

        - ``depth`` -- for a crystal, how many arrows to follow from the top (default: all)

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau([1, 2, 1, 0, -2], n=5).picture(chain=True)
            -  *  *  **  **  **
                  *  *   *
        """
        if unknown := sorted(set(options) - set(self._picture_options)):
            known = " and ".join(self._picture_options) or "none"
            raise TypeError(f"this picture has no option {unknown[0]!r}; it has {known}")
        return Picture(self, self._figure(**options), options)

    def pp(self, **options: Any) -> None:
        r"""
        Print a picture as text; ``options`` are those of :meth:`picture`.

        EXAMPLES::

            sage: from sage_so3 import VacillatingTableau
            sage: VacillatingTableau("UUHDHUDHU").pp(descents=True)
              _
             / \_/\_/
            /
             **  *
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
        return (self._curves(**own) or self.picture(**own)).plot(**options)

    def _ascii_art_(self) -> AsciiArt:
        return self.picture()._ascii_art_()

    def _unicode_art_(self) -> UnicodeArt:
        return self.picture()._unicode_art_()

    def _html_(self) -> str:
        """Return what a notebook shows under ``%display latex``."""
        try:
            return (self._curves() or self.picture())._html_()
        except ValueError:  # too large to draw
            return f"<pre>{escape(repr(self))}</pre>"

    def _latex_(self) -> str:
        try:
            picture = self.picture()
        except ValueError:  # too large to draw
            if not is_for_mathjax():
                raise
            return _as_typewriter(repr(self))
        # A list of walks reads better as words, and a table as pictures.
        is_in_list = (shows_html("latex") or is_for_mathjax()) and not is_for_html_table()
        if is_in_list and not formats.is_rectilinear(picture._scene()):
            return _as_typewriter(repr(self))
        return picture._latex_()
