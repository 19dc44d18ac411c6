"""Selections: warm, of every candidate, from a cold start, and the search against judging everything."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from typing import Any

import couplewise
from benchmarks.drives import varied_drives
from couplewise.api import narrator_for
from couplewise.engine.matcher import matcher_named
from couplewise.facts import read_drive
from couplewise.folders import ROOT
from couplewise.knowledge import load_knowledge
from couplewise.selector import Selector

Row = tuple[str, str]


def seconds(work: Callable[..., Any], *arguments: Any) -> float:
    start = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - start


def spread(times: list[float]) -> str:
    median, high = statistics.median(times), statistics.quantiles(times, n=20, method="inclusive")[-1]
    return f"median {median * 1e3:.0f} ms, 95 % within {high * 1e3:.0f}, slowest {max(times) * 1e3:.0f}"


def warm() -> Iterator[Row]:
    for drive in varied_drives(100, seed=1):
        couplewise.select(drive).to_dict()
    yield (
        "Warm selection, 200 new drives",
        spread([seconds(couplewise.select, d) for d in varied_drives(200, 2)]),
    )
    times = [seconds(lambda drive: couplewise.select(drive).to_dict(), d) for d in varied_drives(200, seed=3)]
    yield "The same with its texts, questions and record (`to_dict()`)", spread(times)


def every() -> Iterator[Row]:
    couplewise.select({"torque": 100}, all=True).to_dict()
    drives = varied_drives(20, seed=4)
    yield "Every candidate, 20 drives", spread([seconds(couplewise.select, drive, True) for drive in drives])
    times = [seconds(lambda drive: couplewise.select(drive, True).to_dict(), d) for d in varied_drives(20, 5)]
    yield "The same with `to_dict()`", spread(times)


def cold() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as cache:
        examples = sorted((ROOT / "facts" / "examples").glob("*.yaml"))
        first, *runs = [
            measured(["select", str(path)], COUPLEWISE_CACHE=cache) for path in [examples[0], *examples * 4]
        ]
    memory = max(megabytes for _, megabytes in runs)
    yield "The command from a cold start, 20 runs", f"{spread([t for t, _ in runs])}; {memory:.0f} MB"
    yield "Its very first run, which fills the cache", f"{first[0]:.1f} s; {first[1]:.0f} MB"


def verdicts() -> Iterator[Row]:
    knowledge = load_knowledge()
    exhaustive = Selector(knowledge, narrator_for(knowledge), matcher_named("python"))
    drives = varied_drives(300, seed=6)

    def decided(candidates: Any) -> list[Any]:
        return [
            (c.designation, c.hubs, c.verdict, [(k.rule, k.status) for k in c.checks]) for c in candidates
        ]

    differing = sum(
        decided(couplewise.select(drive).candidates)
        != decided(exhaustive.select(read_drive(drive, knowledge.vocabulary), every=True).best_of_families)
        for drive in drives
    )
    yield (
        "The search against judging every candidate with the plain matcher",
        f"{differing} of {len(drives)} drives differ",
    )


def measured(arguments: list[str], **environment: str) -> tuple[float, float]:
    """A command's seconds and megabytes, taken by a small go-between: a child inherits its parent's peak."""
    measure = (
        "import resource, subprocess, sys, time; start = time.perf_counter();"
        "subprocess.run(sys.argv[1:], capture_output=True, check=True);"
        "print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024)"
    )
    command = [sys.executable, "-c", measure, sys.executable, "-m", "couplewise", *arguments]
    taken, megabytes = subprocess.check_output(command, env=os.environ | environment).split()
    return float(taken), float(megabytes)
