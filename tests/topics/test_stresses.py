"""Stress state, section stress and columns, against sums made here in N and mm."""

from functools import cache
from itertools import accumulate
from math import cos, hypot, pi, radians, sin, sqrt
from types import SimpleNamespace

import pytest

from tests.support.solving import Solved, refused


def given(unit, **values):
    return {name: f"{value} {unit}" for name, value in values.items()}


def principal(x, xy, y=0):
    # The roots of the characteristic equation.
    root = sqrt((x + y) ** 2 - 4 * (x * y - xy**2))
    return (x + y + root) / 2, (x + y - root) / 2


def equivalent(one, two, poisson=0.3):
    return {
        "rankine": max(abs(one), abs(two)),
        "tresca": max(abs(one), abs(two), one - two),
        "von_mises": sqrt(((one - two) ** 2 + one**2 + two**2) / 2),
        "strain": max(abs(one - poisson * two), abs(two - poisson * one)),
        "energy": sqrt(one**2 + two**2 - 2 * poisson * one * two),
    }


def state(x, y, xy, **more):
    return Solved("stress-state", given("MPa", stress_x=x, stress_y=y, stress_xy=xy) | more)


@pytest.mark.parametrize(
    ("x", "y", "xy"),
    [(120, 50, 30), (-120, -50, 30), (-20, 90, -60), (30, -140, 45), (0, 0, -70), (-80, 0, 0), (60, 60, 0)],
)
def test_plane_stress_in_every_quadrant(x, y, xy):
    solved = state(x, y, xy, angle="115 deg", yield_strength="350 MPa", poisson=0.25)
    one, two = principal(x, xy, y)
    stress = equivalent(one, two, 0.25)

    def traction(angle):
        c, s = cos(angle), sin(angle)
        tx, ty = x * c + xy * s, xy * c + y * s
        return tx * c + ty * s, ty * c - tx * s

    normal, shear = traction(radians(115))
    solved.expect(
        **given("MPa", stress_centre=(x + y) / 2, stress_1=one, stress_2=two),
        **given("MPa", stress_shear_plane=(one - two) / 2, stress_shear_max=stress["tresca"] / 2),
        **given("MPa", stress_von_mises=stress["von_mises"], stress_normal_at=normal, stress_shear_at=shear),
        **{f"safety_{theory}": 350 / value for theory, value in stress.items()},
    )
    angle = solved.value("principal_angle", "rad")
    assert abs(angle) <= pi / 2 + 1e-9
    assert traction(angle) == pytest.approx((one, 0), abs=1e-6)


@pytest.mark.parametrize(
    ("x", "y", "rankine", "coulomb", "modified"),
    [
        (100, 40, 2, 2, 2),
        (100, -70, 2, 1 / 0.6, 2),
        # Modified Mohr: 50 * 500 / (700 * 200) + 280 / 700 = 0.57857.
        (50, -280, 2.5, 1 / 0.65, 1 / 0.57857),
        (-100, -350, 2, 2, 2),
    ],
)
def test_cast_iron_is_stronger_in_compression(x, y, rankine, coulomb, modified):
    state(x, y, 0, **given("MPa", ultimate_strength=200, compressive_strength=700)).expect(
        safety_rankine=rankine, safety_coulomb_mohr=coulomb, safety_modified_mohr=modified
    )


@pytest.mark.parametrize(("y", "governs"), [(40, True), (-40, False)])
def test_the_third_principal_stress_is_named_when_it_governs(y, governs):
    assert ("third" in state(100, y, 0).step("stress_shear_max")["why"]) == governs


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"stress_x": "0 MPa"}, "stress_x"),
        ({"poisson": 0.51}, "poisson"),
        ({"poisson": -0.1}, "poisson"),
        ({"yield_strength": "0 MPa"}, "yield_strength"),
        (given("MPa", ultimate_strength=200, compressive_strength=-700), "compressive_strength"),
    ],
)
def test_impossible_stress_states(changes, field):
    assert list(refused("stress-state", {"stress_x": "50 MPa"} | changes)) == [field]


