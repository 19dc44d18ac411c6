"""A cache of checked knowledge: plain JSON, keyed by content, never needed for a right answer."""

import contextlib
import functools
import hashlib
import json
import os
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from couplewise.folders import PACKAGE, digest

KEPT_VERSIONS = 8


def cached(name: str, content_digest: str, build: Callable[[], Any]) -> Any:
    """What `build` returns, as JSON data; built again if the content, the code or the cache file changed."""
    key = hashlib.sha256(f"{content_digest} {_code_digest()}".encode()).hexdigest()
    folder = _folder()
    path = folder and folder / f"{name}-{key[:32]}.json"
    if path:
        with contextlib.suppress(OSError, ValueError):
            checksum, _, payload = path.read_bytes().partition(b"\n")
            if checksum == _checksum(key, payload):
                return json.loads(payload)
    payload = json.dumps(build(), separators=(",", ":")).encode()
    if path:
        with contextlib.suppress(OSError):
            _store(path, _checksum(key, payload) + b"\n" + payload)
            for stale in sorted(path.parent.glob(f"{name}-*.json"), key=os.path.getmtime)[:-KEPT_VERSIONS]:
                stale.unlink()
    return json.loads(payload)


def _folder() -> Path | None:
    """COUPLEWISE_CACHE names the folder, or switches the cache `off`."""
    chosen = os.environ.get("COUPLEWISE_CACHE")
    if chosen:
        return None if chosen == "off" else Path(chosen)
    try:
        return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "couplewise"
    except RuntimeError:
        return None


@functools.cache
def _code_digest() -> str:
    return digest(PACKAGE, sorted(PACKAGE.rglob("*.py")))


def _checksum(key: str, payload: bytes) -> bytes:
    return hashlib.sha256(key.encode() + payload).hexdigest().encode()


def _store(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.NamedTemporaryFile(dir=path.parent, suffix=".part", delete=False) as part:
        part.write(content)
    os.replace(part.name, path)
