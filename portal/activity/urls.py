from django.urls import path

from portal.activity import views

urlpatterns = [
    path("notifications/", views.notifications, name="notifications"),
    path("projects/<int:pk>/activity/", views.activity, name="activity"),
]
