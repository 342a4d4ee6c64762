"""The section of a shaft: its torque, its allowable stress, its diameter and the checks on it."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import cbrt, greatest, pi, rounded_up
from calculators.engine.kinds import LENGTH, STRESS, TORQUE
from calculators.engine.text import Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics import strength
from calculators.mechanics.drive import transmitted_torque

Need = tuple[str, Expr, Words, Words]  # what it is for, the diameter, its title, why
_SUBSCRIPTS = {"shear": "τ", "bending": "σ", "twist": "θ"}


def peak_torque(sheet: Worksheet) -> Symbol:
    factor = sheet.given.number("peak_factor")
    if factor.value == 1:
        return transmitted_torque(sheet)
    mean = transmitted_torque(sheet, "torque_mean", "T_m")
    return sheet.let("T", factor * mean, TORQUE).called(
        "torque", _("Peak torque"), _("The shaft must stand the greatest torque, not the mean.")
    )


def design_stress(sheet: Worksheet, allowable: str, ultimate: str, notation: str) -> Symbol | None:
    given = sheet.given
    known = given.one_of(allowable, ultimate)
    if known == allowable:
        given.one_of(allowable, "safety_factor")
        sheet.result("design_stress", stress := given.number(allowable))
        return stress
    if known is None and not given.has("safety_factor"):
        return None
    both = _("The ultimate strength and the safety factor go together.")
    return sheet.let(
        notation, given.number(ultimate, both) / given.number("safety_factor", both), STRESS
    ).called("design_stress", _("Design stress"), _("We divide the ultimate strength by the safety factor."))


def hollowed(sheet: Worksheet, solid: Expr) -> Expr:
    """A bore takes the same fraction from a section's strength and from its stiffness."""
    k = sheet.given.number("bore_ratio")
    return solid * (1 - k**4) if k.value else solid


def diameter_for(sheet: Worksheet, constant: int, moment: Symbol, allowable: Symbol) -> Expr:
    """`constant` is 16 for torsion and 32 for bending."""
    return cbrt(constant * moment / hollowed(sheet, pi * allowable))


def stress_in(sheet: Worksheet, constant: int, moment: Symbol, d: Symbol) -> Expr:
    return constant * moment / hollowed(sheet, pi * d**3)


def choose_diameter(sheet: Worksheet, needs: list[Need], ask_for: str) -> Symbol:
    """The given diameter, or else the greatest that is needed, rounded up."""
    given = sheet.given
    sheet.section(_("Diameter"))
    required = _required(sheet, needs) if needs else None

    def rounded() -> Symbol:
        if required is None:
            sheet.refuse(
                ask_for,
                "required",
                _("Give an allowable stress to find the diameter, or a diameter to find the stress."),
            )
        return sheet.let("d", rounded_up(required, given.number("round_to")), LENGTH).called(
            "diameter", _("Diameter"), _("We always round up, to a size that is made.")
        )

    d, k = sheet.given_or("diameter", rounded), given.number("bore_ratio")
    if k.value:
        sheet.let("d_i", k * d, LENGTH).called(
            "bore", _("Inner diameter"), _("It follows from the bore ratio.")
        )
    return d


def _required(sheet: Worksheet, needs: list[Need]) -> Symbol:
    if len(needs) == 1:
        purpose, expr, _title, why = needs[0]
        required = sheet.let("d_min", expr, LENGTH).called("diameter_required", _("Diameter needed"), why)
        sheet.result(f"diameter_by_{purpose}", required)
        return required
    each = [
        sheet.let(f"d_{_SUBSCRIPTS[purpose]}", expr, LENGTH).called(f"diameter_by_{purpose}", title, why)
        for purpose, expr, title, why in needs
    ]
    return sheet.let("d_min", greatest(*each), LENGTH).called(
        "diameter_required", _("Diameter needed"), _("The larger of the two satisfies both.")
    )


def check_stress(sheet: Worksheet, name: str, stress: Symbol, allowable: Symbol | None, title: Words) -> None:
    remedy = _("The shaft is overstressed. Increase its diameter.")
    strength.check_stress(sheet, name, stress, allowable, title, remedy)
