r"""
The sentences and tableaux with which a reader can redo an algorithm by hand
"""
