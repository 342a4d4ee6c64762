"""Places in a queue, shared so that nobody can take them all."""

import threading
from collections import Counter
from typing import NamedTuple


class Asker(NamedTuple):
    """Whose request it is. A whole lab shares one address, so an address alone names no student."""

    student: str = ""  # an account, or else a browser
    address: str = ""  # only without an account, since a script can pose as any number of browsers


NOBODY = Asker()


class Places:
    def __init__(self, in_all: int, an_address: int, a_student: int) -> None:
        self._most = {"all": in_all, "address": an_address, "student": a_student}
        self._taken: Counter[tuple[str, str]] = Counter()
        self._lock = threading.Lock()

    def take(self, asker: Asker) -> bool:
        shares = _shares(asker)
        with self._lock:
            if any(self._taken[kind, name] >= self._most[kind] for kind, name in shares):
                return False
            self._taken += shares
            return True

    def free(self, asker: Asker) -> None:
        with self._lock:
            self._taken -= _shares(asker)


def _shares(asker: Asker) -> Counter[tuple[str, str]]:
    return Counter([("all", ""), *((kind, name) for kind, name in asker._asdict().items() if name)])
