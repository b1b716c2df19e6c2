from django.urls import path

from portal.workbench import views

urlpatterns = [
    path("calculators/", views.catalogue, name="catalogue"),
    path("calculators/<slug:slug>/", views.calculator, name="calculator"),
    path("calculations/<int:pk>/", views.calculation, name="calculation"),
]
