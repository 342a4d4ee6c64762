"""The parts of the course, as the home page groups the topics."""

from collections.abc import Sequence
from itertools import groupby

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator
from calculators.engine.text import Words
from calculators.topics.registry import Topic, topics

Listed = tuple[Topic, list[Calculator]]

# Each part starts at a topic, and takes those that follow it in INSTALLED_APPS.
_PARTS = {
    "stresses": _("Foundations"),
    "rivets": _("Joints and screws"),
    "shafts": _("Shafts and what they carry"),
    "gears": _("Transmitting motion"),
    "springs": _("Storing and absorbing energy"),
}


def in_parts(found: Sequence[Listed]) -> list[tuple[Words, list[Listed]]]:
    starts, start = {}, next(iter(_PARTS))
    for topic in topics():
        starts[topic] = start = topic.label if topic.label in _PARTS else start
    return [(_PARTS[start], list(listed)) for start, listed in groupby(found, lambda each: starts[each[0]])]
