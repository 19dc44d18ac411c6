"""What all requests of one server share. Nothing in it depends on an earlier request."""

import threading
from collections.abc import Mapping, Sequence
from typing import Annotated, Any

from fastapi import Depends, Request

from couplewise import api, audit
from couplewise.explain.narrator import Narrator
from couplewise.knowledge import HouseRules, load_knowledge
from couplewise.result import Result
from couplewise.web.lanes import Lane

LIST_SECONDS = 3600
REPLAY_SECONDS = 120


class Service:
    def __init__(self, rules: HouseRules = None) -> None:
        self.knowledge = load_knowledge(rules)
        self.house = self.knowledge.house
        self.lists = Lane(LIST_SECONDS, gives_way=True)
        self.replays = Lane(REPLAY_SECONDS)
        self._matrix_turn = threading.Lock()

    def narrator(self, lang: str, units: str = "si") -> Narrator:
        return api.narrator_for(self.knowledge, lang, units)

    def judge(
        self,
        drive: Mapping[str, Any],
        designations: Sequence[str],
        lang: str,
        units: str,
        every: bool = False,
    ) -> Result:
        """`select` without a designation, `why` with one, `compare` with more."""
        # The selection takes a text for the name of a file, so nothing but a dict may reach it.
        facts = dict(drive.items())
        options: dict[str, Any] = {"rules": self.house, "lang": lang, "units": units}
        if not designations:
            return api.select(facts, every, **options)
        if len(designations) == 1:
            return api.why(facts, designations[0], **options)
        return api.compare(facts, *designations, **options)

    def matrix(
        self, designation: str, approvals: Sequence[str], statuses: Sequence[str], lang: str, units: str
    ) -> audit.Matrix:
        # The first one takes seconds and fills the cache, so others do better to wait for it.
        with self._matrix_turn:
            return audit.matrix(
                designation, approvals=approvals, statuses=statuses, rules=self.house, lang=lang, units=units
            )


async def service_of(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


Serving = Annotated[Service, Depends(service_of)]
