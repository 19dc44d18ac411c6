"""An empty list to fill in."""

from openpyxl.styles import Font
from openpyxl.worksheet.datavalidation import DataValidation

from couplewise.api import narrator_for
from couplewise.batch.csvfile import write_csv
from couplewise.batch.lexicon import load_lexicon
from couplewise.batch.saving import new_workbook, saved
from couplewise.batch.table import MAX_DRIVES, column_letter, separator_for
from couplewise.explain.narrator import Narrator
from couplewise.facts import FactKey
from couplewise.facts.spelling import word_form
from couplewise.knowledge import load_knowledge


def empty_list(format: str = "xlsx", lang: str = "en", units: str = "si") -> bytes:
    """`format` is xlsx, csv or tsv."""
    knowledge = load_knowledge()
    say = narrator_for(knowledge, lang, units)
    keys = [knowledge.vocabulary.keys[name] for name in load_lexicon(knowledge.vocabulary).template]
    headings = [_heading(key, say) for key in keys]
    separator = separator_for(format)
    if format != "xlsx":
        return write_csv([list(headings)], separator or (";" if say.number(0.5) == "0,5" else ","))
    book = new_workbook(say.phrase("batch_list"))
    page = book.active
    page.append(headings)
    page.freeze_panes = "B2"
    for index, key in enumerate(keys):
        letter = column_letter(index)
        page[f"{letter}1"].font = Font(bold=True)
        page.column_dimensions[letter].width = max(14, len(headings[index]) + 3)
        if key.type != "number":
            page.column_dimensions[letter].number_format = "@"  # or 3/4 and 1/21 turn into dates
        if key.type == "choice":
            words = ",".join(_readable(key, choice, say) for choice in key.choices or ())
            choices = DataValidation(type="list", formula1=f'"{words}"')
            choices.add(f"{letter}2:{letter}{MAX_DRIVES + 1}")
            page.add_data_validation(choices)
    return saved(book, {})


def _heading(key: FactKey, say: Narrator) -> str:
    unit = say.unit(key.unit)
    return f"{say.name(key.name)} [{unit}]" if unit else say.name(key.name)


def _readable(key: FactKey, choice: str, say: Narrator) -> str:
    word = say.value(choice)
    return word if key.synonyms.get(word_form(word)) == choice else choice
