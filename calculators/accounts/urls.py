from django.contrib.auth import views as auth_views
from django.urls import path, reverse_lazy
from django.utils.translation import gettext_lazy as _

from calculators.accounts import views

_set_password = auth_views.PasswordResetConfirmView.as_view(
    template_name="accounts/set_password.html",
    extra_context={"heading": _("Reset the password")},
    success_url=reverse_lazy("login"),
)

urlpatterns = [
    path("signup/", views.sign_up, name="signup"),
    path("login/", views.SignIn.as_view(), name="login"),
    path("logout/", views.SignOut.as_view(), name="logout"),
    path("profile/", views.profile, name="profile"),
    path("password/", views.ChangePassword.as_view(), name="password_change"),
    path("reset/", views.ResetPassword.as_view(), name="password_reset"),
    path("reset/<uidb64>/<token>/", _set_password, name="password_reset_confirm"),
    path("delete/", views.delete_account, name="delete_account"),
]
