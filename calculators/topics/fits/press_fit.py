"""press-fit: a hub pressed or shrunk on to a shaft, or one cylinder on to another."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group, Task
from calculators.engine.fields import ANY, NOT_NEGATIVE, Number
from calculators.engine.kinds import FINE_LENGTH, FORCE, LENGTH, STRESS
from calculators.engine.units import Kind
from calculators.mechanics.drive import DRIVE_TORQUE
from calculators.mechanics.fields import ELASTIC_MODULUS, FRICTION, POISSON, TARGET_SAFETY, YIELD_STRENGTH
from calculators.topics.fits import exercises, zones
from calculators.topics.fits.shrinking import INTERFERENCE, INTERFERENCE_MIN, PRESSURE, Joint
from calculators.topics.fits.wall_figure import press_figures

_PER_DEGREE = [f"{one}/{degree}" for one in ("1", "") for degree in ("k", "°c", "degc", "c", "°م")]
EXPANSION = Kind(
    "expansion",
    _("an expansion for each degree"),
    "1/K",
    "1/K",
    ("1/K",) * 4,
    ("1/K",),
    spellings=tuple((each, "1/K") for each in _PER_DEGREE),
)
_ELSE_THE_SHAFTS = _("Left empty, it is the shaft's.")
GROUPS = (
    Group(
        _("Sizes and material"),
        (
            Number("diameter", _("Diameter of the joint"), "d", LENGTH, hint=_("Where the two parts meet.")),
            Number(
                "hub_diameter",
                _("Outer diameter of the hub"),
                "D",
                LENGTH,
                hint=_("Or of the outer cylinder."),
            ),
            Number(
                "shaft_bore",
                _("Bore of the shaft"),
                "d_0",
                LENGTH,
                NOT_NEGATIVE,
                default="0 mm",
                hint=_("Or of the inner cylinder. Zero if it is solid."),
            ),
            ELASTIC_MODULUS,
            YIELD_STRENGTH.but(label=_("Yield strength of the hub")),
        ),
    ),
    Group(
        _("How tight it is"),
        (
            INTERFERENCE,
            INTERFERENCE_MIN.but(allowed=ANY),
            zones.HOLE,
            zones.SHAFT.but(hint=_("Such as `s6`.")),
            PRESSURE,
            Number(
                "allow_hoop",
                _("Allowable hoop stress in the hub"),
                "[σ_t]",
                STRESS,
                optional=True,
                hint=_("It gives the tightest fit that is allowed."),
            ),
        ),
    ),
    Group(
        _("What it must hold"),
        (
            Number(
                "length",
                _("Length of the hub"),
                "l",
                LENGTH,
                optional=True,
                hint=_("With the friction, it gives the grip."),
            ),
            FRICTION.but(optional=True, hint=_("Between the hub and the shaft.")),
            DRIVE_TORQUE.but(hint=_("It must not slip under this.")),
            Number(
                "axial_load",
                _("Axial load"),
                "F",
                FORCE,
                optional=True,
                hint=_("It must not slip under this."),
            ),
            TARGET_SAFETY.but(hint=_("Against slipping.")),
            Number(
                "internal_pressure",
                _("Pressure inside the cylinder"),
                "p_i",
                STRESS,
                optional=True,
                hint=_("Its stresses are added to those of the fit."),
            ),
        ),
    ),
    Group(
        _("Two materials, roughness and heating"),
        (
            POISSON,
            ELASTIC_MODULUS.but(
                name="hub_modulus", label=_("Modulus of the hub"), symbol="E_h", hint=_ELSE_THE_SHAFTS
            ),
            POISSON.but(
                name="hub_poisson",
                label=_("Poisson's ratio of the hub"),
                symbol="ν_h",
                default=None,
                optional=True,
                hint=_ELSE_THE_SHAFTS,
            ),
            Number(
                "smoothing",
                _("Interference lost to roughness"),
                "u",
                FINE_LENGTH,
                NOT_NEGATIVE,
                default="0 mm",
                hint=_("The peaks are flattened as the parts go together."),
            ),
            Number(
                "expansion",
                _("Thermal expansion of the hub"),
                "α",
                EXPANSION,
                optional=True,
                hint=_("Such as `12e-6`. It gives the heating for assembly."),
            ),
            Number(
                "assembly_clearance",
                _("Clearance for assembly"),
                "c",
                FINE_LENGTH,
                NOT_NEGATIVE,
                default="0 mm",
                hint=_("So that the hot hub slides on."),
            ),
        ),
        folded=True,
    ),
)

calculator = Calculator(
    slug="press-fit",
    title=_("Press and shrink fits"),
    summary=_("The pressure, the stresses and the grip of a hub or a compound cylinder."),
    keywords=_(
        "interference fit shrink force fit hub collar compound cylinder jacket contact pressure heating"
    ),
    groups=GROUPS,
    solver=lambda sheet: Joint(sheet).solve(),
    figures=press_figures,
    tasks=(
        Task("interference", _("The interference is given"), shows="interference interference_min"),
        Task("classes", _("The fit is given, such as `H7/s6`"), shows="hole shaft"),
        Task("find", _("Find the interference"), shows="pressure allow_hoop"),
        Task(
            "cylinder",
            _("A compound cylinder"),
            shows="interference pressure allow_hoop internal_pressure",
            hides="length friction torque axial_load safety_factor",
        ),
    ),
    variations=({"hole": None, "shaft": None}, {"expansion": "12e-6 1/K", "elastic_modulus": "200 GPa"}),
    exercise=exercises.PRESS,
    examples=(
        Example(
            "gear-hub",
            _("A gear pressed on to its shaft"),
            _(
                "A steel hub (`207 GPa`), `70 mm` long and `110 mm` outside, sits on a shaft of `60 mm` with"
                " the fit `H7/u6`. With a friction of `0.12`, will it hold `900 N·m` at a safety factor of"
                " `2`? The hub yields at `420 MPa`."
            ),
            {
                "diameter": "60 mm",
                "hub_diameter": "110 mm",
                "length": "70 mm",
                "hole": "H7",
                "shaft": "u6",
                "elastic_modulus": "207 GPa",
                "friction": 0.12,
                "torque": "900 N*m",
                "safety_factor": 2,
                "yield_strength": "420 MPa",
            },
        ),
        Example(
            "compound-cylinder",
            _("A compound cylinder"),
            _(
                "A jacket of `240 mm` is shrunk on to a tube of `120 mm` and `180 mm`, with an interference"
                " of `0.1 mm`. Both have a modulus of `200 GPa`. Find the hoop stresses when the tube holds"
                " `90 MPa`."
            ),
            {
                "shaft_bore": "120 mm",
                "diameter": "180 mm",
                "hub_diameter": "240 mm",
                "interference": "0.1 mm",
                "elastic_modulus": "200 GPa",
                "internal_pressure": "90 MPa",
            },
        ),
    ),
)
