"""The film of a journal bearing: its load, friction, thickness and flow."""

from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Literal, Symbol
from calculators.engine.functions import full_turn, pi
from calculators.engine.kinds import FINE_LENGTH, LENGTH, POWER, RATIO, STRESS, TORQUE, VELOCITY
from calculators.engine.text import Words
from calculators.engine.worksheet import Worksheet
from calculators.topics.bearings import journal_heat, raimondi_boyd
from calculators.topics.bearings import journal_inputs as inputs
from calculators.topics.bearings.oil_kinds import FLOW

_TORQUE = _("Friction torque in the bearing")
_LOST = _("Power lost as heat")


class _Journal(NamedTuple):
    d: Symbol
    r: Symbol
    length: Symbol
    ratio: Symbol
    c: Symbol
    N: Symbol


def solve(sheet: Worksheet) -> None:
    given, method = sheet.given, sheet.given.choice("method")
    sheet.section(_("Sizes and running conditions"))
    journal = _sizes(sheet)
    v = sheet.let("v", pi * journal.d * journal.N, VELOCITY).called(
        "velocity", _("Rubbing speed of the journal"), _("Its surface covers one circumference in each turn.")
    )
    loaded, readings = _load(sheet, journal), {}
    if given.has("film_thickness"):
        (W, p), mu, S, readings["film_ratio"] = _from_film(sheet, journal, loaded)
    else:
        mu = sheet.restate("viscosity", _("Give the viscosity of the oil."))
        if not loaded:
            if method != "petroff":
                sheet.refuse(
                    "load",
                    "required",
                    _("Give the load or the bearing pressure. Only Petroff's method needs neither."),
                )
            _close(sheet, journal, _petroff(sheet, journal, mu, None), {})
            return
        W, p = loaded
        with sheet.on_request(method == "mckee"):
            S = sheet.find(
                raimondi_boyd.SOMMERFELD,
                (journal.r / journal.c) ** 2 * mu * journal.N / p,
                _(
                    "This one number sets the state of the film. The constant converts the units, and the"
                    " speed to turns a second."
                ),
            )
    with sheet.on_request(method != "mckee"):
        K = sheet.let("K", mu.in_unit("Pa*s") * journal.N.in_unit("rpm") / p.in_unit("MPa"), RATIO).called(
            "bearing_characteristic",
            _("Bearing characteristic number"),
            _("Khurmi's $Z N/p$, in `Pa·s`, `rpm` and `MPa`."),
        )
    if method == "petroff":
        H = _petroff(sheet, journal, mu, W)
    elif method == "mckee":
        H = _losses(sheet, _mckee(sheet, journal, K), W, journal.r, v)
    else:
        sheet.section(_("Readings of the tables"))
        readings |= raimondi_boyd.read(
            sheet, [each for each in inputs.READINGS if each.name not in readings], S, journal.ratio
        )
        _film(sheet, journal, p, readings)
        sheet.section(_("Friction in the film"))
        f = _friction(
            sheet,
            readings["friction_variable"] * journal.c / journal.r,
            _("The friction variable is $(r/c) f$."),
        )
        H = _losses(sheet, f, W, journal.r, v)
    _close(sheet, journal, H, readings)


def _close(sheet: Worksheet, journal: _Journal, H: Symbol, readings: dict[str, Symbol]) -> None:
    flow = sheet.results.get("flow")
    journal_heat.balance(
        sheet,
        H,
        journal.length * journal.d,
        flow if isinstance(flow, Symbol) else None,
        readings.get("side_flow_ratio"),
    )
    sheet.assume(
        _(
            "The bush is a full circle, aligned with the journal and kept full of oil. The load and the speed"
            " are steady."
        )
    )
    sheet.assume(
        _(
            "The viscosity is that at the film's mean temperature, and is not corrected for the heat found"
            " here."
        )
    )
    sheet.assume(_("A full film is taken to part the surfaces. Its thickness is not checked."))
    found = ("viscosity", "load") if sheet.given.has("film_thickness") else ("film_thickness",)
    sheet.answer(
        *found,
        "friction" if "friction" in sheet.results else "friction_torque",
        "power_lost",
        "flow",
        "temperature_rise",
        "oil_temperature_steady",
        "cooling_required",
        "oil_mass_flow",
    )


def _sizes(sheet: Worksheet) -> _Journal:
    given = sheet.given
    d, N = given.numbers("diameter", "speed")
    r = sheet.let("r", d / 2, LENGTH).called(
        "radius", _("Radius of the journal"), _("The film's formulas are written in radii.")
    )
    if given.has("length"):
        if given.differs_from_default("length_ratio"):
            given.one_of("length", "length_ratio")
        length = sheet.restate("length")
        ratio = sheet.find(
            inputs.LENGTH_RATIO, length / d, _("A shorter bearing leaks more oil at its ends.")
        )
    else:
        ratio = sheet.restate("length_ratio")
        length = sheet.find(inputs.LENGTH_OF_BEARING, ratio * d, _("From its ratio to the diameter."))
    known = given.one_of(
        "radial_clearance",
        "diametral_clearance",
        "clearance_ratio",
        needed=_("Give the radial clearance, the diametral clearance or the clearance ratio."),
    )
    assert known
    if known == "radial_clearance":
        c = sheet.restate(known)
    else:
        formula = r / given.number(known) if known == "clearance_ratio" else given.number(known) / 2
        c = sheet.find(inputs.CLEARANCE, formula, _("It is half of the difference of the diameters."))
    if c >= r:
        sheet.refuse(
            known,
            "clearance_too_large",
            _("The clearance must be far smaller than the journal. Check its unit."),
        )
    return _Journal(d, r, length, ratio, c, N)


