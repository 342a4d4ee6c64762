import cmath
import math
import random

import mpmath
import pytest

from tests.support.solving import Solved, example_inputs, refused

TIE = example_inputs("weld-lap", "tie-bar")


def test_the_side_welds_take_what_the_transverse_one_leaves():
    # 0.707·8·90·80 = 40723 N; (95000 − 40723)/(2·0.707·8·60) + 10.
    Solved("weld-lap", TIE).expect(side_length_required="89.97 mm", side_length="90 mm", strength_ok=True)
    Solved("weld-lap", TIE | {"side_length": "85 mm"}).expect(capacity="91627 N", strength_ok=False)


def test_without_an_allowable_tension_the_transverse_weld_is_rated_in_shear():
    Solved("weld-lap", TIE | {"allow_tension": None}).expect(capacity_transverse="30542 N")


def test_a_transverse_weld_that_is_enough_needs_no_side_welds():
    Solved("weld-lap", TIE | {"load": "30 kN"}).expect(side_length_required="0 mm", capacity="40723 N")


def test_the_leg_of_two_end_welds():
    # 110000/(0.707·2·150·85).
    Solved("weld-lap", example_inputs("weld-lap", "double-transverse")).expect(
        leg_required="6.101 mm", leg="7 mm"
    )


@pytest.mark.parametrize(
    ("change", "error"),
    [
        ({"side_length": "10 mm"}, {"side_length": "too_short"}),
        ({"side_welds": 0, "side_length": "50 mm"}, {"side_length": "conflict"}),
        ({"side_welds": 0, "transverse_length": "0 mm"}, {"transverse_length": "required"}),
        ({"load": None}, {"load": "required"}),
    ],
)
def test_an_impossible_lap_joint_is_refused_at_its_field(change, error):
    assert refused("weld-lap", TIE | change) == error


def test_shigleys_channel():
    """Shigley's Mechanical Engineering Design, example 9-1."""
    inputs = {
        "layout": "channel",
        "width": "56 mm",
        "height": "190 mm",
        "leg": "6 mm",
        "allow_shear": "80 MPa",
    }
    group = Solved("weld-group", inputs | {"loads": [{"fy": "-25 kN", "x": "-100 mm", "y": "0 mm"}]})
    group.expect(5e-3, centroid_x="10.4 mm", moment="2760 N*m", stress_max="43.9 MPa", critical_x="0 mm")


def line(start, end):
    ends = {"x1": start.real, "y1": start.imag, "x2": end.real, "y2": end.imag}
    return {name: f"{value} mm" for name, value in ends.items()}


@pytest.mark.parametrize("seed", range(15))
def test_any_group_agrees_with_its_welds_cut_into_small_pieces(seed):
    chance = random.Random(seed)

    def point():
        return complex(chance.randint(-150, 150), chance.randint(-150, 150))

    runs, force, at = [(point(), point()) for _ in range(chance.randint(1, 7))], 100 * point(), 3 * point()
    pieces = [(a + (b - a) * (i + 0.5) / 200, abs(b - a) / 200) for a, b in runs for i in range(200)]
    length = sum(size for _, size in pieces)
    centroid = sum(where * size for where, size in pieces) / length
    polar = sum(abs(where - centroid) ** 2 * size for where, size in pieces)
    moment = ((at - centroid).conjugate() * force).imag
    places = [where for where, _ in pieces] + [end for run in runs for end in run]
    flow = max(abs(force / length + 1j * moment * (where - centroid) / polar) for where in places)

    load = {"fx": f"{force.real} N", "fy": f"{force.imag} N", "x": f"{at.real} mm", "y": f"{at.imag} mm"}
    inputs = {"lines": [line(*run) for run in runs], "loads": [load], "allow_shear": "20 MPa"}
    group = Solved("weld-group", inputs)
    group.expect(leg_required=f"{flow / (0.707 * 20)} mm", shear_ok=True)
    if group["leg"] > 1:
        assert not Solved("weld-group", inputs | {"leg": f"{group['leg'] - 1} mm"})["shear_ok"]


def test_a_couple_alone_has_a_safe_moment():
    # J = (B + H)³/6 for a box; its corners are 70.71 mm out.
    inputs = {"layout": "box", "width": "100 mm", "height": "100 mm", "leg": "5 mm", "allow_shear": "80 MPa"}
    Solved("weld-group", inputs | {"moment": "1 kN*m"}).expect(
        stress_max="15.0 MPa", moment_capacity="5333 N*m"
    )


def test_a_run_of_no_length_is_refused_in_its_row():
    inputs = example_inputs("weld-group", "slanting-run", lines=[line(0j, 50j), line(9j, 9j)])
    assert refused("weld-group", inputs) == {"lines.1.x2": "no_length"}


