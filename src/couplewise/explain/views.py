"""Renders the templates of explain/."""

from jinja2 import Environment, FileSystemLoader

from couplewise.folders import ROOT

TEXT = Environment(loader=FileSystemLoader(ROOT / "explain" / "text"), trim_blocks=True, lstrip_blocks=True)


def render_text(view: str, **context: object) -> str:
    return TEXT.get_template(f"{view}.txt.j2").render(context)
