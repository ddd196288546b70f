"""The bijection in every dimension as it is defined, with none of the package's algorithms."""

from bisect import bisect

from sage.combinat.crystals.tensor_product import TensorProductOfCrystals
from sage.combinat.partition import Partition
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
