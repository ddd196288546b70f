"""The worked examples of the paper, with the values that it prints."""

import pytest
from sage.combinat.tableau import StandardTableau

from sage_so3 import (
    ArcDiagram,
    KwonCrystal,
    OneColumnCrystal,
    OrthogonalLRTableau,
    OrthogonalLRTableaux,
    RiordanPaths,
    TableauPair,
    TableauPairs,
    VacillatingTableau,
    concatenate_tableaux,
    explain,
)

PATH = [1, 1, 0, -1, 0, 1, -1, 0, 1]
Q = [[1, 2, 6, 9], [3, 5, 8], [4, 7]]
L = [[1, 2, 3, 4], [1, 2], [1, 2, 3]]
ENLARGED = [[1, 2, 6, 9, 11], [3, 5, 8], [4, 7, 10]]
EVEN = [[1, 2, 6, 9, 11, 12], [3, 5, 8, 13], [4, 7, 10, 14]]
CLOSED_PATH = [*PATH, -1, -1, 1, 0, -1]

# The labels and the letters after row 1 and after each pair, read off the pictures of Algorithm 3.
STAGES = [
    ((1, 2, 6, 9, 11, 12), (1, -1, 1, -1, 1, -1)),
    ((1, 2, 6, 8, 9, 11, 12, 13), (1, -1, 1, 0, 0, 0, 0, -1)),
    ((1, 2, 3, 5, 6, 8, 9, 11, 12, 13), (1, 1, -1, -1, 1, 0, 0, 0, 0, -1)),
    ((1, 2, 3, 5, 6, 8, 9, 10, 11, 12, 13, 14), (1, 1, -1, -1, 1, 0, 1, -1, -1, 1, 0, -1)),
    (tuple(range(1, 15)), tuple(CLOSED_PATH)),
]


def test_one_object_as_chain_and_as_word():
    heights = [0, 1, 2, 2, 1, 1, 2, 1, 1, 2, 1, 0, 1, 1, 0, 1, 0]
    V = VacillatingTableau([[height] for height in heights])
    assert list(V) == [*CLOSED_PATH, 1, -1]
    assert V.descents() == [2, 3, 6, 9, 12, 13]


def test_descents_of_the_standard_tableau():
    assert TableauPair(Q, L).descents() == [2, 3, 6]


def test_figure_of_the_one_column_crystal():
    C = OneColumnCrystal(8)
    drawn = (
        "12 2 13, 13 3 14, 13 1 23, 14 4 15, 14 1 24, 23 3 24, 15 5 16, 15 1 25, "
        "24 4 25, 24 2 34, 16 6 17, 16 1 26, 25 5 26, 25 2 35, 34 4 35, 34 0 1234"
    )
    arrows = {tuple(arrow.split()) for arrow in drawn.split(",")}
    computed = {
        (source, str(i), "".join(map(str, target)))
        for source, _, _ in arrows
        for i in C.index_set()
        if (target := C(list(map(int, source))).f(i)) is not None
    }
    assert computed == arrows


def test_highest_weight_elements():
    assert list(KwonCrystal(3, 4).highest_weight_vectors()) == [[[1, 2, 3], [], []], [[1, 2, 3], [], [1]]]
    assert list(KwonCrystal(0, 4).highest_weight_vectors()) == [[[], [], []], [[1], [1], [1]]]


def test_the_four_tableaux_after_the_second_highest_weight_element():
    top = KwonCrystal(3, 6)([[1, 2, 3], [], [1]])
    found = {
        (tableau, tableau.case())
        for shape in ([4, 2], [5, 1], [3, 3], [4, 1, 1], [3, 2, 1])
        for tableau in top.parent().lr_tableaux(shape)
        if tableau.to_crystal_element(6).to_highest_weight()[0] == top
    }
    assert found == {
        (OrthogonalLRTableau([[1, 2, 3], [], [1, 2, 3]]), 2),
        (OrthogonalLRTableau([[1, 4, 5], [], [1, 2, 3]]), 2),
        (OrthogonalLRTableau([[1, 2, 4], [], [1, 2, 3]]), 2),
        (OrthogonalLRTableau([[1, 3, 4], [1, 2], [1]]), 3),
    }


def test_lr_tableaux_of_the_shape_853():
    assert [OrthogonalLRTableaux([8, 5, 3], m).cardinality() for m in range(8)] == [0, 1, 1, 2, 1, 1, 0, 0]


