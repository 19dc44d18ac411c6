"""The work that runs in a process of its own."""

import time
from typing import Any, NamedTuple

from couplewise import api, audit, batch
from couplewise.explain.blocks import Report
from couplewise.knowledge import load_knowledge
from couplewise.web.lanes import Tell

SECONDS_BETWEEN_NEWS = 0.5


class ListAnswer(NamedTuple):
    content: bytes
    file_name: str
    counts: dict[str, int]
    outcome: list[str]
    warnings: list[str]
    mapping: list[str]


class ReplayAnswer(NamedTuple):
    data: dict[str, Any]
    report: Report


def answer_list(content: bytes, name: str, options: batch.Options, tell: Tell) -> ListAnswer:
    """Tells the drives done and their total."""
    told_at = 0.0

    def on_progress(done: int, total: int) -> None:
        nonlocal told_at
        if done in (0, total) or time.monotonic() - told_at > SECONDS_BETWEEN_NEWS:
            told_at = time.monotonic()
            tell((done, total))

    answered = batch.answer_list(content, name, options, on_progress=on_progress)
    told = answered.summary
    return ListAnswer(
        answered.content, answered.file_name, told.counts, told.outcome, told.warnings, told.mapping
    )


def replay(content: bytes, name: str | None, lang: str, _tell: Tell) -> ReplayAnswer:
    """A record brings its own house rules, which must not settle in the server's memory."""
    replayed = audit.replay(content, name)
    say = api.narrator_for(load_knowledge(), lang)
    return ReplayAnswer(replayed.to_dict(), audit.replay_report(replayed, say))
