r"""
Invariant tensors as products of forms, and the symmetries of their indices
"""
