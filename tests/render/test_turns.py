import time
from concurrent.futures import ThreadPoolExecutor
from unittest.mock import patch

import pytest
from django.test import RequestFactory

from calculators.engine import limits
from calculators.operations.sharing import asker_of
from calculators.render.places import Asker
from calculators.render.turns import SERVERS_TURNS, Crowded, Turn, Turns
from tests.support.heavy import GRID
from tests.support.waiting import until

HEAVY, LONG = limits.LIGHT_WORK + 1, limits.HEAVY_WORK + 1


@pytest.fixture(autouse=True)
def no_connection_to_close(monkeypatch):
    """An earlier test may have left one open, and these tests have no access to the database."""
    monkeypatch.setattr("calculators.render.turns.close_old_connections", lambda: None)


def request(turns, student="", steps=0, has_gone=False):
    turn = Turn(turns, lambda: Asker(student), lambda: has_gone)
    turn.step_out(is_light=True)
    try:
        turn.spend(steps)
    except Crowded:
        turn.step_out(is_light=False)
        raise
    return turn


def test_long_work_goes_one_at_a_time_and_holds_up_nothing_lighter():
    turns = Turns()
    first = request(turns, "salma", LONG)
    with ThreadPoolExecutor(2) as pool:
        second = pool.submit(request, turns, "salma", LONG)
        until(lambda: len(turns.long.line) == 2)
        with pytest.raises(Crowded):
            request(turns, "salma", LONG)
        others = pool.submit(request, turns, "omar", LONG)
        until(lambda: len(turns.long.line) == 3)
        request(turns, "huda", HEAVY)
        request(turns, "sami").write_sheet()
        assert not second.done()
        first.step_out(is_light=False)
        second.result().step_out(is_light=False)
        assert others.result().spent == LONG


def test_heavy_work_rests_only_while_something_light_is_in_hand():
    turns = Turns()
    heavy, edit = request(turns, steps=LONG), request(turns)
    with patch("time.thread_time", return_value=time.thread_time() + 60), ThreadPoolExecutor(1) as pool:
        assert not turns.is_quiet.is_set()
        with patch.object(turns.is_quiet, "wait") as rest:
            pool.submit(heavy.spend, 200).result()
    assert rest.call_args.args[0] > 0
    edit.step_out(is_light=False)
    assert turns.is_quiet.is_set()


def test_a_sheet_gives_way_to_typing_but_not_to_those_who_wait_for_a_press():
    turns = Turns()
    waiting, writing = request(turns), request(turns)
    waiting.write_sheet()
    waiting.step_out(is_light=True)
    writing.write_sheet()
    assert turns.nobody_types.is_set()
    assert not turns.is_quiet.is_set()
    request(turns)
    assert not turns.nobody_types.is_set()
    with patch.object(turns.nobody_types, "wait") as rest:
        writing.spend(200)
    assert rest.call_args.args[0] > 0


def test_heavy_work_ends_when_its_client_goes_or_the_server_stops():
    turns = Turns()
    with pytest.raises(Crowded):
        request(turns, steps=HEAVY, has_gone=True)
    working = request(turns, steps=HEAVY)
    with ThreadPoolExecutor(1) as pool:
        waiting = pool.submit(request, turns, steps=HEAVY)
        until(lambda: len(turns.heavy.line) == 2)
        turns.close()
        assert isinstance(waiting.exception(timeout=10), Crowded)
    with pytest.raises(Crowded):
        working.spend(200)


def test_a_request_that_gets_no_turn_is_asked_to_come_back(client, monkeypatch):
    monkeypatch.setattr(SERVERS_TURNS, "wait_seconds", 0)
    working = request(SERVERS_TURNS, steps=HEAVY)
    try:
        reply = client.post("/api/v1/solve", [GRID], content_type="application/json")
        assert client.get("/c/power-screw/?example=hand-press").status_code == 200
    finally:
        working.step_out(is_light=False)
    assert (reply.status_code, reply["Retry-After"], reply.json()["errors"][0]["code"]) == (503, "5", "busy")
    assert not SERVERS_TURNS.heavy.line


def test_a_student_is_an_account_or_a_browser_and_never_an_address():
    def asker(session, cookie=""):
        sent = RequestFactory().get("/", headers={"Cookie": cookie})
        sent.session = session
        return asker_of(sent)

    assert asker({"_auth_user_id": "7"}, "browser=1") == asker({"_auth_user_id": "7"}, "browser=2")
    assert asker({}, "browser=1").student != asker({}, "browser=2").student
    assert asker({}) == Asker(student="", address="127.0.0.1")
