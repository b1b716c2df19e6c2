import re

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe

from portal import access
from portal.reports.pdf import PdfUnavailableError
from portal.reports.revisions import printed


@require_safe
def revision_pdf(request: HttpRequest, pk: int, number: int, summary: bool) -> HttpResponse:
    revision = access.revision(request.user, pk, number)
    try:
        pdf = printed(revision, summary)
    except PdfUnavailableError as error:
        context = {"title": "PDFs are not set up", "reason": error}
        return render(request, "problem.html", context, status=503)
    job = revision.calculation.project.job_number
    name = file_name(job, revision.calculation.mark, f"rev{number}", "summary" if summary else "")
    return download(pdf, f"{name}.pdf", "application/pdf")


def file_name(*parts: str) -> str:
    """Users' words in any script, less the characters that a file system or header minds."""
    joined = "-".join(part for part in parts if part)
    return re.sub(r'[\x00-\x20\x7f"*/:;<>?\\|%\u202a-\u202e\u2066-\u2069]+', "-", joined).strip(
        "-."
    )


def download(content: bytes, name: str, kind: str) -> HttpResponse:
    headers = {
        "Content-Disposition": content_disposition_header(True, name),
        "Cache-Control": "private, no-cache",
    }
    return HttpResponse(content, content_type=kind, headers=headers)
