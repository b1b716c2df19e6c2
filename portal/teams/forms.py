from typing import Any

from django import forms
from django.http import HttpRequest

from portal.teams.models import Invitation, Team, User
from portal.validators import validate_line


class SignupDetails(forms.Form):
    """What sign-up asks besides an address and a password. `Accounts.save_user` stores it."""

    name = forms.CharField(
        label="Your name",
        max_length=60,
        validators=[validate_line],
        help_text="As it should stand on your calc sheets.",
        widget=forms.TextInput({"autocomplete": "name", "autofocus": True}),
    )
    team = forms.CharField(
        label="Firm or team",
        max_length=80,
        required=False,
        validators=[validate_line],
        widget=forms.TextInput({"autocomplete": "organization"}),
    )
    field_order = ["name", "team", "email", "password1", "password2"]

    def signup(self, request: HttpRequest, user: User) -> None:
        """Required by allauth, which calls it outside the transaction that makes the account."""


class NewTeamForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Team
        fields = ["name"]


class TeamForm(forms.ModelForm):  # type: ignore[type-arg]
    upload = forms.FileField(
        label="Logo",
        required=False,
        help_text="PNG, JPEG or WebP, up to 1 MB.",
        widget=forms.FileInput({"accept": "image/png,image/jpeg,image/webp"}),
    )
    remove_logo = forms.BooleanField(required=False)

    class Meta:
        model = Team
        fields = ["name", "address"]
        widgets = {"address": forms.Textarea({"rows": 2})}

    def clean_upload(self) -> bytes | None:
        from portal.teams.logos import as_logo  # Pillow is slow to load, and seldom needed

        upload = self.cleaned_data["upload"]
        return as_logo(upload) if upload else None

    def changes(self) -> dict[str, Any]:
        data = self.cleaned_data
        logo = data["upload"] or (b"" if data["remove_logo"] else None)
        return {"name": data["name"], "address": data["address"], "logo": logo}


class InvitationForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Invitation
        fields = ["email", "role"]
