"""A bearing's safety against dents in its raceways, by ISO 76."""

from collections.abc import Sequence

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import NOT_NEGATIVE, Number
from calculators.engine.functions import greatest, key_of_greatest
from calculators.engine.kinds import FORCE, RATIO
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.lookups import Factor
from calculators.topics.bearings.equivalent_load import LoadCase

_X_0 = Number(
    "x0_factor",
    _("Static radial factor"),
    "X_0",
    RATIO,
    NOT_NEGATIVE,
    optional=True,
    hint=_("Left empty, it is `0.6` for balls."),
)
_Y_0 = Number(
    "y0_factor",
    _("Static axial factor"),
    "Y_0",
    RATIO,
    NOT_NEGATIVE,
    optional=True,
    hint=_("Left empty, it is `0.5` for balls."),
)
_DEEP_GROOVE = {_X_0: 0.6, _Y_0: 0.5}
STATIC = Group(
    _("Static check"),
    (
        Number(
            "static_safety",
            _("Required static safety factor"),
            "s_0",
            RATIO,
            optional=True,
            hint=_("Against dents, which a load makes even at rest."),
        ),
        _X_0,
        _Y_0,
    ),
)


def static_load(sheet: Worksheet, cases: Sequence[LoadCase]) -> Symbol | None:
    """None for rollers whose factors are lacking, unless the check is asked for."""
    given, why = sheet.given, _("There is no axial load, so the radial load stands alone.")
    loads: list[Expr] = [case.radial for case in cases]
    if any(case.axial.value for case in cases):
        if given.choice("kind") != "ball" and not (given.has(_X_0.name) and given.has(_Y_0.name)):
            if not given.has("static_safety"):
                return None
            given.numbers(
                _X_0.name,
                _Y_0.name,
                needed=_("Our table is for ball bearings. Give both factors from the maker's catalogue."),
            )
        source = _("From `ISO 76`, for a deep-groove ball bearing.")
        X_0, Y_0 = (
            given.optional(field.name) or Factor(sheet, field).taken(value, source)
            for field, value in _DEEP_GROOVE.items()
        )
        loads = [greatest(case.radial, X_0 * case.radial + Y_0 * case.axial) for case in cases]
        why = _(
            "This radial load would dent it as much as the two together. It is never less than the radial"
            " load."
        )
    worst = key_of_greatest(dict(enumerate(loads)))
    P_0 = sheet.let("P_0", loads[worst], FORCE).called(
        "load_static", cases[worst].titled(_("Equivalent static load")), why
    )
    if not P_0.value and given.has("static_safety"):
        sheet.refuse(_Y_0.name, "no_load", _("With these factors the bearing carries nothing."))
    return P_0 if P_0.value else None


def required_static_rating(sheet: Worksheet, P_0: Symbol) -> Symbol:
    return sheet.let("C_0min", sheet.given.number("static_safety") * P_0, FORCE).called(
        "static_rating_required", _("Static rating needed"), _("We multiply the load by the safety factor.")
    )


def check_static(sheet: Worksheet, C_0: Symbol, P_0: Symbol) -> None:
    safety = sheet.let("f_0", C_0 / P_0, RATIO).called(
        "safety_static",
        _("Static safety factor"),
        _("The static rating is the load that just begins to dent the raceways."),
    )
    if s_0 := sheet.given.optional("static_safety"):
        sheet.require(safety >= s_0).called(
            "static_ok",
            _("Static check"),
            _("The static safety factor must reach the one required."),
            passed=_("The raceways are safe against dents."),
            failed=_("The raceways would be dented. Take a larger bearing."),
        )
