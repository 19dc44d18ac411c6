"""Lays a report out through the templates in explain/text, explain/markdown and explain/html."""

import functools
import re
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from couplewise.errors import InputError
from couplewise.explain.blocks import Report
from couplewise.explain.language import Language
from couplewise.explain.screen import SIGNS, Screen, printable
from couplewise.explain.working import flattened
from couplewise.folders import ROOT

TEMPLATES = ROOT / "explain"
STYLESHEET = TEMPLATES / "html" / "report.css"
# An underscore inside a word, as in T_KN, means nothing in Markdown.
MARKDOWN = re.compile(r"[\\`*\[\]<|&#~$]|(?<![^\W_])_|_(?![^\W_])|^[>=]|^[-+](?![\d])|(?<=\d)[.)](?= )")
SUBSCRIPT = re.compile(r"(?<![\w])(Δ?[A-Za-z])_([A-Za-z0-9]+[+−]?)(?![\w.]\w)")


def laid_out(report: Report, format: str, say: Language, screen: Screen | None = None) -> str | bytes:
    """Text for `text`, `md` and `html`; bytes for `pdf`."""
    context = {"report": report, "say": say}
    if format == "text":
        return _environment("text").get_template("report.j2").render(context, screen=screen or Screen())
    if format == "md":
        text = _environment("markdown").get_template("report.j2").render(context)
        return re.sub(r"\n{3,}", "\n\n", text).rstrip() + "\n"
    styles = Markup(STYLESHEET.read_text(encoding="utf-8"))
    template = html_environment().get_template("report.j2")
    page = template.render(context, styles=styles, unfolded=format == "pdf")
    return _pdf(page) if format == "pdf" else page


@functools.cache
def html_environment() -> Environment:
    """Pages of their own can overlay this, and import the macros of `parts.j2`."""
    environment = _environment("html", autoescape=True, finalize=_tidy)
    environment.filters["symbols"] = _with_subscripts
    return environment


@functools.cache
def _environment(folder: str, **options: Any) -> Environment:
    if folder == "markdown":
        options["finalize"] = _markdown
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES / folder),
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
        extensions=["jinja2.ext.do"] if folder == "html" else [],
        undefined=StrictUndefined,
        **options,
    )
    environment.globals.update(signs=SIGNS, flattened=flattened, new_set=set)
    return environment


def _markdown(value: object) -> str:
    text = printable(value)

    def escaped(sign: re.Match[str]) -> str:
        # A full stop only starts a numbered list after digits at the very beginning.
        is_harmless = sign[0] in ".)" and not text[: sign.start()].isdigit()
        return sign[0] if is_harmless else f"\\{sign[0]}"

    return MARKDOWN.sub(escaped, text)


def _tidy(value: object) -> object:
    return printable(value) if type(value) is str else value


def _with_subscripts(text: str) -> Markup:
    return Markup(SUBSCRIPT.sub(r"\1<sub>\2</sub>", str(escape(printable(text)))))


def _pdf(page: str) -> bytes:
    try:
        import weasyprint
    except (ImportError, OSError) as error:
        mend = "Install the extra (pip install 'couplewise[pdf]'), or write HTML and print that."
        raise InputError(f"PDF needs WeasyPrint, which did not load ({error})", mend=mend) from None
    return bytes(weasyprint.HTML(string=page).write_pdf())
