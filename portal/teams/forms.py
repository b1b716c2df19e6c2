from django import forms
from django.http import HttpRequest

from portal.teams.models import Team, User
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


class TeamForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Team
        fields = ["name"]
        help_texts = {"name": "Printed in the title block of every calc sheet."}
