from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.exceptions import ValidationError
from django.db import connections

from portal.activity.models import Notification
from portal.projects.actions import (
    archive_calculation,
    create_calculation,
    restore_revision,
    save_revision,
)
from portal.projects.models import Calculation
from portal.reviews import actions, comments
from portal.reviews.inbox import waiting_for
from portal.reviews.models import Comment, Decision, Thread
from portal.reviews.standing import Standing
from portal.teams.actions import remove_member
from tests.portal.helpers import BEAM, PASSWORD, approve


def revise(office, **changes):
    base = office.calculation.revisions.count()
    return save_revision(office.owner, office.calculation, {**BEAM, **changes}, base=base)[0]


def page_of(office):
    return f"{office.calculation.get_absolute_url()}review/"


def waiting(user):
    return {
        name: [each.mark for each in found] for name, found in waiting_for(user).items() if found
    }


def state(office):
    return Calculation.objects.get(pk=office.calculation.pk).review_state


def test_the_round_trip_moves_between_people_s_lists(office, asked, browse):
    assert (waiting(office.engineer), waiting(office.owner)) == (
        {"to_review": ["B1"]},
        {"with_others": ["B1"]},
    )
    assert "To review" in browse(office.engineer).get("/").text
    seen = office.calculation.latest.fingerprint
    actions.decide(office.engineer, office.calculation, seen, approve=False, reason="Too shallow")
    assert (waiting(office.engineer), waiting(office.owner)) == ({}, {"to_revise": ["B1"]})
    revise(office, depth_mm=550)
    assert waiting(office.engineer) == {"to_review": ["B1"]}
    approve(office)
    assert (waiting(office.engineer), waiting(office.owner), state(office)) == ({}, {}, "approved")
    assert list(Notification.objects.values_list("user__name", "text"))[::-1] == [
        ("Engineer", "Owner asks you to review B1"),
        ("Owner", "Engineer asked for changes to revision 1 of B1"),
        ("Engineer", "Owner saved revision 2 of B1 for review"),
        ("Owner", "Engineer approved revision 2 of B1"),
    ]


def test_many_are_asked_for_at_once_and_can_be_withdrawn(office, browse):
    create_calculation(office.owner, office.project, "beam-design", BEAM, mark="B2")
    client, url = browse(office.owner), f"{office.project.get_absolute_url()}reviews/new/"
    review = client.post(url, {"reviewers": office.engineer.pk}).url
    assert "nothing to ask" in client.post(url, {"reviewers": office.engineer.pk}).text
    assert waiting(office.engineer) == {"to_review": ["B1", "B2"]}
    client.post(review)
    assert (waiting(office.engineer), state(office)) == ({}, "draft")


@pytest.mark.parametrize("reviewer", ["viewer", "outsider", "owner"])
def test_only_someone_who_could_approve_can_be_asked(reviewer, office):
    with pytest.raises(ValidationError):
        actions.request_review(
            office.engineer,
            office.project,
            [office.calculation.latest],
            [getattr(office, reviewer)],
        )


def test_an_author_never_approves_their_own_revision(office):
    with pytest.raises(ValidationError, match="someone else"):
        actions.decide(
            office.owner, office.calculation, office.calculation.latest.fingerprint, approve=True
        )


def test_approval_is_of_the_revision_that_was_on_show(office, browse):
    form = {
        "fingerprint": office.calculation.latest.fingerprint,
        "reason": "Kept",
        "do-approve": "",
    }
    revise(office, span_m=5)
    page = browse(office.engineer).post(page_of(office), form).text
    assert "Nothing was decided" in page
    assert "Kept</textarea>" in page
    assert not Decision.objects.exists()


def test_a_later_revision_is_unapproved_even_with_the_same_inputs(office):
    first = office.calculation.latest
    assert approve(office) == approve(office)
    assert Standing.of(first).sound
    revise(office, span_m=5)
    restored, _ = restore_revision(office.owner, first, base=2)
    assert restored.document == first.document
    assert (str(Standing.of(restored)), state(office)) == ("Not approved", "draft")
    assert str(Standing.of(first)) == "Superseded by revision 3 · was approved"


def test_open_threads_block_approval_even_from_an_earlier_revision(office, thread):
    revise(office, span_m=5)
    with pytest.raises(ValidationError, match="block approval"):
        approve(office)
    comments.resolve(office.owner, thread, True)
    comments.reply(office.engineer, thread, "Not yet")
    with pytest.raises(ValidationError, match="block approval"):
        approve(office)
    comments.resolve(office.engineer, thread, True)
    assert approve(office).approved


def test_a_failing_sheet_needs_a_reason_and_so_does_a_bare_request_for_changes(office):
    failing = revise(office, tension_bars="2-12")
    with pytest.raises(ValidationError, match="Say what must change"):
        actions.decide(office.engineer, office.calculation, failing.fingerprint, approve=False)
    with pytest.raises(ValidationError, match="This sheet fails"):
        approve(office, " ")
    assert approve(office, "Propped throughout").reason == "Propped throughout"


