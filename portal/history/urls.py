from django.urls import path

from portal.history import views

REVISIONS = "calculations/<int:pk>/revisions"

urlpatterns = [
    path(f"{REVISIONS}/", views.revisions, name="revisions"),
    path(f"{REVISIONS}/compare/", views.compare, name="compare"),
    path(f"{REVISIONS}/<int:number>/", views.revision, name="revision"),
    path(f"{REVISIONS}/<int:number>/restore/", views.restore, name="restore-revision"),
    path("projects/<int:pk>/recheck/", views.recheck, name="recheck"),
]
