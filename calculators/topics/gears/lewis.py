"""gear-lewis: spur, helical and bevel teeth, by the method of Lewis and Buckingham."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Task
from calculators.engine.expressions import NO_FACTOR, Expr, Symbol
from calculators.engine.functions import evaluated, least, least_of, sqrt
from calculators.engine.kinds import FORCE, LENGTH, POWER, RATIO
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.fields import TARGET_SAFETY
from calculators.mechanics.strength import check_safety
from calculators.topics.gears import exercises, lewis_inputs, lewis_loads, pitch_circle, sizes
from calculators.topics.gears.lewis_figure import figures
from calculators.topics.gears.lewis_inputs import ALLOW_BENDING, FACE_WIDTH
from calculators.topics.gears.lewis_module import TO_FIND_IT, module_for_centres, module_for_teeth
from calculators.topics.gears.lewis_teeth import Beam, Teeth, count_teeth, slant, weaker_tooth
from calculators.topics.gears.lewis_wear import wear


def solve(sheet: Worksheet) -> None:
    _refuse_conflicts(sheet)
    m, teeth, beam = _module_and_teeth(sheet)
    sheet.section(_("Sizes of the pair"))
    d_1, R = _pitch_sizes(sheet, m, teeth)
    b = _face_width(sheet, m, R)
    v, C_v, load = _loads(sheet, d_1, b)
    S_b = _bending(sheet, beam, m, b, R, load) if beam else None
    S_w = wear(sheet, teeth, d_1, b, load)
    if C_v and (S_b or S_w):
        _capacity(sheet, least_of(S_b, S_w), C_v, v)
    elif load is None:
        for field in (lewis_inputs.SERVICE, TARGET_SAFETY):
            sheet.set_aside(field, _("There is no load for it to act on."))
    sheet.assume(
        _(
            "One tooth carries the whole load at its tip, evenly across its face. The radial force and the"
            " stress concentration at the root are left out."
        )
    )
    sheet.assume(_("The gears are external and unshifted, and the pinion drives."))
    sheet.assume(
        _("The teeth are straight, and their sizes, speed and force are at the large end."), unless=R is None
    )
    sheet.assume(_("The wheel is not checked."), unless=teeth.wheel)
    sheet.assume(_("Bending is not checked, for want of an allowable stress."), unless=beam)
    sheet.answer("module", *(() if sheet.given.has("module") else ("face_width", "pitch_diameter")))
    sheet.answer("beam_strength", "wear_strength", "load_dynamic", "safety_bending", "safety_wear")
    if not load:
        sheet.answer("power_capacity")
    elif not S_w:
        sheet.answer("hardness_required")
    if not sheet.answers:
        sheet.answer("load_effective", "form_factor", "pitch_diameter")


def _refuse_conflicts(sheet: Worksheet) -> None:
    given = sheet.given
    given.one_of(
        "teeth",
        "centre_distance",
        needed=_("Give the teeth of the pinion. For spur or helical gears, the centre distance will do."),
    )
    given.one_of("teeth_wheel", "ratio")
    given.one_of("velocity_factor", "velocity_constant")
    given.one_of("velocity_factor", "velocity_form")
    if given.differs_from_default("width_factor"):
        given.one_of("face_width", "width_factor")


def _allowable(sheet: Worksheet) -> Symbol | None:
    given = sheet.given
    needed = (
        _("Give the pinion's allowable stress, or its ultimate strength.")
        if given.has("allow_bending_wheel")
        else None
    )
    if given.one_of("allow_bending", "ultimate_strength", needed=needed) != "ultimate_strength":
        return given.optional("allow_bending")
    sheet.section(_("Material"))
    why = _("A tooth is bent once in every turn, so we allow a third of the ultimate strength.")
    return sheet.find(ALLOW_BENDING, given.number("ultimate_strength") / 3, why)


def _module_and_teeth(sheet: Worksheet) -> tuple[Symbol, Teeth, Beam | None]:
    given, sigma = sheet.given, _allowable(sheet)
    m = None
    if given.has("module"):
        m = sheet.restate("module")
    elif sigma and given.has("centre_distance"):
        m = module_for_centres(sheet, sigma)
    elif sigma is None:
        sheet.refuse("allow_bending" if given.has("power") else "module", "required", TO_FIND_IT)
    teeth = count_teeth(sheet, m)
    beam = weaker_tooth(sheet, teeth, sigma)
    if m is None:
        assert beam
        m = module_for_teeth(sheet, teeth, beam)
    return m, teeth, beam


def _pitch_sizes(sheet: Worksheet, m: Symbol, teeth: Teeth) -> tuple[Symbol, Symbol | None]:
    """The pinion's diameter, and a bevel pair's cone distance."""
    d_1 = pitch_circle.pitch_diameter(sheet, m, teeth.pinion, sheet.given.optional("helix_angle"))
    if teeth.wheel is None:
        return d_1, None
    d_2 = sheet.let("d_2", m * teeth.wheel / slant(sheet), LENGTH).called(
        "pitch_diameter_wheel", _("Pitch diameter of the wheel"), _("The wheel has the pinion's module.")
    )
    if teeth.cone_angle:
        return d_1, sheet.let("R", sqrt(d_1**2 + d_2**2) / 2, LENGTH).called(
            "cone_distance", _("Cone distance"), _("It runs from the apex to the large end of the teeth.")
        )
    a, wanted = sizes.centre_distance(sheet, d_1, d_2), sheet.given.optional("centre_distance")
    if wanted and abs(a.value - wanted.value) > 1e-4 * wanted.value:
        message = _("With whole teeth the centre distance is {reached}, instead of {wanted}.")
        sheet.warn("centre_distance_moved", Text(message, reached=a, wanted=wanted))
    return d_1, None


def _face_width(sheet: Worksheet, m: Symbol, R: Symbol | None) -> Symbol:
    if sheet.given.has("face_width"):
        b = sheet.restate("face_width")
    elif R:
        why = _("A bevel's face is kept within a third of the cone distance.")
        b = sheet.find(FACE_WIDTH, least(sheet.given.number("width_factor") * m, R / 3), why)
    else:
        b = sheet.find(
            FACE_WIDTH, sheet.given.number("width_factor") * m, _("The face is so many modules wide.")
        )
    if R and b >= R:
        sheet.refuse(
            "face_width",
            "too_large",
            Text(_("The teeth would reach the apex. This must be less than {most}."), most=R),
        )
    if R and b > R / 3:
        message = _(
            "The face is wider than a third of the cone distance, {most}, so the small ends of the teeth are"
            " weak."
        )
        sheet.warn("wide_face", Text(message, most=evaluated(R / 3, LENGTH)))
    return b


def _loads(sheet: Worksheet, d_1: Symbol, b: Symbol) -> tuple[Symbol | None, Symbol | None, Symbol | None]:
    """The pitch line speed, the velocity factor and the load that the checks use, where they are known."""
    given = sheet.given
    P, error = given.optional("power"), given.one_of("deformation_factor", "tooth_error")
    if error != "tooth_error":
        sheet.set_aside(lewis_inputs.MATERIALS, _("It goes with the tooth error."))
    if error and not P:
        field = lewis_inputs.TOOTH_ERROR if error == "tooth_error" else lewis_inputs.DEFORMATION
        sheet.set_aside(field, _("The dynamic load needs the power."))
    if not (P or given.has("speed")):
        for rule in (lewis_inputs.VELOCITY_CONSTANT, lewis_inputs.VELOCITY_FORM):
            sheet.set_aside(rule, _("It needs the speed."))
        return None, sheet.restate("velocity_factor") if given.has("velocity_factor") else None, None
    sheet.section(_("Speed and load"))
    v = pitch_circle.velocity(sheet, d_1, given.number("speed", _("The power needs its speed.")))
    C_v = lewis_loads.velocity_factor(sheet, v)
    if P is None:
        return v, C_v, None
    F_t = sheet.let("F_t", P / v, FORCE).called(
        "force_tangential", _("Tangential force"), _("Power is this force times the pitch line speed.")
    )
    effective = lewis_loads.effective_load(sheet, F_t, C_v)
    return v, C_v, lewis_loads.dynamic_load(sheet, F_t, v, b) if error else effective


def _bending(
    sheet: Worksheet, beam: Beam, m: Symbol, b: Symbol, R: Symbol | None, load: Symbol | None
) -> Symbol:
    sheet.section(_("Bending of the teeth"))
    (sigma, Y), taper = beam, 1 - b / R if R else NO_FACTOR
    why: Words = _("Lewis's equation: the load at the tip that brings the root to its allowable stress.")
    if R:
        why = Text(_("{reason} The bracket allows for the taper of the tooth."), reason=why)
    S_b = sheet.let("S_b", sigma * b * m * Y * taper, FORCE).called("beam_strength", _("Beam strength"), why)
    if load:
        f_b = sheet.let("f_b", S_b / load, RATIO).called(
            "safety_bending",
            _("Safety factor in bending"),
            _("We compare the strength with the load on the tooth."),
        )
        check_safety(
            sheet,
            "bending_ok",
            f_b,
            _("Check on the teeth in bending"),
            _(
                "The teeth are not safe against breaking. Take a larger module, a wider face or a stronger"
                " material."
            ),
        )
    return S_b


def _capacity(sheet: Worksheet, strength: Expr, C_v: Symbol, v: Symbol | None) -> None:
    given = sheet.given
    sheet.section(_("What the teeth can carry"))
    C_s, f_s = given.factor("service_factor"), given.factor("safety_factor")
    F = sheet.let("[F_t]", strength * C_v / (C_s * f_s), FORCE).called(
        "force_allowed",
        _("Allowable tangential force"),
        _("At this force the effective load, with its safety factor, reaches the least strength found."),
    )
    if v:
        sheet.let("[P]", F * v, POWER).called(
            "power_capacity",
            _("Power that the teeth can transmit"),
            _("It is the allowable force times the pitch line speed."),
        )
    if "load_dynamic" in sheet.results:
        caveat = _(
            "This capacity rests on the velocity factor. It does not replace the checks against the dynamic"
            " load."
        )
        if any(sheet.results.get(check) is False for check in ("bending_ok", "wear_ok")):
            sheet.warn("capacity_not_dynamic", caveat)
        else:
            sheet.note(caveat)


calculator = Calculator(
    slug="gear-lewis",
    title=_("Gears by Lewis and Buckingham"),
    summary=_("The module, beam strength, dynamic load and wear strength of spur, helical and bevel gears."),
    keywords=_(
        "Lewis Buckingham Barth gear design module beam strength form factor dynamic load wear hardness spur"
        " helical bevel"
    ),
    groups=lewis_inputs.GROUPS,
    solver=solve,
    figures=figures,
    exercise=exercises.LEWIS,
    tasks=(
        Task("check", _("Check a pair, or find its power")),
        Task("module", _("Find the module"), hides="module"),
        Task("centres", _("The centre distance is given"), shows="centre_distance", hides="teeth"),
    ),
    variations=(
        {"teeth": None, "centre_distance": "200 mm"},
        {"hardness": None, "surface_endurance": "700 MPa"},
    ),
    examples=(
        Example(
            "spur-module",
            _("The module of a spur pair"),
            _(
                "A steel pinion with `20` teeth passes `9 kW` at `960 rpm` to a cast iron wheel, with a ratio"
                " of `3`. They allow `140 MPa` and `70 MPa` in bending. With a service factor of `1.25` and a"
                " face of `10` modules, find the module. Check the wear for a load-stress factor of `1.4"
                " MPa`."
            ),
            {
                "teeth": 20,
                "ratio": 3,
                "power": "9 kW",
                "speed": "960 rpm",
                "service_factor": 1.25,
                "allow_bending": "140 MPa",
                "allow_bending_wheel": "70 MPa",
                "wear_factor": "1.4 MPa",
            },
        ),
        Example(
            "helical-dynamic",
            _("A helical pair under its dynamic load"),
            _(
                "Steel helical gears have `22` and `66` teeth at `25°`, a normal module of `4 mm` and a face"
                " of `45 mm`. The pinion transmits `12 kW` at `1440 rpm`. The ultimate strength is `660 MPa`,"
                " the hardness `350 HB` and the tooth error `0.02 mm`. Is there a safety factor of `1.5` in"
                " bending and in wear?"
            ),
            {
                "kind": "helical",
                "teeth": 22,
                "teeth_wheel": 66,
                "helix_angle": "25 deg",
                "module": "4 mm",
                "face_width": "45 mm",
                "power": "12 kW",
                "speed": "1440 rpm",
                "safety_factor": 1.5,
                "ultimate_strength": "660 MPa",
                "hardness": 350,
                "tooth_error": "0.02 mm",
            },
        ),
        Example(
            "bevel-power",
            _("The power of a bevel pair"),
            _(
                "Steel bevel gears with `24` and `40` teeth, of module `5 mm` and `35 mm` wide, join shafts"
                " at a right angle. They allow `180 MPa` in bending, and their hardness is `320 HB`. With the"
                " form factor from the table and a safety factor of `2`, what power can the pinion transmit"
                " at `600 rpm`?"
            ),
            {
                "kind": "bevel",
                "teeth": 24,
                "teeth_wheel": 40,
                "module": "5 mm",
                "face_width": "35 mm",
                "speed": "600 rpm",
                "safety_factor": 2,
                "allow_bending": "180 MPa",
                "hardness": 320,
                "form_source": "table",
            },
        ),
    ),
)
