"""The grammar, unknown values, and both matchers against an evaluator written for this test."""

import operator

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from couplewise.engine.compiler import compile_condition, compile_value
from couplewise.engine.grammar import ExpressionError, parse
from couplewise.engine.matcher import PythonMatcher
from couplewise.engine.trace import Subject

CURVE = {30: 1.0, 40: 1.2, 60: 1.1}


def value(text, **facts):
    return compile_value(text)([Subject(facts)])[0]


@pytest.fixture(scope="module", params=["python", "durable"])
def matcher(request):
    if request.param == "python":
        return PythonMatcher()
    pytest.importorskip("durable_rules_engine")
    from couplewise.engine.durable import DurableMatcher

    return DurableMatcher()


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os').system('true')",
        "().__class__",
        "a.b.c",
        "a[0]",
        "lambda: 1",
        "[x for x in a]",
        "(a := 1)",
        "f'{a}'",
        "max(*a)",
        "max(a, key=b)",
        "open('file')",
        "a if b else c",
        "a % 2",
        "1e999",
        "None",
        "a > 1",
        "1 +",
        "-" * 1000 + "1",
    ],
)
def test_text_outside_the_grammar_is_refused(text):
    with pytest.raises(ExpressionError):
        parse(text)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("9550 * 160 / 1600", 955),
        ("-2 ** 2", -4),
        ("missing * 2", None),
        ("1 / 0", None),
        ("(-8) ** 0.5", None),
        ("9 ** 9 ** 9", None),
        ("either(missing * 2, 1 / 0, 3)", 3),
        ("max(missing, 3)", None),
        ("up_to(curve, 40)", 1.2),
        ("up_to(curve, 40.001)", 1.1),
        ("up_to(curve, 61)", None),
        ("below(curve, 30)", 1.2),
        ("below(curve, 60)", None),
        ("from_key(curve, 59)", 1.2),
        ("lower_neighbour(curve, 40)", 1.2),
        ("lower_neighbour(curve, 50)", 1.1),
        ("lower_neighbour(curve, 29)", None),
        ("most_severe(curve, [30, 40, 99])", 40),
        ("next_up([100, 140], 101)", 140),
        ("highest([])", None),
        ("atan(1)", 45),
        ("\"')or__import__('\"", "')or__import__('"),
    ],
)
def test_values(text, expected):
    assert value(text, curve=CURVE) == expected


COMPARE = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq}
NUMBERS = st.sampled_from([None, 0, 1, -1, 1e-5, 0.3, 5, 5.0, 1348.5, -40, 2_750_000])
WORDS = st.sampled_from([None, "", "9", "a", "a b", 'q"\\', "größe"])
FACTS = st.fixed_dictionaries(
    {
        "a": NUMBERS,
        "b": NUMBERS,
        "c": NUMBERS,
        "s": WORDS,
        "t": WORDS,
        "f": st.sampled_from([None, True, False]),
    }
)
TESTS = st.one_of(
    st.tuples(st.sampled_from(sorted(COMPARE)), st.sampled_from("abc"), st.sampled_from("abc")),
    st.just(("==", "s", "t")),
    st.just(("flag", "f")),
)
CONDITIONS = st.recursive(
    TESTS,
    lambda inner: st.tuples(st.sampled_from(["and", "or"]), inner, inner) | st.tuples(st.just("not"), inner),
    max_leaves=12,
)


def written(node):
    if node[0] == "flag":
        return node[1]
    if node[0] == "not":
        return f"(not {written(node[1])})"
    left, right = node[1:] if node[0] in COMPARE else map(written, node[1:])
    return f"({left} {node[0]} {right})"


def truth(node, facts, unknown):
    """Three-valued logic as 0, 0.5 and 1; a test on a missing fact counts as `unknown`."""
    if node[0] == "not":
        return 1 - truth(node[1], facts, unknown)
    if node[0] in ("and", "or"):
        return (min if node[0] == "and" else max)(truth(part, facts, unknown) for part in node[1:])
    values = [facts[name] for name in node[1:]]
    return unknown if None in values else int(COMPARE.get(node[0], bool)(*values))


@settings(max_examples=200)
@given(CONDITIONS, st.lists(FACTS, min_size=1, max_size=12))
def test_matcher_follows_the_logic(matcher, node, drives):
    condition = compile_condition(written(node))
    rows = condition.operands([Subject(facts) for facts in drives])
    assert matcher.decide(condition.holds, rows) == [truth(node, f, 0) == 1 for f in drives]
    assert matcher.decide(condition.surely_holds, rows) == [truth(node, f, 0.5) == 1 for f in drives]
    assert matcher.decide(condition.surely_fails, rows) == [truth(node, f, 0.5) == 0 for f in drives]


def test_rounding_noise_does_not_tip_a_boundary(matcher):
    condition = compile_condition("limit >= 0.1 + 0.2")
    rows = condition.operands([Subject({"limit": 0.3}), Subject({"limit": 0.299999})])
    assert matcher.decide(condition.holds, rows) == [True, False]


def test_a_batch_larger_than_one_chunk_loses_nothing(matcher):
    condition = compile_condition("a >= 700")
    rows = condition.operands([Subject({"a": a}) for a in [*range(1000), 1e300, float("inf"), float("nan")]])
    assert matcher.decide(condition.holds, rows) == [False] * 700 + [True] * 302 + [False]


def test_a_condition_of_many_comparisons_is_decided(matcher):
    condition = compile_condition(" or ".join(f"a > {n} and a < {n + 1}" for n in range(0, 40, 2)))
    rows = condition.operands([Subject({"a": a}) for a in [0.5, 1.5, 38.5, 39.5, None]])
    assert matcher.decide(condition.holds, rows) == [True, False, True, False, False]
