import math
import random

import pytest

from calculators.engine import kinds
from calculators.engine.errors import Unreadable
from calculators.engine.kinds import ANGLE, COUNT, FORCE, LENGTH, POWER, RATIO, SPEED, STRESS, TIME, TORQUE
from calculators.engine.text import plain_text
from calculators.engine.typed import read_quantity
from calculators.engine.units import Kind

G, INCH, POUND = 9.80665, 25.4, 4.4482216152605

NUMBERS = {
    9.5: [
        "9.5",
        "9,5",
        "٩٫٥",
        "٩،٥",
        "۹.۵",
        "9 1/2",
        "9½",
        "19/2",
        "\u200f9.5\xa0",
        "+9.5",
        "９.５",
        "95e-1",
    ],
    25000: [
        "25 000",
        "٢٥٬٠٠٠",
        "25\u202f000",
        "25'000",
        "2.5e4",
        "2,5E4",
        "2.5×10^4",
        "2.5×10⁴",
        "25 x 10^3",
    ],
    1500.5: ["1,500.5", "1.500,5", "1 500,5", "١٬٥٠٠٫٥", "1500,500"],
    1234567: ["1,234,567", "1.234.567", "1 234 567"],
    0.125: ["0,125", ".125", "1/8", "12.5%", "١٢٫٥٪", "%12.5", "1.25×10⁻¹", "1.25*10**-1", "1.25×10^(-1)"],
    3.233: ["3.233", "٣٫٢٣٣"],
    -6: ["-6", "−6", "- 6", "–6", "-6."],
    1e5: ["10^5", "10⁵"],
    2.1e5: ["2,1.10^5", "21.10^4"],
}


@pytest.mark.parametrize(("text", "number"), [(text, n) for n, texts in NUMBERS.items() for text in texts])
def test_numbers(text, number):
    assert read_quantity(text, RATIO).value == pytest.approx(number)


UNITS = [
    (LENGTH, 10, ["10mm", "10 MM", "1 cm", "١ سم", "10 ملم", "0.01 m", "10 mm."]),
    (LENGTH, 1.5 * INCH, ["1 1/2 in", "1-1/2 in", '1.5"', "1.5 بوصة", "1.5 انش"]),
    (
        FORCE,
        2000 * G,
        ["2000 kg", "2000 Kgf", "٢٠٠٠ كغ", "2000 كجم", "2 tons", "2 طن", "2t", "2000 كيلو غرام"],
    ),
    (FORCE, 16000, ["16KN", "16 kn", "1600 daN", "16000 نيوتن", "16 كيلو نيوتن", "0.016 MN"]),
    (FORCE, 1000 * POUND, ["1 kip", "1000 lb", "1000 lbf"]),
    (STRESS, 80, ["80 Mpa", "80 N/mm2", "80 N / mm²", "8 daN/mm^2", "8e7 Pa", "٨٠ نيوتن/مم²", "800 bar"]),
    (STRESS, 80, ["80 MN/m2", "80 ميغا باسكال", "٨٠ نيوتن/مم٢", "80 N/mm**2", "80 نيوتن لكل مم مربع"]),
    (STRESS, 10 * G, ["1000 Kg/cm2", "10 kg/mm²", "1 t/cm2", "1000 كغ/سم2"]),
    (TORQUE, 4500, ["4.5 N.m", "4.5 Nm", "4.5 N m", "4.5 N·m", "4.5 N-m", "4500 Nmm", "4.5 نيوتن.م"]),
    (TORQUE, 100 * G, ["100 kg.mm", "10 kgcm", "10 كغ.سم"]),
    (TORQUE, POUND * INCH, ["1 lbf*in", "1 in-lb"]),
    (POWER, 735.49875e3, ["1 hp", "1 HP", "١ حصان", "1 metric_horsepower", "1 PS"]),
    (POWER, 745.69987e3, ["1 hp_imperial", "1 hp (imp)"]),
    (POWER, 4e6, ["4 kw", "4000 W", "4 كيلو واط"]),
    (SPEED, 10, ["600 rpm", "600 r.p.m.", "٦٠٠ دورة/دقيقة", "600 دورة في الدقيقة", "10 Hz", "600 1/min"]),
    (SPEED, 10, ["600 rev/min", "600 min⁻¹", f"{20 * math.pi} rad/sec"]),
    (ANGLE, math.radians(14.5), ["14.5°", "14.5º", "14.5 deg", "١٤٫٥ درجة", "14°30'"]),
    (TIME, 120, ["2 min", "120 sec", "2 دقيقة"]),
]


