import re
import unicodedata
from typing import ClassVar

from django.contrib.auth.models import AbstractUser, UserManager
from django.core.validators import RegexValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from calculators.engine import limits
from calculators.engine.text import printable

# Vowel marks and the stretching stroke, which one keyboard types and another does not.
_ARABIC_ORNAMENTS = re.compile("[\u064b-\u0652\u0640]")


def plain_username(typed: str) -> str:
    """One spelling for a name, whichever keyboard typed it."""
    text = _ARABIC_ORNAMENTS.sub("", printable(unicodedata.normalize("NFKC", typed)))
    return re.sub(r"\d", lambda digit: str(int(digit[0])), text)


PROFILE_BOXES = ("name", "number", "university", "course")


class StudentManager(UserManager["Student"]):
    def get_by_natural_key(self, username: str | None) -> "Student":
        return self.get(username__iexact=plain_username(username or ""))


class Student(AbstractUser):
    username = models.CharField(
        _("Username"),
        max_length=60,
        unique=True,
        validators=[RegexValidator(r"^[\w.@+/ -]+\Z", _("Use letters, digits, spaces and . @ + / - only."))],
        help_text=_("Your student number, or your name in any language."),
        error_messages={"unique": _("This username is taken.")},
    )
    name = models.CharField(_("Student's name"), max_length=limits.TITLE_LENGTH, blank=True)
    number = models.CharField(_("Student number"), max_length=limits.TITLE_LENGTH, blank=True)
    university = models.CharField(_("University"), max_length=limits.TITLE_LENGTH, blank=True)
    course = models.CharField(_("Course"), max_length=limits.TITLE_LENGTH, blank=True)

    objects: ClassVar[StudentManager] = StudentManager()

    class Meta:
        verbose_name = _("student")
        verbose_name_plural = _("students")

    @classmethod
    def normalize_username(cls, username: str) -> str:
        return plain_username(username)

    @property
    def title_block(self) -> dict[str, str]:
        return {box: printable(getattr(self, box)) for box in PROFILE_BOXES}
