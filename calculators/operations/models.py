import uuid

from django.db import models


class Era(models.Model):
    """The time since the last restore, in which an id keeps its meaning. There is no row before the first."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)

    def __str__(self) -> str:
        return str(self.id)

    @classmethod
    def current(cls) -> uuid.UUID | None:
        return cls.objects.values_list("id", flat=True).first()
