import re

import pytest

from calculators.practice.models import Attempt

PRESS = "/c/power-screw/check/?example=hand-press&lang=en"
pytestmark = pytest.mark.django_db


def test_help_comes_by_stages_and_the_value_comes_last(client):
    typed, seen = {}, []
    for _ in range(4):
        page = client.post(PRESS, typed | {"help": "torque_raise"}).text
        typed = dict(re.findall(r'name="(help\.\w+)" value="(\d)"', page))
        seen.append(["up the ramp" in page, "<math" in page, "5.711" in page, "5240" in page])
    assert seen == [[index <= stage for index in range(4)] for stage in range(4)]


def test_an_answer_that_was_shown_earns_nothing(client):
    page = client.post(PRESS, {"help.lead": "4", "answers.lead": "6 mm", "answers.mean_diameter": "33 mm"})
    assert "1 of 2 earn" in page.text


def test_an_unreadable_answer_is_kept_and_the_others_are_marked(client):
    page = client.post(
        PRESS, {"answers.lead": "<b>six", "answers.mean_diameter": "3,3", "answers.mean_diameter.unit": "cm"}
    ).text
    assert 'value="&lt;b&gt;six"' in page
    assert 'class="error"' in page
    assert "1 of 1 earn" in page


def test_a_problem_that_does_not_solve_goes_back_to_its_form(client):
    assert client.get("/c/power-screw/check/?load=abc").url == "/c/power-screw/?load=abc"


def test_a_student_sees_their_attempts_by_topic_and_what_they_miss_most(owner, stranger):
    owner.post(PRESS, {"answers.lead": "7 mm", "answers.mean_diameter": "33 mm"})
    owner.post(PRESS, {"answers.lead": "6 mm", "answers.minor_diameter": "30 mm"})
    owner.post("/c/power-screw/practice/7/", {"answers.lead": "99 mm"})
    context = owner.get("/practice/").context
    assert [(str(miss.title), miss.missed, miss.tried) for miss in context["misses"]] == [("Lead", 2, 2)]
    assert [
        (each.topic.label, each.problems, each.percent) for each in context["records"] if each.problems
    ] == [("screws", 2, 50)]
    assert stranger.get("/practice/").context["misses"] == []


def test_nothing_is_kept_of_a_visitor(client, db):
    client.post(PRESS, {"answers.lead": "7 mm"})
    assert not Attempt.objects.exists()


def test_a_practice_page_scores_what_its_problem_asks_for(client):
    address = "/c/shaft-torsion/practice/1/?lang=en"
    solution = client.get(address).context["answer_sheet"].solution
    torque = {"answers.torque": f"{solution.quantity('torque').value} N*mm"}
    page = client.post(address, torque).text
    assert "0 of 1 earn" in page
    assert 'href="#step-diameter"' in page
    both = torque | {"answers.diameter": f"{solution.quantity('diameter').value} mm"}
    assert "1 of 1 earn" in client.post(address, both).text
