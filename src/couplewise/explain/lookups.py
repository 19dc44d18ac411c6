"""Says in words which entry of a table was read."""

from typing import Any

from couplewise.engine.functions import SLACK
from couplewise.explain.formula import Lookup, Term, table_of, unit_of
from couplewise.explain.language import Language


def entry_read(say: Language, term: Term) -> list[str]:
    """The steps of a look-up from the table inwards: `medium`, `upper end of 2.4 to 3`."""
    if not isinstance(term, Lookup):
        return []
    steps = entry_read(say, term.table)
    table, entries = table_of(term), term.table.value
    if table is None or entries is None or any(key.value is None for key in term.keys):
        return steps
    if term.keys:
        return [*steps, _by_key(say, term, table.over or unit_of(term.keys[0]))]
    is_range = isinstance(entries, tuple) and len(entries) == 2 and table.origin != "catalogue"
    if is_range and term.function == "highest" and not _reads_columns(term):
        low, high = (say.value(end, unit_of(term)) for end in entries)
        return [*steps, say.phrase("lookup_range", low=low, high=high)]
    if _reads_columns(term):
        return [say.phrase("lookup_last_column" if term.function != "lowest" else "lookup_first_column")]
    is_choice = isinstance(entries, tuple | dict) and len(entries) > 1
    return [*steps, say.word("lookups", term.function)] if is_choice else steps


def _reads_columns(term: Lookup) -> bool:
    return isinstance(term.table, Lookup) and term.table.function == "keys"


def _by_key(say: Language, term: Lookup, unit: str | None) -> str:
    key = term.keys[0].value
    at = say.value(key, unit)
    column = _column(term.function, term.table.value, key)
    if column is not None and (term.function == "below" or abs(column - key) > SLACK):
        return say.phrase(f"lookup_{term.function}", at=at, column=say.value(column, unit))
    if term.function in ("at", "up_to", "below", "from_key"):
        return at if isinstance(key, str) else say.phrase("lookup_at", at=at)
    return say.phrase(f"lookup_{term.function}", at=at)


def _column(function: str, table: Any, key: Any) -> float | None:
    match function:
        case "up_to":
            return min((column for column in table if column >= key - SLACK), default=None)
        case "below":
            return min((column for column in table if column >= key + SLACK), default=None)
        case "from_key":
            return max((column for column in table if column <= key + SLACK), default=None)
    return None
