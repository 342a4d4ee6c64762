"""bearing-life: the rating life of a rolling bearing, and the choice of one."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group, Task
from calculators.engine.fields import NOT_NEGATIVE, Choice, Number, Range, Rows, When
from calculators.engine.kinds import FORCE, FRACTION, LENGTH, RATIO, TURNS
from calculators.mechanics.drive import DRIVE_SPEED
from calculators.mechanics.fields import SERVICE_FACTOR
from calculators.topics.bearings import exercises
from calculators.topics.bearings.bearing_figure import figures
from calculators.topics.bearings.catalogue import BEARINGS, CATALOGUES
from calculators.topics.bearings.equivalent_load import LOAD_FACTORS, X_FACTOR, Y_FACTOR
from calculators.topics.bearings.rating import HOURS, Rating
from calculators.topics.bearings.reliability import RELIABILITY
from calculators.topics.bearings.static import STATIC

_BALL = When("kind", ("ball",))

_RADIAL = Number(
    "radial_load", _("Radial load"), "F_r", FORCE, NOT_NEGATIVE, hint=_("The reaction at this bearing.")
)
_AXIAL = Number(
    "axial_load", _("Axial load"), "F_a", FORCE, NOT_NEGATIVE, default="0 N", hint=_("Along the shaft.")
)
_SERVICE = SERVICE_FACTOR.but(hint=_("It raises the load for shocks and heat."))
_IF_EMPTY = _("Left empty, it is the problem's own.")
_DUTY = Rows(
    "duty",
    _("Periods of the duty cycle"),
    (
        _RADIAL,
        _AXIAL,
        Number(
            "share",
            _("Share of the time"),
            "s",
            FRACTION,
            hint=_("As `0.25` or `25%`, or any numbers in proportion."),
        ),
        DRIVE_SPEED.but(hint=_IF_EMPTY),
        _SERVICE.but(default=None, optional=True, hint=_IF_EMPTY),
        X_FACTOR.but(hint=_IF_EMPTY),
        Y_FACTOR.but(hint=_IF_EMPTY),
    ),
    most=20,
    optional=True,
    hint=_("Each load with its share of the time. An empty speed or factor is the problem's own."),
)

GROUPS = (
    Group(_("Loading"), (_RADIAL.but(optional=True), _AXIAL, _DUTY)),
    Group(
        _("Speed and life"),
        (
            DRIVE_SPEED.but(hint=_("It turns revolutions into hours.")),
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
                hint=_("With an axial load, it selects the row of the factors."),
            ),
        ),
    ),
    RELIABILITY,
    STATIC,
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
            _SERVICE,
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
    tasks=(
        Task("life", _("The life, or the bearing, for one load")),
        Task(
            "reliability",
            _("A reliability other than `90%`"),
            "reliability bearings reliability_model weibull_slope",
        ),
        Task("duty", _("A cycle of several loads"), "duty reliability", hides="radial_load axial_load"),
        Task(
            "duty-factors",
            _("A cycle whose periods have their own factors"),
            "duty duty.service_factor duty.x_factor duty.y_factor reliability",
            hides="radial_load axial_load",
        ),
        Task("static", _("The static check"), "static_safety x0_factor y0_factor"),
    ),
    solver=lambda sheet: Rating(sheet).solve(),
    figures=figures,
    variations=(
        {"duty": [{"radial_load": "2 kN", "axial_load": "1 kN", "share": 2}], "speed": "500 rpm"},
        {"bearings": 2},
    ),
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
        Example(
            "gearbox-duty",
            _("A duty cycle, at a high reliability"),
            _(
                "A gearbox's ball bearing carries `4.5 kN` at `400 rpm` for a fifth of the time, `3 kN` at"
                " `900 rpm` for half of it, and `1.5 kN` at `1400 rpm` for the rest. Choose one of `45 mm`"
                " bore that lasts `8000` hours at a reliability of `95%`."
            ),
            {
                "duty": [
                    {"radial_load": "4.5 kN", "share": 0.2, "speed": "400 rpm"},
                    {"radial_load": "3 kN", "share": 0.5, "speed": "900 rpm"},
                    {"radial_load": "1.5 kN", "share": 0.3, "speed": "1400 rpm"},
                ],
                "bore": "45 mm",
                "life": "8000 h",
                "reliability": "95%",
            },
        ),
        Example(
            "turntable",
            _("A bearing that hardly turns"),
            _(
                "A turntable's `6210` bearing hardly turns. It carries `9 kN` radially and `8 kN` axially."
                " Has it a static safety factor of `2`?"
            ),
            {"designation": "6210", "radial_load": "9 kN", "axial_load": "8 kN", "static_safety": 2},
        ),
    ),
)
