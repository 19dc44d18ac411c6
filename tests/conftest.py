import os
from pathlib import Path

from hypothesis import HealthCheck, Phase, settings

# The tests build many variants of the knowledge, which must not push the user's own out of the cache.
os.environ.setdefault("COUPLEWISE_CACHE", str(Path(__file__).parent.parent / ".pytest_cache" / "knowledge"))

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
    phases=[Phase.explicit, Phase.generate],
)
settings.load_profile("seeded")


def pytest_terminal_summary(terminalreporter):
    for outcome in ("passed", "failed"):
        for report in terminalreporter.getreports(outcome):
            for name, line in report.user_properties:
                if name == "summary":
                    terminalreporter.write_line(line)
