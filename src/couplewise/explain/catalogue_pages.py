"""The catalogue without a drive: an overview of the families, and the ratings of some products."""

from collections.abc import Iterable, Sequence

from couplewise.explain.blocks import Block, Cell, Column, Note, Notes, Report, Section, Table, headed
from couplewise.explain.language import capitalised
from couplewise.explain.narrator import Narrator
from couplewise.explain.sheet import repair_of
from couplewise.listing import RATINGS, CatalogueItem
from couplewise.result import Figure

IN_DETAIL = 2
RATING_UNITS = {"max_speed": "rpm", "max_bore": "mm"}
TORQUE_UNIT = "Nm"


def overview(items: Sequence[CatalogueItem], say: Narrator) -> Report:
    """A line for each family."""
    sections = []
    for product, of_product in _grouped(items, "product").items():
        rows = []
        for family, members in _grouped(of_product, "family").items():
            torques = [torque for item in members if (torque := item.rated_torque or item.max_torque)]
            rows.append(
                [
                    Cell(family, designation=family),
                    Cell(str(len({item.type for item in members}))),
                    Cell(str(len({item.size for item in members}))),
                    Cell(_span(say, torques) if torques else ""),
                    *(_highest(say, members, rating) for rating in RATING_UNITS),
                    Cell(say.cite(members[0].family_source)),
                ]
            )
        figures = dict.fromkeys(("types", "size_count", "torques", "speed_up_to", "bore_up_to"), "number")
        columns = [Column(say.name("family"), "name"), *headed(say, **figures, source="cite")]
        table = Table(columns, rows).without_empty_columns()
        sections.append(Section(product, capitalised(say.value(product)), [table]))
    return Report("", say.word("reports", "catalogue"), sections, _footer(say, "catalogue_hint"))


def listing(items: Sequence[CatalogueItem], title: str, say: Narrator) -> Report:
    """A few items with all their figures, or a table for each type."""
    if len(items) <= IN_DETAIL:
        sections = [Section("item", item.designation, _in_detail(item, say)) for item in items]
        return Report(say.word("reports", "catalogue"), title, sections, _footer(say))
    sections = [
        Section("type", f"{members[0].family} {name}", _of_one_type(members, say))
        for name, members in _grouped(items, "type").items()
    ]
    return Report(say.word("reports", "catalogue"), title, sections, _footer(say, "detail_hint"))


def _in_detail(item: CatalogueItem, say: Narrator) -> list[Block]:
    figures = [figure for figure in item.figures if figure.is_for_readers]
    reasons: dict[str, list[str]] = {}
    for figure in figures:
        if figure.is_repaired:
            reasons.setdefault(repair_of(say, figure), []).append(say.name(figure.name))
    repairs = [
        Note(f"{', '.join(dict.fromkeys(names))}: {why}", say.phrase("repaired"))
        for why, names in reasons.items()
    ]
    code = Note(item.order_code, say.phrase("order_code"), style="code")
    return [Notes([code]), _figure_table(figures, say), Notes(repairs)]


def _of_one_type(items: list[CatalogueItem], say: Narrator) -> list[Block]:
    """What its items have in common, then their ratings."""
    shared = [figure for figure in items[0].figures if figure.is_for_readers and figure.key == figure.name]
    shared = [figure for figure in shared if all(item.fact(figure.name) == figure.value for item in items)]
    rows = [
        [
            Cell(item.designation, designation=item.designation),
            *(_highest(say, [item], rating) for rating in RATINGS),
            Cell("; ".join(dict.fromkeys(map(say.cite, item.rating_sources)))),
        ]
        for item in items
    ]
    columns = [
        Column(say.phrase("candidate"), "name"),
        *(Column(say.symbol(name), "number") for name in RATINGS.values()),
    ]
    ratings = Table([*columns, Column(say.phrase("source"), "cite")], rows).without_empty_columns()
    return [ratings, _figure_table(shared, say)] if len(items) > IN_DETAIL and shared else [ratings]


def _figure_table(figures: list[Figure], say: Narrator) -> Table:
    rows = [
        [
            Cell(figure.key.rpartition(": ")[0]),
            Cell(say.name(figure.name)),
            Cell(say.figure(figure)),
            Cell(say.cite(figure.source)),
        ]
        for figure in figures
        if figure.value is not None
    ]
    columns = [Column(say.name("hub")), *headed(say, figure="name", value="", source="cite")]
    return Table(columns, rows).without_empty_columns()


def _highest(say: Narrator, items: Sequence[CatalogueItem], rating: str) -> Cell:
    values = [value for item in items if (value := getattr(item, rating)) is not None]
    return Cell(say.value(max(values), RATING_UNITS.get(rating, TORQUE_UNIT)) if values else "")


def _span(say: Narrator, torques: list[float]) -> str:
    lowest = say.number(say.converted(min(torques), TORQUE_UNIT)[0])
    return say.phrase("span", first=lowest, last=say.value(max(torques), TORQUE_UNIT))


def _grouped(items: Iterable[CatalogueItem], key: str) -> dict[str, list[CatalogueItem]]:
    groups: dict[str, list[CatalogueItem]] = {}
    for item in items:
        groups.setdefault(getattr(item, key), []).append(item)
    return groups


def _footer(say: Narrator, *hints: str) -> list[str]:
    return [say.phrase(name) for name in (*hints, "pages", "independent")]
