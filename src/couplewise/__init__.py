"""couplewise selects KTR shaft couplings and explains every recommendation and every rejection."""

from couplewise.api import catalogue, select, why
from couplewise.errors import InputError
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
    "select",
    "why",
]
