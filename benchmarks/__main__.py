import os
import platform
import sys

from benchmarks.listing import lists
from benchmarks.matching import matching
from benchmarks.scaling import scaling
from benchmarks.selecting import cold, every, verdicts, warm

PARTS = {part.__name__: part for part in (warm, every, cold, matching, scaling, verdicts, lists)}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(PARTS):
        sys.exit(f"No part {', '.join(unknown)}; there are {', '.join(PARTS)}.")
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Work | Measured |\n|---|---|")
    for name in sys.argv[1:] or PARTS:
        for work, result in PARTS[name]():
            print(f"| {work} | {result} |", flush=True)
