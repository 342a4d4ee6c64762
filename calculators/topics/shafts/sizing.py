"""The section of a shaft: its torque, its allowable stress, its diameter and the checks on it."""

from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import greatest, rounded_up
from calculators.engine.kinds import LENGTH, STRESS
from calculators.engine.text import Text, Words
from calculators.engine.untitled import Equation
from calculators.engine.worksheet import Worksheet
from calculators.mechanics import strength
from calculators.mechanics.torsion import peak_torque as peak_torque  # under its released name too

_SUBSCRIPTS = {"shear": "τ", "bending": "σ", "twist": "θ", "tresca": "T", "von_mises": "vm", "rankine": "R"}


class Root(NamedTuple):
    equation: Equation
    between: tuple[Symbol, Symbol]


class Need(NamedTuple):
    """The diameter that one condition asks for."""

    purpose: str
    diameter: Expr | Root
    title: Words
    why: Words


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


def choose_diameter(sheet: Worksheet, needs: list[Need], ask_for: str, *, decided_by: str = "") -> Symbol:
    """The given diameter, or else the greatest need, or the one that it is `decided_by`, rounded up."""
    given = sheet.given
    sheet.section(_("Diameter"))
    required = _required(sheet, needs, decided_by) if needs else None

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


def _required(sheet: Worksheet, needs: list[Need], decided_by: str) -> Symbol:
    if len(needs) == 1:
        required = _write(sheet, needs[0], "diameter_required", "d_min", _("Diameter needed"))
        sheet.result(f"diameter_by_{needs[0].purpose}", required)
        return required
    each = {
        need.purpose: _write(
            sheet, need, f"diameter_by_{need.purpose}", f"d_{_SUBSCRIPTS[need.purpose]}", need.title
        )
        for need in needs
    }
    if decided_by:
        return sheet.let("d_min", each[decided_by], LENGTH).called(
            "diameter_required", _("Diameter needed"), _("We take that of the theory that was chosen.")
        )
    return sheet.let("d_min", greatest(*each.values()), LENGTH).called(
        "diameter_required", _("Diameter needed"), _("The larger of the two satisfies both.")
    )


def _write(sheet: Worksheet, need: Need, name: str, notation: str, title: Words) -> Symbol:
    if isinstance(need.diameter, Root):
        why = Text(
            _("{reason} The axial load's part grows with the diameter, so we solve by trial."),
            reason=need.why,
        )
        return sheet.solve_for(notation, *need.diameter).called(name, title, why)
    return sheet.let(notation, need.diameter, LENGTH).called(name, title, need.why)


def check_stress(sheet: Worksheet, name: str, stress: Symbol, allowable: Symbol | None, title: Words) -> None:
    remedy = _("The shaft is overstressed. Increase its diameter.")
    strength.check_stress(sheet, name, stress, allowable, title, remedy)
