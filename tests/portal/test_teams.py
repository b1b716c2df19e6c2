import io
import re
from datetime import timedelta

import pytest
from allauth.mfa.totp.internal import auth as totp
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone
from PIL import Image

from portal import access
from portal.teams import actions
from portal.teams.models import Invitation, Logo, User
from tests.portal.helpers import PASSWORD, picture

SIGNUP = {"name": "New", "email": "new@example.com", "password1": PASSWORD, "password2": PASSWORD}
LOGIN = {"login": "owner@example.com", "password": PASSWORD}


def membership(office, user):
    return office.team.memberships.get(user=user)


def test_an_invitation_lets_one_person_in_although_sign_up_is_closed(office, browse, settings):
    settings.OPEN_SIGNUP = False
    page = browse(office.owner).post(
        f"/teams/{office.team.pk}/", {"role": "viewer", "do-invite": ""}
    )
    link = re.search(r"/invitations/[\w-]{40,}/", page.text)[0]
    assert link.split("/")[2] not in str(Invitation.objects.values()[0])
    first, second = browse(None), browse(None)
    for client in (first, second):
        assert "Join Our firm" in client.get(link).text
        client.post(link)
    assert "Warehouse" in first.post("/accounts/signup/", SIGNUP, follow=True).text
    assert access.role(User.objects.get(name="New"), office.team) == "viewer"
    assert (
        "Sign-up is closed"
        in second.post("/accounts/signup/", {**SIGNUP, "email": "b@example.com"}).text
    )
    assert browse(office.outsider).post(link).status_code == 404


@pytest.mark.parametrize("ending", ["expired", "revoked", "its author is no longer an owner"])
def test_an_invitation_that_has_ended_admits_nobody(ending, office, invitation_token):
    if ending == "expired":
        Invitation.objects.update(expires=timezone.now() - timedelta(seconds=1))
    elif ending == "revoked":
        actions.revoke_invitation(office.owner, Invitation.objects.get())
    else:
        actions.change_role(office.owner, membership(office, office.engineer), "owner")
        actions.change_role(office.engineer, membership(office, office.owner), "engineer")
    with pytest.raises(ValidationError, match="used, or has expired"):
        actions.accept(office.outsider, invitation_token)


def test_a_member_gains_nothing_from_an_invitation(office, invitation_token):
    actions.accept(office.viewer, invitation_token)
    assert access.role(office.viewer, office.team) == "viewer"
    assert Invitation.objects.open().exists()


def test_an_invitation_is_mailed_if_it_can_be_and_shown_if_not(
    office, browse, settings, mailoutbox, monkeypatch
):
    settings.MAIL = True
    client, form = (
        browse(office.owner),
        {"role": "viewer", "email": "x@example.com", "do-invite": ""},
    )
    assert "Copy this link" not in client.post(f"/teams/{office.team.pk}/", form).text
    assert mailoutbox[0].to == ["x@example.com"]
    assert actions.open_invitation(mailoutbox[0].body.split("/")[-2])

    def refuse(*_):
        raise ConnectionRefusedError

    monkeypatch.setattr("portal.mail.send_mass_mail", refuse)
    assert "Copy this link" in client.post(f"/teams/{office.team.pk}/", form).text


def test_invitations_are_rate_limited(office):
    for _ in range(actions.INVITATIONS_AN_HOUR):
        actions.invite(office.owner, office.team, "viewer")
    with pytest.raises(ValidationError, match="an hour"):
        actions.invite(office.owner, office.team, "viewer")


def test_belonging_to_two_teams_and_switching(office, invitation_token, browse):
    client = browse(office.outsider)
    page = client.post(f"/invitations/{invitation_token}/", follow=True).text
    assert ("Warehouse" in page, "Theirs" in page) == (True, False)
    page = client.post(f"/teams/{office.their_project.team_id}/switch/", follow=True).text
    assert ("Warehouse" in page, "Theirs" in page) == (False, True)


def test_a_team_always_keeps_an_owner(office):
    owner = membership(office, office.owner)
    for attempt in (
        lambda: actions.remove_member(office.owner, owner),
        lambda: actions.change_role(office.owner, owner, "engineer"),
    ):
        with pytest.raises(ValidationError, match="keep an owner"):
            attempt()
    assert access.role(office.owner, office.team) == "owner"


