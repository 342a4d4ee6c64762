import random
from itertools import accumulate
from math import hypot, pi, sqrt

import pytest

from tests.support.solving import Solved, refused

SLUG = "shaft-deflection"
G = 9806.65  # mm/s²
EI = 200e3 * pi * 40**4 / 64
GRID = 20  # mm between the nodes of the finite-element model


def mm(x):
    return f"{x} mm"


def rows(name, unit, *pairs):
    return [{"x": mm(x), name: f"{value} {unit}"} for x, value in pairs]


def stepped(segments, supports, loads):
    return {
        "segments": [{"length": mm(n), "diameter": mm(d), "inner_diameter": mm(b)} for n, d, b in segments],
        "supports": [mm(x) for x in supports],
        "loads": [{"x": mm(x), "vertical": f"{v} N", "horizontal": f"{h} N"} for x, v, h in loads],
        "elastic_modulus": "207 GPa",
    }


BARE = {
    "segments": [{"length": "1 m", "diameter": "40 mm"}],
    "supports": ["0 mm", "1 m"],
    "elastic_modulus": "200 GPa",
}
PLAIN = BARE | {"loads": rows("vertical", "kN", (500, 2))}
NO_DIAMETER = {"segments": [{"length": "1 m", "second_moment": "12 cm**4"}]}


def random_shaft(seed):
    """In turn: bearings at the ends, overhangs, built in at the left, built in at the right."""
    draw = random.Random(seed)
    segments = [
        (GRID * draw.randint(3, 6), draw.randint(25, 60), draw.choice([0, 0, 12, 20]))
        for _ in range(draw.randint(3, 5))
    ]
    length = sum(segment[0] for segment in segments)
    inside = [GRID * draw.randint(1, 2), length - GRID * draw.randint(1, 3)]
    supports = [[0, length], inside, [0], [length]][seed % 4]
    at, *places = draw.sample([x for x in range(0, length + 1, GRID) if x not in supports], 4)
    loads = [(x, draw.randint(-5000, 5000), draw.randint(-5000, 5000)) for x in places]
    return segments, supports, loads, at


