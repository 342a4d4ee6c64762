import math
import random

import pytest
from sympy import symbols
from sympy.physics.continuum_mechanics.beam import Beam as SympyBeam

from calculators.mechanics.beam import Beam
from tests.support.solving import Solved, example_inputs, refused


def test_the_courses_shaft_in_torsion():
    solved = Solved("shaft-torsion", example_inputs("shaft-torsion", "shaft-10hp"), units="technical_cm")
    solved.expect(
        3e-3,
        torque="1791 kgf*cm",
        design_stress="4000 kgf/cm^2",
        diameter_required="13.2 mm",
        diameter="15 mm",
    )
    assert solved.step("torque")["substitution"] == "71620 * 10 / 400"


def test_stiffness_can_size_a_shaft():
    # T = 1.2 × 1145.9 N·m. Strength needs 51.93 mm, and a degree in 2 m needs 66.93 mm.
    Solved("shaft-torsion", example_inputs("shaft-torsion", "line-shaft")).expect(
        torque="1375.1 N*m",
        diameter_by_shear="51.93 mm",
        diameter_by_twist="66.93 mm",
        diameter="70 mm",
        twist="0.8356 deg",
    )


def test_a_hollow_shafts_capacity():
    # π(80⁴ − 48⁴)/(16 × 80) = 87502 mm³.
    Solved("shaft-torsion", example_inputs("shaft-torsion", "hollow-shaft")).expect(
        torque_capacity="3937.6 N*m", power_capacity="123.70 kW", bore="48 mm"
    )


def test_the_courses_shaft_in_bending():
    inputs = example_inputs("shaft-bending", "shaft-two-loads", supports=["0 cm", "2 m"])
    Solved("shaft-bending", inputs).expect(
        reaction_a="26 kgf",
        reaction_b="24 kgf",
        moment_max="1560 kgf*cm",
        moment_max_at="60 cm",
        diameter_required="15.84 mm",
        diameter="20 mm",
    )


def test_a_distributed_load_peaks_where_the_shear_is_zero():
    # R_A = 3000 − 200; the shear is gone at 2800/6, where M = 2800²/12.
    Solved("shaft-bending", example_inputs("shaft-bending", "drum-axle")).expect(
        moment_max="653333 N*mm", moment_max_at="466.67 mm"
    )


def test_a_gear_and_a_pulley_in_two_planes():
    # T = 286.48 N·m; the belt pulls 3819.7 N, so M = 4019.7 × 0.15; [τ] = 0.75 × 0.18 × 490.
    Solved("shaft-combined", example_inputs("shaft-combined", "gear-and-pulley")).expect(
        gear_tangential_1="2864.8 N",
        belt_pull_1="3819.7 N",
        moment_max="602.96 N*m",
        torque_equivalent="948.72 N*m",
        design_stress="66.15 MPa",
        diameter_required="41.80 mm",
        diameter="45 mm",
    )


def test_the_larger_of_the_two_diameters_wins():
    # Te = 1290.3 and Me = 1020.2 N·m.
    inputs = example_inputs("shaft-combined", "known-moments", diameter=None, allow_bending="60 MPa")
    Solved("shaft-combined", inputs).expect(
        diameter_by_shear="49.25 mm", diameter_by_bending="55.74 mm", diameter="60 mm"
    )


def random_shaft(seed):
    chance = random.Random(seed)
    length = 50 * chance.randint(8, 30)
    places = range(0, length + 1, 50)
    supports = [chance.choice([0, length])] if seed % 4 == 0 else chance.sample(places, 2)
    planes = 1 + seed % 2

    def sizes(scale):
        return [chance.choice([-2, 1, 3, 5, 8]) * scale for _ in range(planes)] + [0] * (2 - planes)

    count = 14 if seed % 7 == 3 else chance.randint(1, 3)
    loads = [(chance.choice(places[1:-1]) + 10, *sizes(100)) for _ in range(count)]
    spreads = [(*sorted(chance.sample(places, 2)), *sizes(1)) for _ in range(seed % 3)]
    return supports, loads, spreads


def solved_shaft(supports, loads, spreads):
    inputs = {
        "allow_bending": "60 MPa",
        "supports": [f"{x} mm" for x in supports],
        "loads": [{"x": f"{x} mm", "vertical": f"{v} N", "horizontal": f"{h} N"} for x, v, h in loads],
        "distributed": [
            {"start": f"{a} mm", "end": f"{b} mm", "vertical": f"{v} N/mm", "horizontal": f"{h} N/mm"}
            for a, b, v, h in spreads
        ],
    }
    return Solved("shaft-bending", inputs)


