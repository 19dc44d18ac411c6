"""The commands that show the knowledge itself."""

from typing import Annotated

import typer

from couplewise import api
from couplewise.cli.completion import rule_ids
from couplewise.cli.options import Designation, IgnoredUnits, Json, Lang, Out, Rules, Units
from couplewise.cli.output import Output
from couplewise.errors import InputError, did_you_mean
from couplewise.knowledge import load_knowledge


def catalogue(
    designation: Designation = None,
    as_json: Json = False,
    out: Out = None,
    lang: Lang = "en",
    units: Units = "si",
    house: Rules = None,
) -> None:
    """Ratings, limits and approvals with their pages; without a designation, all families."""
    from couplewise.explain import catalogue_pages

    output = Output(out, as_json)
    say = api.narrator_for(load_knowledge(house), lang, units)
    named = " ".join(designation) if designation else None
    items = api.catalogue(named)
    output.write_either(
        lambda: [item.to_dict() for item in items],
        lambda: catalogue_pages.listing(items, named, say) if named else catalogue_pages.overview(items, say),
        say,
    )


def rules(
    rule_id: Annotated[
        str,
        typer.Argument(metavar="[ID]", help="A rule, or how the ids of some begin.", autocompletion=rule_ids),
    ] = "",
    as_json: Json = False,
    out: Out = None,
    lang: Lang = "en",
    _units: IgnoredUnits = "si",
    house: Rules = None,
) -> None:
    """One rule with its page, its inputs and what it concludes; without an id, all rules."""
    from couplewise.explain import rule_pages

    output = Output(out, as_json)
    knowledge = load_knowledge(house)
    say, every = api.narrator_for(knowledge, lang), knowledge.rulebook.rules
    found = [rule for name, rule in every.items() if name.startswith(rule_id)]
    if not found:
        mend = did_you_mean(rule_id, every) or "`couplewise rules` lists them."
        raise InputError("no such rule", key="rule", value=rule_id, mend=mend)
    links = rule_pages.Links(every.values())
    one = every.get(rule_id)
    output.write_either(
        lambda: (
            rule_pages.record(one, links, say) if one else [rule_pages.record(r, links, say) for r in found]
        ),
        lambda: rule_pages.one_rule(one, links, say) if one else rule_pages.listing(found, say),
        say,
    )
