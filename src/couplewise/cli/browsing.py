"""The commands that show the knowledge itself."""

from typing import Annotated

import typer

from couplewise import api
from couplewise.cli.options import Json, Lang, Rules, Units, print_json
from couplewise.explain.views import render_text
from couplewise.knowledge import load_knowledge


def catalogue(
    designation: Annotated[list[str] | None, typer.Argument()] = None,
    as_json: Json = False,
    lang: Lang = "en",
    units: Units = "si",
) -> None:
    """Ratings, limits and approvals with their pages."""
    items = api.catalogue(" ".join(designation) if designation else None)
    if as_json:
        print_json([item.to_dict() for item in items])
    else:
        print(render_text("catalogue", items=items, say=api.narrator_for(load_knowledge(), lang, units)))


def rules(rule_id: Annotated[str, typer.Argument(metavar="[ID]")] = "", house: Rules = None) -> None:
    """A rule, its source, and the facts it reads and sets."""
    for rule in load_knowledge(house).rulebook.rules.values():
        if rule.id.startswith(rule_id):
            print(rule.id, rule.action, rule.target, rule.when, rule.formula, rule.place, sep=" | ")
