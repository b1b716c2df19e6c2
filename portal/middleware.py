"""Every view needs a signed-in user, unless it is marked `login_not_required`."""

from collections.abc import Callable
from typing import Any, TypeVar

from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse

View = TypeVar("View", bound=Callable[..., HttpResponse])

LONGEST_ADDRESS = 6000
"""Under the 8 KB that proxies commonly allow a request line."""


def keeps_input(view: View) -> View:
    """Mark a view that takes its form's values from the query string too."""
    view.keeps_input = True  # type: ignore[attr-defined]
    return view


class SignInRequired(LoginRequiredMiddleware):
    def handle_no_permission(self, request: HttpRequest, view_func: Any) -> Any:
        if request.headers.get("HX-Request"):
            return HttpResponse("You are signed out.", status=401)  # not a page to swap in
        if request.method == "POST" and getattr(view_func, "keeps_input", False):
            typed = request.POST.copy()
            typed.pop("csrfmiddlewaretoken", None)
            if len(address := f"{request.path}?{typed.urlencode()}") <= LONGEST_ADDRESS:
                return redirect_to_login(address)
        return super().handle_no_permission(request, view_func)
