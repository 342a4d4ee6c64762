"""A lecturer's own lines and unknowns, marked and set as an exam."""

import math
import re
from urllib.parse import urlencode

import pytest

from calculators.engine.text import plain_text
from calculators.practice.variants import variants
from calculators.projects import store
from calculators.projects.document import Document, Entry
from tests.support.pages import english_left
from tests.support.pdf import pdf_pages

pytestmark = pytest.mark.django_db  # typed answers are kept as a draft

LEVER = """P = 400 N // Force of the hand
L = 600 mm
S = 70 MPa
M = P*L // Bending moment
t = ? mm // Thickness
h = 3*t // Depth
6*M/(t*h^2) <= S // Strength"""
SPRING = {"wire_diameter": "6 mm", "mean_diameter": "69 mm", "active_coils": "8", "shear_modulus": "84 GPa"}


def thickness(force, arm=600):
    return (6 * force * arm / (9 * 70)) ** (1 / 3)


def spring_load(stress):
    wahl = (4 * 11.5 - 1) / (4 * 11.5 - 4) + 0.615 / 11.5
    return stress * math.pi * 6**3 / (8 * wahl * 69)


def check_page(slug="worksheet", lang="en", **typed):
    return f"/c/{slug}/check/?" + urlencode((typed or {"lines": LEVER}) | {"lang": lang})


def marked(client, address, **answers):
    return client.post(address, {f"answers.{name}": text for name, text in answers.items()})


def verdicts(page):
    return {row.name: row.mark.verdict for row in page.context["answer_sheet"].rows if row.mark}


def entry(calculator, inputs, key="A", marks=None, **question):
    problem = {"calculator": calculator, "inputs": inputs, "units": "si", "overrides": {}, **question}
    return Entry(key, "Problem", "", problem, marks or {})


def versions(problem, count=5):
    chains = variants([problem], count)
    assert len(chains) == count
    return [chain.problems["A"] for chain in chains]


def number(pattern, text):
    return float(re.search(pattern.replace("#", r"([\d.]+)"), text)[1])


def test_the_check_page_gives_the_data_and_asks_for_the_steps(client):
    page = client.get(check_page(lines=LEVER, statement="Size the lever."))
    assert [row.name for row in page.context["answer_sheet"].rows] == ["M", "t", "h", "check.1"]
    assert "Size the lever." in page.text
    assert "Force of the hand" in page.text
    assert f"{thickness(400):.4g}" not in page.text


def test_a_slip_is_carried_through_the_unknown_and_costs_its_marks_once(client):
    theirs = thickness(400, arm=60)
    page = marked(client, check_page(), M="24 N.m", t=f"{theirs:.3g} mm", h=f"{3 * theirs:.3g} mm")
    assert verdicts(page) == {"M": "wrong", "t": "carried", "h": "carried"}
    assert page.context["answer_sheet"].first_slip.mark.slip == "power_of_ten"
    assert "2 of 3 earn" in page.text


def test_a_wrong_unknown_is_carried_into_what_follows(client):
    page = marked(client, check_page(), M="240 N.m", t="20 mm", h="60 mm")
    assert verdicts(page) == {"M": "correct", "t": "wrong", "h": "carried"}


def test_an_unknown_input_and_a_line_after_it_are_marked(client):
    question = {"such_that": "stress_shear = 350 MPa", "after": "القوة = 2*load"}
    address = check_page("spring", **SPRING, load="?", **question)
    assert f"{spring_load(350):.4g}" not in client.get(address).text
    assert verdicts(marked(client, address, load=f"{spring_load(350):.0f} N")) == {"load": "correct"}
    plain = 350 * math.pi * 6**3 / (8 * 69)
    page = marked(client, address, stress_factor="1", load=f"{plain:.0f} N", القوة=f"{2 * plain:.0f} N")
    assert verdicts(page) == {"stress_factor": "wrong", "load": "carried", "القوة": "carried"}


