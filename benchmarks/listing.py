"""A motor list through `couplewise batch`."""

import csv
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.drives import varied_drives
from benchmarks.selecting import measured


def lists() -> Iterator[tuple[str, str]]:
    for count in (1000, 10_000):
        drives = varied_drives(count, seed=9)
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "list.csv"
            with path.open("w", newline="") as file:
                writer = csv.DictWriter(file, sorted({key for drive in drives for key in drive}))
                writer.writeheader()
                writer.writerows(
                    {k: ", ".join(v) if isinstance(v, list) else v for k, v in d.items()} for d in drives
                )
            taken, megabytes = measured(["batch", str(path), "-o", str(path.with_name("answers.csv"))])
        yield (
            f"A motor list of {count} different drives",
            f"{taken:.0f} s; {megabytes:.0f} MB in the largest process",
        )
