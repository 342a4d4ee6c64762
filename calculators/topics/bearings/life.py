"""bearing-life: the rating life of a rolling bearing, and the choice of one."""

from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.fields import NOT_NEGATIVE, Choice, Number, Range, When
from calculators.engine.kinds import FORCE, LENGTH, RATIO, TURNS
from calculators.mechanics.drive import DRIVE_SPEED
from calculators.topics.bearings import exercises
from calculators.topics.bearings.bearing_figure import figures
from calculators.topics.bearings.catalogue import BEARINGS, CATALOGUES
from calculators.topics.bearings.equivalent_load import LOAD_FACTORS
from calculators.topics.bearings.rating import HOURS, Rating

_BALL = When("kind", ("ball",))

GROUPS = (
    Group(
        _("Loading"),
        (
            Number(
                "radial_load",
                _("Radial load"),
                "F_r",
                FORCE,
                NOT_NEGATIVE,
                hint=_("The reaction at this bearing."),
            ),
            Number(
                "axial_load",
                _("Axial load"),
                "F_a",
                FORCE,
                NOT_NEGATIVE,
                default="0 N",
                hint=_("Along the shaft."),
            ),
        ),
    ),
    Group(
        _("Speed and life"),
        (
            replace(DRIVE_SPEED, hint=_("It turns revolutions into hours.")),
            Number("life", _("Life wanted"), "L_h0", HOURS, optional=True, hint=_("In hours of running.")),
            Number(
                "revolutions",
                _("Revolutions wanted"),
                "L_0",
                TURNS,
                optional=True,
                hint=_("Instead of the hours. A million is `1e6`."),
            ),
        ),
    ),
    Group(
        _("The bearing"),
        (
            Choice(
                "kind",
                _("Rolling elements"),
                {"ball": _("Balls"), "roller": _("Rollers")},
                default="ball",
                hint=_("They set the exponent of the life."),
            ),
            Number(
                "bore",
                _("Bore of the bearing"),
                "d",
                LENGTH,
                optional=True,
                when=_BALL,
                hint=_("Give it to have a bearing chosen, or else name or rate a bearing below."),
            ),
            Choice(
                "designation",
                _("Bearing designation"),
                {name: f"`{name} ({each.gost_number})`" for name, each in BEARINGS["gost"].items()},
                optional=True,
                when=_BALL,
                hint=_("A deep-groove ball bearing to check. Its `GOST` number is in brackets."),
            ),
            Number(
                "dynamic_rating",
                _("Dynamic rating"),
                "C",
                FORCE,
                optional=True,
                hint=_("For any other bearing, or to replace the catalogue's."),
            ),
            Number(
                "static_rating",
                _("Static rating"),
                "C_0",
                FORCE,
                optional=True,
                when=_BALL,
                hint=_("With an axial load, it selects the row of the factors."),
            ),
        ),
    ),
    Group(
        _("Rotation, shocks and catalogue"),
        (
            Number(
                "rotation_factor",
                _("Rotation factor"),
                "V",
                RATIO,
                Range(at_least=1),
                default=1,
                hint=_("It is `1` if the inner ring turns, and `1.2` if the outer does."),
            ),
            Number(
                "service_factor",
                _("Service factor"),
                "K_s",
                RATIO,
                Range(at_least=1),
                default=1,
                hint=_("It raises the load for shocks and heat."),
            ),
            Choice(
                "catalogue",
                _("Bearing catalogue"),
                {key: f"`{name}`" for key, name in CATALOGUES.items()},
                default="nsk",
                when=_BALL,
                hint=_("Makers rate the same size differently."),
            ),
        ),
        folded=True,
    ),
    LOAD_FACTORS,
)

calculator = Calculator(
    slug="bearing-life",
    title=_("Life of a rolling bearing"),
    summary=_("The equivalent load and the life of a bearing, or the bearing that a life needs."),
    keywords=_("bearing ball roller rolling life rating L10 equivalent load deep groove"),
    groups=GROUPS,
    solver=lambda sheet: Rating(sheet).solve(),
    figures=figures,
    exercise=exercises.LIFE,
    examples=(
        Example(
            "helical-pinion",
            _("Choose a ball bearing"),
            _(
                "A bearing on a `40 mm` shaft carries `2.4 kN` radially and `900 N` axially at `720 rpm`."
                " Choose a deep-groove ball bearing that lasts `15000` hours."
            ),
            {
                "bore": "40 mm",
                "radial_load": "2.4 kN",
                "axial_load": "900 N",
                "speed": "720 rpm",
                "life": "15000 h",
            },
        ),
        Example(
            "fan-bearing",
            _("The life of a given bearing"),
            _("A `6206` bearing carries a radial load of `1.8 kN` at `1450 rpm`. How long does it last?"),
            {"designation": "6206", "radial_load": "1.8 kN", "speed": "1450 rpm"},
        ),
        Example(
            "wheel-rollers",
            _("Check a roller bearing"),
            _(
                "A roller bearing rated at `62 kN` carries `9 kN` in a wheel, so its outer ring turns, at"
                " `300 rpm`. Does it last `12000` hours?"
            ),
            {
                "kind": "roller",
                "dynamic_rating": "62 kN",
                "radial_load": "9 kN",
                "rotation_factor": 1.2,
                "speed": "300 rpm",
                "life": "12000 h",
            },
        ),
    ),
)
