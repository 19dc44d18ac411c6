"""Runs a record's request again, and says whether and why the answer differs."""

import json
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from couplewise.audit.differences import Difference, differences, printable
from couplewise.audit.record import Record, open_record
from couplewise.errors import InputError
from couplewise.explain.wording import wording_digest
from couplewise.knowledge import load_knowledge
from couplewise.rules.house_files import House
from couplewise.version import __version__

Cause = Literal["edited", "knowledge_changed", "version_changed", "wording_changed", "does_not_follow"]
CHANGES: dict[str, Cause] = {
    "digest": "knowledge_changed",
    "version": "version_changed",
    "wording": "wording_changed",
}
MOST_LISTED = 200


class Decision(NamedTuple):
    recommended: str | None  # the order code
    verdict: str | None  # on that one
    verdicts: dict[str, str]  # by designation

    @classmethod
    def of(cls, record: dict[str, Any]) -> "Decision":
        best, listed = record.get("recommended"), record.get("candidates")
        candidates = [c for c in listed if isinstance(c, dict)] if isinstance(listed, list) else []
        order_code, verdict = (
            printable(str(best.get(key))) if isinstance(best, dict) else ""
            for key in ("order_code", "verdict")
        )
        verdicts = {str(c.get("designation")): str(c.get("verdict")) for c in candidates}
        return cls(order_code or None, verdict or None, verdicts)


@dataclass(frozen=True)
class Replay:
    causes: tuple[Cause, ...]  # none if the record is confirmed
    recorded: Decision
    replayed: Decision | None  # None if the request can no longer be run
    obstacle: str | None  # and why not
    versions: tuple[str | None, str]  # recorded, and present
    digests: tuple[str | None, str | None]
    repeated_keys: tuple[str, ...]
    differences: tuple[Difference, ...]  # the gravest first

    @property
    def confirmed(self) -> bool:
        return not self.causes

    @property
    def same_recommendation(self) -> bool:
        return self.replayed is not None and self.recorded[:2] == self.replayed[:2]

    @property
    def same_decision(self) -> bool:
        """The same recommendation, and the same verdict on the same candidates."""
        return self.recorded == self.replayed

    def to_dict(self) -> dict[str, Any]:
        sides = zip(
            ("recorded", "replayed"), (self.recorded, self.replayed), self.versions, self.digests, strict=True
        )
        return {
            "confirmed": self.confirmed,
            "causes": list(self.causes),
            "same_decision": self.same_decision,
            "same_recommendation": self.same_recommendation,
            **{
                side: {
                    "recommended": decision and decision.recommended,
                    "verdict": decision and decision.verdict,
                    "version": version,
                    "digest": digest,
                }
                for side, decision, version, digest in sides
            },
            "obstacle": self.obstacle,
            "repeated_keys": list(self.repeated_keys),
            "difference_count": len(self.differences),
            "differences": [difference.to_dict() for difference in self.differences[:MOST_LISTED]],
        }


def replay(content: bytes, name: str | None = None, house: House | None = None) -> Replay:
    """Replays the bytes of a record. Raises InputError if they are none; `name` is for that message.

    With `house`, these house rules take the place of the record's own.
    """
    record = open_record(content, name)
    fresh: dict[str, Any] | None = None
    obstacle = None
    try:
        fresh = json.loads(json.dumps(record.run_again(house).to_dict()))
    except InputError as error:
        # A fault of the installation or its settings is no finding about the record.
        load_knowledge()
        if error.key and error.key.startswith("COUPLEWISE_"):
            raise
        obstacle = " ".join(map(printable, str(error).split()[:100]))
    present = fresh["knowledge"] if fresh else _without_a_run(record, house)
    found = _differences(record.content, fresh) if fresh else []
    recorded = {key: record.text_at("knowledge", key) for key in CHANGES}
    causes: list[Cause] = [cause for key, cause in CHANGES.items() if recorded[key] != present[key]]
    if not record.is_intact:
        # What an edited record says of its version and knowledge proves nothing.
        causes = ["edited", "does_not_follow"] if not causes and (found or obstacle) else ["edited"]
    elif not causes and (not fresh or fresh["checksum"] != record.content["checksum"]):
        causes = ["does_not_follow"]
    version, digest = (printable(text) if (text := recorded[key]) else None for key in ("version", "digest"))
    return Replay(
        causes=tuple(causes),
        recorded=Decision.of(record.content),
        replayed=Decision.of(fresh) if fresh else None,
        obstacle=obstacle,
        versions=(version, __version__),
        digests=(digest, present["digest"]),
        repeated_keys=tuple(map(printable, record.repeated_keys[:MOST_LISTED])),
        differences=tuple(found),
    )


def _without_a_run(record: Record, house: House | None) -> dict[str, str]:
    try:
        house = record.house() if house is None else house
    except InputError:
        house = ()
    digest = load_knowledge().rulebook.digest_with(house)
    return {"version": __version__, "digest": digest, "wording": wording_digest()}


def _differences(recorded: dict[str, Any], fresh: dict[str, Any]) -> list[Difference]:
    # The checksum follows from the rest, and `recommended` repeats the first candidate.
    left_out = ["checksum", *["recommended"] * (_repeats_first(recorded) and _repeats_first(fresh))]
    before, now = ({k: v for k, v in side.items() if k not in left_out} for side in (recorded, fresh))
    return sorted(differences(before, now), key=lambda difference: difference.gravity)


def _repeats_first(record: dict[str, Any]) -> bool:
    candidates = record.get("candidates")
    return isinstance(candidates, list) and candidates[:1] == [record.get("recommended")]
