"""cotter-joint: a socket and a spigot, held together by a cotter."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example
from calculators.engine.expressions import Symbol
from calculators.engine.functions import evaluated, greatest_of, pi, sqrt
from calculators.engine.kinds import LENGTH
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.topics.joints import cotter_inputs as sizes
from calculators.topics.joints import exercises, modes
from calculators.topics.joints.cotter_figure import figures
from calculators.topics.joints.sizing import GREATEST, USUAL, Sizing
from calculators.topics.joints.strength import Strength

_BHANDARI = _("By Bhandari's proportion. It is checked below.")
_TOO_THICK = _(
    "The spigot is too thick for Bhandari's proportion. Give this size, use Khurmi's rule, or check the"
    " allowable crushing stress, which Bhandari takes as twice that in tension."
)


def solve(sheet: Worksheet) -> None:
    joint, given = Sizing(sheet), sheet.given
    P, d, sigma, tau, crushing = joint.load, joint.rod, joint.tension, joint.shear, joint.crushing
    cotter_shear, bending = given.optional("allow_cotter_shear") or tau, given.optional("allow_bending")
    by_proportion = given.choice("method") == "bhandari"

    d_2, t = _spigot(joint, by_proportion)
    d_1 = joint.around(
        sizes.SOCKET,
        P
        and sigma
        and d_2
        and t
        and 2 / pi * (t + sqrt(t**2 + pi * (P / sigma + pi * d_2**2 / 4 - d_2 * t))),
        _("The socket must not tear at its slot: we solve $π(d_1² − d_2²)/4 − (d_1 − d_2)t = P/[σ_t]$."),
        d_2,
    )
    if by_proportion:
        d_4 = joint.around(sizes.SOCKET_COLLAR, d and 2.4 * d, _BHANDARI, d_2, _TOO_THICK)
        a = joint.size(sizes.SPIGOT_END, d and 0.75 * d, _BHANDARI)
        c = joint.size(sizes.SOCKET_END, d and 0.75 * d, _BHANDARI)
        d_3 = joint.around(sizes.COLLAR, d and 1.5 * d, _BHANDARI, d_2, _TOO_THICK)
        t_1 = joint.size(sizes.COLLAR_THICKNESS, d and 0.45 * d, _BHANDARI)
    else:
        d_4 = joint.around(
            sizes.SOCKET_COLLAR,
            P and crushing and d_2 and t and d_2 + P / (t * crushing),
            _("The cotter must not crush the collar, on which it bears over $(d_4 − d_2)t$."),
            d_2,
        )
        a = joint.size(
            sizes.SPIGOT_END,
            P and tau and d_2 and P / (2 * d_2 * tau),
            _("The end must not shear out, along two planes of $a·d_2$."),
        )
        c = joint.size(
            sizes.SOCKET_END,
            P and tau and d_2 and d_4 and P / (2 * (d_4 - d_2) * tau),
            _("The end must not shear out, along two planes of $(d_4 − d_2)c$."),
        )
        d_3 = joint.around(
            sizes.COLLAR,
            P and crushing and d_2 and sqrt(d_2**2 + 4 * P / (pi * crushing)),
            _("The ring that bears on the socket must not crush when the rods push."),
            d_2,
        )
        t_1 = joint.size(
            sizes.COLLAR_THICKNESS,
            P and tau and d_2 and P / (pi * d_2 * tau),
            _("The collar must not shear off round the spigot."),
        )

    by_shear, why = P and cotter_shear and t and P / (2 * t * cotter_shear), modes.COTTER["cotter_shear"].why
    if P and bending and t and d_2 and d_4:
        demands = (
            joint.demand(sizes.WIDTH, "cotter_by_shear", "s", by_shear, _("Cotter's width for shear"), why),
            joint.demand(
                sizes.WIDTH,
                "cotter_by_bending",
                "b",
                sqrt(P * (d_4 + d_2 / 2) / (2 * t * bending)),
                _("Cotter's width for bending"),
                modes.COTTER["cotter_bending"].why,
            ),
        )
        b = joint.size(sizes.WIDTH, greatest_of(*demands), GREATEST)
    else:
        b = joint.size(sizes.WIDTH, by_shear, why)

    areas = {
        "rod": d and pi * d**2 / 4,
        "spigot_tension": d_2 and t and pi * d_2**2 / 4 - d_2 * t,
        "spigot_crushing": d_2 and t and d_2 * t,
        "spigot_shear": d_2 and a and 2 * a * d_2,
        "socket_tension": d_1 and d_2 and t and pi * (d_1**2 - d_2**2) / 4 - (d_1 - d_2) * t,
        "socket_crushing": d_4 and d_2 and t and (d_4 - d_2) * t,
        "socket_shear": d_4 and d_2 and c and 2 * (d_4 - d_2) * c,
        "collar_crushing": d_3 and d_2 and pi * (d_3**2 - d_2**2) / 4,
        "collar_shear": d_2 and t_1 and pi * d_2 * t_1,
        "cotter_shear": b and t and 2 * b * t,
        "cotter_bending": b and t and d_4 and d_2 and 2 * t * b**2 / (d_4 + d_2 / 2),
    }
    Strength(
        joint,
        calculator.fields,
        modes.COTTER,
        areas,
        joint.limits | {"allow_cotter_shear": cotter_shear, "allow_bending": bending},
        "cotter_bending",
        P and b and t and d_4 and d_2 and P * (d_4 + d_2 / 2) / (2 * t * b**2),
    ).write()
    if d_1 and d_4 and d_4 < d_1:
        sheet.warn(
            "collar_within_socket",
            _("The socket's collar is smaller than its body. In practice it is made at least as large."),
        )
    sheet.assume(
        _("The cotter is not sized or checked in bending, as no allowable bending stress is given."),
        unless=bending,
    )
    sheet.assume(_("The force of driving the cotter in is left out, and so is buckling of the rods."))


def _spigot(joint: Sizing, by_proportion: bool) -> tuple[Symbol | None, Symbol | None]:
    """Its diameter and the cotter's thickness. Each method starts from a different one."""
    P, d, sigma, crushing = joint.load, joint.rod, joint.tension, joint.crushing
    thickness_first = d if by_proportion else None
    if thickness_first:
        t = joint.size(sizes.THICKNESS, 0.31 * thickness_first, _BHANDARI)
    else:
        t = joint.given.optional("cotter_thickness")
    if t:
        by_tension = P and sigma and 2 / pi * (t + sqrt(t**2 + pi * P / sigma))
        by_crushing = P and crushing and P / (t * crushing)
        why_tension = _("The spigot must not tear at its slot: we solve $π·d_2²/4 − d_2·t = P/[σ_t]$.")
        why_crushing = _("The cotter bears on the spigot over $d_2·t$.")
    else:
        by_tension = P and sigma and sqrt(4 * P / ((pi - 1) * sigma))
        by_crushing = P and crushing and sqrt(4 * P / crushing)
        why_tension = _("With $t = d_2/4$, the section at the slot is $(π − 1)d_2²/4$.")
        why_crushing = _("With $t = d_2/4$, the cotter bears on the spigot over $d_2²/4$.")
    demands = (
        joint.demand(
            sizes.SPIGOT,
            "spigot_by_tension",
            "t",
            by_tension,
            _("Spigot's diameter for tension"),
            why_tension,
        ),
        joint.demand(
            sizes.SPIGOT,
            "spigot_by_crushing",
            "cr",
            by_crushing,
            _("Spigot's diameter for crushing"),
            why_crushing,
        ),
    )
    d_2 = joint.size(sizes.SPIGOT, greatest_of(*demands) if any(demands) else None, GREATEST)
    if not thickness_first:
        t = joint.size(sizes.THICKNESS, d_2 and d_2 / 4, USUAL)
    if d_2 and t and t >= pi * d_2 / 4:
        message = _(
            "A slot of {slot} leaves nothing of the spigot's section. The cotter must be thinner than"
            " {limit}."
        )
        joint.sheet.refuse(
            "cotter_thickness", "slot_too_wide", Text(message, slot=t, limit=evaluated(pi * d_2 / 4, LENGTH))
        )
    return d_2, t


