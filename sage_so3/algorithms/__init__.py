r"""
Algorithms on tuples of Python integers

Of Sage they import only its integers, for GMP. Input is taken to be valid unless a function
says that it checks. These modules serve the package; they are not its API.
"""
