"""A study as a job: queueing it, running it, and reading its sheet back."""

from collections.abc import Mapping

import calculators
from calculators import InputError, Sheet
from calculators.core.study import Progress, Study
from portal.jobs.actions import submit
from portal.jobs.kinds import JobError, Save
from portal.jobs.models import Job, Output
from portal.projects.models import Revision
from portal.teams.models import User


def start_study(actor: User, revision: Revision, study: Study, inputs: Mapping[str, object]) -> Job:
    """Raises InputError for what can be refused without running it."""
    request = {"study": study.slug, "inputs": study.inputs.parse(inputs).stored()}
    return submit(
        actor, revision, "study", f"{study.title} of {revision.calculation.mark}", request
    )


def work(job: Job, part: int, progress: Progress) -> Save:
    study = calculators.studies()[job.request["study"]]
    try:
        sheet = study.run(job.request["inputs"], progress)
    except InputError as error:
        raise JobError(study.inputs.explain(error)) from None
    content = sheet.to_json().encode()
    return Output(job=job, name="study.json", media_type="application/json", content=content).save


def sheet_of(job: Job) -> Sheet:
    return Sheet.from_json(bytes(job.outputs.get().content).decode())
