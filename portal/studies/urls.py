from django.urls import path

from portal.studies import views

urlpatterns = [
    path("calculations/<int:pk>/studies/<slug:slug>/", views.start, name="study"),
    path("jobs/<int:pk>/study.pdf", views.as_pdf, name="study-pdf"),
    path("jobs/<int:pk>/tables/<slug:key>.csv", views.as_csv, name="study-csv"),
]
