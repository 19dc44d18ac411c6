"""An interview: first what is required, then whichever missing fact could change the answer most."""

from collections.abc import Mapping
from typing import Any

from couplewise import api
from couplewise.errors import InputError
from couplewise.facts import is_blank, read_value
from couplewise.guidance import Question
from couplewise.knowledge import HouseRules, load_knowledge
from couplewise.result import Result


class Interview:
    def __init__(self, answers: Mapping[str, Any], *, rules: HouseRules, lang: str, units: str) -> None:
        self._vocabulary = load_knowledge(rules).vocabulary
        self._options: dict[str, Any] = {"rules": rules, "lang": lang, "units": units}
        self._declined: set[str] = set()
        self.answers: dict[str, Any] = {}
        self.result: Result | None = None
        self._missing: InputError | None = None
        self._accept(dict(answers))

    def next_question(self) -> Question | None:
        if self.result:
            return next((q for q in self.result.questions if q.key not in self._declined), None)
        product = self._vocabulary.keys["product"]
        read = read_value(product, self.answers.get("product"), self._vocabulary).value
        ways = self._vocabulary.untagged_ways(str(read or self._vocabulary.default_product))
        given = {key.name for key in map(self._vocabulary.find_key, self.answers) if key}
        for way in ways:
            if self._declined.isdisjoint(way):
                key = next(key for key in way if key not in given)
                return Question(key, "settles", unit=self._vocabulary.keys[key].unit)
        return None

    def answer(self, key: str, text: str) -> None:
        """A blank answer is "don't know". One that cannot be read raises, and changes nothing."""
        if is_blank(text, self._vocabulary):
            self._declined.add(key)
        else:
            self._accept(self.answers | {key: text})

    def finished(self) -> Result:
        if self.result is None:
            assert self._missing
            raise self._missing
        return self.result

    def _accept(self, answers: dict[str, Any]) -> None:
        try:
            self.result = api.select(answers, **self._options)
        except InputError as error:
            if error.cause != "missing":
                raise
            self._missing = error
        self.answers = answers
