from django.urls import path

from portal.projects import views

urlpatterns = [
    path("projects/", views.projects, name="projects"),
    path("projects/new/", views.new_project, name="new-project"),
    path("projects/<int:pk>/", views.project, name="project"),
    path("projects/<int:pk>/edit/", views.edit_project, name="edit-project"),
    path(
        "projects/<int:pk>/archive/", views.archive_project, {"archived": True}, "archive-project"
    ),
    path(
        "projects/<int:pk>/restore/", views.archive_project, {"archived": False}, "restore-project"
    ),
    path("calculations/<int:pk>/rename/", views.rename, name="rename"),
    path("calculations/<int:pk>/arrange/", views.arrange, name="arrange"),
]
