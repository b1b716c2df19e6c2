from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from portal import access
from portal.downloads import download, file_name
from portal.reports.pdf import PdfUnavailableError
from portal.reports.revisions import printed


@require_safe
def revision_pdf(request: HttpRequest, pk: int, number: int, summary: bool) -> HttpResponse:
    revision = access.revision(request.user, pk, number)
    calculation, kind = revision.calculation, "summary" if summary else ""
    name = file_name(calculation.project.job_number, calculation.mark, f"rev{number}", kind)
    return pdf_response(request, f"{name}.pdf", lambda: printed(revision, summary))


def pdf_response(request: HttpRequest, name: str, typeset: Callable[[], bytes]) -> HttpResponse:
    try:
        return download(typeset(), name, "application/pdf")
    except PdfUnavailableError as error:
        context = {"title": "PDFs are not set up", "reason": error}
        return render(request, "problem.html", context, status=503)
