"""One request for a page: its language and units, the links that keep them, and the templates."""

import functools
import hashlib
import re
from collections.abc import Iterable
from typing import Annotated, Any, NamedTuple
from urllib.parse import quote, urlencode

from fastapi import Depends, Request
from fastapi.responses import HTMLResponse
from jinja2 import ChoiceLoader, Environment, FileSystemLoader
from markupsafe import Markup, escape

from couplewise.api import UNIT_SYSTEMS
from couplewise.explain.formats import STYLESHEET, TEMPLATES, html_environment
from couplewise.explain.screen import printable
from couplewise.explain.wording import LANGUAGES
from couplewise.version import __version__
from couplewise.web.complaints import complaint
from couplewise.web.service import Service

FOLDER = TEMPLATES / "web"
CHOICES = {"lang": LANGUAGES, "units": UNIT_SYSTEMS}
ASSET_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
DOTTED_WORD = re.compile(r"([\w-]+(?:\.[\w-]+)+)")


class Asset(NamedTuple):
    content: bytes
    media_type: str
    digest: str


class Visit:
    def __init__(self, request: Request) -> None:
        self.request = request
        self.service: Service = request.app.state.service
        self.query = query = request.query_params
        # Links carry only what was chosen, so that a German browser opens a shared link in German.
        self.settings = {name: query[name] for name in CHOICES if query.get(name) in CHOICES[name]}
        self.lang = self.settings.get("lang") or _preferred(request.headers.get("accept-language", ""))
        self.units = self.settings.get("units", UNIT_SYSTEMS[0])
        self.say = self.service.narrator(self.lang, self.units)

    def url(self, path: str, pairs: Iterable[tuple[str, str]] = (), **settings: str) -> str:
        query = urlencode([*pairs, *(self.settings | settings).items()], safe=",/")
        return f"{path}?{query}" if query else path

    def switched(self, path: str, name: str, value: str) -> str:
        """This page in another language or in other units."""
        pairs = [pair for pair in self.query.multi_items() if pair[0] not in CHOICES]
        return self.url(path, pairs, **{name: value})

    def rule_url(self, rule_id: str) -> str:
        return self.url(f"/rules/{quote(rule_id, safe='')}")

    def with_rule_links(self, text: str) -> Markup:
        rules = self.service.knowledge.rulebook.rules
        link = Markup('<a class="rule" href="{}">{}</a>')
        words = DOTTED_WORD.split(printable(text))
        return Markup().join(link.format(self.rule_url(w), w) if w in rules else escape(w) for w in words)

    def html(self, template: str, **context: Any) -> str:
        shared = {
            "visit": self,
            "say": self.say,
            "t": lambda key, **details: self.say.phrase(f"web.{key}", **details),
            "told": lambda error: complaint(error, self.say),
            "with_rule_links": self.with_rule_links,
        }
        return _environment().get_template(template).render(shared | context)

    def page(self, template: str, status: int = 200, **context: Any) -> HTMLResponse:
        html = self.html(template, status=status, **context)
        return HTMLResponse(html, status, {"Vary": "Accept-Language"})


async def _visit(request: Request) -> Visit:
    return Visit(request)


Visiting = Annotated[Visit, Depends(_visit)]


@functools.cache
def assets() -> dict[str, Asset]:
    """Read once by name, so that no part of a request ever becomes a path."""
    found = {}
    for path in (STYLESHEET, *(FOLDER / "static").iterdir()):
        if path.suffix in ASSET_TYPES:
            content = path.read_bytes()
            found[path.name] = Asset(content, ASSET_TYPES[path.suffix], hashlib.sha256(content).hexdigest())
    return found


@functools.cache
def _environment() -> Environment:
    reports = html_environment()
    assert reports.loader
    environment = reports.overlay(loader=ChoiceLoader([FileSystemLoader(FOLDER), reports.loader]))
    environment.globals = reports.globals | {
        "asset": lambda name: f"/static/{name}?{assets()[name].digest[:10]}",
        "choices": CHOICES,
        "version": __version__,
    }
    return environment


def _preferred(accept_language: str) -> str:
    named = (entry.strip().lower()[:2] for entry in accept_language.split(","))
    return next((lang for lang in named if lang in LANGUAGES), LANGUAGES[0])
