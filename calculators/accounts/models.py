from typing import Any, ClassVar

from django.contrib.auth.models import AbstractUser, UserManager
from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from django.db import models, transaction
from django.utils.translation import gettext_lazy as _

from calculators.accounts import names
from calculators.accounts.names import plain_username as plain_username
from calculators.engine import limits
from calculators.engine.text import printable

PROFILE_BOXES = ("name", "number", "university", "course")


class StudentManager(UserManager["Student"]):
    def namesakes(self, username: str) -> list["Student"]:
        """One at most, but for twins such as Émile and émile, which SQLite once let in."""
        key = names.name_key(username)
        likely = self.filter(models.Q(name_key=key) | models.Q(name_key=None))
        return [each for each in likely if names.name_key(each.username) == key]

    def get_by_natural_key(self, username: str | None) -> "Student":
        """Twins are told apart as SQLite did, by all but the case of A to Z. Nothing is guessed."""
        typed = plain_username(username or "")
        namesakes = self.namesakes(typed)
        exact = [each for each in namesakes if each.username == typed]
        close = [each for each in namesakes if each.username.encode().lower() == typed.encode().lower()]
        found = exact or close or namesakes
        if len(found) != 1:
            raise self.model.DoesNotExist
        return found[0]


class Student(AbstractUser):
    username = models.CharField(
        _("Username"),
        max_length=60,
        unique=True,
        validators=[RegexValidator(r"^[\w.@+/ -]+\Z", _("Use letters, digits, spaces and . @ + / - only."))],
        help_text=_("Your student number, or your name in any language."),
        error_messages={"unique": _("This username is taken.")},
    )
    name_key = models.TextField(null=True, editable=False)  # noqa: DJ001 (null for a younger twin)
    name = models.CharField(_("Student's name"), max_length=limits.TITLE_LENGTH, blank=True)
    number = models.CharField(_("Student number"), max_length=limits.TITLE_LENGTH, blank=True)
    university = models.CharField(_("University"), max_length=limits.TITLE_LENGTH, blank=True)
    course = models.CharField(_("Course"), max_length=limits.TITLE_LENGTH, blank=True)

    objects: ClassVar[StudentManager] = StudentManager()

    class Meta:
        verbose_name = _("student")
        verbose_name_plural = _("students")
        constraints = [models.UniqueConstraint(fields=("name_key",), name="one_student_a_name")]

    def save(self, *args: Any, **kwargs: Any) -> None:
        fields = kwargs.get("update_fields")
        if (fields is None or "username" in fields) and self._has_new_name():
            self.name_key = names.name_key(self.username)
            if fields:
                kwargs["update_fields"] = [*fields, "name_key"]
        super().save(*args, **kwargs)

    def clean(self) -> None:
        super().clean()
        if self._has_new_name() and any(each != self for each in Student.objects.namesakes(self.username)):
            raise ValidationError({"username": _("This username is taken.")})

    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        with transaction.atomic():  # locked first, or a save could add a row to those being gathered
            Student.objects.select_for_update().filter(pk=self.pk).exists()
            return super().delete(*args, **kwargs)

    def _has_new_name(self) -> bool:
        return not Student.objects.filter(pk=self.pk, username=self.username).exists()

    @classmethod
    def normalize_username(cls, username: str) -> str:
        return plain_username(username)

    @property
    def title_block(self) -> dict[str, str]:
        return {box: printable(getattr(self, box)) for box in PROFILE_BOXES}
