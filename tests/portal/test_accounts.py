import pytest
from django.core.management import CommandError, call_command

from portal.projects.models import Revision
from portal.teams.models import User
from tests.portal.helpers import PASSWORD

SIGNUP = {
    "name": "Newcomer",
    "email": "New@Example.com",
    "password1": PASSWORD,
    "password2": PASSWORD,
}


def test_a_new_account_owns_a_team_with_an_example_project(db, client):
    assert b"Example project" in client.post("/accounts/signup/", SIGNUP, follow=True).content
    membership = User.objects.get().memberships.get()
    assert (membership.role, membership.team.name) == ("owner", "Newcomer’s team")
    assert set(Revision.objects.values_list("status", flat=True)) == {"pass"}


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"email": "OWNER@example.com"}, "already registered"),
        ({"password1": "password", "password2": "password"}, "too common"),
        ({"name": "a\x07b"}, "control characters"),
    ],
)
def test_a_refused_sign_up_says_why_and_keeps_what_was_typed(changes, reason, office, client):
    page = client.post("/accounts/signup/", {**SIGNUP, "team": "Kept & Co", **changes}).text
    assert reason in page
    assert 'value="Kept &amp; Co"' in page
    assert User.objects.count() == 4


def test_signing_in_and_out(office, client):
    wrong = client.post("/accounts/login/", {"login": "owner@example.com", "password": "no"})
    assert "not correct" in wrong.text
    right = {"login": "Owner@Example.com", "password": PASSWORD}
    assert "Warehouse" in client.post("/accounts/login/", right, follow=True).text
    client.post("/accounts/logout/")
    assert client.get("/projects/").status_code == 302


def test_sign_up_can_be_closed(db, client, settings):
    settings.OPEN_SIGNUP = False
    assert "Sign-up is closed" in client.post("/accounts/signup/", SIGNUP).text
    assert not User.objects.exists()


def test_an_account_made_from_the_command_line_can_sign_in(transactional_db, client, monkeypatch):
    monkeypatch.setattr("portal.teams.management.commands.adduser.getpass", lambda: PASSWORD)
    call_command("adduser", "first@example.com", "First user", team="The firm")
    login = {"login": "first@example.com", "password": PASSWORD}
    assert "The firm" in client.post("/accounts/login/", login, follow=True).text
    with pytest.raises(CommandError, match="already exists"):
        call_command("adduser", "first@example.com", "Again")
