"""Formulas, unknowns and own lines in saved work."""

import html
import json
import math
import random
from pathlib import Path

import pytest

from calculators.engine.errors import Refusal
from calculators.projects import store
from calculators.projects.document import Document, Entry
from calculators.projects.files import read_file, write_file
from calculators.projects.models import Project
from tests.projects.test_files import FILE as VERSION_1_FILE
from tests.projects.test_files import places, upload
from tests.projects.test_saving import arrange, errors, order, result
from tests.support.old_databases import run_after_migrating
from tests.support.pdf import pdf_pages
from tests.support.students import open_form, save

# What the first release of version 2 wrote. These two files are never changed.
# A finds a spring's greatest load, B sizes a lever for that load, and C is the lever's shaft.
VERSION_2 = Path(__file__).parent / "version_2"
FILE = (VERSION_2 / "project.json").read_text(encoding="utf-8")
SPRING, LEVER, SHAFT = (each["problem"] for each in json.loads(FILE)["calculations"])


def by_hand(stress=350):
    """The project's results, in N and mm."""
    index = 69 / 6
    wahl = (4 * index - 1) / (4 * index - 4) + 0.615 / index
    load = stress * math.pi * 6**3 / (8 * wahl * 69)
    deflection = 8 * load * 69**3 * 8 / (84_000 * 6**4)
    thickness = (6 * load * 600 / (9 * 70)) ** (1 / 3)
    return {
        ("A", "load"): load,
        ("A", "U"): load * deflection / 2,
        ("B", "M"): load * 600,
        ("B", "t"): thickness,
        ("C", "torque"): 1.25 * load * 600,
        ("C", "diameter_required"): (16 * 1.25 * load * 600 / (math.pi * 40)) ** (1 / 3),
        ("C", "diameter"): 3 * thickness + 5,
    }


def results(project):
    return {place: result(project, *place) for place in by_hand()}


def with_line(number, text):
    lines = LEVER["inputs"]["lines"].split("\n")
    lines[number] = text
    return "\n".join(lines)


@pytest.fixture
def homework(owner):
    return store.create(owner.student, read_file(FILE.encode()))


def first_saved(browser, slug, typed):
    browser.post(browser.post(f"/projects/carry/{slug}/", typed).url, {"title": "Homework"})
    return Project.objects.get()


def test_a_problem_with_every_key_is_saved_and_reopens_as_it_was_typed(owner):
    texts = {key: "\r\n".join(SPRING[key]) for key in ("before", "after")}
    typed = {
        "statement": SPRING["statement"].replace("\n", "\r\n"),
        "such_that.0.of": "stress_shear",
        "such_that.0": "0.5 * 700 MPa",
        "ask": ["load", "U"],
    }
    project = first_saved(owner, "spring", SPRING["inputs"] | texts | typed)
    assert project.document().entries[0].problem == SPRING
    assert result(project, "A", "U") == pytest.approx(by_hand()["A", "U"])
    page = owner.get(f"/projects/{project.pk}/A/")
    assert not page.context["unsaved"]
    for text in (SPRING["statement"], "\n".join(SPRING["before"]), *SPRING["after"], 'value="D_o - d"'):
        assert text in html.unescape(page.text)


def test_a_worksheet_is_saved_with_its_blank_lines_and_its_mistakes(owner):
    lines = "F = ٢٥ kN // الحمل\n\n# المقطع\nsigma = F/(20 mm * "
    project = first_saved(owner, "worksheet", {"lines": lines.replace("\n", "\r\n")})
    assert project.document().entries[0].problem["inputs"] == {"lines": lines.rstrip()}
    assert errors(project, "A") == {"lines.3": "syntax"}
    save(owner, project, "A", lines=lines + "50 mm)")
    assert result(project, "A", "sigma") == pytest.approx(25)


def test_the_longest_statement_in_arabic_is_carried_to_its_first_save(owner):
    project = first_saved(owner, "worksheet", {"lines": "a = 2", "statement": "ن" * 3000})
    assert project.document().entries[0].problem["statement"] == "ن" * 3000


