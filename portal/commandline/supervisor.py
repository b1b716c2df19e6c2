"""Keeping the workers of `soffit serve` running."""

import os
import subprocess
import sys
import threading
import time
from pathlib import Path

GRACE = 10
"""Seconds that a worker has to hand back its part before it is killed."""


class SupervisedWorker(threading.Thread):
    """A worker process, started again whenever it dies."""

    def __init__(self) -> None:
        super().__init__(daemon=True)
        self._stopping = threading.Event()

    def run(self) -> None:
        pause = 0.5
        while not self._stopping.is_set():
            started, process = time.monotonic(), _spawn()
            while process.poll() is None and not self._stopping.wait(0.2):
                pass
            if self._stopping.is_set():
                _end(process)
                return
            print(f"A worker ended ({process.returncode}). Starting another.", file=sys.stderr)
            _end(process)
            pause = min(2 * pause, 30) if time.monotonic() - started < 20 else 0.5
            self._stopping.wait(pause)

    def stop(self) -> None:
        self._stopping.set()


def _spawn() -> "subprocess.Popen[bytes]":
    # -P and the explicit path: the worker is this very Soffit, whatever the current folder holds.
    path = [str(Path(__file__).parents[2]), os.environ.get("PYTHONPATH", "")]
    return subprocess.Popen(
        [sys.executable, "-P", "-m", "portal", "worker", "--supervised"],
        env={**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, path))},
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        start_new_session=True,  # Ctrl-C is for the server, which then stops its workers in turn
    )


def _end(process: "subprocess.Popen[bytes]") -> None:
    try:
        process.communicate(timeout=GRACE)  # closes its input, which tells it to stop
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()
