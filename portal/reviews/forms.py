from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from portal import access
from portal.projects.models import Project
from portal.reviews.models import LONGEST_COMMENT
from portal.teams.models import User
from portal.validators import validate_line, validate_text


class RequestForm(forms.Form):
    reviewers = forms.ModelMultipleChoiceField(
        User.objects.none(), widget=forms.CheckboxSelectMultiple
    )
    message = forms.CharField(
        required=False,
        max_length=1000,
        validators=[validate_text],
        widget=forms.Textarea({"rows": 3}),
    )

    def __init__(self, actor: User, project: Project, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        editors = project.team.memberships.filter(role__in=access.EDITORS).exclude(user=actor)
        self.people = User.objects.filter(pk__in=editors.values("user"), is_active=True).order_by(
            "name"
        )
        self.fields["reviewers"].queryset = self.people  # type: ignore[attr-defined]


class CommentForm(forms.Form):
    on = forms.CharField(max_length=200, help_text='An anchor, or "thread-ID" for a reply.')
    number = forms.IntegerField(required=False, help_text="The revision that was on show.")
    text = forms.CharField(
        label="Comment",
        max_length=LONGEST_COMMENT,
        validators=[validate_text],
        widget=forms.Textarea({"rows": 3, "autofocus": True}),
    )

    @property
    def thread_id(self) -> int | None:
        kind, _, pk = self.cleaned_data["on"].partition("-")
        if kind == "thread" and not (pk.isascii() and pk.isdigit() and len(pk) < 18):
            raise ValidationError("There is no such thread.")
        return int(pk) if kind == "thread" else None


class GuestCommentForm(CommentForm):
    name = forms.CharField(label="Your name", max_length=60, validators=[validate_line])


class DecisionForm(forms.Form):
    fingerprint = forms.CharField(max_length=64)
    reason = forms.CharField(
        label="Remarks",
        required=False,
        max_length=500,
        validators=[validate_text],
        widget=forms.Textarea({"rows": 2}),
        help_text="Those of an approval are printed on the sheet.",
    )
