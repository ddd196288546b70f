r"""
Counting and ranking walks without listing them: tables, determinants and polynomials
"""
