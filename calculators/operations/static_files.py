"""Hashed and compressed copies of the static files, made again only when one has changed."""

import hashlib
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.staticfiles.finders import get_finders
from django.core.management import call_command
from whitenoise.storage import CompressedManifestStaticFilesStorage

# The PDF's fonts, the admin's libraries, and the builds of htmx that no page uses.
_SELDOM_SENT = re.compile(r".*\.ttf|admin/js/vendor/.*|django_htmx/(?!htmx-2\.min).*")


class SparingStorage(CompressedManifestStaticFilesStorage):  # type: ignore[misc]
    """Compresses only what pages ask for. The rest would add many seconds to a first start."""

    def compress_files(self, paths: Iterable[str]) -> Any:
        hashed = set(paths) & set(self.hashed_files.values())
        return super().compress_files(path for path in hashed if not _SELDOM_SENT.fullmatch(path))


def collect_if_stale() -> None:
    if not settings.STATIC_ROOT:
        return
    stamp, current = Path(settings.STATIC_ROOT) / ".collected", _fingerprint()
    if not stamp.exists() or stamp.read_text() != current:
        # Cleared, because collectstatic goes by dates, which an upgrade need not move forward.
        call_command("collectstatic", interactive=False, clear=stamp.parent.exists(), verbosity=0)
        stamp.write_text(current)


def _fingerprint() -> str:
    paths = sorted(storage.path(name) for finder in get_finders() for name, storage in finder.list([]))
    digest = hashlib.sha256()
    for path in map(Path, paths):
        digest.update(path.name.encode() + path.read_bytes())
    return digest.hexdigest()
