"""No request reads or writes across a restore, and none writes after its sign-in has ended.

After a restore the same id may be another student's. So every SQL statement of a request passes through
its `Guard`, and no view has anything to remember.
"""

import re
from collections.abc import Callable
from contextlib import suppress
from typing import Any
from uuid import UUID

from django.conf import settings
from django.contrib.auth import HASH_SESSION_KEY
from django.contrib.sessions.middleware import SessionMiddleware
from django.db import Error as DatabaseError
from django.db import connection, transaction
from django.http import HttpRequest, HttpResponse

from calculators.accounts.models import Student
from calculators.operations import faults
from calculators.operations.models import Era

_CONTROL = re.compile(r"\s*(BEGIN|SAVEPOINT|RELEASE|ROLLBACK|PRAGMA|SET)\b", re.IGNORECASE)
_READ = re.compile(r"[\s(]*SELECT\b(?!.*\bFOR (NO KEY )?UPDATE\b)", re.IGNORECASE | re.DOTALL)


class Overtaken(Exception):
    """The request began before a restore, or under a sign-in that has since ended."""


class Guard:
    """One request's wrapper for `connection.execute_wrapper`."""

    def __init__(self, request: HttpRequest) -> None:
        self._request = request
        self._era: UUID | None = None
        self._has_begun = self._is_checking = self._has_refused = False

    def __call__(
        self, execute: Callable[..., Any], sql: str, params: Any, many: bool, context: dict[str, Any]
    ) -> Any:
        if self._is_checking or _CONTROL.match(sql):
            return execute(sql, params, many, context)
        if not self._has_begun:
            self._era, self._has_begun = self._unguarded(Era.current), True
        if _READ.match(sql):
            return execute(sql, params, many, context)
        if connection.in_atomic_block:
            self._admit_write()
            return execute(sql, params, many, context)
        with transaction.atomic():
            self._admit_write()
            outcome = execute(sql, params, many, context)
            _read_ahead(context["cursor"])
            return outcome

    def is_overtaken(self) -> bool:
        return self._has_refused or (self._has_begun and self._unguarded(Era.current) != self._era)

    def _admit_write(self) -> None:
        # Django drops a commit hook just when the database drops the locks, even at a savepoint's rollback.
        if any(hook == self._admitted for _savepoints, hook, *_ in connection.run_on_commit):
            return
        if self._has_refused or not self._unguarded(self._may_write):
            self._has_refused = True
            raise Overtaken
        transaction.on_commit(self._admitted)

    def _admitted(self) -> None:
        """As a commit hook, it marks the transaction that has been checked."""

    def _may_write(self) -> bool:
        # Keeps a restore out until the commit. In SQLite the transaction itself does.
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute(f"LOCK TABLE {Era._meta.db_table} IN ROW SHARE MODE")
        return Era.current() == self._era and self._sign_in_holds()

    def _sign_in_holds(self) -> bool:
        session, key = self._request.session, self._request.COOKIES.get(settings.SESSION_COOKIE_NAME, "")
        trusted = getattr(self._request, "_cached_user", None)  # set once `request.user` has been used
        if not isinstance(trusted, Student) or session.modified or session.session_key != key:
            return True  # nobody's sign-in was relied on, or this request is the one that changes it
        students = Student.objects.select_for_update(no_key=True)
        student = students.filter(pk=trusted.pk, is_active=True).first()
        return (
            student is not None
            and student.get_session_auth_hash() == session.get(HASH_SESSION_KEY)
            and session.exists(key)
        )

    def _unguarded(self, ask: Callable[[], Any]) -> Any:
        self._is_checking = True
        try:
            return ask()
        finally:
            self._is_checking = False


def _read_ahead(cursor: Any) -> None:
    """SQLite cannot commit until the rows of an INSERT … RETURNING have been fetched."""
    if cursor.description:
        rows = iter(cursor.fetchall())
        cursor.fetchone, cursor.fetchall = lambda: next(rows, None), lambda: list(rows)


class GuardedSessionMiddleware(SessionMiddleware):
    """In the place of Django's own, so that the saving of the session is guarded too."""

    def __call__(self, request: HttpRequest) -> Any:
        guard = request.META["mihwar.guard"] = Guard(request)
        try:
            with connection.execute_wrapper(guard), suppress(Overtaken):
                response = super().__call__(request)
            # A reply is dropped whole, with its cookies: it may show another student's work.
            return faults.overtaken(request) if guard.is_overtaken() else response
        except DatabaseError as error:
            if notice := faults.PassingFaultsMiddleware(self.get_response).process_exception(request, error):
                return notice
            raise

    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        """Rows that change under a view can make it fail in any way."""
        return faults.overtaken(request) if request.META["mihwar.guard"].is_overtaken() else None
