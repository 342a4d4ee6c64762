"""coupling-flange: a rigid flange or muff coupling, proportioned from its shaft and then checked."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.drive import DRIVE_SPEED
from calculators.mechanics.torsion import peak_torque
from calculators.topics.keys import exercises
from calculators.topics.keys.coupling_figure import figures
from calculators.topics.keys.coupling_flange import bolts, flange
from calculators.topics.keys.coupling_inputs import GROUPS
from calculators.topics.keys.coupling_parts import hub, key, shaft


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    is_muff = given.choice("kind") == "muff"
    sheet.section(_("Torque and shaft"))
    T = peak_torque(sheet)
    if given.has("torque"):
        sheet.set_aside(DRIVE_SPEED, _("The torque is given."))
    d = shaft(sheet, T)
    D, L = hub(sheet, T, d, is_muff=is_muff)
    key(sheet, T, d, L, is_muff=is_muff)
    if not is_muff:
        bolts(sheet, T, d, D, flange(sheet, T, d, D))
    sheet.assume(
        _("The shafts are in line and carry torque alone. The weakening by the keyways is left out.")
    )
    sheet.assume(
        _("Crushing is not checked, for want of its allowable stress."), unless=given.has("allow_crushing")
    )
    sheet.assume(
        _("The coupling's body is not checked, for want of its allowable stress."),
        unless=given.has("allow_hub_shear"),
    )
    sheet.answer(
        "diameter",
        "hub_diameter",
        "hub_length",
        "key_width",
        "key_height",
        "key_length",
        "flange_thickness",
        "bolts",
        "bolt_diameter",
    )
    if given.has("diameter"):
        sheet.answer("stress_hub", "stress_key_shear", "stress_bolt_shear")


calculator = Calculator(
    slug="coupling-flange",
    title=_("Flange or muff coupling"),
    summary=_("The shaft, hub, key, flange and bolts of a rigid coupling, each sized and checked."),
    keywords=_("coupling rigid flange muff sleeve box protected fitted bolts hub"),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    variations=({"bolt_circle": "400 mm", "key_length": "60 mm"},),
    exercise=exercises.COUPLING,
    examples=(
        Example(
            "pump-coupling",
            _("Design a flange coupling"),
            _(
                "A motor gives `22 kW` at `480 rpm` to a pump, and the torque peaks `30%` above its mean."
                " Design a flange coupling. The steel parts may take `40 MPa` in shear and `100 MPa` in"
                " crushing, and the cast iron `8 MPa` in shear."
            ),
            {
                "power": "22 kW",
                "speed": "480 rpm",
                "peak_factor": 1.3,
                "allow_shear": "40 MPa",
                "allow_crushing": "100 MPa",
                "allow_hub_shear": "8 MPa",
            },
        ),
        Example(
            "line-shaft-muff",
            _("Design a muff coupling"),
            _(
                "A cast-iron muff joins two lengths of a shaft that carries `30 kW` at `280 rpm`. Design it,"
                " allowing `42 MPa` in shear and `110 MPa` in crushing for the steel, and `14 MPa` in shear"
                " for the muff."
            ),
            {
                "kind": "muff",
                "power": "30 kW",
                "speed": "280 rpm",
                "allow_shear": "42 MPa",
                "allow_crushing": "110 MPa",
                "allow_hub_shear": "14 MPa",
            },
        ),
    ),
)
