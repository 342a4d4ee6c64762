"""The inputs of a helical spring, and the kinds of question that use them."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group, Task
from calculators.engine.fields import NOT_NEGATIVE, UP_TO_ONE, Choice, Flag, Number, Range, When
from calculators.engine.kinds import FORCE, FRACTION, LENGTH, LINE_FORCE, RATIO, STRESS, TURNS
from calculators.mechanics import fields

END_LABELS = {
    "squared_ground": _("Squared and ground"),
    "squared": _("Squared"),
    "plain_ground": _("Plain and ground"),
    "plain": _("Plain"),
}
WIRE_LABELS = {
    "music": _("Music wire"),
    "oil_tempered": _("Oil-tempered wire"),
    "hard_drawn": _("Hard-drawn wire"),
    "chrome_vanadium": _("Chrome-vanadium"),
    "chrome_silicon": _("Chrome-silicon"),
    "stainless_302": _("Stainless steel `302`"),
    "phosphor_bronze": _("Phosphor bronze"),
}
_COMPRESSION, _EXTENSION = When("kind", ("compression",)), When("kind", ("extension",))
_INSTEAD_OF_COILS = _("Give it instead of the coils, to find them.")
_INSTEAD_OF_INDEX = _("Of the coil. Give it instead of the index.")
_TO_WIRES_CENTRE = _("To the centre of the wire. It gives the stress there.")

INDEX = Number(
    "index",
    _("Spring index"),
    "C",
    RATIO,
    Range(above=1),
    optional=True,
    hint=_("The mean diameter over the wire's."),
)
MEAN = Number(
    "mean_diameter", _("Mean diameter of the coil"), "D", LENGTH, optional=True, hint=_INSTEAD_OF_INDEX
)
OUTER = Number("outer_diameter", _("Outer diameter"), "D_o", LENGTH, optional=True, hint=_INSTEAD_OF_INDEX)
INNER = Number("inner_diameter", _("Inner diameter"), "D_i", LENGTH, optional=True, hint=_INSTEAD_OF_INDEX)
WIRE = Number(
    "wire_diameter",
    _("Wire diameter"),
    "d",
    LENGTH,
    optional=True,
    hint=_("Give it to check a spring, or leave it empty to find one."),
)
COILS = Number(
    "active_coils", _("Active coils"), "n", TURNS, optional=True, hint=_("Those that are free to yield.")
)

ALLOW_SHEAR = fields.allow_shear(_("Of the wire."), optional=True)
CONSTANT = Number(
    "strength_constant",
    _("Strength constant of the wire"),
    "A",
    STRESS,
    optional=True,
    hint=_("For $σ_u = A/d^m$, with $d$ in millimetres."),
)
EXPONENT = Number(
    "strength_exponent",
    _("Strength exponent of the wire"),
    "m",
    RATIO,
    Range(at_least=0, below=1),
    optional=True,
    hint=CONSTANT.hint,
)
SHEAR_FRACTION = Number(
    "shear_fraction",
    _("Yield in shear over the ultimate strength"),
    "k_y",
    FRACTION,
    UP_TO_ONE,
    default=0.45,
    hint=_("Some books take `0.5` for a steady load."),
)
YIELD_SHEAR = Number(
    "yield_shear",
    _("Yield strength in shear"),
    "τ_y",
    STRESS,
    optional=True,
    hint=_("Left empty, it is a share of the ultimate strength."),
)
ENDURANCE = Number(
    "endurance_shear",
    _("Endurance limit in shear"),
    "τ_e",
    STRESS,
    optional=True,
    hint=_("For a stress that goes from zero to its peak. Left empty, it is $0.22σ_u$."),
)
SAFETY_FACTOR = fields.SAFETY_FACTOR.but(
    default=1, optional=False, hint=_("Against yielding, or against fatigue if the load fluctuates.")
)
CLASH = Number(
    "clash_allowance",
    _("Clash allowance"),
    "c",
    FRACTION,
    Range(at_least=0, at_most=1),
    default=0.15,
    when=_COMPRESSION,
    hint=_("The gap left under the load, as a share of the deflection."),
)

GROUPS = (
    Group(
        _("Loading"),
        (
            Choice(
                "kind",
                _("Kind of spring"),
                {"compression": _("Compression spring"), "extension": _("Extension spring")},
                default="compression",
                hint=_("An extension spring is pulled by its hooks."),
            ),
            fields.LOAD.but(
                optional=True,
                hint=_("The greatest, along the axis. Leave it empty to find what a given wire carries."),
            ),
            Number(
                "load_min",
                _("Least load"),
                "F_1",
                FORCE,
                NOT_NEGATIVE,
                optional=True,
                hint=_("At the other end of the stroke, as in a valve that is closed."),
            ),
            Flag(
                "fluctuating",
                _("The load fluctuates"),
                default=False,
                hint=_("The wire is then sized for fatigue."),
            ),
            Number(
                "initial_tension",
                _("Initial tension"),
                "F_i",
                FORCE,
                NOT_NEGATIVE,
                default="0 N",
                when=_EXTENSION,
                hint=_("It is wound in, and holds the coils together until the load exceeds it."),
            ),
        ),
    ),
    Group(_("Wire and coil"), (INDEX, MEAN, OUTER, INNER, WIRE)),
    Group(
        _("Material"),
        (
            ALLOW_SHEAR,
            Choice(
                "material",
                _("Material of the wire"),
                WIRE_LABELS,
                optional=True,
                hint=_("Its strength is read by its diameter. Or give a strength below."),
            ),
            fields.ULTIMATE_STRENGTH,
            YIELD_SHEAR,
            ENDURANCE,
            SAFETY_FACTOR,
            fields.SHEAR_MODULUS,
        ),
    ),
    Group(
        _("Coils and stiffness"),
        (
            COILS,
            Number(
                "deflection",
                _("Deflection from no load"),
                "δ_0",
                LENGTH,
                optional=True,
                hint=_(
                    "It gives the coils. For the travel between two loads, choose that kind of question"
                    " above."
                ),
            ),
            Number(
                "stroke",
                _("Stroke between the two loads"),
                "h_0",
                LENGTH,
                optional=True,
                hint=_INSTEAD_OF_COILS,
            ),
            Number("rate", _("Rate wanted"), "k_0", LINE_FORCE, optional=True, hint=_INSTEAD_OF_COILS),
        ),
    ),
    Group(
        _("Hooks"),
        (
            Number(
                "hook_radius",
                _("Radius of the hook"),
                "r_1",
                LENGTH,
                optional=True,
                when=_EXTENSION,
                hint=_TO_WIRES_CENTRE,
            ),
            Number(
                "hook_bend_radius",
                _("Radius of the bend into the hook"),
                "r_2",
                LENGTH,
                optional=True,
                when=_EXTENSION,
                hint=_TO_WIRES_CENTRE,
            ),
        ),
        folded=True,
    ),
    Group(_("Your own constants for the wire's strength"), (SHEAR_FRACTION, CONSTANT, EXPONENT), folded=True),
    Group(
        _("Ends, correction and rounding"),
        (
            Choice(
                "ends",
                _("Ends of the spring"),
                END_LABELS,
                default="squared_ground",
                when=_COMPRESSION,
                hint=_("A squared end coil is closed against its neighbour."),
            ),
            CLASH,
            Number(
                "coil_gap",
                _("Gap between the coils"),
                "c_g",
                LENGTH,
                NOT_NEGATIVE,
                optional=True,
                hint=_("In compression it is left under the load, instead of the clash allowance."),
            ),
            Choice(
                "correction",
                _("Stress correction"),
                {"wahl": _("Wahl's factor"), "direct": _("Direct shear only"), "none": _("No correction")},
                default="wahl",
                hint=_("With none, the stress is that of torsion alone."),
            ),
            fields.round_to("0.5 mm"),
        ),
        folded=True,
    ),
    Group(
        _("Surge"),
        (fields.MATERIAL_DENSITY.but(hint=_("Of the wire. It gives the natural frequency.")),),
        folded=True,
    ),
)

_STRENGTHS = "material ultimate_strength yield_shear safety_factor"
TASKS = (
    Task("one-load", _("One load")),
    Task("stroke", _("Two loads, and the stroke between them"), "load_min stroke", hides="deflection"),
    Task(
        "room",
        _("The outer or inner diameter is given"),
        "outer_diameter inner_diameter",
        hides="index mean_diameter",
    ),
    Task("strength", _("From the strength of the wire"), f"{_STRENGTHS} outer_diameter", hides="allow_shear"),
    Task(
        "fatigue",
        _("A fluctuating load: fatigue"),
        f"{_STRENGTHS} fluctuating load_min stroke endurance_shear",
        hides="allow_shear deflection rate",
        fills={"fluctuating": "true"},
    ),
)
