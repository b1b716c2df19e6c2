from django.urls import path

from portal.teams import views

urlpatterns = [path("teams/<int:pk>/", views.team, name="team")]
