from django.conf import settings
from django.db import models


class KeptDraft(models.Model):
    """A form's fields, held for a student or, with no account, for a browser."""

    student = models.ForeignKey(
        settings.AUTH_USER_MODEL, null=True, on_delete=models.CASCADE, related_name="+"
    )
    browser = models.CharField(max_length=64, blank=True, db_index=True)  # a digest of its cookie
    place = models.CharField(max_length=120)
    expires = models.DateTimeField(db_index=True)
    updated = models.DateTimeField(auto_now=True)
    packed = models.TextField()

    class Meta:
        ordering = ("-updated", "-pk")

    def __str__(self) -> str:
        return self.place