def chord(diameter, y):
    return 2 * sqrt(max(diameter**2 / 4 - y**2, 0))


FLANGED = {"width": 80, "height": 100, "flange_thickness": 20, "web_thickness": 10}
# Each has its shape, its lengths, and its breadth at a depth y under the inner face.
SECTIONS = {
    "bar": ("round", {"diameter": 100}, lambda y: chord(100, y - 50)),
    "tube": (
        "round",
        {"diameter": 100, "inner_diameter": 70},
        lambda y: chord(100, y - 50) - chord(70, y - 50),
    ),
    "deep": ("rectangle", {"width": 40, "height": 100}, lambda y: 40),
    "flat": ("rectangle", {"width": 150, "height": 100}, lambda y: 150),
    "trapezoid": ("trapezoid", {"width": 80, "outer_width": 20, "height": 100}, lambda y: 80 - 0.6 * y),
    "flared": ("trapezoid", {"width": 30, "outer_width": 90, "height": 100}, lambda y: 30 + 0.6 * y),
    "t": ("t", FLANGED, lambda y: 80 if y < 20 else 10),
    # Its centroid is in the flange, so the shear peaks at the root of the web.
    "heavy_t": ("t", FLANGED | {"width": 200, "flange_thickness": 40}, lambda y: 200 if y < 40 else 10),
    "i": ("i", FLANGED, lambda y: 10 if 20 < y < 80 else 80),
    "unequal_i": (
        "i",
        FLANGED | {"outer_width": 50, "outer_thickness": 10},
        lambda y: 80 if y < 20 else 10 if y < 90 else 50,
    ),
}


def section(name, scale=1):
    shape, lengths, _ = SECTIONS[name]
    return {"shape": shape} | given("mm", **{key: value * scale for key, value in lengths.items()})


@cache
def integrated(name, inner_radius=60):
    step = 0.02
    strips = [(y, SECTIONS[name][2](y)) for y in ((i + 0.5) * step for i in range(5000))]
    area = sum(b for _, b in strips) * step
    centroid = sum(b * y for y, b in strips) * step / area
    inertia = sum(b * (y - centroid) ** 2 for y, b in strips) * step
    first = [0, *accumulate(b * (centroid - y) * step for y, b in strips)]
    return SimpleNamespace(
        area=area,
        centroid=centroid,
        inertia=inertia,
        lateral=sum(b**3 for _, b in strips) * step / 12,
        shear=max(max(first[i : i + 2]) / b for i, (_, b) in enumerate(strips)) / inertia,
        neutral=area / (sum(b / (inner_radius + y) for y, b in strips) * step),
    )


def winkler(name, load, moment):
    s = integrated(name)
    shift = 60 + s.centroid - s.neutral
    return [load / s.area + moment * (s.neutral - r) / (s.area * shift * r) for r in (60, 160)]


@pytest.mark.parametrize("name", SECTIONS)
def test_straight_sections(name):
    s = integrated(name)
    loads = {"axial_load": "20 kN", "moment": "-3 kN*m", "eccentricity": "25 mm", "shear_load": "30 kN"}
    Solved("section-stress", section(name) | loads).expect(
        area=f"{s.area} mm**2",
        centroid=f"{s.centroid} mm",
        second_moment=f"{s.inertia} mm**4",
        moment="-2500 N*m",
        stress_axial=f"{20e3 / s.area} MPa",
        stress_inner=f"{20e3 / s.area - 2.5e6 * s.centroid / s.inertia} MPa",
        stress_outer=f"{20e3 / s.area + 2.5e6 * (100 - s.centroid) / s.inertia} MPa",
        stress_transverse=f"{30e3 * s.shear} MPa",
    )


