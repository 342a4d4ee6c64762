from typing import Any

from django import forms
from django.contrib.auth import forms as auth_forms
from django.utils.translation import gettext_lazy as _

from calculators.accounts.models import PROFILE_BOXES, Student, plain_username


def _free_name(typed: str) -> str:
    username = plain_username(typed)
    if not username or Student.objects.namesakes(username):
        raise forms.ValidationError(_("This username is taken."))
    return username


class SignUpForm(auth_forms.UserCreationForm):  # type: ignore[type-arg]
    class Meta:
        model = Student
        fields = ("username", "email", *PROFILE_BOXES)
        labels = {"email": _("E-mail (optional)")}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["password1"].help_text = _("Eight characters or more, and not digits alone.")
        self.fields["password2"].help_text = ""
        # Only what was typed on a sheet is shown, to be carried into the profile or corrected.
        for box in PROFILE_BOXES:
            if not self.initial.get(box):
                del self.fields[box]

    def clean_username(self) -> str:
        return _free_name(self.cleaned_data["username"])


class AddStudentForm(auth_forms.AdminUserCreationForm):
    def clean_username(self) -> str:
        return _free_name(self.cleaned_data["username"])


class SignInForm(auth_forms.AuthenticationForm):
    remember = forms.BooleanField(
        label=_("Remember me"), required=False, help_text=_("Leave this unticked on a shared computer.")
    )
    error_messages = {
        **auth_forms.AuthenticationForm.error_messages,
        "invalid_login": _("The username or the password is wrong."),
    }


class ProfileForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Student
        fields = (*PROFILE_BOXES, "email")
        labels = {"email": _("E-mail (optional)")}


class DeleteAccountForm(forms.Form):
    password = forms.CharField(label=_("Your password"), strip=False, widget=forms.PasswordInput)

    def __init__(self, student: Student, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.student = student

    def clean_password(self) -> None:
        if not self.student.check_password(self.cleaned_data["password"]):
            raise forms.ValidationError(_("This is not your password."))
