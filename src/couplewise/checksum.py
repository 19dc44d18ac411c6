"""The checksum that shows whether a record is still as it was written."""

import hashlib
import json
from collections.abc import Mapping
from typing import Any


def checksum(record: Mapping[str, Any]) -> str:
    """SHA-256 of all else in a record. Layout, key order and `30` for `30.0` do not count.

    Stored records depend on this form, so it can change only together with the record's `format`.
    """
    content = {key: value for key, value in record.items() if key != "checksum"}
    numbers_alike = json.loads(json.dumps(content), parse_int=float)
    canonical = json.dumps(numbers_alike, sort_keys=True, separators=(",", ":"))
    return hashlib.sha256(canonical.encode()).hexdigest()
