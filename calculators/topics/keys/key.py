"""key: a parallel key between a shaft and a hub."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group, Picker, Preset
from calculators.engine.fields import Choice, Number
from calculators.engine.kinds import LENGTH
from calculators.mechanics.drive import DRIVE
from calculators.mechanics.fields import ALLOW_CRUSHING, allow_shear
from calculators.topics.keys import exercises
from calculators.topics.keys.key_figure import figures
from calculators.topics.keys.standard import SIZES
from calculators.topics.keys.strength import Key

_FROM_TABLE = _("Left empty, it is read from `DIN 6885` by the shaft's diameter.")

GROUPS = (
    Group(_("Power or torque"), DRIVE),
    Group(
        _("Shaft and stresses"),
        (
            Number("shaft_diameter", _("Shaft diameter"), "d", LENGTH, hint=_("Under the hub.")),
            allow_shear(_("Of the key.")),
            ALLOW_CRUSHING.but(
                hint=_("Of the weakest of the key, the shaft and the hub."),
            ),
        ),
    ),
    Group(
        _("The key, if its size is given"),
        (
            Number("width", _("Width of the key"), "b", LENGTH, optional=True, hint=_FROM_TABLE),
            Number("height", _("Height of the key"), "h", LENGTH, optional=True, hint=_FROM_TABLE),
            Number(
                "length",
                _("Length of the key"),
                "l",
                LENGTH,
                optional=True,
                hint=_("Give it to check a key, or leave it empty to find one."),
            ),
            Choice(
                "ends",
                _("Ends of the key"),
                {"square": _("Flat"), "round": _("Round")},
                default="square",
                hint=_("Round ends bear nothing, so they add a width to the length."),
            ),
        ),
        pickers=(
            Picker(
                "section",
                _("Standard section"),
                _("From `DIN 6885`."),
                [
                    Preset(
                        f"{size.width:g}x{size.height:g}",
                        f"{size.width:g} × {size.height:g} mm",
                        {"width": f"{size.width:g} mm", "height": f"{size.height:g} mm"},
                    )
                    for size in SIZES
                ],
            ),
        ),
    ),
)

calculator = Calculator(
    slug="key",
    title=_("Parallel key"),
    summary=_("The section and length of a key, in shear and in crushing."),
    keywords=_("key keyway feather sunk parallel hub DIN 6885"),
    groups=GROUPS,
    solver=lambda sheet: Key(sheet).solve(),
    figures=figures,
    exercise=exercises.KEY,
    examples=(
        Example(
            "pulley-key",
            _("Choose a key for a pulley"),
            _(
                "A pulley gives `15 kW` at `360 rpm` to a `40 mm` shaft. Choose a standard key with round"
                " ends, allowing `55 MPa` in shear and `140 MPa` in crushing."
            ),
            {
                "power": "15 kW",
                "speed": "360 rpm",
                "shaft_diameter": "40 mm",
                "ends": "round",
                "allow_shear": "55 MPa",
                "allow_crushing": "140 MPa",
            },
        ),
        Example(
            "coupling-key",
            _("Check the key of a coupling"),
            _(
                "A coupling on a `50 mm` shaft passes `900 N·m` through a key `14 mm` wide, `9 mm` high and"
                " `70 mm` long. Check it at `50 MPa` in shear and `100 MPa` in crushing."
            ),
            {
                "torque": "900 N*m",
                "shaft_diameter": "50 mm",
                "width": "14 mm",
                "height": "9 mm",
                "length": "70 mm",
                "allow_shear": "50 MPa",
                "allow_crushing": "100 MPa",
            },
        ),
    ),
)
