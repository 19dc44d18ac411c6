"""Puts the application together, and turns every failure into a page or into JSON."""

import json
from collections.abc import Mapping

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from couplewise.errors import InputError
from couplewise.knowledge import HouseRules
from couplewise.version import __version__
from couplewise.web import auditing, browsing, endpoints, lists, selecting
from couplewise.web.complaints import BAD_INPUT
from couplewise.web.guard import Guard
from couplewise.web.service import Service
from couplewise.web.visit import Visit, assets

SUMMARY = "Selects KTR shaft couplings. Each answer is the JSON that the command line prints with --json."


def create_app(rules: HouseRules = None) -> FastAPI:
    """House rules are read once, here."""
    # FastAPI's own documentation pages load scripts from other hosts.
    app = FastAPI(
        title="couplewise",
        version=__version__,
        description=SUMMARY,
        docs_url=None,
        redoc_url=None,
        redirect_slashes=False,
    )
    app.state.service = service = Service(rules)
    app.include_router(endpoints.router)
    for pages in (selecting, browsing, auditing, lists):
        app.include_router(pages.router, include_in_schema=False)
    app.get("/static/{name}", include_in_schema=False)(_asset)
    schemas = app.openapi().setdefault("components", {}).setdefault("schemas", {})
    schemas.update(endpoints.schemas(service.knowledge))
    for kind in (InputError, RequestValidationError, HTTPException, Exception):
        app.add_exception_handler(kind, _failure)
    app.add_middleware(Guard)
    return app


async def _asset(name: str) -> Response:
    if name not in assets():
        raise HTTPException(404)
    asset = assets()[name]
    # Pages name an asset with the digest of its content.
    return Response(asset.content, media_type=asset.media_type, headers={"Cache-Control": "max-age=86400"})


def _failure(request: Request, failure: Exception) -> Response:
    status, error, headers = _as_input_error(failure)
    if request.url.path.startswith("/api/"):
        response = Response(json.dumps(error.to_dict()), status, media_type="application/json")
    else:
        response = Visit(request).page("error.j2", status=status, error=error)
    # A crash is answered outside the middleware.
    response.headers.update({**Guard.HEADERS, **headers})
    return response


def _as_input_error(failure: Exception) -> tuple[int, InputError, Mapping[str, str]]:
    if isinstance(failure, InputError):
        return BAD_INPUT, failure, {}
    if isinstance(failure, RequestValidationError):
        first = failure.errors()[0]
        return BAD_INPUT, InputError(first["msg"], key=str(first["loc"][-1]), value=first.get("input")), {}
    if isinstance(failure, HTTPException):
        return failure.status_code, InputError(failure.detail), failure.headers or {}
    return 500, InputError("a fault in couplewise", mend="The server's log has the details."), {}
