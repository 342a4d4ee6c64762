import pytest

from tests.support.solving import Solved, example_inputs, refused


def exam_chain(**changes):
    return example_inputs("chain-drive", "exam-4-chain", **changes)


def test_the_exams_chain():
    Solved("chain-drive", exam_chain()).expect(
        angular_speed="6.196 rad/s",
        torque="242.092 N*m",
        pitch_required="27.71 mm",
        pitch_ok=False,
        pitch_standard="31.75 mm",
        pitch="25.4 mm",
    )


def test_the_table_leads_to_the_same_chain():
    # 35 − 5 × 9.167/150 for the assumed pitch, and 35 − 6 × 9.167/150 for the next.
    Solved("chain-drive", exam_chain(allow_pressure=None)).expect(
        allow_pressure="34.694 MPa", pitch_standard="31.75 mm"
    )
    Solved("chain-drive", exam_chain(allow_pressure=None, pitch=None)).expect(
        allow_pressure="34.633 MPa", pitch="31.75 mm"
    )


def test_a_whole_drive():
    # Ks = 1.35 × 1.25, [p] = 28 MPa, and L = 70.87 + 36.5 + 0.687.
    Solved("chain-drive", example_inputs("chain-drive", "conveyor-chain")).expect(
        service_factor=1.6875,
        pitch_required="20.16 mm",
        pitch_standard="25.4 mm",
        chain_speed="2.667 m/s",
        chain_pull="1499.8 N",
        sprocket_diameter="170.42 mm",
        links_required=108.05,
        links=110,
        centre_distance="924.96 mm",
    )


@pytest.mark.parametrize(
    ("changes", "errors"),
    [
        ({"allow_pressure": None, "pitch": None, "speed": "3000 rpm"}, {"allow_pressure": "outside_table"}),
        ({"pitch": None, "power": "90 kW"}, {"power": "no_size"}),
        ({"teeth_driven": 60, "centre_distance": "300 mm"}, {"centre_distance": "wheels_overlap"}),
        ({"shifts": 2}, {"service_factor": "conflict"}),
        ({"power": None, "pitch": None}, {"pitch": "required"}),
    ],
)
def test_impossible_drives(changes, errors):
    assert refused("chain-drive", exam_chain(**changes)) == errors


@pytest.mark.parametrize(("pitch", "rpm"), [(9.525, 900), (25.4, 2000)])
def test_a_chain_outside_the_table_of_pressures_is_solved_without_that_check(pitch, rpm):
    solved = Solved("chain-drive", exam_chain(allow_pressure=None, pitch=f"{pitch} mm", speed=f"{rpm} rpm"))
    solved.expect(chain_speed=f"{17 * pitch * rpm / 60_000} m/s")
    assert solved.warnings == ["outside_table"]
    assert not {"pitch_ok", "pitch_required", "pitch_standard"} & solved.json["results"].keys()


def test_a_rating_or_a_breaking_load_takes_the_place_of_the_joint_pressure():
    solved = Solved("chain-drive", example_inputs("chain-drive", "rated-chain"))
    # v = 3.016 m/s, so the pull is 1823.5 N.
    solved.expect(
        rating_required="6.441 kW",
        power_capacity="5.892 kW",
        rating_ok=True,
        safety_factor=15.85,
        breaking_ok=True,
    )
    assert "pitch_required" not in solved
    both = example_inputs(
        "chain-drive", "rated-chain", allow_pressure="25 MPa", rated_power="6 kW", safety_factor=16
    )
    Solved("chain-drive", both).expect(pitch_ok=True, rating_ok=False, breaking_ok=False)


def test_without_a_pitch_it_stops_at_the_rating():
    solved = Solved("chain-drive", {"teeth": 17, "power": "9 kW", "strands": 2, "tooth_factor": 1})
    solved.expect(rating_required="4.5 kW")
    assert "sprocket_diameter" not in solved


@pytest.mark.parametrize(
    ("typed", "taken"), [("15.88 mm", 15.875), ("9.53 mm", 9.525), ("15.9 mm", 15.9), ("0.625 in", 15.875)]
)
def test_a_rounded_pitch_is_the_standard_one(typed, taken):
    solved = Solved(
        "chain-drive", {"teeth": 20, "teeth_driven": 20, "pitch": typed, "centre_distance": "500 mm"}
    )
    assert solved["length"] == pytest.approx(solved["links"] * taken)
    assert solved.warnings == (["pitch_standardised"] if typed in ("15.88 mm", "9.53 mm") else [])
