r"""
How tensor powers and the representations of `GL(n)` split under a group
"""