@pytest.mark.parametrize(
    ("rows", "columns", "case", "enlarged"),
    [
        ([[1, 4, 5, 6, 7], [2], [3]], [[1, 5], [1, 4], [1, 2, 3]], 3, [[1, 4, 5, 6, 7], [2, 8, 9], [3]]),
        (Q, L, 2, ENLARGED),
        ([[1, 2, 3, 4], [5, 6]], [[1, 2], [], [1, 2, 3, 4]], 1, [[1, 2, 3, 4], [5, 6], [7, 8]]),
        ([[1, 2, 3, 4], [5, 6]], [[3, 4], [1, 2], [1, 2]], 1, [[1, 2, 3, 4], [5, 6, 7, 8]]),
    ],
)
def test_algorithms_1_and_2(rows, columns, case, enlarged):
    pair = TableauPair(rows, columns)
    assert (pair.shape(), pair[1].case()) == ([2], case)
    assert pair.to_enlarged_tableau() == StandardTableau(enlarged)
    assert TableauPairs().from_enlarged_tableau(enlarged, 2) == pair


@pytest.mark.parametrize("algorithm", [None, "paper", "arcs", "crystal"])
def test_running_example(algorithm):
    assert VacillatingTableau(PATH).to_tableau_pair(algorithm) == (Q, L)
    assert VacillatingTableau(CLOSED_PATH).to_standard_tableau(algorithm) == StandardTableau(EVEN)
    if algorithm != "arcs":
        assert TableauPair(Q, L).to_vacillating_tableau(algorithm) == PATH
        assert RiordanPaths().from_standard_tableau(EVEN, algorithm) == CLOSED_PATH


def test_steps_of_algorithm_3():
    steps = explain((Q, L)).steps()
    assert [list(map(list, step.rows)) for step in steps[:3]] == [Q, ENLARGED, EVEN]
    assert [(step.labels, step.letters) for step in steps[3:-1]] == STAGES
    assert [(step.row, step.pair, step.case, step.changes) for step in steps[4:-1]] == [
        (2, (8, 13), 1, ()),
        (2, (3, 5), 2, ()),
        (3, (10, 14), 2, (("separate", 11, 12),)),
        (3, (4, 7), 1, ()),
    ]


def test_steps_of_algorithm_4():
    explanation = explain(PATH)
    steps = [step for step in explanation.steps() if step.pair]
    assert [(step.labels, step.letters) for step in steps] == STAGES[-2::-1]
    assert [step.pair for step in steps] == [(4, 7), (10, 14), (3, 5), (8, 13)]
    assert "extracts (10, 14) into row 3, case 2; undo separate at 11, 12" in str(explanation)
    assert explanation.result() == (Q, L)


def test_concatenation():
    V = VacillatingTableau("UHD").concatenate("UUDD")
    assert V == [1, 0, -1, 1, 1, -1, -1]
    expected = StandardTableau([[1, 4, 5], [2, 6, 7], [3]])
    assert V.to_standard_tableau() == concatenate_tableaux([[1], [2], [3]], [[1, 2], [3, 4]]) == expected


def test_evacuation():
    reverse = VacillatingTableau(CLOSED_PATH).reverse()
    assert reverse.heights() == (0, 1, 1, 0, 1, 2, 1, 1, 2, 1, 1, 2, 2, 1, 0)
    assert reverse.to_standard_tableau() == StandardTableau([[1, 4, 5, 7, 8, 11], [2, 6, 10, 12], [3, 9, 13, 14]])


@pytest.mark.parametrize(
    ("word", "plain", "double", "marked", "open_edges", "rows"),
    [
        (PATH, [], [(1, 3, 4), (2, 5, 7), (6, 8, None)], [], [8, 9], Q),
        (
            "UUDHUHUHDHDD",
            [(1, 3), (5, 8), (7, 12)],
            [(2, 6, 11)],
            [(4, 9)],
            [10],
            [[1, 2, 4, 5, 7, 10], [3, 6, 8, 12], [9, 11]],
        ),
        ("UUDHUUHUD", [(1, 3)], [(2, 7, None)], [(4, 9)], [5, 6, 7, 8], [[1, 2, 4, 5, 6, 8], [3, 7], [9]]),
        ("UUDUUUDUD", [(1, 3), (2, 7), (4, 9)], [], [], [5, 6, 8], [[1, 2, 4, 5, 6, 8], [3, 7, 9]]),
    ],
)
def test_algorithm_5(word, plain, double, marked, open_edges, rows):
    diagram = ArcDiagram(word)
    assert [(start, end) for start, end, kind in diagram.edges() if kind == "plain" and end] == plain
    assert (diagram.double_edges(), diagram.marked_edges(), diagram.open_edges()) == (double, marked, open_edges)
    assert diagram.to_standard_tableau() == StandardTableau(rows)
