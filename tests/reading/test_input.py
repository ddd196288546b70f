"""Input as people type it, and the errors for everything else."""

from itertools import count, product

import numpy
import pytest
from hypothesis import given
from hypothesis import strategies as st
from sage.combinat.crystals.letters import CrystalOfLetters
from sage.combinat.dyck_word import DyckWord, DyckWords
from sage.combinat.partition import Partition
from sage.combinat.tableau import StandardTableau, Tableau
from sage.combinat.words.word import Word
from sage.rings.integer import Integer
from sage.rings.rational_field import QQ

from sage_so3 import (
    OrthogonalLRTableau,
    OrthogonalLRTableaux,
    OrthogonalOscillatingTableau,
    RiordanPaths,
    TableauPair,
    TableauPairs,
    VacillatingTableau,
    VacillatingTableaux,
    branching_multiplicities,
    concatenate_tableaux,
    explain,
    frobenius_character,
)

WORD = [1, 1, 0, -1]


@pytest.mark.parametrize(
    "data",
    [
        WORD,
        tuple(WORD),
        list(map(Integer, WORD)),
        numpy.array(WORD),
        list(map(numpy.int8, WORD)),
        (letter for letter in WORD),
        Word(WORD),
        Word("UUHD"),
        [[], [1], [2], [2], [1]],
        [(0,), (1, 0), [2], Partition([2]), numpy.array([1])],
        VacillatingTableau(WORD),
        "1,1,0,-1",
        "1 1 0 -1",
        "[1, 1, 0, -1]",
        "(+1; +1; 0; -1)",
        "(+1;\u00a0+1;\u00a00;\u00a0\u22121)\n",
        "1\t1\u202f0 \u20131",
        "\ufeff\r\n1\r\n1\r\n\r\n0\r\n-1\r\n",
        "[1, 1, 0, -1,]",
        r"1 1 0 \bar{1}",
        r"1 1 0 \bar 1",
        r"1, 1, 0, \overline{1}",
        "1 1 0 1\u0304",
        "1 1 0 1\u0305",
        "$(1,1,0,-1)$",
        r"\(\left(1,\,1,\,0,\,\bar1\right)\)",
        r"$\{1, 1, 0, \bar{1}\}$",
        r"$\emptyset, (1), (2), (2), (1)$",
        "{1, 1, 0, -1}",
        "{{}, {1}, {2}, {2}, {1}}",
        '"1","1","0","-1"',
        '"1,1,0,-1"',
        "['U', 'U', 'H', 'D']",
        "1.0 1.0 -0.0 -1.0",
        "[ 1.  1.  0. -1.]",
        "# a path\n1.000000000000000000e+00\n1.000e+00\n0.000e+00 # flat\n-1E0\n",
        "1;1\r\n;\r\n0;-1\r\n;\r\n",
        '1,,\n1,,\n"","",""\n0,,\n-1,,\n',
        [CrystalOfLetters(["B", 1])(letter) for letter in WORD],
        VacillatingTableau(WORD).to_crystal_element(),
        "UUHD",
        "uufd\n",
        "U, U, F, D",
        "[[], [1], [2], [2], [1]]",
        "[], [1], [2], [2], [1]",
        "\u2205, (1), (2), (2), (1)",
    ],
    ids=lambda data: type(data).__name__,
)
def test_every_form_gives_the_same_object(data):
    V = VacillatingTableau(data)
    assert VacillatingTableau(WORD) == V
    assert [type(letter) for letter in V] == [int] * 4


@pytest.mark.parametrize("data", [[], (), "", " \n", "[]", "( )", [[]], "[[]]", Word([])], ids=repr)
def test_the_empty_word(data):
    assert VacillatingTableau(data).length() == 0


def test_a_printed_dyck_word_is_read_as_one():
    for D in (D for size in range(2, 6) for D in DyckWords(size)):
        assert VacillatingTableau(str(D)) == [2 * step - 1 for step in D] == RiordanPaths().from_dyck_word(str(D))
    assert VacillatingTableau("()") == []
    assert RiordanPaths().from_dyck_word("()") == [1, -1]


def test_bars_over_two_digits():
    rows = " ".join(map(str, range(1, 13)))
    for last in (r"\overline{12}", "1\u03052\u0305"):
        assert VacillatingTableau(f"{rows} {last}", n=25)[-1] == -12


def test_forms_of_shapes_and_tableaux():
    shapes = [2, Integer(2), numpy.int64(2), [2], (2, 0, 0), Partition([2])]
    assert {VacillatingTableaux(Integer(4), shape) for shape in shapes} == {VacillatingTableaux(4, [2])}
    assert OrthogonalLRTableaux((4, 2, 0, 0), 0) is OrthogonalLRTableaux(Partition([4, 2]), [])
    rows, columns = [[1, 3], [2]], [[1, 2], [], [1]]
    tableaux = [rows, ((1, 3), (2,), ()), Tableau(rows), StandardTableau(rows)]
    pairs = {TableauPair(Q, L) for Q in tableaux for L in (columns, OrthogonalLRTableau(columns))}
    assert pairs == {VacillatingTableau("UHU").to_tableau_pair()}


