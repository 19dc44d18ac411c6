"""A finished selection: verdicts, checks and the figures behind them."""

from couplewise.result.candidates import VERDICTS, Candidate, Verdict
from couplewise.result.checks import SEVERITY, Check, Notice, Preference
from couplewise.result.figures import Figure, plain, with_their_inputs
from couplewise.result.narration import Narrator
from couplewise.result.record import FORMAT, Result, Withheld

__all__ = [
    "FORMAT",
    "SEVERITY",
    "VERDICTS",
    "Candidate",
    "Check",
    "Figure",
    "Narrator",
    "Notice",
    "Preference",
    "Result",
    "Verdict",
    "Withheld",
    "plain",
    "with_their_inputs",
]
