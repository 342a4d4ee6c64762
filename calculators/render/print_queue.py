"""A server's PDFs: a few presses, a queue that is bounded and fair, and a cache of bounded size."""

import hashlib
import threading
import time
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import Future, wait
from dataclasses import dataclass, field
from functools import cache
from typing import TypeAlias

from cachetools import LRUCache, TTLCache
from django.conf import settings

from calculators.render.places import NOBODY, Asker, Places
from calculators.render.press_worker import PressWorker, TooLong

MOST_WAITING = 80
SHORT_DOCUMENT = 200_000  # characters: about six calculations, or two seconds
_MOST_LONG_CHARACTERS = 8_000_000
_CACHE_BYTES = 32 * 2**20
_WAIT_SECONDS = 58  # proxies commonly give up after 60
_PASSED_SECONDS = 45  # for which a document may be passed by later ones
_PRINT_SECONDS = 300
_STARTING = threading.Lock()

Press: TypeAlias = Callable[[str], bytes]


class Busy(Exception):
    """Ask again soon. A document that has a place in the queue keeps it."""


@dataclass
class _Job:
    key: bytes
    html: str
    asker: Asker
    since: float = field(default_factory=time.monotonic)
    is_printing: bool = False
    outcome: Future[bytes] = field(default_factory=Future)

    @property
    def is_long(self) -> bool:
        return len(self.html) > SHORT_DOCUMENT


class PrintQueue:
    """Long documents never hold every press. A `spare` works only while a long one is printing."""

    def __init__(
        self,
        presses: Sequence[Press],
        *,
        spare: Press | None = None,
        most_waiting: int = MOST_WAITING,
        wait_seconds: float = _WAIT_SECONDS,
        passed_seconds: float = _PASSED_SECONDS,
        cache_bytes: int = _CACHE_BYTES,
    ) -> None:
        self._wait_seconds, self._passed_seconds = wait_seconds, passed_seconds
        self._most_long = max(len(presses) - 1, 1)
        self._changed = threading.Condition()
        self._is_closed = False
        # Keyed by a digest of the whole document, so nobody can be handed another's sheet.
        self._printed: LRUCache[bytes, bytes] = LRUCache(cache_bytes, getsizeof=len)
        self._jobs: dict[bytes, _Job] = {}
        # Remembered for a while, or each retry would take a press for as long again.
        self._too_long: TTLCache[bytes, bool] = TTLCache(most_waiting, _PRINT_SECONDS)
        self._served: Counter[Asker] = Counter()  # documents started, for each who still has one here
        self._places = {
            False: Places(most_waiting, an_address=70, a_student=8),
            True: Places(16, an_address=12, a_student=3),
        }
        self._seats = Places(most_waiting, an_address=70, a_student=12)  # each is one of the server's threads
        for press in presses:
            threading.Thread(target=self._feed, args=(press, False), daemon=True).start()
        if spare:
            threading.Thread(target=self._feed, args=(spare, True), daemon=True).start()

    @property
    def length(self) -> int:
        return len(self._jobs)

    def print_html(self, html: str, asker: Asker = NOBODY) -> bytes:
        key = hashlib.sha256(html.encode(errors="surrogatepass")).digest()
        with self._changed:
            if key in self._printed:
                return self._printed[key]
            if key in self._too_long:
                raise TooLong
            job = self._jobs.get(key) or self._enqueue(_Job(key, html, asker))
        if not self._seats.take(asker):
            raise Busy
        try:
            if not wait([job.outcome], self._wait_seconds).done:
                raise Busy
        finally:
            self._seats.free(asker)
        return job.outcome.result()

    def close(self) -> None:
        """Tell everyone who waits to ask again."""
        with self._changed:
            self._is_closed = True
            while self._jobs:
                self._jobs.popitem()[1].outcome.set_exception(Busy())

    def _enqueue(self, job: _Job) -> _Job:
        is_full = job.is_long and not self._has_room_for(job)
        if self._is_closed or is_full or not self._places[job.is_long].take(job.asker):
            raise Busy
        self._jobs[job.key] = job
        self._changed.notify_all()
        return job

    def _has_room_for(self, job: _Job) -> bool:
        """Long documents take memory as they wait. Whoever has one here already gets only half the room."""
        long = [each for each in self._jobs.values() if each.is_long]
        room = _MOST_LONG_CHARACTERS // (2 if any(each.asker == job.asker for each in long) else 1)
        return sum(len(each.html) for each in long) < room

    def _next(self, is_spare: bool) -> _Job | None:
        """The overdue, then short before long, then whoever has been served least, then the oldest."""
        long = [job.asker for job in self._jobs.values() if job.is_printing and job.is_long]
        if is_spare and not long:
            return None
        overdue = time.monotonic() - self._passed_seconds
        ready = (
            job
            for job in self._jobs.values()
            if not job.is_printing
            and not (job.is_long and (len(long) >= self._most_long or job.asker in long))
        )

        def order(job: _Job) -> tuple[int, int]:
            return (0, 0) if job.since <= overdue else (1 + job.is_long, self._served[job.asker])

        return min(ready, key=order, default=None)

    def _feed(self, press: Press, is_spare: bool) -> None:
        while True:
            with self._changed:
                while not (job := self._next(is_spare)):
                    self._changed.wait()
                job.is_printing = True
                self._served[job.asker] += 1
                self._changed.notify_all()
            try:
                self._finish(job, press(job.html))
            except Exception as error:
                self._finish(job, error)

    def _finish(self, job: _Job, outcome: bytes | Exception) -> None:
        with self._changed:
            if self._is_closed:
                return
            del self._jobs[job.key]
            self._places[job.is_long].free(job.asker)
            if all(each.asker != job.asker for each in self._jobs.values()):
                del self._served[job.asker]
            self._changed.notify_all()
            if isinstance(outcome, TooLong):
                self._too_long[job.key] = True
            if isinstance(outcome, Exception):
                job.outcome.set_exception(outcome)
                return
            if len(outcome) <= self._printed.maxsize:
                self._printed[job.key] = outcome
            job.outcome.set_result(outcome)


def shared_queue() -> PrintQueue | None:
    """The server's queue. Outside a server there is none."""
    with _STARTING:
        return _started(settings.PRESS_WORKERS) if settings.PRESS_WORKERS else None


@cache
def _started(workers: int) -> PrintQueue:
    presses = [PressWorker(_PRINT_SECONDS).print_html for _ in range(workers)]
    return PrintQueue(presses, spare=_print_on_spare if workers == 1 else None)


def _print_on_spare(html: str) -> bytes:
    return _spare_worker().print_html(html)


@cache  # a server that never needs it never pays for its memory
def _spare_worker() -> PressWorker:
    return PressWorker(_PRINT_SECONDS)
