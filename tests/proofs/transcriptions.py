"""The algorithms for n = 3 as terms of integer arithmetic, in the notation of docs/proofs/dimension_three.rst.

A *state* is (h, z, k). The *counters* are the paper's (h, odm, a0 mod 2, ce mod 2).
A *tableau* (a, b, c, d, e, f) has the rows 1^a 2^b 3^c, 2^d 3^e and 3^f.
The *parameters* (m, p, epsilon, tau) describe the tableau T of a highest weight element.
"""

from integer_terms import cases, equal, indicator, larger, smaller, term
from z3 import And, If, Implies, Or

EMPTY = (0, 0, 0, 0, 0, 0)

# Algorithm 6


def algorithm_6(counters, letter):
    """Return the counters after one turn of ``read_path``, and the row."""
    h, odm, a0, ce = counters
    flat = cases(
        (odm < h - 1, (h, odm + 1, a0, 1 - ce, 2)),
        (h % 2 != ce, (h, odm, 1 - a0, 1 - ce, 2)),
        otherwise=(h, odm, 1 - a0, ce, 1),
    )
    edges, zeros = cases((And(a0 == 1, h == 1), (odm + 1, 0)), otherwise=(odm, a0))
    down = cases(
        (edges != 0, (h - 1, edges - 1, zeros, 1 - ce, 3)),
        (Or(h != 1, ce == 1), (h - 1, edges, zeros, 1 - ce, 2)),
        otherwise=(h - 1, edges, zeros, ce, 1),
    )
    return cases((letter == 1, (h + 1, odm + a0, 0, ce, 1)), (letter == 0, flat), otherwise=down)


def algorithm_6_backwards(counters, row):
    """Return the counters after one turn of ``write_path``, and the letter."""
    h, odm, a0, ce = counters
    first = cases(
        (h == 0, (1, odm, a0, ce, -1)),
        (odm < h - 1, (h - 1, odm, a0, ce, 1)),
        (h % 2 == ce, (h, odm, 1 - a0, ce, 0)),
        (odm != 0, (h - 1, odm - 1, 1, ce, 1)),
        otherwise=(h - 1, odm, a0, ce, 1),
    )
    second = cases(
        (a0 == 1, (h, odm, 0, 1 - ce, 0)),
        (odm != 0, (h, odm - 1, a0, 1 - ce, 0)),
        otherwise=(h + 1, odm, a0, 1 - ce, -1),
    )
    third = cases((h != 0, (h + 1, odm + 1, a0, 1 - ce, -1)), otherwise=(1, odm, 1, 1 - ce, -1))
    return cases((row == 1, first), (row == 2, second), otherwise=third)


def counters_of(state):
    h, z, k = state
    a0 = indicator(And(z == h, h > 0))
    return h, z - a0, a0, k


def is_state(state):
    h, z, k = state
    return And(z >= 0, z <= h, Or(k == 0, k == 1), Implies(z == h, h % 2 == k))


def is_allowed(height, letter):
    return Or(letter == 1, And(height > 0, Or(letter == 0, letter == -1)))


def table_of_moves(state, letter):
    """Return the next state and the row, by the table in the manual."""
    h, z, k = state
    return cases(
        (letter == 1, (h + 1, z, k, 1)),
        (And(letter == 0, z >= h - 1, h % 2 == k), (h, 2 * h - 1 - z, k, 1)),
        (letter == 0, (h, z + 1, 1 - k, 2)),
        (z > 0, (h - 1, z - 1, 1 - k, 3)),
        (And(h == 1, k == 0), (0, 0, 0, 1)),
        otherwise=(h - 1, 0, 1 - k, 2),
    )


def strip_of_state(state):
    """Return the cells that the rows gain from h more letters -1."""
    h, z, k = state
    first = indicator(And(z < h, h % 2 != k))
    return first, h - z - first, z


# Tableaux


def is_semistandard(tableau):
    a, b, _, d, e, f = tableau
    return And(*[count >= 0 for count in tableau], f <= d, d <= a, d + e <= a + b)


def shape(tableau):
    a, b, c, d, e, f = tableau
    return a + b + c, d + e, f


def row_insert(tableau, entry, times=1):
    """Insert ``entry``, which is 1, 2 or 3, so many times."""
    a, b, c, d, e, f = map(term, tableau)
    if entry == 3:
        return a, b, c + times, d, e, f
    if entry == 2:
        threes = smaller(c, times)
        return a, b + times, c - threes, d, e + threes, f
    twos = smaller(b, times)
    threes, to_third_row = smaller(c, times - twos), smaller(e, twos)
    return a + times, b - twos, c - threes, d + twos, e - to_third_row + threes, f + to_third_row


