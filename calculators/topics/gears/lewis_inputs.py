"""The form of gear-lewis."""

import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group, Picker, Preset
from calculators.engine.fields import AT_LEAST_ONE, UP_TO_ONE, Choice, Number, Range, When
from calculators.engine.kinds import FINE_LENGTH, LINE_FORCE, RATIO, STRESS
from calculators.mechanics.drive import DRIVE_POWER, DRIVE_SPEED
from calculators.mechanics.fields import (
    CENTRE_DISTANCE,
    ELASTIC_MODULUS,
    SERVICE_FACTOR,
    TARGET_SAFETY,
    ULTIMATE_STRENGTH,
)
from calculators.topics.gears import inputs, sizes

TEETH = inputs.TEETH.but(
    label=_("Teeth of the pinion"),
    allowed=Range(at_least=1, at_most=2000),
    optional=True,
    hint=_("Or give the centre distance."),
)
MODULE = inputs.MODULE.but(
    optional=True,
    hint=_("Normal for helical teeth, and at the large end of a bevel. Leave it empty to find it."),
)
FACE_WIDTH = inputs.FACE_WIDTH.but(
    optional=True, hint=_("Left empty, it is the width factor times the module.")
)
WIDTH_FACTOR = Number(
    "width_factor",
    _("Face width over the module"),
    "k_b",
    RATIO,
    default=10,
    hint=_("Instead of the face width. A bevel's face is kept within a third of its cone distance."),
)
SERVICE = SERVICE_FACTOR.but(
    symbol="C_s",
    hint=_("It multiplies the load. If your course divides by a factor below one, type its inverse."),
)
ALLOW_BENDING = Number(
    "allow_bending",
    _("Allowable bending stress"),
    "[σ_b]",
    STRESS,
    optional=True,
    hint=_("The pinion's static stress, before the velocity factor. Or give the ultimate strength."),
)
FORM_FACTOR = Number(
    "form_factor",
    _("Form factor of the pinion"),
    "Y_1",
    RATIO,
    UP_TO_ONE,
    optional=True,
    hint=_("It is $Y$, about `0.3`. If you have $y$, about `0.1`, multiply it by $π$."),
)
FORM_SOURCE = Choice(
    "form_source",
    _("Source of the form factor"),
    {
        "formula": _("Formula, as in Khurmi"),
        "table": _("Table, as in Bhandari"),
        "shigley": _("Table, as in Shigley"),
    },
    default="formula",
    hint=_("Books differ. Take the one that your course uses."),
)
TOOTH_FORM = Choice(
    "tooth_form",
    _("Form of the teeth"),
    {
        "full_20": _("Full depth, at `20°`"),
        "full_14_5": _("Full depth, at `14.5°`"),
        "stub_20": _("Stub, at `20°`"),
    },
    default="full_20",
    hint=_("It also sets the pressure angle."),
)
VELOCITY_FACTOR = Number(
    "velocity_factor",
    _("Velocity factor"),
    "C_v",
    RATIO,
    UP_TO_ONE,
    optional=True,
    hint=_("Instead of its formula. Shigley's $K_v$ is its inverse."),
)
VELOCITY_CONSTANT = Number(
    "velocity_constant",
    _("Constant of the velocity factor"),
    "k",
    RATIO,
    optional=True,
    hint=_(
        "For a speed in `m/s`. Left empty, it is `3` for spur, `5.6` for helical and `6` for bevel gears."
    ),
)
VELOCITY_FORM = Choice(
    "velocity_form",
    _("Formula of the velocity factor"),
    {"linear": _("With the speed itself"), "root": _("With the root of the speed")},
    optional=True,
    hint=_("Left empty, the root is taken for helical gears alone."),
)
DEFORMATION = Number(
    "deformation_factor",
    _("Deformation factor"),
    "C",
    LINE_FORCE,
    optional=True,
    hint=_("A force for each unit of width, with the tooth error in it. Or give that error."),
)
TOOTH_ERROR = Number(
    "tooth_error",
    _("Tooth error"),
    "e",
    FINE_LENGTH,
    optional=True,
    hint=_("Of the two teeth in mesh together. Instead of the deformation factor."),
)
MATERIALS = Choice(
    "materials",
    _("Materials of the pair"),
    {
        "steel_steel": _("Steel on steel"),
        "steel_iron": _("Steel on cast iron"),
        "iron_iron": _("Cast iron on cast iron"),
    },
    default="steel_steel",
    hint=_("With the tooth error, they give the deformation factor."),
)
WEAR_FACTOR = Number(
    "wear_factor",
    _("Load-stress factor for wear"),
    "K",
    STRESS,
    optional=True,
    hint=_("Or give the hardness, or the surface endurance limit."),
)
MODULUS = ELASTIC_MODULUS.but(
    label=_("Modulus of elasticity of the pinion"),
    symbol="E_1",
    optional=False,
    default="207 GPa",
    hint=_("It goes with the surface endurance limit."),
)
MODULUS_WHEEL = ELASTIC_MODULUS.but(
    name="elastic_modulus_wheel",
    label=_("Modulus of elasticity of the wheel"),
    symbol="E_2",
    hint=_("Left empty, it is the pinion's."),
)
WEAR_SHARE = Number(
    "bevel_wear_share",
    _("Share of the face that bears in wear"),
    "k_w",
    RATIO,
    UP_TO_ONE,
    default=0.75,
    when=When("kind", ("bevel",)),
    hint=_("Bhandari takes `0.75`, and Khurmi `1`."),
)

