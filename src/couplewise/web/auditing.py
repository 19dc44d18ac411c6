"""The pages for auditors: the approval matrix, and the replay of a record."""

from functools import partial

from fastapi import APIRouter, Request, Response

from couplewise import audit
from couplewise.audit.grid import approvals_of
from couplewise.errors import InputError
from couplewise.web import jobs
from couplewise.web.bodies import download, upload
from couplewise.web.complaints import BAD_INPUT
from couplewise.web.visit import Visit, Visiting

router = APIRouter()


@router.get("/audit")
def matrix(visit: Visiting) -> Response:
    report, error = None, None
    try:
        report = audit.matrix_report(_filtered(visit))
    except InputError as failure:
        error = failure
    approvals: dict[str, list[str]] = {}
    for key, value in approvals_of(visit.service.knowledge):
        approvals.setdefault(key, []).append(value)
    return visit.page(
        "audit.j2", BAD_INPUT if error else 200, report=report, error=error, approvals=approvals
    )


@router.get("/audit/matrix.csv")
def matrix_as_csv(visit: Visiting) -> Response:
    return download(audit.as_csv_file(_filtered(visit)), "approvals.csv")


@router.get("/replay")
def replay_form(visit: Visiting) -> Response:
    return visit.page("replay.j2", report=None, error=None)


@router.post("/replay")
async def replay(visit: Visiting, request: Request) -> Response:
    try:
        record = await upload(request)
        job = partial(jobs.replay, record.content, record.name, visit.lang)
        answer: jobs.ReplayAnswer = await visit.service.replays.result(job, request)
    except InputError as error:
        return visit.page("replay.j2", BAD_INPUT, report=None, error=error)
    return visit.page("replay.j2", report=answer.report, error=None, name=record.name)


def _filtered(visit: Visit) -> audit.Matrix:
    approvals, statuses = (list(filter(None, visit.query.getlist(name))) for name in ("approval", "status"))
    designation = visit.query.get("designation", "").strip()
    return visit.service.matrix(designation, approvals, statuses, visit.lang, visit.units)
