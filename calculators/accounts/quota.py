"""How much one account may store.

Each row that a student owns carries its own size, so deleting it makes room with nothing to keep in step.
"""

import json

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _

from calculators.accounts.models import Student
from calculators.engine.text import Text

MEGABYTE = 2**20
ROW_BYTES = 500  # what a row costs besides its text, so that empty ones count too


class Counted(models.Model):
    """A model with a key to its student counts against their quota by inheriting this."""

    stored_bytes = models.PositiveBigIntegerField(default=0, editable=False)

    class Meta:
        abstract = True


def bytes_of(*parts: object) -> int:
    return sum(len(json.dumps(part, ensure_ascii=False).encode(errors="replace")) for part in parts)


def lock(student_id: int) -> None:
    """Until the commit, so that two requests cannot both take the last of the room."""
    Student.objects.select_for_update(no_key=True).filter(pk=student_id).exists()


def usage(student_id: int) -> dict[str, int]:
    """Bytes, by the name that a student has the rows under."""
    return {
        relation.name: model._base_manager.filter(**{relation.field.name: student_id}).aggregate(
            total=models.Sum("stored_bytes", default=0)
        )["total"]
        for relation in Student._meta.related_objects
        if isinstance(model := relation.related_model, type) and issubclass(model, Counted)
    }


def has_room(student_id: int, more: int) -> bool:
    """What takes no more room is always allowed, even to an account that is over its quota."""
    return more <= 0 or sum(usage(student_id).values()) + more <= settings.QUOTA_MB * MEGABYTE


def refusal() -> Text:
    message = _(
        "This would take your account past its {most} MB. To make room, clear old revisions or delete"
        " projects for good, under “Storage” in “My projects”."
        " If you have typed something here, do that in another tab."
    )
    return Text(message, most=settings.QUOTA_MB)
