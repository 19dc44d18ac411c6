import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

from couplewise.web.app import create_app

BROWSERS = ("chromium", "chromium-browser", "google-chrome")
OFFLINE = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
PATIENCE_MS = 120_000


@pytest.fixture(scope="session")
def client():
    with TestClient(create_app()) as opened:
        yield opened


@pytest.fixture
def compressor():
    """The worked example on p. 17."""
    return {
        "application": "screw compressor",
        "power": "160 kW",
        "speed": "1485 rpm",
        "load_torque": "930 Nm",
        "peak_ratio": "2",
        "driver_inertia": "2.9 kgm2",
        "load_inertia": "6.8 kgm2",
        "temperature": "70 °C",
    }


@pytest.fixture(scope="session")
def server():
    """The address of a real `couplewise serve`."""
    environment = os.environ | {"PYTHONPATH": str(Path(__file__).parents[2] / "src")}
    command = [sys.executable, "-m", "couplewise", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as process:
        try:
            announced = re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())
            assert announced, "the server did not start on loopback"
            yield announced[0]
        finally:
            process.terminate()


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import expect, sync_playwright

    names = filter(None, (os.environ.get("COUPLEWISE_CHROMIUM"), *BROWSERS))
    path = next(filter(None, map(shutil.which, names)), None)
    if not path:
        give_up = pytest.fail if os.environ.get("COUPLEWISE_REQUIRE_BROWSER") else pytest.skip
        give_up("no Chromium: run scripts/chromium, or set COUPLEWISE_CHROMIUM")
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=OFFLINE)


@pytest.fixture
def open_page(browser, server):
    """Opens pages, and fails the test for a script error, a blocked asset or a request to another host."""
    contexts, faults = [], []

    def opened(path, **options):
        context = browser.new_context(
            base_url=server,
            permissions=["clipboard-read", "clipboard-write"],
            **{"locale": "en-GB"} | options,
        )
        contexts.append(context)
        context.set_default_timeout(PATIENCE_MS)
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda said: "Content Security" in said.text and faults.append(said.text))
        page.on("request", lambda asked: asked.url.startswith((server, "data:")) or faults.append(asked.url))
        page.goto(path)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert not faults
