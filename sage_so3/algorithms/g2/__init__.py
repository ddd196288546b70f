r"""
The walks, the multiplicities and the bijection for the representation of `G_2` of dimension 7
"""
