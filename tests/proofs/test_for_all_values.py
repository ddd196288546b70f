"""The two steps of docs/proofs/dimension_three.rst that z3 decides, for all integers."""

from itertools import product

import pytest
import transcriptions as t
from integer_terms import counterexample, equal
from z3 import And, If, Implies, Int, Ints

STATE, LETTER, ROW = tuple(Ints("h z k")), Int("letter"), Int("row")
PARAMETERS = tuple(Ints("m p epsilon tau"))
TABLEAU = tuple(Ints("a b c d e f"))
IS_MOVE = And(t.is_state(STATE), t.is_allowed(STATE[0], LETTER))


def test_the_table_is_algorithm_6_and_keeps_the_set_of_states():
    *after, row = t.table_of_moves(STATE, LETTER)
    is_same = equal(t.algorithm_6(t.counters_of(STATE), LETTER), (*t.counters_of(after), row))
    assert counterexample(IS_MOVE, And(t.is_state(after), is_same)) is None


def test_the_backward_step_undoes_every_move():
    *after, row = t.table_of_moves(STATE, LETTER)
    undone = t.algorithm_6_backwards(t.counters_of(after), row)
    assert counterexample(IS_MOVE, equal(undone, (*t.counters_of(STATE), LETTER))) is None


def test_every_state_and_row_come_from_a_move():
    h, odm, a0, ce, letter = t.algorithm_6_backwards(t.counters_of(STATE), ROW)
    before = h, odm + a0, ce
    is_move = And(t.is_state(before), t.is_allowed(h, letter), equal(t.counters_of(before), (h, odm, a0, ce)))
    leads_here = equal(t.table_of_moves(before, letter), (*STATE, ROW))
    assert counterexample(And(t.is_state(STATE), ROW >= 1, ROW <= 3), And(is_move, leads_here)) is None


def test_the_strip_is_what_the_way_down_writes():
    *after, row = t.table_of_moves(STATE, -1)
    written = [cells + If(row == index, 1, 0) for index, cells in enumerate(t.strip_of_state(after), 1)]
    expected = [If(STATE[0] > 0, cells, 0) for cells in written]
    assert counterexample(t.is_state(STATE), equal(t.strip_of_state(STATE), expected)) is None


def test_the_top_tableau_is_semistandard_and_has_the_height_m():
    top = t.top_tableau(PARAMETERS)
    first, second, third = t.shape(top)
    has_height = And(PARAMETERS[0] == If(third > 0, 0, first), second <= 1, Implies(third > 0, first == 1))
    assert counterexample(t.are_parameters(PARAMETERS), And(t.is_semistandard(top), has_height)) is None


@pytest.mark.parametrize("entry", [1, 2, 3])
def test_the_insertion_rule_on_the_parameters(entry):
    after = t.next_parameters(PARAMETERS, entry)
    is_same = equal(t.insert_and_cancel(t.top_tableau(PARAMETERS), entry), t.top_tableau(after))
    assert counterexample(t.are_parameters(PARAMETERS), And(t.are_parameters(after), is_same)) is None


def test_the_empty_tableau_has_the_first_state():
    claim = And(equal(t.top_tableau(t.parameters_of(TABLEAU)), t.EMPTY), equal(t.state_of(TABLEAU), (0, 0, 0)))
    assert counterexample(equal(TABLEAU, t.EMPTY), claim) is None


# With the parities fixed, z3 needs no search over remainders.
@pytest.mark.parametrize("parities", list(product((0, 1), repeat=6)), ids=lambda bits: "".join(map(str, bits)))
def test_row_insertion_drives_both_algorithms(parities):
    tableau = tuple(2 * half + parity for half, parity in zip(TABLEAU, parities, strict=True))
    parameters, state = t.parameters_of(tableau), t.state_of(tableau)
    strips_agree = equal(t.algorithm_1(tableau, state[0]), t.strip_of_state(state))
    claims = [And(t.are_parameters(parameters), t.is_state(state)), Implies(t.is_lr_tableau(tableau), strips_agree)]
    for entry in (1, 2, 3):
        grown = t.row_insert(tableau, entry)
        letter = t.state_of(grown)[0] - state[0]
        row = sum(i * (new - old) for i, new, old in zip((1, 2, 3), t.shape(grown), t.shape(tableau), strict=True))
        claims.append(
            And(
                t.is_semistandard(grown),
                equal(t.next_parameters(parameters, entry), t.parameters_of(grown)),
                t.is_allowed(state[0], letter),
                equal(t.table_of_moves(state, letter), (*t.state_of(grown), row)),
            )
        )
    assert [counterexample(t.is_semistandard(tableau), claim) for claim in claims] == [None] * 5


def false_claims():
    _, _, _, d, e, f = TABLEAU
    parameters, state = t.parameters_of(TABLEAU), t.state_of(TABLEAU)
    top = t.top_tableau(parameters)
    return {
        "z is always q": state[1] == e + (d - f) % 2,
        "a 2 acts like a 1": equal(t.next_parameters(parameters, 1), t.parameters_of(t.row_insert(TABLEAU, 2))),
        "nothing ever cancels": equal(t.insert_and_cancel(top, 1), t.row_insert(top, 1)),
        "the strips agree on every tableau": equal(t.algorithm_1(TABLEAU, state[0]), t.strip_of_state(state)),
        "there is no LR tableau": t.is_lr_tableau(TABLEAU) == (d < 0),
    }


@pytest.mark.parametrize("name", false_claims())
def test_false_claims_are_refuted(name):
    assert counterexample(t.is_semistandard(TABLEAU), false_claims()[name]) is not None


def test_an_empty_hypothesis_proves_nothing():
    with pytest.raises(ValueError, match="would prove anything"):
        counterexample(And(ROW > 0, ROW < 1), ROW == 7)