def stations(supports, loads, spreads):
    return sorted(
        {*supports, *(load[0] for load in loads), *(end for spread in spreads for end in spread[:2])}
    )


def by_sympy(supports, loads, spreads, plane):
    """The reactions, and the moment as a function of position."""
    beam, unknowns = SympyBeam(2000, 1, 1), symbols("A B")
    beam.apply_load(unknowns[0], supports[0], -1)
    beam.apply_load(unknowns[1], supports[-1], -1 if supports[1:] else -2)
    for x, *sizes in loads:
        beam.apply_load(sizes[plane], x, -1)
    for start, end, *sizes in spreads:
        beam.apply_load(sizes[plane], start, 0, end=end)
    beam.solve_for_reaction_loads(*unknowns)
    terms = [term.as_coeff_Mul() for term in beam.bending_moment().expand().as_ordered_terms() if term]
    brackets = [(float(size), float(bracket.args[1]), int(bracket.args[2])) for size, bracket in terms]
    reactions = [float(beam.reaction_loads[unknown]) for unknown in unknowns[: len(supports)]]
    return reactions, lambda x: sum(
        size * (x - start) ** power for size, start, power in brackets if x > start
    )


@pytest.mark.parametrize("seed", range(24))
def test_the_solver_agrees_with_sympy(seed):
    shaft = random_shaft(seed)
    solved, places = solved_shaft(*shaft), stations(*shaft)
    (vertical, M_v), (horizontal, M_h) = (by_sympy(*shaft, plane) for plane in (0, 1))
    for name, v, h in zip("ab", vertical, horizontal, strict=False):
        assert solved[f"reaction_{name}"] == pytest.approx(math.hypot(v, h), abs=1e-6)

    def moment(x):
        inside = min(max(x, places[0] + 1e-9), places[-1] - 1e-9)
        return math.hypot(M_v(inside), M_h(inside))

    for number, x in enumerate(places, 1):
        assert abs(solved.value(f"moment_{number}", "N*mm")) == pytest.approx(moment(x), abs=0.01)
    greatest = max(map(moment, range(places[0], places[-1] + 1)))
    assert solved.value("moment_max", "N*mm") == pytest.approx(greatest, rel=1e-4)
    assert moment(solved["moment_max_at"]) == pytest.approx(greatest, rel=1e-4)


@pytest.mark.parametrize("seed", range(60))
def test_reactions_balance_and_a_free_end_has_no_moment(seed):
    supports, loads, spreads = shaft = random_shaft(seed)
    beam = Beam(stations(*shaft), supports, [load[:2] for load in loads], [spread[:3] for spread in spreads])
    total = sum(load[1] for load in loads) + sum((end - start) * w for start, end, w, _ in spreads)
    assert sum(beam.reactions) == pytest.approx(total, abs=1e-6)
    first, last = beam.segments[0], beam.segments[-1]
    ends = {first.start: first.moment, last.end: last.moment_at(last.end)}
    for x, moment in ends.items():
        assert supports == [x] or moment == pytest.approx(0, abs=1e-4)


@pytest.mark.parametrize("seed", range(30))
def test_mirroring_a_shaft_changes_nothing(seed):
    supports, loads, spreads = random_shaft(seed)
    one = solved_shaft(supports, loads, spreads)
    other = solved_shaft(
        [700 - x for x in supports],
        [(700 - x, v, h) for x, v, h in loads],
        [(700 - b, 700 - a, v, h) for a, b, v, h in spreads],
    )
    for name in ("reaction_a", "moment_max", "diameter_required"):
        assert other[name] == pytest.approx(one[name], abs=1e-6)


@pytest.mark.parametrize(
    ("changes", "errors"),
    [
        ({"supports": ["1 m", "100 cm"]}, {"supports": "supports_coincide"}),
        ({"supports": ["1 m"]}, {"supports": "not_an_end"}),
        ({"supports": ["0 m", "2"]}, {"supports.1": "missing_unit"}),
        ({"supports": ["0 m", "1 m", "2 m"]}, {"supports": "too_many_rows"}),
        ({"supports": ["60 cm", "150 cm"]}, {"loads": "no_bending"}),
        ({"moment": "5 N*m"}, {"moment": "conflict"}),
        ({"safety_factor": None}, {"safety_factor": "required"}),
        (
            {"distributed": [{"start": "1 m", "end": "0 m", "vertical": "1 kN/m"}]},
            {"distributed.0.end": "out_of_order"},
        ),
    ],
)
def test_impossible_shafts(changes, errors):
    assert refused("shaft-bending", example_inputs("shaft-bending", "shaft-two-loads", **changes)) == errors


