"""The share of an outside load that reaches a preloaded bolt."""

import math
from collections.abc import Iterator
from itertools import accumulate

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_FACTOR, Expr, Symbol
from calculators.engine.fields import NOT_NEGATIVE, Number, Range, Rows
from calculators.engine.functions import add_up, degrees, ln, pi, tan
from calculators.engine.inputs import Inputs
from calculators.engine.kinds import AREA, LENGTH, LINE_FORCE, RATIO
from calculators.engine.text import Stated, Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.fields import ELASTIC_MODULUS
from calculators.topics.bolts.sizes import Bolt

CONSTANT = Number(
    "joint_constant",
    _("Joint constant"),
    "C",
    RATIO,
    Range(at_least=0, at_most=1),
    optional=True,
    hint=_("The bolt's share of the load: Khurmi's $K$. Or give the stiffnesses below."),
)
_TOGETHER = _("The two stiffnesses go together.")
_BOLT = Number("bolt_stiffness", _("Stiffness of the bolt"), "k_b", LINE_FORCE, optional=True, hint=_TOGETHER)
_MEMBERS = Number(
    "member_stiffness", _("Stiffness of the clamped parts"), "k_m", LINE_FORCE, optional=True, hint=_TOGETHER
)
_SLEEVE = Number(
    "member_area",
    _("Area of the parts for one bolt"),
    "A_m",
    AREA,
    optional=True,
    hint=_("Left empty, they are taken as two cones."),
)
_WITH_LAYERS = (
    ELASTIC_MODULUS.but(label=_("Modulus of the bolt"), hint=_("It goes with the layers.")),
    Number(
        "thread_in_grip",
        _("Threaded length within the grip"),
        "l_t",
        LENGTH,
        NOT_NEGATIVE,
        default="0 mm",
        hint=_("The rest is plain shank."),
    ),
    _SLEEVE,
    Number(
        "member_diameter_ratio",
        _("Outer diameter of the parts over the bolt's"),
        "m",
        RATIO,
        Range(above=1),
        optional=True,
        hint=_("Give it instead of their area."),
    ),
)
FIELDS = (
    Number(
        "stiffness_ratio",
        _("Stiffness of the parts over the bolt's"),
        "r_k",
        RATIO,
        optional=True,
        hint=_("Give it instead of the joint constant."),
    ),
    _BOLT,
    _MEMBERS,
    Rows(
        "layers",
        _("Clamped layers"),
        (
            Number("thickness", _("Thickness"), "t", LENGTH, hint=_("Along the bolt.")),
            ELASTIC_MODULUS.but(optional=False),
        ),
        most=5,
        optional=True,
        hint=_(
            "In order from the head. For a tapped part, give half of its thickness or of the bolt's diameter,"
            " whichever is less."
        ),
    ),
    *_WITH_LAYERS,
)
_CONE, _WASHER = degrees(30), 1.5


def joint_constant(sheet: Worksheet, bolt: Bolt) -> Expr:
    given = sheet.given
    stiffness = "member_stiffness" if given.has("member_stiffness") else "bolt_stiffness"
    known = given.one_of("joint_constant", "stiffness_ratio", stiffness, "layers")
    for field in _WITH_LAYERS if known != "layers" else ():
        sheet.set_aside(field, _("It goes with the layers."))
    if known == "joint_constant":
        return sheet.restate(known)
    if known is None:
        sheet.result("joint_constant", Symbol("C", 1.0, RATIO))
        sheet.assume(_("No stiffness is given, so the whole load reaches the bolt."))
        return NO_FACTOR
    why = _("The bolt and the parts share the load as their stiffnesses do.")
    if known == "stiffness_ratio":
        return sheet.find(CONSTANT, 1 / (1 + given.number(known)), why)
    k_b, k_m = (
        _of_layers(sheet, bolt)
        if known == "layers"
        else (sheet.restate(each.name, _TOGETHER) for each in (_BOLT, _MEMBERS))
    )
    return sheet.find(CONSTANT, k_b / (k_b + k_m), why)


def _of_layers(sheet: Worksheet, bolt: Bolt) -> tuple[Symbol, Symbol]:
    given, layers, d = sheet.given, sheet.given.rows("layers"), bolt.d
    E, l_t = given.number("elastic_modulus"), given.term("thread_in_grip")
    A = bolt.area
    sheet.section(_("Stiffness"))
    grip = sheet.let("l", add_up([layer.number("thickness") for layer in layers]), LENGTH).called(
        "grip", _("Grip"), _("It is the thickness of all that is clamped.")
    )
    if l_t > grip:
        sheet.refuse(
            "thread_in_grip", "too_large", Text(_("This cannot be greater than {limit}."), limit=grip)
        )
    k_b = sheet.find(
        _BOLT,
        E / (4 * (grip - l_t) / (pi * d**2) + l_t / A) if l_t.value else pi * d**2 * E / (4 * grip),
        _("The shank and the thread stretch one after the other."),
    )
    sleeve = given.one_of("member_area", "member_diameter_ratio")
    if sleeve:
        A_m = given.optional("member_area") or sheet.find(
            _SLEEVE,
            pi * d**2 * (given.number(sleeve) ** 2 - 1) / 4,
            _("The parts are taken as a sleeve round the bolt."),
        )
        k_m = A_m / add_up([layer.number("thickness") / layer.number("elastic_modulus") for layer in layers])
    else:
        k_m = 1 / add_up(
            [1 / _frustum(sheet, d, number, *piece) for number, piece in enumerate(_pieces(layers), 1)]
        )
        sheet.assume(
            _("As in Shigley, the pressure spreads in two cones of `30°`, from one and a half diameters.")
        )
    return k_b, sheet.find(_MEMBERS, k_m, _("The layers are squeezed one after the other."))


def _pieces(layers: list[Inputs]) -> Iterator[tuple[Symbol, float, float]]:
    """Each layer's modulus, and the depths of its faces from the nearer end. The middle one is cut in two."""
    depths = [0, *accumulate(layer.number("thickness").value for layer in layers)]
    grip = depths[-1]
    for layer, top, bottom in zip(layers, depths, depths[1:], strict=False):
        for near, far in ((top, min(bottom, grip / 2)), (grip - bottom, min(grip - top, grip / 2))):
            if far - near > 1e-9 * grip:
                yield layer.number("elastic_modulus"), near, far


def _frustum(sheet: Worksheet, d: Symbol, number: int, E: Symbol, near: float, far: float) -> Symbol:
    D, D_2 = (
        Symbol(name, _WASHER * d.value + 2 * depth * math.tan(_CONE.value), LENGTH, "layers")
        for name, depth in (("D", near), ("D′", far))
    )
    stiffness = pi * E * d * tan(_CONE) / ln((D_2 - d) * (D + d) / ((D_2 + d) * (D - d)))
    return sheet.let(f"k_{number}", stiffness, LINE_FORCE).called(
        f"cone_stiffness_{number}",
        Text(_("Stiffness of piece {number} of the cones"), number=number),
        Text(_("It widens from {narrow} to {wide}."), narrow=Stated(D), wide=Stated(D_2)),
    )
