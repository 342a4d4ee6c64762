from typing import Any

from django.db import migrations, models

from calculators.accounts.names import name_key


def give_keys(apps: Any, editor: Any) -> None:
    """Of twins, the oldest gets the key."""
    students = apps.get_model("accounts", "Student").objects.using(editor.connection.alias)
    oldest = {name_key(name): pk for pk, name in students.order_by("-pk").values_list("pk", "username")}
    for key, pk in oldest.items():
        students.filter(pk=pk).update(name_key=key)


class Migration(migrations.Migration):
    dependencies = [("accounts", "0001_initial")]

    operations = [
        migrations.AddField("student", "name_key", models.TextField(editable=False, null=True)),
        migrations.AddConstraint(
            "student", models.UniqueConstraint(fields=("name_key",), name="one_student_a_name")
        ),
        migrations.RunPython(give_keys, migrations.RunPython.noop),
    ]
