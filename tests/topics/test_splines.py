import pytest

from tests.support.solving import Solved, refused

# h = 4 mm and rm = 28 mm.
SIZE = {"splines": 8, "minor_diameter": "52 mm", "major_diameter": "60 mm"}
THREE = {"torque": "537.6 N*m", "length": "100 mm", "allow_pressure": "6 MPa"}


@pytest.mark.parametrize(
    ("left_out", "result"),
    [("torque", "torque"), ("length", "length_required"), ("allow_pressure", "pressure")],
)
def test_any_two_of_torque_length_and_pressure_give_the_third(left_out, result):
    Solved("spline", SIZE | THREE | {left_out: None}).expect(**{result: THREE[left_out]})


def test_fewer_bearing_splines_take_more_each():
    solved = Solved("spline", SIZE | THREE | {"load_share": 0.75, "spline_width": "10 mm", "friction": 0.1})
    # 3200 N on each, and the hub's spline is 13.56 mm wide.
    solved.expect(
        pressure="8 MPa",
        pressure_ok=False,
        stress_shear_shaft="3.2 MPa",
        stress_shear_hub="2.360 MPa",
        force_shift="1920 N",
    )


@pytest.mark.parametrize(
    ("changes", "errors"),
    [
        ({"minor_diameter": "60 mm"}, {"minor_diameter": "diameters_out_of_order"}),
        ({"spline_width": "21 mm"}, {"spline_width": "too_large"}),
        ({"length": None, "allow_pressure": None}, {"length": "required"}),
        ({"torque": None, "length": None}, {"power": "required"}),
    ],
)
def test_impossible_splines(changes, errors):
    assert refused("spline", SIZE | THREE | changes) == errors
