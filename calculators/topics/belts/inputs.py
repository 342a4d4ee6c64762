"""The inputs of a belt drive, and the kinds of question that use them."""

from pathlib import Path

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group, Task
from calculators.engine.fields import NOT_NEGATIVE, Choice, Number, Range
from calculators.engine.kinds import AREA, COUNT, FORCE, LENGTH, LINE_FORCE, POWER, RATIO, STRESS, VELOCITY
from calculators.engine.tables import read_table
from calculators.engine.units import Kind
from calculators.mechanics import fields
from calculators.mechanics.drive import DRIVE_POWER, DRIVE_SPEED

LINE_MASS = Kind(
    "line_mass",
    _("a mass for each unit of length"),
    base="t/mm",  # the tonne is the mass that goes with newtons, millimetres and seconds
    reported="kg/m",
    displayed=("kg/m", "kg/m", "kg/m", "lb/ft"),
    menu=("kg/m", "lb/ft"),
)
_PER_WIDTH = ("kW/mm", "metric_horsepower/mm", "metric_horsepower/cm", "UK_horsepower/in")
POWER_PER_WIDTH = Kind(
    "power_per_width", _("a power for each unit of width"), "N/s", "kW/mm", _PER_WIDTH, (*_PER_WIDTH, "W/mm")
)
SECTIONS = {
    row["section"].lower(): row for row in read_table(Path(__file__).parent / "data" / "sections.csv")
}
_FROM_THE_MAKER = _("From the maker's table. It multiplies the rating.")

TRANSMITTED = DRIVE_POWER.but(hint=_("Leave it empty to find what the belts can pass."))
SPEED = DRIVE_SPEED.but(
    label=_("Speed of the small pulley"), hint=_("With the pulley, it gives the speed of the belt.")
)
BELT_SPEED = Number(
    "belt_speed",
    _("Speed of the belt"),
    "v",
    VELOCITY,
    optional=True,
    hint=_("Instead of the pulley's speed, or of its diameter."),
)
SMALL = Number(
    "small_diameter",
    _("Diameter of the small pulley"),
    "d",
    LENGTH,
    optional=True,
    hint=_("At the belt's pitch line."),
)
LARGE = Number(
    "large_diameter",
    _("Diameter of the large pulley"),
    "D",
    LENGTH,
    optional=True,
    hint=_("Or give the ratio."),
)
SPEED_RATIO = Number(
    "ratio",
    _("Ratio"),
    "i",
    RATIO,
    Range(at_least=1),
    optional=True,
    hint=_("The large diameter over the small."),
)
CENTRES = fields.CENTRE_DISTANCE.but(hint=_("Between the two shafts."))
BELT_LENGTH = Number(
    "length",
    _("Length of the belt"),
    "L",
    LENGTH,
    optional=True,
    hint=_("Along its pitch line. Give it instead of the centre distance."),
)
WRAP = fields.WRAP_ANGLE.but(
    hint=_("On the small pulley. Give it instead of the large pulley and the centre distance.")
)
MASS = Number(
    "mass_per_length",
    _("Belt's mass per unit length"),
    "m",
    LINE_MASS,
    NOT_NEGATIVE,
    optional=True,
    hint=_("Of one belt. Without it or a section, the centrifugal tension is left out."),
)
LIMIT = Number(
    "tension_max",
    _("Allowable tension"),
    "S_max",
    FORCE,
    optional=True,
    hint=_("The greatest in one belt, with the centrifugal tension."),
)
SECTION_AREA = Number(
    "area", _("Area of the belt's section"), "A", AREA, optional=True, hint=_("Of one belt.")
)
BELTS = Number(
    "belts",
    _("Number of belts"),
    "n",
    COUNT,
    Range(at_least=1, at_most=100),
    optional=True,
    hint=_("Left empty, it is one, or as many V-belts as the power needs."),
)
PLIES = Number(
    "plies",
    _("Number of plies"),
    "n_p",
    COUNT,
    Range(at_least=1, at_most=30),
    default=1,
    hint=_("Of a flat belt."),
)
RATING_FACTORS = (
    Number(
        "rated_speed",
        _("Speed of the rating"),
        "v_r",
        VELOCITY,
        optional=True,
        hint=_("Give it if the rating is for another speed of the belt."),
    ),
    Number(
        "arc_factor", _("Factor of the wrap, on the rating"), "K_θ", RATIO, default=1, hint=_FROM_THE_MAKER
    ),
    Number("length_factor", _("Factor of the belt's length"), "K_L", RATIO, default=1, hint=_FROM_THE_MAKER),
)

