from datetime import timedelta

import pytest
from django.core.exceptions import ValidationError
from django.utils import timezone

from portal.activity.models import Notification
from portal.projects.actions import create_calculation, save_revision
from portal.reviews import comments
from portal.reviews.models import Comment, Thread
from portal.sharing import actions
from portal.sharing.models import Guest, ShareLink
from tests.portal.helpers import BEAM, approve

COMMENT = {"on": "check-shear", "text": "Why 300?", "name": "Proof checker"}


def sheet_url(office, token):
    return f"/shared/{token}/{office.calculation.revisions.last().pk}/"


def test_a_link_is_fixed_to_its_revisions_and_opens_nothing_else(office, token, thread, client):
    later, _ = save_revision(office.owner, office.calculation, {**BEAM, "span_m": 5}, base=1)
    other = create_calculation(office.owner, office.project, "beam-design", BEAM, mark="Secret")
    assert "Secret" not in client.get(f"/shared/{token}/").text
    page = client.get(sheet_url(office, token)).text
    assert "173.8" in page
    assert "Superseded by revision 2" in page
    assert "Which V?" not in page
    for revision in (later, other.latest):
        for ending in ("", "sheet.pdf"):
            assert client.get(f"/shared/{token}/{revision.pk}/{ending}").status_code == 404
    reply = {**COMMENT, "on": f"thread-{thread.pk}"}
    assert client.post(sheet_url(office, token), reply).status_code == 404
    assert client.get(office.calculation.get_absolute_url()).status_code == 302


def test_a_guest_s_comment_reaches_the_team_and_the_answer_comes_back(office, token, client):
    client.post(sheet_url(office, token), COMMENT)
    assert Notification.objects.get().text == "Proof checker (guest) commented on Shear in B1"
    with pytest.raises(ValidationError, match="block approval"):
        approve(office)
    comments.reply(office.owner, Thread.objects.get(), "It is the limit")
    page = client.get(sheet_url(office, token)).text
    assert "It is the limit" in page
    assert ">Resolve<" not in page
    another = actions.share(
        office.owner, office.project, [office.calculation.latest], label="Client", days=1
    )
    assert "Why 300?" not in client.get(sheet_url(office, another)).text


def test_a_read_only_link_takes_no_comments(office, token, client):
    ShareLink.objects.update(may_comment=False)
    assert "add-comment" not in client.get(sheet_url(office, token)).text
    assert client.post(sheet_url(office, token), COMMENT).status_code == 403
    assert not Comment.objects.exists()


@pytest.mark.parametrize("ending", ["expired", "revoked"])
def test_a_link_that_has_ended_opens_nothing(ending, office, token, client):
    if ending == "expired":
        ShareLink.objects.update(expires=timezone.now() - timedelta(seconds=1))
    else:
        actions.revoke(office.engineer, ShareLink.objects.get())
    for url in (
        f"/shared/{token}/",
        sheet_url(office, token),
        f"{sheet_url(office, token)}sheet.pdf",
    ):
        assert client.get(url).status_code == 404
    assert client.post(sheet_url(office, token), COMMENT).status_code == 404


def test_a_guest_s_comments_are_rate_limited(office, token, monkeypatch):
    monkeypatch.setattr(comments, "GUEST_COMMENTS_AN_HOUR", 1)
    guest = Guest(ShareLink.objects.get(), "Guest")
    thread = comments.start_thread(guest, office.calculation.latest, "sheet", "One")
    with pytest.raises(ValidationError, match="too many comments"):
        comments.reply(guest, thread, "Two")


def test_with_nothing_ticked_only_what_the_register_is_filtered_to_is_offered(office, browse):
    approve(office)
    create_calculation(office.owner, office.project, "beam-design", BEAM, mark="Unready")
    url = f"{office.project.get_absolute_url()}links/new/"
    assert "Unready" in browse(office.owner).get(url).text
    assert "Unready" not in browse(office.owner).get(url, {"review": "approved"}).text
