"""The check that most calculators end with."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.text import Words
from calculators.engine.worksheet import Worksheet


def check_stress(
    sheet: Worksheet, name: str, stress: Symbol, allowable: Expr | None, title: Words, remedy: Words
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
