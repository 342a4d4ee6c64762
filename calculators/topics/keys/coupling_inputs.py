"""The inputs of a rigid coupling."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.fields import Choice, Number, Range, When
from calculators.engine.kinds import COUNT, LENGTH, STRESS
from calculators.engine.text import Words
from calculators.mechanics import fields
from calculators.mechanics.drive import DRIVE
from calculators.mechanics.threads import of_metric_thread
from calculators.mechanics.torsion import PEAK_FACTOR

_FLANGE = When("kind", ("flange",))
_FROM_TABLE = _("Left empty, it is read from `DIN 6885` by the shaft's diameter.")
_AS_THE_SHAFT = _("Left empty, it is the shaft's.")


def _size(name: str, label: Words, symbol: str, hint: Words, when: When | None = None) -> Number:
    return Number(name, label, symbol, LENGTH, optional=True, hint=hint, when=when)


DIAMETER = _size("diameter", _("Shaft diameter"), "d", _("Leave it empty to find it from the torque."))
ROUND_TO = fields.round_to("5 mm").but(hint=_("Only the shaft's diameter is rounded."))
HUB_DIAMETER = _size(
    "hub_diameter",
    _("Outer diameter of the hub or muff"),
    "D",
    _("Left empty, it is $2d$, and `13 mm` more for a muff."),
)
HUB_LENGTH = _size(
    "hub_length",
    _("Length of the hub or muff"),
    "L",
    _("Left empty, it is $1.5d$ for each hub, or $3.5d$ for a whole muff."),
)
KEY_WIDTH = _size("key_width", _("Width of the key"), "b", _FROM_TABLE)
KEY_HEIGHT = _size("key_height", _("Height of the key"), "h", _FROM_TABLE)
KEY_LENGTH = _size(
    "key_length",
    _("Length of the key"),
    "l",
    _("In one shaft. Left empty, it is the hub's length, or half the muff's."),
)
THICKNESS = _size(
    "flange_thickness",
    _("Thickness of one flange"),
    "t",
    _("Of one half. Left empty, it is $0.5d$."),
    _FLANGE,
)
BOLT_CIRCLE = _size(
    "bolt_circle", _("Diameter of the circle of bolts"), "D_1", _("Left empty, it is $3d$."), _FLANGE
)
OUTER = _size(
    "outer_diameter", _("Outer diameter of the flange"), "D_2", _("Left empty, it is $4d$."), _FLANGE
)
BOLTS = Number(
    "bolts",
    _("Number of bolts"),
    "n",
    COUNT,
    Range(at_least=2, at_most=100),
    optional=True,
    when=_FLANGE,
    hint=_("Left empty, it is chosen by the shaft's diameter."),
)
BOLT_DIAMETER = _size(
    "bolt_diameter",
    _("Diameter of a fitted bolt"),
    "d_1",
    _("Of its shank, or a size such as `M12`. Leave it empty to find it."),
    _FLANGE,
).but(by_designation=of_metric_thread("major"))

GROUPS = (
    Group(
        _("Coupling and torque"),
        (
            Choice(
                "kind",
                _("Kind of coupling"),
                {"flange": _("Flange coupling"), "muff": _("Muff coupling")},
                default="flange",
                hint=_("A muff is one sleeve over both shafts, with no bolts."),
            ),
            *DRIVE,
            PEAK_FACTOR,
            DIAMETER,
        ),
    ),
    Group(
        _("Allowable stresses"),
        (
            fields.allow_shear(
                _("Of the shaft. It serves for the key and the bolts too, unless they have their own."),
                optional=True,
            ),
            fields.ALLOW_CRUSHING.but(optional=True, hint=_("Of the key and the bolts.")),
            Number(
                "allow_hub_shear",
                _("Allowable shear stress of the coupling's body"),
                "[τ_h]",
                STRESS,
                optional=True,
                hint=_("Of the hub and the flange, or of the muff. They are usually cast iron."),
            ),
            Number(
                "allow_key_shear",
                _("Allowable shear stress of the key"),
                "[τ_k]",
                STRESS,
                optional=True,
                hint=_AS_THE_SHAFT,
            ),
            Number(
                "allow_bolt_shear",
                _("Allowable shear stress of the bolts"),
                "[τ_b]",
                STRESS,
                optional=True,
                when=_FLANGE,
                hint=_AS_THE_SHAFT,
            ),
        ),
    ),
    Group(_("The key, if its size is given"), (KEY_WIDTH, KEY_HEIGHT, KEY_LENGTH), folded=True),
    Group(_("The bolts, if they are given"), (BOLTS, BOLT_CIRCLE, BOLT_DIAMETER), folded=True),
    Group(
        _("Other sizes of the coupling"), (HUB_DIAMETER, HUB_LENGTH, THICKNESS, OUTER, ROUND_TO), folded=True
    ),
)
