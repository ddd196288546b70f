r"""
The bijection from walks to pairs, and the insertion of words and matrices
"""