def _load(sheet: Worksheet, journal: _Journal) -> tuple[Symbol, Symbol] | None:
    known = sheet.given.one_of("load", "pressure")
    if known == "load":
        W = sheet.restate("load")
        return W, sheet.find(
            inputs.PRESSURE,
            W / (journal.length * journal.d),
            _("The load is spread over the journal's projected area."),
        )
    return _carried(sheet, journal, sheet.restate("pressure")) if known else None


def _carried(sheet: Worksheet, journal: _Journal, p: Symbol) -> tuple[Symbol, Symbol]:
    return sheet.find(
        inputs.LOAD,
        p * journal.length * journal.d,
        _("The load is spread over the journal's projected area."),
    ), p


def _from_film(
    sheet: Worksheet, journal: _Journal, loaded: tuple[Symbol, Symbol] | None
) -> tuple[tuple[Symbol, Symbol], Symbol, Symbol, Symbol]:
    """It returns the load with its pressure, the viscosity, the Sommerfeld number and the film's ratio."""
    given, (_d, r, _length, ratio, c, N) = sheet.given, journal
    given.one_of("film_thickness", "film_ratio")
    if loaded and given.has("viscosity"):
        sheet.refuse(
            "film_thickness",
            "conflict",
            _("The load and the viscosity fix the film. Leave one of the three empty."),
        )
    delta = sheet.find(
        inputs.FILM_RATIO, sheet.restate("film_thickness") / c, _("We enter the table with it.")
    )
    S = raimondi_boyd.sommerfeld_for(sheet, delta, ratio)
    why = _("We solve $S = (r/c)^2 μ N/p$ for it, with the speed in turns a second.")
    if loaded:
        return loaded, sheet.find(inputs.VISCOSITY, S * (c / r) ** 2 * loaded[1] / N, why), S, delta
    mu = sheet.restate("viscosity", _("With a film, give the viscosity or the load, and the other is found."))
    return _carried(sheet, journal, sheet.find(inputs.PRESSURE, (r / c) ** 2 * mu * N / S, why)), mu, S, delta


def _friction(sheet: Worksheet, formula: Expr, why: Words) -> Symbol:
    return sheet.let("f", formula, RATIO).called("friction", _("Friction coefficient"), why)


def _petroff(sheet: Worksheet, journal: _Journal, mu: Symbol, W: Symbol | None) -> Symbol:
    _d, r, length, _ratio, c, N = journal
    sheet.section(_("Friction in the film"))
    T = sheet.let("T_f", 4 * pi**2 * r**3 * length * mu * N / c, TORQUE).called(
        "friction_torque", _TORQUE, _("By Petroff: the journal shears a film of even thickness.")
    )
    if W:
        _friction(sheet, T / (W * r), _("The friction force at the journal's surface, over the load."))
    sheet.assume(_("The journal runs centred, which holds only under a light load."))
    return sheet.let("H", full_turn * N * T, POWER).called(
        "power_lost", _LOST, _("The friction torque times the angular speed.")
    )


def _mckee(sheet: Worksheet, journal: _Journal, K: Symbol) -> Symbol:
    sheet.section(_("Friction in the film"))
    k = sheet.given.term("leakage_factor")
    if not sheet.given.differs_from_default("leakage_factor") and (
        journal.ratio < 0.75 or journal.ratio > 2.8
    ):
        sheet.warn("leakage_range", _("The leakage factor of `0.002` is for $l/d$ from `0.75` to `2.8`."))
    sheet.warn(
        "unconfirmed",
        _(
            "No published example confirms McKee's formula here. It is Petroff's, with a term for the"
            " leakage."
        ),
        printed=False,
    )
    return _friction(
        sheet,
        33 / Literal(10) ** 8 * K * (journal.r / journal.c) + k,
        _("By McKee. The ratio $r/c$ equals the diameter over the diametral clearance."),
    )


def _losses(sheet: Worksheet, f: Symbol, W: Symbol, r: Symbol, v: Symbol) -> Symbol:
    sheet.let("T_f", f * W * r, TORQUE).called(
        "friction_torque", _TORQUE, _("The friction force acts at the journal's surface.")
    )
    return sheet.let("H", f * W * v, POWER).called(
        "power_lost", _LOST, _("The friction force times the rubbing speed.")
    )


def _film(sheet: Worksheet, journal: _Journal, p: Symbol, readings: dict[str, Symbol]) -> None:
    _d, r, length, _ratio, c, N = journal
    if readings.keys() & {"film_ratio", "pressure_ratio", "flow_variable"}:
        sheet.section(_("The film and its flow"))
    if delta := readings.get("film_ratio"):
        if not sheet.given.has("film_thickness"):
            sheet.find(inputs.FILM, delta * c, _("The film thickness variable is $h_0/c$."))
        why = _("The journal moves off centre by the clearance less the thinnest film.")
        epsilon = sheet.let("ε", 1 - delta, RATIO).called("eccentricity_ratio", _("Eccentricity ratio"), why)
        sheet.let("e", epsilon * c, FINE_LENGTH).called(
            "eccentricity",
            _("Eccentricity of the journal"),
            _("The distance between the centres of the journal and the bush."),
        )
    if share := readings.get("pressure_ratio"):
        sheet.let("p_max", p / share, STRESS).called(
            "pressure_max", _("Greatest pressure in the film"), _("The pressure ratio is $p/p_max$.")
        )
    if variable := readings.get("flow_variable"):
        Q = sheet.let("Q", variable * r * c * N * length, FLOW).called(
            "flow", _("Flow of oil"), _("The journal draws this much into the film.")
        )
        if q := readings.get("side_flow_ratio"):
            sheet.let("Q_s", q * Q, FLOW).called(
                "side_flow", _("Side flow"), _("It leaks out at the two ends, and must be made up.")
            )
