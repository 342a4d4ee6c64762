import math

import pytest

from calculators.practice.variants import variants
from calculators.projects import store
from calculators.projects.examples import EXAMPLES
from calculators.projects.links import Chain
from tests.support.pdf import pdf_pages
from tests.support.students import save

# The pinion's shaft, in N and mm.
TORQUE = 4e6 * 0.99 * 0.95 * 0.99 / (576 * math.tau / 60)
TENSION_RATIO = math.exp(0.25 / math.sin(math.radians(19)) * 2 * math.acos(84 / 500))
OVERHUNG = TORQUE / 140 * (TENSION_RATIO + 1) / (TENSION_RATIO - 1) + 80
TANGENTIAL = TORQUE / 37.5
RADIAL = TANGENTIAL * math.tan(math.radians(20))


def solutions(project):
    return {worked.entry.key: worked.solution for worked in Chain(project.document().entries)}


def parts(project):
    solved = solutions(project)
    sizes = (solved[key].quantity(name).value for key, name in (("D", "diameter"), ("E", "width")))
    return *sizes, solved["G"].results["designation"]


@pytest.fixture
def conveyor(owner):
    return store.create(owner.student, EXAMPLES["conveyor"]())


def test_it_passes_every_check_and_its_shaft_agrees_with_a_separate_calculation(conveyor):
    solved = solutions(conveyor)
    assert all(check.passed for solution in solved.values() for check in solution.checks)
    assert not any(solution.warnings for solution in solved.values())

    reaction = math.hypot(TANGENTIAL / 2, RADIAL / 2 + 1.5 * OVERHUNG)
    assert solved["G"].quantity("load_equivalent").value == pytest.approx(1.3 * reaction)


def test_the_shafts_fatigue_agrees_with_goodmans_line(conveyor):
    moment = 40 * math.hypot(TANGENTIAL, RADIAL - OVERHUNG)
    modulus = math.pi * 30**3 / 32
    endurance = 300 * 4.51 * 600**-0.265 * 1.24 * 30**-0.107 * 0.814
    usage = 2 * moment / modulus / endurance + math.sqrt(3) * 1.5 * TORQUE / (2 * modulus) / 600
    assert solutions(conveyor)["H"].quantity("safety_factor").value == pytest.approx(1 / usage)


def test_the_shafts_deflection_agrees_with_the_beam_tables(conveyor):
    span, arm, rigidity = 160, 80, 207e3 * math.pi * 30**4 / 64
    # Under a unit load at midspan, and under one at the tip.
    tables = {
        "deflection_1": (span**3 / 48, -arm * span**2 / 16),
        "deflection_max": (-arm * span**2 / 16, arm**2 * (span + arm) / 3),
        "slope_a": (span**2 / 16, -arm * span / 6),
        "slope_b": (-(span**2) / 16, arm * span / 3),
    }
    solution = solutions(conveyor)["I"]
    for name, (middle, tip) in tables.items():
        expected = math.hypot(RADIAL * middle + OVERHUNG * tip, TANGENTIAL * middle) / rigidity
        assert solution.quantity(name).value == pytest.approx(expected), name


def test_the_pinions_fit_agrees_with_lame(conveyor):
    # At 30 mm, H7 is 0 to 21 microns and s6 is 35 to 48.
    tightest, loosest = (207e3 * microns / 1000 / 60 * (1 - (30 / 75) ** 2) for microns in (48, 35 - 21))
    grip = 0.12 * math.pi * 30 * 50 * 15
    solution = solutions(conveyor)["J"]
    found = [solution.quantity(name).value for name in ("pressure", "torque_capacity", "pressure_required")]
    assert found == pytest.approx([tightest, grip * loosest, 2 * TORQUE / grip])


def test_in_every_variant_the_shaft_deflects_under_the_loads_that_sized_it():
    for chain in variants(EXAMPLES["conveyor"]().entries, 4):
        sized, bent = (chain.problems[key].solution for key in "DI")
        for name in ("reaction_a_vertical", "reaction_b_vertical", "reaction_b_horizontal"):
            assert bent.quantity(name).value == pytest.approx(sized.quantity(name).value)


def test_the_last_three_problems_leave_the_first_editions_variants_alone():
    entries = EXAMPLES["conveyor"]().entries
    short, whole = (
        [[chain.problems[key].entry for key in "ABCDEFG"] for chain in variants(each, 6)]
        for each in (entries[:7], entries)
    )
    assert whole == short


def test_the_motor_changes_the_shaft_the_key_and_the_bearing(owner, conveyor):
    assert parts(conveyor) == (30, 8, "6206")
    save(owner, conveyor, "A", motor_power="7.5 kW")
    assert parts(conveyor) == (40, 12, "6308")
    assert [solutions(conveyor)[key].quantity("diameter").value for key in "DH"] == [40, 40]
    assert solutions(conveyor)["J"].quantity("interference").value == pytest.approx(0.059)


def test_it_prints_as_one_report(client):
    pages = pdf_pages(client.get("/projects/examples/conveyor/pdf/?lang=en").content)
    assert "The bearing beside the pulley" in pages[0]
    assert "6206" in "".join(pages[1:])
    assert "Check on slipping" in "".join(pages[-2:])


def test_an_old_link_to_its_exam_keeps_its_seven_problems(client, monkeypatch):
    monkeypatch.setattr("calculators.render.press.print_html", str.encode)  # its words are enough
    address = "/projects/examples/conveyor/exam/?lang=en"
    assert 'name="whole" value="1"' in client.get(address).text
    old, new = (client.get(f"{address}&sheet=questions{more}").content for more in ("", "&whole=1"))
    assert b"The far bearing" in old
    assert (b"Fatigue of the shaft" in old, b"Fatigue of the shaft" in new) == (False, True)
