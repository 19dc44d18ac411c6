"""The command that starts the browser app."""

import os
import socket
from typing import Annotated

import typer

from couplewise.cli.options import Rules
from couplewise.errors import InputError

SECONDS_TO_FINISH = 5


def serve(
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="0 takes a free one.")] = 8000,
    host: Annotated[str, typer.Option(metavar="H", help="0.0.0.0 lets other machines in.")] = "127.0.0.1",
    rules: Rules = None,
) -> None:
    """The browser app and the HTTP interface."""
    import uvicorn

    from couplewise.web.app import create_app

    app = create_app(rules)
    with _listening(host, port) as listener:
        shown = f"[{host}]" if ":" in host else host
        print(f"couplewise is at http://{shown}:{listener.getsockname()[1]}/ (Ctrl+C stops it)", flush=True)
        # An address holds a customer's drive, which does not belong in a log.
        config = uvicorn.Config(
            app, log_level="warning", server_header=False, timeout_graceful_shutdown=SECONDS_TO_FINISH
        )
        uvicorn.Server(config).run([listener])


def _listening(host: str, port: int) -> socket.socket:
    if not host.strip():
        raise InputError("is empty", key="--host", mend="Write 0.0.0.0 to let other machines in.")
    try:
        family, kind, protocol, _, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        # With the protocol named, asyncio sends small writes at once.
        return socket.socket(family, kind, protocol, socket.create_server(address, family=family).detach())
    except (OSError, UnicodeError) as error:
        number = getattr(error, "errno", None) or 0
        cause = os.strerror(number).lower() if number > 0 else "unknown host"
        mend = "Choose another --port or --host."
        raise InputError(f"cannot listen there: {cause}", place=f"{host}:{port}", mend=mend) from None
