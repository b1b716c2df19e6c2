from django.urls import path

from portal.reviews import views

urlpatterns = [
    path("reviews/", views.inbox, name="reviews"),
    path("reviews/<int:pk>/", views.request_page, name="review-request"),
    path("projects/<int:pk>/reviews/new/", views.ask, name="ask-review"),
    path("calculations/<int:pk>/review/", views.review, name="review"),
    path("threads/<int:pk>/resolve/", views.resolve, name="resolve"),
]
