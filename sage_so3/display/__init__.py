r"""
Text art, LaTeX, SVG and plots

A *figure* holds plain data, and lays it out as lines of text or as a
:class:`~sage_so3.display.scene.Scene`. Each output format reads one of these two.
"""
