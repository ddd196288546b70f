"""The bijection and the LR tableaux in every dimension as they are defined, with none of the package's algorithms."""

from bisect import bisect
from itertools import combinations

from sage.combinat.crystals.tensor_product import TensorProductOfCrystals
from sage.combinat.partition import Partition, Partitions
from sage.combinat.rsk import RSK_inverse
from sage.combinat.tableau import SemistandardTableau

from sage_so3 import OneColumnCrystal


def insertion_tableau_of(columns):
    """Return P(b): column v holds n + 1 - p if column p of b holds v."""
    n = len(columns)
    width = max((max(column) for column in columns if column), default=0)
    stacks = [[n - p for p in reversed(range(n)) if v in columns[p]] for v in range(1, width + 1)]
    return SemistandardTableau([row for i in range(n) if (row := [s[i] for s in stacks if len(s) > i])])


def word_of(Q, columns):
    return RSK_inverse(insertion_tableau_of(columns), Q)[1] if len(Q) else []


def chain_by_sage_crystals(Q, columns):
    """Raise each restriction of the element of the word to highest weight, and take its label."""
    n, word = len(columns), word_of(Q, columns)
    column_crystal = OneColumnCrystal(max(3, len(word) + 1))
    product = TensorProductOfCrystals(*[column_crystal] * n)
    chain = []
    for end in range(len(word) + 1):
        factors = [[j for j in range(1, end + 1) if word[j - 1] == n - p] for p in range(n)]
        highest = product(*map(column_crystal, factors)).to_highest_weight()[0]
        letters = [letter for column in highest for letter in column]
        chain.append(Partition([letters.count(v) for v in sorted(set(letters))]).conjugate())
    return chain


def _insert(rows, letter):
    for row in rows:
        place = bisect(row, letter)
        if place == len(row):
            row.append(letter)
            return
        row[place], letter = letter, row[place]
    rows.append([letter])


def chain_by_insertion(Q, columns):
    """Row-insert; if the first two columns hold more than a entries up to a, delete a from both."""
    rows, chain = [], [[]]
    for letter in word_of(Q, columns):
        _insert(rows, letter)
        front = [entry for row in rows for entry in row[:2]]
        crowded = [a for a in sorted(front) if sum(entry <= a for entry in front) > a]
        if crowded:
            stacks = [[row[v] for row in rows if len(row) > v] for v in range(len(rows[0]))]
            stacks[0].remove(crowded[0])
            stacks[1].remove(crowded[0])
            rows = []
            for stack in stacks:
                for entry in reversed(stack):
                    _insert(rows, entry)
        chain.append([len(row) for row in rows])
    return chain


def _lowered(columns, indices):
    """Apply the operators f_i in order by the signature rule, or return None."""
    columns = list(columns)
    for i in indices:
        toggled, plus, minus = ({i, i + 1}, {i}, {i + 1}) if i else ({1, 2}, set(), {1, 2})
        place, open_minus = None, 0
        for position, column in enumerate(columns):
            held = column & toggled
            if held == plus and not open_minus:
                place = position
            else:
                open_minus += (held == minus) - (held == plus)
        if place is None:
            return None
        columns[place] ^= toggled
    return columns


def _is_lattice(columns):
    """Return whether no e_i with i >= 1 applies."""
    word = [letter for column in reversed(columns) for letter in sorted(column)]
    return all(v == 1 or word[:end].count(v) <= word[:end].count(v - 1) for end, v in enumerate(word, 1))


def lr_tableaux_by_full_search(n, largest):
    """Return the LR tableaux of up to ``largest`` cells, trying every two letters on each."""
    stack = []
    for nu in (nu for size in range(largest + 1) for nu in Partitions(size) if sum(nu.conjugate()[:2]) <= n):
        mu = nu[: n - len(nu)]
        columns = [column for part in mu for column in (frozenset(range(1, part + 1)), frozenset())]
        stack.append(columns + [frozenset([1] if len(mu) < len(nu) else [])] * (n - len(columns)))
    found = []
    while stack:
        columns = stack.pop()
        found.append(tuple(tuple(sorted(column)) for column in columns))
        if sum(map(len, columns)) + 2 <= largest:
            for p, q in combinations(range(1, len(frozenset().union(*columns)) + 3), 2):
                child = _lowered(columns, [*range(p - 1, 0, -1), *range(q - 1, 1, -1), 0])
                if child and _is_lattice(child):
                    stack.append(child)
    return found
