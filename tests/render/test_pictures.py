import pytest
from weasyprint import HTML

from calculators.engine.service import solve
from calculators.render import press
from calculators.render.pictures import picture
from calculators.render.sheet import build_sheet
from calculators.render.typeset import typeset_all
from calculators.render.weasy_internals import map_codes
from calculators.render.whole_lines import join_lines
from calculators.topics.registry import calculators
from tests.support.pdf import pdf_pages, unlikeness
from tests.support.solving import example_inputs

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="40" viewBox="0 0 90 40">{}</svg>'


def sheet_of(slug):
    calculator = calculators()[slug]
    return build_sheet(calculator, solve(calculator, example_inputs(slug, calculator.examples[0].id)))


def by_weasyprint_alone(html):
    fonts, stylesheets = press._styles()
    return HTML(string=typeset_all(html)).write_pdf(
        stylesheets=stylesheets, font_config=fonts, finisher=map_codes
    )


@pytest.mark.parametrize("slug", ["power-screw", "fastener-group"])
def test_a_figure_looks_as_weasyprint_would_draw_it(slug):
    html = f'<div class="drawing">{sheet_of(slug).figures[0].svg}</div>'
    assert unlikeness(press.print_html(html), by_weasyprint_alone(html)) < 0.01


def test_lines_look_and_break_as_their_pieces_would():
    entries = sheet_of("power-screw").entries
    too_long = "".join(entry.line for entry in entries[:12])
    html = f'<div class="line" dir="ltr">{too_long}</div>' + "".join(entry.lines for entry in entries)
    assert 0 < join_lines(html).count('<div class="line"') < html.count('<div class="line"') / 4
    assert unlikeness(press.print_html(html), by_weasyprint_alone(html)) < 0.01


def test_every_figure_is_drawn_the_quick_way():
    for slug in calculators():
        assert all(picture(figure.svg) for figure in sheet_of(slug).figures if figure.svg), slug


@pytest.mark.parametrize(
    "shape",
    [
        '<ellipse rx="9" ry="4"/>',
        '<rect width="9" height="9" opacity="0.5"/>',
        '<rect width="9" height="9" fill="red"/>',
        '<g transform="scale(2)"><rect width="9" height="9"/></g>',
        '<text x="1" y="9" font-family="Mihwar Math">Ж</text>',
        '<text x="1" y="9" font-family="Mihwar Math">a<tspan>b</tspan></text>',
    ],
)
def test_what_is_not_known_is_left_to_weasyprint(shape):
    svg = SVG.format(shape + '<text x="20" y="30" font-family="Mihwar Math">kept</text>')
    assert picture(svg) is None
    assert "kept" in pdf_pages(press.print_html(svg))[0]
