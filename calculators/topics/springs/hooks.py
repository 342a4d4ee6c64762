"""What only an extension spring has: the stress that is wound into it, and its hooks."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Symbol
from calculators.engine.functions import pi
from calculators.engine.kinds import RATIO, STRESS
from calculators.engine.worksheet import Worksheet
from calculators.topics.springs.wire import Coil


def extension_stresses(sheet: Worksheet, coil: Coil) -> None:
    given, d, D, F = sheet.given, coil.wire, coil.mean, coil.load
    F_i, r_1, r_2 = (
        given.number("initial_tension"),
        given.optional("hook_radius"),
        given.optional("hook_bend_radius"),
    )
    with sheet.on_request(not F_i.value):
        sheet.let("τ_i", coil.factor * (8 * F_i * D / (pi * d**3)), STRESS).called(
            "stress_initial",
            _("Stress of the initial tension"),
            _("The wire has this stress with no load on the spring."),
        )
    if not (r_1 or r_2):
        sheet.assume(_("The hooks are not checked, though they often fail first."))
        return
    sheet.assume(_("The stresses in the hooks are not compared with a limit."))
    sheet.section(_("Hooks"))
    if r_1:
        C_1 = _index(sheet, "hook_index", "C_1", r_1, d)
        K_1 = sheet.let("K_1", (4 * C_1**2 - C_1 - 1) / (4 * C_1 * (C_1 - 1)), RATIO).called(
            "hook_factor",
            _("Curvature factor of the hook"),
            _("The inside of a curved bar is stressed more than a straight one."),
        )
        sheet.let("σ_h", F * (K_1 * (16 * D / (pi * d**3)) + 4 / (pi * d**2)), STRESS).called(
            "stress_hook_bending",
            _("Bending stress in the hook"),
            _("The load bends the side of the hook, and pulls on it as well."),
        )
    if r_2:
        C_2 = _index(sheet, "hook_bend_index", "C_2", r_2, d)
        sheet.let("τ_h", (4 * C_2 - 1) / (4 * C_2 - 4) * (8 * F * D / (pi * d**3)), STRESS).called(
            "stress_hook_shear",
            _("Shear stress at the bend into the hook"),
            _("The wire is still twisted where it turns up, and the bend crowds the stress."),
        )


def _index(sheet: Worksheet, name: str, notation: str, r: Symbol, d: Symbol) -> Symbol:
    C = sheet.let(notation, 2 * r / d, RATIO).called(
        name, _("Index of the bend"), _("It is the diameter of the bend over the wire's.")
    )
    if C <= 1:
        sheet.refuse(r.field, "too_small", _("This must be more than the radius of the wire."))
    return C
