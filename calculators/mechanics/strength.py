"""The allowable stress that a design starts from, and the checks that it ends with."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.text import Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.fields import ALLOW_TENSION, TARGET_SAFETY


def check_stress(
    sheet: Worksheet, name: str, stress: Expr, allowable: Expr | None, title: Words, remedy: Words
) -> None:
    """Without an allowable stress there is nothing to check."""
    if allowable:
        sheet.require(stress <= allowable).called(
            name,
            title,
            _("The stress must not exceed the allowable stress."),
            passed=_("The stress is within the allowable."),
            failed=remedy,
        )


def check_safety(sheet: Worksheet, name: str, reached: Expr, title: Words, remedy: Words) -> None:
    """Against the input `safety_factor`."""
    sheet.require(reached >= sheet.given.number("safety_factor")).called(
        name,
        title,
        _("The safety factor must reach the one required, and never fall below one."),
        passed=_("The part is safe."),
        failed=remedy,
    )


def allowable_tension(sheet: Worksheet, *strengths: str) -> Symbol | None:
    """The input `allow_tension`, or else one of these strengths over the safety factor."""
    given = sheet.given
    known = given.one_of("allow_tension", *strengths)
    if known in (None, "allow_tension"):
        sheet.set_aside(TARGET_SAFETY, _("It divides a strength, and none is given."))
        return given.optional("allow_tension")
    strength, f_s = given.numbers(known, "safety_factor")
    return sheet.find(ALLOW_TENSION, strength / f_s, _("We divide the strength by the safety factor."))
