"""Variants: how far apart they are, that old ones stay, and what their words and tables say."""

import json
import re
from itertools import combinations
from math import pi
from pathlib import Path

import pytest
from django.utils.html import strip_tags

from calculators.engine.display import show
from calculators.engine.units import System
from calculators.practice.exam import Question
from calculators.practice.rewording import Rewording
from calculators.practice.spread import spread_variants
from calculators.practice.variants import variants
from calculators.projects import store
from calculators.projects.document import Document, Entry
from calculators.projects.links import Chain
from calculators.topics.registry import calculators
from tests.support.pdf import pdf_pages

# Exams, each with its first four variants as an earlier release drew them. They must never change.
RELEASED = json.loads((Path(__file__).parent / "released_variants.json").read_text())
SHAFT = {"power": "12 metric_horsepower", "speed": "900 rpm", "allow_shear": "40 MPa"}


def entry(slug, inputs, key="A", notes="", **question):
    return Entry(
        key, "One", notes, {"calculator": slug, "inputs": inputs, "units": "si", "overrides": {}} | question
    )


def problems(chains):
    return [[worked.entry.problem for worked in chain] for chain in chains]


def entries_of(exam):
    return [Entry(key, "One", "", problem) for key, problem in zip("AB", exam[0], strict=False)]


@pytest.mark.parametrize("exam", RELEASED)
def test_the_first_edition_keeps_its_numbers(exam):
    assert problems(variants(entries_of(exam), 4)) == exam


def test_an_old_link_prints_the_old_numbers_and_the_page_starts_with_the_new(owner):
    project = store.create(owner.student, Document("Exam", "", entries_of(RELEASED[1])))
    address = f"/projects/{project.pk}/exam/"
    pages = pdf_pages(owner.get(address, {"sheet": "variants", "count": 3, "only": "A"}).content)
    for page, (problem, _key) in zip(pages[:3], RELEASED[1], strict=False):
        assert problem["inputs"]["speed"] in re.sub(r"\s", " ", page)
    assert re.search(r'name="edition"[^>]*>\s*<option value="2"', owner.get(address).text)


@pytest.mark.parametrize(
    ("entries", "key", "name", "count"),
    [
        ([entry("shaft-torsion", SHAFT)], "A", "diameter_required", 12),
        (entries_of(RELEASED[1]), "B", "length_required", 4),
        (entries_of(RELEASED[2]), "A", "t", 4),
    ],
)
def test_no_answer_is_within_twice_the_tolerance_of_another_variants(entries, key, name, count):
    chains = spread_variants(entries, count)
    values = [chain.problems[key].solution.quantity(name).value for chain in chains]
    assert len(values) == count
    assert all(abs(a - b) > 0.03 * max(a, b) for a, b in combinations(values, 2))
    assert problems(spread_variants(entries, 3)) == problems(chains[:3])


def test_the_papers_and_their_key_print_apart_and_the_words_follow(owner):
    shaft = entry("shaft-torsion", SHAFT, notes="A motor of 12 hp.", statement="It turns at 900 rpm.")
    project = store.create(owner.student, Document("Exam", "Every motor gives 12 hp.", [shaft]))
    papers, key = (
        pdf_pages(
            owner.get(f"/projects/{project.pk}/exam/", {"sheet": sheet, "count": 3, "edition": 2}).content
        )
        for sheet in ("papers", "key")
    )
    assert (len(papers), len(key)) == (3, 1)
    for page in papers:
        assert "Do not hand this out" not in page
        power, speed = (float(re.search(rf"{words} ([\d.]+)", page)[1]) for words in ("motor of", "turns at"))
        assert f"gives {power:g} hp" in page
        diameter = (16 * power * 735_499 / (2 * pi * speed / 60) / (pi * 40)) ** (1 / 3)
        assert f"{diameter:.4g}" in key[0]


def beam(first, second):
    loads = [{"x": "600 mm", "vertical": first}, {"x": "1500 mm", "vertical": second}]
    inputs = {"supports": [{"x": "0 m"}, {"x": "2 m"}], "loads": loads, "allow_bending": "70 MPa"}
    return Chain([entry("shaft-bending", inputs)]).problems["A"]


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("Loads of 3 kN and 2000 N, on 2 m.", "Loads of 3.6 kN and 1500 N, on 2 m."),
        ("3 and 2 kN at 600 mm (2 marks)", "3.6 and 1.5 kN at 600 mm (2 marks)"),
        ("حمل ٣ كيلو نيوتن و2kN.", "حمل ٣٫٦ كيلو نيوتن و1.5kN."),
        ("A 3-kN load, or 3 000 N, or 300 kgf", "A 3.6-kN load, or 3600 N, or 360 kgf"),
        ("In all 5 kN, at 70 MPa.", "In all […] kN, at 70 MPa."),
        ("Show that the reaction is 2.4 kN.", "Show that the reaction is […] kN."),
        ("The load is 3, in kilonewtons; see M3.", "The load is […], in kilonewtons; see M3."),
        ("3. Take 1 kgf = 9.81 N.", "3. Take 1 kgf = 9.81 N."),
        ("3,000 N", "[…] N"),
    ],
)
def test_a_number_in_the_words_follows_its_datum_or_is_left_out(words, expected):
    assert Rewording.between([(beam("3 kN", "2 kN"), beam("3.6 kN", "1.5 kN"))])(words) == expected


def test_equal_data_that_have_parted_are_not_guessed_between():
    assert (
        Rewording.between([(beam("3 kN", "3 kN"), beam("3.6 kN", "3 kN"))])("Each is 3 kN")
        == "Each is […] kN"
    )


def tables(slug, inputs):
    worked = Chain([entry(slug, inputs)]).problems["A"]
    views = Question(worked, worked.solution).tables
    assert not any(marked for view in views for marked, _cells in view.rows)
    return [[strip_tags(cell) for cell in cells] for view in views for _marked, cells in view.rows]


def test_a_bearing_question_brings_the_catalogue_whichever_bearing_is_the_answer():
    light, heavy = (
        tables("bearing-life", {"radial_load": load, "bore": "40 mm", "speed": "900 rpm", "life": "9000 h"})
        for load in ("1 kN", "4 kN")
    )
    assert light == heavy
    assert ["6208", "40", "29100", "17900"] in light  # NSK's ratings


@pytest.mark.parametrize(
    "slug", ["bearing-life", "belt-drive", "chain-drive", "gear-strength", "key", "screw-design"]
)
def test_every_value_that_is_looked_up_stands_in_its_question(slug):
    for example in calculators()[slug].examples:
        worked = Chain([entry(slug, example.inputs)]).problems["A"]
        printed = " ".join(cell for row in tables(slug, example.inputs) for cell in row)
        numbers = set(map(float, re.findall(r"\d+\.?\d*", printed)))
        for step in worked.solution.steps if "sizes" not in example.inputs else ():
            if step.is_worked_out and not (step.expr or step.equation or step.name == "face_width_required"):
                assert show(step.symbol.value, step.symbol.kind, System.SI).number in numbers, step.name
