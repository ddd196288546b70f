r"""
What the parents and the elements share
"""
