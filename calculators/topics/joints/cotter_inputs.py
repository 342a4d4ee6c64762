"""The inputs of cotter-joint."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.fields import Choice, Number
from calculators.engine.kinds import STRESS
from calculators.topics.joints import inputs
from calculators.topics.joints.inputs import size

SPIGOT = size(
    "spigot_diameter", _("Diameter of the spigot"), "d_2", _("The end of the rod that enters the socket.")
)
THICKNESS = size(
    "cotter_thickness", _("Thickness of the cotter"), "t", _("It is also the width of the slots.")
)
SOCKET = size(
    "socket_diameter", _("Outer diameter of the socket"), "d_1", _("Of its body, behind the collar.")
)
SOCKET_COLLAR = size(
    "socket_collar_diameter", _("Diameter of the socket's collar"), "d_4", _("The thick rim at its mouth.")
)
SPIGOT_END = size(
    "spigot_end", _("Length of the spigot's end"), "a", _("From the slot to the tip of the spigot.")
)
SOCKET_END = size(
    "socket_end",
    _("Length of the socket's end"),
    "c",
    _("From the slot to the mouth. Also called the thickness of the socket's collar."),
)
COLLAR = size(
    "spigot_collar_diameter",
    _("Diameter of the spigot's collar"),
    "d_3",
    _("The shoulder that meets the socket."),
)
COLLAR_THICKNESS = size(
    "spigot_collar_thickness", _("Thickness of the spigot's collar"), "t_1", _("Measured along the rod.")
)
WIDTH = size("cotter_width", _("Width of the cotter"), "b", _("Its mean width, along the rod."))
SIZES = (SPIGOT, THICKNESS, SOCKET, SOCKET_COLLAR, SPIGOT_END, SOCKET_END, COLLAR, COLLAR_THICKNESS, WIDTH)

GROUPS = (
    inputs.LOADING,
    inputs.MATERIAL,
    Group(
        inputs.METHOD,
        (
            Choice(
                "method",
                _("Rule for the sizes"),
                {
                    "khurmi": _("Khurmi: each from its stress"),
                    "bhandari": _("Bhandari: proportions, then checks"),
                },
                default="khurmi",
                hint=_(
                    "Bhandari takes the collars, the ends and the cotter's thickness from the rod's diameter."
                ),
            ),
            inputs.ROUND_TO,
        ),
    ),
    Group(
        _("The cotter's own limits"),
        (
            Number(
                "allow_cotter_shear",
                _("Allowable shear stress of the cotter"),
                "[τ_c]",
                STRESS,
                optional=True,
                hint=_("Leave it empty if it is that of the rods."),
            ),
            Number(
                "allow_bending",
                _("Allowable bending stress of the cotter"),
                "[σ_b]",
                STRESS,
                optional=True,
                hint=_("Give it to size and check the cotter in bending too."),
            ),
        ),
        folded=True,
    ),
    Group(inputs.GIVEN_SIZES, SIZES, folded=True),
)
