"""`make bench`, or `make bench ONLY="live pdf"`. The method is in docs/speed.md."""

import logging
import os
import platform
import sys
from importlib import import_module
from tempfile import TemporaryDirectory

import django
from django.core.management import call_command

if __name__ == "__main__":
    with TemporaryDirectory() as folder:
        os.environ |= {
            "DJANGO_SETTINGS_MODULE": "config.settings",
            "MIHWAR_DATA_DIR": folder,
            "DATABASE_URL": "",
        }
        django.setup()
        call_command("migrate", verbosity=0)  # a long edit is kept as a draft
        logging.disable(logging.INFO)
        print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
        for name in sys.argv[1:] or ("live", "pdf", "lab", "first_visit", "scaling", "questions"):
            bench = import_module(f"tests.bench.{name}")
            print(f"\n{bench.__doc__}")
            bench.run()
