from collections.abc import Callable

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.views.decorators.http import require_safe

from calculators import Sheet
from calculators.core import notation
from portal import access
from portal.downloads import download, download_csv, file_name
from portal.projects.models import Revision
from portal.reports.pdf import PdfUnavailableError
from portal.reports.revisions import printed


@require_safe
def revision_pdf(request: HttpRequest, pk: int, number: int, summary: bool) -> HttpResponse:
    revision = access.revision(request.user, pk, number)
    name = _name(revision, "summary" if summary else "")
    return pdf_response(request, f"{name}.pdf", lambda: printed(revision, summary))


@require_safe
def revision_table(request: HttpRequest, pk: int, number: int, key: str) -> HttpResponseBase:
    revision = access.revision(request.user, pk, number)
    return table_response(revision.sheet, key, f"{_name(revision, key)}.csv")


def table_response(sheet: Sheet, key: str, name: str) -> HttpResponseBase:
    for table in sheet.tables:
        if table.key == key:
            return download_csv([[*map(notation.plain, table.columns)], *table.rows], name)
    raise Http404


def pdf_response(request: HttpRequest, name: str, typeset: Callable[[], bytes]) -> HttpResponse:
    try:
        return download(typeset(), name, "application/pdf")
    except PdfUnavailableError as error:
        context = {"title": "PDFs are not set up", "reason": error}
        return render(request, "problem.html", context, status=503)


def _name(revision: Revision, ending: str) -> str:
    job, mark = revision.calculation.project.job_number, revision.calculation.mark
    return file_name(job, mark, f"rev{revision.number}", ending)
