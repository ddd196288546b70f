r"""
Turning what users pass into checked plain data

Input is validated here, once. Objects that the package builds skip this.
"""
