"""spring: a helical compression or extension spring of round wire."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example
from calculators.engine.worksheet import Worksheet
from calculators.topics.springs import exercises, inputs
from calculators.topics.springs.coils import coils
from calculators.topics.springs.hooks import extension_stresses
from calculators.topics.springs.spring_figure import figures
from calculators.topics.springs.wire import Wire


def solve(sheet: Worksheet) -> None:
    coil = Wire(sheet).solve()
    if sheet.given.choice("kind") == "extension":
        extension_stresses(sheet, coil)
    coils(sheet, coil)
    sheet.assume(_("The coils are close, so the bending of the wire is left out."))
    sheet.answer(
        "wire_diameter",
        "load_capacity",
        "safety_factor",
        "active_coils",
        "stress_shear",
        "deflection",
        "rate",
        "free_length",
        "surge_frequency",
        "stress_hook_bending",
        "stress_hook_shear",
    )


calculator = Calculator(
    slug="spring",
    title=_("Helical spring"),
    summary=_(
        "The wire, the coils and the lengths of a compression or extension spring, steady or in fatigue."
    ),
    keywords=_(
        "spring helical coil compression extension tension hook wire Wahl index stiffness rate deflection"
        " stroke fatigue Soderberg surge energy"
    ),
    groups=inputs.GROUPS,
    tasks=inputs.TASKS,
    solver=solve,
    figures=figures,
    variations=({"allow_shear": "500 MPa"}, {"material": "stainless_302", "round_to": "6 mm"}),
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
        Example(
            "valve-stroke",
            _("Two loads and a stroke"),
            _(
                "A valve's spring presses with `220 N` when it is closed and `400 N` when it has lifted `12"
                " mm`. With an index of `7`, `450 MPa` allowed and a shear modulus of `80 GPa`, design it. At"
                " `7800 kg/m³`, what is its natural frequency?"
            ),
            {
                "load": "400 N",
                "load_min": "220 N",
                "stroke": "12 mm",
                "index": 7,
                "allow_shear": "450 MPa",
                "shear_modulus": "80 GPa",
                "density": "7800 kg/m^3",
            },
        ),
        Example(
            "cam-follower",
            _("Design for fatigue"),
            _(
                "The load on a cam follower's spring goes from `150 N` to `450 N` in every turn. Find an"
                " oil-tempered wire for an index of `6` and a safety factor of `1.4`."
            ),
            {
                "fluctuating": True,
                "load": "450 N",
                "load_min": "150 N",
                "index": 6,
                "material": "oil_tempered",
                "safety_factor": 1.4,
            },
        ),
        Example(
            "return-spring",
            _("What an extension spring carries"),
            _(
                "A return spring has `18` active coils of `2.5 mm` wire, is `22 mm` outside, and is wound"
                " with `25 N` of initial tension. Find the load that stresses it to `520 MPa`, its extension,"
                " and the stresses in hooks of `9.5 mm` radius with bends of `5 mm`. The shear modulus is `80"
                " GPa`."
            ),
            {
                "kind": "extension",
                "initial_tension": "25 N",
                "wire_diameter": "2.5 mm",
                "outer_diameter": "22 mm",
                "active_coils": 18,
                "allow_shear": "520 MPa",
                "shear_modulus": "80 GPa",
                "hook_radius": "9.5 mm",
                "hook_bend_radius": "5 mm",
            },
        ),
    ),
)
