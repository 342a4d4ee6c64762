"""The settings of a running server: hashed static files, and PDFs printed by other processes."""

from config import environment
from config.settings import *  # noqa: F403
from config.settings import DATA_DIR, DEBUG

PRESS_WORKERS = environment.press_workers()

if not DEBUG:
    STATIC_ROOT = DATA_DIR / "static"
    WHITENOISE_USE_FINDERS = False
    STORAGES = {
        "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
        "staticfiles": {"BACKEND": "calculators.operations.static_files.SparingStorage"},
    }
