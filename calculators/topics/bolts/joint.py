"""bolt-joint: a preloaded bolt under an outside pull, steady or fluctuating."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group, Task
from calculators.engine.errors import Refusal
from calculators.engine.expressions import Symbol
from calculators.engine.fields import AT_LEAST_ONE, NOT_NEGATIVE, UP_TO_ONE, Number, Range
from calculators.engine.functions import pi
from calculators.engine.kinds import COUNT, FORCE, LENGTH, RATIO, STRESS
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.fields import ALLOW_TENSION, TARGET_SAFETY
from calculators.topics.bolts import classes, exercises, sizes, stiffness
from calculators.topics.bolts.joint_figure import figures
from calculators.topics.bolts.joint_work import OTHER_PRELOADS, PRELOAD, Joint
from calculators.topics.bolts.sizes import Bolt

_FOR_FATIGUE = _("Give it, even as zero, to check fatigue.")
_LOAD = Number(
    "load", _("Pull on the joint"), "W", FORCE, optional=True, hint=_("On all the bolts together.")
)
_LOAD_MIN = Number(
    "load_min", _("Least pull on the joint"), "W_min", FORCE, NOT_NEGATIVE, optional=True, hint=_FOR_FATIGUE
)
GROUPS = (
    Group(
        _("Loading"),
        (
            _LOAD,
            _LOAD_MIN,
            Number(
                "pressure",
                _("Pressure under the cover"),
                "p",
                STRESS,
                optional=True,
                hint=_("Give it instead of the pull."),
            ),
            Number(
                "pressure_min",
                _("Least pressure"),
                "p_min",
                STRESS,
                NOT_NEGATIVE,
                optional=True,
                hint=_FOR_FATIGUE,
            ),
            Number(
                "cover_diameter",
                _("Diameter that the pressure acts on"),
                "D",
                LENGTH,
                optional=True,
                hint=_("The cylinder's bore, or the gasket's."),
            ),
            Number(
                "bolts",
                _("Number of bolts"),
                "z",
                COUNT,
                Range(at_least=1, at_most=10000),
                default=1,
                hint=_("They share the load equally."),
            ),
        ),
    ),
    Group(
        _("The bolt"),
        (
            sizes.SIZE,
            classes.PROPERTY_CLASS,
            ALLOW_TENSION.but(hint=_("Or choose a class, or give strengths below.")),
            TARGET_SAFETY,
            PRELOAD,
            stiffness.CONSTANT,
        ),
    ),
    Group(
        _("Other rules for the preload"),
        (
            *OTHER_PRELOADS,
            Number(
                "torque_factor",
                _("Torque factor"),
                "K",
                RATIO,
                UP_TO_ONE,
                default=0.2,
                hint=_("The torque over the preload and the diameter."),
            ),
        ),
        folded=True,
    ),
    Group(_("Stiffness"), stiffness.FIELDS, folded=True),
    Group(
        _("Strengths of the bolt"),
        (
            *classes.STRENGTHS.values(),
            Number(
                "notch_factor",
                _("Fatigue notch factor"),
                "K_f",
                RATIO,
                AT_LEAST_ONE,
                default=1,
                hint=_("It divides the endurance limit. A class's has it already."),
            ),
        ),
        folded=True,
    ),
    Group(_("Other threads and areas"), sizes.OTHER_SIZE, folded=True),
)


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    sheet.section(_("The outside load"))
    total, P, P_min = _loads(sheet)
    has_rule = any(
        map(
            given.has,
            ("property_class", "allow_tension", *(each.name for each in classes.STRENGTHS.values())),
        )
    )

    def passes(key: str) -> bool:
        trial = sheet.scratch()
        try:
            needed = Joint(trial, bolt := Bolt(trial, on_trial=key), P, P_min).area_needed()
        except Refusal:  # it is refused again at the size that is taken
            return True
        return needed is None or bool(bolt.area >= needed)

    sheet.section(_("The bolt"))
    bolt = Bolt(sheet, passes if has_rule else None, classes.largest_of_class(sheet))
    joint = Joint(sheet, bolt, P, P_min)
    bolt.needed = needed = joint.area_needed()
    if needed:
        bolt.check(needed)
    if needed or bolt.is_given:
        joint.margins()
    if bolt.is_given and (count := joint.count_needed(total)):
        with sheet.on_request(given.differs_from_default("bolts") or not given.has("pressure")):
            sheet.let("z_min", count, RATIO).called(
                "bolts_required",
                _("Bolts needed"),
                _("So many of this size are just enough for the greatest load. Round it up."),
            )
    joint.clamping()
    sheet.assume(_("The load is shared equally, with no prying. The twist from tightening is left out."))
    sheet.answer(
        "size",
        "bolts_required",
        "bolt_load",
        "stress_bolt",
        "load_factor",
        "safety_goodman",
        "safety_separation",
    )


def _loads(sheet: Worksheet) -> tuple[Symbol, Symbol, Symbol | None]:
    """The whole pull, and the greatest and the least on one bolt."""
    given = sheet.given
    name = given.one_of("load", "pressure", needed=_("Give the pull, or a pressure and its diameter.")) or ""
    given.one_of(name, "load_min" if name == "pressure" else "pressure_min")
    high, low, z = given.number(name), given.optional(f"{name}_min"), given.factor("bolts")
    if low and low > high:
        sheet.refuse(f"{name}_min", "out_of_order", _("This cannot be greater than the greatest value."))
    if name == "pressure":
        area, why = (
            pi * given.number("cover_diameter") ** 2 / 4,
            _("It is the pressure times the area that it acts on."),
        )
        high, low = sheet.find(_LOAD, area * high, why), low and sheet.find(_LOAD_MIN, area * low, why)
    else:
        given.one_of("load", "cover_diameter")
    if z.value == 1:
        sheet.result("load_per_bolt", high)
        return high, high, low
    why = _("They share the load equally.")
    P = sheet.let("P", high / z, FORCE).called("load_per_bolt", _("Outside load on one bolt"), why)
    return (
        high,
        P,
        low
        and sheet.let("P_min", low / z, FORCE).called(
            "load_per_bolt_min", _("Least outside load on one bolt"), why
        ),
    )


calculator = Calculator(
    slug="bolt-joint",
    title=_("Preloaded bolts in tension"),
    summary=_("The size, the preload and the margins of a bolted cover or joint, with fatigue."),
    keywords=_(
        "bolted joint cylinder head cover stud gasket preload initial tension stiffness proof load eye bolt"
        " fatigue"
    ),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    sketch={"size": "M16"},
    tasks=(
        Task("pull", _("A pull on the joint"), shows="load load_min"),
        Task("cover", _("A cover under pressure"), shows="pressure pressure_min cover_diameter"),
    ),
    variations=(
        {"member_diameter_ratio": 2},
        {"joint_constant": None, "bolt_stiffness": "500 N/mm", "member_stiffness": "900 N/mm"},
        {
            "property_class": None,
            "yield_strength": "400 MPa",
            "ultimate_strength": "600 MPa",
            "endurance_limit": "200 MPa",
            "notch_factor": 2,
        },
    ),
    exercise=exercises.JOINT,
    examples=(
        Example(
            "cylinder-cover",
            _("The studs of a cylinder's cover"),
            _(
                "Ten studs hold the cover of a cylinder of `280 mm` at `1.6 MPa`. Each is preloaded to `1.5`"
                " times its share of the load, and takes `0.4` of that load. Choose their size, at `120 MPa`."
            ),
            {
                "pressure": "1.6 MPa",
                "cover_diameter": "280 mm",
                "bolts": 10,
                "preload_factor": 1.5,
                "joint_constant": 0.4,
                "allow_tension": "120 MPa",
            },
        ),
        Example(
            "pulsating-joint",
            _("A joint under a pulsating load"),
            _(
                "An `M12` bolt of class `10.9` clamps `15 mm` of steel (`207 GPa`) to `25 mm` of cast iron"
                " (`100 GPa`). Its load varies from `2 kN` to `16 kN`. Find its preload and its margins."
            ),
            {
                "load": "16 kN",
                "load_min": "2 kN",
                "size": "M12",
                "property_class": "10.9",
                "elastic_modulus": "207 GPa",
                "layers": [
                    {"thickness": "15 mm", "elastic_modulus": "207 GPa"},
                    {"thickness": "25 mm", "elastic_modulus": "100 GPa"},
                ],
            },
        ),
    ),
)
