"""Reads what a request carries, and names what a response hands out."""

import json
import math
from typing import Annotated, Any, NamedTuple

from fastapi import Depends, Request, Response
from starlette.datastructures import UploadFile

from couplewise.errors import InputError
from couplewise.facts import decode
from couplewise.facts.content import unique_keys, whole_number
from couplewise.facts.spelling import slug

FORM = 'Send an object such as {"power": "160 kW", "speed": 1485}.'
LONGEST_NAME = 60
MEDIA_TYPES = {
    "json": "application/json",
    "html": "text/html; charset=utf-8",
    "csv": "text/csv",
    "pdf": "application/pdf",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


class Upload(NamedTuple):
    content: bytes
    name: str  # a label for messages, never opened
    fields: dict[str, str]


async def json_object(request: Request) -> dict[str, Any]:
    try:
        data = json.loads(decode(await request.body()), object_pairs_hook=_object, parse_int=whole_number)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise InputError(f"not valid JSON: {error.msg}", key="body", place=place, mend=FORM) from None
    except RecursionError:
        raise InputError("nested too deeply", key="body", mend=FORM) from None
    except InputError as error:
        error.key = error.key or "body"
        raise
    return require_object(data, "body")


JsonObject = Annotated[dict[str, Any], Depends(json_object)]


def require_object(data: object, key: str) -> dict[str, Any]:
    if not isinstance(data, dict):
        raise InputError("not a JSON object", key=key, mend=FORM)
    return data


async def upload(request: Request) -> Upload:
    async with request.form(max_files=1, max_fields=10) as form:
        file = form.get("file")
        if not isinstance(file, UploadFile) or not file.filename:
            raise InputError("no file was chosen")
        fields = {key: value for key, value in form.items() if isinstance(value, str)}
        return Upload(await file.read(), file.filename[:200], fields)


def download(content: str | bytes, file_name: str) -> Response:
    stem, _, extension = file_name.rpartition(".")
    safe = slug(stem)[-2 * LONGEST_NAME :]
    headers = {"Content-Disposition": f'attachment; filename="{safe}.{extension}"'}
    return Response(content, media_type=MEDIA_TYPES[extension], headers=headers)


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    for key, value in pairs:
        entries = value if isinstance(value, list) else [value]
        if any(isinstance(entry, float) and not math.isfinite(entry) for entry in entries):
            raise InputError("not a finite number", key=key[:80])
    return unique_keys(pairs)
