r"""
Building a walk step by step in a notebook
"""

from __future__ import annotations

from typing import Any

from .display.picture import check_drawn_size
from .display.readers import is_in_notebook
from .explanation import read_walk_or_pair
from .tableau_pair import TableauPair


def explore(x: Any = (), group: Any = None) -> Any:
    r"""
    Return a widget in which a walk is typed or built with buttons, while its pair grows.

    The last step's cell of `Q` is marked, and so are the entries of `L` that are
    new in their columns. The widget's ``walk()`` returns the present walk.
    Outside a Jupyter notebook this prints where it works, and returns ``None``.

    INPUT:

    - ``x`` -- the walk to start from, its word, or its pair (default: the empty walk)

    - ``group`` -- the group of a word (default: that of ``x``, or `SO(3)`)

    EXAMPLES::

        sage: from sage_so3 import explore
        sage: explore([1, 2, -2], group='Sp(4)')
        explore works in a Jupyter notebook with the Sage kernel, as `make notebook` opens one.
        Here, explain(x) prints the steps of the bijection.
    """
    subject = read_walk_or_pair(x, group)
    walk = subject.to_highest_weight_word() if isinstance(subject, TableauPair) else subject
    check_drawn_size(len(walk._word))
    if not is_in_notebook():
        print("explore works in a Jupyter notebook with the Sage kernel, as `make notebook` opens one.")
        print("Here, explain(x) prints the steps of the bijection.")
        return None
    from .explorer_widget import Explorer  # only now, as it loads ipywidgets

    return Explorer(walk)
