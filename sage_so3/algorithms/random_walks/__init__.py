r"""
Exactly uniform walks in about linear time; no floating point number decides a draw
"""
