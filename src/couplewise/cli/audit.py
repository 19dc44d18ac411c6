"""The commands for auditors."""

from pathlib import Path
from typing import Annotated

import typer

from couplewise import api
from couplewise.cli.options import Designation, IgnoredUnits, Json, Lang, Out, Rules, Units
from couplewise.cli.output import Output, show
from couplewise.cli.status import FOUND_A_FAULT
from couplewise.errors import InputError
from couplewise.facts.content import read_bytes
from couplewise.knowledge import load_knowledge

MatrixOut = Annotated[
    Path | None, typer.Option("-o", "--output", metavar="FILE", help="Write csv, json, md, html, pdf or txt.")
]

app = typer.Typer(no_args_is_help=True, help="Replay a record, check the knowledge, list the approvals.")


@app.command()
def matrix(
    designation: Designation = None,
    approval: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="atex, 'zone 1', marine, DNV, 'API 610', ...")
    ] = None,
    status: Annotated[list[str] | None, typer.Option(metavar="pass|consult|fail", help="Only these.")] = None,
    csv: Annotated[bool, typer.Option("--csv", help="Print CSV.")] = False,
    json: Json = False,
    target: MatrixOut = None,
    lang: Lang = "en",
    units: Units = "si",
    rules: Rules = None,
) -> None:
    """Products against approvals, each cell with status, conditions, rule and page."""
    from couplewise import audit

    to_csv_file = target is not None and target.suffix.lower() == ".csv"
    if (csv or to_csv_file) and (json or (target and not to_csv_file)):
        raise InputError("CSV and another format are asked for at once", mend="Choose one.")
    output = Output(None if to_csv_file else target, json)
    found = audit.matrix(
        " ".join(designation or ()),
        approvals=approval or (),
        statuses=status or (),
        rules=rules,
        lang=lang,
        units=units,
    )
    if target and to_csv_file:
        output.path = target
        output.write(audit.as_csv_file(found))
    elif csv:
        show(audit.as_csv(found).replace("\r\n", "\n"))
    else:
        output.write_either(found.to_dict, lambda: audit.matrix_report(found), found.say)


@app.command()
def replay(
    record: Annotated[Path, typer.Argument(metavar="RECORD")],
    json: Json = False,
    target: Out = None,
    lang: Lang = "en",
    units: Units = "si",
    rules: Annotated[
        Path | None, typer.Option("--rules", metavar="DIR", help="House rules in place of the record's own.")
    ] = None,
) -> None:
    """Run a stored record again: confirm it, or show what differs and why."""
    from couplewise import audit
    from couplewise.audit.record import MAX_BYTES

    output = Output(target, json, [record])
    say = api.narrator_for(load_knowledge(), lang, units)
    house = load_knowledge(rules).house if rules else None
    replayed = audit.replay(read_bytes(record, MAX_BYTES), str(record), house)
    output.write_either(replayed.to_dict, lambda: audit.replay_report(replayed, say), say)
    if not replayed.confirmed:
        raise typer.Exit(FOUND_A_FAULT)


@app.command()
def check(
    findings_only: Annotated[bool, typer.Option("--brief", help="Only findings and counts.")] = False,
    json: Json = False,
    target: Out = None,
    lang: Lang = "en",
    _units: IgnoredUnits = "si",
    rules: Rules = None,
) -> None:
    """Lint the knowledge, and list all that is inferred, from an older edition or policy."""
    from couplewise import audit

    output = Output(target, json)
    found = audit.check(rules, lang=lang)
    output.write_either(
        found.to_dict, lambda: audit.check_report(found, findings_only=findings_only), found.say
    )
    if found.findings:
        raise typer.Exit(FOUND_A_FAULT)
