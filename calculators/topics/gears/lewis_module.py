"""The module at which a tooth's beam strength just meets its load, and the standard one above it."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculators.engine.bracketing import least_size
from calculators.engine.expressions import NO_FACTOR, Expr, Symbol
from calculators.engine.functions import empirical, pi, sqrt, whole_millimetres
from calculators.engine.kinds import LENGTH, VELOCITY
from calculators.engine.solution import Column, Table
from calculators.engine.text import Text, Words
from calculators.engine.untitled import Equation
from calculators.engine.worksheet import Worksheet
from calculators.topics.gears.factors import standard_modules
from calculators.topics.gears.lewis_form import trial_form_factor
from calculators.topics.gears.lewis_inputs import MODULE
from calculators.topics.gears.lewis_loads import velocity_rule
from calculators.topics.gears.lewis_teeth import Beam, Teeth, slant

TO_FIND_IT = _("Give the module, or else the power, the speed and a strength to find it from.")
_FEWEST_TEETH = 12  # on a fixed circle, a coarser tooth than this loses more in form than it gains in size


def module_for_teeth(sheet: Worksheet, teeth: Teeth, beam: Beam) -> Symbol:
    sheet.section(_("Finding the module"))
    z_1, (sigma, Y), given = teeth.pinion, beam, sheet.given
    # Twice a bevel's cone distance, in modules.
    cone = sqrt(z_1**2 + teeth.wheel**2) if teeth.cone_angle and teeth.wheel else None
    is_capped = cone and not given.has("face_width") and given.number("width_factor") > cone / 6
    if is_capped:
        sheet.note(
            _("The face is a third of the cone distance, so the taper leaves two thirds of the strength.")
        )

    def equation(m: Symbol) -> tuple[Expr, Expr]:
        load = _load(sheet, m, z_1, slant(sheet))
        if cone is None:
            return sigma * _width_by_module(sheet, m) * Y, load
        if is_capped:
            return sigma * m**2 * Y * cone / 9, load
        b = given.optional("face_width")
        taper = 1 - (2 * b / (m * cone) if b else 2 * given.number("width_factor") / cone)
        return sigma * _width_by_module(sheet, m) * Y * taper, load

    found = least_size(partial(_shortfall, equation), 0)
    if not found:
        sheet.refuse("power", "no_module", _("No module can be found for this load."))
    return _standard(sheet, _root(sheet, equation, found / 2, found * 2))


def module_for_centres(sheet: Worksheet, sigma_1: Symbol) -> Symbol:
    """The pitch circles are fixed, so a larger module means fewer teeth."""
    given = sheet.given
    sheet.section(_("Finding the module"))
    u = given.number("ratio", _("To find the module from the centre distance, give the ratio."))
    d = sheet.let("d_0", 2 * given.number("centre_distance") / (1 + u), LENGTH).called(
        "pitch_diameter_wanted",
        _("Pitch diameter wanted for the pinion"),
        _(
            "The pitch point divides the centre distance in the ratio. The teeth on this circle, and so the"
            " form factor, depend on the module."
        ),
    )

    def equation(m: Symbol) -> tuple[Expr, Expr]:
        bm, z_v = _width_by_module(sheet, m), d / (m * slant(sheet, 2))
        strengths = [sigma_1 * bm * (given.optional("form_factor") or trial_form_factor(sheet, z_v))]
        if sigma_2 := given.optional("allow_bending_wheel"):
            strengths.append(sigma_2 * bm * trial_form_factor(sheet, u * d / (m * slant(sheet, 2))))
        return min(strengths, key=lambda strength: strength.value), _load(sheet, d)

    coarsest = (d * slant(sheet)).value / _FEWEST_TEETH
    if coarsest <= 0 or _shortfall(equation, coarsest) > 0:
        message = _(
            "At this centre distance, no pinion of `12` teeth or more carries the load. Widen the face, or"
            " take a stronger material."
        )
        sheet.refuse("centre_distance", "no_module", message)
    return _standard(sheet, _root(sheet, equation, coarsest * 1e-6, coarsest))


def _width_by_module(sheet: Worksheet, m: Symbol) -> Expr:
    b = sheet.given.optional("face_width")
    return b * m if b else sheet.given.number("width_factor") * m**2


def _load(sheet: Worksheet, size: Symbol, teeth: Expr = NO_FACTOR, lean: Expr = NO_FACTOR) -> Expr:
    """The effective load times the safety factor, on a pitch circle of `size` × `teeth` ÷ `lean`."""
    given = sheet.given
    P, N = given.numbers("power", "speed", needed=TO_FIND_IT)
    load = given.factor("safety_factor") * given.factor("service_factor") * P * lean / (pi * size * teeth * N)
    if C_v := given.optional("velocity_factor"):
        return load / C_v
    k, rooted = velocity_rule(sheet)
    if rooted:  # in bare numbers, or the conversion would be printed as its square root
        v = pi * size.in_unit("mm") * teeth * N.in_unit("rpm") / (60000 * lean)
        return load * (1 + sqrt(v) / k)
    return load * (1 + pi * size * teeth * N / (lean * empirical(k, "m/s", VELOCITY)))


def _shortfall(equation: Equation, module: float) -> float:
    strength, load = equation(Symbol("m", module, LENGTH))
    return load.value - strength.value


def _root(sheet: Worksheet, equation: Equation, low: float, high: float) -> Symbol:
    between = Symbol("", low, LENGTH, "power"), Symbol("", high, LENGTH, "power")
    why: Words = _(
        "We write Lewis's beam strength and the effective load, with its safety factor, in terms of the"
        " module, and solve by trial."
    )
    if not sheet.given.has("velocity_factor") and velocity_rule(sheet)[1]:
        why = Text(_("{reason} Under the root of the speed, lengths are in millimetres."), reason=why)
    return sheet.solve_for("m_req", equation, between).called(
        "module_required", _("Module needed in bending"), why
    )


def _first_choices() -> list[float]:
    return [module for module, series in standard_modules().items() if series == "1"]


def _standard(sheet: Worksheet, needed: Symbol) -> Symbol:
    module = next((each for each in _first_choices() if needed <= Symbol("", each, LENGTH)), None)
    if module is None:
        sheet.warn("beyond_standard", _("The module needed is larger than any in `ISO 54`."))
        return sheet.find(
            MODULE,
            whole_millimetres(needed),
            _("With no standard size left, we round up to a whole millimetre."),
        )
    m = sheet.look_up(
        "module",
        Symbol("m", module, LENGTH, "power"),
        _("Standard module"),
        _("We take the next first-choice module of `ISO 54`."),
        standard=True,
    )
    sheet.cite(_excerpt)
    return m


def _excerpt() -> Table:
    return Table(
        _("Standard modules, in millimetres"),
        [Column("", "m")],
        [[f"`{each:g}`"] for each in _first_choices()],
    )
