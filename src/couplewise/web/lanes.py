"""Runs long jobs in processes of their own, a few at a time, so that other requests never wait for them."""

import contextlib
import os
import time
from collections.abc import AsyncGenerator, Callable
from multiprocessing.connection import Connection
from typing import Any, NamedTuple

import anyio
from fastapi import Request
from starlette.exceptions import HTTPException

from couplewise.batch.processes import SPAWNING, bind_to_parent
from couplewise.errors import InputError

AT_ONCE = 2
WAITING = 8
PULSE_SECONDS = 1.0
NICENESS = 5
Tell = Callable[[Any], None]
Job = Callable[[Tell], Any]  # must survive pickling


class Event(NamedTuple):
    kind: str  # `pulse` when there is no news, `news` from the job, then `done`
    content: Any = None


class Lane:
    def __init__(self, seconds: float, *, gives_way: bool = False) -> None:
        self._seconds = seconds
        self._niceness = NICENESS if gives_way else 0
        self._turns = anyio.Semaphore(AT_ONCE)
        self._present = 0

    def require_room(self) -> None:
        if self._present >= AT_ONCE + WAITING:
            raise HTTPException(503, "too many are waiting; try again in a minute", {"Retry-After": "60"})

    async def result(self, job: Job, request: Request) -> Any:
        async with contextlib.aclosing(self.events(job, request)) as events:
            async for event in events:
                if event.kind == "done":
                    return event.content
        raise HTTPException(408, "the client has gone")

    async def events(self, job: Job, request: Request) -> AsyncGenerator[Event, None]:
        """At least one a second. The job ends when the client leaves or the generator is closed."""
        self.require_room()
        self._present += 1
        try:
            while not await self._has_turn():
                if await request.is_disconnected():
                    return
                yield Event("pulse")
            try:
                async with contextlib.aclosing(self._run(job)) as events:
                    async for event in events:
                        if await request.is_disconnected():
                            return
                        yield event
            finally:
                self._turns.release()
        finally:
            self._present -= 1

    async def _has_turn(self) -> bool:
        with anyio.move_on_after(PULSE_SECONDS):
            await self._turns.acquire()
            return True
        return False

    async def _run(self, job: Job) -> AsyncGenerator[Event, None]:
        reader, writer = SPAWNING.Pipe(duplex=False)
        process = SPAWNING.Process(target=_work, args=(job, writer, self._niceness))
        deadline = time.monotonic() + self._seconds
        try:
            with writer:
                await anyio.to_thread.run_sync(process.start)
            while time.monotonic() < deadline:
                event = await anyio.to_thread.run_sync(_next_event, reader)
                if event.kind == "refused":
                    raise event.content
                yield event
                if event.kind == "done":
                    return
            mend = "The command line has no such limit."
            raise InputError(f"not finished after {self._seconds:g} seconds", mend=mend)
        finally:
            if process.pid:
                process.kill()
                process.join()
            reader.close()


def _next_event(reader: Any) -> Event:
    try:
        return Event(*reader.recv()) if reader.poll(PULSE_SECONDS) else Event("pulse")
    except EOFError:
        raise HTTPException(500, "the work broke off; the server's log has the details") from None


def _work(job: Job, writer: Connection, niceness: int) -> None:
    bind_to_parent()
    if hasattr(os, "nice"):
        os.nice(niceness)
    try:
        writer.send(("done", job(lambda news: writer.send(("news", news)))))
    except InputError as error:
        writer.send(("refused", error))
