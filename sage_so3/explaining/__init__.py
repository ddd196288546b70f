r"""
The bijection and the insertions step by step, as text and as a widget
"""