@pytest.mark.parametrize("key", "ABC")
def test_saving_it_untouched_makes_no_revision(owner, homework, key):
    save(owner, homework, key)
    assert homework.calculations.get(key=key).revisions.count() == 1


def test_a_part_of_the_question_can_be_taken_away_and_restored(owner, homework):
    save(owner, homework, "A", statement="", after="", ask="")
    assert homework.document().entries[0].problem.keys() == SPRING.keys() - {"statement", "after", "ask"}
    owner.post(f"/projects/{homework.pk}/A/history/1/")
    assert homework.document().entries[0].problem == SPRING


def test_links_to_unknowns_and_own_lines_follow_their_source(owner, homework):
    assert results(homework) == pytest.approx(by_hand())
    save(owner, homework, "A", **{"such_that.0": "stress_shear = 420 MPa"})
    assert results(homework) == pytest.approx(by_hand(420))


def test_a_link_stands_inside_a_line_or_a_condition(owner, homework):
    save(owner, homework, "B", lines="P = 2*@A.load + 10 N\nx = ? mm", **{"such_that.0": "P*x = @A.U"})
    expected = by_hand()
    assert result(homework, "B", "x") == pytest.approx(expected["A", "U"] / (2 * expected["A", "load"] + 10))


def test_a_link_outlives_a_new_title_but_not_a_new_name(owner, homework):
    save(owner, homework, "B", **{"saved.title": "Lever"})
    assert results(homework) == pytest.approx(by_hand())
    save(owner, homework, "B", lines=LEVER["inputs"]["lines"].replace("M", "N_b").replace("N_bPa", "MPa"))
    assert errors(homework, "B") == {}
    assert errors(homework, "C") == {"torque": "broken_link"}
    assert "no longer has the result" in owner.get(f"/projects/{homework.pk}/C/").text


def test_a_deleted_source_is_reported_at_the_line_or_the_formula(owner, homework):
    assert "is deleted" in arrange(owner, homework, "A", "bin").text
    assert errors(homework, "B") == {"lines.0": "broken_link"}
    assert errors(homework, "C") == {"torque": "broken_link"}
    assert owner.get(f"/projects/{homework.pk}/pdf/").status_code == 200
    arrange(owner, homework, "A", "restore")
    assert results(homework) == pytest.approx(by_hand())


@pytest.mark.parametrize(
    "change",
    [
        {"active_coils": "2*@B.t/d"},
        {"before": "d = @B.t"},
        {"after": "x = load - @A.load"},
        {"such_that.0": "load = @B.P"},
        {"overrides.index": "@B.h/@B.t"},
    ],
    ids=lambda change: next(iter(change)),
)
def test_a_loop_is_refused_wherever_its_link_stands(owner, homework, change):
    assert save(owner, homework, "A", **change).status_code == 422
    assert homework.document().entries[0].problem == SPRING


def test_a_link_in_a_line_holds_the_order_and_one_in_words_does_not(owner, homework):
    assert "must come after" in arrange(owner, homework, "A", "down").text
    save(owner, homework, "B", lines=with_line(0, "P = 380 N // about @A.load"), statement="See @A.load")
    arrange(owner, homework, "A", "down")
    assert order(homework) == "BAC"


def test_the_menus_link_a_worksheets_datum_to_an_own_line(owner, homework):
    save(owner, homework, "B", lines="F = 1 kN\nW = 5 J // Work\ns = W/F")
    address = f"/projects/{homework.pk}/B/"
    context = owner.get(address).context
    assert [path for path, _label in context["link_inputs"]] == ["lines.0", "lines.1"]
    assert [link for link, *_words in context["link_results"][0][1]] == ["@A.load"]
    chosen = {"action": "link", "saved.input": "lines.1", "saved.result": "@A.own.U"}
    page = owner.get(address, open_form(owner, homework, "B") | chosen).context
    assert page["draft"].values["lines"] == "F = 1 kN\nW = @A.own.U // Work\ns = W/F"
    assert f"{by_hand()['A', 'U'] / 1000:.4g}" in page["sheet"].answers[-1].value


