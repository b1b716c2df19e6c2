"""Real worker processes for a benchmark, watched for their memory."""

import subprocess
import sys
import time
from typing import TYPE_CHECKING, Self

import psutil

if TYPE_CHECKING:
    from portal.jobs.models import Job


class Workers:
    def __init__(self, count: int) -> None:
        from portal.jobs import broker

        broker.prepare()
        command = [sys.executable, "-m", "portal", "worker"]
        self.processes = [psutil.Popen(command, stdout=subprocess.DEVNULL) for _ in range(count)]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        for process in self.processes:
            process.terminate()
        psutil.wait_procs(self.processes)

    def wait_for(self, job: "Job") -> tuple[float, float]:
        """The seconds from its submission to its end, and the most MB that any worker held."""
        memory = 0
        while job.finished is None:
            time.sleep(0.05)
            if any(process.poll() is not None for process in self.processes):
                raise SystemExit("A worker died.")
            memory = max(memory, *(process.memory_info().rss for process in self.processes))
            job.refresh_from_db(fields=["state", "reason", "finished"])
        if job.state != "done":
            raise SystemExit(f"The job failed: {job.reason}")
        return (job.finished - job.created).total_seconds(), memory / 2**20
