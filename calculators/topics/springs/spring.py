"""spring: a helical compression spring of round wire."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.fields import Choice, Number, Range
from calculators.engine.kinds import FORCE, FRACTION, LENGTH, LINE_FORCE, RATIO, TURNS
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.fields import SHEAR_MODULUS, allow_shear, round_to
from calculators.topics.springs import exercises
from calculators.topics.springs.coils import END_LABELS, coils
from calculators.topics.springs.spring_figure import figures
from calculators.topics.springs.wire import Wire

_INSTEAD_OF_COILS = _("Give it instead of the coils, to find them.")

GROUPS = (
    Group(_("Loading"), (Number("load", _("Load"), "F", FORCE, hint=_("The greatest, along the axis.")),)),
    Group(
        _("Wire and coil"),
        (
            Number(
                "index",
                _("Spring index"),
                "C",
                RATIO,
                Range(above=1),
                optional=True,
                hint=_("The mean diameter over the wire's."),
            ),
            Number(
                "mean_diameter",
                _("Mean diameter of the coil"),
                "D",
                LENGTH,
                optional=True,
                hint=_("Of the coil. Give it instead of the index."),
            ),
            Number(
                "wire_diameter",
                _("Wire diameter"),
                "d",
                LENGTH,
                optional=True,
                hint=_("Give it to check a spring, or leave it empty to find one."),
            ),
        ),
    ),
    Group(
        _("Material"),
        (
            allow_shear(_("Of the wire."), optional=True),
            SHEAR_MODULUS,
        ),
    ),
    Group(
        _("Coils and stiffness"),
        (
            Number(
                "active_coils",
                _("Active coils"),
                "n",
                TURNS,
                optional=True,
                hint=_("Those that are free to yield."),
            ),
            Number(
                "deflection", _("Deflection wanted"), "δ_0", LENGTH, optional=True, hint=_INSTEAD_OF_COILS
            ),
            Number("rate", _("Rate wanted"), "k_0", LINE_FORCE, optional=True, hint=_INSTEAD_OF_COILS),
        ),
    ),
    Group(
        _("Ends, correction and rounding"),
        (
            Choice(
                "ends",
                _("Ends of the spring"),
                END_LABELS,
                default="squared_ground",
                hint=_("A squared end coil is closed against its neighbour."),
            ),
            Number(
                "clash_allowance",
                _("Clash allowance"),
                "c",
                FRACTION,
                Range(at_least=0, at_most=1),
                default=0.15,
                hint=_("The gap left under the load, as a share of the deflection."),
            ),
            Choice(
                "correction",
                _("Stress correction"),
                {"wahl": _("Wahl's factor"), "direct": _("Direct shear only"), "none": _("No correction")},
                default="wahl",
                hint=_("With none, the stress is that of torsion alone."),
            ),
            round_to("0.5 mm"),
        ),
        folded=True,
    ),
)


def solve(sheet: Worksheet) -> None:
    coils(sheet, Wire(sheet).solve())
    sheet.answer("wire_diameter", "active_coils", "stress_shear", "deflection", "rate", "free_length")


calculator = Calculator(
    slug="spring",
    title=_("Helical compression spring"),
    summary=_("The wire, the coils and the lengths of a spring, with its stress and its rate."),
    keywords=_("spring helical coil compression wire Wahl index stiffness rate deflection"),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    exercise=exercises.SPRING,
    examples=(
        Example(
            "valve-spring",
            _("Design a valve spring"),
            _(
                "A safety valve's spring is to yield about `25 mm` under `900 N`. With an index of `6`, an"
                " allowable stress of `500 MPa` and a shear modulus of `80 GPa`, find the wire, the coils"
                " and the free length."
            ),
            {
                "load": "900 N",
                "deflection": "25 mm",
                "index": 6,
                "allow_shear": "500 MPa",
                "shear_modulus": "80 GPa",
            },
        ),
        Example(
            "buffer-spring",
            _("Check a buffer spring"),
            _(
                "A spring of `10 mm` wire has `9` active coils of `80 mm` mean diameter. Check it under"
                " `1.6 kN` at `420 MPa`, and find how far it yields."
            ),
            {
                "load": "1.6 kN",
                "wire_diameter": "10 mm",
                "mean_diameter": "80 mm",
                "active_coils": 9,
                "allow_shear": "420 MPa",
                "shear_modulus": "80 GPa",
            },
        ),
    ),
)
