"""The HTTP interface for programs."""

from functools import partial
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Request, Response

from couplewise import api, batch
from couplewise.errors import InputError, did_you_mean
from couplewise.explain import rule_pages
from couplewise.explain.render import as_json
from couplewise.facts import FactKey, parse_assignments
from couplewise.knowledge import Knowledge
from couplewise.version import __version__
from couplewise.web import jobs
from couplewise.web.address import require_few
from couplewise.web.bodies import JsonObject, download, require_object
from couplewise.web.complaints import BAD_INPUT
from couplewise.web.service import Serving

Lang = Annotated[Literal["en", "de"], Query(description="Language of the texts.")]
Units = Annotated[Literal["si", "us"], Query(description="Units in the texts. Figures are always SI.")]
Texts = Annotated[list[str], Query(default_factory=list)]
TEXT = {"type": "string"}
DRIVE, ERROR = ({"$ref": f"#/components/schemas/{name}"} for name in ("Drive", "Error"))
FAILURES = {413: "The body is too large.", BAD_INPUT: "Bad input, with its key and cause."}

router = APIRouter(
    prefix="/api",
    responses={
        status: {"description": text, "content": {"application/json": {"schema": ERROR}}}
        for status, text in FAILURES.items()
    },
)


def _takes(schema: dict[str, Any], media_type: str = "application/json") -> dict[str, Any]:
    return {"requestBody": {"required": True, "content": {media_type: {"schema": schema}}}}


def _takes_drive_and(key: str, schema: dict[str, Any]) -> dict[str, Any]:
    both = {"type": "object", "properties": {"drive": DRIVE, key: schema}, "required": ["drive"]}
    return _takes({"anyOf": [both, DRIVE]})


@router.post("/select", openapi_extra=_takes(DRIVE))
def select(
    service: Serving, body: JsonObject, all: bool = False, lang: Lang = "en", units: Units = "si"
) -> Response:
    """The recommendation and the best of each family; with `all`, every candidate."""
    return _json(service.judge(body, (), lang, units, all).to_dict())


@router.post("/why", openapi_extra=_takes_drive_and("designation", TEXT))
def why(
    service: Serving, body: JsonObject, designation: Texts, lang: Lang = "en", units: Units = "si"
) -> Response:
    """The whole working for one designation, which stands in the body or in the query."""
    drive, named = _drive_and("designation", body, designation)
    if len(named) != 1:
        raise InputError("give one" if named else "missing", key="designation", mend='As in "ROTEX 75".')
    return _json(service.judge(drive, named, lang, units).to_dict())


@router.post("/compare", openapi_extra=_takes_drive_and("designations", {"type": "array", "items": TEXT}))
def compare(
    service: Serving, body: JsonObject, designation: Texts, lang: Lang = "en", units: Units = "si"
) -> Response:
    """Designations side by side. They stand in the body, or each in the query."""
    drive, named = _drive_and("designations", body, designation)
    if len(named) < 2:
        raise InputError("a comparison needs two designations or more", key="designations")
    return _json(service.judge(drive, require_few(named), lang, units).to_dict())


@router.get("/catalogue")
def catalogue(designation: str | None = None) -> Response:
    """The products that fit a designation or an order code; without one, all."""
    return _json([item.to_dict() for item in api.catalogue(designation or None)])


@router.get("/rules")
def rules(service: Serving, lang: Lang = "en") -> Response:
    """Every rule."""
    return rule(service, "", lang)


@router.get("/rules/{rule_id}")
def rule(service: Serving, rule_id: str, lang: Lang = "en") -> Response:
    """One rule, or the list of those whose id begins so."""
    every, say = service.knowledge.rulebook.rules, service.narrator(lang)
    links = rule_pages.Links(every.values())
    if rule_id in every:
        return _json(rule_pages.record(every[rule_id], links, say))
    found = [rule_pages.record(one, links, say) for name, one in every.items() if name.startswith(rule_id)]
    if not found:
        raise InputError("no such rule", key="rule", value=rule_id, mend=did_you_mean(rule_id, every))
    return _json(found)


@router.get("/audit/matrix")
def matrix(
    service: Serving,
    approval: Texts,
    status: Texts,
    designation: str = "",
    lang: Lang = "en",
    units: Units = "si",
) -> Response:
    """Products against approvals."""
    return _json(service.matrix(designation, approval, status, lang, units).to_dict())


@router.post("/audit/replay", openapi_extra=_takes({"type": "object"}))
async def replay(service: Serving, request: Request) -> Response:
    """Runs a stored record again: confirms it, or says what differs."""
    job = partial(jobs.replay, await request.body(), None, "en")
    return _json((await service.replays.result(job, request)).data)


@router.post(
    "/batch",
    openapi_extra=_takes(TEXT | {"format": "binary"}, "application/octet-stream"),
    response_class=Response,
)
async def motor_list(
    service: Serving,
    request: Request,
    for_all: Annotated[list[str], Query(default_factory=list, description="KEY=VALUE for every row.")],
    format: Literal["xlsx", "csv"] | None = None,
    sheet: str | None = None,
    lang: Lang = "en",
    units: Units = "si",
) -> Response:
    """Takes a motor list in CSV or xlsx, and returns it answered."""
    options = batch.Options(parse_assignments(for_all), format, sheet, service.house, lang, units)
    job = partial(jobs.answer_list, await request.body(), "list", options)
    answer: jobs.ListAnswer = await service.lists.result(job, request)
    return download(answer.content, answer.file_name)


@router.get("/health")
async def health(service: Serving) -> Response:
    """Copies with the same version and digest give the same answers."""
    return _json({"version": __version__, "digest": service.knowledge.rulebook.digest})


def schemas(knowledge: Knowledge) -> dict[str, Any]:
    """The parts of the OpenAPI description that come from the vocabulary."""
    say = api.narrator_for(knowledge)
    keys = (key for key in knowledge.vocabulary.keys.values() if key.settable)
    drive = {key.name: {"title": say.name(key.name), **_value_schema(key)} for key in keys}
    error = {name: {"type": ["string", "null"]} for name in InputError("").to_dict()}
    return {
        "Drive": {"type": "object", "properties": drive, "examples": [{"power": "160 kW", "speed": 1485}]},
        "Error": {"type": "object", "properties": error, "required": list(error)},
    }


def _value_schema(key: FactKey) -> dict[str, Any]:
    native = {"number": "number", "flag": "boolean", "list": "array", "map": "object"}.get(key.kind)
    schema: dict[str, Any] = {"type": [native, "string"] if native else "string"}
    if key.choices:
        schema["description"] = f"{', '.join(key.choices)}, or a synonym."
    elif key.unit:
        schema["description"] = f"In {key.unit}, or text with a unit."
    return schema


def _drive_and(key: str, body: dict[str, Any], in_query: list[str]) -> tuple[dict[str, Any], list[str]]:
    """The drive is the body or stands under `drive`; designations stand beside it or in the query."""
    rest = dict(body)
    named = rest.pop(key, in_query)
    if key in body and in_query:
        raise InputError("given twice", key=key, mend="Give it in the body or in the query.")
    named = named if isinstance(named, list) else [named]
    if not all(isinstance(text, str) for text in named):
        raise InputError("must be text", key=key)
    drive = require_object(rest.pop("drive"), "drive") if "drive" in rest else rest
    if "drive" in body and rest:
        raise InputError("unknown key", key=next(iter(rest))[:80], mend="Put the facts under drive.")
    return drive, [text.encode(errors="replace").decode() for text in named]


def _json(data: object) -> Response:
    return Response(as_json(data), media_type="application/json")
