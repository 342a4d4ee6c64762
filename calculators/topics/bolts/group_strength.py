"""The stresses in a group of fasteners, the size they need and the load they can carry."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import evaluated, greatest, key_of_greatest, least, pi, sqrt
from calculators.engine.kinds import FORCE, LENGTH, STRESS
from calculators.engine.solution import Cell, Column
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics import eccentric
from calculators.mechanics.strength import check_stress
from calculators.topics.bolts.sharing import Share, Sharing


class GroupStrength:
    def __init__(self, sheet: Worksheet, shares: list[Share], sharing: Sharing) -> None:
        self.sheet, self.given, self.sharing = sheet, sheet.given, sharing
        self.shares = {share.fastener.number: share for share in shares}
        self.forces = {number: share.force for number, share in self.shares.items()}
        self.diameters = {
            k: share.fastener.diameter for k, share in self.shares.items() if share.fastener.diameter
        }
        self.allow_shear, self.allow_bearing = map(self.given.optional, ("allow_shear", "allow_bearing"))
        self.t = self.given.optional("thickness")
        if self.allow_bearing:
            self.given.number("thickness", _("Crushing cannot be checked without this."))

    def solve(self) -> None:
        sheet, m = self.sheet, self.given.number("shear_planes")
        heaviest = key_of_greatest(self.forces)
        shear = {k: self.forces[k] / (m * (pi * d**2 / 4)) for k, d in self.diameters.items()}
        bearing = {k: self.forces[k] / (d * self.t) for k, d in self.diameters.items() if self.t}
        critical = key_of_greatest(shear) if shear else heaviest
        sheet.result("critical_fastener", Symbol("", critical, m.kind))
        self._table(shear, bearing, critical)
        greatest_force = sheet.let("F_max", self.forces[heaviest], FORCE).called(
            "force_max",
            _("Greatest force on a fastener"),
            Text(_("Fastener {number} carries the most."), number=heaviest),
        )
        self.forces[heaviest] = greatest_force

        margins = []
        if self.diameters:
            sheet.section(_("Stresses"))
            margins = self._stresses(m, critical, key_of_greatest(bearing) if bearing else None)
        if self.allow_shear or self.allow_bearing:
            sheet.section(_("Size and capacity"))
            self._size(m, critical, margins)
        if margins:
            reserves = [allowable / stress for stress, allowable in margins]
            eccentric.capacity(sheet, self.sharing.load, least(*reserves) if reserves[1:] else reserves[0])

    def _table(self, shear: dict[int, Expr], bearing: dict[int, Expr], critical: int) -> None:
        areas = self.sharing.areas
        notations = ("x", "y", "r", "F′", "F″", "F", *(["A"] if areas else []))
        columns = [Column("#"), *(Column("", notation) for notation in notations)]
        columns += [
            Column("", notation) for notation, stresses in (("τ", shear), ("σ_cr", bearing)) if stresses
        ]
        rows: list[list[Cell]] = [
            [
                f"`{k}`",
                *(
                    share.fastener.x,
                    share.fastener.y,
                    share.radius,
                    share.primary,
                    share.secondary,
                    share.force,
                ),
                *([areas[k]] if areas else []),
                *(evaluated(stresses[k], STRESS) for stresses in (shear, bearing) if stresses),
            ]
            for k, share in self.shares.items()
        ]
        why = _("The marked row is the critical fastener.")
        self.sheet.table(_("Every fastener."), columns, rows, marked=critical - 1, why=why)

    def _stresses(self, m: Symbol, sheared: int, crushed: int | None) -> list[tuple[Symbol, Symbol]]:
        """Each stress that has an allowable, with that allowable."""
        tau = self.sheet.let(
            "τ", self.forces[sheared] / (m * (pi * self.diameters[sheared] ** 2 / 4)), STRESS
        ).called(
            "stress_shear",
            _("Greatest shear stress"),
            Text(_("It is in fastener {number}: its force over its sheared section."), number=sheared),
        )
        pairs = self._checked(
            "shear_ok",
            tau,
            self.allow_shear,
            _("Check on shear"),
            _("The fasteners are overstressed in shear. Enlarge them or spread them out."),
        )
        if crushed and self.t:
            sigma = self.sheet.let(
                "σ_cr", self.forces[crushed] / (self.diameters[crushed] * self.t), STRESS
            ).called(
                "stress_bearing",
                _("Greatest crushing stress"),
                Text(
                    _("It is at fastener {number}: its force over the projected area of its hole."),
                    number=crushed,
                ),
            )
            remedy = _("The holes are overstressed in crushing. Take a thicker plate or larger fasteners.")
            pairs += self._checked("bearing_ok", sigma, self.allow_bearing, _("Check on crushing"), remedy)
        return pairs

    def _checked(
        self, name: str, stress: Symbol, allowable: Symbol | None, title: Words, remedy: Words
    ) -> list[tuple[Symbol, Symbol]]:
        check_stress(self.sheet, name, stress, allowable, title, remedy)
        return [(stress, allowable)] if allowable else []

    def _size(self, m: Symbol, critical: int, margins: list[tuple[Symbol, Symbol]]) -> None:
        sheet, F, title = self.sheet, self.forces[critical], _("Diameter needed")
        if self.sharing.mixed:
            scales = [
                sqrt(stress / limit) if limit is self.allow_shear else stress / limit
                for stress, limit in margins
            ]
            message = _(
                "This is for fastener {number}. Scale all the diameters alike, so that the forces stay as"
                " they are."
            )
            scaled = self.diameters[critical] * (greatest(*scales) if scales[1:] else scales[0])
            sheet.let("d_min", scaled, LENGTH).called(
                "diameter_required", title, Text(message, number=critical)
            )
            return
        needs = []
        if self.allow_shear:
            why = _("We size the most loaded fastener for shear, and make the others the same.")
            needs.append(
                ("shear", "d_s", sqrt(4 * F / (m * pi * self.allow_shear)), _("Diameter for shear"), why)
            )
        if self.allow_bearing and self.t:
            why = _("Its hole must be wide enough not to be crushed.")
            needs.append(
                ("bearing", "d_cr", F / (self.t * self.allow_bearing), _("Diameter for crushing"), why)
            )
        if len(needs) == 1:
            sheet.let("d_min", needs[0][2], LENGTH).called("diameter_required", title, needs[0][4])
            return
        sizes = [
            sheet.let(notation, expr, LENGTH).called(f"diameter_by_{way}", name, why)
            for way, notation, expr, name, why in needs
        ]
        sheet.let("d_min", greatest(*sizes), LENGTH).called(
            "diameter_required", title, _("The larger of the two satisfies both.")
        )