@pytest.mark.parametrize(("key", "name"), [("B", "t"), ("C", "diameter_required"), ("C", "diameter")])
def test_the_public_link_carries_values_in_place_of_links(owner, homework, client, key, name):
    link = owner.get(f"/projects/{homework.pk}/{key}/").context["public_link"]
    assert "%40" not in link
    solution = client.get(link).context["draft"].problem().solve()
    assert solution.quantity(name).value == pytest.approx(by_hand()[key, name])


def differences(browser, project, key):
    parts = browser.get(f"/projects/{project.pk}/{key}/compare/").context["parts"]
    return [[line for line in lines if line.differs] for _title, lines in parts]


def test_comparing_pairs_each_line_with_the_one_of_its_name(owner, homework):
    first, second, third, *rest = with_line(8, "h = 2*t // العمق").split("\n")
    save(owner, homework, "B", lines="\n".join([third, second, first, *rest]))
    [changed], steps = differences(owner, homework, "B")
    assert "h = 3*t" in str(changed)
    assert "h = 2*t" in str(changed)
    assert len(steps) == 2
    assert f"{(6 * by_hand()['B', 'M'] / (4 * 70)) ** (1 / 3):.4g}" in str(steps[0])


def test_comparing_shows_another_statement_condition_and_question(owner, homework):
    save(owner, homework, "A", statement="Other", ask="load", **{"such_that.0": "stress_shear = 420 MPa"})
    inputs, steps = differences(owner, homework, "A")
    assert len(inputs) == 3
    for stress in (350, 420):
        assert f"{by_hand(stress)['A', 'load']:.4g}" in str(steps)


def test_the_project_prints_with_its_statement_and_its_answers(owner, homework):
    save(owner, homework, "A", statement="Find the greatest load.")
    printed, expected = "".join(pdf_pages(owner.get(f"/projects/{homework.pk}/pdf/").content)), by_hand()
    assert "Find the greatest load." in printed
    for value in (expected["A", "load"], expected["A", "U"] / 1000, expected["B", "t"]):
        assert f"{value:.4g}" in printed


def test_export_then_import_gives_the_same_project(owner, homework, stranger):
    exported = owner.get(f"/projects/{homework.pk}/export/").content
    assert json.loads(exported) == json.loads(FILE)
    upload(stranger, exported)
    assert stranger.student.projects.get().document() == homework.document()


def version_of(calculator="shaft-torsion", marks=None, **keys):
    plain = {"torque": "240 N.m", "allow_shear": "40 MPa"} if calculator == "shaft-torsion" else {}
    problem = {"calculator": calculator, "units": "si", "overrides": {}} | keys
    entry = Entry("B", "One", "", problem | {"inputs": plain | keys.get("inputs", {})}, marks or {})
    return json.loads(write_file(Document("Project", "", [entry])))["version"]


def test_a_version_1_project_is_exported_as_version_1():
    assert json.loads(write_file(read_file(VERSION_1_FILE.encode())))["version"] == 1


@pytest.mark.parametrize(
    "keys",
    [
        *({"inputs": {"diameter": text}} for text in ("3/4 in", "1 1/2 in", "4×10^1 mm", "@A.diameter")),
        *({"overrides": {"diameter": text}} for text in ("3/4 in", "4e-2 m")),
        {"overrides": {"design_stress": "4 kgf/mm^2"}},
        {"marks": {"diameter": 2}},
    ],
    ids=str,
)
def test_what_version_1_reads_alike_is_exported_as_version_1(keys):
    assert version_of(**keys) == 1


