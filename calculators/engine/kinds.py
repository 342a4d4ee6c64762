"""The kinds of quantity that topics share. A topic may declare a Kind of its own."""

from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculators.engine.units import Kind

RATIO = Kind("ratio", _("a plain number"))
FRACTION = Kind("fraction", _("a fraction or a percentage"))
COUNT = Kind("count", _("a whole number"), whole=True)
TURNS = Kind("turns", _("a number of turns"))

LENGTH = Kind(
    "length",
    _("a length"),
    base="mm",
    reported="mm",
    displayed=("mm", "mm", "cm", "in"),
    menu=("mm", "cm", "m", "in", "ft"),
)
AREA = Kind(
    "area",
    _("an area"),
    base="mm^2",
    reported="mm^2",
    displayed=("mm^2", "mm^2", "cm^2", "in^2"),
    menu=("mm^2", "cm^2", "m^2", "in^2"),
)
LENGTH_CUBED = Kind(
    "length_cubed",
    _("a length cubed"),
    base="mm^3",
    reported="mm^3",
    displayed=("mm^3", "mm^3", "cm^3", "in^3"),
    menu=("mm^3", "cm^3", "in^3"),
)
SECOND_MOMENT = Kind(
    "second_moment",
    _("a second moment of area"),
    base="mm^4",
    reported="mm^4",
    displayed=("mm^4", "mm^4", "cm^4", "in^4"),
    menu=("mm^4", "cm^4", "in^4"),
)
FORCE = Kind(
    "force",
    _("a force"),
    base="N",
    reported="N",
    displayed=("N", "kgf", "kgf", "lbf"),
    menu=("N", "kN", "kgf", "tf", "daN", "lbf", "kip"),
)
LINE_LOAD = Kind(
    "line_load",
    _("a force for each unit of length"),
    base="N/mm",
    reported="N/mm",
    displayed=("N/mm", "kgf/mm", "kgf/cm", "lbf/in"),
    menu=("N/m", "N/mm", "kN/m", "kgf/m", "kgf/cm", "kgf/mm", "lbf/in", "lbf/ft"),
)
# A weld's load or a spring's rate, which unlike a beam's load is quoted by the millimetre.
LINE_FORCE = replace(LINE_LOAD, name="line_force", menu=("N/mm", "N/m", "kN/m", "kgf/mm", "kgf/cm", "lbf/in"))
STRESS = Kind(
    "stress",
    _("a stress or a pressure"),
    base="MPa",
    reported="MPa",
    displayed=("MPa", "kgf/mm^2", "kgf/cm^2", "psi"),
    menu=("MPa", "GPa", "kgf/mm^2", "kgf/cm^2", "daN/mm^2", "bar", "psi", "ksi"),
)
TORQUE = Kind(
    "torque",
    _("a torque or a moment"),
    base="N*mm",
    reported="N*m",
    displayed=("N*mm", "kgf*mm", "kgf*cm", "lbf*in"),
    menu=("N*m", "N*mm", "kN*m", "kgf*mm", "kgf*cm", "kgf*m", "lbf*in", "lbf*ft"),
)
ANGLE = Kind(
    "angle",
    _("an angle"),
    base="rad",
    reported="deg",
    displayed=("deg", "deg", "deg", "deg"),
    menu=("deg", "rad"),
)
SPEED = Kind(
    "speed",
    _("a speed of rotation"),
    base="rps",
    reported="rpm",
    displayed=("rpm", "rpm", "rpm", "rpm"),
    menu=("rpm", "rps", "rad/s"),
)
ANGULAR_SPEED = Kind(
    "angular_speed",
    _("a speed of rotation"),
    base="rad/s",
    reported="rad/s",
    displayed=("rad/s", "rad/s", "rad/s", "rad/s"),
    menu=("rad/s",),
)
VELOCITY = Kind(
    "velocity",
    _("a linear speed"),
    base="mm/s",
    reported="m/s",
    displayed=("m/s", "m/s", "m/s", "ft/min"),
    menu=("m/s", "mm/s", "m/min", "ft/min"),
)
POWER = Kind(
    "power",
    _("a power"),
    base="N*mm/s",
    reported="kW",
    displayed=("kW", "metric_horsepower", "metric_horsepower", "UK_horsepower"),
    menu=("kW", "W", "metric_horsepower", "UK_horsepower"),
)
TIME = Kind(
    "time",
    _("a time"),
    base="s",
    reported="s",
    displayed=("s", "s", "s", "s"),
    menu=("s", "min", "h"),
)
# The tonne is the mass that goes with newtons, millimetres and seconds.
DENSITY = Kind(
    "density",
    _("a density"),
    base="t/mm^3",
    reported="kg/m^3",
    displayed=("kg/m^3", "kg/m^3", "kg/m^3", "lb/in^3"),
    menu=("kg/m^3", "kg/cm^3", "lb/in^3", "lb/ft^3"),
)
# As machine parts store it, in the units of a force and a length.
WORK = replace(
    TORQUE,
    name="work",
    label=_("an energy"),
    reported="J",
    menu=("N*mm", "J", "N*m", "kgf*mm", "kgf*cm", "lbf*in"),
    spellings=(("j", "J"), ("جول", "J")),
)
FREQUENCY = Kind(
    "frequency",
    _("a frequency"),
    "Hz",
    "Hz",
    ("Hz", "Hz", "Hz", "Hz"),
    ("Hz",),
    spellings=(("hz", "Hz"), ("هرتز", "Hz")),
)
# The tonne again.
MASS = Kind("mass", _("a mass"), "t", "kg", ("kg", "kg", "kg", "lb"), ("kg", "t", "lb"))
_MICRONS = ("um", "μm", "µm", "micron", "microns", "ميكرون", "ميكرومتر", "مكم")
# A clearance or an interference. It is a length, which is often quoted in microns.
FINE_LENGTH = replace(
    LENGTH,
    name="fine_length",
    menu=("mm", "um", "cm", "in"),
    spellings=tuple((each, "um") for each in _MICRONS),
)
_KELVINS = ("k", "°c", "degc", "c", "°م", "كلفن", "درجة مئوية")
TEMPERATURE_RISE = Kind(
    "temperature",
    _("a difference of temperature"),
    "K",
    "K",
    ("K", "K", "K", "K"),
    ("K",),
    spellings=tuple((each, "K") for each in _KELVINS),
)
# A reading of a thermometer. Units only scale, so other scales are refused: see `typed` and `Meaning`.
_CELSIUS = ("°c", "° c", "degc", "deg c", "c", "celsius", "delta_degc", "°م", "درجة مئوية", "مئوية")
TEMPERATURE_LEVEL = Kind(
    "temperature_level",
    _("a temperature in `°C`"),
    "delta_degC",
    "degC",
    ("degC",) * 4,
    ("degC",),
    spellings=tuple((each, "degC") for each in _CELSIUS),
)
ACCELERATION = Kind(
    "acceleration",
    _("an acceleration"),
    "mm/s^2",
    "m/s^2",
    ("m/s^2", "m/s^2", "m/s^2", "ft/s^2"),
    ("m/s^2", "ft/s^2"),
)
INERTIA = Kind(
    "inertia",
    _("a moment of inertia"),
    "t*mm^2",
    "kg*m^2",
    ("kg*m^2", "kg*m^2", "kg*m^2", "lb*ft^2"),
    ("kg*m^2", "lb*ft^2"),
)
ENERGY = Kind(
    "energy",
    _("an energy"),
    "N*mm",
    "J",
    ("J",) * 4,
    ("J", "kJ", "N*m", "N*mm"),
    spellings=(("j", "J"), ("جول", "J"), ("kj", "kJ"), ("كيلوجول", "kJ"), ("كيلو جول", "kJ")),
)
# A housing's, which sheds heat.
SURFACE = replace(
    AREA,
    name="surface",
    reported="m^2",
    displayed=("m^2", "m^2", "m^2", "ft^2"),
    menu=("m^2", "cm^2", "mm^2", "ft^2", "in^2"),
)
_PER_AREA_AND_DEGREE = [
    form.format(area=area, degree=degree)
    for form in (
        "w/{area}/{degree}",
        "w/{area}*{degree}",
        "w/{area}.{degree}",
        "w/{area} {degree}",
        "w/{area}{degree}",
        "w/({area}*{degree})",
        "w/({area}.{degree})",
        "w/({area} {degree})",
    )
    for area in ("m^2", "m2")
    for degree in ("k", "°c", "degc", "c")
]
HEAT_TRANSFER = Kind(
    "heat_transfer",
    _("a coefficient of heat transfer"),
    "N/mm/s/K",
    "W/m^2/K",
    ("W/m^2/K",) * 4,
    ("W/m^2/K",),
    spellings=tuple((each, "W/m^2/K") for each in _PER_AREA_AND_DEGREE),
)
