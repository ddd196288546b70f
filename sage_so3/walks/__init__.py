r"""
Walks: their sets, one file for each family of groups, their symmetries and their diagrams
"""
