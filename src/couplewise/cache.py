"""A cache of checked knowledge: plain JSON, keyed by content, never needed for a right answer."""

import contextlib
import functools
import hashlib
import json
import os
import stat
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from couplewise.folders import PACKAGE, digest

KEPT_VERSIONS = 8


def cached(name: str, content_digest: str, build: Callable[[], Any]) -> Any:
    """What `build` returns, as JSON data; built again if the content, the code or the cache file changed."""
    key = hashlib.sha256(f"{content_digest} {_code_digest()}".encode()).hexdigest()
    file_name = f"{name}-{key[:32]}.json"
    for folder in _folders():
        with contextlib.suppress(OSError, ValueError):
            checksum, _, payload = (folder / file_name).read_bytes().partition(b"\n")
            if checksum == _checksum(key, payload):
                return json.loads(payload)
    payload = json.dumps(build(), separators=(",", ":")).encode()
    for folder in _folders(make_spare=True):
        with contextlib.suppress(OSError):
            _store(folder / file_name, _checksum(key, payload) + b"\n" + payload)
            for stale in sorted(folder.glob(f"{name}-*.json"), key=os.path.getmtime)[:-KEPT_VERSIONS]:
                stale.unlink()
            break
    return json.loads(payload)


def _folders(*, make_spare: bool = False) -> Iterator[Path]:
    """COUPLEWISE_CACHE names the folder, or switches the cache `off`. A read-only home has a spare."""
    if chosen := os.environ.get("COUPLEWISE_CACHE"):
        yield from () if chosen == "off" else (Path(chosen),)
        return
    with contextlib.suppress(RuntimeError):
        yield Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "couplewise"
    if sys.platform != "win32":
        with contextlib.suppress(OSError):
            spare = Path(tempfile.gettempdir()) / f"couplewise-{os.getuid()}"
            if make_spare:
                spare.mkdir(mode=0o700, exist_ok=True)
            # Anyone can make a folder of this name, and ratings from a stranger must never be read.
            found = spare.lstat()
            if found.st_uid == os.getuid() and found.st_mode == stat.S_IFDIR | 0o700:
                yield spare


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
