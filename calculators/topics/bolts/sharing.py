"""How a group's fasteners share an eccentric load, by the elastic method."""

from collections.abc import Callable
from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import absolute, add_up, key_of_greatest, offset, pi, series, sqrt
from calculators.engine.kinds import AREA, COUNT, FORCE, LENGTH, LENGTH_CUBED, RATIO, SECOND_MOMENT
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.eccentric import resultant
from calculators.topics.bolts.layout import Fastener, placing_field


@dataclass(frozen=True)
class Share:
    fastener: Fastener
    radius: Symbol
    primary: Symbol
    secondary: Symbol
    force: Symbol


class Sharing:
    """The most loaded fastener is worked in full, and the others in the same way for a table."""

    def __init__(self, sheet: Worksheet, fasteners: list[Fastener]) -> None:
        self.sheet, self.fasteners = sheet, fasteners
        self.count = Symbol("n", len(fasteners), COUNT)
        sizes = [each.diameter.value for each in fasteners if each.diameter]
        self.mixed = bool(sizes) and max(sizes) > min(sizes) * (1 + 1e-9)
        self.areas: dict[int, Symbol] = {}

    def solve(self) -> list[Share]:
        sheet = self.sheet
        sheet.section(_("Centroid of the group"))
        if self.mixed:
            self._find_areas()
        self.x_G = self._centroid("x", lambda each: each.x)
        self.y_G = self._centroid("y", lambda each: each.y)
        sheet.section(_("The load at the centroid"))
        self.load = resultant(sheet, self.x_G, self.y_G)
        if self.load.moment.value and len(self.fasteners) == 1:
            message = _(
                "One fastener cannot resist a moment: the plate would turn about it. Add another, or put the"
                " load through it."
            )
            sheet.refuse(placing_field(sheet.given), "cannot_resist_moment", message)

        sheet.section(_("Forces on the fasteners"))
        worked = self._most_loaded()
        radii = {}
        for each in self.fasteners:
            with sheet.tabulated(each.number != worked):
                radii[each.number] = self._radius(each)
        self.polar = self._polar(radii)
        self.common_primary = None if self.mixed else self._primary("force_primary", "F′", None)
        shares = []
        for each in self.fasteners:
            with sheet.tabulated(each.number != worked):
                shares.append(self._share(each, radii[each.number]))
        return shares

    def _find_areas(self) -> None:
        for each in self.fasteners:
            assert each.diameter
            with self.sheet.tabulated(each.number > 1):
                self.areas[each.number] = self.sheet.let(
                    f"A_{each.number}", pi * each.diameter**2 / 4, AREA
                ).called(
                    f"area_{each.number}",
                    Text(_("Section of fastener {number}"), number=each.number),
                    _("The diameters differ, and a fastener takes load in proportion to its section."),
                )
        total = series(self.areas[1].named("A_i"), list(self.areas.values()), AREA)
        self.total_area = self.sheet.let("A", total, AREA).called(
            "area_total", _("Total section"), _("We add the sections of all the fasteners.")
        )

    def _centroid(self, axis: str, coordinate: Callable[[Fastener], Symbol]) -> Symbol:
        name, notation = f"centroid_{axis}", f"{axis}_G"
        title = _("Centroid, across") if axis == "x" else _("Centroid, height")
        general = coordinate(self.fasteners[0]).named(f"{axis}_i")
        if self.mixed:
            terms = [self.areas[each.number] * coordinate(each) for each in self.fasteners]
            mean = series(self.areas[1].named("A_i") * general, terms, LENGTH_CUBED) / self.total_area
            why = _("The plate turns about this point. Each position counts in proportion to its section.")
        else:
            mean = series(general, [coordinate(each) for each in self.fasteners], LENGTH) / self.count
            why = _("The plate turns about this point. With equal fasteners it is their mean position.")
        if self.sheet.given.choice("layout") != "free" and len(self.fasteners) > 1:
            centre = Symbol(notation, 0.0, LENGTH, general.field)
            return self.sheet.look_up(
                name, centre, title, _("By symmetry it is at the centre of the pattern.")
            )
        return self.sheet.let(notation, mean, LENGTH).called(name, title, why)

    def _weight(self, each: Fastener) -> float:
        return self.areas[each.number].value / self.total_area.value if self.mixed else 1 / self.count.value

    def _most_loaded(self) -> int:
        """Records each force's components, which the figure draws."""
        centroid, load = (
            complex(self.x_G.value, self.y_G.value),
            complex(self.load.x.value, self.load.y.value),
        )
        polar = sum(self._weight(each) * abs(each.point - centroid) ** 2 for each in self.fasteners)
        twist = self.load.moment.value / polar if self.load.moment.value else 0
        sizes = {}
        for each in self.fasteners:
            force = self._weight(each) * (load + twist * (each.point - centroid) * 1j)
            self.sheet.result(f"force_x_{each.number}", Symbol("", force.real, FORCE))
            self.sheet.result(f"force_y_{each.number}", Symbol("", force.imag, FORCE))
            sizes[each.number] = Symbol("", abs(force), FORCE)
        return key_of_greatest(sizes)

    def _radius(self, each: Fastener) -> Symbol:
        return self.sheet.let(
            f"r_{each.number}", sqrt(offset(each.x, self.x_G) ** 2 + offset(each.y, self.y_G) ** 2), LENGTH
        ).called(
            f"radius_{each.number}",
            Text(_("Distance of fastener {number} from the centroid"), number=each.number),
            _("We work the most loaded fastener in full. The table below has the others."),
        )

    def _polar(self, radii: dict[int, Symbol]) -> Symbol:
        general, terms, kind = radii[1].named("r_i") ** 2, [radius**2 for radius in radii.values()], AREA
        if self.mixed:
            general, kind = self.areas[1].named("A_i") * general, SECOND_MOMENT
            terms = [area * term for area, term in zip(self.areas.values(), terms, strict=True)]
        return self.sheet.let("J", series(general, terms, kind), kind).called(
            "polar_sum",
            _("Polar moment of the group")
            if self.mixed
            else _("Sum of the squared distances from the centroid"),
            _(
                "A fastener's force grows with its distance, and so does its arm, so its moment grows with"
                " the square."
            ),
        )

    def _primary(self, name: str, notation: str, area: Symbol | None) -> Symbol:
        P = self.load.size
        if not P.value:
            self.sheet.result(name, nothing := P.named(notation))
            return nothing
        why = _("The direct load is shared in proportion to the sections, and each share is parallel to it.")
        if area is None:
            why = _("The direct load is shared equally, and each share is parallel to it.")
        expr = P * area / self.total_area if area else P / self.count
        return self.sheet.let(notation, expr, FORCE).called(name, _("Primary shear force"), why)

    def _share(self, each: Fastener, r: Symbol) -> Share:
        sheet, k, M = self.sheet, each.number, self.load.moment
        area = self.areas.get(k)
        primary = self.common_primary or self._primary(f"force_primary_{k}", f"F′_{k}", area)
        if M.value:
            secondary = sheet.let(
                f"F″_{k}", (absolute(M) * r * area if area else absolute(M) * r) / self.polar, FORCE
            ).called(
                f"force_secondary_{k}",
                Text(_("Secondary shear force on fastener {number}"), number=k),
                _("The moment loads it at right angles to its radius, in proportion to that radius."),
            )
        else:
            sheet.result(f"force_secondary_{k}", secondary := Symbol(f"F″_{k}", 0.0, FORCE))
        total: Expr = primary if primary.value else secondary
        why: Words = _("It carries only one of the two kinds of force.")
        if primary.value and secondary.value:
            cosine = self._cosine(each, r)
            total = sqrt(primary**2 + secondary**2 + 2 * primary * secondary * cosine)
            why = _("We add the two forces as vectors, by the parallelogram rule.")
        return Share(
            each,
            r,
            primary,
            secondary,
            sheet.let(f"F_{k}", total, FORCE).called(
                f"force_{k}", Text(_("Resultant on fastener {number}"), number=k), why
            ),
        )

    def _cosine(self, each: Fastener, r: Symbol) -> Symbol:
        load = self.load
        terms = [load.y * offset(each.x, self.x_G)] if load.y.value else []
        terms += [-(load.x * offset(each.y, self.y_G))] if load.x.value else []
        cosine = add_up(terms) / (load.size * r)
        return self.sheet.let(
            f"cos θ_{each.number}", cosine if load.moment.value > 0 else -cosine, RATIO
        ).called(
            f"cosine_{each.number}",
            _("Angle between the two forces"),
            _("One is along the load and the other is square to the radius, in the sense of the moment."),
        )
