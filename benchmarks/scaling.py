"""Ten times the catalogue: each family, with its rules, under nine more names."""

import multiprocessing
import os
import re
import shutil
import statistics
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from benchmarks.drives import varied_drives
from benchmarks.selecting import seconds
from couplewise.api import narrator_for
from couplewise.facts import read_drive
from couplewise.folders import ROOT, yaml_files
from couplewise.knowledge import Knowledge
from couplewise.selector import Selector
from couplewise.yamlfile import YamlFile

COPIES = [f" copy {letter}" for letter in "BCDEFGHIJ"]


def scaling() -> Iterator[tuple[str, str]]:
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder)
        _write_tenfold(root)
        measured = []
        for knowledge in (ROOT, ROOT, root, root):  # the first of each fills the cache
            with multiprocessing.get_context("spawn").Pool(1) as process:
                measured.append(
                    process.apply(_measure, (knowledge, str(root / "cache"), len(measured) % 2 == 1))
                )
    (build, *_), (_, once, small), (build_tenfold, *_), (_, tenfold, large) = measured
    told = f"selection {tenfold / once:.1f} times, memory {large / small:.1f} times ({large:.0f} MB)"
    yield "Ten times the catalogue", f"{told}, filling the cache {build_tenfold / build:.1f} times"


def _measure(root: Path, cache: str, selects: bool) -> tuple[float, float, float]:
    """Seconds to load, seconds for the median selection, and peak megabytes."""
    os.environ["COUPLEWISE_CACHE"] = cache
    if not selects:
        return seconds(Knowledge, (), root), 0, 0
    knowledge = Knowledge(root=root)
    selector = Selector(knowledge, narrator_for(knowledge))
    times = [
        seconds(selector.select, read_drive(drive, knowledge.vocabulary)) for drive in varied_drives(80, 8)
    ]
    peak = re.findall(r"VmHWM:\s+(\d+)", Path("/proc/self/status").read_text())[0]
    return 0, statistics.median(times[30:]), int(peak) / 1024


def _write_tenfold(root: Path) -> None:
    for folder in ("facts", "kb", "rules"):
        shutil.copytree(ROOT / folder, root / folder)
    for path in yaml_files(ROOT / "kb" / "families"):
        content = YamlFile(path).data
        content.get("aliases", {}).pop("family", None)
        for copy in COPIES:
            target = root / "kb" / "families" / (path.parent.name + copy) / path.name
            target.parent.mkdir(exist_ok=True)
            _write(target, content | ({"family": content["family"] + copy} if "family" in content else {}))
    for path in yaml_files(root / "rules"):
        content = YamlFile(path).data
        for scope in content if isinstance(content, list) else [content, *content.get("rules", [])]:
            if "families" in scope:
                scope["families"] += [family + copy for family in scope["families"] for copy in COPIES]
        _write(path, content)


def _write(path: Path, content: Any) -> None:
    path.write_text(yaml.dump(content, Dumper=yaml.CSafeDumper, sort_keys=False))
