"""The drawings beside an empty form."""

import re
import unicodedata
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from calculators.engine.calculator import Figure
from calculators.engine.fields import Choice, Number, Rows
from calculators.render.drawing import Drawing
from calculators.render.figures import symbol_figures
from calculators.topics.registry import calculators
from tests.support.lever import lever
from tests.support.solving import CALCULATORS, WORKSHEET

DRAWN = [each for each in CALCULATORS if each.values[0] is not WORKSHEET]


def labels(figures):
    """Each label as it is declared: d_m."""
    groups = [
        g for figure in figures for g in ElementTree.fromstring(figure.svg) if g.get("class") == "label"
    ]
    return [
        unicodedata.normalize(
            "NFKC", "".join("_" * (run.get("font-size") == "10") + (run.text or "") for run in group)
        )
        for group in groups
    ]


def every_choice(calculator):
    menus = [field for field in calculator.fields if isinstance(field, Choice)]
    return [{}, *({field.name: option} for field in menus for option in list(field.options)[:6])]


@pytest.mark.parametrize("calculator", DRAWN)
def test_no_value_is_lettered_under_any_choice(calculator):
    for choices in every_choice(calculator):
        figures = symbol_figures(calculator, choices)
        assert 1 <= len(figures) <= 2
        assert not any(figure.caption or figure.bars for figure in figures)
        for label in labels(figures):
            names_a_gear = calculator.slug == "helix-hands" and label in "1234"
            assert names_a_gear or not re.search(r"[\d?]", re.sub(r"_\w+", "", label)), choices


@pytest.mark.parametrize("calculator", [each for each in DRAWN if each.id != "helix-hands"])
def test_the_figure_names_some_of_the_forms_symbols(calculator):
    columns = [column for field in calculator.fields if isinstance(field, Rows) for column in field.columns]
    symbols = {field.symbol for field in (*calculator.fields, *columns) if isinstance(field, Number)}
    lettered = set(re.findall(r"\w+", " ".join(labels(symbol_figures(calculator, {})))))
    assert len(symbols & lettered) >= min(2, len(symbols))


@pytest.mark.parametrize(
    ("slug", "choices", "present", "absent"),
    [
        ("rivet-joint", {"joint": "double_strap"}, {"t", "t_1", "p", "d"}, set()),
        ("rivet-joint", {"joint": "lap"}, {"t", "p", "d"}, {"t_1"}),
        ("fastener-group", {}, {"x_1", "y_1", "a", "b", "P_x", "P_y"}, {"s_x", "D"}),
        ("fastener-group", {"layout": "grid"}, {"s_x", "s_y"}, {"D"}),
        ("fastener-group", {"layout": "circle"}, {"D", "β"}, {"s_x"}),
        ("weld-group", {"layout": "box"}, {"B", "H", "s"}, {"x_a"}),
        ("gear-forces", {"kind": "bevel"}, {"δ"}, {"β"}),
        ("gear-train", {}, {"P_m", "N_1", "z_2"}, {"z_3"}),
        ("shaft-bending", {}, {"x_A", "F_v", "w_v", "d"}, {"V", "M"}),
    ],
)
def test_the_figure_follows_the_choices(slug, choices, present, absent):
    lettered = set(labels(symbol_figures(calculators()[slug], choices)))
    assert present <= lettered
    assert not absent & lettered


def test_a_seam_is_drawn_with_the_rows_that_are_typed():
    def rivets(rows):
        return symbol_figures(calculators()["rivet-joint"], {"joint": "lap", "rows": rows})[0].svg.count(
            "<circle"
        )

    assert [rivets("1"), rivets("1, 1, 1")] == [2, 6]  # two pitches are drawn


def test_junk_choices_give_the_usual_figure_without_drawing_it_again():
    joint = calculators()["rivet-joint"]
    junk = {"joint": "<b>", "pattern": "", "rows": "x", "thickness": "3", "nothing": "lap"}
    assert symbol_figures(joint, junk)[0] is symbol_figures(joint, {})[0]


def test_a_worksheet_has_no_figure():
    assert symbol_figures(WORKSHEET, {}) == []


def test_a_new_calculator_needs_no_code_for_it():
    def figures(solution):
        drawing = Drawing(solution, (1, 1), (100, 100))
        drawing.dimension(0, 1, 10, solution.steps[0].symbol.named("L"))
        return [Figure(drawing.svg(), "A lever"), Figure(drawing.svg(), "Its moments", tells=True)]

    assert labels(symbol_figures(replace(lever, figures=figures), {})) == ["L"]
