"""Starting a sweep, and adopting one of its designs."""

from collections.abc import Sequence
from math import ceil

import calculators
from calculators.core.sweep import Axis, Grid
from portal.jobs.actions import submit
from portal.jobs.models import Job
from portal.projects.actions import save_revision
from portal.projects.models import Revision
from portal.sweeps.sweep import CHUNK, Sweep
from portal.teams.models import User


def start_sweep(actor: User, revision: Revision, axes: Sequence[tuple[str, str]]) -> Job:
    """`axes` are each an input's name and its values as text. Raises ValueError if they are bad."""
    calculation = revision.calculation
    fields = calculators.catalogue()[calculation.calculator].inputs.fields()
    grid = Grid(tuple(Axis.parse(name, fields[name], text) for name, text in axes))
    request = {
        "calculator": calculation.calculator,
        "inputs": revision.sheet.inputs,
        "axes": [list(axis) for axis in axes],
        "chunk": CHUNK,
    }
    title = (
        f"Sweep of {calculation.mark} over {', '.join(a.field.label.lower() for a in grid.axes)}"
    )
    return submit(actor, revision, "sweep", title, request, parts=ceil(len(grid) / CHUNK))


def start_export(actor: User, sweep: Job) -> Job:
    title, request = f"Workbook: {sweep.title}", {"sweep": sweep.pk}
    return submit(actor, sweep.project, "sweep-export", title, request, reading=True)


def use_design(actor: User, sweep: Sweep, point: int, base: int) -> tuple[Revision, bool]:
    """Save one point as a new revision. It is calculated afresh, like any other."""
    values = zip(sweep.grid.axes, sweep.grid.labels(point), strict=True)
    note = f"From a sweep: {', '.join(f'{a.field.label.lower()} {text}' for a, text in values)}"
    inputs = sweep.grid.inputs(sweep.base, point)
    return save_revision(actor, sweep.job.calculation, inputs, base=base, note=note[:300])
