"""The adapter to the C engine of durable-rules.

It keeps to one-fact rules over flat facts of integers. Joins, events, floats and `durable.lang` all give
wrong answers or crashes in version 2.0.28.
"""

import json
import re
import threading
from collections.abc import Sequence
from typing import Any

import durable_rules_engine as engine

from couplewise.engine.matcher import Encoded, Join, Matcher, Shape

OPERATORS = {"<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte", "==": "$eq", "!=": "$neq"}
IDS = re.compile(r'"id":(\d+)')
CHUNK = 100
TOO_MANY_TERMS = "error code: 113"
# The C engine's handle table is shared by all rulesets.
LOCK = threading.Lock()


class DurableMatcher(Matcher):
    name = "durable"

    def __init__(self) -> None:
        super().__init__()
        self._rulesets: dict[Shape, int | None] = {}

    def match(self, shape: Shape, rows: Sequence[Encoded]) -> list[bool]:
        facts = [_fact(number, row) for number, row in enumerate(rows)]
        hits: set[int] = set()
        with LOCK:
            if shape not in self._rulesets:
                self._rulesets[shape] = _create_ruleset(shape)
            ruleset = self._rulesets[shape]
            if ruleset is not None:
                for start in range(0, len(facts), CHUNK):
                    hits.update(_fire(ruleset, facts[start : start + CHUNK]))
        if ruleset is None and isinstance(shape, Join):
            by_part = zip(*(self.match(part, rows) for part in shape.parts), strict=True)
            return list(map(all if shape.needs_all else any, by_part))
        return [number in hits for number in range(len(rows))]


def pattern(shape: Shape) -> dict[str, Any]:
    """A shape in the rule language of durable-rules. `k` says whether `a` and `b` are both known."""
    if isinstance(shape, Join):
        return {"$and" if shape.needs_all else "$or": [pattern(part) for part in shape.parts]}
    compared = {OPERATORS[shape.comparison]: {f"a{shape.pair}": {"$m": f"b{shape.pair}"}}}
    if shape.if_unknown:
        return {"$or": [{f"k{shape.pair}": 0}, compared]}
    return {"$and": [{f"k{shape.pair}": 1}, compared]}


def _create_ruleset(shape: Shape) -> int | None:
    """None for a join with more comparisons than one pattern can hold; its parts are then decided singly."""
    rules = {"hit": {"all": [{"m": pattern(shape)}], "cap": 10_000}, "mark": {"all": [{"m": {"mark": 1}}]}}
    try:
        return int(engine.create_ruleset("r", json.dumps(rules)))
    except engine.error as error:
        if isinstance(shape, Join) and str(error).endswith(TOO_MANY_TERMS):
            return None
        raise


def _fact(number: int, row: Encoded) -> str:
    fields = f'{{"id":{number}'
    for pair in range(len(row) // 2):
        left, right = row[2 * pair], row[2 * pair + 1]
        known = int(left is not None and right is not None)
        # A missing right-hand field can fire a rule on a stale value, so both are always sent.
        fields += f',"k{pair}":{known},"a{pair}":{left or 0},"b{pair}":{right or 0}'
    return fields + "}"


def _fire(ruleset: int, facts: list[str]) -> list[int]:
    # Deleting a state in which nothing fired crashes, so a mark fires first.
    _, state = engine.assert_fact(ruleset, '{"id":"begin","mark":1}')
    engine.start_action_for_state(ruleset, state)
    try:
        # The engine drops the rest of a batch silently after a fact it dislikes; the closing mark shows that.
        engine.assert_facts(ruleset, f'[{",".join(facts)},{{"id":"end","mark":1}}]')
        hits: list[int] = []
        complete = False
        while firing := engine.complete_and_start_action(ruleset, state):
            complete = complete or firing.startswith('{"mark"')
            hits.extend(map(int, IDS.findall(firing)))
        if not complete:
            raise RuntimeError("durable-rules dropped part of a batch")
        return hits
    finally:
        engine.delete_state(ruleset, "0")