@pytest.mark.parametrize(
    "typed", [{"M": "400 N * 0.6 m"}, {"M": "400*0.6 N.m"}, {"M": "٤٠٠ × ٦٠٠", "M.unit": "N*mm"}], ids=str
)
def test_an_answer_may_be_arithmetic(client, typed):
    assert verdicts(marked(client, check_page(), **typed)) == {"M": "correct"}


@pytest.mark.parametrize("text", ["P*L", "M", "1*M", "own.M", "@A.M", "?"])
def test_an_answer_may_not_name_anything(client, text):
    page = marked(client, check_page(), M=text, t=f"{thickness(400):.3g} mm")
    assert [error.field for error in page.context["answer_sheet"].errors] == ["answers.M"]
    assert verdicts(page) == {"t": "correct"}


@pytest.mark.parametrize(("name", "value"), [("h", 3 * thickness(400)), ("t", thickness(400))])
def test_help_on_a_line_keeps_the_value_for_last(client, name, value):
    seen = []
    for stage in range(4):
        page = client.post(check_page(), {f"help.{name}": stage, "help": name})
        [row] = [row for row in page.context["answer_sheet"].rows if row.name == name]
        seen.append((f"{value:.4g}" in page.text, row.next_help is None))
    assert seen[0] == (False, False)
    assert set(seen) == {(False, False), (True, True)}


def test_the_arabic_check_page_has_no_english(client):
    address = check_page(lang="ar", lines=re.sub(" //.*", "", LEVER))
    assert english_left(marked(client, address, M="P*L", t="20 mm", h="60 mm").text) == []


def test_a_miss_in_an_own_line_shows_in_the_students_practice(owner):
    marked(owner, check_page(), M="24 N.m")
    assert [(plain_text(miss.title), miss.missed) for miss in owner.get("/practice/").context["misses"]] == [
        ("Bending moment", 1)
    ]


def test_a_worksheets_variants_change_its_load_and_nothing_else():
    forces = set()
    for worked in versions(entry("worksheet", {"lines": LEVER})):
        lines = worked.entry.problem["inputs"]["lines"]
        forces.add(force := number("P = # N", lines))
        assert lines == LEVER.replace("400", f"{force:g}")
        assert worked.solution.quantity("t").value == pytest.approx(thickness(force))
    assert len(forces) == 5
    assert all(280 <= force <= 520 for force in forces)


@pytest.mark.parametrize(
    ("question", "share"),
    [
        ({"such_that": ["stress_shear = 350 MPa"]}, 1),
        ({"such_that": ["stress_shear = 0.5 * 700 MPa"]}, 0.5),
        ({"after": ["stress_shear ≤ 350 MPa // Strength"]}, 1),
        ({"before": ["S = 700 MPa"], "such_that": ["stress_shear = S/2"]}, 0.5),
    ],
    ids=str,
)
def test_where_the_load_is_unknown_its_condition_varies(question, share):
    loads = set()
    for worked in versions(entry("spring", SPRING | {"load": "? 300 N"}, **question)):
        problem = worked.entry.problem
        assert problem["inputs"] == SPRING | {"load": "? 300 N"}
        stress = share * number("# MPa", str([problem[key] for key in question]))
        assert worked.solution.quantity("load").value == pytest.approx(spring_load(stress))
        loads.add(round(spring_load(stress)))
    assert len(loads) == 5


def test_what_varies_is_something_that_the_answer_depends_on():
    rates = set()
    for worked in versions(entry("spring", SPRING | {"load": "300 N"}, ask=["rate"])):
        inputs = worked.entry.problem["inputs"]
        wire, coil = (number("# mm", inputs[name]) for name in ("wire_diameter", "mean_diameter"))
        rates.add(rate := 84_000 * wire**4 / (8 * coil**3 * 8))
        assert worked.solution.quantity("rate").value == pytest.approx(rate)
    assert len(rates) == 5


