"""For auditors: replay a record, check the knowledge, and set products against approvals."""

from couplewise.audit.approvals import Matrix, matrix
from couplewise.audit.checking import Inspection, check
from couplewise.audit.replaying import Replay, replay
from couplewise.audit.spreadsheet import as_csv, as_csv_file
from couplewise.audit.views import check_report, matrix_report, replay_report

__all__ = [
    "Inspection",
    "Matrix",
    "Replay",
    "as_csv",
    "as_csv_file",
    "check",
    "check_report",
    "matrix",
    "matrix_report",
    "replay",
    "replay_report",
]
