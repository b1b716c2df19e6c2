from allauth.account import views as accounts
from django.urls import include, path

from portal import views

urlpatterns = [
    path("", views.home, name="home"),
    path("healthz", views.health, name="health"),
    path("accounts/login/", accounts.login, name="account_login"),
    path("accounts/logout/", accounts.logout, name="account_logout"),
    path("accounts/signup/", accounts.signup, name="account_signup"),
    path("accounts/inactive/", accounts.account_inactive, name="account_inactive"),
    path("accounts/password/change/", accounts.password_change, name="account_change_password"),
    path("", include("portal.teams.urls")),
    path("", include("portal.projects.urls")),
    path("", include("portal.workbench.urls")),
    path("", include("portal.reports.urls")),
    path("", include("portal.jobs.urls")),
    path("", include("portal.sweeps.urls")),
    path("", include("portal.studies.urls")),
]
