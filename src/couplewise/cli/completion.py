"""What the shell offers on Tab. Where nothing is offered, it completes file names."""

import glob

import typer

from couplewise.facts import Vocabulary, load_vocabulary
from couplewise.kb import load_catalogue
from couplewise.knowledge import load_knowledge


def keys(ctx: typer.Context, incomplete: str) -> list[str]:
    return _offered(ctx.params.get("arguments") or (), incomplete, [])


def families_and_keys(ctx: typer.Context, incomplete: str) -> list[str]:
    return _offered(ctx.params.get("arguments") or (), incomplete, families())


def families() -> list[str]:
    """Only first words, since a shell would split a name that has a space."""
    return sorted({name.split()[0] for name in load_catalogue().families})


def rule_ids() -> list[str]:
    return sorted(load_knowledge().rulebook.rules)


def _offered(earlier: tuple[str, ...], incomplete: str, words: list[str]) -> list[str]:
    vocabulary = load_vocabulary()
    name, equals, _ = incomplete.partition("=")
    if equals:
        return [f"{name}={value}" for value in _values(name, vocabulary)]
    # Bash splits `shock=he` into three words, and drops an `=` that nothing follows yet.
    match earlier:
        case (*_, name, "="):
            return _values(name, vocabulary)
        case (*_, name) if name in vocabulary.keys and earlier[-2:-1] != ("=",):
            return _values(name, vocabulary)
        case () if glob.glob(f"{glob.escape(incomplete)}*"):
            return []
    names = [name for name, key in vocabulary.keys.items() if key.settable and name.startswith(incomplete)]
    # A shell puts a space after a sole match, so a second one keeps the cursor at the `=`.
    endings = ("=", "=VALUE") if len(names) == 1 else ("=",)
    return [*words, *(name + ending for name in names for ending in endings)]


def _values(name: str, vocabulary: Vocabulary) -> list[str]:
    key = vocabulary.find_key(name)
    if key and key.type == "designations":
        return families()
    if key and key.type == "flag":
        return ["true", "false"]
    # An underscore reads as a space, and needs no quotes.
    return [choice.replace(" ", "_") for choice in key.choices or ()] if key else []
