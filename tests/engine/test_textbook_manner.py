"""Steps that are written formula first, and formulas that go without what a problem lacks."""

import pytest

from calculators.engine.expressions import NO_FACTOR, NO_TERM, Symbol
from calculators.engine.functions import pi
from calculators.engine.inputs import Inputs
from calculators.engine.kinds import LENGTH, RATIO
from calculators.engine.plain import plain
from calculators.engine.worksheet import Worksheet
from tests.support.solving import Solved, example_inputs

d, k = Symbol("d", 2.0, LENGTH), Symbol("k", 0.5, RATIO)


@pytest.mark.parametrize(
    ("whole", "as_printed"),
    [
        (pi * d**3 * (1 - NO_TERM**4), pi * d**3),
        (NO_FACTOR * (k * d + NO_FACTOR * NO_TERM * d * (1 + k**2) / 8), k * d),
        (d / NO_FACTOR - NO_TERM, d),
        (NO_TERM - d, -d),
        (2 * NO_FACTOR * d / (NO_FACTOR * NO_FACTOR), 2 * d),
    ],
)
def test_what_is_lacking_vanishes(whole, as_printed):
    assert plain(whole) == plain(as_printed)


def test_both_manners_write_the_same_entries():
    def halved(x):
        return 2 * x, d

    new, old, between = (
        Worksheet(Inputs((), {}), {}),
        Worksheet(Inputs((), {}), {}),
        (Symbol("", 0.1, LENGTH), d),
    )
    new.let("r", k * d, LENGTH).called("radius", "Radius", "Why.")
    old.step("radius", "r", k * d, LENGTH, "Radius", "Why.")
    assert new.solve_for("x", halved, between).called("half", "Half", "Why.").value == pytest.approx(1)
    old.root("half", "x", halved, between, "Half", "Why.")
    assert not new.require(d <= k * d).called("small_ok", "Small", "Why.", passed="Yes.", failed="No.")
    old.check("small_ok", d <= k * d, "Small", "Why.", passed="Yes.", failed="No.")
    assert new.entries == old.entries


def test_a_step_on_request_is_a_result_and_is_printed_only_when_it_is_ticked(client):
    assert "energy" in Solved("spring", example_inputs("spring", "buffer-spring"))
    page = client.get("/c/spring/?example=buffer-spring").text
    assert 'value="energy"' in page
    assert 'id="step-energy"' not in page
    assert 'id="step-energy"' in client.get("/c/spring/?example=buffer-spring&ask=energy").text
