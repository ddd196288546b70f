r"""
Algorithms on tuples of Python integers

Nothing here imports Sage, and input is taken to be valid unless a function
says that it checks. These modules serve the package; they are not its API.
"""
