"""The theories of failure. Each gives the plain tension that is as severe as a state of plane stress."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_FACTOR, NO_TERM, Expr
from calculators.engine.functions import absolute, greatest, greatest_of, size_of, sqrt
from calculators.engine.text import Words

_THEORIES = {
    "rankine": _("Maximum normal stress (Rankine)"),
    "tresca": _("Maximum shear stress (Tresca)"),
    "von_mises": _("Energy of distortion (von Mises)"),
    "strain": _("Maximum strain (Saint-Venant)"),
    "energy": _("Total strain energy (Haigh)"),
    "coulomb_mohr": _("Coulomb and Mohr"),
    "modified_mohr": _("Modified Mohr"),
}
REASONS = {
    "rankine": _("By this theory the part fails when a principal stress reaches the strength."),
    "tresca": _("By this theory it fails when the greatest shear stress reaches half of the strength."),
    "von_mises": _("By this theory it fails when its energy of distortion is that of a failing test bar."),
    "strain": _(
        "By this theory it fails when the greatest strain in the plane is that of a failing test bar."
    ),
    "energy": _("By this theory it fails when its whole strain energy is that of a failing test bar."),
    "coulomb_mohr": _("Tension and compression each use up their share of their own strength."),
    "modified_mohr": _("Compression lowers the strength in tension only once it is the greater of the two."),
}
SUBSCRIPTS = {
    "rankine": "R",
    "tresca": "T",
    "von_mises": "vm",
    "strain": "SV",
    "energy": "H",
    "coulomb_mohr": "CM",
    "modified_mohr": "MM",
}
FOR_DUCTILE = ("rankine", "tresca", "von_mises", "strain", "energy")


def theories(*keys: str) -> dict[str, Words]:
    return {key: _THEORIES[key] for key in keys or _THEORIES}


def of_principal(
    theory: str, sigma_1: Expr, sigma_2: Expr, nu: Expr = NO_TERM, ratio: Expr = NO_FACTOR
) -> Expr:
    """`ratio` is the strength in tension over that in compression. The third principal stress is zero."""
    tension = sigma_1 if sigma_1.value > 0 else NO_TERM
    compression = absolute(sigma_2) if sigma_2.value < 0 else NO_TERM
    match theory:
        case "tresca":
            return sigma_1 - sigma_2 if sigma_1.value > 0 > sigma_2.value else tension + compression
        case "von_mises":
            return sqrt(sigma_1**2 - sigma_1 * sigma_2 + sigma_2**2)
        case "strain":
            return greatest(size_of(sigma_1 - nu * sigma_2), size_of(sigma_2 - nu * sigma_1))
        case "energy":
            return sqrt(sigma_1**2 - 2 * nu * sigma_1 * sigma_2 + sigma_2**2)
        case "coulomb_mohr":
            return tension + ratio * compression
        case "modified_mohr" if compression.value > tension.value and ratio is not NO_FACTOR:
            return tension * (1 - ratio) + ratio * compression
    return greatest_of(tension, ratio * compression)


def greatest_shear(sigma: Expr, tau: Expr) -> Expr:
    """Under one normal stress and a shear, as are all that follow."""
    return (
        size_of(sigma) / 2 if tau is NO_TERM else tau if sigma is NO_TERM else sqrt((sigma / 2) ** 2 + tau**2)
    )


def of_normal_and_shear(theory: str, sigma: Expr, tau: Expr, nu: Expr = NO_TERM) -> Expr:
    if tau is NO_TERM:
        return size_of(sigma)
    match theory:
        case "rankine":
            return size_of(sigma) / 2 + greatest_shear(sigma, tau)
        case "strain":
            return (1 - nu) * size_of(sigma) / 2 + (1 + nu) * greatest_shear(sigma, tau)
        case "energy":
            return sqrt(sigma**2 + 2 * (1 + nu) * tau**2)
        case "tresca":
            return 2 * tau if sigma is NO_TERM else sqrt(sigma**2 + 4 * tau**2)
    return sqrt(sigma**2 + 3 * tau**2)


def equivalent_torque(M: Expr, T: Expr) -> Expr:
    """Tresca's theory, for a round shaft."""
    return T if M is NO_TERM else sqrt(M**2 + T**2)


def equivalent_moment(M: Expr, T: Expr) -> Expr:
    """Rankine's."""
    return (M + equivalent_torque(M, T)) / 2


def distortion_moment(M: Expr, T: Expr) -> Expr:
    """Von Mises's."""
    return sqrt(M**2 + 0.75 * T**2)
