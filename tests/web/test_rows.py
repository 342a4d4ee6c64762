import pytest

from calculators.engine.errors import Unreadable
from calculators.web.pasted_rows import read_pasted_rows
from tests.support.lever import LOADS

pytestmark = pytest.mark.usefixtures("with_lever")


def table(response):
    return response.context["form"].fieldsets[0].boxes[1]


def cells(response):
    return [[cell.text for cell in row[:2]] for row in table(response).cells]


def test_a_cell_in_another_unit_than_its_column_keeps_its_own(client):
    assert cells(client.get("/c/lever/?example=two")) == [["20", "50"], ["3 cm", "100"]]


def test_an_added_row_is_empty_and_does_not_stop_the_solution(client):
    response = client.get("/c/lever/?example=two&action=add.loads")
    assert cells(response)[2] == ["", ""]
    assert response.context["sheet"]


def test_a_row_is_removed_in_place(client):
    assert cells(client.get("/c/lever/?example=two&action=remove.loads.0")) == [["3", "100"]]


def test_a_cells_error_stands_under_its_row(client):
    response = client.get("/c/lever/?example=two&loads.1.force=-5+N&lang=en")
    assert "greater than" in table(response).cells[1][1].status.errors[0]


def test_a_hidden_field_keeps_its_text_but_is_not_solved(client):
    response = client.get("/c/lever/?example=two&radius=junk")
    assert response.context["sheet"]
    assert 'value="junk"' in response.text


def test_pasted_rows_take_their_columns_units(client):
    query = {"example": "two", "action": "paste.loads", "loads.paste": "1\t2\n3\t4", "loads.x.unit": "cm"}
    link = client.get("/c/lever/", query | {"loads.force.unit": "kN"}).context["link"]
    assert "loads.0.x=1+cm&loads.0.force=2+kN&loads.1.x=3+cm&loads.1.force=4+kN" in link


def test_a_refused_paste_keeps_the_text_and_the_rows(client):
    response = client.get("/c/lever/", {"example": "two", "action": "paste.loads", "loads.paste": "1;2;3;4"})
    assert table(response).text == "1;2;3;4"
    assert table(response).paste_status.errors
    assert len(cells(response)) == 2


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("7,5\t60\r\n1\t2\r\n\t\r\n", {"x": "7,5", "force": "60"}),
        ("\ufeffx;F\n7,5;60\n1;2", {"x": "7,5", "force": "60"}),
        ("7.5,60\n1,2", {"x": "7.5", "force": "60"}),
        ("7.5, 60\n1, 2", {"x": "7.5", "force": "60"}),
        ('"7,5",60\n"1,5",2', {"x": "7,5", "force": "60"}),
        ("7,5 60\n1 2", {"x": "7,5", "force": "60"}),
        ("7.5 mm 60 N\n1 mm 2 N", {"x": "7.5 mm", "force": "60 N"}),
        ("7.5 mm,60 N\n1 mm,2 N", {"x": "7.5 mm", "force": "60 N"}),
        ("Loads\nNo.\tForce (kN)\tx [cm]\n1\t60\t7.5\n2\t2\t1", {"x": "7.5 cm", "force": "60 kN"}),
        ("٧٫٥؛٦٠\n١؛٢", {"x": "٧٫٥", "force": "٦٠"}),
    ],
)
def test_pasted_text(text, first):
    rows = read_pasted_rows(text, LOADS)
    assert len(rows) == 2
    assert rows[0] == first


@pytest.mark.parametrize("text", ["", "words only", "x\tweight\n1\t2", "x\tx\n1\t2", "1\t2\n" * 9])
def test_pasted_text_that_could_be_misread_is_refused(text):
    with pytest.raises(Unreadable):
        read_pasted_rows(text, LOADS)
