"""What house rules may do: add demands and change defaults, but never lift a catalogue rejection."""

from dataclasses import replace

from couplewise.engine.rule import Rule
from couplewise.errors import KnowledgeError
from couplewise.facts import Vocabulary
from couplewise.kb import Catalogue

ABOVE_ALL_OTHERS = 20_000


def admitted(
    house: list[Rule], others: list[Rule], vocabulary: Vocabulary, catalogue: Catalogue
) -> list[Rule]:
    defaults = {rule.target for rule in others if rule.action == "assume" and rule.target in vocabulary.keys}
    taken = {*vocabulary.keys, *catalogue.fields, *(rule.target for rule in others if rule.sets_fact)}
    for rule in house:
        if (
            rule.sets_fact
            and rule.target in taken
            and not (rule.action == "assume" and rule.target in defaults)
        ):
            mend = f"It may `assume` one of {', '.join(sorted(defaults))}, or add a `check`."
            raise KnowledgeError(
                f"a house rule cannot set `{rule.target}`", key=rule.id, place=rule.place, mend=mend
            )
    return [
        replace(rule, priority=rule.priority + ABOVE_ALL_OTHERS) if rule.sets_fact else rule for rule in house
    ]
