"""What every rigid coupling has: a shaft, a hub or a muff, and a key."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Symbol
from calculators.engine.functions import amount, greatest_of, pi, rounded_up
from calculators.engine.kinds import LENGTH, STRESS
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.strength import check_stress
from calculators.mechanics.torsion import WHY_DIAMETER, WHY_STRESS, diameter_for_torque, torsional_stress
from calculators.topics.keys import coupling_inputs as inputs
from calculators.topics.keys import strength

USUAL = _("We take the usual proportion to the shaft's diameter.")


def allowable_shear(sheet: Worksheet, own: str) -> Symbol | None:
    """A part's own, or else the shaft's."""
    return sheet.given.optional(own) or sheet.given.optional("allow_shear")


def shaft(sheet: Worksheet, T: Symbol) -> Symbol:
    given = sheet.given
    if given.has("diameter"):
        sheet.set_aside(inputs.ROUND_TO, _("The shaft's diameter is given."))
    else:
        given.number(
            "allow_shear",
            _("Give an allowable stress to find the diameter, or a diameter to find the stress."),
        )
    if allowable := given.optional("allow_shear"):
        required = sheet.let("d_min", diameter_for_torque(T, allowable), LENGTH).called(
            "diameter_required", _("Diameter needed"), WHY_DIAMETER
        )
    d = sheet.given_or(
        "diameter",
        lambda: sheet.find(
            inputs.DIAMETER,
            rounded_up(required, given.number("round_to")),
            _("We always round up, to a size that is made."),
        ),
    )
    tau = sheet.let("τ_s", torsional_stress(T, d), STRESS).called(
        "stress_shaft", _("Shear stress in the shaft"), WHY_STRESS
    )
    check_stress(
        sheet,
        "shaft_ok",
        tau,
        allowable,
        _("Check on the shaft in torsion"),
        _("The shaft is overstressed. Increase its diameter."),
    )
    return d


def hub(sheet: Worksheet, T: Symbol, d: Symbol, *, is_muff: bool) -> tuple[Symbol, Symbol]:
    """Its outer diameter and its length."""
    sheet.section(_("The muff") if is_muff else _("The hub"))
    D = sheet.given_or(
        "hub_diameter",
        lambda: sheet.find(
            inputs.HUB_DIAMETER, 2 * d + amount(13, "mm", LENGTH) if is_muff else 2 * d, USUAL
        ),
    )
    if d >= D:
        sheet.refuse("hub_diameter", "too_small", _("This must be greater than the shaft's diameter."))
    L = sheet.given_or(
        "hub_length", lambda: sheet.find(inputs.HUB_LENGTH, 3.5 * d if is_muff else 1.5 * d, USUAL)
    )
    tau = sheet.let("τ_h", 16 * T * D / (pi * (D**4 - d**4)), STRESS).called(
        "stress_hub", _("Shear stress in the hub or muff"), _("It is twisted as a hollow shaft is.")
    )
    check_stress(
        sheet,
        "hub_ok",
        tau,
        sheet.given.optional("allow_hub_shear"),
        _("Check on the hub or muff in torsion"),
        _("It is overstressed. Increase its outer diameter."),
    )
    return D, L


def key(sheet: Worksheet, T: Symbol, d: Symbol, L: Symbol, *, is_muff: bool) -> None:
    sheet.section(_("The key"))
    b, h = (
        strength.key_side(sheet, d, each.name, each.symbol, each.label)
        for each in (inputs.KEY_WIDTH, inputs.KEY_HEIGHT)
    )
    F = strength.key_force(sheet, T, d, "key_force")
    allow_shear, allow_crushing = (
        allowable_shear(sheet, "allow_key_shear"),
        sheet.given.optional("allow_crushing"),
    )
    _required_length(sheet, F, b, h, allow_shear, allow_crushing)
    length = _key_length(sheet, L, is_muff=is_muff)
    remedy = _("The key is overstressed. Lengthen it and its hub, or take a larger section.")
    tau = sheet.let("τ_k", strength.key_shear(F, b, length), STRESS).called(
        "stress_key_shear",
        _("Shear stress in the key"),
        _("The key would shear across its width, between the shaft and the hub."),
    )
    check_stress(sheet, "key_shear_ok", tau, allow_shear, _("Check on the key in shear"), remedy)
    sigma = sheet.let("σ_k", strength.key_crushing(F, h, length), STRESS).called(
        "stress_key_crushing",
        _("Crushing stress on the key"),
        _("The force presses on half of the key's side."),
    )
    check_stress(sheet, "key_crushing_ok", sigma, allow_crushing, _("Check on the key in crushing"), remedy)
    sheet.assume(
        _(
            "The key's section is that of `DIN 6885`. Khurmi's table differs, and a square key of $d/4$ is"
            " also usual."
        ),
        unless=sheet.given.has("key_width") and sheet.given.has("key_height"),
    )


def _required_length(
    sheet: Worksheet, F: Symbol, b: Symbol, h: Symbol, shear: Symbol | None, crushing: Symbol | None
) -> None:
    if not (shear or crushing):
        return
    by_shear = strength.length_for_shear(sheet, F, b, shear, "key_length_shear") if shear else None
    by_crushing = (
        strength.length_for_crushing(sheet, F, h, crushing, "key_length_crushing") if crushing else None
    )
    why = (
        _("The larger of the two satisfies both.")
        if shear and crushing
        else _("Only one of the key's allowable stresses is known.")
    )
    sheet.let("l_min", greatest_of(by_shear, by_crushing), LENGTH).called(
        "key_length_required", _("Length of key needed"), why
    )


def _key_length(sheet: Worksheet, L: Symbol, *, is_muff: bool) -> Symbol:
    room = L / 2 if is_muff else L
    if not sheet.given.has("key_length"):
        why = (
            _("Each shaft has its own key, in half of the muff.")
            if is_muff
            else _("The key runs the whole length of the hub.")
        )
        return sheet.find(inputs.KEY_LENGTH, room, why)
    length = sheet.restate("key_length")
    sheet.require(length <= room).called(
        "key_fits",
        _("Check on the room for the key"),
        _("A key bears only where the coupling covers it."),
        passed=_("The whole key bears."),
        failed=_("The key is longer than its seat. Lengthen the hub or muff to match."),
    )
    return length
