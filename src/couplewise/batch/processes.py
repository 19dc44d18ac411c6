"""How a process is started that works for this one, and must not outlive it."""

import multiprocessing
import os
import signal
import threading

# A forked child would inherit the locks that a server's other threads hold.
SPAWNING = multiprocessing.get_context("spawn")


def bind_to_parent() -> None:
    """Leaves Ctrl+C to the parent, and ends with it: one that is killed has no time to stop its children."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
