"""The loads that fluctuate: their extremes as inputs, and their mean and alternating parts."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.fields import ANY, NOT_NEGATIVE, Number
from calculators.engine.kinds import FORCE, TORQUE
from calculators.topics.fatigue.inputs import extremes

MOMENTS = extremes("moment", _("Greatest bending moment"), _("Least bending moment"), "M", TORQUE)
TORQUES = extremes("torque", _("Greatest torque"), _("Least torque"), "T", TORQUE)
PARTS = {
    "load": (
        Number("load_alternating", _("Alternating load"), "F_a", FORCE),
        Number("load_mean", _("Mean load"), "F_m", FORCE),
    ),
    "moment": (
        Number(
            "moment_alternating",
            _("Alternating bending moment"),
            "M_a",
            TORQUE,
            NOT_NEGATIVE,
            default="0 N*m",
            hint=_("A steady load on a turning shaft goes here, for each fibre sees it reverse."),
        ),
        Number(
            "moment_mean",
            _("Mean bending moment"),
            "M_m",
            TORQUE,
            ANY,
            default="0 N*m",
            hint=_("It is zero in most turning shafts."),
        ),
    ),
    "torque": (
        Number(
            "torque_alternating",
            _("Alternating torque"),
            "T_a",
            TORQUE,
            NOT_NEGATIVE,
            default="0 N*m",
            hint=_("It is half of the range."),
        ),
        Number(
            "torque_mean",
            _("Mean torque"),
            "T_m",
            TORQUE,
            ANY,
            default="0 N*m",
            hint=_("A steady torque goes here."),
        ),
    ),
}
