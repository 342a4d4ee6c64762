"""Where labels stand, measured from the SVG."""

import math
import re
import unicodedata
from dataclasses import replace

import pytest

from calculators.engine.calculator import Figure
from calculators.engine.service import solve
from calculators.engine.units import System
from calculators.render.drawing import SHADE, Drawing
from calculators.render.figures import symbol_figures
from calculators.topics.registry import calculators, topics
from tests.support.drawings import Measured
from tests.support.realistic_inputs import realistic_solutions
from tests.support.sampling import seeds
from tests.support.solving import CALCULATORS, WORKSHEET, example_inputs

SEEDS = seeds(24)
BY_ITS_POINT = 17  # pixels to the nearest ink


@pytest.fixture
def asked(monkeypatch):
    """What each figure asked for, by its SVG: the labels' texts and points, and the diagrams' borders."""
    found, svg = {}, Drawing.svg

    def recorded(drawing):
        texts = [
            "".join(run.text for run in runs).replace("\N{NO-BREAK SPACE}", " ") for runs, _ in drawing._texts
        ]
        found[drawn := svg(drawing)] = list(zip(texts, drawing._labels, strict=True)), drawing._borders
        return drawn

    monkeypatch.setattr(Drawing, "svg", recorded)
    return found


def drawings(calculator, solution):
    return [figure.svg for figure in calculator.figures(solution) if isinstance(figure, Figure)]


def belongs(figure, label, wish, borders):
    """Whether it is in the diagram of the point that it names, and beside that point or led to it."""
    x, y = wish.at.real, -wish.at.imag
    if any(min(y, label.ink.y0) < -border < max(y, label.ink.y1) for border in borders):
        return False
    points = [wish.at + wish.span * step / 8 for step in range(-4, 5)]
    is_beside = any(label.ink.distance(at.real, -at.imag) < wish.radius + BY_ITS_POINT for at in points)
    return is_beside or any(math.dist(tip, (x, y)) < wish.radius + 0.2 for tip in figure.leader_tips(label))


@pytest.mark.parametrize("calculator", [each for each in CALCULATORS if each.values[0] is not WORKSHEET])
def test_labels_are_clear_and_in_their_place_and_few_are_left_out(calculator, asked):
    problems = [(each.inputs, solve(calculator, each.inputs, each.system)) for each in calculator.examples]
    problems += [(inputs, replace(solution, concealed=True)) for inputs, solution in problems]
    problems += realistic_solutions(calculator, SEEDS)
    assert len(problems) > len(SEEDS) / 2
    wanted = lettered = 0
    for inputs, solution in problems:
        for svg in drawings(calculator, solution):
            figure, (wishes, borders) = Measured(svg), asked[svg]
            assert list(figure.faults()) == [], inputs
            for label in figure.labels:
                own = [wish for text, wish in wishes if text == label.text]
                assert any(belongs(figure, label, wish, borders) for wish in own), (label.text, inputs)
            wanted, lettered = wanted + len(wishes), lettered + len(figure.labels)
    assert lettered >= 0.97 * wanted > 0


def test_the_labels_of_sketches_are_clear():
    sketches = [figure for each in calculators().values() for figure in symbol_figures(each, {})]
    sketches += [figure for topic in topics() for article in topic.articles for figure in article.figures()]
    assert [
        fault for each in sketches if getattr(each, "svg", "") for fault in Measured(each.svg).faults()
    ] == []


def number(text):
    found = re.fullmatch(r"(−?[\d.]+)(?:×10(\S+))?", text)
    power = ((found and found[2]) or "0").translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789"))
    return found and float(f"{found[1].replace('−', '-')}e{power}")


def diagrams(figure):
    """Each shaded curve of a shaft's figure, with the numbers that a reader would take for its own."""
    curves = [each for each in figure.outlines if each.fill == SHADE and each.width == 1.1]
    # The row of dimensions is the lowest of the arrowheads and dots.
    above = max(each.bounds.y1 for each in figure.outlines if each.fill and each not in curves)
    levels = [(above, above), *((each.bounds.y0, each.bounds.y1) for each in curves)]
    numbers = [[] for _ in levels]
    for label in figure.labels:
        if number(label.text):
            y = (label.ink.y0 + label.ink.y1) / 2
            gaps = [max(top - y, y - bottom) for top, bottom in levels]
            numbers[gaps.index(min(gaps))].append(label)
    return list(zip(curves, numbers[1:], strict=True))


