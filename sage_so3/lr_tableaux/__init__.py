r"""
Littlewood-Richardson (LR) tableaux: their sets, and one file for each kind
"""
