r"""
Branching multiplicities, and the search for LR tableaux
"""
