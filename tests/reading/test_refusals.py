"""Each reader names the cause and the place of what it refuses."""

from itertools import count

import pytest
from sage.combinat.crystals.letters import CrystalOfLetters
from sage.matrix.constructor import matrix
from sage.rings.rational_field import QQ

import sage_so3 as so3
from sage_so3 import findstat

WALKS = so3.HighestWeightWords("SO(3)")
CASES = [
    (lambda: so3.OneColumnCrystal(1), "crystal rank must be at least 2, not 1"),
    (lambda: so3.OneColumnCrystal(30).digraph(), "size of the crystal for digraph is 1073741824"),
    (lambda: so3.OneColumnCrystal(3, standard_labels="no"), "standard_labels must be True or False, not 'no'"),
    (lambda: so3.OrthogonalOscillatingTableaux(group="Sp(4)"), r"is for O\(n\), not for Sp\(4\)"),
    (lambda: so3.TableauPairs(n=5, group="SO(5)"), "either n or group"),
    (lambda: so3.TableauPairs(n=0), "dimension n must be at least 1, not 0"),
    (lambda: WALKS([1, CrystalOfLetters("B2")(1)]), r"position 2 is of type \['B', 2\], but the group is SO\(3\)"),
    (lambda: WALKS([1, QQ((3, 2))]), "position 2 of the word must be an integer, not 3/2"),
    (lambda: WALKS("1, 1.5"), "cannot read '1.5' at position 2"),
    (lambda: WALKS([[], [2]]), "position 1 changes more than one cell"),
    (lambda: WALKS.from_chord_diagram([(1, 2)]), "every point is the end of 2 chords, but point 1 of 1"),
    (lambda: WALKS.from_standard_tableau([[2, 3], [1]]), "entry 1 in row 2, column 1 is below a larger one"),
    (lambda: so3.insert_word([1, 4], "O(3)", "berele"), r"letter 4 at position 2 is none of those for O\(3\)"),
    (lambda: so3.insert_matrix(matrix([[1, 0], [2, -1]]), "Sp(2)"), "entry -1 in row 2, column 2 .* is negative"),
    (lambda: so3.insert_matrix([[1, 0, 0]], model="berele"), r"only for Sp\(2k\), not for SO\(3\)"),
    (lambda: so3.OrthogonalLRTableaux().from_skew_tableau([[1, 2], [1]]), "not semistandard at row 2, column 1"),
    (lambda: so3.OrthogonalLRTableau([[], [1]]), "they lie in no crystal"),
    (lambda: so3.OrthogonalLRTableau([[1, 2], [], [2, 1]]), "position 2 of column 3 is not larger"),
    (lambda: so3.OrthogonalLRTableau([] for _ in count()), "as far as it was read, is 1001"),
    (lambda: so3.OrthogonalLRTableaux([2], [2], shape=[2]), "either orthogonal_shape or shape"),
    (lambda: so3.TableauPairs().from_enlarged_tableau([[1, 2]], [3]), "larger than the tableau, which has 2 cells"),
    (lambda: so3.HighestWeightWords("SO(3)", 10**8), "length is 100000000, above the limit"),
    (lambda: so3.HighestWeightWords("SO(3)", 3, [2, 1]), r"has 2 rows, but SO\(3\) allows at most 1"),
    (lambda: so3.HighestWeightWords("SO(5)", 3, [2, 4]), "position 2 is larger than the one before"),
    (
        lambda: so3.HighestWeightWords("Sp(4)", 10**4, [2000]).random_element(),
        r"so wide that a draw takes about 10\^175",
    ),
    (lambda: so3.RiordanPaths(2000).major_index_polynomial(), "size in bytes of the polynomials"),
    (lambda: findstat.search(len, timeout=0), "timeout must be a positive number of seconds, not 0"),
    (lambda: findstat.submit("number_of_lr_tableaux", timeout="soon"), "timeout must be a positive number"),
]


@pytest.mark.parametrize(("call", "message"), CASES, ids=[message for _, message in CASES])
def test_the_message(call, message):
    with pytest.raises((ValueError, TypeError), match=message):
        call()
