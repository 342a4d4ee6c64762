"""A database that an earlier release stored, opened by this one."""

import os
import sqlite3
import subprocess
import sys
from contextlib import closing

from django.conf import settings


def run_after_migrating(dump, script, folder):
    """What the script prints."""
    with closing(sqlite3.connect(folder / "mihwar.sqlite3")) as database:
        database.executescript(dump.read_text(encoding="utf-8"))

    def manage(*arguments):
        environment = os.environ | {"MIHWAR_DATA_DIR": str(folder), "DATABASE_URL": ""}
        command = [sys.executable, settings.BASE_DIR / "manage.py", *arguments, "--verbosity", "0"]
        return subprocess.run(command, env=environment, stdout=subprocess.PIPE, check=True).stdout

    manage("migrate")
    return manage("shell", "--command", script)
