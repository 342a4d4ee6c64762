"""weld-group: fillet welds under eccentric loads, in their plane or out of it."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group, Task
from calculators.mechanics import eccentric
from calculators.topics.welds import exercises, fillet
from calculators.topics.welds.bending import OUT_OF_PLANE
from calculators.topics.welds.group_figure import figures
from calculators.topics.welds.group_strength import WeldGroup
from calculators.topics.welds.pattern import PATTERN


def _run(*ends: int) -> dict[str, str]:
    return {name: f"{end} mm" for name, end in zip(("x1", "y1", "x2", "y2"), ends, strict=True)}


calculator = Calculator(
    slug="weld-group",
    title=_("Eccentrically loaded welds"),
    summary=_("The greatest stress in the welds of a bracket, and the leg that they need."),
    keywords=_("weld group fillet eccentric bracket torsion polar moment primary secondary shear"),
    groups=(
        PATTERN,
        Group(_("Loading"), (eccentric.LOADS,)),
        OUT_OF_PLANE,
        Group(_("Size and strength"), (fillet.LEG, fillet.ALLOW_SHEAR)),
        Group(_("Applied moment"), (eccentric.MOMENT,), folded=True),
    ),
    tasks=(
        Task("in-plane", _("Loads in the plane of the welds")),
        Task(
            "bent", _("Loads in front of the welds: bending"), "standoff axial_load moment_x moment_y combine"
        ),
    ),
    solver=lambda sheet: WeldGroup(sheet).solve(),
    figures=figures,
    sketch={
        "lines": [{"x1": "40 mm", "y1": "40 mm", "x2": "110 mm", "y2": "140 mm"}],
        "loads": [{"fy": "1 kN", "x": "240 mm", "y": "70 mm"}],
        "leg": "8 mm",
    },
    variations=({"standoff": "50 mm"}, {"loads": None, "moment_y": "1 kN*m"}),
    exercise=exercises.GROUP,
    examples=(
        Example(
            "three-sides",
            _("Size the welds of a bracket"),
            _(
                "A bracket `150 mm` high overlaps a column by `80 mm`, and is welded along its top, its"
                " bottom and its end. It carries `25 kN` at `260 mm` from the end weld. Find the leg at"
                " `90 MPa`."
            ),
            {
                "layout": "channel",
                "width": "80 mm",
                "height": "150 mm",
                "allow_shear": "90 MPa",
                "loads": [{"fy": "-25 kN", "x": "260 mm", "y": "150 mm"}],
            },
        ),
        Example(
            "slanting-run",
            _("Check a gusset with a slanting edge"),
            _(
                "A gusset has one upright `6 mm` fillet and one that slants. It is pulled `5 kN` to the"
                " right and `8 kN` down. Check the welds at `80 MPa`, and find the greatest load in the"
                " same direction."
            ),
            {
                "lines": [_run(0, 0, 0, 120), _run(0, 0, 80, 60)],
                "leg": "6 mm",
                "allow_shear": "80 MPa",
                "loads": [{"fx": "5 kN", "fy": "-8 kN", "x": "140 mm", "y": "120 mm"}],
            },
        ),
        Example(
            "box-cantilever",
            _("A cantilever welded to a wall"),
            _(
                "A bar, `60 mm` wide and `120 mm` high, is welded all round to a wall. It carries `14 kN` at"
                " `350 mm` from the wall. Find the leg at `80 MPa`."
            ),
            {
                "layout": "box",
                "width": "60 mm",
                "height": "120 mm",
                "standoff": "350 mm",
                "allow_shear": "80 MPa",
                "loads": [{"fy": "-14 kN", "x": "30 mm", "y": "60 mm"}],
            },
        ),
        Example(
            "crank-pin",
            _("A round bar, bent and twisted"),
            _(
                "A `50 mm` bar is welded all round to a plate. A lever on it carries `4 kN` downwards, `150"
                " mm` to the side of its axis and `200 mm` from the plate. Find the leg at `90 MPa`."
            ),
            {
                "layout": "ring",
                "diameter": "50 mm",
                "standoff": "200 mm",
                "allow_shear": "90 MPa",
                "loads": [{"fy": "-4 kN", "x": "150 mm", "y": "0 mm"}],
            },
        ),
    ),
)
