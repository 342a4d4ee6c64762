"""The endurance limit of a real part: a test bar's, times its factors."""

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_FACTOR, Expr, Literal, Symbol
from calculators.engine.fields import Number
from calculators.engine.functions import amount, evaluated, factor, least, sqrt
from calculators.engine.kinds import LENGTH, STRESS
from calculators.engine.solution import Cell, Column, Table
from calculators.engine.tables import read_table
from calculators.engine.text import Stated, Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.lookups import Factor
from calculators.topics.fatigue import inputs
from calculators.topics.fatigue.inputs import AUTHORS, DATA, ENDURANCE_LIMIT, K_SIZE

HIGHEST_SPECIMEN = amount(700, "MPa", STRESS)
_MOST_ROUNDS = 40
_FACTORS = (
    inputs.K_SURFACE,
    K_SIZE,
    inputs.K_LOAD,
    inputs.K_RELIABILITY,
    inputs.K_TEMPERATURE,
    inputs.K_OTHER,
)
_LOADINGS = {"bending": _("bending"), "axial": _("an axial load"), "torsion": _("torsion")}
_UNCONFIRMED = _("{reason} Only one public copy confirms this value.")


def specimen_estimate(S_u: Symbol) -> Expr:
    return least(0.5 * S_u, HIGHEST_SPECIMEN) if 0.5 * S_u > HIGHEST_SPECIMEN else 0.5 * S_u


def reliabilities() -> Table:
    rows = [
        [f"`{100 * float(row['reliability']):g}%`", f"`{row['k']}`"]
        for row in read_table(DATA / "reliability.csv")
    ]
    return Table(inputs.K_RELIABILITY.label, [Column(inputs.RELIABILITY.label), Column("", "k_r")], rows)


def sizes() -> Table:
    rows: list[list[Cell]] = [
        [
            AUTHORS[row["convention"]],
            f"`{row['over_mm']}–{row['to_mm'] or '…'}`",
            f"`{row['a']}`",
            f"`{row['b']}`",
        ]
        for row in read_table(DATA / "size.csv")
    ]
    return Table(
        K_SIZE.label,
        [Column(""), Column("", "d"), Column("", "a"), Column("", "b")],
        rows,
        why=_("The factor is $a$ times $d$ to the power $b$, with $d$ in millimetres."),
    )


def load_factors() -> Table:
    rows: list[list[Cell]] = [
        [AUTHORS[row["convention"]], *(f"`{row[key]}`" for key in _LOADINGS)]
        for row in read_table(DATA / "load.csv")
    ]
    return Table(inputs.K_LOAD.label, [Column(""), *map(Column, _LOADINGS.values())], rows)


class _SizeRule(NamedTuple):
    formula: Expr
    why: Words


