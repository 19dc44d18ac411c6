"""couplewise selects KTR shaft couplings and explains every recommendation and every rejection."""

from couplewise.api import catalogue, compare, select, why
from couplewise.errors import InputError
from couplewise.explain.render import render
from couplewise.listing import CatalogueItem
from couplewise.result import Candidate, Check, Result
from couplewise.version import __version__

__all__ = [
    "Candidate",
    "CatalogueItem",
    "Check",
    "InputError",
    "Result",
    "__version__",
    "catalogue",
    "compare",
    "render",
    "select",
    "why",
]
