import pytest

from tests.support.solving import Solved, refused

SLUG = "leaf-spring"
STACK = {"load": "8 kN", "span": "1080 mm", "band": "80 mm", "graduated_leaves": 7, "full_leaves": 2}
SECTION = {"width": "60 mm", "thickness": "10 mm"}
# As two springs side by side, 500 mm long: a prismatic cantilever and a triangular one.
LEAF_EI = 207e3 * 60 * 10**3 / 12
FULL, GRADUATED = 3 * 2 * LEAF_EI / 500**3, 2 * 7 * LEAF_EI / 500**3


def test_the_two_sets_share_the_load_by_their_stiffness():
    deflection = 4000 / (FULL + GRADUATED)
    Solved(SLUG, STACK | SECTION | {"allow_bending": "280 MPa"}).expect(
        deflection=f"{deflection} mm",
        rate=f"{2 * (FULL + GRADUATED)} N/mm",
        stress_full=f"{FULL * deflection * 500 / (2 * 1000)} MPa",
        stress_graduated=f"{GRADUATED * deflection * 500 / (7 * 1000)} MPa",
        stress_max="300 MPa",
        load_capacity=f"{8000 * 280 / 300} N",
        bending_ok=False,
    )


@pytest.mark.parametrize(
    ("change", "arms"), [({}, 2), ({"kind": "cantilever", "load": "4 kN", "span": "580 mm"}, 1)]
)
def test_nipping_evens_the_stress(change, arms):
    nip = 4000 * (7 / 9 / GRADUATED - 2 / 9 / FULL)
    spring = Solved(SLUG, STACK | SECTION | {"nipped": True} | change)
    spring.expect(
        stress_full="222.2 MPa", stress_graduated="222.2 MPa", deflection=f"{4000 / (FULL + GRADUATED)} mm"
    )
    spring.expect(nip=f"{nip} mm", bolt_load=f"{arms * nip / (1 / FULL + 1 / GRADUATED)} N")


@pytest.mark.parametrize(
    "known", [{"width": "60 mm"}, {"width_ratio": 6}, {"depth_ratio": 1.5}, {"thickness": "10 mm"}]
)
@pytest.mark.parametrize(("nipped", "stress"), [(False, 300), (True, 2000 / 9)])
def test_each_way_of_sizing_finds_the_section_again(known, nipped, stress):
    spring = Solved(SLUG, STACK | known | {"nipped": nipped, "allow_bending": f"{stress * 1.00001} MPa"})
    spring.expect(**SECTION, bending_ok=True)
    if "thickness" not in known:
        spring.expect(thickness_required="10 mm")


def test_bhandaris_nipped_spring():
    """Design of Machine Elements, example 10.24."""
    leaves = {"full_leaves": 3, "graduated_leaves": 15, "nipped": True, "width_ratio": 9}
    spring = Solved(SLUG, leaves | {"load": "75 kN", "span": "1 m", "allow_bending": "450 MPa"})
    spring.expect(thickness="12 mm", width="108 mm", nip="13.48 mm", bolt_load="4807.7 N")


def test_a_deflection_beyond_beam_theory_is_warned_of():
    assert Solved(SLUG, STACK | SECTION | {"thickness": "4 mm"}).warnings == ["large_deflection"]


def test_without_a_load():
    unloaded = STACK | SECTION | {"load": ""}
    Solved(SLUG, unloaded | {"allow_bending": "300 MPa"}).expect(load_capacity="8 kN", stress_max="300 MPa")
    Solved(SLUG, unloaded).expect(rate=f"{2 * (FULL + GRADUATED)} N/mm")
    cantilever = {"kind": "cantilever", "span": "500 mm", "band": "", "full_leaves": 0}
    Solved(SLUG, unloaded | cantilever).expect(rate=f"{GRADUATED} N/mm")
    Solved(SLUG, unloaded | cantilever | {"allow_bending": "300 MPa"}).expect(
        load_capacity="4200 N", deflection=f"{4200 / GRADUATED} mm"
    )


@pytest.mark.parametrize("change", [{"round_to": "2 mm"}, {"load": "", "nipped": True}])
def test_what_takes_no_part_is_set_aside(change):
    assert Solved(SLUG, STACK | SECTION | change).warnings == ["not_applicable"]


@pytest.mark.parametrize(
    ("change", "errors"),
    [
        ({"band": "1080 mm"}, {"band": "too_large"}),
        ({"full_leaves": 0, "nipped": True}, {"nipped": "conflict"}),
        ({"width_ratio": 6}, {"width_ratio": "conflict"}),
        ({"thickness": ""}, {"allow_bending": "required"}),
        ({"width": "", "load": ""}, {"load": "required"}),
        ({"width": "", "thickness": ""}, {"width": "required"}),
    ],
)
def test_refusals(change, errors):
    assert refused(SLUG, STACK | SECTION | change) == errors
