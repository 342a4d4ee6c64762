"""Where a journal bearing's heat goes: into its oil, and through its housing."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_FACTOR, Expr, Symbol
from calculators.engine.functions import greatest
from calculators.engine.kinds import POWER, TEMPERATURE_LEVEL, TEMPERATURE_RISE
from calculators.engine.worksheet import Worksheet
from calculators.topics.bearings import journal_inputs as inputs
from calculators.topics.bearings.oil_kinds import MASS_FLOW


def balance(sheet: Worksheet, H: Symbol, projected: Expr, Q: Symbol | None, side: Symbol | None) -> None:
    given = sheet.given
    allowed = given.optional("allow_temperature_rise")
    if Q or allowed or given.has("heat_transfer"):
        sheet.section(_("Heat balance"))
    rise = _oil_rise(sheet, H, Q, side) if Q else None
    if not Q:
        for unused in (
            inputs.OIL_DENSITY,
            inputs.SIDE_COOLING,
            *(() if allowed else (inputs.SPECIFIC_HEAT,)),
        ):
            sheet.set_aside(unused, _("It needs a flow of oil, which is not known here."))
    rest = _housing(sheet, H, projected)
    if not allowed:
        return
    if rise and not rest:
        sheet.require(rise <= allowed).called(
            "temperature_ok",
            _("Check on the oil's heating"),
            _("The oil must not warm by more than is allowed."),
            passed=_("The film's own flow carries the heat away."),
            failed=_("The oil warms too much. Feed more of it, under pressure."),
        )
    sheet.let("m", (rest or H) / (given.number("oil_specific_heat") * allowed), MASS_FLOW).called(
        "oil_mass_flow",
        _("Mass flow of cooling oil"),
        _("It carries off what the housing does not shed, within the allowed rise.")
        if rest
        else _("It carries off all the heat, within the allowed rise."),
    )
    sheet.warn(
        "unconfirmed_cooling",
        _("No published example confirms the flow of cooling oil here. It is a plain heat balance."),
        printed=False,
    )


def _oil_rise(sheet: Worksheet, H: Symbol, Q: Symbol, side: Symbol | None) -> Symbol:
    given = sheet.given
    rho, c_p = given.numbers("oil_density", "oil_specific_heat")
    share: Expr = NO_FACTOR
    why = _("As in Bhandari, the whole flow carries all the heat.")
    if given.flag("side_flow_cooling"):
        share = 1 - (side or given.number("side_flow_ratio")) / 2
        why = _("As in Shigley, the oil carries all the heat, and the side flow leaves at half the rise.")
    return sheet.let("Δt", H / (rho * c_p * Q * share), TEMPERATURE_RISE).called(
        "temperature_rise", _("Rise of the oil's temperature"), why
    )


def _housing(sheet: Worksheet, H: Symbol, projected: Expr) -> Symbol | None:
    """It returns the heat that is left for cooling, if the oil's temperature is given."""
    given = sheet.given
    C, t_o = given.optional("heat_transfer"), given.optional("oil_temperature")
    if not C:
        for unused in (inputs.AREA, inputs.AMBIENT, inputs.OIL_TEMPERATURE, inputs.SHARE):
            sheet.set_aside(unused, _("It needs the heat dissipation coefficient."))
        sheet.assume(_("The heat that the housing sheds is left out."))
        return None
    A = sheet.given_or(
        "housing_area",
        lambda: sheet.find(
            inputs.AREA, projected, _("As in Khurmi, the coefficient is counted on the projected area.")
        ),
    )
    with sheet.on_request(t_o is not None):
        rise = sheet.let("Δt_h", H / (C * A), TEMPERATURE_RISE).called(
            "housing_rise",
            _("Rise of the housing above the air, uncooled"),
            _("With no cooling, it warms until it sheds all the heat."),
        )
        if not t_o and not given.has("ambient"):
            sheet.set_aside(inputs.SHARE, _("It needs the temperature of the air."))
            sheet.answer("housing_rise")
            return None
        t_a, k_h = (
            given.number("ambient", _("It needs the temperature of the air.")),
            given.factor("housing_share"),
        )
        sheet.let("t_s", t_a + rise / k_h, TEMPERATURE_LEVEL).called(
            "oil_temperature_steady",
            _("Steady temperature of the oil, uncooled"),
            _("The housing's rise above the air is only a share of the oil's."),
        )
    if not t_o:
        return None
    if t_o < t_a:
        sheet.refuse(
            "oil_temperature", "colder_than_air", _("The oil cannot be colder than the air that cools it.")
        )
    H_d = sheet.let("H_d", C * A * k_h * (t_o - t_a), POWER).called(
        "heat_dissipated",
        _("Heat that the housing sheds"),
        _("The housing's rise above the air is only a share of the oil's."),
    )
    return sheet.let("H_c", H - H_d if H_d < H else greatest(H - H_d, Symbol("", 0, POWER)), POWER).called(
        "cooling_required",
        _("Artificial cooling needed"),
        _("It is the heat that the housing does not shed.")
        if H_d < H
        else _("The housing sheds all the heat, so none is needed."),
    )
