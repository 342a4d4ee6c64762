"""A backup is one SQLite file, whichever database it came from. Later releases migrate it forward."""

import os
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path

from django.apps import apps
from django.conf import settings
from django.contrib.sessions.models import Session
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DEFAULT_DB_ALIAS, connection, connections, transaction
from django.db.migrations.loader import MigrationLoader

from calculators.operations.models import Era


class NotPossible(Exception):
    """Nothing was changed."""


def default_name(prefix: str) -> Path:
    return Path(settings.DATA_DIR) / "backups" / f"{prefix}-{datetime.now(UTC):%Y%m%d-%H%M%S-%f}.sqlite3"


def back_up(path: Path) -> None:
    """The database as it stood at one moment, without the sign-ins that were open."""
    if path.exists():
        raise NotPossible(f"{path} exists already. Name a new file.")
    if "accounts_student" not in connection.introspection.table_names():
        raise NotPossible(
            "The database is empty. Is MIHWAR_DATA_DIR or DATABASE_URL set as the server has it?"
        )
    with _draft(path.parent) as draft:
        if connection.vendor == "sqlite":
            # Not through Django's connection: SQLite copies nothing from one that is writing.
            with (
                closing(sqlite3.connect(connection.settings_dict["NAME"])) as source,
                closing(sqlite3.connect(draft)) as copy,
            ):
                source.backup(copy)
                copy.executescript(
                    "PRAGMA journal_mode=DELETE; PRAGMA secure_delete=ON; DELETE FROM django_session"
                )
        else:
            _copy_snapshot(draft)
        draft.replace(path)


def restore(path: Path) -> Path | None:
    """Replace everything with a backup, in one transaction. Returns where the old contents were put."""
    with _draft(Path(settings.DATA_DIR)) as draft:
        _copy_checked(path, draft)
        with _opened(draft) as alias:
            loader = MigrationLoader(connections[alias])
            if set(loader.applied_migrations) - set(loader.disk_migrations):
                raise NotPossible(f"{path} was made by a newer Mihwar. Upgrade, then restore it.")
            _migrate(alias)
            kept = default_name("before-restore") if connection.introspection.table_names() else None
            _migrate(DEFAULT_DB_ALIAS)
            with _holding_writers():
                if kept:
                    back_up(kept)
                _replace_rows(alias, DEFAULT_DB_ALIAS)
                Era.objects.create()
    return kept


@contextmanager
def _holding_writers() -> Iterator[None]:
    """One transaction, which lets others read but not write. SQLite's are all like that."""
    with transaction.atomic(), connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            # The era first, as every request's write takes it, so that the two cannot deadlock.
            for model in sorted(apps.get_models(include_auto_created=True), key=lambda each: each is not Era):
                cursor.execute(f"LOCK {connection.ops.quote_name(model._meta.db_table)} IN EXCLUSIVE MODE")
        yield


def _copy_checked(path: Path, draft: Path) -> None:
    if not path.is_file():
        raise NotPossible(f"There is no file {path}.")
    try:
        # Through SQLite, so that a stopped server's own file brings its write-ahead log along.
        with (
            closing(sqlite3.connect(f"{path.absolute().as_uri()}?mode=ro", uri=True)) as source,
            closing(sqlite3.connect(draft)) as copy,
        ):
            # SQLite reads a last page that was cut short as if it ended in zeros.
            is_cut = path.stat().st_size % source.execute("PRAGMA page_size").fetchone()[0]
            source.backup(copy)
            is_sound = not is_cut and copy.execute("PRAGMA integrity_check").fetchone() == ("ok",)
            is_ours = copy.execute("SELECT 1 FROM django_migrations WHERE app = 'projects'").fetchone()
    except sqlite3.DatabaseError as error:
        raise NotPossible(f"{path} cannot be read as a Mihwar backup: {error}.") from None
    if not (is_sound and is_ours):
        raise NotPossible(f"{path} is damaged, or is not a Mihwar backup.")


def _copy_snapshot(draft: Path) -> None:
    loader = MigrationLoader(connection)
    if set(loader.applied_migrations) != set(loader.disk_migrations):
        raise NotPossible(
            "The database belongs to another release. Back it up with that one, or with pg_dump."
        )
    with _opened(draft) as alias:
        _migrate(alias)
        is_held_still = connection.in_atomic_block  # by a restore
        with transaction.atomic(), connection.cursor() as cursor:
            if not is_held_still:
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            _replace_rows(DEFAULT_DB_ALIAS, alias)


def _replace_rows(source: str, target: str) -> None:
    """In plain SQL: saving through the models would stamp every row with today's date."""
    database, models = connections[target], apps.get_models(include_auto_created=True)
    quoted = database.ops.quote_name
    with transaction.atomic(using=target), database.cursor() as cursor:
        # Not TRUNCATE, which deadlocks with readers and empties the snapshot of a backup under way.
        for model in models:
            cursor.execute(f"DELETE FROM {quoted(model._meta.db_table)}")
        for model in models:
            if model in (Session, Era):
                continue
            fields = model._meta.local_concrete_fields
            rows = (
                model._base_manager.using(source).order_by().values_list(*(each.attname for each in fields))
            )
            cursor.executemany(
                f"INSERT INTO {quoted(model._meta.db_table)}"
                f" ({', '.join(quoted(str(each.column)) for each in fields)})"
                f" VALUES ({', '.join(['%s'] * len(fields))})",
                [
                    [each.get_db_prep_save(cell, database) for each, cell in zip(fields, row, strict=True)]
                    for row in rows
                ],
            )
        for statement in database.ops.sequence_reset_sql(no_style(), models):
            cursor.execute(statement)


def _migrate(alias: str) -> None:
    call_command("migrate", database=alias, interactive=False, verbosity=0)


@contextmanager
def _draft(folder: Path) -> Iterator[Path]:
    folder.mkdir(parents=True, exist_ok=True)
    descriptor, name = tempfile.mkstemp(dir=folder, suffix=".part")  # readable by its owner alone
    os.close(descriptor)
    try:
        yield Path(name)
    finally:
        Path(name).unlink(missing_ok=True)


@contextmanager
def _opened(path: Path) -> Iterator[str]:
    """The alias under which Django has the file open."""
    alias, file = path.name, {"ENGINE": "django.db.backends.sqlite3", "NAME": path}
    connections.settings[alias] = connections.configure_settings({DEFAULT_DB_ALIAS: file})[DEFAULT_DB_ALIAS]
    try:
        yield alias
    finally:
        connections[alias].close()
        del connections[alias], connections.settings[alias]
