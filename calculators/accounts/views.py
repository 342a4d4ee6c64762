from typing import Any, cast

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login, logout
from django.contrib.auth import views as auth_views
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import AuthenticationForm
from django.db import IntegrityError, transaction
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from calculators.accounts.forms import DeleteAccountForm, ProfileForm, SignInForm, SignUpForm
from calculators.accounts.models import Student
from calculators.drafts import keeping
from calculators.web import visit

_REMEMBERED = 30 * 24 * 3600


def student(request: HttpRequest) -> Student:
    """Whoever is signed in, in a view that requires it."""
    return cast(Student, request.user)


def posted(request: HttpRequest) -> Any:
    return request.POST if request.method == "POST" else None


def account_needed(onwards: str) -> HttpResponse:
    """Send a visitor to make an account, or to sign in where that is closed, and then on."""
    return auth_views.redirect_to_login(onwards, "signup" if settings.SIGNUP_OPEN else "login")


def _forgetting(request: HttpRequest, response: HttpResponse) -> HttpResponse:
    """The name that was typed on a sheet ends here: the profile has it, or another student is coming."""
    visit.forget(request, response)
    return response


@sensitive_post_parameters()
@never_cache
def sign_up(request: HttpRequest) -> HttpResponse:
    onwards = request.POST.get("next") or request.GET.get("next", "")
    if not settings.SIGNUP_OPEN:
        return render(request, "accounts/closed.html", status=403)
    known = visit.remembered(request)
    form = SignUpForm(known | request.POST.dict() if request.method == "POST" else None, initial=known)
    if form.is_valid():
        try:
            with transaction.atomic():
                newcomer = form.save()
        except IntegrityError:  # a double click, or two students at once
            form.add_error("username", _("This username is taken."))
        else:
            login(request, newcomer, "django.contrib.auth.backends.ModelBackend")
            safe = onwards.startswith("/") and url_has_allowed_host_and_scheme(onwards, None)
            return _forgetting(request, redirect(onwards if safe else settings.LOGIN_REDIRECT_URL))
    return render(request, "accounts/sign_up.html", {"form": form, "next": onwards})


class SignIn(auth_views.LoginView):
    form_class = SignInForm
    template_name = "accounts/sign_in.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(
            signup_open=settings.SIGNUP_OPEN, has_mail=bool(settings.EMAIL_HOST), **kwargs
        )

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        response = super().form_valid(form)
        self.request.session.set_expiry(_REMEMBERED if form.cleaned_data["remember"] else 0)
        return _forgetting(self.request, response) if student(self.request).name else response


class SignOut(auth_views.LogoutView):
    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        response = _forgetting(request, super().post(request, *args, **kwargs))
        keeping.forget_browser(request, response)
        return response


@login_required
def profile(request: HttpRequest) -> HttpResponse:
    form = ProfileForm(posted(request), instance=student(request), initial=visit.remembered(request))
    if form.is_valid():
        form.save()
        messages.success(request, _("Your details are saved."))
        return _forgetting(request, redirect("profile"))
    return render(request, "accounts/profile.html", {"form": form})


class ChangePassword(auth_views.PasswordChangeView):
    template_name = "form_page.html"
    extra_context = {"heading": _("Change the password")}
    success_url = reverse_lazy("profile")

    def form_valid(self, form: Any) -> HttpResponse:
        messages.success(self.request, _("Your password is changed."))
        return super().form_valid(form)


class ResetPassword(auth_views.PasswordResetView):
    template_name = "form_page.html"
    extra_context = {"heading": _("Reset the password")}
    success_url = reverse_lazy("login")

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if not settings.EMAIL_HOST:
            raise Http404
        return super().dispatch(request, *args, **kwargs)

    def form_valid(self, form: Any) -> HttpResponse:
        messages.success(self.request, _("If an account has this address, a link is on its way to it."))
        return super().form_valid(form)


@sensitive_post_parameters()
@login_required
def delete_account(request: HttpRequest) -> HttpResponse:
    form = DeleteAccountForm(student(request), posted(request))
    if form.is_valid():
        student(request).delete()
        logout(request)
        messages.success(request, _("Your account and its projects are deleted."))
        return _forgetting(request, redirect("home"))
    intro = _(
        "This deletes your account, all your projects and their links, for good. Export what you want to"
        " keep first."
    )
    return render(
        request, "form_page.html", {"form": form, "heading": _("Delete the account"), "intro": intro}
    )
