from collections import Counter
from typing import Any

from django.db import migrations, models

from calculators.accounts.quota import ROW_BYTES, bytes_of


def measure(apps: Any, editor: Any) -> None:
    projects, calculations, revisions = (
        apps.get_model("projects", name).objects.using(editor.connection.alias).order_by()
        for name in ("Project", "Calculation", "Revision")
    )
    of_calculation: Counter[int] = Counter()
    of_project: Counter[int] = Counter()
    for pk, *texts in revisions.values_list("calculation", "title", "notes", "problem").iterator(200):
        of_calculation[pk] += ROW_BYTES + bytes_of(*texts)
    for pk, project, marks in list(calculations.values_list("pk", "project", "marks")):
        calculations.filter(pk=pk).update(revision_bytes=of_calculation[pk])
        of_project[project] += ROW_BYTES + of_calculation[pk] + bytes_of(marks)
    for pk, *texts in projects.values_list("pk", "title", "notes", "words").iterator(200):
        of_project[pk] += ROW_BYTES + bytes_of(*texts)
    for pk, size in of_project.items():
        projects.filter(pk=pk).update(stored_bytes=size)


class Migration(migrations.Migration):
    dependencies = [("projects", "0002_format_version_2")]

    operations = [
        migrations.AddField("calculation", "revision_bytes", models.PositiveBigIntegerField(default=0)),
        migrations.AddField(
            "project", "stored_bytes", models.PositiveBigIntegerField(default=0, editable=False)
        ),
        migrations.AddIndex(
            "project", models.Index(fields=["owner", "stored_bytes"], name="projects_by_size")
        ),
        migrations.RunPython(measure, migrations.RunPython.noop),
    ]
