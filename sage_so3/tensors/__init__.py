r"""
The invariant tensors themselves: their spaces, their bases, and averages over the group
"""