@pytest.mark.parametrize(
    ("data", "error", "message"),
    [
        ([1, -1, 0], ValueError, "position 3 is a flat step at height 0"),
        ("UDD", ValueError, "position 3 steps below height 0"),
        ([1, 2], ValueError, "letter 2 at position 2 is out of range"),
        ([1, 10**5000], ValueError, "position 2 is out of range"),
        ([1, 1.5], TypeError, "position 2 .* integer, not 1.5"),
        ([1, QQ((1, 2))], TypeError, "position 2"),
        ([1, True], TypeError, "position 2"),
        ([1, None], TypeError, "position 2"),
        ([1, [1]], TypeError, "position 2"),
        (["U", "X"], TypeError, "position 2"),
        ("1 1.5", ValueError, "'1.5' at position 2"),
        ("1 1.0000000000000000001", ValueError, "at position 2"),
        ("1 1e999999999", ValueError, "at position 2"),
        ('"1,0";"1,0"', ValueError, "at position 1"),
        (r"1 \bar 12", ValueError, "at position 2"),
        (r"1 -\bar{1}", ValueError, "at position 2"),
        ("# nothing else\n,,", ValueError, "only comments or separators"),
        ("())", ValueError, "position 3 steps below"),
        ([CrystalOfLetters(["B", 1])(1), CrystalOfLetters(["B", 2])(1)], ValueError, "position 2 is of type"),
        ("1,,0", ValueError, "missing at position 2"),
        ("1 10-1", ValueError, "'10-1' at position 2"),
        ("1 01", ValueError, "'01' at position 2"),
        ("UUXD", ValueError, "'X' at position 3"),
        ("[1, 0", ValueError, "position 1"),
        ("1 __import__('os').abort()", ValueError, "position 2"),
        ("1 " + "9" * 9000, ValueError, "position 2"),
        ([[1], [2]], ValueError, "start with the empty partition"),
        ([[], [1], [3]], ValueError, "position 2 changes more than one cell"),
        ([[], [1], [1, 1]], ValueError, "position 2"),
        ([[], [1], [0, 1]], ValueError, "term 2 of the chain is no partition"),
        (DyckWord([1, 1, 0, 0]), TypeError, "from_dyck_word"),
        *[(junk, TypeError, "must be a list") for junk in (None, 5, {1, -1}, {1: 1}, b"UD")],
        (range(10**30), ValueError, "limit of 10000000"),
        (numpy.broadcast_to(1, 10**7 + 1), ValueError, "limit of 10000000"),
        (count(), ValueError, "limit of 10000000"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else type(value).__name__,
)
def test_bad_words(data, error, message):
    with pytest.raises(error, match=message):
        VacillatingTableau(data)


L = [[1, 2], [], [1]]


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        (TableauPair, ([[1], [2], [3], [4]], L), "Q has 4 rows"),
        (TableauPair, ([[1, 2, 3]], L), r"Q has the shape \[3\], but L has the GL shape \[2, 1\]"),
        (TableauPair, ([[1, 2], [2]], L), "entry 2 in row 2, column 1 occurs twice"),
        (TableauPair, ([[1, 2], [7]], L), "entry 7 in row 2, column 1 is larger than the size"),
        (TableauPair, ([[3, 1], [2]], L), "position 2 of row 1 of Q"),
        (TableauPair, ([[1], [2, 3]], L), "row 2 is longer than row 1"),
        (TableauPair, ([[1, 2.5], [3]], L), "position 2 of row 1 of Q must be an integer"),
        (TableauPair, (L, OrthogonalLRTableau(L)), "row 3 is longer than row 2|occurs twice"),
        (TableauPairs(), ([1, 2, 3],), "two items, not 3"),
        (TableauPairs(4), ([[1, 3], [2]], L), "length is 3, but the length 4"),
        (TableauPairs(n=5), ([[1, 3], [2]], L), "for n = 3, but SO.5."),
        (OrthogonalLRTableau, ([[], [], [1]],), "lie in no crystal"),
        (OrthogonalLRTableau, ([[1], [2], [1]],), "no orthogonal LR tableau"),
        (OrthogonalLRTableau, ([[1], [], [10**18]],), "column 3 holds"),
        (OrthogonalLRTableau, ([[0], [], []],), "position 1 of column 1 is not positive"),
        (OrthogonalLRTableau, (Tableau([[1], [2], [3]]),), "lists its rows"),
        (OrthogonalLRTableau, (VacillatingTableau("U"),), "no list of columns"),
        (OrthogonalLRTableau, ([],), "at least one"),
        (OrthogonalLRTableaux([2, 1], 1), (L,), r"orthogonal shape is \[2\]"),
        (OrthogonalLRTableaux([3]), (L,), r"GL shape is \[2, 1\]"),
        (OrthogonalOscillatingTableau, ([[], [1], [1]], 3), "position 2 must add or remove"),
        (OrthogonalOscillatingTableau, ([[], 1], 3), "term 1 of the chain must be a list"),
        (RiordanPaths(4), (VacillatingTableau("UD"),), "length is 2, but the length 4"),
        (RiordanPaths(2), ("UU",), r"shape is \[2\], but the shape \[\]"),
        (RiordanPaths(2).rank, ("UU",), "shape"),
        (RiordanPaths(2).unrank, (0.5,), "must be an integer"),
        (RiordanPaths(6).from_standard_tableau, ([[1, 2]],), "length is 2"),
        (RiordanPaths().from_dyck_word, ([1, 2],), "position 2"),
        (RiordanPaths().from_noncrossing_partition, ([[1, 3], [2]],), "singleton"),
        (RiordanPaths().from_noncrossing_partition, ([[1, 3]],), "2 is missing"),
        (RiordanPaths, (-1,), "at least 0"),
        (RiordanPaths, (2.0,), "must be an integer"),
        (RiordanPaths, (10**7 + 1,), "limit of 10000000"),
        (VacillatingTableaux, (3, [-1]), "position 1 is negative"),
        (VacillatingTableaux, (3, 1, 5), "must be a list"),
        (OrthogonalLRTableaux, ([10**8],), "limit of 10000000"),
        (TableauPairs().from_enlarged_tableau, ([[1, 2]], 2), "at most one cell in the first row"),
        (TableauPairs().from_enlarged_tableau, ([[1, 2]], 3), "larger than the tableau"),
        (TableauPairs().from_enlarged_tableau, ([[1, 2]],), "shape mu is needed"),
        (VacillatingTableau("U").to_tableau_pair, ("fast",), "must be None, 'paper'"),
        (VacillatingTableau("U" * 10001).to_tableau_pair, ("paper",), "limit of 10000"),
        (TableauPair([[1, 3], [2]], L).to_vacillating_tableau, ("arcs",), "only leads from a path"),
        *[(getattr(VacillatingTableau("U"), name), (), "empty shape") for name in ("reverse", "promotion")],
        (concatenate_tableaux, ([[1]], [[2]]), "Q2 is not standard"),
        (explain, ("UD" * 101,), "limit of 200"),
        (explain, (VacillatingTableau([1], n=5), "paper"), "follows the algorithm 'crystal', not"),
        (explain, ("UD", "sundaram"), "'paper' or 'crystal', not"),
        (explain, ("UD", "arcs"), "arc_diagram"),
        (frobenius_character, (10**4, []), "limit of 200"),
        (OrthogonalLRTableaux([6000], n=2).first, (), "6000, above the limit of 5000"),
        (branching_multiplicities, ([10**7],), "limit of 1000000"),
        (branching_multiplicities, ([9000, 5000, 3000], 7), "MAX_BRANCHING_FILLINGS"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "",
)
def test_other_bad_input(function, arguments, message):
    with pytest.raises((ValueError, TypeError), match=message):
        function(*arguments)


@pytest.mark.parametrize(("n", "length"), [(3, 6), (5, 5)])
def test_exactly_the_vacillating_words_are_accepted(n, length):
    k = n // 2
    accepted = [list(word) for word in product(range(-k - 1, k + 2), repeat=length) if word in VacillatingTableaux(n=n)]
    assert accepted == [list(V) for V in VacillatingTableaux(length, n=n)]


@given(st.text() | st.text('01-+,; \n[]()UDHFud.e{}#$"\\\u0304\u2212\u2205\u00a0\u0662\u00b2_', max_size=14))
def test_any_text_gives_an_object_or_a_value_error(text):
    try:
        V = VacillatingTableau(text)
    except ValueError as error:
        assert "position" in str(error) or "chain" in str(error)
    else:
        assert VacillatingTableau(str(V)) == V


@given(
    st.integers(0, 10**6),
    st.sampled_from([",", " ", "; ", " ,\u00a0", "\r\n"]),
    st.sampled_from(["-", "\u2212"]),
    st.sampled_from(["{}", "[{}]", " ( {} )\n"]),
)
def test_any_spelling_is_read_correctly(index, separator, minus, frame):
    V = VacillatingTableaux(n=5).unrank(index)
    assert VacillatingTableau(frame.format(separator.join(map(str, V)).replace("-", minus)), n=5) == V
    T = V.to_oscillating_tableau()
    assert OrthogonalOscillatingTableau(str(T), 5) == T
