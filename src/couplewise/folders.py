"""Where the four knowledge folders are, and what their content hashes to."""

import hashlib
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
# A wheel carries the folders inside the package; a checkout has them beside src/.
ROOT = PACKAGE / "_knowledge" if (PACKAGE / "_knowledge").is_dir() else PACKAGE.parent.parent


def yaml_files(folder: Path) -> list[Path]:
    found = (path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml"))
    return sorted(found, key=Path.as_posix)


def digest(folder: Path, files: list[Path] | None = None) -> str:
    """SHA-256 over names and content, the same wherever the folder lies and whatever its line ends."""
    total = hashlib.sha256()
    for path in yaml_files(folder) if files is None else files:
        total.update(path.relative_to(folder).as_posix().encode() + b"\0")
        total.update(path.read_bytes().replace(b"\r\n", b"\n") + b"\0")
    return total.hexdigest()
