r"""
From any word, or matrix, to a tableau `P` and a walk of the same shape
"""
