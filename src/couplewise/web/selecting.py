"""The pages that judge a drive."""

import contextlib
import functools
import threading
from collections.abc import Callable
from importlib.util import find_spec
from typing import Any

from fastapi import APIRouter, Response
from fastapi.responses import RedirectResponse
from starlette.exceptions import HTTPException

from couplewise.errors import InputError
from couplewise.explain.render import render
from couplewise.result import Result
from couplewise.web import form
from couplewise.web.address import DESIGNATION, PRODUCT, Case, require_few
from couplewise.web.bodies import LONGEST_NAME, download
from couplewise.web.complaints import BAD_INPUT
from couplewise.web.panels import Panels, page_sections
from couplewise.web.visit import Visit, Visiting

# By the name of a download: its format and its reader.
DOCUMENTS = {
    "report.pdf": ("pdf", "engineer"),
    "report.html": ("html", "engineer"),
    "audit.html": ("html", "auditor"),
    "record.json": ("json", None),
}

BASE_UNITS = "si"
# The libraries that set a PDF's text are not safe in several threads.
TYPESETTING = threading.Lock()

router = APIRouter()


@router.api_route("/", methods=["GET", "HEAD"])
def selection(visit: Visiting) -> Response:
    """The form, with the answer to whatever its address holds."""
    vocabulary = visit.say.vocabulary
    # In an address a bare number has the base unit, but in a form it would have the one shown.
    case = _case(visit).with_units(visit.service.narrator(visit.lang, BASE_UNITS))
    result, errors = (None, {}) if case.is_blank else _attempt(visit, case)
    groups = form.groups(case, errors, visit.say)
    beside_a_field = {control.name for group in groups for control in group.controls}
    shown = case if not result or result.command != "select" else case.about()
    context: dict[str, Any] = {"result": result}
    if result:
        sections, small_print = page_sections(result)
        context |= {"sections": sections, "small_print": small_print}
        context |= {"reply": render(result, "text", "customer"), "documents": _documents()}
    return visit.page(
        "select.j2",
        BAD_INPUT if errors else 200,
        case=shown,
        groups=groups,
        errors=errors,
        elsewhere=[error for key, error in errors.items() if key not in beside_a_field],
        product=form.product_of(case, vocabulary),
        products={p: form.for_product(case, p, vocabulary) for p in vocabulary.keys[PRODUCT].choices or ()},
        examples=form.examples(),
        applications=form.applications(visit.lang),
        link=_linker(visit, case),
        **context,
    )


@router.get("/apply")
def apply(visit: Visiting) -> Response:
    """Turns a submitted form into the short address of its case."""
    case = _case(visit).with_units(visit.say)
    return RedirectResponse(visit.url("/", case.pairs) + "#result", 303)


@router.get("/reasons/{of}")
def reasons(visit: Visiting, of: str) -> Response:
    """The inside of a foldout."""
    case = _case(visit)
    if of not in ("family", "size") or len(case.designations) != 1:
        raise HTTPException(404)
    result = _judged(visit, case)
    panels = Panels(result)
    candidate = panels.nearest_size() if of == "family" else result.candidates[0]
    return visit.page(
        "reasons.j2",
        case=case,
        sections=panels.reasons(candidate, with_sizes=of == "family"),
        designation=candidate.designation,
        link=_linker(visit, case),
    )


@router.get("/download/{document}")
def document(visit: Visiting, document: str) -> Response:
    if document not in DOCUMENTS:
        raise HTTPException(404)
    case = _case(visit)
    title = case.facts.get("name", "")[:LONGEST_NAME] or "couplewise"
    result = _judged(visit, case)
    with TYPESETTING if document.endswith(".pdf") else contextlib.nullcontext():
        return download(render(result, *DOCUMENTS[document]), f"{title}-{document}")


def _case(visit: Visit) -> Case:
    return Case.read(visit.query.multi_items(), visit.say.vocabulary)


def _judged(visit: Visit, case: Case) -> Result:
    return visit.service.judge(case.facts, require_few(case.designations), visit.lang, visit.units)


def _attempt(visit: Visit, case: Case) -> tuple[Result | None, dict[str, InputError]]:
    """A mistyped designation does not cost the visitor the selection."""
    try:
        return _judged(visit, case), {}
    except InputError as error:
        if error.key != DESIGNATION or not case.designations:
            return None, form.faults(case, error, visit.say.vocabulary)
        result, errors = _attempt(visit, case.about())
        return result, errors | {DESIGNATION: error}


def _linker(visit: Visit, case: Case) -> Callable[[str], str]:
    return lambda designation: visit.url("/", case.about(designation).pairs) + "#result"


@functools.cache
def _documents() -> list[str]:
    return [name for name in DOCUMENTS if not name.endswith(".pdf") or find_spec("weasyprint")]
