"""fastener-group: rivets or bolts under an eccentric load in their plane."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group, Picker, Preset
from calculators.engine.fields import Number
from calculators.engine.kinds import LENGTH, STRESS
from calculators.engine.worksheet import Worksheet
from calculators.mechanics import eccentric
from calculators.mechanics.fasteners import SHEAR_PLANES
from calculators.mechanics.fields import allow_shear
from calculators.mechanics.threads import metric_sizes, of_metric_thread
from calculators.topics.bolts import exercises
from calculators.topics.bolts.group_figure import figures
from calculators.topics.bolts.group_strength import GroupStrength
from calculators.topics.bolts.layout import LAYOUT, place_apart
from calculators.topics.bolts.sharing import Sharing

_BOLT_PICKER = Picker(
    "bolt",
    _("Standard bolt"),
    _("From `ISO 262`. Take the core if the thread lies in the shear plane."),
    [
        Preset(
            f"{size.key}-shank",
            f"M{size.major:g}",
            {"diameter": f"{size.major:g} mm"},
            _("Sheared at the shank"),
        )
        for size in metric_sizes()
    ]
    + [
        Preset(
            f"{size.key}-core",
            f"M{size.major:g}: {size.minor:g} mm",
            {"diameter": f"{size.minor:g} mm"},
            _("Sheared at the thread's core"),
        )
        for size in metric_sizes()
    ],
)

GROUPS = (
    LAYOUT,
    Group(_("Loading"), (eccentric.LOADS,)),
    Group(
        _("Size and strength"),
        (
            Number(
                "diameter",
                _("Fastener diameter"),
                "d",
                LENGTH,
                optional=True,
                hint=_("Give it to find the stresses, or leave it empty to find a size."),
                by_designation=of_metric_thread("major"),
            ),
            Number(
                "thickness",
                _("Plate thickness"),
                "t",
                LENGTH,
                optional=True,
                hint=_("Of the thinnest plate."),
            ),
            allow_shear(_("Of the fasteners."), optional=True),
            Number(
                "allow_bearing",
                _("Allowable crushing stress"),
                "[σ_cr]",
                STRESS,
                optional=True,
                hint=_("The bearing pressure between fastener and hole."),
            ),
        ),
        pickers=(_BOLT_PICKER,),
    ),
    Group(_("Applied moment and double shear"), (eccentric.MOMENT, SHEAR_PLANES), folded=True),
)


def solve(sheet: Worksheet) -> None:
    sharing = Sharing(sheet, place_apart(sheet))
    GroupStrength(sheet, sharing.solve(), sharing).solve()
    sheet.assume(
        _(
            "The plate is rigid, and the fasteners carry the load in shear on their full diameter. Friction"
            " and tightening are left out."
        )
    )
    sheet.assume(
        _("Crushing is not checked."),
        unless=sheet.given.has("allow_bearing") or not sheet.given.has("allow_shear"),
    )
    sheet.answer(
        "force_max",
        "moment",
        "stress_shear",
        "stress_bearing",
        "diameter_required",
        "load_capacity",
        "moment_capacity",
    )


def _at(x: int, y: int, diameter: int | None = None) -> dict[str, str]:
    return {"x": f"{x} mm", "y": f"{y} mm"} | ({"diameter": f"{diameter} mm"} if diameter else {})


calculator = Calculator(
    slug="fastener-group",
    title=_("Eccentrically loaded group"),
    summary=_("The force on every bolt or rivet of a bracket, and the size they need."),
    keywords=_("bolt rivet group eccentric bracket primary secondary shear centroid"),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    sketch={
        "fasteners": [{"x": x, "y": y} for x in ("110 mm", "40 mm") for y in ("110 mm", "40 mm")],
        "grid_columns": 2,
        "grid_rows": 2,
        "spacing_x": "100 mm",
        "spacing_y": "100 mm",
        "circle_count": 6,
        "circle_diameter": "140 mm",
        "start_angle": "40 deg",
        "loads": [{"fy": "1 kN", "x": "240 mm", "y": "70 mm"}],
    },
    variations=(
        {"thickness": "10 mm", "allow_bearing": "150 MPa"},
        {"loads": None, "moment": "1 kN*m", "allow_shear": "80 MPa"},
    ),
    exercise=exercises.GROUP,
    examples=(
        Example(
            "four-bolts",
            _("Check four bolts"),
            _(
                "Four `M16` bolts, at the corners of a `150 mm` by `120 mm` rectangle, fix a bar to a `10"
                " mm` web. A load of `16 kN` hangs `425 mm` from their centre. Find the force on each bolt,"
                " and the greatest shear and crushing stresses."
            ),
            {
                "diameter": "16 mm",
                "thickness": "10 mm",
                "fasteners": [_at(x, y) for x in (-75, 75) for y in (-60, 60)],
                "loads": [{"fy": "-16 kN", "x": "425 mm", "y": "0 mm"}],
            },
            remark=_(
                "The handout writes the moment as `6800 kN·m`; it is `6800 N·m`. Its drawing was not"
                " available, so the spacing and the web's thickness are inferred."
            ),
        ),
        Example(
            "bracket-grid",
            _("Size the rivets of a bracket"),
            _(
                "A bracket `12 mm` thick is riveted to a column in two columns of three, `80 mm` and `70 mm`"
                " apart. It carries `30 kN` at `220 mm` from the centre of the group. Find the rivet"
                " diameter."
            ),
            {
                "layout": "grid",
                "grid_columns": 2,
                "grid_rows": 3,
                "spacing_x": "80 mm",
                "spacing_y": "70 mm",
                "thickness": "12 mm",
                "allow_shear": "80 MPa",
                "allow_bearing": "160 MPa",
                "loads": [{"fy": "-30 kN", "x": "220 mm", "y": "0 mm"}],
            },
        ),
        Example(
            "mixed-bolts",
            _("Unequal bolts, slanting load"),
            _(
                "One `20 mm` bolt and two of `12 mm` hold a lever that is pulled `4 kN` to the right and `6"
                " kN` down. Check the bolts at `90 MPa`, and find the greatest load in the same direction."
            ),
            {
                "fasteners": [_at(0, 0, 20), _at(90, 0, 12), _at(0, 100, 12)],
                "allow_shear": "90 MPa",
                "loads": [{"fx": "4 kN", "fy": "-6 kN", "x": "180 mm", "y": "60 mm"}],
            },
        ),
    ),
)
