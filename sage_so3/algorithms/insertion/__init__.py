r"""
The bijections that insert, and the signature rule of Kwon's crystal
"""