@pytest.mark.parametrize("slug", ["shaft-bending", "shaft-combined"])
def test_a_diagram_has_its_greatest_value_and_every_number_is_a_height_of_it(slug):
    calculator, checked = calculators()[slug], 0
    for inputs, solution in realistic_solutions(calculator, SEEDS):
        for figure in map(Measured, drawings(calculator, solution)[:-1]):
            for curve, labels in diagrams(figure):
                heights = [curve.points[0][1] - y for _, y in curve.points]
                greatest = max((abs(number(label.text)) for label in labels), default=0)
                assert greatest or not any(heights), inputs
                for label in labels:
                    height = number(label.text) / greatest * max(map(abs, heights))
                    assert min(abs(height - each) for each in heights) < 0.25, (label.text, inputs)
                    checked += 1
    assert checked > 2 * len(SEEDS)


def clear_figure(slug, inputs, system=System.SI):
    """The first figure, when all have been found free of faults."""
    calculator = calculators()[slug]
    figures = [Measured(svg) for svg in drawings(calculator, solve(calculator, inputs, system))]
    assert [fault for figure in figures for fault in figure.faults()] == []
    return figures[0]


def texts(labels):
    return {unicodedata.normalize("NFKC", label.text) for label in labels}


def test_loads_huddled_by_a_bearing_keep_their_values_in_their_own_diagrams():
    loads = [
        {"x": f"{x} cm", "vertical": f"{F} kgf"}
        for x, F in ((10, 3000), (20, 2000), (30, -1500), (310, 1500))
    ]
    inputs = {"supports": [{"x": "0 cm"}, {"x": "300 cm"}], "loads": loads, "allow_bending": "70 MPa"}
    figure = clear_figure("shaft-bending", inputs, System.TECHNICAL_CM)
    (_, shears), (_, moments) = diagrams(figure)
    # R_A = (3000·290 + 2000·280 − 1500·270 − 1500·10) / 300 = 3366.7, and M_D = 20·R_A − 10·3000.
    assert texts(shears) == {"3367", "366.7", "−1633", "−133.3", "1500"}
    assert texts(moments) == {"33670", "37330", "21000", "−15000"}
    assert {"3000 kgf", "2000 kgf", "1500 kgf"} <= texts(figure.labels)


def test_gears_close_together_on_a_long_shaft_keep_their_letters():
    gear = {"diameter": "200 mm", "tangential": "front", "radial": "down"}
    inputs = {"power": "20 kW", "speed": "300 rpm", "allow_shear": "42 MPa"}
    inputs["supports"] = [{"x": "0 mm"}, {"x": "2 m"}]
    inputs["gears"] = [gear | {"x": f"{x} mm"} for x in (900, 970, 1040)]
    assert set("ABCDE") <= texts(clear_figure("shaft-combined", inputs).labels)


@pytest.mark.parametrize(
    ("layout", "lettered"),
    [
        (
            {"layout": "grid", "grid_columns": 1, "grid_rows": 6, "spacing_y": "60 mm"},
            {*"123456", "sy = 60 mm"},
        ),
        (
            {"layout": "grid", "grid_columns": 3, "grid_rows": 2, "spacing_x": "80 mm", "spacing_y": "70 mm"},
            {"sx = 80 mm", "sy = 70 mm"},
        ),
        ({"layout": "circle", "circle_count": 5, "circle_diameter": "180 mm"}, {"D = 180 mm"}),
        (
            {"fasteners": [{"x": f"{x} mm", "y": f"{y} mm"} for x, y in ((0, 0), (90, 0), (160, 110))]},
            {"90 mm", "70 mm", "110 mm"},
        ),
    ],
)
def test_fasteners_have_their_spacings_dimensioned(layout, lettered):
    inputs = {"diameter": "20 mm", "loads": [{"fy": "-30 kN", "x": "250 mm", "y": "0 mm"}], **layout}
    assert lettered <= texts(clear_figure("fastener-group", inputs).labels)


def test_a_flat_jack_and_a_long_weld_keep_their_labels():
    jack = clear_figure("scissor-jack", example_inputs("scissor-jack", "car-jack", arm_angle="8 deg"))
    assert "θ = 8°" in texts(jack.labels)
    sizes = {"leg": "6 mm", "side_length": "550 mm", "transverse_length": "75 mm"}
    weld = clear_figure("weld-lap", sizes | {"allow_shear": "80 MPa", "allow_tension": "100 MPa"})
    assert {"l = 550 mm", "lt = 75 mm"} <= texts(weld.labels)
