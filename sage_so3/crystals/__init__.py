r"""
The crystals of columns

The paper's crystals have type `D_\infty`, which Sage lacks. Bounding the
entries by a *rank* `\ell` gives type `D_\ell`, with Sage's index `j` relabelled
`\ell - j`. The indices are then `0, \ldots, \ell - 1`, as in the paper.
"""
