from allauth.account import views as accounts
from django.urls import include, path, re_path

from portal.teams import views

ACCOUNTS = [
    path("login/", accounts.login, name="account_login"),
    path("logout/", accounts.logout, name="account_logout"),
    path("signup/", accounts.signup, name="account_signup"),
    path("inactive/", accounts.account_inactive, name="account_inactive"),
    path("reauthenticate/", accounts.reauthenticate, name="account_reauthenticate"),
    path("password/change/", accounts.password_change, name="account_change_password"),
    path("password/reset/", views.reset_password, name="account_reset_password"),
    path("password/reset/done/", accounts.password_reset_done, name="account_reset_password_done"),
    path(
        "password/reset/key/done/",
        accounts.password_reset_from_key_done,
        name="account_reset_password_from_key_done",
    ),
    re_path(
        r"^password/reset/key/(?P<uidb36>[0-9A-Za-z]+)-(?P<key>.+)/$",
        accounts.password_reset_from_key,
        name="account_reset_password_from_key",
    ),
    path("two-factor/", include("allauth.mfa.urls")),
]

urlpatterns = [
    path("accounts/", include(ACCOUNTS)),
    path("teams/new/", views.new_team, name="new-team"),
    path("teams/<int:pk>/", views.team, name="team"),
    path("teams/<int:pk>/switch/", views.switch, name="switch-team"),
    path("teams/<int:pk>/logo.png", views.logo, name="logo"),
    path("teams/<int:pk>/members/<int:membership>/", views.member, name="member"),
    path(
        "teams/<int:pk>/invitations/<int:invitation>/revoke/",
        views.revoke_invitation,
        name="revoke-invitation",
    ),
    path("invitations/<slug:token>/", views.invitation, name="invitation"),
]