_VELOCITY_RULES = Picker(
    "velocity_rule",
    _("Usual velocity factors"),
    _("Take the one that your problem states. The speed is in `m/s`."),
    [
        Preset(
            f"{form}-{k}",
            f"`{k}/({k} + {'√v' if form == 'root' else 'v'})`",
            {"velocity_constant": k, "velocity_form": form, "velocity_factor": ""},
            book,
        )
        for book, form, constants in (
            (_("Khurmi and Bhandari"), "linear", ("3", "4.5", "6", "15")),
            (_("Khurmi and Bhandari"), "root", ("0.75", "5.6")),
            (_("Shigley"), "linear", ("3.05", "6.1")),
            (_("Shigley"), "root", ("3.56",)),
        )
        for k in constants
    ],
)

GROUPS = (
    Group(
        _("The pair"),
        (
            inputs.KIND.but(
                options={key: inputs.KIND.options[key] for key in ("spur", "helical", "bevel")},
                default="spur",
                hint=_("The shafts of bevel gears are at a right angle."),
            ),
            TEETH,
            CENTRE_DISTANCE.but(
                when=When("kind", ("spur", "helical")), hint=_("Instead of the teeth of the pinion.")
            ),
            sizes.TEETH_WHEEL.but(hint=_("Or give the ratio. With neither, the pinion is checked alone.")),
            Number(
                "ratio",
                _("Ratio wanted"),
                "u_0",
                RATIO,
                AT_LEAST_ONE,
                optional=True,
                hint=_("Instead of the teeth of the wheel."),
            ),
            inputs.HELIX_ANGLE.but(
                allowed=Range(at_least=0, below=math.pi / 2), when=When("kind", ("helical",))
            ),
            MODULE,
            FACE_WIDTH,
        ),
    ),
    Group(
        _("Loading"),
        (
            DRIVE_POWER,
            DRIVE_SPEED.but(label=_("Speed of the pinion"), hint=_("The wheel's speed times the ratio.")),
            SERVICE,
            TARGET_SAFETY,
        ),
    ),
    Group(
        _("Material"),
        (ALLOW_BENDING, ULTIMATE_STRENGTH.but(hint=_("A third of it is allowed in bending."))),
    ),
    Group(
        _("A wheel of another material"),
        (
            ALLOW_BENDING.but(
                name="allow_bending_wheel",
                label=_("Allowable bending stress of the wheel"),
                symbol="[σ_b2]",
                hint=_("Left empty, it is the pinion's."),
            ),
        ),
        folded=True,
    ),
    Group(
        _("Proportions and form factor"), (WIDTH_FACTOR, TOOTH_FORM, FORM_SOURCE, FORM_FACTOR), folded=True
    ),
    Group(
        _("Velocity factor"),
        (VELOCITY_CONSTANT, VELOCITY_FORM, VELOCITY_FACTOR),
        folded=True,
        pickers=(_VELOCITY_RULES,),
    ),
    Group(
        _("Buckingham's dynamic load"),
        (
            DEFORMATION,
            TOOTH_ERROR,
            MATERIALS,
        ),
        folded=True,
    ),
    Group(
        _("Wear of the flanks"),
        (
            Number(
                "hardness",
                _("Brinell hardness of the flanks"),
                "HB",
                RATIO,
                optional=True,
                hint=_("A bare number, for two steel gears."),
            ),
            WEAR_FACTOR,
            Number(
                "surface_endurance",
                _("Surface endurance limit"),
                "σ_es",
                STRESS,
                optional=True,
                hint=_("Instead of the hardness."),
            ),
            MODULUS,
            MODULUS_WHEEL,
            WEAR_SHARE,
        ),
        folded=True,
    ),
)
