"""The errors that reach users: each names its cause, its place and the mend."""

from collections.abc import Iterable, Sequence


class InputError(ValueError):
    """Input that cannot be used: a drive, a designation, a list or a file."""

    def __init__(
        self,
        cause: str,
        *,
        key: str | None = None,
        value: object = None,
        place: str | None = None,
        mend: str | None = None,
    ) -> None:
        super().__init__(cause)
        self.cause = cause
        self.key = key
        self.value = value
        self.place = place
        self.mend = mend

    def __str__(self) -> str:
        subject = self.key
        if self.value is not None:
            shown = repr(self.value)
            shown = shown if len(shown) <= 80 else shown[:77] + "..."
            subject = f"{self.key} = {shown}" if self.key else shown
        told = ": ".join(part for part in (self.place, subject, self.cause) if part)
        return f"{told.rstrip('.')}. {self.mend}" if self.mend else told

    def to_dict(self) -> dict[str, str | None]:
        return {
            "key": self.key,
            "value": None if self.value is None else str(self.value)[:200],
            "place": self.place,
            "cause": self.cause,
            "mend": self.mend,
            "message": str(self),
        }


class KnowledgeError(InputError):
    """A broken file of facts, tables, rules or wording."""


def require_choice(key: str, value: str, choices: Sequence[str]) -> None:
    if value not in choices:
        offered = " or ".join(choices) if len(choices) == 2 else f"one of {', '.join(choices)}"
        raise InputError("not offered", key=key, value=value, mend=f"Use {offered}.")


def did_you_mean(word: str, choices: Iterable[str]) -> str | None:
    """A mend that names the nearest choices, if any is near."""
    from rapidfuzz import fuzz, process

    near = process.extract(word[:200], list(choices), scorer=fuzz.ratio, processor=str.lower, score_cutoff=65)
    return f"Did you mean {' or '.join(repr(match[0]) for match in near[:3])}?" if near else None
