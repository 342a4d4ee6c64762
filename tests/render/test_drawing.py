import re

import pytest

from calculators.engine.service import solve
from calculators.render.drawing import ACCENT, Drawing, Importance
from calculators.render.geometry import UP, hatching, rectangle
from calculators.render.labels import Label
from calculators.render.notation import runs
from calculators.topics.registry import calculators
from tests.support.drawings import Measured
from tests.support.solving import example_inputs


def test_hatching_covers_a_polygons_area():
    lines = hatching([0, 40, 40 + 10j, 10 + 10j, 10 + 30j, 30j], 0.1, 1)
    assert sum(abs(end - start) for start, end in lines) * 0.1 == pytest.approx(600, rel=0.01)


def sheet():
    return Drawing(None, (1, 1), (1, 1))


def test_labels_at_one_place_move_apart():
    drawing = sheet()
    drawing.shape(rectangle(0, 0, 100, 100))
    drawing.label(0, "F_1", UP)
    drawing.label(0, "F_2", UP)
    figure = Measured(drawing.svg())
    assert len(figure.labels) == 2
    assert list(figure.faults()) == []


def test_a_label_far_from_its_point_has_a_leader():
    drawing = sheet()
    drawing.circle(0, 30, ACCENT)
    drawing.label(0, "7", UP)
    figure = Measured(drawing.svg())
    assert figure.labels[0].ink.distance(0, 0) > 30
    assert figure.leader_tips(figure.labels[0]) == [(0, 0)]


def test_where_there_is_room_for_one_the_more_important_stays():
    drawing = sheet()
    for height in (0, 24):
        drawing.border(height)
    for side in (-1, 1):
        drawing.shape(rectangle(side * 22, 0, side * 900, 24), ACCENT)
    drawing.label(1j, "1111", UP, importance=Importance.MINOR)
    drawing.label(1j, "2222", UP)
    assert [label.text for label in Measured(drawing.svg()).labels] == ["2222"]


def test_only_a_label_that_lies_on_a_line_has_a_mask():
    drawing = sheet()
    drawing.section(rectangle(-90, -90, 90, 90))
    drawing.label(0, "1")
    drawing.label(90j, "2", UP)
    assert [label.masked for label in Measured(drawing.svg()).labels] == [True, False]


def test_lines_of_one_pen_share_a_path_unless_a_part_is_painted_between_them():
    drawing = sheet()
    drawing.line(0, 50)
    drawing.circle(200, 10)
    drawing.line(10j, 50 + 10j)
    drawing.circle(25, 20, ACCENT)
    drawing.line(5j, 50 + 5j)
    elements = re.findall(r'<(circle|path)(?: d="([^"]+))?', drawing.svg())
    assert [(name, data.count("M")) for name, data in elements] == [
        ("path", 2),
        ("circle", 0),
        ("circle", 0),
        ("path", 1),
    ]


@pytest.mark.parametrize("diameter", [6, 12])
def test_rivets_are_drawn_to_the_scale_of_their_spacing(diameter):
    plate = calculators()["rivet-plate"]
    solution = solve(plate, example_inputs("rivet-plate", "plate-joint", diameter=f"{diameter} mm"))
    circles = re.findall(r'cy="(\S+)" r="(\S+)"', plate.figures(solution)[0].svg)
    (first, radius), (second, _) = (map(float, circle) for circle in circles[:2])
    assert len(circles) == 4
    assert 2 * radius / abs(second - first) == pytest.approx(diameter / 60, rel=0.02)


def test_a_lone_label_can_still_be_placed_by_its_caller():
    first, second = (Label(list(runs("d = 36 mm")), 0, 1j, "#000") for _ in range(2))
    second.move_clear_of([first.box])
    assert first.box.top <= second.box.bottom < first.box.top + 4
    assert "36\xa0mm</text>" in second.svg()
