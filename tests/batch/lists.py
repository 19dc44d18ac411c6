"""Builds motor lists, and reads the answered ones."""

import csv
import io
import re
import zipfile

import openpyxl

from couplewise.batch import Options, answer_list
from couplewise.facts import read_drive
from couplewise.knowledge import load_knowledge

# One family keeps the selections quick.
QUICK = {"only": "POLY-NORM"}


def answered(content, for_all=None, **options):
    content = content.encode() if isinstance(content, str) else content
    return answer_list(content, "motors", Options({**QUICK, **(for_all or {})}, **options))


def rows_of(content, for_all=None, **options):
    return answered(content, for_all, **options).summary.to_dict()["rows"]


def facts_of(content, for_all=None, **options):
    """Each drive in base units; for a row without one, its verdict."""
    return [
        row["verdict"] if row["verdict"] in ("error", "skipped") else _facts(row["drive"])
        for row in rows_of(content, for_all, **options)
    ]


def _facts(drive):
    readings = read_drive(drive, load_knowledge().vocabulary).readings
    return {key: reading.value for key, reading in readings.items() if key not in QUICK}


def grid(content, separator=","):
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig"), newline=""), delimiter=separator))


def workbook(rows, change=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    if change:
        change(book.active)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def opened(content, **options):
    return openpyxl.load_workbook(io.BytesIO(content), **options)


def rewritten(content, replacements):
    """A workbook with patterns replaced in its XML, for what openpyxl does not write."""
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(result, "w") as target:
        for name in source.namelist():
            text = source.read(name).decode()
            for pattern, replacement in replacements.items():
                text = re.sub(pattern, replacement, text)
            target.writestr(name, text, zipfile.ZIP_DEFLATED)
    return result.getvalue()