@pytest.mark.parametrize(
    "keys",
    [
        {"statement": "Words"},
        {"before": ["a = 1"]},
        {"after": ["a = 1"]},
        {"such_that": ["diameter = 40 mm"]},
        {"ask": ["diameter"]},
        {"calculator": "worksheet"},
        {"calculator": "shaft-bending", "inputs": {"supports": [{"x": "0 mm"}, {"x": "?"}]}},
        *(
            {"inputs": {"diameter": text}}
            for text in ("?", "2*20 mm", "length", "@A.diameter * 2", "@A.own.d", "1-1/2 in", "4.10^1 mm")
        ),
        *(
            {"overrides": {"diameter": text}}
            for text in ("2*20 mm", "diameter_required", "@A.diameter", "1-1/2 in")
        ),
        {"marks": {"σ": 2}},
    ],
    ids=str,
)
def test_anything_new_is_exported_as_version_2(keys):
    assert version_of(**keys) == 2


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_version_2_file_opens_whole(owner, encoding):
    upload(owner, FILE.replace("\n", "\r\n").encode(encoding))
    project = Project.objects.get()
    assert [entry.problem for entry in project.document().entries] == [SPRING, LEVER, SHAFT]
    assert project.document().entries[1].marks == {"M": 1, "t": 2, "σ": 0.5}
    assert results(project) == pytest.approx(by_hand())


def test_a_version_3_file_opens_whole_and_is_exported_as_it_came(owner):
    data = (VERSION_2.with_name("version_3") / "project.json").read_bytes()
    upload(owner, data)
    project = Project.objects.get()
    torque = 10e6 / (2 * math.pi * 1450 / 60)
    assert result(project, "A", "stress_shear") == pytest.approx(16 * torque / (math.pi * 20**3))
    assert json.loads(write_file(project.document())) == json.loads(data)


def test_a_file_may_give_lines_as_a_list_or_as_one_text():
    contents = json.loads(FILE)
    spring, lever, _shaft = (each["problem"] for each in contents["calculations"])
    spring |= {"before": "\r\n".join(spring["before"]), "such_that": spring["such_that"][0], "ask": "load, U"}
    lever["inputs"]["lines"] = lever["inputs"]["lines"].split("\n")
    assert read_file(json.dumps(contents).encode()) == read_file(FILE.encode())


OPEN_OLD_DATABASE = """
from django.test import Client
from calculators.accounts.models import Student
student, browser = Student.objects.get(), Client(SERVER_NAME="localhost")
browser.force_login(student, "django.contrib.auth.backends.ModelBackend")
assert "420" in browser.get(f"/projects/{student.projects.get().pk}/A/history/2/").text
print(Client(SERVER_NAME="localhost").get("/s/the-link-of-version-2/export/").text)
"""


def test_a_version_2_database_migrates_and_opens_whole(tmp_path):
    exported = run_after_migrating(VERSION_2 / "database.sql", OPEN_OLD_DATABASE, tmp_path)
    assert read_file(exported) == read_file(FILE.encode())


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (FILE.replace('"d = 6 mm"', '"d = @B.t"'), "loop"),
        (FILE.replace('"d = 6 mm"', "6"), "problem.before"),
        (FILE.replace('"such_that"', '"such_as"'), "such_as"),
    ],
    ids=["loop", "number", "key"],
)
def test_a_bad_question_in_a_file_is_named(owner, data, message):
    assert message in upload(owner, data.encode()).context["form"].errors["file"][0]


def test_any_damage_is_refused_or_opens_and_exports(owner):
    chance, outcomes = random.Random(2), set()
    for _ in range(120):
        contents = json.loads(FILE)
        holder, key = chance.choice(list(places(contents)))
        holder[key] = chance.choice([None, True, -1, "", "\0\ud800", "@A.x", "?", "a\n" * 1200, [], [[]], {}])
        data = json.dumps(contents).encode()
        try:
            document = read_file(data)
        except Refusal:
            outcomes.add("refused")
        else:
            outcomes.add(owner.get(upload(owner, data).url).status_code)
            assert len(read_file(write_file(document).encode()).entries) == len(document.entries)
    assert outcomes == {"refused", 200}
