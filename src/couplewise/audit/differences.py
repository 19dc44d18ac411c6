"""Where two records differ. Candidates and checks are paired by name, so one insertion is one difference."""

import json
from collections import Counter
from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

# What tells the entries of a list apart, the first that an entry has.
NAMES = ("designation", "rule", "warning", "key", "file")
QUALIFIERS = ("family", "type", "check", "about")
DECISIVE = ("verdict", "status", "order_code", "hubs")
LONGEST_SHOWN = 160


class Difference(NamedTuple):
    path: tuple[str, ...]
    kind: Literal["changed", "only_recorded", "only_replayed", "reordered"]
    recorded: Any = None
    replayed: Any = None

    @property
    def place(self) -> str:
        return " › ".join(printable(step) for step in self.path)

    @property
    def gravity(self) -> int:
        """The drive's facts first, then decisions, then figures, then mere wording."""
        if self.path[0] == "facts" and self.path[-1] == "value":
            return -1
        if self.path[0] == "knowledge" or "text" in self.path:
            return 2
        return 0 if len(self.path) <= 2 or not set(self.path).isdisjoint(DECISIVE) else 1

    def shown(self) -> tuple[str, str]:
        """Both values, cut down to the stretch where they part."""
        texts = [json.dumps(_gist(value), ensure_ascii=False) for value in (self.recorded, self.replayed)]
        unlike = (at for at, (a, b) in enumerate(zip(*texts, strict=False)) if a != b)
        alike = next(unlike, min(map(len, texts)))
        start = max(0, alike - LONGEST_SHOWN // 2) if max(map(len, texts)) > LONGEST_SHOWN else 0
        recorded, replayed = (printable("…" * bool(start) + text[start:]) for text in texts)
        return recorded, replayed

    def to_dict(self) -> dict[str, Any]:
        recorded, replayed = self.shown()
        return {
            "place": self.place,
            "kind": self.kind,
            "recorded": None if self.kind == "only_replayed" else recorded,
            "replayed": None if self.kind == "only_recorded" else replayed,
        }


def _gist(value: Any) -> Any:
    """A whole candidate or check is told by its outcome."""
    return value.get("verdict", value.get("status", value)) if isinstance(value, dict) else value


def printable(text: str) -> str:
    """Text from a record on one short line, with nothing that a terminal would obey."""
    cut = text if len(text) <= LONGEST_SHOWN else text[: LONGEST_SHOWN - 1] + "…"
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in cut)


def differences(recorded: Any, replayed: Any, path: tuple[str, ...] = ()) -> Iterator[Difference]:
    if isinstance(recorded, dict) and isinstance(replayed, dict):
        for key in recorded | replayed:
            if key not in replayed:
                yield Difference((*path, key), "only_recorded", recorded=recorded[key])
            elif key not in recorded:
                yield Difference((*path, key), "only_replayed", replayed=replayed[key])
            else:
                yield from differences(recorded[key], replayed[key], (*path, key))
    elif _holds_mappings(recorded) and _holds_mappings(replayed):
        before, now = _by_name(recorded), _by_name(replayed)
        shared = [name for name in before if name in now], [name for name in now if name in before]
        if shared[0] != shared[1]:
            yield Difference(path, "reordered", *shared)
        yield from differences(before, now, path)
    elif not _is_same(recorded, replayed):
        yield Difference(path, "changed", recorded, replayed)


def _is_same(one: Any, other: Any) -> bool:
    """Equal as JSON, where `true` is not 1."""
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and next(_entry_differences(one, other), None) is None
    return bool(one == other) and isinstance(one, bool) == isinstance(other, bool)


def _entry_differences(one: list[Any], other: list[Any]) -> Iterator[Difference]:
    return (found for a, b in zip(one, other, strict=True) for found in differences(a, b, ("",)))


def _holds_mappings(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(entry, dict) for entry in value)


def _by_name(entries: list[dict[str, Any]]) -> dict[str, Any]:
    named: dict[str, Any] = {}
    seen: Counter[str] = Counter()
    for entry in entries:
        key = next((key for key in NAMES if key in entry), "")
        keys = (key,) if key == "designation" else (*QUALIFIERS, key)
        name = " ".join(str(entry[part]) for part in keys if entry.get(part) is not None)
        seen[name] += 1
        named[name if seen[name] == 1 and name else f"{name} #{seen[name]}".strip()] = entry
    return named
