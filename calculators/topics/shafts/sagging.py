"""The slopes and deflections of a loaded shaft, from the tangent at its first bearing."""

from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_TERM, Expr, Symbol
from calculators.engine.functions import fourth_root, greatest_of, hypotenuse, offset
from calculators.engine.kinds import ANGLE, LENGTH, RATIO, TORQUE
from calculators.engine.solution import Cell, Column
from calculators.engine.text import Lettered, Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.topics.shafts.elastic_line import ElasticLine, farthest
from calculators.topics.shafts.layout import place
from calculators.topics.shafts.statics import PLANES, greatest_moment
from calculators.topics.shafts.stepped import Stepped

SLOPE = replace(ANGLE, reported="rad", displayed=("rad",) * 4, menu=("rad", "deg"))
_MOST_WRITTEN = 4  # loads. The table has the rest
_METHOD = _(
    "Starting from $A$, each length adds $−M·l/(E·I)$ to the turn $φ$, with its mean moment, and $u$ is the"
    " area under $φ$. The deflection is $y$, positive the way of a positive load."
)


class _Plane:
    """Its table, and the formulas that read it."""

    def __init__(
        self, sheet: Worksheet, shaft: Stepped, name: str, line: ElasticLine, extra: list[float]
    ) -> None:
        self.line, self.x_A = line, sheet.given.rows("supports")[0].number("x").named("x_A")
        self.letter = name[0] * (len(shaft.loaded_lines) > 1)
        self.tilt = line.slope_at(shaft.supports[0])
        columns = [Column("", notation) for notation in ("x", "M", "I", "φ", "u", "y")]
        title = Text("{plane}.", plane=PLANES[name]) if self.letter else _("Integrating along the shaft.")
        sheet.table(
            title, columns, [self._row(shaft, x) for x in sorted({*line.beam.stations, *extra})], why=_METHOD
        )
        self.theta_A: Expr = NO_TERM
        if len(shaft.supports) == 2:
            x_B = sheet.given.rows("supports")[1].number("x").named("x_B")
            self.theta_A = sheet.let(
                f"θ_0{self.letter}", -self._u(place(x_B), "B") / offset(x_B, self.x_A), SLOPE
            ).called(
                f"tilt_{name}",
                _("Tilt of the tangent at $A$"),
                _("The tangent must tilt so far that the shaft comes back to the bearing $B$."),
            )

    def _row(self, shaft: Stepped, x: float) -> list[Cell]:
        """The second moment is that of the length which ends here."""
        part = next(each for each in self.line.beam.segments if x <= each.end)
        moment = part.moment_at(x) if abs(part.moment_at(x)) > 1e-9 * abs(part.moment) else 0.0
        second_moment = shaft.second_moment(shaft.segment_at(x)) if x else None
        return [
            Symbol("", x, LENGTH),
            Symbol("", moment, TORQUE),
            second_moment,
            self._phi(x, ""),
            self._u(x, ""),
            Symbol("", self.line.sag_at(x), LENGTH),
        ]

    def _phi(self, x: float, point: str) -> Symbol:
        return Symbol(f"φ_{point}{self.letter}", self.line.slope_at(x) - self.tilt, SLOPE, "loads")

    def _u(self, x: float, point: str) -> Symbol:
        return Symbol(
            f"u_{point}{self.letter}",
            self.line.sag_at(x) - self.tilt * (x - place(self.x_A)),
            LENGTH,
            "loads",
        )

    def slope(self, x: Symbol, point: str) -> Expr:
        return self.theta_A if point == "A" else self._phi(place(x), point) + self.theta_A

    def sag(self, x: Symbol, point: str) -> Expr:
        return self._u(place(x), point) + self.theta_A * offset(
            Symbol(x.notation, place(x), LENGTH, x.field, None, x.source), self.x_A
        )


def deflect(sheet: Worksheet, shaft: Stepped) -> None:
    given = sheet.given
    greatest_moment(sheet)
    sheet.section(_("Slopes and deflections"))
    crest, at = farthest(list(shaft.loaded_lines.values())), given.optional("at")
    planes = [
        _Plane(sheet, shaft, name, line, [round(crest, 6), *([place(at)] if at else [])])
        for name, line in shaft.loaded_lines.items()
    ]
    why: Words = (
        _("We add the tilt of the tangent to the table's value.")
        if len(shaft.supports) == 2
        else _("The tangent at a built-in end does not tilt, so it is the table's value.")
    )
    if len(planes) == 2:
        why = Text(_("{reason} The two planes are at right angles."), reason=why)

    def slope(x: Symbol, point: str, name: str, title: Words) -> Symbol:
        return sheet.let(
            f"θ_{point}", hypotenuse(*(plane.slope(x, point) for plane in planes)), SLOPE
        ).called(f"slope_{name}", title, why)

    def sag(x: Symbol, point: str, name: str, title: Words) -> Symbol:
        return sheet.let(f"y_{point}", hypotenuse(*(plane.sag(x, point) for plane in planes)), LENGTH).called(
            f"deflection_{name}", title, why
        )

    slopes = []
    if len(shaft.supports) == 2:
        for point, row in zip("AB", given.rows("supports"), strict=True):
            slopes.append(
                slope(
                    row.number("x"),
                    point,
                    point.lower(),
                    Text(_("Slope at the bearing {point}"), point=Lettered(point)),
                )
            )
    else:
        sheet.result("slope_a", Symbol("θ_A", 0.0, SLOPE))
    loads = given.rows("loads")
    for number, row in enumerate(loads, 1):
        title = Text(_("Deflection under load {number}"), number=number)
        with sheet.on_request(len(loads) > _MOST_WRITTEN):
            sag(row.number("x"), str(number), str(number), title)
        with sheet.on_request(len(shaft.supports) == 2 or len(loads) > _MOST_WRITTEN):
            slope(
                row.number("x"), str(number), str(number), Text(_("Slope under load {number}"), number=number)
            )
    if at:
        sag(at, "P", "at", _("Deflection at the point"))
        slope(at, "P", "at", _("Slope at the point"))
    x = sheet.look_up(
        "deflection_max_at",
        Symbol("x_m", crest, LENGTH, "loads"),
        _("Where the deflection is greatest"),
        _("It is where the shaft stops sinking, or else at a free end."),
    )
    _limits(sheet, sag(x, "m", "max", _("Greatest deflection")), slopes)
    sheet.assume(_("The bearings are rigid points, and the deflection from shear is left out."))


def _limits(sheet: Worksheet, y_max: Symbol, slopes: list[Symbol]) -> None:
    given, ratios = sheet.given, []
    remedy, why = (
        _("The shaft is too flexible. Enlarge it, or move the bearings closer to the loads."),
        _("It must not exceed the one allowed."),
    )
    steepest = greatest_of(*slopes) if slopes else None
    for name, found, title in (
        ("deflection", y_max, _("Check on deflection")),
        ("slope", steepest, _("Check on the slopes")),
    ):
        if found and (allowed := given.optional(f"allow_{name}")):
            sheet.require(found <= allowed).called(
                f"{name}_ok", title, why, passed=_("The shaft is stiff enough."), failed=remedy
            )
            ratios.append(found / allowed)
    if given.has("allow_slope") and not slopes:
        sheet.warn("not_applicable", _("The allowable slope is for bearings, and a built-in shaft has none."))
    if ratios:
        sheet.let("s", fourth_root(greatest_of(*ratios)), RATIO).called(
            "scale_required",
            _("Factor on all the diameters"),
            _("Stiffness goes with the fourth power of the diameter, so this would just meet the limits."),
        )
