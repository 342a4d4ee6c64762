"""gear-geometry: the sizes of an external, unshifted pair."""

import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.fields import AT_LEAST_ONE, Choice, Number, Range, When
from calculators.engine.kinds import ANGLE, RATIO
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.fields import PRESSURE_ANGLE
from calculators.topics.gears import exercises, inputs, sizes, worm
from calculators.topics.gears.bevel import bevel_pair
from calculators.topics.gears.cylindrical import cylindrical_pair
from calculators.topics.gears.geometry_figure import figures

_NOT_WORMS = When("kind", ("spur", "helical", "bevel"))
GROUPS = (
    Group(
        _("The pair"),
        (
            inputs.KIND.but(default="spur", hint=_("Each kind shows its own boxes.")),
            inputs.MODULE.but(
                hint=_("Normal for helical teeth, at the large end of a bevel, and axial for a worm.")
            ),
            inputs.TEETH.but(allowed=Range(at_least=1, at_most=2000), when=_NOT_WORMS),
            inputs.WORM_STARTS,
            sizes.TEETH_WHEEL,
            Number(
                "ratio",
                _("Ratio wanted"),
                "u_0",
                RATIO,
                AT_LEAST_ONE,
                optional=True,
                hint=_("Instead of the teeth of the wheel."),
            ),
            inputs.HELIX_ANGLE.but(when=When("kind", ("helical",))),
            Number(
                "shaft_angle",
                _("Angle between the shafts"),
                "Σ",
                ANGLE,
                Range(above=0, below=math.pi),
                default="90 deg",
                when=When("kind", ("bevel",)),
                hint=_("It is the sum of the two cone angles."),
            ),
            inputs.FACE_WIDTH.but(optional=True, when=_NOT_WORMS),
            worm.DIAMETER_FACTOR,
            worm.DIAMETER,
        ),
    ),
    Group(
        _("Form of the teeth"),
        (
            PRESSURE_ANGLE.but(symbol="α"),
            sizes.ADDENDUM_FACTOR,
            sizes.DEDENDUM_FACTOR,
            Choice(
                "proportions",
                _("Proportions of the worm"),
                {"plain": _("As for other gears"), "bhandari": _("As in Bhandari and Jindal")},
                default="plain",
                when=worm.ONLY_WORMS,
                hint=_("Books differ. Take the one that your course uses."),
            ),
        ),
        folded=True,
    ),
)


def solve(sheet: Worksheet) -> None:
    sheet.assume(_("The gears are external and unshifted, and have no backlash."))
    {"bevel": bevel_pair, "worm": worm.worm_pair}.get(sheet.given.choice("kind"), cylindrical_pair)(sheet)


calculator = Calculator(
    slug="gear-geometry",
    title=_("Sizes of gears"),
    summary=_("The diameters, the contact ratio and the least teeth of spur, helical, bevel and worm gears."),
    keywords=_(
        "gear geometry dimensions module addendum dedendum tip root base circle contact ratio interference"
        " undercut cone worm"
    ),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    exercise=exercises.GEOMETRY,
    examples=(
        Example(
            "spur-pair",
            _("A spur pair"),
            _(
                "Two spur gears of module `4 mm` have `19` and `47` teeth at `20°`. Find their diameters and"
                " their contact ratio. Do they interfere?"
            ),
            {"module": "4 mm", "teeth": 19, "teeth_wheel": 47},
        ),
        Example(
            "helical-pair",
            _("A helical pair"),
            _(
                "A helical pinion has `21` teeth of normal module `3 mm`, at a helix angle of `18°`, and is"
                " `45 mm` wide. Find the sizes of a pair with a ratio of about `3.2`."
            ),
            {
                "kind": "helical",
                "module": "3 mm",
                "teeth": 21,
                "ratio": 3.2,
                "helix_angle": "18 deg",
                "face_width": "45 mm",
            },
        ),
        Example(
            "bevel-pair",
            _("A bevel pair"),
            _(
                "Bevel gears with `20` and `36` teeth, of module `5 mm` and `30 mm` wide, join shafts at a"
                " right angle. Find their cones and their diameters."
            ),
            {"kind": "bevel", "module": "5 mm", "teeth": 20, "teeth_wheel": 36, "face_width": "30 mm"},
        ),
        Example(
            "worm-pair",
            _("A worm and its wheel"),
            _(
                "A worm drive is designated `2/40/10/5`. Find its ratio, its centre distance, its lead angle"
                " and its diameters."
            ),
            {"kind": "worm", "starts": 2, "teeth_wheel": 40, "diameter_factor": 10, "module": "5 mm"},
        ),
    ),
)