@pytest.mark.parametrize("name", SECTIONS)
def test_hooks_are_loaded_through_the_centre_of_the_curve(name):
    s = integrated(name)
    moment = 20e3 * (60 + s.centroid)
    inner, outer = winkler(name, 20e3, moment)
    hook = {"inner_radius": "60 mm", "axial_load": "20 kN", "allow_tension": "100 MPa"}
    Solved("section-stress", section(name) | hook).expect(
        neutral_radius=f"{s.neutral} mm",
        moment=f"{moment} N*mm",
        load_capacity=f"{20 * 100 / max(inner, -outer)} kN",
        **given("MPa", stress_inner=inner, stress_outer=outer),
    )


@pytest.mark.parametrize(
    ("place", "arm"),
    [
        ({}, 0),
        ({"load_offset": "200 mm"}, 250),
        ({"load_offset": "0 mm"}, 50),
        ({"load_offset": "200 mm", "inner_radius": "60 mm"}, 310),
        ({"eccentricity": "200 mm", "inner_radius": "60 mm"}, 200),
        ({"eccentricity": "0 mm", "inner_radius": "60 mm"}, 0),
    ],
)
def test_where_the_load_acts(place, arm):
    loads = {"axial_load": "-1 kN", "moment": "40 N*m"}
    Solved("section-stress", section("deep") | loads | place).expect(moment=f"{40 - arm} N*m")


@pytest.mark.parametrize(
    ("inputs", "per_torque"),
    [
        (section("bar"), 16 / (pi * 100**3)),
        (section("tube"), 16 * 100 / (pi * (100**4 - 70**4))),
        ({"diameter": "100 mm", "bore_ratio": 0.5}, 16 * 100 / (pi * (100**4 - 50**4))),
        (section("deep"), (3 + 1.8 * 0.4) / (100 * 40**2)),
        (section("flat"), (3 + 1.8 / 1.5) / (150 * 100**2)),
        ({"shape": "rectangle", "width": "40 mm", "height_ratio": 0.5}, 3.9 / (40 * 20**2)),
        (section("t"), 60 / (80 * 20**3 + 80 * 10**3)),
        (section("t") | {"web_thickness": "30 mm"}, 90 / (80 * 20**3 + 80 * 30**3)),
        (section("i"), 60 / (160 * 20**3 + 60 * 10**3)),
        (section("unequal_i"), 60 / (80 * 20**3 + 70 * 10**3 + 50 * 10**3)),
    ],
)
def test_torsion(inputs, per_torque):
    shear = 5e5 * per_torque
    Solved("section-stress", inputs | {"torque": "500 N*m"}).expect(
        **given("MPa", stress_torsion=shear, stress_1=shear, stress_2=-shear, stress_shear_max=shear)
    )


def round_points(d, load, moment, torque, shear, model="peak", bore=0):
    area, modulus = pi * d**2 * (1 - bore**2) / 4, pi * d**3 * (1 - bore**4) / 32
    twist, mean = torque / (2 * modulus), shear / area
    peak = mean * 4 / 3 * (1 + bore + bore**2) / (1 + bore**2)
    face, middle = (twist, twist + peak) if model == "peak" else (twist + mean, twist + mean)
    faces = [principal(load / area + sign * moment / modulus, face) for sign in (1, -1)]
    return [*faces, principal(load / area, middle)]


def worst(points, theory, poisson=0.3):
    return max(equivalent(*point, poisson)[theory] for point in points)


def loading(load, moment, torque, shear, model="peak"):
    forces = given("N", axial_load=load, shear_load=shear)
    return forces | given("N*mm", moment=moment, torque=torque) | {"shear_model": model}


LOADINGS = [
    (15e3, 4e5, 3e5, 2e3),
    (-40e3, 2e5, 3e5, 2e3),
    # A stub, where the neutral axis governs.
    (5e3, 2e4, 2e5, 40e3),
    (12e3, 1e5, 5e4, 6e3, "average"),
]


