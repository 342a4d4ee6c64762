"""Lettering on a drawing: symbols and values, and where each would like to stand."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache
from html import escape
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from calculators.render.fonts import MATHS_FONT, text_width
from calculators.render.geometry import Box
from calculators.render.marks import PAPER
from calculators.render.notation import Run

SIZE = 14.0
LETTERING = f'font-size="{SIZE:g}" font-family="{MATHS_FONT}"'
_SUBSCRIPT_SIZE = 10.0
_HEIGHT = 16.0


class Importance(IntEnum):
    """The more important label chooses its place first, and may go further for one."""

    MINOR = 0
    USUAL = 1
    VITAL = 2
    PINNED = 3  # it stands just where it asks to, as a scale's number must


def width_of(runs: Sequence[Run]) -> float:
    return sum(map(_run_width, runs))


def _run_width(run: Run) -> float:
    return text_width(run.text, _SUBSCRIPT_SIZE if run.subscript else SIZE) + 0.5 * run.subscript


class Room(NamedTuple):
    """Room for text beside a point, in page pixels, on the side given by a unit vector."""

    width: float
    at: complex
    side: complex
    upright: bool = True  # otherwise it reads from the right, as on a vertical dimension
    importance: Importance = Importance.USUAL
    radius: float = 0  # of the round thing that it names
    leader: float = 0  # the length of its arrow, if it always has one
    span: complex = 0  # the dimension line that it is the middle of

    def box_beside(self, point: complex, side: complex, *, upright: bool = True) -> Box:
        across, up = self.width / 2 + 1, _HEIGHT / 2
        if not upright:
            across, up = up, across
        reach = max(abs(side.real), abs(side.imag)) or 1
        x, y = point.real + side.real * across / reach, point.imag + side.imag * up / reach
        return Box(x - across, y - up, x + across, y + up)


class Placed(NamedTuple):
    box: Box
    upright: bool = True
    leader: tuple[complex, complex] | None = None  # from the point to the label
    masked: bool = False  # it breaks the thin lines that run under it


@dataclass
class Label:
    """One text that its caller places. A `Drawing` places all of its own together, as `Room`s."""

    runs: Sequence[Run]
    at: complex
    side: complex
    colour: str
    upright: bool = True

    @property
    def box(self) -> Box:
        return Room(width_of(self.runs), self.at, self.side).box_beside(
            self.at, self.side, upright=self.upright
        )

    def move_clear_of(self, taken: Sequence[Box]) -> None:
        while any(map(self.box.overlaps, taken)):
            self.at += (self.side or 1j) * 4

    def svg(self) -> str:
        placed = Placed(self.box, self.upright, masked=True)
        return f'<g {LETTERING} stroke="none">{lettering(tuple(self.runs), self.colour, placed)}</g>'


@lru_cache(maxsize=1024)
def lettering(runs: tuple[Run, ...], colour: str, placed: Placed) -> str:
    centre, width = placed.box.centre, width_of(runs)
    turn = "" if placed.upright else " rotate(-90)"
    mask = f'<rect x="{-width / 2:.1f}" y="-7" width="{width:.1f}" height="14" fill="{PAPER}"/>'
    return (
        f'<g class="label" transform="translate({centre.real:.1f} {-centre.imag:.1f}){turn}"'
        f' fill="{colour}">{mask * placed.masked}{_texts(runs)}</g>'
    )


@lru_cache(maxsize=1024)
def _texts(runs: tuple[Run, ...]) -> str:
    """Each run is placed by its measured width: WeasyPrint misplaces anchored text with tspans."""
    x, parts = -width_of(runs) / 2, []
    for subscript, level in groupby(runs, attrgetter("subscript")):
        together = tuple(level)
        text = escape("".join(run.text for run in together).replace(" ", "\N{NO-BREAK SPACE}"))
        place = f'y="6" font-size="{_SUBSCRIPT_SIZE:g}"' if subscript else 'y="3.5"'
        parts.append(f'<text x="{x:.1f}" {place}>{text}</text>')
        x += width_of(together)
    return "".join(parts)
