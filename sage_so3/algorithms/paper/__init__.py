r"""
The paper's Algorithms 1 to 6 and its four cases, for `n = 3`
"""