def test_a_removed_member_loses_everything_at_once_and_their_name_stays(
    office, token, thread, browse
):
    gone = browse(office.owner)
    assert "commented on" in gone.get("/notifications/").text
    actions.change_role(office.owner, membership(office, office.engineer), "owner")
    actions.remove_member(office.engineer, membership(office, office.owner))
    for url in (office.calculation.get_absolute_url(), f"/shared/{token}/"):
        assert gone.get(url).status_code == 404
    assert "commented on" not in gone.get("/notifications/").text
    assert "not in a team" in gone.get("/projects/", follow=True).text
    assert (
        "Saved by Owner"
        in browse(office.viewer).get(office.calculation.latest.get_absolute_url()).text
    )


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (
            b'<svg xmlns="http://www.w3.org/2000/svg"><script>1</script></svg>',
            "PNG, JPEG or WebP image",
        ),
        (picture("GIF"), "PNG, JPEG or WebP image"),
        (picture()[:60], "PNG, JPEG or WebP image"),
        (picture(size=(4001, 1)), "4000 pixels"),
        (picture() + bytes(2**20), "at most 1 MB"),
    ],
    ids=["svg", "gif", "cut short", "too wide", "too large"],
)
def test_a_logo_that_is_not_a_small_raster_image_is_refused(content, reason, office, browse):
    form = {"name": "Kept", "upload": SimpleUploadedFile("logo.png", content, "image/png")}
    page = browse(office.owner).post(f"/teams/{office.team.pk}/", form).text
    assert reason in page
    assert 'value="Kept"' in page
    assert not Logo.objects.exists()


def test_a_logo_is_drawn_afresh_kept_and_removed(office, browse):
    client, url = browse(office.owner), f"/teams/{office.team.pk}/"
    upload = SimpleUploadedFile("l.jpg", picture("JPEG", (1200, 300)) + b"<script>")
    client.post(url, {"name": "Our firm", "upload": upload})
    client.post(url, {"name": "Renamed"})
    served = client.get(f"{url}logo.png").content
    assert b"<script>" not in served
    with Image.open(io.BytesIO(served)) as image:
        assert (image.format, image.size) == ("PNG", (600, 150))
    client.post(url, {"name": "Renamed", "remove_logo": "on"})
    assert client.get(f"{url}logo.png").status_code == 404


def test_a_password_is_reset_by_mail_or_the_page_says_how(office, client, settings, mailoutbox):
    assert "soffit changepassword" in client.get("/accounts/password/reset/").text
    settings.MAIL = True
    for address in ("nobody@example.com", "owner@example.com"):
        assert client.post("/accounts/password/reset/", {"email": address}).url.endswith("/done/")
    (mail,) = mailoutbox
    form = client.get(re.search(r"/accounts/password/reset/key/\S+", mail.body)[0]).url
    client.post(form, {"password1": "a-new-one-now", "password2": "a-new-one-now"})
    assert User.objects.get(name="Owner").check_password("a-new-one-now")


def test_a_password_is_changed(office, browse):
    form = {"oldpassword": PASSWORD, "password1": "a-new-one-now", "password2": "a-new-one-now"}
    browse(office.owner).post("/accounts/password/change/", form)
    assert User.objects.get(name="Owner").check_password("a-new-one-now")


def test_guessing_passwords_locks_the_right_one_out_too(office, client):
    for _ in range(5):
        client.post("/accounts/login/", {**LOGIN, "password": "guess"})
    assert "Too many failed" in client.post("/accounts/login/", LOGIN).text


def test_with_two_factor_sign_in_a_password_is_not_enough(office, client):
    def code(secret, ahead=0):
        return totp.format_hotp_value(
            totp.hotp_value(secret, int(timezone.now().timestamp()) // 30 + ahead)
        )

    client.post("/accounts/login/", LOGIN)
    client.post("/accounts/reauthenticate/", {"password": PASSWORD})
    page = client.get("/accounts/two-factor/totp/activate/").text
    secret = re.search(r'value="([A-Z2-7]{32})"', page)[1]
    client.post("/accounts/two-factor/totp/activate/", {"code": code(secret)})
    client.post("/accounts/logout/")

    second_step = client.post("/accounts/login/", LOGIN).url
    assert "Incorrect code" in client.post(second_step, {"code": code(secret, 50)}).text
    assert client.get("/projects/").status_code == 302
    second_step = client.post("/accounts/login/", LOGIN).url
    assert "Warehouse" in client.post(second_step, {"code": code(secret, 1)}, follow=True).text


def test_a_spare_invitation_does_not_let_a_removed_member_back(office):
    first, second = (
        actions.invite(office.owner, office.team, "viewer", office.outsider.email) for _ in range(2)
    )
    assert actions.open_invitation(first) is None
    actions.accept(office.outsider, actions.invite(office.owner, office.team, "viewer"))
    actions.remove_member(office.owner, membership(office, office.outsider))
    assert actions.open_invitation(second) is None


def test_new_work_goes_to_the_team_that_was_on_show(office, invitation_token, browse):
    client = browse(office.outsider)
    client.post(f"/invitations/{invitation_token}/")
    options = re.findall(
        r">(\w+ · \w+ firm)</option>", client.get("/calculators/beam-design/").text
    )
    assert options == ["Warehouse · Our firm", "Theirs · Their firm"]
    client.post(f"/teams/{office.their_project.team_id}/switch/")
    rates = {"concrete_rate": 1, "steel_rate": 1, "formwork_rate": 1}
    client.post("/projects/new/", {"name": "Mill", "team": office.team.pk, **rates})
    assert office.team.projects.filter(name="Mill").exists()
