"""What an installation says about itself in environment variables."""

import os
from importlib import import_module
from pathlib import Path
from typing import Any
from urllib.parse import SplitResult, urlsplit

import dj_database_url
import platformdirs
from django.core.exceptions import ImproperlyConfigured

_LOCK_SECONDS = 10
_SQLITE_OPTIONS = {
    "transaction_mode": "IMMEDIATE",  # a writer waits its turn, where a reader that starts writing fails
    "timeout": _LOCK_SECONDS,
    # FULL, so that a save that was acknowledged outlives a power cut.
    "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
}
_POSTGRESQL_OPTIONS = {"connect_timeout": 5, "options": f"-c lock_timeout={_LOCK_SECONDS}s"}


def data_folder(checkout: Path | None) -> Path:
    if chosen := os.environ.get("MIHWAR_DATA_DIR"):
        return Path(chosen).expanduser().absolute()
    return checkout / ".data" if checkout else platformdirs.user_data_path("mihwar", appauthor=False)


def site_address() -> SplitResult | None:
    """The address that students type, where it is not this computer's own."""
    text = os.environ.get("MIHWAR_URL", "").strip().rstrip("/")
    if not text:
        return None
    try:
        address = urlsplit(text)
        is_bare = not (address.path or address.query or address.fragment or address.username)
        if address.scheme in ("http", "https") and address.hostname and address.port != 0 and is_bare:
            return address
    except ValueError:
        pass
    raise ImproperlyConfigured(
        "MIHWAR_URL must look like http://192.168.1.10:8000 or https://mihwar.example.edu, with no path."
    )


def host_names(site: SplitResult | None) -> list[str]:
    names = ["localhost", "127.0.0.1", "[::1]", *os.environ.get("MIHWAR_HOSTS", "").replace(",", " ").split()]
    if site and site.hostname:
        names.append(f"[{site.hostname}]" if ":" in site.hostname else site.hostname)
    return names


def database(folder: Path) -> dict[str, Any]:
    folder.mkdir(parents=True, exist_ok=True)
    chosen: dict[str, Any] = {"ENGINE": "django.db.backends.sqlite3", "NAME": folder / "mihwar.sqlite3"}
    if url := os.environ.get("DATABASE_URL", "").strip():
        if not url.startswith(("postgres://", "postgresql://", "sqlite://")):
            raise ImproperlyConfigured("DATABASE_URL must look like postgresql://user:password@host/name.")
        try:
            chosen = dict(dj_database_url.parse(url))
        except ValueError as error:
            raise ImproperlyConfigured(f"DATABASE_URL cannot be read. {error}") from None
    if "sqlite" not in chosen["ENGINE"]:
        _require_driver()
    options = _SQLITE_OPTIONS if "sqlite" in chosen["ENGINE"] else _POSTGRESQL_OPTIONS
    return chosen | {"OPTIONS": options | chosen.get("OPTIONS", {})}


def _require_driver() -> None:
    try:
        import_module("psycopg")
    except ImportError:
        raise ImproperlyConfigured(
            "PostgreSQL needs its client library, libpq, on this system. Install that, or unset DATABASE_URL."
        ) from None


def press_workers() -> int:
    return whole_number("MIHWAR_PDF_WORKERS", 2)


def whole_number(name: str, default: int) -> int:
    text = os.environ.get(name) or str(default)
    if not text.isdecimal() or int(text) < 1:
        raise ImproperlyConfigured(f"{name} must be a whole number, 1 or more.")
    return int(text)