def by_small_pieces(points, load, couples, *, halved):
    """The greatest force on a unit of length, from the equilibrium of many short pieces of weld."""
    centroid = sum(point * length for point, length in points) / (
        total := sum(length for _point, length in points)
    )
    points = [(point - centroid, length) for point, length in points]
    i_y, i_x, i_xy = (
        sum(part(p) * length for p, length in points)
        for part in (lambda p: p.real**2, lambda p: p.imag**2, lambda p: p.real * p.imag)
    )
    (force, at, standoff, pull), (m_x, m_y, m_z) = load, couples
    m_x, m_y = m_x - standoff * force.imag, m_y + standoff * force.real
    m_z += ((at - centroid).conjugate() * force).imag
    a, b = mpmath.lu_solve([[i_y, i_xy], [i_xy, i_x]], [-m_y, m_x])
    return max(
        math.hypot(
            abs(force / total + 1j * m_z * p / (i_x + i_y)),
            float(pull / total + a * p.real + b * p.imag) / (1 + halved),
        )
        for p, _length in points
    )


@pytest.mark.parametrize("seed", range(12))
def test_loads_out_of_the_plane_agree_with_many_short_pieces(seed):
    chance = random.Random(seed)
    force, at = (complex(chance.randint(-9, 9), chance.randint(-9, 9)) * size for size in (1000, 20))
    load, couples = (
        (force, at, chance.choice([0, 150]), chance.randint(-9, 9) * 1000),
        [chance.randint(-9, 9) * 1e5 for _ in "xyz"],
    )
    inputs = {
        "loads": [
            {"fx": f"{force.real} N", "fy": f"{force.imag} N", "x": f"{at.real} mm", "y": f"{at.imag} mm"}
        ],
        "standoff": f"{load[2]} mm",
        "axial_load": f"{load[3]} N",
        "allow_shear": "80 MPa",
        "combine": "vector" if seed % 2 else "max_shear",
    } | {
        name: f"{couple} N*mm"
        for name, couple in zip(("moment_x", "moment_y", "moment"), couples, strict=True)
    }
    if seed % 3:
        runs = [
            [complex(chance.randint(0, 20), chance.randint(0, 20)) * 10 for _ in "ab"]
            for _ in range(seed % 5 + 2)
        ]
        inputs["lines"] = [
            {"x1": f"{a.real} mm", "y1": f"{a.imag} mm", "x2": f"{b.real} mm", "y2": f"{b.imag} mm"}
            for a, b in runs
        ]
        points = [
            (a + (b - a) * step / 200, abs(b - a) / 200 / (1 + (step in (0, 200))))
            for a, b in runs
            for step in range(201)
        ]
    else:
        inputs |= {"layout": "ring", "diameter": "80 mm"}
        points = [(cmath.rect(40, math.tau * step / 720), math.tau * 40 / 720) for step in range(720)]
    wanted = by_small_pieces(points, load, couples, halved=seed % 2 == 0)
    assert Solved("weld-group", inputs)["flow_max"] == pytest.approx(wanted, rel=3e-4)


def test_a_pull_or_a_bending_moment_alone_has_its_own_capacity():
    ring = {
        "layout": "ring",
        "diameter": "100 mm",
        "leg": "10 mm",
        "allow_shear": "100 MPa",
        "combine": "vector",
    }
    Solved("weld-group", ring | {"axial_load": "1 kN"}).expect(load_capacity=f"{707 * math.pi * 100} N")
    Solved("weld-group", ring | {"moment_y": "1 kN*m"}).expect(moment_capacity=f"{707 * math.pi * 2500} N*mm")
    assert refused("weld-group", ring | {"standoff": "10 mm"}) == {"loads": "required"}


@pytest.mark.parametrize(
    ("end", "across", "along"), [((0, 100), (1, 0), (0, 1)), ((60, 80), (0.8, -0.6), (0.6, 0.8))]
)
def test_one_straight_weld_resists_bending_only_across_its_line(end, across, along):
    def bent(axis):
        moments = {f"moment_{name}": f"{1000 * part} N*m" for name, part in zip("xy", axis, strict=True)}
        run = {"x1": "0 mm", "y1": "0 mm", "x2": f"{end[0]} mm", "y2": f"{end[1]} mm"}
        return {"lines": [run], "allow_shear": "80 MPa"} | moments

    Solved("weld-group", bent(across)).expect(flow_normal="600 N/mm")  # 6M/l²
    assert refused("weld-group", bent(along))["lines"] == "no_stiffness"


def test_an_angles_side_welds_have_no_moment_about_its_centroid():
    inputs = example_inputs("weld-lap", "angle-tie", transverse_length="100 mm", end_allowance="10 mm")
    # The end weld takes 5.656 × 100 × 75 = 42.42 kN.
    Solved("weld-lap", inputs).expect(
        force_heel="57990 N", force_toe="9590 N", length_heel_required="146.7 mm", length_toe="35 mm"
    )
    assert refused("weld-lap", inputs | {"centroid_distance": "100 mm"}) == {
        "centroid_distance": "out_of_order"
    }
    assert refused("weld-lap", inputs | {"centroid_distance": "15 mm"}) == {"transverse_length": "too_large"}
    assert refused("weld-lap", inputs | {"side_welds": 1}) == {"side_welds": "conflict"}