GROUPS = (
    Group(_("Loading"), (TRANSMITTED, SPEED)),
    Group(
        _("The pulleys"),
        (
            Choice(
                "arrangement",
                _("Run of the belt"),
                {"open": _("Open"), "crossed": _("Crossed")},
                default="open",
                hint=_("A crossed belt turns the pulleys opposite ways."),
            ),
            SMALL,
            LARGE,
            SPEED_RATIO,
            CENTRES,
            fields.FRICTION.but(optional=True, hint=_("Of the belt on a flat rim.")),
            fields.GROOVE_ANGLE,
        ),
    ),
    Group(
        _("The belt"),
        (
            MASS,
            LIMIT,
            Choice(
                "section",
                _("V-belt section"),
                {
                    key: f"`{row['section']}: {row['top_width_mm']} × {row['height_mm']} mm`"
                    for key, row in SECTIONS.items()
                },
                optional=True,
                hint=_("It gives the mass, the area and the least pulley, from `GOST 1284.1`."),
            ),
            SECTION_AREA,
            Number(
                "thickness", _("Thickness of the belt"), "t", LENGTH, optional=True, hint=_("Of a flat belt.")
            ),
            Number(
                "width",
                _("Width of the belt"),
                "b",
                LENGTH,
                optional=True,
                hint=_("Of a flat belt. Leave it empty to find it."),
            ),
            fields.MATERIAL_DENSITY.but(hint=_("Of the belt. It gives the centrifugal tension.")),
            Number(
                "allow_stress",
                _("Allowable stress of the belt"),
                "[σ]",
                STRESS,
                optional=True,
                hint=_("Instead of the allowable tension. It needs a section, an area or a thickness."),
            ),
            Number(
                "allow_per_width",
                _("Allowable tension for each unit of width"),
                "[q]",
                LINE_FORCE,
                optional=True,
                hint=_("Instead of the allowable stress."),
            ),
            BELTS,
        ),
    ),
    Group(
        _("The maker's rating"),
        (
            Number(
                "rated_power",
                _("Rated power of one belt"),
                "P_r",
                POWER,
                optional=True,
                hint=_("With any extra for the ratio."),
            ),
            Number(
                "rated_power_per_width",
                _("Rated power for each unit of width"),
                "p_r",
                POWER_PER_WIDTH,
                optional=True,
                hint=_("Of one ply."),
            ),
            PLIES,
            *RATING_FACTORS,
        ),
    ),
    Group(_("Belt's length, wrap or speed, if given"), (BELT_LENGTH, WRAP, BELT_SPEED), folded=True),
    Group(
        _("Service, and a flat large pulley"),
        (
            fields.SERVICE_FACTOR.but(hint=_("It raises the power that the belts are sized for.")),
            Number(
                "arc_load_factor",
                _("Factor of the wrap, on the load"),
                "K_a",
                RATIO,
                default=1,
                hint=_("As in the tables of flat belts, where it is above one for a short wrap."),
            ),
            Choice(
                "large_pulley",
                _("Rim of the large pulley"),
                {"grooved": _("Like the small one"), "flat": _("Flat, under V-belts")},
                default="grooved",
                hint=_("On a flat rim the belts may slip first."),
            ),
        ),
        folded=True,
    ),
)

_UNRATED = "friction groove_angle mass_per_length tension_max"
TASKS = (
    Task("tensions", _("The tensions, or the power from a given tension")),
    Task(
        "flat",
        _("A flat belt's width or power, from its stress"),
        "allow_stress allow_per_width thickness width density",
        hides="groove_angle mass_per_length tension_max",
    ),
    Task(
        "vee",
        _("The number of V-belts, from their stress"),
        "section area density allow_stress belts",
        hides="mass_per_length arrangement",
    ),
    Task(
        "best",
        _("The speed for the greatest power"),
        "allow_stress thickness width density",
        opens="wrap_angle",
        hides="power speed arrangement large_diameter ratio centre_distance",
    ),
    Task(
        "rated-vee",
        _("V-belts from the maker's rating"),
        "rated_power arc_factor length_factor belts",
        opens="length service_factor",
        hides=f"{_UNRATED} arrangement",
    ),
    Task(
        "rated-flat",
        _("A flat belt from the maker's rating"),
        "rated_power_per_width plies rated_speed width",
        opens="service_factor",
        hides=_UNRATED,
    ),
)