@pytest.mark.parametrize("loads", LOADINGS)
@pytest.mark.parametrize("theory", [None, "rankine", "von_mises", "strain", "energy"])
def test_the_worst_of_three_points_is_judged(loads, theory):
    points = round_points(40, *loads)
    safety = 300 / worst(points, theory or "tresca")
    limit = {"yield_strength": "300 MPa", "safety_factor": 2, "theory": theory}
    Solved("section-stress", {"diameter": "40 mm"} | loading(*loads) | limit).expect(
        stress_1=f"{max(one for one, _ in points)} MPa",
        stress_2=f"{min(two for _, two in points)} MPa",
        stress_shear_max=f"{worst(points, 'tresca') / 2} MPa",
        stress_von_mises=f"{worst(points, 'von_mises')} MPa",
        safety_factor=safety,
        load_factor=safety / 2,
        load_capacity=f"{abs(loads[0]) * safety / 2} N",
    )


@pytest.mark.parametrize("loads", LOADINGS)
@pytest.mark.parametrize("bore", [0, 0.6])
def test_each_theory_gives_the_diameter_that_reaches_its_limit(loads, bore):
    limit = {"yield_strength": "300 MPa", "safety_factor": 2.5, "poisson": 0.25, "bore_ratio": bore}
    solved = Solved("section-stress", loading(*loads) | limit)
    for theory in ("rankine", "tresca", "von_mises", "strain", "energy"):
        points = round_points(solved.value(f"diameter_by_{theory}", "mm"), *loads, bore=bore)
        assert worst(points, theory, 0.25) == pytest.approx(120, rel=1e-3), theory
    solved.expect(diameter_required=f"{solved.value('diameter_by_tresca', 'mm')} mm", safety_factor=2.5)


@pytest.mark.parametrize(
    ("inputs", "name", "size"),
    [
        ({"torque": "1 kN*m", "allow_shear": "40 MPa"}, "diameter", (16e6 / (pi * 40)) ** (1 / 3)),
        # The torque that a 60 by 50 mm tube takes at 40 MPa.
        (
            {"torque": f"{40 * pi * (60**4 - 50**4) / 960} N*mm", "inner_diameter": "50 mm"}
            | {"allow_shear": "40 MPa"},
            "diameter",
            60,
        ),
        # 6M / (b h^2) with h = 60 mm, then with h = 3b.
        ({"shape": "rectangle", "height": "60 mm", "moment": "1.5 kN*m"}, "width", 25),
        ({"shape": "rectangle", "height_ratio": 3, "moment": "1.2 kN*m"}, "width", 20),
        # At 20 by 40 mm the arm is 80 mm: 12.5 + 150 MPa for each 10 kN.
        (
            {"shape": "rectangle", "height_ratio": 2, "load_offset": "60 mm"}
            | {"axial_load": f"{1e6 / 162.5} N"},
            "width",
            20,
        ),
    ],
)
def test_sizing(inputs, name, size):
    limit = {} if "allow_shear" in inputs else {"allow_tension": "100 MPa"}
    Solved("section-stress", inputs | limit).expect(**{f"{name}_required": f"{size} mm"}, load_factor=1)


@pytest.mark.parametrize(
    ("name", "left_out"),
    [("bar", "diameter"), ("tube", "diameter"), ("deep", "width"), ("trapezoid", "width"), ("i", "width")],
)
def test_sizing_a_hook_recovers_its_section(name, left_out):
    inner, _ = winkler(name, 20e3, 20e3 * (60 + integrated(name).centroid))
    hook = {"inner_radius": "60 mm", "axial_load": "20 kN", "allow_tension": f"{inner} MPa", left_out: None}
    Solved("section-stress", section(name) | hook).expect(**{f"{left_out}_required": section(name)[left_out]})