def test_a_gears_two_forces_cannot_share_a_plane():
    gears = [{"x": "0.2 m", "diameter": "0.2 m", "tangential": "up", "radial": "down"}]
    inputs = example_inputs("shaft-combined", "gear-and-pulley", gears=gears)
    assert refused("shaft-combined", inputs) == {"gears.0.radial": "not_perpendicular"}


PULLEY = {"x": "300 mm", "diameter": "400 mm", "direction": "down"}
BELTED = {"supports": ["0 mm", "800 mm"], "allow_shear": "50 MPa"}
MOMENTS = {"moment": "600 N*m", "torque": "800 N*m"}


def test_a_pulleys_ratio_comes_from_its_friction_and_its_tight_side_gives_the_torque():
    vee = PULLEY | {
        "friction": 0.2,
        "wrap_angle": "160 deg",
        "groove_angle": "40 deg",
        "tension_tight": "2 kN",
    }
    solved = Solved("shaft-combined", BELTED | {"pulleys": [vee, PULLEY | {"x": "600 mm", "friction": 0.3}]})
    solved.expect(
        belt_ratio_1=5.119,
        torque="321.9 N*m",
        belt_slack_1="390.7 N",
        belt_ratio_2=2.566,
        belt_tight_2="2637 N",
    )


@pytest.mark.parametrize(("theory", "moment"), [("tresca", 1000), ("von_mises", 916.5), ("rankine", 800)])
@pytest.mark.parametrize("share", [1, 0.75])
def test_the_named_theory_sizes_the_shaft_and_gives_its_safety_factor(theory, moment, share):
    inputs = MOMENTS | {
        "theory": theory,
        "yield_strength": "300 MPa",
        "safety_factor": 2,
        "keyway": share < 1,
    }
    solved = Solved("shaft-combined", inputs | {"diameter": "40 mm"})
    reached = share * 300 * math.pi * 40**3 / (32_000 * moment)
    solved.expect(
        diameter_required=f"{40 * (2 / reached) ** (1 / 3)} mm", safety_factor=reached, theory_ok=reached >= 2
    )


@pytest.mark.parametrize("force", [50_000, -50_000])
def test_under_an_axial_load_the_diameter_found_has_just_the_allowable_stress(force):
    factors = {"stress_concentration": 1.5, "stress_concentration_shear": 1.2, "column_factor": 1.1, "km": 2}
    inputs = (
        MOMENTS
        | factors
        | {"axial_load": f"{force} N", "bore_ratio": 0.6, "allow_shear": "60 MPa", "allow_bending": "100 MPa"}
    )
    solved = Solved("shaft-combined", inputs)

    def stresses(d):
        area, modulus = math.pi * d**2 * (1 - 0.6**2) / 4, math.pi * d**3 * (1 - 0.6**4) / 32
        normal = 1.5 * (2 * 600e3 / modulus + 1.1 * 50_000 / area)
        shear = math.hypot(normal / 2, 1.2 * 800e3 / (2 * modulus))
        return shear, normal / 2 + shear

    assert stresses(solved["diameter_by_shear"])[0] == pytest.approx(60)
    assert stresses(solved["diameter_by_bending"])[1] == pytest.approx(100)
    assert (solved["stress_shear_max"], solved["stress_normal_max"]) == pytest.approx(
        stresses(solved["diameter"])
    )


TIGHT = PULLEY | {"tension_ratio": 3, "tension_tight": "2 kN"}


@pytest.mark.parametrize(
    ("inputs", "errors"),
    [
        (BELTED | {"pulleys": [TIGHT, TIGHT]}, {"pulleys.1.tension_tight": "conflict"}),
        (BELTED | {"pulleys": [TIGHT], "torque": "1 N*m"}, {"pulleys.0.tension_tight": "conflict"}),
        (BELTED | {"pulleys": [TIGHT], "peak_factor": 1.2}, {"pulleys.0.tension_tight": "conflict"}),
        (BELTED | {"pulleys": [TIGHT | {"friction": 0.3}]}, {"pulleys.0.friction": "conflict"}),
        (MOMENTS | {"stress_concentration": 0.9}, {"stress_concentration": "out_of_range"}),
        (MOMENTS | {"theory": "tresca", "allow_shear": "50 MPa"}, {"allow_shear": "conflict"}),
        (MOMENTS | {"theory": "tresca"}, {"yield_strength": "required"}),
    ],
)
def test_impossible_belts_factors_and_theories(inputs, errors):
    assert refused("shaft-combined", inputs) == errors
