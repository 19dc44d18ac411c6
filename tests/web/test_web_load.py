"""Many users at once, and long jobs beside them."""

import contextlib
import multiprocessing
import os
import socket
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import anyio
import httpx
import pytest
from starlette.exceptions import HTTPException

import couplewise
from couplewise.cli.serve import serve
from couplewise.web import lanes

CLIENTS = 16


def connect(server):
    return httpx.Client(base_url=server, timeout=120, trust_env=False)


def test_sixteen_clients_at_once_get_the_answers_of_one(server):
    applications = ("centrifugal pump", "crusher", "ball screw", "fan")
    drives = [
        {"power": 4 * (n + 1) ** 2, "speed": 1485, "temperature": 25 + 15 * n, "application": application}
        for n, application in enumerate(applications)
    ]
    repeats = CLIENTS // len(drives)
    start = threading.Barrier(CLIENTS)

    def ask(drive):
        with connect(server) as client:
            start.wait()
            return client.post("/api/select", json=drive).json()

    with ThreadPoolExecutor(CLIENTS) as pool:
        answers = pool.map(ask, drives * repeats)
        alone = [couplewise.select(drive).to_dict() for drive in drives]
        assert list(answers) == alone * repeats


def test_a_chunked_body_is_cut_off_at_the_limit(server):
    with connect(server) as client:
        answer = client.post("/api/select", content=(b" " * 8192 for _ in range(9)))
    assert "content-length" not in answer.request.headers
    assert (answer.status_code, answer.json()["cause"]) == (413, "larger than 64 KiB")


def test_a_port_in_use_is_bad_input():
    with (
        socket.create_server(("127.0.0.1", 0)) as taken,
        pytest.raises(couplewise.InputError, match="in use"),
    ):
        serve(port=taken.getsockname()[1])


class Client:
    has_left = False

    async def is_disconnected(self):
        return self.has_left


def endless(tell):
    tell(os.getpid())
    time.sleep(600)


def test_a_full_lane_refuses_more_and_a_job_ends_when_its_client_leaves(monkeypatch):
    monkeypatch.setattr(lanes, "AT_ONCE", 1)
    monkeypatch.setattr(lanes, "WAITING", 0)
    monkeypatch.setattr(lanes, "PULSE_SECONDS", 0.05)
    lane, client, workers = lanes.Lane(600), Client(), []

    async def visit():
        async with contextlib.aclosing(lane.events(endless, client)) as events:
            async for kind, content in events:
                if kind == "news":
                    workers.append(content)
                    with pytest.raises(HTTPException, match="503"):
                        lane.require_room()
                    client.has_left = True

    anyio.run(visit)
    assert workers and workers[0] not in {os.getpid(), *(p.pid for p in multiprocessing.active_children())}
    lane.require_room()


def test_a_job_that_takes_too_long_is_stopped(monkeypatch):
    monkeypatch.setattr(lanes, "PULSE_SECONDS", 0.05)
    with pytest.raises(couplewise.InputError, match="not finished"):
        anyio.run(lanes.Lane(0.1).result, endless, Client())