@pytest.mark.parametrize("name", ["deep", "t", "unequal_i"])
def test_a_clamp_drawn_in_multiples_of_t(name):
    # Entered at a tenth of the size that just serves. The reach of the load does not scale.
    stress = max(map(abs, winkler(name, 20e3, 20e3 * (150 + 60 + integrated(name).centroid))))
    clamp = given("mm", inner_radius=6, load_offset=150) | {"axial_load": "20 kN"}
    solved = Solved("section-stress", section(name, 0.1) | clamp | {"allow_tension": f"{stress} MPa"})
    solved.expect(scale_required=10)


@pytest.mark.parametrize(("moment", "compression"), [(1, 120), (-1, 120), (1, 45)])
def test_either_face_of_a_cast_iron_t_may_govern(moment, compression):
    s = integrated("t")
    near, far = 1e6 * s.centroid / s.inertia, 1e6 * (100 - s.centroid) / s.inertia
    pull, push = (near, far) if moment > 0 else (far, near)
    limits = given("MPa", allow_tension=30, allow_compression=compression)
    solved = Solved("section-stress", section("t") | limits | {"moment": f"{moment} kN*m"})
    solved.expect(load_factor=min(30 / pull, compression / push))
    assert "safety_factor" not in solved


def test_a_compressive_limit_makes_rankine_the_default():
    inputs = {"diameter": "40 mm", "torque": "500 N*m", "allow_tension": "60 MPa"}
    factor = 60 * pi * 40**3 / 16 / 5e5
    Solved("section-stress", inputs).expect(load_factor=factor / 2)
    Solved("section-stress", inputs | {"allow_compression": "200 MPa"}).expect(load_factor=factor)


STRUT = {"length": "2 m", "elastic_modulus": "200 GPa"}


@pytest.mark.parametrize(("slug", "rest"), [("section-stress", {"moment": "1 kN*m"}), ("column", STRUT)])
@pytest.mark.parametrize(
    ("name", "field", "value"),
    [
        ("tube", "inner_diameter", "100 mm"),
        ("bar", "bore_ratio", 1),
        ("bar", "diameter", "0 mm"),
        ("deep", "height", "-5 mm"),
        ("t", "flange_thickness", "100 mm"),
        ("i", "flange_thickness", "50 mm"),
        ("t", "web_thickness", "81 mm"),
        ("unequal_i", "web_thickness", "51 mm"),
    ],
)
def test_impossible_sections(slug, rest, name, field, value):
    assert list(refused(slug, section(name) | rest | {field: value})) == [field]


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        (section("bar"), "axial_load"),
        (section("trapezoid") | {"torque": "1 N*m"}, "torque"),
        (section("bar") | {"moment": "1 N*m", "inner_radius": "0 mm"}, "inner_radius"),
        ({"moment": "1 N*m"}, "allow_tension"),
    ],
)
def test_impossible_section_problems(inputs, field):
    assert list(refused("section-stress", inputs)) == [field]


@pytest.mark.parametrize("name", SECTIONS)
def test_a_column_buckles_about_its_weaker_axis(name):
    s = integrated(name)
    least = s.inertia if name == "tube" else min(s.inertia, s.lateral)
    Solved("column", section(name) | STRUT).expect(
        area=f"{s.area} mm**2",
        second_moment=f"{least} mm**4",
        radius_gyration=f"{sqrt(least / s.area)} mm",
        slenderness=2000 / sqrt(least / s.area),
        method="euler",
        buckling_load=f"{pi**2 * 200e3 * least / 2000**2} N",
    )


# k = 20 mm, so the slenderness is 100 K.
BUILT_UP = STRUT | {"area": "1000 mm**2", "second_moment": "400000 mm**4"}
STEEL = {"yield_strength": "300 MPa"}


def euler(slenderness):
    return pi**2 * 200e3 / slenderness**2


def johnson(slenderness):
    return 300 * (1 - 300 / (4 * euler(slenderness)))


