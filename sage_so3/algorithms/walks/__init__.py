r"""
The steps and descents of walks, and how walks are listed and raised
"""