calculator: Calculator = Calculator(
    slug="cotter-joint",
    title=_("Cotter joint"),
    summary=_("The sizes of a socket and spigot joint, its stresses, and the load that it carries."),
    keywords=_("cotter joint socket spigot wedge collar slot rod"),
    groups=sizes.GROUPS,
    solver=solve,
    figures=figures,
    exercise=exercises.COTTER,
    variations=({"allow_bending": "120 MPa"}, {"load": None, "rod_diameter": "30 mm"}),
    examples=(
        Example(
            "pump-rod",
            _("Design the joint of a pump rod"),
            _(
                "A pump rod pulls and pushes with `36 kN`. Design its cotter joint for allowable stresses of"
                " `60 MPa` in tension, `42 MPa` in shear and `100 MPa` in crushing."
            ),
            {
                "load": "36 kN",
                "allow_tension": "60 MPa",
                "allow_shear": "42 MPa",
                "allow_crushing": "100 MPa",
            },
        ),
        Example(
            "by-proportions",
            _("By proportions, with the cotter in bending"),
            _(
                "Two steel rods carry `70 kN`. Design their cotter joint by Bhandari's proportions, for a"
                " yield strength of `360 MPa` and a safety factor of `5`. Allow twice the tensile stress in"
                " crushing, and `110 MPa` for the cotter in bending."
            ),
            {
                "method": "bhandari",
                "load": "70 kN",
                "yield_strength": "360 MPa",
                "safety_factor": 5,
                "crushing_ratio": 2,
                "allow_bending": "110 MPa",
            },
        ),
    ),
)
