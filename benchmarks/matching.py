"""Our matching against stock `durable.lang` and CLIPS, on the conditions and facts of real selections."""

import contextlib
import functools
import multiprocessing
import operator
import time
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from benchmarks.drives import varied_drives
from couplewise.api import narrator_for
from couplewise.engine.durable import DurableMatcher
from couplewise.engine.matcher import Encoded, Join, Operands, PythonMatcher, Shape, encode
from couplewise.facts import read_drive
from couplewise.knowledge import Knowledge
from couplewise.selector import Selector

Request = tuple[Shape, list[Operands]]
Decide = Callable[[Shape, list[Operands]], list[bool]]
FACTS_AN_ENVIRONMENT = 1000
OPERATORS = {"<": "lt", "<=": "le", ">": "gt", ">=": "ge", "==": "eq", "!=": "ne"}


class Recorder(PythonMatcher):
    """Notes all that a selection asks. It remembers nothing, so that nothing is hidden from the note."""

    def __init__(self) -> None:
        super().__init__()
        self.requests: list[Request] = []

    def decided(self, shape: Shape) -> dict[Operands, bool]:
        return {}

    def decide(self, shape: Shape, rows: Sequence[Operands]) -> list[bool]:
        self.requests.append((shape, list(rows)))
        return super().decide(shape, rows)


def matching() -> Iterator[tuple[str, str]]:
    knowledge, recorder = Knowledge(), Recorder()
    for drive in varied_drives(10, seed=7):
        Selector(knowledge, narrator_for(knowledge), recorder).select(read_drive(drive, knowledge.vocabulary))
    asked = [request for request in recorder.requests if request[1]]
    distinct: dict[Shape, dict[Operands, None]] = {}
    for shape, rows in asked:
        distinct.setdefault(shape, {}).update(dict.fromkeys(rows))
    workloads = {
        "as asked": asked,
        "without repeats": [(shape, list(rows)) for shape, rows in distinct.items()],
    }
    for name, requests in workloads.items():
        expected = [PythonMatcher().decide(shape, rows) for shape, rows in requests]
        times = {}
        for label, engine in (("ours", ours), ("durable.lang", stock_durable), ("CLIPS", clips_engine)):
            with multiprocessing.get_context("spawn").Pool(1) as process:
                times[label], answers = process.apply(_timed, (engine, requests))
            if answers != expected:
                raise SystemExit(f"{label} gave other answers than the plain matcher")
        own = times.pop("ours")
        others = (f"{label} {t * 1e3:.0f} ms ({t / own:.1f} times as long)" for label, t in times.items())
        count = sum(len(rows) for _, rows in requests)
        yield f"Matching, {count} decisions {name}", f"ours {own * 1e3:.0f} ms; {'; '.join(others)}"


def _timed(
    engine: Callable[[list[Shape]], Decide], requests: list[Request]
) -> tuple[float, list[list[bool]]]:
    shapes = list(dict.fromkeys(shape for shape, _ in requests))
    decide, taken, served, answers = engine(shapes), 0.0, 0, []
    for shape, rows in requests:
        # clipspy slows with every fact that it has seen, so it gets a new environment often, off the clock.
        if engine is clips_engine and served > FACTS_AN_ENVIRONMENT:
            decide, served = engine(shapes), 0
        start = time.perf_counter()
        answers.append(decide(shape, rows))
        taken, served = taken + time.perf_counter() - start, served + len(rows)
    return taken, answers


def ours(shapes: list[Shape]) -> Decide:
    matcher = DurableMatcher()
    for shape in shapes:
        matcher.match(shape, [])  # compiles the ruleset
    return matcher.decide


def stock_durable(shapes: list[Shape]) -> Decide:
    from durable import engine, lang

    hits: set[int] = set()

    def condition(shape: Shape) -> Any:
        if isinstance(shape, Join):
            return functools.reduce(
                operator.and_ if shape.needs_all else operator.or_, map(condition, shape.parts)
            )
        known, left, right = (getattr(lang.m, f"{letter}{shape.pair}") for letter in "kab")
        compared = getattr(operator, OPERATORS[shape.comparison])(left, right)
        return (known == 0) | compared if shape.if_unknown else (known == 1) & compared

    names = {shape: f"shape{number}" for number, shape in enumerate(shapes)}
    for shape, name in names.items():
        with lang.ruleset(name):
            lang.when_all(condition(shape))(lambda closure: hits.add(closure.m.number))
    lang.get_host()

    def decide(shape: Shape, rows: list[Operands]) -> list[bool]:
        hits.clear()
        for number, row in enumerate(encode(rows)):
            fact = _fields(number, row)
            with contextlib.suppress(engine.MessageNotHandledException):
                lang.assert_fact(names[shape], fact)
                lang.retract_fact(names[shape], fact)
        return [number in hits for number in range(len(rows))]

    return decide


def clips_engine(shapes: list[Shape]) -> Decide:
    import clips

    hits: set[int] = set()
    environment = clips.Environment()
    environment.define_function(lambda number: hits.add(number), "hit")

    def test(shape: Shape, fields: set[str]) -> str:
        if isinstance(shape, Join):
            parts = " ".join(test(part, fields) for part in shape.parts)
            return f"({'and' if shape.needs_all else 'or'} {parts})"
        known, left, right = (f"{letter}{shape.pair}" for letter in "kab")
        fields.update((known, left, right))
        compared = f"({shape.comparison.replace('==', '=').replace('!=', '<>')} ?{left} ?{right})"
        return f"(or (= ?{known} 0) {compared})" if shape.if_unknown else f"(and (= ?{known} 1) {compared})"

    templates = {}
    for number, shape in enumerate(shapes):
        name, fields = f"shape{number}", {"number"}
        tested = test(shape, fields)
        environment.build(f"(deftemplate {name} {' '.join(f'(slot {field})' for field in fields)})")
        slots = " ".join(f"({field} ?{field})" for field in fields)
        environment.build(f"(defrule {name} ({name} {slots}) (test {tested}) => (hit ?number))")
        templates[shape] = environment.find_template(name)

    def decide(shape: Shape, rows: list[Operands]) -> list[bool]:
        hits.clear()
        facts = [templates[shape].assert_fact(**_fields(n, row)) for n, row in enumerate(encode(rows))]
        environment.run()
        for fact in facts:
            fact.retract()
        return [number in hits for number in range(len(rows))]

    return decide


def _fields(number: int, row: Encoded) -> dict[str, int]:
    fields = {"number": number}
    for pair, (left, right) in enumerate(zip(row[::2], row[1::2], strict=True)):
        known = int(left is not None and right is not None)
        fields |= {f"k{pair}": known, f"a{pair}": left or 0, f"b{pair}": right or 0}
    return fields