def finite_elements(segments, supports, forces):
    """One plane: the deflection, slope and reaction at each node, by its x."""
    from anastruct import SystemElements

    beam = SystemElements(mesh=5)
    ends = accumulate(segment[0] for segment in segments)
    for end, (length, diameter, bore) in zip(ends, segments, strict=True):
        stiffness = 207e3 * pi * (diameter**4 - bore**4) / 64
        for x in range(end - length, end, GRID):
            beam.add_element([[x, 0], [x + GRID, 0]], EI=stiffness, EA=1e9)
    node = {x: x // GRID + 1 for x in range(0, end + 1, GRID)}
    if len(supports) == 1:
        beam.add_support_fixed(node[supports[0]])
    else:
        beam.add_support_hinged([node[x] for x in supports])
    for x, force in forces:
        beam.point_load(node[x], Fy=force)
    beam.solve()
    return {x: beam.get_node_results_system(number) for x, number in node.items()}


@pytest.mark.parametrize("seed", range(20))
def test_stepped_shafts_agree_with_anastruct(seed):
    segments, supports, loads, at = random_shaft(seed)
    planes = [finite_elements(segments, supports, [(row[0], row[i]) for row in loads]) for i in (1, 2)]

    def resultant(name, x):
        return hypot(*(plane[x][name] for plane in planes))

    solved = Solved(SLUG, stepped(segments, supports, loads) | {"at": mm(at)})
    for name, x in [*enumerate((load[0] for load in loads), 1), ("at", at)]:
        assert solved.value(f"deflection_{name}", "mm") == pytest.approx(resultant("uy", x), rel=1e-5)
        assert solved.value(f"slope_{name}", "rad") == pytest.approx(resultant("phi_z", x), rel=1e-5)
    for name, x in zip("ab", supports, strict=False):
        assert solved.value(f"reaction_{name}", "N") == pytest.approx(resultant("Fy", x), rel=1e-5)
        if len(supports) == 2:
            assert solved.value(f"slope_{name}", "rad") == pytest.approx(resultant("phi_z", x), rel=1e-5)
    # The true peak may lie between two nodes, a little above both.
    peak = max(planes[0], key=lambda x: resultant("uy", x))
    assert 0.99999 < solved.value("deflection_max", "mm") / resultant("uy", peak) < 1.02
    assert solved.value("deflection_max_at", "mm") == pytest.approx(peak, abs=GRID)


def test_a_five_step_shaft_gives_the_recorded_anastruct_figures():
    segments = [(60, 30, 0), (140, 40, 0), (200, 50, 0), (100, 40, 0), (80, 30, 0)]
    loads = [(130, 4000, 1000), (330, -1500, 3000), (580, 2000, 0)]
    Solved(SLUG, stepped(segments, [30, 470], loads)).expect(
        1e-4,
        deflection_1="0.096735 mm",
        deflection_2="0.099602 mm",
        deflection_3="0.15785 mm",
        slope_a="0.0012004 rad",
        slope_b="0.0010586 rad",
    )


def test_the_peak_is_found_between_the_loads_of_a_section_given_by_its_second_moment():
    # P·b·(L² − b²)^1.5/(9√3·L·EI) at √((L² − b²)/3).
    Solved(SLUG, BARE | NO_DIAMETER | {"loads": rows("horizontal", "kN", (800, 3))}).expect(
        1e-5,
        deflection_max=mm(3000 * 200 * 960e3**1.5 / (9 * sqrt(3) * 1000 * 200e3 * 12e4)),
        deflection_max_at=mm(sqrt(960e3 / 3)),
    )


def test_a_load_at_the_end_is_on_the_shaft_though_inches_do_not_add_exactly():
    segments = [{"length": f"{length} in", "diameter": "1 in"} for length in (0.1, 0.7, 9.3)]
    loads = [{"x": "10.1 in", "vertical": "100 lbf"}]
    inputs = {"segments": segments, "supports": ["0 in"], "loads": loads, "elastic_modulus": "30000 ksi"}
    Solved(SLUG, inputs).expect(deflection_1=f"{100 * 10.1**3 / (3 * 30e6 * pi / 64)} in")


@pytest.mark.parametrize(
    ("deflection", "slope", "failures"),
    [(0.5, None, 1), (None, 0.001, 1), (0.1, 0.004, 2), (1.5, 0.001, 2), (2, 0.01, 0)],
)
def test_the_worst_limit_scales_the_diameters(deflection, slope, failures):
    limits = {"allow_deflection": deflection and mm(deflection), "allow_slope": slope and f"{slope} rad"}
    solved = Solved(SLUG, PLAIN | limits)
    reached = [(2000 * 1000**3 / (48 * EI), deflection), (2000 * 1000**2 / (16 * EI), slope)]
    solved.expect(scale_required=max(value / limit for value, limit in reached if limit) ** 0.25)
    assert sum(not check["passed"] for check in solved.json["checks"]) == failures


def rayleigh(weights, flexibility):
    sags = [sum(f * w for f, w in zip(row, weights, strict=True)) for row in flexibility]
    pairs = list(zip(weights, sags, strict=True))
    return sqrt(G * sum(w * y for w, y in pairs) / sum(w * y * y for w, y in pairs))


@pytest.mark.parametrize(
    ("supports", "places", "own_1", "cross", "own_2"),
    [
        # a²b²/3L, and b·x(L² − b² − x²)/6L between them.
        ([0, 1000], (300, 600), 300**2 * 700**2 / 3e3, 400 * 300 * 750e3 / 6e3, 600**2 * 400**2 / 3e3),
        # L³/48 and c²(L + c)/3; the overhung weight is turned upward, so c·L²/16 adds.
        ([0, 800], (400, 1000), 800**3 / 48, 200 * 800**2 / 16, 200**2 * 1000 / 3),
        # Built in: a³/3, and a²(3L − a)/6 between them.
        ([0], (400, 1000), 400**3 / 3, 400**2 * 2600 / 6, 1000**3 / 3),
        ([1000], (600, 0), 400**3 / 3, 400**2 * 2600 / 6, 1000**3 / 3),
    ],
)
def test_the_critical_speed_of_two_discs(supports, places, own_1, cross, own_2):
    masses = rows("mass", "kg", (places[0], 30)) + rows("weight", "N", (places[1], 200))
    weights = (30 * 9.80665, 200)
    flexibility = [[own_1 / EI, cross / EI], [cross / EI, own_2 / EI]]
    Solved(SLUG, BARE | {"supports": [mm(x) for x in supports], "masses": masses}).expect(
        critical_speed=f"{rayleigh(weights, flexibility)} rad/s",
        critical_speed_dunkerley=f"{sqrt(G * EI / (weights[0] * own_1 + weights[1] * own_2))} rad/s",
    )


@pytest.mark.parametrize(
    ("supports", "bore", "factor", "flexibility"),
    # Rayleigh's quotient on the static curve: ω²·mL⁴/EI is 3024/31 on two bearings, 162/13 built in.
    [([0, 1000], 0, 3024 / 31, 1 / 48), ([0, 1000], 30, 3024 / 31, 1 / 48), ([0], 0, 162 / 13, 1 / 24)],
)
def test_the_shafts_own_mass_slows_it_but_is_no_load(supports, bore, factor, flexibility):
    stiffness = 207e9 * pi * (40**4 - bore**4) / 64e12
    bare = factor * stiffness / (7850 * pi * (40**2 - bore**2) / 4e6)
    disc = stiffness / (flexibility * 12)
    masses = {"masses": rows("mass", "kg", (500, 12)), "density": "7850 kg/m**3"}
    Solved(SLUG, stepped([(1000, 40, bore)], supports, [(500, 100, 0)]) | masses).expect(
        critical_speed_shaft=f"{sqrt(bare)} rad/s",
        critical_speed_with_shaft=f"{(1 / bare + 1 / disc) ** -0.5} rad/s",
        deflection_1=f"{100 * flexibility / stiffness} m",
    )


@pytest.mark.parametrize(
    ("torques", "carried"),
    [
        (rows("torque", "N*m", (0, 900), (200, -600), (1000, -300)), (900, 300, 300)),
        (rows("torque", "N*m", (200, -400), (0, 100)), (100, -300, -300)),
        (rows("power", "kW", (0, 20), (400, -30)), (400, 400, -200)),
    ],
)
def test_twist_sums_the_running_torque_over_steel_and_hollow_bronze(torques, carried):
    segments = [
        {"length": "400 mm", "diameter": "50 mm"},
        {"length": "600 mm", "diameter": "40 mm", "inner_diameter": "20 mm", "shear_modulus": "40 GPa"},
    ]
    inputs = {"segments": segments, "torques": torques, "shear_modulus": "80 GPa", "speed": "50 rad/s"}
    steel, bronze = pi * 50**4 / 32, pi * (40**4 - 20**4) / 32
    first, second, third = (1000 * torque for torque in carried)
    stress = max(abs(first) * 25 / steel, abs(second) * 25 / steel, abs(third) * 20 / bronze)
    Solved(SLUG, inputs).expect(
        twist=f"{abs((first + second) * 200 / (80e3 * steel) + third * 600 / (40e3 * bronze))} rad",
        stress_shear_max=f"{stress} MPa",
    )


TWISTED = {"torques": rows("torque", "N*m", (0, 100)), "shear_modulus": "80 GPa"}


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"loads": rows("vertical", "N", (500, 1), (1001, 1))}, "loads.1.x"),
        ({"loads": rows("vertical", "N", (-1, 1))}, "loads.0.x"),
        ({"supports": ["0 mm", "1.2 m"]}, "supports.1.x"),
        ({"at": "1.1 m"}, "at"),
        ({"masses": rows("mass", "kg", (1100, 5))}, "masses.0.x"),
        (TWISTED | {"torques": rows("torque", "N*m", (1100, 5))}, "torques.0.x"),
        ({"supports": ["30 cm", "300 mm"]}, "supports"),
        ({"masses": rows("mass", "kg", (0, 5), (1000, 5))}, "masses"),
        (NO_DIAMETER | TWISTED, "segments.0.diameter"),
        (NO_DIAMETER | {"density": "7850 kg/m**3"}, "segments.0.diameter"),
        (TWISTED | {"torques": rows("power", "kW", (0, 5))}, "speed"),
        (TWISTED | {"shear_modulus": None}, "shear_modulus"),
        ({"elastic_modulus": None}, "elastic_modulus"),
        (stepped([(1000, 40, 40)], [0, 1000], [(500, 1, 0)]), "segments.0.inner_diameter"),
    ],
)
def test_impossible_shafts(changes, field):
    assert list(refused(SLUG, PLAIN | changes)) == [field]


@pytest.mark.parametrize(("x", "degrees"), [(300, 0.4274), (1000, 1.4248)])
def test_a_built_in_left_end_takes_the_torque(x, degrees):
    shaft = {
        "segments": [{"length": "1 m", "diameter": "40 mm"}],
        "supports": [{"x": "0 mm"}],
        "shear_modulus": "80 GPa",
    }
    # 500 000 × x / (80 000 × 251 327), in degrees
    Solved("shaft-deflection", shaft | {"torques": [{"x": f"{x} mm", "torque": "500 N*m"}]}).expect(
        twist=f"{degrees} deg"
    )
