"""The page for a motor list. Progress and the answered file arrive in one response, from one server."""

import base64
import contextlib
from collections.abc import AsyncIterator, Mapping
from functools import partial

from fastapi import APIRouter, Request, Response
from fastapi.responses import StreamingResponse
from starlette.exceptions import HTTPException

from couplewise import batch
from couplewise.errors import InputError
from couplewise.facts import parse_assignments
from couplewise.web import jobs
from couplewise.web.bodies import MEDIA_TYPES, download, upload
from couplewise.web.complaints import BAD_INPUT
from couplewise.web.lanes import Job
from couplewise.web.visit import Visit, Visiting

FORMATS = ("xlsx", "csv")
GAP = "<!-- progress -->"  # where list.j2 takes what arrives later
UNBUFFERED = {"Cache-Control": "no-store, no-transform", "X-Accel-Buffering": "no"}

router = APIRouter()


@router.get("/list")
def list_form(visit: Visiting) -> Response:
    return visit.page("list.j2", formats=FORMATS, fields={}, name=None, error=None)


@router.get("/list/empty.{format}")
def empty_list(visit: Visiting, format: str) -> Response:
    if format not in FORMATS:
        raise HTTPException(404)
    return download(batch.empty_list(format, visit.lang, visit.units), f"motor-list.{format}")


@router.post("/list")
async def answer(visit: Visiting, request: Request) -> Response:
    visit.service.lists.require_room()
    fields: Mapping[str, str] = {}
    try:
        content, name, fields = await upload(request)
        job = partial(jobs.answer_list, content, name, _options(visit, fields))
    except InputError as error:
        return visit.page("list.j2", BAD_INPUT, formats=FORMATS, fields=fields, name=None, error=error)
    page = visit.html("list.j2", formats=FORMATS, fields=fields, name=name, error=None)
    return StreamingResponse(_unfolding(visit, page, job), media_type="text/html", headers=UNBUFFERED)


def _options(visit: Visit, fields: Mapping[str, str]) -> batch.Options:
    lines = [line for line in fields.get("for_all", "").splitlines() if line.strip()]
    format = fields.get("format") if fields.get("format") in FORMATS else None
    sheet = fields.get("sheet", "").strip() or None
    return batch.Options(
        parse_assignments(lines), format, sheet, visit.service.house, visit.lang, visit.units
    )


async def _unfolding(visit: Visit, page: str, job: Job) -> AsyncIterator[str]:
    """The stylesheet shows only the latest step, so this needs no script."""
    head, _, tail = page.partition(GAP)
    step = partial(visit.html, "list_step.j2")
    yield head
    try:
        async with contextlib.aclosing(visit.service.lists.events(job, visit.request)) as events:
            async for kind, content in events:
                if kind == "done":
                    yield step(answer=content, address=_as_address(content))
                else:
                    yield step(progress=content) if kind == "news" else "\n"
    except InputError as error:
        yield step(error=error)
    except HTTPException as failure:
        yield step(error=InputError(failure.detail))
    yield tail


def _as_address(answer: jobs.ListAnswer) -> str:
    media_type = MEDIA_TYPES[answer.file_name.rpartition(".")[2]]
    return f"data:{media_type};base64,{base64.b64encode(answer.content).decode()}"
