"""Easy questions are answered, and an interrupt leaves Sage alive."""

from itertools import islice, product
from math import comb

import pytest
from helpers import run_python

from sage_so3 import GeneralizedOscillatingTableaux, HighestWeightWords, TableauTriples, insert_word, limits
from sage_so3.algorithms.counting.ranking import Counting
from sage_so3.algorithms.walks import raising
from sage_so3.groups import group_named

INTERRUPTED = """
import os, signal, subprocess
from sage_so3 import HighestWeightWords

handler, closed = signal.getsignal(signal.SIGINT), lambda *x: HighestWeightWords(*x, [])
for call in [closed("Sp(40)", 400).cardinality] * 3 + [closed("SO(5)", 140).major_index_polynomial]:
    # From another process, as a terminal sends it: a thread would have to wait for the end of an operation.
    sender = subprocess.Popen(["sh", "-c", f"sleep 0.7; kill -INT {os.getpid()}"])
    try:
        call()
    except KeyboardInterrupt:
        print("interrupted", signal.getsignal(signal.SIGINT) is handler)
    sender.wait()
print(closed("Sp(2)", 600).cardinality())
"""


def test_ctrl_c_inside_long_arithmetic_leaves_the_process_alive():
    result = run_python("-c", INTERRUPTED, text=True)
    assert result.stdout == "interrupted True\n" * 4 + f"{comb(600, 300) // 301}\n", result.stderr[-1000:]


def test_wide_shapes_need_only_a_narrow_table(monkeypatch):
    monkeypatch.setattr(limits, "MAX_TABLE_BYTES", 2 * 10**6)
    for name in ("SO(5)", "G2", "Sp(2)", "O(4)", "Sp(100)"):
        walks = HighestWeightWords(name, 600, [600])
        assert (walks.cardinality(), walks.random_element().letters()) == (1, (1,) * 600)
    assert HighestWeightWords("Sp(2)", 600, [594]).cardinality() == comb(600, 3) - comb(600, 2)
    assert HighestWeightWords("SO(5)", 600, [599, 1]).cardinality() == 599
    assert HighestWeightWords("SO(3)", 300, [300]).major_index_polynomial() == 1
    assert HighestWeightWords("SO(3)", 300, [299]).major_index_polynomial().list() == [0] + [1] * 299


@pytest.mark.parametrize("name", ["O(2)", "SO(2)", "O(3)", "O(4)", "SO(4)", "SO(5)", "Sp(4)", "SO(6)", "G2"])
def test_the_table_for_one_shape_agrees_with_that_for_all(name):
    table = Counting(group_named(name).steps)
    for length in (7, 12):
        counts = table.by_shape(length)
        assert {shape: table.count(length, shape) for shape in counts} == counts


@pytest.mark.parametrize("name", ["SO(3)", "SO(4)", "SO(7)", "SO(8)", "Sp(6)", "G2"])
def test_the_passes_for_short_and_for_long_words_agree(name, monkeypatch):
    triples = [TableauTriples(name, length).random_element() for length in range(0, 25, 3)]
    words = [triple.to_word() for triple in triples]
    monkeypatch.setattr(raising, "_SHORT", -1)
    assert [insert_word(word, name) for word in words] == triples
    assert [triple.to_word() for triple in triples] == words


def test_triples_are_ranked_as_numbers():
    assert TableauTriples("SO(3)", 1000).rank(insert_word([0] * 999 + [-1])) == (3**1000 + 1) // 2
    everything = TableauTriples("Sp(2)")
    assert [T.to_word() for T in islice(everything, 15)] == [
        list(w) for r in range(4) for w in product((1, -1), repeat=r)
    ]
    assert [T.length() for T in islice(TableauTriples("O(1)"), 4)] == [0, 1, 2, 3]
    assert not TableauTriples("G2", 2000).is_empty()


@pytest.mark.parametrize("name", ["O(1)", "SO(2)", "SO(3)", "Sp(2)"])
def test_blocks_know_whether_they_are_empty(name):
    for content, shape, powers in product(([3, 1], [2, 2], [4], []), (None, [], [1]), ("symmetric", "exterior")):
        blocks = GeneralizedOscillatingTableaux(name, content, shape, powers)
        assert blocks.is_empty() == (not blocks.list())