class Endurance:
    """Writes all the factors but that of size, which may have to wait for a size to be found."""

    def __init__(self, sheet: Worksheet, loading: str) -> None:
        self.sheet, self.given, self.loading = sheet, sheet.given, loading
        given = sheet.given
        S_u = given.optional("ultimate_strength")
        for name in ("yield_strength", "endurance_limit", "specimen_limit"):
            if S_u and given.has(name) and given.number(name) > S_u:
                sheet.refuse(name, "above_ultimate", _("This cannot be greater than the ultimate strength."))
        self.is_given = given.one_of("endurance_limit", "specimen_limit") == "endurance_limit"
        if self.is_given:
            for field in (*_FACTORS, inputs.SURFACE, inputs.RELIABILITY):
                sheet.set_aside(field, _("The part's endurance limit is given, with its factors in it."))
            return
        sheet.section(_("Endurance limit"))
        self.specimen = sheet.given_or("specimen_limit", self._specimen)
        self.k_a = Factor(sheet, inputs.K_SURFACE).given_or(self._surface)
        self.k_c = Factor(sheet, inputs.K_LOAD).given_or(self._load)
        self.k_r = Factor(sheet, inputs.K_RELIABILITY).given_or(self._reliability)
        for name in ("k_temperature", "k_other"):
            sheet.restate(name)

    @property
    def follows_size(self) -> bool:
        return not self.is_given and not self.given.has("k_size")

    def at(self, size: Symbol | None) -> Symbol:
        """Its last steps, for a diameter or a plate's thickness."""
        if self.is_given:
            return self.sheet.restate("endurance_limit")
        return self._limit(Factor(self.sheet, K_SIZE).given_or(lambda it: self._size(it, size)))

    def settled_size(self, needed: Callable[[Expr], Expr]) -> Symbol:
        """The size whose factor leads back to it. `needed` gives the size for an endurance limit."""
        k_b: Expr = NO_FACTOR
        for _round in range(_MOST_ROUNDS):
            size = Symbol("d", needed(self._product(k_b)).value, LENGTH)
            before, k_b = k_b, Literal(self.size_rule(size).formula.value)
            if math.isclose(k_b.value, before.value, rel_tol=1e-13):
                break
        return size

    def by_trial(self, size: Symbol, *, is_final: bool) -> Symbol:
        """The limit at a settled size. If that is yet to be rounded, these steps have other names."""
        why = _(
            "We start from a factor of one, find the size, and repeat until the factor settles, at {size}."
            " {rule}"
        )
        rule = self.size_rule(size)
        field = (
            K_SIZE
            if is_final
            else K_SIZE.but(name="k_size_trial", symbol="k_b0", label=_("Size factor, for finding the size"))
        )
        k_b = Factor(self.sheet, field, "k_size").taken(
            rule.formula.value, Text(why, size=size, rule=rule.why)
        )
        self.sheet.cite(sizes)
        if is_final:
            return self._limit(k_b)
        return self._limit(
            k_b,
            ENDURANCE_LIMIT.but(
                name="endurance_trial", symbol="S_e0", label=_("Endurance limit, for finding the size")
            ),
        )

    def size_rule(self, size: Symbol) -> _SizeRule:
        given, convention = self.given, self.given.choice("convention")
        measure: Expr = size
        why: Words = _("From Bhandari's steps of size, at `7.5 mm` and `50 mm`.")
        if convention == "shigley":
            if self.loading == "axial":
                return _SizeRule(NO_FACTOR, _("By Shigley, size does not matter under an axial load."))
            why = _("By Shigley's formula, on the diameter.")
            if given.has("width"):
                measure, why = (
                    0.808 * sqrt(given.number("width") * size),
                    _("By Shigley's formula, on a diameter of $0.808√(w·t)$."),
                )
            elif given.choice("rotating") == "false":
                measure, why = 0.37 * size, _("By Shigley's formula, on $0.37d$, as the part does not turn.")
        d = measure if isinstance(measure, Symbol) else evaluated(measure, LENGTH, "d_e")
        row = self._size_row(convention, d)
        if convention == "bhandari":
            return _SizeRule(
                Literal(float(row["a"])), why if row["to_mm"] else Text(_UNCONFIRMED, reason=why)
            )
        return _SizeRule(float(row["a"]) * d.in_unit("mm") ** float(row["b"]), why)

    def _size_row(self, convention: str, d: Symbol) -> Mapping[str, str]:
        rows = [row for row in read_table(DATA / "size.csv") if row["convention"] == convention]
        fitting = [row for row in rows if d > float(row["over_mm"]) and d <= float(row["to_mm"] or "inf")]
        if not fitting:
            low, high = (
                Symbol("", float(size or 0), LENGTH) for size in (rows[0]["over_mm"], rows[-1]["to_mm"])
            )
            message = _(
                "The table runs from {low} to {high}, and here {value}. Give this value from your own table."
            )
            self.sheet.refuse("k_size", "outside_table", Text(message, low=low, high=high, value=Stated(d)))
        return fitting[0]

    def _product(self, k_b: Expr) -> Expr:
        others = self.given.factor("k_temperature") * self.given.factor("k_other")
        return factor(self.k_a) * factor(k_b) * factor(self.k_c) * factor(self.k_r) * others * self.specimen

    def _limit(self, k_b: Symbol, field: Number = ENDURANCE_LIMIT) -> Symbol:
        return self.sheet.find(
            field,
            self._product(k_b),
            _("Each factor allows for one way in which the part differs from the test bar."),
        )

    def _specimen(self) -> Symbol:
        S_u = self.given.number("ultimate_strength", _("Give the ultimate strength, or an endurance limit."))
        self.sheet.assume(_("The material is a steel."))
        return self.sheet.find(
            inputs.SPECIMEN_LIMIT,
            specimen_estimate(S_u),
            _("For steel it is about half the ultimate strength, and at most `700 MPa`."),
        )

    def _unity(self, it: Factor, why: Words, *, is_assumed: bool = False) -> Symbol:
        self.sheet.assume(why, unless=not is_assumed)
        with self.sheet.on_request():
            return it.taken(1, why)

    def _surface(self, it: Factor) -> Symbol:
        given = self.given
        if not given.has("surface"):
            return self._unity(it, _("The surface is as smooth as the test bar's."), is_assumed=True)
        row = next(
            row for row in read_table(DATA / "surface.csv") if row["surface"] == given.choice("surface")
        )
        edition = "_11e" if given.choice("surface_table") == "shigley_11" else ""
        S_u = given.number("ultimate_strength", _("The surface factor needs it."))
        fitted = float(row[f"a_MPa{edition}"]) * S_u.in_unit("MPa") ** float(row[f"b{edition}"])
        why = _("By Shigley's fit for this finish, with the strength in `MPa`.")
        return it.worked(least(fitted, 1) if fitted > 1 else fitted, why)

    def _load(self, it: Factor) -> Symbol:
        if self.loading == "bending":
            return self._unity(it, _("The test bar is bent too."))
        convention = self.given.choice("convention")
        row = next(row for row in read_table(DATA / "load.csv") if row["convention"] == convention)
        k_c = it.taken(
            float(row[self.loading]),
            Text(
                _("The value of {author} for {loading}."),
                author=AUTHORS[convention],
                loading=_LOADINGS[self.loading],
            ),
        )
        self.sheet.cite(load_factors)
        return k_c

    def _reliability(self, it: Factor) -> Symbol:
        R, rows = self.given.number("reliability"), read_table(DATA / "reliability.csv")
        if R.value == 0.5:
            return self._unity(it, _("The reliability is `50%`."), is_assumed=True)
        row = next(
            (row for row in rows if math.isclose(float(row["reliability"]), R.value, rel_tol=1e-9)), None
        )
        if row is None:
            message = _("The table has only {values}. For another, give the reliability factor.")
            self.sheet.refuse(
                "reliability",
                "outside_table",
                Text(message, values=[Text(str(row[0])) for row in reliabilities().rows]),
            )
        why: Words = _("From Shigley's table, for a scatter of `8%`.")
        k_r = it.taken(float(row["k"]), why if row["copies"] != "1" else Text(_UNCONFIRMED, reason=why))
        self.sheet.cite(reliabilities)
        return k_r

    def _size(self, it: Factor, size: Symbol | None) -> Symbol:
        if size is None:
            return self._unity(it, _("The part is as small as the test bar."), is_assumed=True)
        formula, why = self.size_rule(size)
        if not isinstance(formula, Literal):
            return it.worked(formula, why)
        k_b = it.taken(formula.value, why)
        self.sheet.cite(sizes)
        return k_b
