import csv
import io

from portal.jobs.models import Job
from tests.portal.helpers import SECTION, STUDY, finish, pdf_pages


def start_url(column):
    return f"{column.get_absolute_url()}studies/{STUDY}/"


def test_the_form_starts_from_the_column_and_only_columns_offer_it(office, column, browse):
    client = browse(office.owner)
    page = client.get(start_url(column)).text
    assert 'value="8-20"' in page
    assert "From the sheet\t1200\t90" in page
    assert client.get(start_url(office.calculation)).status_code == 404


def test_ten_thousand_pasted_load_cases_are_checked_paged_and_exported(office, column, browse):
    cases = "".join(f"=LC{n}\t{n % 1500}\t{n % 70}\t-{n % 20}\n" for n in range(9999))
    form = {**SECTION, "load_cases": cases + "Overload\t1000\t900\t0", "do-run": ""}
    client = browse(office.engineer)
    job = finish(Job.objects.get(pk=client.post(start_url(column), form).url.split("/")[2]))
    page = client.get(job.get_absolute_url()).text
    assert "✗ Fail" in page
    assert "Page 1 of 400" in page
    turned = client.get(
        job.get_absolute_url(), {"table": "load-cases-worst-first", "page": 400}
    ).text
    assert "Page 400 of 400" in turned

    response = client.get(f"{job.get_absolute_url()}tables/load-cases-worst-first.csv")
    rows = list(csv.reader(io.StringIO(b"".join(response.streaming_content).decode("utf-8-sig"))))
    assert len(rows) == 10_001
    assert "Overload" in rows[1]
    assert not any(cell.startswith(("=", "−")) for row in rows for cell in row)


def test_a_bad_row_is_refused_by_number_and_the_list_is_kept(office, column, browse):
    form = {**SECTION, "load_cases": "A\t100\t10\t0\nB\tlots\t10\t0", "do-run": ""}
    page = browse(office.owner).post(start_url(column), form).text
    assert "Row 2" in page
    assert "B\tlots" in page
    assert not Job.objects.exists()


def test_what_only_the_run_can_refuse_fails_the_job_with_a_plain_reason(office, column, browse):
    client = browse(office.owner)
    client.post(start_url(column), {**SECTION, "effective_cover_mm": 160, "do-run": ""})
    job = finish(Job.objects.get())
    assert (job.state, "centres: This reaches" in job.reason, "_mm" in job.reason) == (
        "failed",
        True,
        False,
    )
    assert 'value="160"' in client.get(job.again).text


def test_the_pdf_of_a_study_does_not_pass_for_a_revision(office, study, browse, pango):
    pages = pdf_pages(browse(office.viewer).get(f"{study.get_absolute_url()}study.pdf").content)
    assert "Interaction study" in pages[0]
    assert all("Not from a saved revision" in page and "Warehouse" in page for page in pages)
