"""One account that sends the heaviest legal requests without pause: batches, pages and PDFs, all at once."""

import json
from collections import Counter
from contextlib import suppress
from http.client import HTTPConnection, HTTPException
from itertools import count, cycle
from urllib.parse import urlencode, urlsplit

from django.core.files.base import ContentFile
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart

from calculators.projects.files import write_file
from calculators.topics.registry import calculators
from tests.bench.scaling import fasteners
from tests.support.heavy import GRID, project_of
from tests.support.server import Visitor


def example(slug, name):
    return {"calculator": slug, "inputs": calculators()[slug].example(name).inputs}


class HeavyClient:
    def __init__(self, address):
        self._visitor = Visitor(address).enter("heavy")
        self._grids = self._imported([GRID] * 100)
        self._long = self._imported([example("power-screw", "hand-press")] * 75)
        self.statuses = {kind: Counter() for kind in ("batches", "pages", "PDFs")}
        self._connections = {
            kind: HTTPConnection(urlsplit(address).netloc, timeout=600) for kind in self.statuses
        }

    @property
    def has_had_each(self):
        return all(statuses[200] for statuses in self.statuses.values())

    def keep_sending(self, kind, done):
        requests = {"batches": self._batches, "pages": self._pages, "PDFs": self._pdfs}[kind]()
        connection = self._connections[kind]
        cookies = "; ".join(f"{cookie.name}={cookie.value}" for cookie in self._visitor.cookies)
        while not done.is_set():
            path, body, more_cookies = next(requests)
            try:
                connection.request("POST" if body else "GET", path, body, {"Cookie": cookies + more_cookies})
                response = connection.getresponse()
                response.read()
                self.statuses[kind][response.status] += 1
            except (OSError, HTTPException):
                connection.close()
                self.statuses[kind].update([] if done.is_set() else ["no reply"])

    def hang_up(self):
        for connection in self._connections.values():
            with suppress(OSError, AttributeError):
                connection.sock.shutdown(2)

    def _batches(self):
        """The most work, the one that is refused, and the largest answer."""
        gears = example("gear-strength", "helical-from-tables")
        for batch in cycle(([gears] * 1000, [GRID] * 1000, [GRID] * 100)):
            yield "/api/v1/solve", json.dumps(batch), ""

    def _pages(self):
        for index in count():
            lines = (f"a{row} = " + "+".join(f"{index}.{row}*{k}" for k in range(28)) for row in range(200))
            yield f"/c/fastener-group/?{urlencode(fasteners(200, index)[1])}", None, ""
            yield f"/c/worksheet/?{urlencode({'lines': chr(10).join(lines)})}", None, ""
            yield self._grids, None, ""

    def _pdfs(self):
        """Each that arrives is followed by another, which no cache holds."""
        while True:
            yield (
                f"{self._long}pdf/",
                None,
                f"; title_block_recent=1; title_block=number={self.statuses['PDFs'][200]}",
            )

    def _imported(self, problems):
        token = next(cookie.value for cookie in self._visitor.cookies if cookie.name == "csrftoken")
        file = ContentFile(write_file(project_of(problems)).encode(), "project.json")
        body = encode_multipart(BOUNDARY, {"file": file, "csrfmiddlewaretoken": token})
        page = self._visitor.open("/projects/import/", body, **{"Content-Type": MULTIPART_CONTENT})
        assert page.status == 200
        assert "import" not in page.url
        return urlsplit(page.url).path
