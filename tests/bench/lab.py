"""Sixty students edit every 2 s on loopback, and all ask for a PDF at once, beside one very heavy client"""

import gc
import random
import statistics
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import urlencode

import psutil

from tests.bench.heavy_client import HeavyClient
from tests.bench.timing import LIVE, report, whole_form
from tests.support.server import serving

STUDENTS, PAUSE = 60, 2
MOST_SECONDS = 400


def timed(connection, path, headers):
    """Seconds, and whether it succeeded. A request to come back later counts as a failure."""
    start = time.perf_counter()
    try:
        connection.request("GET", path, headers=headers)
        response = connection.getresponse()
        succeeded = bool(response.read()) and response.status == 200
    except (OSError, HTTPException):
        connection.close()
        succeeded = False
    return time.perf_counter() - start, succeeded


def run():
    forms = [whole_form("power-screw", example) for example in ("hand-press", "workshop-jack")]
    done, edits, memory = threading.Event(), [], []

    def query(student, load):
        return urlencode(forms[student % 2] | {"load": load, "load.unit": "kgf"})

    def keep_editing(student):
        chance, connection = random.Random(student), HTTPConnection(host, timeout=120)
        due = time.monotonic() + chance.uniform(0, PAUSE)
        while not done.wait(max(0, due - time.monotonic())):
            edits.append(
                timed(connection, f"/c/power-screw/?{query(student, chance.randrange(500, 5000))}", LIVE)
            )
            due += PAUSE

    def print_sheet(student):
        path = f"/c/power-screw/pdf/?{query(student, 2001 + 7 * student)}&title_block.number={student}"
        return timed(HTTPConnection(host, timeout=120), path, {})

    def watch_memory():
        parent = psutil.Process(server.process.pid)
        while not done.wait(0.5):
            with suppress(psutil.NoSuchProcess):  # a press is replaced after a long document
                memory.append(sum(each.memory_info().rss for each in (parent, *parent.children())))

    with TemporaryDirectory() as folder, serving(Path(folder)) as server, ThreadPoolExecutor(130) as pool:
        host = server.address.removeprefix("http://")
        heavy = HeavyClient(server.address)
        gc.freeze()  # or the students' own pauses would be timed as the server's
        running = [pool.submit(watch_memory), *(pool.submit(keep_editing, each) for each in range(STUDENTS))]
        running += [pool.submit(heavy.keep_sending, kind, done) for kind in heavy.statuses]
        time.sleep(4)
        edits.clear()
        printed = list(pool.map(print_sheet, range(STUDENTS)))
        while_printing = len(edits)
        # Memory is at its peak only as the long PDF ends.
        deadline = time.monotonic() + MOST_SECONDS
        while not heavy.has_had_each and time.monotonic() < deadline:
            time.sleep(1)
        done.set()
        heavy.hang_up()
        for each in running:
            each.result()

    failures = sum(not succeeded for _, succeeded in edits + printed)
    cuts, overall = (
        statistics.quantiles([1000 * seconds for seconds, _ in some], n=100)
        for some in (edits[:while_printing], edits)
    )
    last, peak = max(seconds for seconds, _ in printed), max(memory) / 1e6
    report(f"Errors in {len(edits)} edits and {len(printed)} PDFs", str(failures), "none", not failures)
    report("Edits: median, 99th percentile", f"{cuts[49]:.0f} ms, {cuts[98]:.0f} ms")
    report("Edits: 95th percentile", f"{cuts[94]:.0f} ms", "under 200", cuts[94] < 200)
    report(
        "The same, until the heavy client is served", f"{overall[94]:.0f} ms", "under 200", overall[94] < 200
    )
    report("The last PDF", f"{last:.0f} s", "within 60", last <= 60)
    report("Peak memory of all the server's processes", f"{peak:.0f} MB", "under 1000", peak < 1000)
    for kind, statuses in heavy.statuses.items():
        replies = ", ".join(f"{times} × {status}" for status, times in statuses.items())
        is_served = 200 in statuses and statuses.keys() <= {200, 413, 503}
        report(f"The heavy client's {kind}", replies, "served, or told why not", is_served)
