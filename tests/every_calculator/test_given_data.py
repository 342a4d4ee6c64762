"""The given data name every value in full, and say which the student did not give."""

import re

import pytest
from django.utils import translation
from django.utils.html import strip_tags

from calculators.engine.fields import Number
from calculators.engine.kinds import STRESS
from calculators.engine.questions.question import Question
from calculators.engine.service import solve
from calculators.engine.text import plain_text
from calculators.render.givens import data_view
from calculators.topics.registry import calculators
from tests.support.solving import CALCULATORS, EXAMPLES, example_inputs

SHAFT = {"power": "20 kW", "speed": "300 rpm", "moment": "600 N*m", "allow_shear": "42 MPa"}
SPUR = "/c/gear-forces/?kind=spur&torque=50+N*m&pitch_diameter=80+mm&lang=en"


def assumed(slug, inputs, **question):
    solution = solve(calculators()[slug], inputs, question=Question(**question))
    return [given.field.name for given in solution.givens if not given.typed]


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_a_label_stands_without_its_heading(calculator):
    for field in calculator.fields:
        with translation.override("ar"):
            arabic = plain_text(field.label)
        english = plain_text(field.label)
        assert not re.match(r"(For|Its|Of|Each) ", english)
        if isinstance(field, Number) and field.kind is STRESS and field.symbol.startswith("["):
            assert "Allowable" in english
            assert "المسموح به" in arabic


@pytest.mark.parametrize(("calculator", "example"), EXAMPLES)
def test_a_default_that_a_formula_has_is_among_the_givens(calculator, example):
    solution = solve(calculator, example.inputs)
    nodes = (node for step in solution.steps if step.expr is not None for node in step.expr.walk())
    in_formulas = {getattr(node, "source", "") for node in nodes}
    defaults = {each.name for each in calculator.fields if f"given.{each.name}" in in_formulas}
    assert defaults <= {given.field.name for given in solution.givens}


def test_a_default_that_changes_nothing_is_left_out():
    assert sorted(assumed("shaft-combined", SHAFT)) == ["km", "kt", "round_to"]


def test_a_default_that_the_asked_result_does_not_need_is_left_out():
    jack = example_inputs("power-screw", "workshop-jack")
    assert "end_fixity" in assumed("power-screw", jack)
    assert assumed("power-screw", jack, ask=("lead",)) == ["starts"]


def test_a_default_of_nought_is_named_where_it_places_something():
    ring = {"layout": "circle", "circle_count": 3, "circle_diameter": "100 mm", "moment": "1 kN*m"}
    assert assumed("fastener-group", ring) == ["start_angle"]


def test_a_choice_is_not_assumed_if_the_student_filled_its_own_fields():
    assert assumed("weld-group", example_inputs("weld-group", "slanting-run")) == []


def test_an_empty_cell_says_what_was_assumed_for_it():
    solution = solve(calculators()["shaft-combined"], example_inputs("shaft-combined", "gear-and-pulley"))
    cells = [strip_tags(cell) for table in data_view(solution).tables for cell in table.rows[0][1]]
    assert [cell for cell in cells if "assumed" in cell] == ["20° (assumed)"]


@pytest.mark.parametrize(
    ("address", "marked"),
    [
        (SPUR, ["Pressure angle (assumed)"]),
        (SPUR + "&pressure_angle=20&pressure_angle.unit=deg", []),
        ("/c/key/?example=coupling-key&ends=square&lang=en", ["Ends of the key (assumed)"]),
    ],
)
def test_the_form_and_its_link_mark_the_same_values(client, address, marked):
    page = client.get(address)
    givens = page.context["sheet"].givens
    assert [each.label for each in givens.values if "assumed" in each.label] == marked
    assert client.get(page.context["link"]).context["sheet"].givens == givens
