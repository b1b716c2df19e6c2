"""The PDF of a stored revision."""

from hashlib import sha256

from django.core.cache import caches
from django.utils import timezone

import calculators
from portal.projects.models import Revision
from portal.reports.pdf import TitleBlock, render_pdf


def printed(revision: Revision, summary: bool = False) -> bytes:
    """Typeset once for as long as the title block, which holds the fingerprint, stays the same."""
    block = title_block(revision)
    key = sha256(repr((block, summary, calculators.__version__)).encode()).hexdigest()
    pdf = caches["pdfs"].get_or_set(key, lambda: render_pdf(revision.sheet, block, summary))
    return bytes(pdf or b"")


def title_block(revision: Revision) -> TitleBlock:
    calculation = revision.calculation
    return TitleBlock(
        date=timezone.localdate(revision.created),
        team=calculation.project.team.name,
        project=calculation.project.name,
        job_number=calculation.project.job_number,
        mark=calculation.mark,
        title=calculation.title,
        revision=revision.number,
        author=revision.author_name,
        note=revision.note,
        fingerprint=revision.fingerprint,
    )
