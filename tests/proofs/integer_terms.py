"""Case distinctions as z3 terms, with a way to decide a claim and a way to evaluate a transcription."""

from functools import cache

import z3


def term(x):
    return x if z3.is_expr(x) else z3.IntVal(x)


def cases(*branches, otherwise):
    """Return the tuple of the first ``(condition, tuple)`` that holds."""
    result = tuple(map(term, otherwise))
    for condition, values in reversed(branches):
        result = tuple(z3.If(condition, term(x), y) for x, y in zip(values, result, strict=True))
    return result


def equal(xs, ys):
    return z3.And([term(x) == term(y) for x, y in zip(xs, ys, strict=True)])


def smaller(x, y):
    return z3.If(term(x) < y, x, y)


def larger(x, y):
    return z3.If(term(x) < y, y, x)


def indicator(condition):
    return z3.If(condition, 1, 0)


def counterexample(hypothesis, claim):
    """Return integers that satisfy ``hypothesis`` but not ``claim``, or ``None`` if there are none at all."""
    solver = z3.Solver()
    solver.add(hypothesis)
    if solver.check() != z3.sat:
        raise ValueError("nothing satisfies the hypothesis, so it would prove anything")
    solver.add(z3.Not(z3.simplify(claim)))
    verdict = solver.check()
    if verdict == z3.unknown:
        raise ValueError(f"z3 gave up: {solver.reason_unknown()}")
    return solver.model() if verdict == z3.sat else None


def on_numbers(transcription, arity):
    """Return the function of so many integers that the very terms of ``transcription`` compute."""
    variables = z3.IntVector("x", arity)
    terms = [term(x) for x in transcription(*variables)]

    @cache
    def evaluate(*values):
        pairs = [(variable, z3.IntVal(int(value))) for variable, value in zip(variables, values, strict=True)]
        results = (z3.simplify(z3.substitute(x, *pairs)) for x in terms)
        return tuple(z3.is_true(x) if z3.is_bool(x) else x.as_long() for x in results)

    return evaluate
