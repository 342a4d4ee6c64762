"""A spring's coils: how many it needs, how far it yields, and the energy that it stores."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_TERM, Symbol
from calculators.engine.functions import ceil, pi, sqrt
from calculators.engine.kinds import FREQUENCY, LENGTH, LINE_FORCE, TURNS, WORK
from calculators.engine.worksheet import Worksheet
from calculators.topics.springs import inputs, lengths
from calculators.topics.springs.wire import Coil

_WHY_COUNTED = _("Each coil yields by the same amount, so we count how many give what is wanted.")


def coils(sheet: Worksheet, coil: Coil) -> None:
    given, d, D = sheet.given, coil.wire, coil.mean
    known = given.one_of("active_coils", "deflection", "rate", "stroke")
    if known is None:
        if given.has("shear_modulus") or given.has("density"):
            sheet.note(
                _("Give the coils, the deflection or the rate to find the spring's stiffness and length.")
            )
        return
    sheet.section(_("Coils and stiffness"))
    G = given.number("shear_modulus", _("The stiffness cannot be found without this."))
    n = sheet.given_or("active_coils", lambda: _active_coils(sheet, coil, G, known))
    k = sheet.let("k", G * d**4 / (8 * D**3 * n), LINE_FORCE).called(
        "rate",
        _("Spring rate"),
        _("The wire is a torsion bar, so a thicker wire stiffens the spring and more coils soften it."),
    )
    delta = _travel(sheet, coil.load, k)
    if rho := given.optional("density"):
        sheet.let("f_n", d / (2 * pi * n * D**2) * sqrt(G / (2 * rho)), FREQUENCY).called(
            "surge_frequency",
            _("Natural frequency"),
            _(
                "Driven at this frequency, the coils surge. It is for both ends seated; with one end free it"
                " is half."
            ),
        )
    sheet.section(_("Lengths"))
    if given.choice("kind") == "extension":
        lengths.extended_lengths(sheet, coil, n)
    else:
        lengths.compressed_lengths(sheet, coil, n, delta)


def _active_coils(sheet: Worksheet, coil: Coil, G: Symbol, known: str) -> Symbol:
    given, d, D, F = sheet.given, coil.wire, coil.mean, coil.load
    wanted, F_i, title = given.number(known), given.term("initial_tension"), _("Rate needed")
    if known == "deflection":
        if given.has("load_min"):
            sheet.note(
                _(
                    "The deflection is measured from no load. If it is the travel between the two loads, give"
                    " it as the stroke."
                )
            )
        with sheet.on_request():
            sheet.let("k_r", (F - F_i) / wanted, LINE_FORCE).called(
                "rate_required", title, _("The rate is the rise of the load over the travel that it causes.")
            )
        count = wanted * G * d**4 / (8 * (F - F_i) * D**3)
    elif known == "stroke":
        F_1 = given.number("load_min", _("A stroke lies between two loads. Give the lesser."))
        k = sheet.let("k_r", (F - F_1) / wanted, LINE_FORCE).called(
            "rate_required", title, _("The rate is the rise of the load over the travel that it causes.")
        )
        count = G * d**4 / (8 * D**3 * k)
    else:
        sheet.result("rate_required", wanted)
        count = G * d**4 / (8 * D**3 * wanted)
    required = sheet.let("n_0", count, TURNS).called("active_coils_required", _("Coils needed"), _WHY_COUNTED)
    return sheet.find(inputs.COILS, ceil(required), _("We round up to a whole coil, and work on with that."))


def _travel(sheet: Worksheet, F: Symbol, k: Symbol) -> Symbol:
    F_i, F_1 = sheet.given.term("initial_tension"), sheet.given.optional("load_min")
    title, why = _("Deflection"), _("The spring shortens in proportion to the load.")
    if sheet.given.choice("kind") == "extension":
        title, why = _("Extension"), _("The spring lengthens in proportion to the load.")
    if F_i is not NO_TERM:
        why = _("The coils part only once the load exceeds the initial tension.")
    delta = sheet.let("δ", (F - F_i) / k, LENGTH).called("deflection", title, why)
    with sheet.on_request():
        sheet.let("U", (F + F_i) * delta / 2, WORK).called(
            "energy", _("Energy stored"), _("It is the area under the line of the load.")
        )
    if F_1:
        delta_1 = sheet.let("δ_1", (F_1 - F_i) / k, LENGTH).called(
            "deflection_min", _("Deflection at the least load"), why
        )
        h = sheet.let("h", delta - delta_1, LENGTH).called(
            "stroke", _("Stroke"), _("This spring travels so far between the two loads.")
        )
        with sheet.on_request():
            sheet.let("U_h", (F + F_1) * h / 2, WORK).called(
                "energy_stroke",
                _("Energy taken in over the stroke"),
                _("It is the area under the line of the load."),
            )
    return delta
