"""One rivet: its diameter from the plate's thickness."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Symbol
from calculators.engine.functions import empirical, sqrt, whole_millimetres
from calculators.engine.kinds import LENGTH
from calculators.engine.worksheet import Worksheet


def estimated_diameter(sheet: Worksheet, name: str, notation: str, thickness: Symbol) -> Symbol:
    return sheet.let(notation, empirical(6.1 * sqrt(thickness.in_unit("mm")), "mm", LENGTH), LENGTH).called(
        name,
        _("Rivet diameter by Unwin's rule"),
        _("This workshop rule suits the rivet to the plate. It holds in millimetres only."),
    )


def chosen_diameter(sheet: Worksheet, name: str, thickness: Symbol) -> Symbol:
    estimate = estimated_diameter(sheet, f"{name}_estimate", "d_0", thickness)
    return sheet.let("d", whole_millimetres(estimate), LENGTH).called(
        name, _("Rivet diameter"), _("We round up to a whole millimetre.")
    )
