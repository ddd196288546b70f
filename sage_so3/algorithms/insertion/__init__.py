r"""
The signature rule, runs of columns, and the bijections that insert
"""
