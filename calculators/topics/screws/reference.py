"""The reference page of power screws."""

import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.reference import Article
from calculators.engine.text import Words
from calculators.mechanics.thread_figures import thread_profile
from calculators.render.drawing import ACCENT, PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import rectangle
from calculators.topics.screws.inputs import THREAD_ANGLES


def _forms() -> list[Figure]:
    captions = {
        "square": _("Square: the least friction, but the hardest to cut."),
        "trapezoidal": _("Trapezoidal, `30°`, and Acme, `29°`: easier to cut and stronger at the root."),
        "metric": _("Metric, `60°`: its high friction suits fastening."),
    }
    figures = []
    for form, caption in captions.items():
        drawing = Drawing(None, (1, 1), fit=(56, 56))
        thread_profile(drawing, math.radians(THREAD_ANGLES[form]))
        drawing.dimension(0.5 + 0.25j, 1.5 + 0.25j, 14, "P")
        figures.append(Figure(drawing.svg(), caption))
    return figures


def _helix(starts: int, hand: int, caption: Words) -> Figure:
    """Lengths are in pitches. A right-hand thread, seen upright, rises to the right."""
    drawing, radius, height = Drawing(None, (1, 1), fit=(20, 20)), 1.7, 6
    drawing.shape(rectangle(-radius + 0.4, 0, radius - 0.4, height), SHADE)
    for turn in range(height - math.ceil(starts / 2)):
        low, high = complex(-hand * radius, turn + 0.2), complex(hand * radius, turn + 0.2 + starts / 2)
        drawing.shape([low, high, high + 0.5j, low + 0.5j], PAPER if turn % starts else ACCENT, Pen.VECTOR)
    drawing.line(-0.4j, (height + 0.4) * 1j, pen=Pen.CENTRE)
    edge = complex(-hand * radius, 2.2)
    drawing.dimension(edge, edge + 1j, hand * 14, "P")
    edge = complex(hand * radius, 2.2 + starts / 2)
    drawing.dimension(edge, edge + starts * 1j, -hand * 14, "l")
    return Figure(drawing.svg(), caption)


def _helices() -> list[Figure]:
    return [
        _helix(1, 1, _("One start, right hand.")),
        _helix(2, 1, _("Two starts, right hand. One of the two threads is dark.")),
        _helix(1, -1, _("One start, left hand.")),
    ]


ARTICLES = (
    Article(
        _("Thread forms"),
        (
            _(
                "A power screw turns rotation into a slow, strong push or pull, as in a jack, press or vice."
                " The more its flanks lean, the more they wedge into the nut and the greater the friction,"
                " so its thread is square or nearly so."
            ),
        ),
        _forms,
    ),
    Article(
        _("Pitch, lead, starts and hand"),
        (
            _(
                "The pitch $P$ is the distance from one thread to the next. The lead $l$ is how far the nut"
                " moves in one turn. They are equal for a single start; with $n$ threads wound side by side,"
                " $l = n·P$. More starts give a faster and more efficient screw of the same core."
            ),
            _(
                "Hold a screw upright: a right-hand thread rises to the right, and the screw moves away from"
                " you when you turn it clockwise. A left-hand thread does the opposite. With one of each on"
                " the same screw, two nuts move towards each other."
            ),
        ),
        _helices,
    ),
    Article(
        _("Self-locking"),
        (
            _(
                "Unrolled, the thread is a ramp at the lead angle $α$. A load rests on it unaided if the"
                " friction angle $φ$ is at least $α$, and lowering it then takes a torque. Otherwise the"
                " load runs down by itself and needs a brake."
            ),
            _(
                "The price is efficiency: a self-locking thread always loses more than half of the work put"
                " in. Vibration lowers friction, so a lift should not rely on a narrow margin."
            ),
        ),
    ),
    Article(
        _("The nut"),
        (
            _(
                "The nut is the softer part, and is made long enough for the pressure on its threads not to"
                " squeeze out the oil. Its threads, and the screw's, must also not shear off at their roots."
                " The first few threads carry most of the load, so more than about ten gain little: take a"
                " larger screw instead."
            ),
        ),
    ),
)
