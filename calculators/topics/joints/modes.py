"""The ways in which each joint fails, and the words for each."""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.engine.text import Words


@dataclass(frozen=True)
class Mode:
    symbol: str  # of its stress
    allowable: str  # the input that limits it
    size: str  # the input that mends it
    title: Words
    stress_title: Words
    why: Words

    @property
    def load_symbol(self) -> str:
        letter, _bar, index = self.symbol.partition("_")
        return f"P_s{index}" if letter == "τ" else f"P_{index}"


_ROD = Mode(
    "σ_t",
    "allow_tension",
    "rod_diameter",
    _("Tearing of the rod"),
    _("Tensile stress in the rod"),
    _("The rod's whole section carries the load."),
)

COTTER = {
    "rod": _ROD,
    "spigot_tension": Mode(
        "σ_t1",
        "allow_tension",
        "spigot_diameter",
        _("Tearing of the spigot"),
        _("Tensile stress in the spigot"),
        _("The slot takes a strip out of the spigot's section."),
    ),
    "spigot_crushing": Mode(
        "σ_cr1",
        "allow_crushing",
        "spigot_diameter",
        _("Crushing of the spigot"),
        _("Crushing stress in the spigot"),
        _("The cotter's edge presses on the slot, right across the spigot."),
    ),
    "spigot_shear": Mode(
        "τ_1",
        "allow_shear",
        "spigot_end",
        _("Shear of the spigot's end"),
        _("Shear stress in the spigot's end"),
        _("The cotter pushes out the metal behind it, along two planes."),
    ),
    "socket_tension": Mode(
        "σ_t2",
        "allow_tension",
        "socket_diameter",
        _("Tearing of the socket"),
        _("Tensile stress in the socket"),
        _("The section is a ring, less the slot in both walls."),
    ),
    "socket_crushing": Mode(
        "σ_cr2",
        "allow_crushing",
        "socket_collar_diameter",
        _("Crushing of the socket's collar"),
        _("Crushing stress in the socket's collar"),
        _("The cotter presses on the collar, on both sides of the spigot."),
    ),
    "socket_shear": Mode(
        "τ_2",
        "allow_shear",
        "socket_end",
        _("Shear of the socket's end"),
        _("Shear stress in the socket's end"),
        _("The cotter shears each wall of the collar along two planes."),
    ),
    "collar_crushing": Mode(
        "σ_cr3",
        "allow_crushing",
        "spigot_collar_diameter",
        _("Crushing of the spigot's collar"),
        _("Crushing stress in the spigot's collar"),
        _("When the rods push, the collar bears on the socket over a ring."),
    ),
    "collar_shear": Mode(
        "τ_3",
        "allow_shear",
        "spigot_collar_thickness",
        _("Shear of the spigot's collar"),
        _("Shear stress in the spigot's collar"),
        _("When the rods push, the collar is sheared all round the spigot."),
    ),
    "cotter_shear": Mode(
        "τ_4",
        "allow_cotter_shear",
        "cotter_width",
        _("Shear of the cotter"),
        _("Shear stress in the cotter"),
        _("The cotter is in double shear, where it leaves the spigot."),
    ),
    "cotter_bending": Mode(
        "σ_b",
        "allow_bending",
        "cotter_width",
        _("Bending of the cotter"),
        _("Bending stress in the cotter"),
        _(
            "The load is even along the spigot and triangular in the collar, so $M = P(d_4 + d_2/2)/12$ acts"
            " on a modulus of $t·b²/6$."
        ),
    ),
}

KNUCKLE = {
    "rod": _ROD,
    "pin_shear": Mode(
        "τ_p",
        "allow_shear",
        "pin_diameter",
        _("Shear of the pin"),
        _("Shear stress in the pin"),
        _("The pin is in double shear, at the two faces of the eye."),
    ),
    "pin_bending": Mode(
        "σ_b",
        "allow_pin_bending",
        "pin_diameter",
        _("Bending of the pin"),
        _("Bending stress in the pin"),
        _("We divide the moment at the pin's middle by its section modulus."),
    ),
    "eye_tension": Mode(
        "σ_te",
        "allow_tension",
        "eye_diameter",
        _("Tearing of the eye"),
        _("Tensile stress in the eye"),
        _("The eye is weakest across its hole."),
    ),
    "eye_shear": Mode(
        "τ_e",
        "allow_shear",
        "eye_diameter",
        _("Shear of the eye"),
        _("Shear stress in the eye"),
        _("The pin pushes out the metal behind it along two planes, each taken as long as the wall is wide."),
    ),
    "eye_crushing": Mode(
        "σ_cre",
        "allow_crushing",
        "eye_thickness",
        _("Crushing of the eye"),
        _("Crushing stress in the eye"),
        _("The pin presses on the projected area of the hole."),
    ),
    "fork_tension": Mode(
        "σ_tf",
        "allow_tension",
        "eye_diameter",
        _("Tearing of the fork"),
        _("Tensile stress in the fork"),
        _("The two legs share the load, and each is weakest across its hole."),
    ),
    "fork_shear": Mode(
        "τ_f",
        "allow_shear",
        "eye_diameter",
        _("Shear of the fork"),
        _("Shear stress in the fork"),
        _("Each of the two legs shears as the eye does."),
    ),
    "fork_crushing": Mode(
        "σ_crf",
        "allow_crushing",
        "fork_thickness",
        _("Crushing of the fork"),
        _("Crushing stress in the fork"),
        _("The pin presses on the projected area of both holes."),
    ),
}