def test_a_formula_keeps_its_shape_and_its_factors():
    shaft = entry("shaft-torsion", {"torque": "1.5 * 2 kN * cos(60 deg) * 100 mm", "allow_shear": "40 MPa"})
    for worked in versions(shaft):
        typed = worked.entry.problem["inputs"]["torque"]
        force = number(r"^1.5 \* # kN \* cos\(60 deg\) \* 100 mm$", typed)
        assert worked.solution.quantity("torque").value == pytest.approx(75_000 * force)


@pytest.fixture
def exam(owner):
    entries = [
        entry("worksheet", {"lines": LEVER}, statement="Size the lever."),
        entry("spring", SPRING | {"load": "?"}, "B", such_that=["stress_shear = 350 MPa"], ask=["load"]),
        entry("shaft-torsion", {"torque": "@B.load * 2 m", "allow_shear": "40 MPa"}, "C"),
        entry("worksheet", {"lines": "F = @B.load\nG = 3*F"}, "D"),
    ]
    return store.create(owner.student, Document("Exam", "", entries))


def printed(browser, project, **options):
    return pdf_pages(browser.get(f"/projects/{project.pk}/exam/", options).content)


def test_the_question_sheet_gives_away_no_unknown_not_even_through_a_link(owner, exam):
    questions, scheme = ("".join(printed(owner, exam, sheet=sheet)) for sheet in ("questions", "scheme"))
    assert "Size the lever." in questions
    assert "350" in questions
    for answer in (thickness(400), spring_load(350), 3 * spring_load(350)):
        assert f"{answer:.4g}" in scheme
        assert f"{answer:.4g}" not in questions


@pytest.mark.parametrize("key", "CD")
def test_one_problem_alone_is_given_the_value_that_its_formula_followed(owner, exam, key):
    assert f"{spring_load(350):.4g}" in printed(owner, exam, sheet="questions", only=key)[0]


def test_each_printed_variant_has_its_own_answer_in_the_table(owner, exam):
    *sheets, key = printed(owner, exam, sheet="variants", only="A", count=3)
    forces = [number(r"#\sN\b", sheet) for sheet in sheets]
    assert len(set(forces)) == 3
    assert all(f"{thickness(force):.4g}" in key for force in forces)


def test_marks_are_set_on_own_lines_unknowns_and_checks(owner, exam):
    owner.post(f"/projects/{exam.pk}/A/marks/", {"M": "1", "t": "3", "check.1": "0.5"})
    assert "Marks: 4.5" in printed(owner, exam, sheet="scheme", only="A")[0]


def test_the_question_says_which_earlier_result_a_formula_or_a_line_takes(owner, exam):
    beam = {"supports": [{"x": "0 m"}, {"x": "1 m"}], "loads": [{"x": "0.2 m", "vertical": "2*@B.load"}]}
    store.add(exam, entry("shaft-bending", beam | {"diameter": "30 mm"}))
    questions = " ".join("".join(printed(owner, exam, sheet="questions")).split())
    assert questions.count("It is “Load” of problem 2") == 3
    assert "@" not in questions


def test_no_figure_shows_a_count_that_is_sought(client):
    joint = {"load": "100 kN", "thickness": "10 mm", "diameter": "20 mm", "allow_shear": "75 MPa"}
    joint |= {"allow_tension": "100 MPa", "allow_crushing": "150 MPa"}
    assert client.get(check_page("rivet-count", **joint, rivets="5")).context["figures"]
    assert client.get(check_page("rivet-count", **joint, rivets="?")).context["figures"] == []


def test_the_scheme_and_the_help_show_how_an_unknown_is_reached(owner, exam, client):
    # The bending stress, written in terms of the thickness, is this over its cube.
    numerator = f"{6 * 400 * 600 / 9:.0f}"
    assert printed(owner, exam, sheet="scheme", only="A")[0].count(numerator) >= 2
    assert client.post(check_page(), {"help.t": "1", "help": "t"}).text.count(numerator) >= 2
    store.add(exam, entry("worksheet", {"lines": "x = ?"}, such_that=["x^3 + x = 20"]))
    scheme = printed(owner, exam, sheet="scheme", only="E")[0]
    assert "Trials" in scheme
    assert f"{2.6**3 + 2.6:.4g}" in scheme
