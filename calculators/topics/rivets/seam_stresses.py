"""The stresses in a riveted strip, under its load or at its strength."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.functions import pi
from calculators.engine.kinds import STRESS
from calculators.engine.worksheet import Worksheet
from calculators.topics.rivets.rivet import PerRivet
from calculators.topics.rivets.seam import Seam

_SPREAD = _("We take the load as spread evenly over the area that resists it.")


def seam_stresses(sheet: Worksheet, seam: Seam) -> None:
    given, rivet, counts = sheet.given, seam.rivet, seam.counts
    d, t, p, load = seam.d, seam.t, seam.span, given.optional("load")
    F = (
        load
        or seam.strength
        or given.number(
            "load", _("Give a load to find the stresses, or an allowable stress to find the strength.")
        )
    )
    sheet.section(_("Stresses") if load else _("Stresses when the joint is fully loaded"))
    sheared = PerRivet(rivet.planes * (pi * d**2 / 4), pi * d**2 / 4 if rivet.is_unequal else None)
    crushed = PerRivet(d * t, d * rivet.outer_thickness if rivet.is_unequal else None)
    # With a stress left open, the others are what the problem is about.
    with sheet.on_request(not load and given.has("allow_tension") and given.has("allow_shear")):
        sheet.let("σ_t", F / ((p - counts[0] * d) * t), STRESS).called(
            "stress_tearing", _("Tensile stress in the plate"), _SPREAD
        )
        sheet.let("τ", F / sheared.of_rows(counts), STRESS).called(
            "stress_shear", _("Shear stress in the rivets"), _SPREAD
        )
        sheet.let("σ_cr", F / crushed.of_rows(counts), STRESS).called(
            "stress_crushing", _("Crushing stress"), _SPREAD
        )
    if load and seam.strength:
        sheet.require(load <= seam.strength).called(
            "load_ok",
            _("Check on the load"),
            _("The load must not exceed the strength of the joint."),
            passed=_("The joint carries the load."),
            failed=_("The joint is too weak for this load."),
        )
