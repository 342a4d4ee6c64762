from django.conf import settings
from django.db import models

from calculators.accounts.quota import Counted
from calculators.web.addresses import linked


class Attempt(Counted):
    """A student's work on one problem, however many times it was checked."""

    student = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE, related_name="attempts")
    calculator = models.CharField(max_length=40)
    query = models.TextField()  # the problem, as it rides in a link
    fingerprint = models.CharField(max_length=64)  # of the query, which is too long for an index
    seed = models.PositiveIntegerField(null=True)  # if it is a practice problem
    first_tries = models.JSONField(default=dict)  # for each step, whether its first answer earned the marks
    updated = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ("-updated", "-pk")
        indexes = [models.Index(fields=("student", "stored_bytes"), name="attempts_by_size")]
        constraints = [
            models.UniqueConstraint(
                fields=("student", "calculator", "fingerprint"), name="one_attempt_a_problem"
            )
        ]

    def __str__(self) -> str:
        return self.calculator

    @property
    def link(self) -> str:
        return linked(self.query)

    @property
    def earned(self) -> int:
        return sum(self.first_tries.values())
