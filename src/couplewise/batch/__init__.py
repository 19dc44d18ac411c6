"""Selects a coupling for every row of a motor list in CSV or xlsx."""

from couplewise.batch.answering import AnsweredList, Options, answer_list
from couplewise.batch.table import MAX_BYTES
from couplewise.batch.template import empty_list

__all__ = ["MAX_BYTES", "AnsweredList", "Options", "answer_list", "empty_list"]