@pytest.mark.parametrize(
    ("ends", "factor", "method"),
    [
        ({}, 1, johnson),
        ({"end_fixity": "fixed_pinned"}, 0.7, johnson),
        ({"end_fixity": "fixed_fixed"}, 0.5, johnson),
        ({"end_fixity": "fixed_free"}, 2, euler),
        ({"length_factor": 1.14}, 1.14, johnson),
        ({"length_factor": 1.15}, 1.15, euler),
    ],
)
def test_the_ends_decide_between_johnson_and_euler(ends, factor, method):
    solved = Solved("column", BUILT_UP | STEEL | ends | {"load": "20 kN", "safety_factor": 3})
    load = method(100 * factor)
    solved.expect(
        effective_length=f"{2 * factor} m",
        slenderness_limit=114.715,
        method=method.__name__,
        safety_factor=load / 20,
        **given("kN", buckling_load=load, load_capacity=load / 3, **{f"load_{method.__name__}": load}),
    )
    assert solved.warnings == []


RANKINE = 1 / (1 / 320 + 1 / euler(100))


@pytest.mark.parametrize(
    ("changes", "method", "load", "warnings"),
    [
        ({}, "rankine", RANKINE, []),
        ({"rankine_constant": 1 / 7500, "elastic_modulus": None}, "rankine", 320 / (1 + 4 / 3), []),
        ({"method": "rankine"}, "rankine", RANKINE, []),
        ({"method": "johnson"}, "johnson", johnson(100), []),
        ({"method": "euler"}, "euler", euler(100), ["euler_too_short"]),
        ({"method": "euler", "length": "3 m"}, "euler", euler(150), []),
    ],
)
def test_column_methods(changes, method, load, warnings):
    solved = Solved("column", BUILT_UP | STEEL | {"crushing_strength": "320 MPa"} | changes)
    solved.expect(method=method, **given("kN", buckling_load=load, **{f"load_{method}": load}))
    assert solved.warnings == warnings


@pytest.mark.parametrize(
    ("shape", "name", "area", "gyration"),
    [
        ({}, "diameter", pi * 900, 15),
        ({"bore_ratio": 0.75}, "diameter", pi * (60**2 - 45**2) / 4, hypot(60, 45) / 4),
        ({"inner_diameter": "45 mm"}, "diameter", pi * (60**2 - 45**2) / 4, hypot(60, 45) / 4),
        ({"shape": "rectangle", "height_ratio": 0.5}, "width", 1800, 30 / sqrt(12)),
        ({"shape": "rectangle", "height": "90 mm"}, "width", 5400, 60 / sqrt(12)),
    ],
)
@pytest.mark.parametrize(
    ("slenderness", "more", "stress"),
    [(60, {}, johnson(60)), (160, {}, euler(160)), (100, {"crushing_strength": "320 MPa"}, RANKINE)],
)
def test_sizing_a_column_recovers_60_mm(shape, name, area, gyration, slenderness, more, stress):
    duty = {"length": f"{slenderness * gyration} mm", "load": f"{stress * area / 4} N", "safety_factor": 4}
    Solved("column", STRUT | STEEL | shape | more | duty).expect(
        **{f"{name}_required": "60 mm"}, slenderness=slenderness, safety_factor=4
    )


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        (STEEL | {"method": "johnson", "length": "3 m"}, "method"),
        ({"method": "johnson"}, "yield_strength"),
        (STEEL | {"method": "johnson", "elastic_modulus": None}, "elastic_modulus"),
        ({"method": "euler", "elastic_modulus": None}, "elastic_modulus"),
        ({"method": "rankine"}, "crushing_strength"),
        ({"crushing_strength": "320 MPa", "elastic_modulus": None}, "elastic_modulus"),
        ({"second_moment": None}, "second_moment"),
        ({"area": None, "second_moment": None}, "load"),
        ({"length": "0 m"}, "length"),
    ],
)
def test_impossible_columns(changes, field):
    assert list(refused("column", BUILT_UP | changes)) == [field]
