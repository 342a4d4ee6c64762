from typing import Any

from django.contrib import admin
from django.contrib.auth.admin import UserAdmin
from django.db import IntegrityError
from django.utils.translation import gettext_lazy as _

from calculators.accounts.forms import AddStudentForm
from calculators.accounts.models import Student


@admin.register(Student)
class StudentAdmin(UserAdmin):  # type: ignore[type-arg]
    add_form = AddStudentForm
    fieldsets = (
        (None, {"fields": ("username", "password")}),
        (_("Title block"), {"fields": ("name", "number", "university", "course", "email")}),
        (_("Access"), {"fields": ("is_active", "is_staff", "is_superuser", "groups", "user_permissions")}),
    )
    list_display = ("username", "name", "number", "last_login")
    search_fields = ("username", "name", "number")

    def changeform_view(self, *args: Any, **kwargs: Any) -> Any:
        try:
            return super().changeform_view(*args, **kwargs)
        except IntegrityError:  # the name was taken just now, as the form will see this time
            return super().changeform_view(*args, **kwargs)
