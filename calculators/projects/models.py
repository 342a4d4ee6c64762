from django.conf import settings
from django.db import models

from calculators.accounts.quota import Counted
from calculators.engine import limits
from calculators.projects.document import FORMAT_VERSION, Document, Entry


class Project(Counted):
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE, related_name="projects")
    title = models.CharField(max_length=limits.TITLE_LENGTH)
    notes = models.TextField(blank=True)
    words = models.TextField(blank=True)  # every title and note in it, folded for search
    updated = models.DateTimeField(auto_now=True)
    binned = models.BooleanField(default=False)
    share_token = models.CharField(max_length=40, null=True, unique=True)  # noqa: DJ001 (unique needs null)
    shares_number = models.BooleanField(default=False)

    class Meta:
        ordering = ("-updated", "-pk")
        indexes = [
            models.Index(fields=("owner", "binned", "-updated"), name="projects_by_owner"),
            models.Index(fields=("owner", "stored_bytes"), name="projects_by_size"),
        ]

    def __str__(self) -> str:
        return self.title

    def listed(self) -> list["Calculation"]:
        return list(self.calculations.filter(binned=False).select_related("current"))

    def document(self) -> Document:
        return Document(self.title, self.notes, [each.entry() for each in self.listed()])


class Calculation(models.Model):
    project = models.ForeignKey(Project, on_delete=models.CASCADE, related_name="calculations")
    key = models.CharField(max_length=4)
    position = models.PositiveIntegerField()
    binned = models.BooleanField(default=False)
    # Null only inside the transaction that creates its first revision.
    current = models.ForeignKey("Revision", null=True, on_delete=models.SET_NULL, related_name="+")
    marks = models.JSONField(default=dict)
    revision_bytes = models.PositiveBigIntegerField(default=0)  # of all its revisions, for the quota

    class Meta:
        ordering = ("position", "pk")
        constraints = [models.UniqueConstraint(fields=("project", "key"), name="one_calculation_a_key")]

    def __str__(self) -> str:
        return self.key

    @property
    def latest(self) -> "Revision":
        assert self.current
        return self.current

    def entry(self, revision: "Revision | None" = None) -> Entry:
        revision = revision or self.latest
        return Entry(self.key, revision.title, revision.notes, revision.problem, self.marks)


class Revision(models.Model):
    """One save. It is never changed afterwards."""

    calculation = models.ForeignKey(Calculation, on_delete=models.CASCADE, related_name="revisions")
    number = models.PositiveIntegerField()
    created = models.DateTimeField(auto_now_add=True)
    title = models.CharField(max_length=limits.TITLE_LENGTH)
    notes = models.TextField(blank=True)
    format_version = models.PositiveSmallIntegerField(default=FORMAT_VERSION)
    problem = models.JSONField()

    class Meta:
        ordering = ("-number",)
        constraints = [
            models.UniqueConstraint(fields=("calculation", "number"), name="one_revision_a_number")
        ]

    def __str__(self) -> str:
        return self.title