@pytest.mark.parametrize(("kind", "value", "text"), [(k, v, text) for k, v, texts in UNITS for text in texts])
def test_units(kind, value, text):
    assert read_quantity(text, kind).value == pytest.approx(value)


def test_a_kilogram_is_a_mass_where_a_mass_is_wanted():
    assert read_quantity("0.9 kg/m", Kind("mass_per_length", "", base="kg/m")).value == 0.9


@pytest.mark.parametrize(
    "kind", [kind for kind in vars(kinds).values() if isinstance(kind, Kind) and kind.base]
)
def test_every_unit_we_print_can_be_typed_back(kind):
    for unit in map(kind.unit, {*kind.menu, *kind.displayed, kind.reported, kind.base}):
        assert read_quantity(f"1 {unit.name}", kind).value == unit.size
        assert read_quantity(f"1 {unit.label}", kind).value == unit.size


REFUSED = {
    "ambiguous_number": ["3,233 kN", "25,000 N", "٣،٢٣٣ kN", "1,500e2 N"],
    "not_a_number": [
        *("nan N", "inf N", "9**9**9 N", "2 3 N", "1..5 N", "1.2.3 N", "12,34,56 N", "٩٬٥ N", "1/0 N", "N"),
        *("1 3/2 N", "5+3 N", "5-3 N", "2×105 N", "--5 N", "1,234.567,8 N", "2² N", "10\t100 N"),
    ],
    "missing_unit": ["2000", 2000, 0],
    "wrong_unit": ["20 mm", "20 Nm", "20 MPa", "20%"],
    "unknown_unit": ["20 furlong", "20 mN", "20 __import__", "20 N/", "20 N/m/s", "2e N"],
    "out_of_range": ["1e999 N", "1e-999 N", "1e30 N"],
    "too_long": ["1" * 200 + " N", 10**200],
    "wrong_type": [True, ["1 N"], {"value": 1}],
}


@pytest.mark.parametrize(("raw", "code"), [(raw, code) for code, raws in REFUSED.items() for raw in raws])
def test_refusals(raw, code):
    with pytest.raises(Unreadable) as error:
        read_quantity(raw, FORCE)
    assert error.value.code == code


@pytest.mark.parametrize(
    ("text", "kind"), [("1.5", COUNT), ("2 mm", RATIO), ("200%", COUNT), ("5 rad", RATIO), ("5 rad", SPEED)]
)
def test_a_value_of_another_kind_is_refused(text, kind):
    with pytest.raises(Unreadable):
        read_quantity(text, kind)


def test_an_ambiguous_number_offers_both_readings():
    with pytest.raises(Unreadable) as error:
        read_quantity("3,233 kN", FORCE)
    assert error.value.suggestions == ("3.233 kN", "3233 kN")
    assert "3.233 kN or as 3233 kN" in plain_text(error.value.message)


def test_any_jumble_is_read_as_a_finite_number_or_refused():
    chance = random.Random(1)
    bits = [
        *"0123456789" * 2,
        *" .,٫٬/^*×e-+%'°()²½٣۵",
        "10^",
        "mm",
        "N",
        "kg",
        "rpm",
        "/min",
        "\ud800",
        "\0",
    ]
    read = 0
    for _ in range(6000):
        text = "".join(chance.choices(bits, k=chance.randint(1, 7))) + chance.choice(["", " mm"])
        try:
            assert math.isfinite(read_quantity(text, chance.choice([LENGTH, RATIO, SPEED])).value)
            read += 1
        except Unreadable as error:
            plain_text(error.message).encode()
    assert read > 100
