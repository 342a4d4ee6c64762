"""A server's requests share one interpreter, so heavy ones take turns and give way to typing.

Nothing tells beforehand what a request will cost. It starts freely, and moves to a slower lane as it spends.
It is never in two lanes at once, so no two requests can wait for each other.
"""

import threading
import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field

from django.db import close_old_connections, connection

from calculators.engine import limits
from calculators.engine.effort import Meter
from calculators.render.places import Asker, Places

_MOST_HEAVY, _MOST_LONG = 64, 3
MOST_IN_LANES = _MOST_HEAVY + _MOST_LONG  # each holds one of the server's threads
_SLICE = 20  # steps between two chances to give way: about a millisecond
_BREATH = 0.0001  # seconds
_LONGEST_REST = 0.5  # seconds


class Crowded(Exception):
    """Too much heavy work is waiting, or the server is stopping. Ask again soon."""


@dataclass
class Lane:
    """The first in its line works, and the others wait."""

    places: Places | None
    rest: float  # for each second of work, while lighter requests are in hand
    line: deque["Turn"] = field(default_factory=deque)


class Turns:
    def __init__(self, wait_seconds: float = 40) -> None:
        self.wait_seconds = wait_seconds
        self.sheets = Lane(None, rest=4)
        self.heavy = Lane(Places(_MOST_HEAVY, an_address=60, a_student=4), rest=19)
        self.long = Lane(Places(_MOST_LONG, an_address=2, a_student=2), rest=49)
        self.lock = threading.Lock()
        self.light: set[Turn] = set()
        self.is_quiet, self.is_closed = threading.Event(), threading.Event()
        self.nobody_types = threading.Event()  # any light requests in hand only wait for their PDFs

    def close(self) -> None:
        self.is_closed.set()
        with self.lock:
            for lane in (self.sheets, self.heavy, self.long):
                for turn in lane.line:
                    turn.called.set()


class Turn(Meter):
    """One request's."""

    def __init__(self, turns: Turns, identify: Callable[[], Asker], has_gone: Callable[[], bool]) -> None:
        super().__init__()
        self._turns, self._identify, self._has_gone = turns, identify, has_gone
        self._asker: Asker | None = None
        self._lane: Lane | None = None
        self._next_pause, self._resumed = limits.LIGHT_WORK, 0.0
        self.called = threading.Event()

    @property
    def asker(self) -> Asker:
        """Found only when needed, for it may read the database."""
        self._asker = self._asker or self._identify()
        return self._asker

    def spend(self, steps: int) -> None:
        super().spend(steps)
        # Waiting inside a transaction would hold up every other student's save.
        if self.spent > self._next_pause and not connection.in_atomic_block:
            self._next_pause = self.spent + _SLICE
            self._give_way(self._lane_earned())

    def write_sheet(self) -> None:
        """Sixty sheets written at once would leave an edit a sixtieth of the interpreter."""
        self.is_printing = True
        if self._lane is None:
            self._next_pause = self.spent + _SLICE
            self._give_way(self._turns.sheets)

    def step_out(self, *, is_light: bool) -> None:
        """Leave any lane. Heavy work gives way to a request that `is_light`."""
        turns, lane, self._lane = self._turns, self._lane, None
        with turns.lock:
            (turns.light.add if is_light else turns.light.discard)(self)
            (turns.is_quiet.clear if turns.light else turns.is_quiet.set)()
            is_typing = any(not turn.is_printing for turn in turns.light)
            (turns.nobody_types.clear if is_typing else turns.nobody_types.set)()
            if lane:
                lane.line.remove(self)
                if lane.line:
                    lane.line[0].called.set()
        if lane and lane.places:
            lane.places.free(self.asker)

    def _lane_earned(self) -> Lane:
        if self.spent > limits.HEAVY_WORK:
            return self._turns.long
        return self._turns.heavy if self.spent > limits.LIGHT_WORK else self._turns.sheets

    def _give_way(self, lane: Lane) -> None:
        if lane is self._lane:
            # A request that is still being read is not yet in hand, and needs the interpreter to become so.
            time.sleep(_BREATH)
            lull = self._turns.nobody_types if lane is self._turns.sheets else self._turns.is_quiet
            lull.wait(min(lane.rest * (time.thread_time() - self._resumed), _LONGEST_REST))
        else:
            self._join(lane)
        if self._turns.is_closed.is_set() or self._has_gone():
            raise Crowded
        self._resumed = time.thread_time()

    def _join(self, lane: Lane) -> None:
        turns = self._turns
        self.step_out(is_light=False)
        if lane.places and not lane.places.take(self.asker):
            raise Crowded
        with turns.lock:
            self._lane = lane
            self.called.clear()
            lane.line.append(self)
            if lane.line[0] is self:
                return
        close_old_connections()  # those who wait would use up PostgreSQL's
        if turns.is_closed.is_set() or not self.called.wait(turns.wait_seconds):
            raise Crowded


SERVERS_TURNS = Turns()
