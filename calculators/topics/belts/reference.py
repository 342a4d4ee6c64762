"""The reference page of belt drives."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.kinds import AREA, LENGTH
from calculators.engine.reference import Article, example_figures
from calculators.engine.solution import Column, Table
from calculators.topics.belts import drive
from calculators.topics.belts.belt import section_value
from calculators.topics.belts.inputs import LINE_MASS, SECTIONS

_COLUMNS = {
    "top_width_mm": ("b", LENGTH),
    "height_mm": ("h", LENGTH),
    "area_mm2": ("A", AREA),
    "mass_kg_m": ("m", LINE_MASS),
    "least_pulley_mm": ("d_min", LENGTH),
}

ARTICLES = (
    Article(
        _("Driving by friction"),
        (
            _(
                "A belt is quiet, spans a long distance and slips under an overload, but its ratio is not"
                " exact and it pulls hard on the shafts. At rest both sides have the initial tension. In"
                " running, the side that comes on to the driver tightens and the other slackens, and their"
                " difference makes the torque."
            ),
            _(
                "Friction limits the ratio of the two tensions. The limit grows with the angle of wrap, so"
                " the small pulley decides it. The tensions found here are the least that pass the power;"
                " a real belt is set somewhat tighter."
            ),
        ),
        example_figures(drive.calculator),
    ),
    Article(
        _("Crossed belts"),
        (
            _(
                "A crossed belt reverses the rotation, and wraps both pulleys over the same angle, of more"
                " than `180°`. It grips better than an open one, but rubs on itself where it crosses."
            ),
        ),
        example_figures(drive.calculator, 3),
    ),
    Article(
        _("Centrifugal tension"),
        (
            _(
                "A fast belt needs part of its strength just to go round the pulleys. That part grows with"
                " the square of the speed, so beyond a certain speed the belt passes less power, not more."
                " The power is greatest when it takes a third of the allowable tension."
            ),
            _(
                "It stresses a belt of any width by $ρ v^2$. So to find a width, take that off the allowable"
                " stress first. Below about `10 m/s` it is small enough to leave out."
            ),
        ),
    ),
    Article(
        _("V-belts"),
        (
            _(
                "A V-belt wedges into its groove and grips with its sides, about three times as well as a"
                " flat belt. It therefore works with less wrap and less tension, and several run side by"
                " side. These are the sections of `GOST 1284.1`. Makers also rate each belt for fatigue, so"
                " check a final design against their tables."
            ),
        ),
        table=Table(
            "",
            (Column(_("V-belt section")), *(Column("", notation) for notation, _kind in _COLUMNS.values())),
            [
                [f"`{row['section']}`", *(section_value(row, name, *_COLUMNS[name]) for name in _COLUMNS)]
                for row in SECTIONS.values()
            ],
        ),
    ),
    Article(
        _("Choosing from a catalogue"),
        (
            _(
                "A maker rates one belt for a steady load, a wrap of `180°` and one length. Multiply the"
                " power by the service factor, correct the rating for your wrap and length, and divide the"
                " one by the other. Tables of V-belts lower the rating for a short wrap, while those of flat"
                " belts raise the load instead, so there is a box for each."
            ),
        ),
    ),
)
