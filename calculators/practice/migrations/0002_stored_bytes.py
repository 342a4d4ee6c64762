from typing import Any

from django.db import migrations, models

from calculators.accounts.quota import ROW_BYTES, bytes_of


def measure(apps: Any, editor: Any) -> None:
    attempts = apps.get_model("practice", "Attempt").objects.using(editor.connection.alias)
    rows = attempts.values_list("pk", "query", "first_tries").iterator(200)
    for pk, size in [(pk, ROW_BYTES + bytes_of(*texts)) for pk, *texts in rows]:
        attempts.filter(pk=pk).update(stored_bytes=size)


class Migration(migrations.Migration):
    dependencies = [("practice", "0001_initial")]

    operations = [
        migrations.AddField(
            "attempt", "stored_bytes", models.PositiveBigIntegerField(default=0, editable=False)
        ),
        migrations.AddIndex(
            "attempt", models.Index(fields=["student", "stored_bytes"], name="attempts_by_size")
        ),
        migrations.RunPython(measure, migrations.RunPython.noop),
    ]
