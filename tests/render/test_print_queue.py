import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest

from calculators.render.places import Asker
from calculators.render.press_worker import PressWorker, TooLong
from calculators.render.print_queue import Busy, PrintQueue
from tests.support.waiting import until


class Press:
    """It prints nothing until it is let go."""

    has_started = False

    def __init__(self, *, held=False):
        self.printed, self.may_print = [], threading.Event()
        if not held:
            self.may_print.set()

    def __call__(self, html):
        self.has_started = True
        self.may_print.wait()
        self.printed.append(html)
        if html == "endless":
            raise TooLong
        return html.encode()


def test_a_repeat_comes_from_a_cache_that_is_bounded():
    press = Press()
    queue = PrintQueue([press], cache_bytes=10)
    wanted = ["first", "first", "other", "third", "first", "larger than the cache"]
    assert [queue.print_html(html).decode() for html in wanted] == wanted
    assert press.printed == ["first", "other", "third", "first", "larger than the cache"]


def test_a_whole_class_asking_for_one_sheet_prints_it_once():
    press = Press(held=True)
    queue = PrintQueue([press, press])
    with ThreadPoolExecutor(20) as pool:
        sheets = pool.map(queue.print_html, ["sheet"] * 20)
        press.may_print.set()
        assert set(sheets) == {b"sheet"}
    assert press.printed == ["sheet"]


def test_the_queue_is_bounded_and_those_in_it_keep_their_places():
    press = Press(held=True)
    queue = PrintQueue([press], most_waiting=2, wait_seconds=0)
    for html in ("first", "second", "turned away", "second"):
        with pytest.raises(Busy):
            queue.print_html(html)
    assert queue.length == 2
    press.may_print.set()
    until(lambda: not queue.length)
    assert queue.print_html("second") == b"second"
    assert press.printed == ["first", "second"]


def test_a_document_that_took_too_long_is_not_tried_again_and_others_still_print():
    press = Press()
    queue = PrintQueue([press])
    for _ in range(2):
        with pytest.raises(TooLong):
            queue.print_html("endless")
    assert queue.print_html("next") == b"next"
    assert press.printed == ["endless", "next"]


def test_a_worker_that_overruns_is_stopped():
    worker = PressWorker(most_seconds=0)
    overrun = worker.process
    with pytest.raises(TooLong):
        worker.print_html("<p>sheet</p>")
    assert not overrun.is_alive()
    assert worker.process.is_alive()
    worker.stop()


def long(name):
    return name.ljust(300_000)


def leave(queue, html, *asker):
    """Hand a document in, and do not wait for it."""
    with suppress(Busy):
        queue.print_html(html, *asker)


class LongPress(Press):
    """It is held only by long documents."""

    def __call__(self, html):
        self.printed.append(html.strip())
        if len(html) > 1000:
            self.may_print.wait()
        return html.strip().encode()


@pytest.mark.parametrize("workers", [2, 1])
def test_a_sheet_is_printed_while_long_documents_wait(workers):
    press = LongPress(held=True)
    queue = PrintQueue([press] * workers, wait_seconds=0, **({"spare": press} if workers == 1 else {}))
    for name in "abc":
        leave(queue, long(name))
    until(lambda: press.printed)
    leave(queue, "sheet")
    until(lambda: queue.length == 3)
    assert press.printed == ["a", "sheet"]
    press.may_print.set()
    until(lambda: not queue.length)


@pytest.mark.parametrize(
    ("passed_seconds", "order"),
    [(60, ["a2", "b1", "long"]), (0, ["long", "a2", "b1"])],
    ids=["passed", "due"],
)
def test_short_documents_pass_a_long_one_only_for_so_long(passed_seconds, order):
    press = Press(held=True)
    queue = PrintQueue([press], wait_seconds=0, passed_seconds=passed_seconds)
    leave(queue, "a1")
    until(lambda: press.has_started)
    for html in (long("long"), "a2", "b1"):
        leave(queue, html)
    press.may_print.set()
    until(lambda: not queue.length)
    assert [html.strip() for html in press.printed[1:]] == order


def test_one_student_neither_fills_the_queue_nor_keeps_others_behind():
    press = Press(held=True)
    queue = PrintQueue([press], wait_seconds=0)
    for number in range(80):
        leave(queue, f"salma {number}", Asker("salma"))
        leave(queue, long(f"salma {number}"), Asker("salma"))
    assert queue.length == 8 + 3
    until(lambda: press.has_started)
    leave(queue, "omar", Asker("omar"))
    press.may_print.set()
    until(lambda: not queue.length)
    assert press.printed[:2] == ["salma 0", "omar"]


def test_a_whole_lab_prints_from_one_address_which_still_leaves_room():
    press = Press(held=True)
    queue = PrintQueue([press], wait_seconds=0)
    for number in range(100):
        leave(queue, f"sheet {number}", Asker(f"browser {number}", "10.0.0.1"))
    leave(queue, "another's", Asker("account 1"))
    assert queue.length == 70 + 1
    press.may_print.set()
