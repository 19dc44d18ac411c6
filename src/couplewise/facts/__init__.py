"""Reads what people say about a drive into facts in base units."""

from couplewise.facts.content import decode
from couplewise.facts.drive import parse_assignments, read_drive
from couplewise.facts.numerals import decimal_mark_of
from couplewise.facts.quantities import with_unit
from couplewise.facts.results import Drive, Notice, Reading, Value
from couplewise.facts.values import is_blank, read_value
from couplewise.facts.vocabulary import FactKey, Vocabulary, load_vocabulary

__all__ = [
    "Drive",
    "FactKey",
    "Notice",
    "Reading",
    "Value",
    "Vocabulary",
    "decimal_mark_of",
    "decode",
    "is_blank",
    "load_vocabulary",
    "parse_assignments",
    "read_drive",
    "read_value",
    "with_unit",
]
