from django.urls import path

from portal.reports import views

REVISION = "calculations/<int:pk>/revisions/<int:number>"

urlpatterns = [
    path("verify/", views.verify, name="verify"),
    path("projects/<int:pk>/package/", views.package, name="package"),
    path(f"{REVISION}/sheet.pdf", views.revision_pdf, {"summary": False}, "sheet-pdf"),
    path(f"{REVISION}/summary.pdf", views.revision_pdf, {"summary": True}, "summary-pdf"),
    path(f"{REVISION}/tables/<slug:key>.csv", views.revision_table, name="table-csv"),
]
