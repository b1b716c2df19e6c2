from django.urls import path

from portal.sharing import guests, views

urlpatterns = [
    path("projects/<int:pk>/links/", views.links, name="share-links"),
    path("projects/<int:pk>/links/new/", views.share, name="share"),
    path("projects/<int:pk>/links/<int:link>/revoke/", views.revoke, name="revoke-link"),
    path("shared/<slug:token>/", guests.contents, name="shared"),
    path("shared/<slug:token>/<int:pk>/", guests.sheet, name="shared-sheet"),
    path("shared/<slug:token>/<int:pk>/sheet.pdf", guests.pdf, name="shared-pdf"),
]
