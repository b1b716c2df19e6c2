"""A sweep as a table: every point, with every result unrounded."""

from collections.abc import Iterator

from calculators.core.study import Progress
from portal import downloads
from portal.downloads import Cell
from portal.jobs.kinds import Save
from portal.jobs.models import Job, Output
from portal.sweeps.sweep import COST, STATUS, SUMMARY, Sweep, title_of

LARGEST_AT_ONCE = 2000
"""Points. A larger workbook takes too long to make while a browser waits, so it is a job."""


def file_name(sweep: Sweep, extension: str) -> str:
    job = sweep.job
    return downloads.file_name(job.project.job_number, job.calculation.mark, f"sweep.{extension}")


def table(sweep: Sweep, progress: Progress = lambda share: None) -> Iterator[list[Cell]]:
    """The header, then the rows."""
    first = [name for name in (STATUS, SUMMARY, COST) if name in sweep.names]
    names = [*first, *(name for name in sweep.names if name not in first)]
    grid = sweep.grid
    yield [*(f"Input: {axis.title}" for axis in grid.axes), *map(title_of, names)]
    for point, row in sweep.every_row(names):
        progress(point / len(grid))
        varied = zip(grid.axes, grid.place(point), strict=True)
        numbers = [(axis.number(index), axis, index) for axis, index in varied]
        yield [*(axis.label(i) if value is None else value for value, axis, i in numbers), *row]


def workbook(sweep: Sweep, progress: Progress = lambda share: None) -> bytes:
    rows = table(sweep, progress)
    return downloads.workbook("Sweep", [str(title) for title in next(rows)], rows)


def work(job: Job, part: int, progress: Progress) -> Save:
    sweep = Sweep(job.project.jobs.get(pk=job.request["sweep"]))
    content, name = workbook(sweep, progress), file_name(sweep, "xlsx")
    return Output(job=job, name=name, media_type=downloads.XLSX, content=content).save