def holds(tableau, column, entry):
    """Return 1 if that column holds ``entry``, else 0."""
    a, b, c, d, e, f = tableau
    spans = {1: [(0, a)], 2: [(a, a + b), (0, d)], 3: [(a + b, a + b + c), (d, d + e), (0, f)]}[entry]
    return indicator(Or([And(term(start) < column, column <= end) for start, end in spans]))


def insert_and_cancel(tableau, entry):
    """Row-insert; if the first two columns hold more than x entries up to x, cancel the least such x."""
    grown = row_insert(tableau, entry)
    in_front = [holds(grown, 1, x) + holds(grown, 2, x) for x in (1, 2, 3)]
    (cancelled,) = cases(*[(sum(in_front[:x]) > x, (x,)) for x in (1, 2, 3)], otherwise=(0,))
    rebuilt = EMPTY
    for column in (1, 2):
        for x in (3, 2, 1):
            rebuilt = row_insert(rebuilt, x, If(cancelled == x, 0, holds(grown, column, x)))
    # The other columns follow row by row from the bottom, which is Knuth equivalent to column by column.
    a, b, c, d, e, f = grown
    for x, start, end in [(3, 0, f), (2, 0, d), (3, d, d + e), (1, 0, a), (2, a, a + b), (3, a + b, a + b + c)]:
        rebuilt = row_insert(rebuilt, x, larger(end, 2) - larger(start, 2))
    return cases((cancelled == 0, grown), otherwise=rebuilt)


def top_tableau(parameters):
    m, p, epsilon, tau = parameters
    return cases(
        (And(epsilon == 1, p == 0, m == 0), (1, 0, 0, 1, 0, 1)),
        (And(epsilon == 1, p == 0), (1, 0, m - 1, 1, 0, 0)),
        otherwise=(epsilon, p - epsilon, m - p, 0, tau, 0),
    )


def are_parameters(parameters):
    m, p, epsilon, tau = parameters
    return And(p >= 0, p <= m, Or(epsilon == 0, epsilon == 1), Or(tau == 0, tau == 1), Implies(p == 0, epsilon == tau))


def next_parameters(parameters, entry):
    m, p, epsilon, tau = parameters
    if entry == 3:
        new = m + 1, p, epsilon
    elif entry == 2:
        new = larger(m, p + 1), p + 1, epsilon
    else:
        falls = Or(p >= 2, And(p == 1, epsilon != tau))
        new = If(falls, m - 1, larger(m, 1)), larger(p - 1, 1 - p), 1 - epsilon
    return *new, If(new[0] == m, 1 - tau, tau)


def parameters_of(tableau):
    a, b, c, d, e, f = map(term, tableau)
    p, q = b + (a - d) % 2, e + (d - f) % 2
    m = larger(p, q) + c
    return m, p, a % 2, (sum(shape(tableau)) + m) % 2


def state_of(tableau):
    _, _, _, d, e, f = map(term, tableau)
    m, _, _, tau = parameters_of(tableau)
    q = e + (d - f) % 2
    return m, q - (q + f + tau) % 2, (d + e + f) % 2


def is_lr_tableau(tableau):
    """Return whether T is the tableau of a chosen highest weight element."""
    m = (parameters := parameters_of(tableau))[0]
    top = top_tableau(parameters)
    return Or(
        equal(top, (0, 0, m, 0, 0, 0)), And(m > 0, equal(top, (1, 0, m - 1, 0, 1, 0))), equal(top, (1, 0, 0, 1, 0, 1))
    )


def algorithm_1(tableau, m):
    """Return the strip of the LR tableau L for which P(L) is ``tableau``."""
    second = tableau[1] + tableau[2]
    third = m - second
    parity = (sum(shape(tableau)) + m) % 2
    wrong = [(part + cells) % 2 != parity for part, cells in zip(shape(tableau), (0, second, third), strict=True)]
    return cases(
        (And(wrong[0], wrong[1]), (1, second - 1, third)),
        (And(wrong[0], wrong[2]), (1, second, third - 1)),
        (And(wrong[1], wrong[2]), (0, second + 1, third - 1)),
        otherwise=(0, second, third),
    )
