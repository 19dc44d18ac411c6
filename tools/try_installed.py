"""Tries an installed couplewise: the command on PATH, the Python API and the web app."""

import json
import re
import subprocess
import urllib.request

import couplewise
from couplewise.folders import PACKAGE, ROOT

EXAMPLE = ROOT / "facts" / "examples" / "screw-compressor.yaml"
EXPECTED = "ROTEX 90"  # Drive Technology 2023/24, p. 17


def command(*arguments: str) -> str:
    return subprocess.check_output(["couplewise", *arguments], encoding="utf-8")


def try_web_app(record: dict[str, object]) -> None:
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with subprocess.Popen(
        ["couplewise", "serve", "--port", "0"], stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            found = server.stdout and re.search(r"http://\S+(?=/)", server.stdout.readline())
            assert found, "the web app did not start"

            def fetch(path: str, body: object = None) -> str:
                data = json.dumps(body).encode() if body else None
                request = urllib.request.Request(found[0] + path, data, {"Content-Type": "application/json"})
                with direct.open(request, timeout=120) as response:
                    return str(response.read().decode())

            assert json.loads(fetch("/api/select", record["drive"])) == record
            page = fetch("/?power=160&speed=1485")
            assert "ROTEX" in page
            assets = re.findall(r'"(/static/[^"]+)"', page)
            assert assets and all(map(fetch, assets))
        finally:
            server.terminate()


def main() -> None:
    assert ROOT.is_relative_to(PACKAGE), f"{PACKAGE} is a checkout, not an installed wheel"
    result = couplewise.select(EXAMPLE)
    assert result.recommended and result.recommended.designation.startswith(EXPECTED)
    assert EXPECTED in couplewise.render(result, "html")
    assert EXPECTED in command("select", str(EXAMPLE))
    try_web_app(result.to_dict())
    print(f"{command('--version').strip()}: the command, the API and the web app work.")


if __name__ == "__main__":
    main()
