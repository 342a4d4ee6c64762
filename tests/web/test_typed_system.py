import pytest

from tests.support.forms import Page


def system(client, slug, query):
    return client.get(f"/c/{slug}/", query).context["draft"].system


@pytest.mark.parametrize(
    ("slug", "typed", "expected"),
    [
        ("power-screw", {"load": "15 kN", "major_diameter": "4 cm"}, "si"),
        ("power-screw", {"load": "٢ طن", "major_diameter": "36 mm"}, "technical"),
        ("power-screw", {"load": "2000", "load.unit": "kgf", "pitch": "0.6 cm"}, "technical_cm"),
        ("power-screw", {"load": "2 ton", "pitch": "6 mm", "yield_strength": "2100 kg/cm2"}, "technical_cm"),
        ("power-screw", {"load": "1000 lb", "major_diameter": "1-1/2 in"}, "us"),
        ("power-screw", {"load": "2*500 kg"}, "technical"),
        ("power-screw", {"load": "? kgf"}, "technical"),
        ("power-screw", {"load": "2 ton", "pick.steel": "s235jr"}, "technical"),
        ("power-screw", {"load": "heavy"}, "si"),
        ("shaft-torsion", {"power": "20 hp", "speed": "300 rpm"}, "technical"),
        ("shaft-torsion", {"power": "20 hp", "allow_shear": "42 MPa"}, "si"),
        ("shaft-torsion", {"power": "20 hp", "allow_shear": "6 ksi"}, "us"),
        ("shaft-bending", {"loads.0.x": "60 cm", "loads.0.vertical": "300 kg"}, "technical_cm"),
        ("chain-drive", {"power": "5 kW", "pitch": "5/8 in"}, "si"),
        ("worksheet", {"lines": "F = 300 lbf // 5 kN, 6 kN\nA = 2 in^2"}, "us"),
    ],
)
def test_the_solution_follows_the_units_that_are_typed(client, slug, typed, expected):
    assert system(client, slug, typed | {"units": "auto"}) == expected


def test_it_follows_until_the_student_chooses_and_a_reload_knows_which(client):
    page = Page(client, "/c/power-screw/").send({"load": "2 ton"})
    assert page.response.context["public_link"].endswith("units=technical")
    assert Page(client, page.response.context["link"]).fields["units"] == "auto"
    chosen = page.send({"units": "us"}).send({"load": "3 ton"})
    assert chosen.response.context["draft"].system == "us"
    assert Page(client, chosen.response.context["link"]).fields["units"] == "us"


def test_an_examples_units_give_way_to_the_students(client):
    page = Page(client, "/c/power-screw/?example=hand-press")
    assert page.send({"pitch": "8"}).response.context["draft"].system == "technical"
    assert page.send({"load": "15 kN"}).response.context["draft"].system == "si"


def test_a_link_that_names_no_system_keeps_the_one_that_it_had(client):
    assert system(client, "power-screw", {"load": "2 ton"}) == "si"
    assert system(client, "power-screw", {"example": "hand-press", "load": "15 kN"}) == "technical"


def test_the_menu_is_told_of_a_unit_that_is_typed_in_its_box(client):
    page = client.get("/c/power-screw/?load=15+kN&load.unit=kgf", headers={"HX-Request": "true"})
    assert 'id="status-load" data-unit="kN" data-number="15"' in page.text
