"""The comments that stand beside a sheet, and the form for one more."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any, Self

from django.db.models import QuerySet
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe

from portal import access
from portal.projects.models import Revision
from portal.reviews.comments import WHOLE_SHEET, subjects
from portal.reviews.following import review_path
from portal.reviews.forms import CommentForm, GuestCommentForm
from portal.reviews.models import Thread


class Margin:
    def __init__(
        self,
        request: HttpRequest,
        revision: Revision,
        threads: QuerySet[Thread],
        page: str,
        *,
        may_write: bool,
        form: CommentForm | None = None,
    ) -> None:
        """`page` is where comments are written. `form` is given on that page, and on no other."""
        self.request, self.revision, self.page = request, revision, page
        self.may_write, self.form = may_write, form
        self.threads = list(
            threads.select_related("revision", "resolved_by")
            .defer("revision__document")
            .prefetch_related("comments")
        )

    @classmethod
    def of_team(
        cls, request: HttpRequest, revision: Revision, form: CommentForm | None = None
    ) -> Self:
        """Away from the review page, only the open threads."""
        calculation = revision.calculation
        threads = (
            calculation.threads.all() if form else calculation.threads.filter(resolved_by=None)
        )
        may_write = access.may_edit(request.user, calculation.project) and not calculation.archived
        return cls(
            request, revision, threads, review_path(calculation), may_write=may_write, form=form
        )

    @property
    def writing(self) -> bool:
        return self.may_write and self.form is not None

    @property
    def for_guest(self) -> bool:
        return isinstance(self.form, GuestCommentForm)

    @cached_property
    def target(self) -> str:
        """The anchor or the thread at which the form is open."""
        return str(self.form["on"].value() or "") if self.form and self.may_write else ""

    @property
    def at_checks(self) -> bool:
        anchors = (self.target, *(thread.anchor for thread in self.threads))
        return any(anchor.startswith("check-") for anchor in anchors)

    def button(self, anchor: str) -> SafeString:
        if not self.writing:
            return mark_safe("")
        return format_html(
            '<a class="add-comment" href="{0}?on={1}#{1}" title="Comment on this">'
            '<span aria-hidden="true">+</span><span class="unseen">Comment on {2}</span></a>',
            self.page,
            anchor,
            self._subjects.get(anchor, ""),
        )

    def row(self, anchor: str, columns: int) -> SafeString:
        """What goes under the row of a step or check."""
        threads = [thread for thread in self.threads if thread.anchor == anchor]
        if not (threads or self.target == anchor):
            return mark_safe("")
        html = self._render(threads, anchor if self.target == anchor else "")
        return format_html('<tr class="margin"><td colspan="{}">{}</td></tr>', columns, html)

    def top(self) -> SafeString:
        """Threads on the whole sheet, and those whose step this revision no longer has."""
        threads = [
            t for t in self.threads if t.anchor == WHOLE_SHEET or t.anchor not in self._subjects
        ]
        elsewhere = {*self._subjects, *(f"thread-{t.pk}" for t in self.threads)} - {WHOLE_SHEET}
        here = self.target and self.target not in elsewhere
        return (
            self._render(threads, WHOLE_SHEET if here else "") if threads or here else mark_safe("")
        )

    @cached_property
    def _subjects(self) -> dict[str, str]:
        return subjects(self.revision.sheet)

    def _render(self, threads: Iterable[Thread], starting: str) -> SafeString:
        context: dict[str, Any] = {
            "margin": self,
            "threads": [(t, f"thread-{t.pk}", t.anchor not in self._subjects) for t in threads],
            "starting": starting,
        }
        return render_to_string("reviews/_threads.html", context, self.request)
