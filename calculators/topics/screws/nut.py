"""A screw's nut: its length, and the pressure and the shear in its threads."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Number
from calculators.engine.functions import ceil, pi
from calculators.engine.kinds import LENGTH, RATIO, STRESS
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.strength import check_stress
from calculators.topics.screws.thread import Size

_MOST_THREADS = 10
_CHECKS_THREADS = _("It checks the threads against being sheared off.")
_LENGTH = Number(
    "nut_length",
    _("Nut length"),
    "H",
    LENGTH,
    optional=True,
    hint=_("Along the axis. Leave it empty to find it from the pressure."),
)
_THICKNESS = Number(
    "thread_thickness",
    _("Thickness of the thread at its root"),
    "t",
    LENGTH,
    optional=True,
    hint=_("Left empty, it is half the pitch."),
)
NUT = Group(
    _("Nut"),
    (
        _LENGTH,
        Number(
            "allow_nut_pressure",
            _("Allowable thread pressure"),
            "[p]",
            STRESS,
            optional=True,
            hint=_("For the two materials and the speed, from your table."),
        ),
        Number(
            "allow_thread_screw",
            _("Allowable shear stress of the screw's threads"),
            "[τ_s]",
            STRESS,
            optional=True,
            hint=_CHECKS_THREADS,
        ),
        Number(
            "allow_thread_nut",
            _("Allowable shear stress of the nut's threads"),
            "[τ_n]",
            STRESS,
            optional=True,
            hint=_CHECKS_THREADS,
        ),
        _THICKNESS,
    ),
    folded=True,
)


def work_nut(sheet: Worksheet, size: Size, W: Symbol) -> None:
    given, d, d_r, P = sheet.given, size.major, size.minor, size.pitch
    allowable = given.optional("allow_nut_pressure")
    if allowable and not given.has("nut_length"):
        required = sheet.let("z_min", 4 * W / (pi * (d**2 - d_r**2) * allowable), RATIO).called(
            "nut_threads_required",
            _("Threads needed"),
            _("The threads share the load, each on the ring between the minor and major diameters."),
        )
        z = sheet.let("z", ceil(required), RATIO).called(
            "nut_threads", _("Threads in the nut"), _("We round up to a whole thread.")
        )
        sheet.find(
            _LENGTH,
            z * P,
            _("The nut holds one thread for each pitch of its length, whatever the number of starts."),
        )
    else:
        H = sheet.restate("nut_length", _("The thread pressure cannot be checked without this."))
        z = sheet.let("z", H / P, RATIO).called(
            "nut_threads",
            _("Threads in the nut"),
            _("The nut holds one thread for each pitch of its length, whatever the number of starts."),
        )
    if z > _MOST_THREADS:
        message = _("The nut has {count} threads. Beyond about `10`, the last ones carry little.")
        sheet.warn("long_nut", Text(message, count=z))
    p = sheet.let("p", 4 * W / (pi * (d**2 - d_r**2) * z), STRESS).called(
        "nut_pressure",
        _("Thread pressure"),
        _("The threads share the load, each on the ring between the minor and major diameters."),
    )
    if allowable:
        sheet.require(p <= allowable).called(
            "nut_pressure_ok",
            _("Check on thread pressure"),
            _("Too high a pressure squeezes out the oil and wears the nut quickly."),
            passed=_("The nut is long enough."),
            failed=_("The nut is too short for this load."),
        )
    _thread_shear(sheet, size, W, z)
    sheet.assume(_("The threads of the nut share the load equally."))


def _thread_shear(sheet: Worksheet, size: Size, W: Symbol, z: Symbol) -> None:
    given, d, d_r = sheet.given, size.major, size.minor
    is_wanted = not given.has("nut_length") or any(given.has(each.name) for each in NUT.fields[2:])
    with sheet.on_request(not is_wanted):
        t = sheet.given_or(
            "thread_thickness",
            lambda: sheet.find(
                _THICKNESS,
                size.pitch / 2,
                _("It is exact for a square thread, and on the safe side for any other."),
            ),
        )
        if t > size.pitch:
            sheet.refuse("thread_thickness", "too_large", _("A thread cannot be thicker than its pitch."))
        tau_s = sheet.let("τ_s", W / (pi * d_r * t * z), STRESS).called(
            "stress_thread_screw",
            _("Shear stress in the screw's threads"),
            _("They would be sheared off at the minor diameter."),
        )
        tau_n = sheet.let("τ_n", W / (pi * d * t * z), STRESS).called(
            "stress_thread_nut",
            _("Shear stress in the nut's threads"),
            _("They would be sheared off at the major diameter."),
        )
    remedy = _("The threads are overstressed. Lengthen the nut.")
    check_stress(
        sheet,
        "thread_screw_ok",
        tau_s,
        given.optional("allow_thread_screw"),
        _("Check on the screw's threads"),
        remedy,
    )
    check_stress(
        sheet,
        "thread_nut_ok",
        tau_n,
        given.optional("allow_thread_nut"),
        _("Check on the nut's threads"),
        remedy,
    )