@pytest.mark.django_db(transaction=True)
def test_approval_racing_a_new_revision_never_leaves_the_new_one_approved(office):
    def attempt(action):
        try:
            action(Calculation.objects.get())
        except ValidationError:
            pass
        finally:
            connections.close_all()

    for number in range(1, 6):
        seen = office.calculation.revisions.first().fingerprint
        racers = [
            lambda saved, seen=seen: actions.decide(office.engineer, saved, seen, approve=True),
            lambda saved, n=number: save_revision(
                office.owner, saved, {**BEAM, "span_m": 4 + n / 10}, base=n
            ),
        ]
        with ThreadPoolExecutor(2) as pool:
            list(pool.map(attempt, racers))
        latest = office.calculation.revisions.first()
        assert (latest.number, state(office), latest.decisions.count()) == (number + 1, "draft", 0)


def test_a_thread_follows_its_step_and_is_not_lost_with_it(office, thread, browse):
    def row_after_step(page):
        return page.split('id="step-shear.tau_v"')[1].split('id="step-')[0]

    client = browse(office.viewer)
    revise(office, method="working-stress", depth_mm=700)
    for url in (page_of(office), office.calculation.get_absolute_url()):
        assert "Which V?" in row_after_step(client.get(url).text)
    revise(office, torsion_knm=5)  # the step gives way to the equivalent shear stress
    page = client.get(page_of(office)).text
    assert "Which V?" in page
    assert "which this revision does not have" in page


def test_a_comment_is_posted_once_and_a_refused_one_is_kept(office, browse):
    client = browse(office.engineer)
    for _ in range(2):
        client.post(page_of(office), {"on": "check-flexure", "text": "Close"})
    assert (Thread.objects.get().subject, Comment.objects.count()) == ("Flexure", 1)
    for on, text, reason in (
        ("step-none", "Mine", "not on this revision"),
        ("check-shear", "x" * 4001, "at most 4000"),
    ):
        page = client.post(page_of(office), {"on": on, "text": text}).text
        assert reason in page
        assert f"{text}</textarea>" in page


def test_a_reviewer_sees_what_changed_since_they_last_looked(office, browse):
    client = browse(office.engineer)
    assert "Since you last looked" not in client.get(page_of(office)).text
    revise(office, span_m=5)
    revise(office, span_m=5, width_mm=250)
    for _ in range(2):
        since = (
            client.get(page_of(office))
            .text.split("Since you last looked")[1]
            .split("</section>")[0]
        )
        assert all(
            words in since for words in ("Revision 1", "Revision 3", "Effective span", "Width")
        )


def test_notifications_are_mailed_as_text_and_read_once_seen(
    office, browse, settings, mailoutbox, django_capture_on_commit_callbacks
):
    settings.MAIL, hostile = True, '<b>"देखें"</b> & ' + "long " * 700
    office.engineer.name = 'R <x@example.com> "राव"'
    with django_capture_on_commit_callbacks(execute=True):
        comments.start_thread(office.engineer, office.calculation.latest, "sheet", hostile)
    (mail,) = mailoutbox
    assert (mail.to, mail.message().get_content_type()) == (["owner@example.com"], "text/plain")
    assert mail.subject == 'R <x@example.com> "राव" commented on the whole sheet in B1'
    assert hostile in mail.body
    client = browse(office.owner)
    for url in (
        page_of(office),
        "/notifications/",
        f"{office.project.get_absolute_url()}activity/",
    ):
        page = client.get(url).text
        assert "R &lt;x@example.com&gt;" in page
        assert "<b>" not in page
    assert not Notification.objects.filter(read=False).exists()


def test_someone_who_has_left_is_told_nothing(office, thread):
    remove_member(office.owner, office.team.memberships.get(user=office.engineer))
    comments.reply(office.owner, thread, "At the face")
    assert not Notification.objects.filter(user=office.engineer).exists()


def test_the_verify_page_tells_a_stranger_how_a_sheet_stands(office, client):
    def verify(text):
        return client.get("/verify/", {"fingerprint": text}).text

    printed = office.calculation.latest.fingerprint
    assert "Not approved" in verify(printed)
    approve(office)
    assert "It is the current revision" in verify(f" {printed[:32].upper()} {printed[32:]}")
    revise(office, span_m=5)
    assert "Superseded by revision 2" in verify(printed)
    assert "Warehouse" not in verify(printed)
    archive_calculation(office.owner, office.calculation, True)
    assert "Withdrawn" in verify(printed)
    assert "No revision here" in verify("0" * 64)
    assert "64 characters" in verify(printed[:12])


def test_a_review_does_not_stall_unannounced(office, asked):
    save_revision(office.engineer, office.calculation, {**BEAM, "span_m": 5}, base=1)
    remove_member(office.owner, office.team.memberships.get(user=office.engineer))
    assert list(Notification.objects.filter(user=office.owner).values_list("text", flat=True)) == [
        "Engineer can no longer review. Ask someone else",
        "Engineer saved revision 2 of B1 for review",
    ]
    assert state(office) == "draft"


def test_saying_it_again_reopens_a_thread(office, thread):
    comments.resolve(office.owner, thread, True)
    comments.reply(office.engineer, thread, "Which V?")
    assert (Thread.objects.get().resolved_by, Comment.objects.count()) == (None, 2)


def test_a_comment_outlives_an_expired_sign_in_and_an_archiving(office, client, browse):
    text = "देखें " * 400
    door = client.post(page_of(office), {"on": "sheet", "text": text}).url
    login = {"login": "engineer@example.com", "password": PASSWORD}
    assert text in client.post(door, login, follow=True).text
    archive_calculation(office.owner, office.calculation, True)
    page = client.post(page_of(office), {"on": "sheet", "text": "Too late"}).text
    assert "B1 is archived" in page
    assert "Too late" in page
