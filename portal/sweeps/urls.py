from django.urls import path

from portal.sweeps import views

urlpatterns = [
    path("calculations/<int:pk>/sweep/", views.start, name="sweep"),
    path("jobs/<int:pk>/points/<int:point>/", views.open_point, name="sweep-point"),
    path("jobs/<int:pk>/use/", views.use, name="use-design"),
    path("jobs/<int:pk>/sweep.csv", views.as_csv, name="sweep-csv"),
    path("jobs/<int:pk>/sweep.xlsx", views.as_workbook, name="sweep-xlsx"),
]
