"""The one way from a result to a document, in any format and for any reader."""

import json
from typing import TYPE_CHECKING, Literal, overload

from couplewise.errors import require_choice
from couplewise.explain.narrator import Narrator
from couplewise.result import Result

if TYPE_CHECKING:
    from couplewise.explain.blocks import Report
    from couplewise.explain.screen import Screen

FORMATS = ("text", "md", "html", "pdf", "json")
READERS = ("engineer", "customer", "auditor")
SCREEN_LINES = 60


@overload
def render(
    result: Result, format: Literal["pdf"], reader: str | None = ..., *, every: bool = ...
) -> bytes: ...
@overload
def render(
    result: Result,
    format: Literal["text", "md", "html", "json"] = ...,
    reader: str | None = ...,
    *,
    every: bool = ...,
    screen: "Screen | None" = ...,
) -> str: ...
@overload
def render(
    result: Result, format: str, reader: str | None = ..., *, every: bool = ..., screen: "Screen | None" = ...
) -> str | bytes: ...
def render(
    result: Result,
    format: str = "text",
    reader: str | None = None,
    *,
    every: bool = False,
    screen: "Screen | None" = None,
) -> str | bytes:
    """A whole document, in the language and units of the result.

    Without a reader it is the engineer's, but `select` as text is a screenful.
    With `every`, `why` shows the working of every candidate.
    """
    from couplewise.explain.formats import laid_out
    from couplewise.explain.screenful import Screenful

    require_choice("format", format, FORMATS)
    require_choice("reader", reader or READERS[0], READERS)
    if format == "json":
        return as_json(result.to_dict())
    say = narrator_of(result)
    if reader or format != "text" or result.command != "select":
        return laid_out(report_of(result, reader or READERS[0], every=every), format, say, screen)
    for report in Screenful(result, say).versions():
        text = str(laid_out(report, format, say, screen))
        if text.count("\n") <= SCREEN_LINES or result.request["all"]:
            break
    return text


def report_of(result: Result, reader: str = READERS[0], *, every: bool = False) -> "Report":
    """The sections of a report, for a page that lays them out itself or adds its own."""
    from couplewise.explain.letter import letter
    from couplewise.explain.reports import FullReport

    require_choice("reader", reader, READERS)
    say = narrator_of(result)
    if reader == "customer":
        return letter(result, say)
    return FullReport(result, say, for_auditor=reader == "auditor").assembled(every=every)


def narrator_of(result: Result) -> Narrator:
    assert isinstance(result.narrator, Narrator)
    return result.narrator


def as_json(data: object) -> str:
    return json.dumps(data, indent=2, ensure_ascii=False, allow_nan=False) + "\n"
