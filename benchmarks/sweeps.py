"""Sweeps from submit to done, on real workers over the embedded broker."""

import subprocess
import sys
import time
from typing import TYPE_CHECKING

import psutil
from django.test import Client

import calculators
from benchmarks import site
from benchmarks.timing import medians, report

if TYPE_CHECKING:
    from portal.jobs.models import Job
    from portal.projects.models import Revision

SIZES = [("depth_mm", "450 to 925 step 25"), ("width_mm", "230, 250, 300, 350, 400")]
LOADS = {10_000: "0.2 to 20 step 0.2", 100_000: "0.02 to 20 step 0.02"}


def main() -> None:
    owner, project = site.office()
    from portal.jobs import broker
    from portal.projects.actions import create_calculation

    example = calculators.catalogue()["beam-design"].example
    revision = create_calculation(owner, project, "beam-design", example, mark="Swept").current
    broker.prepare()
    alone = 0.0
    for points, count in ((10_000, 1), (10_000, 2), (100_000, 1)):
        command = [sys.executable, "-m", "portal", "worker"]
        workers = [psutil.Popen(command, stdout=subprocess.DEVNULL) for _ in range(count)]
        try:
            _run(revision, "1, 2, 3, 4, 5, 6, 7, 8, 9, 10", workers)  # until they have all started
            job, seconds, memory = _run(revision, LOADS[points], workers)
        finally:
            for worker in workers:
                worker.terminate()
            psutil.wait_procs(workers)
        alone = alone or seconds
        gain = f", {alone / seconds:.1f} times as fast" if count > 1 else ""
        label = f"{points:,} beams, {count} worker{'s' * (count > 1)}"
        report(label, seconds, f"peak {memory / 2**20:.0f} MB a worker{gain}")

    client = Client(headers={"Host": "localhost"})
    client.force_login(owner)
    url = job.get_absolute_url()
    times = medians({"page": lambda: client.get(url, {"sort": "steel_kg"})}, rounds=3)
    report("  its page: ranked, plotted and sorted", times["page"])


def _run(revision: "Revision", loads: str, workers: list[psutil.Popen]) -> tuple["Job", float, int]:
    from portal.sweeps.actions import start_sweep

    start, memory = time.perf_counter(), 0
    job = start_sweep(revision.author, revision, [*SIZES, ("live_load_kn_m", loads)])
    while job.unfinished:
        time.sleep(0.1)
        memory = max(memory, *(worker.memory_info().rss for worker in workers))
        if any(worker.poll() is not None for worker in workers):
            raise SystemExit("A worker died.")
        job.refresh_from_db(fields=["state", "reason"])
    if job.state != "done":
        raise SystemExit(f"The sweep failed: {job.reason}")
    return job, time.perf_counter() - start, memory
