"""A parallel key's section, its length and its stresses."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import evaluated, greatest, least
from calculators.engine.kinds import FORCE, LENGTH, STRESS, TORQUE
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.drive import transmitted_torque
from calculators.mechanics.strength import check_stress
from calculators.topics.keys.standard import SIZES, lengths_near, size_for, size_of


def key_force(sheet: Worksheet, T: Symbol, d: Symbol, name: str) -> Symbol:
    return sheet.let("F", 2 * T / d, FORCE).called(
        name, _("Force on the key"), _("The torque reaches the key at the surface of the shaft.")
    )


def key_side(sheet: Worksheet, d: Symbol, name: str, notation: str, title: Words) -> Symbol:
    """The input of this name, which ends in `width` or `height`, or else the standard's."""

    def look_up() -> Symbol:
        size = size_for(d)
        if size is None:
            message = _("The table is for shafts over {low} and up to {high}. Give this size yourself.")
            low, high = (Symbol("", end, LENGTH) for end in (SIZES[0].shaft_over, SIZES[-1].shaft_up_to))
            sheet.refuse(name, "outside_table", Text(message, low=low, high=high))
        low, high = (Symbol("", end, LENGTH) for end in (size.shaft_over, size.shaft_up_to))
        why = Text(_("From `DIN 6885`, for shafts over {low} and up to {high}."), low=low, high=high)
        side = Symbol(notation, size.width if name.endswith("width") else size.height, LENGTH, name)
        side = sheet.look_up(name, side, title, why, standard=True)
        sheet.cite(size.among_sections)
        return side

    side = sheet.given_or(name, look_up)
    if side >= d:
        sheet.refuse(name, "too_large", _("A key must be smaller than its shaft."))
    return side


def length_for_shear(sheet: Worksheet, F: Symbol, b: Symbol, allowable: Symbol, name: str) -> Symbol:
    return sheet.let("l_s", F / (b * allowable), LENGTH).called(
        name, _("Length for shear"), _("The key would shear across its width, between the shaft and the hub.")
    )


def length_for_crushing(sheet: Worksheet, F: Symbol, h: Symbol, allowable: Symbol, name: str) -> Symbol:
    return sheet.let("l_cr", 2 * F / (h * allowable), LENGTH).called(
        name, _("Length for crushing"), _("Half of its height bears on the shaft, and half on the hub.")
    )


def key_shear(F: Symbol, b: Symbol, length: Symbol) -> Expr:
    return F / (b * length)


def key_crushing(F: Symbol, h: Symbol, length: Symbol) -> Expr:
    return 2 * F / (h * length)


class Key:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.given = sheet, sheet.given
        self.d = self.given.number("shaft_diameter")
        self.tau, self.sigma = self.given.number("allow_shear"), self.given.number("allow_crushing")
        self.is_round = self.given.choice("ends") == "round"
        sheet.section(_("Force and section"))
        T = transmitted_torque(sheet)
        self.F = key_force(sheet, T, self.d, "force")
        self.b = key_side(sheet, self.d, "width", "b", _("Width of the key"))
        self.h = key_side(sheet, self.d, "height", "h", _("Height of the key"))

    def solve(self) -> None:
        sheet = self.sheet
        sheet.section(_("Length"))
        required = self._required_length()
        length = self.given.optional("length")
        if length:
            sheet.result("length", length)
        else:
            length = self._standard_length(required)
        if (length or required) > 1.5 * self.d:
            sheet.note(
                _(
                    "A key longer than about one and a half shaft diameters is loaded unevenly. Consider two"
                    " keys, or a spline."
                )
            )
        if length:
            sheet.section(_("Stresses"))
            self._stresses(self._working_length(length))
        sheet.assume(
            _(
                "The load is steady and even along the key. The weakening of the shaft by its keyway is not"
                " checked."
            )
        )
        sheet.answer("width", "height", "length", "length_required", "stress_shear", "stress_crushing")

    def _required_length(self) -> Symbol:
        sheet = self.sheet
        by_shear = length_for_shear(sheet, self.F, self.b, self.tau, "length_shear")
        by_crushing = length_for_crushing(sheet, self.F, self.h, self.sigma, "length_crushing")
        longer, why = greatest(by_shear, by_crushing), _("The larger of the two satisfies both.")
        if self.is_round:
            longer, why = (
                longer + self.b,
                _("We take the larger, and add the round ends, which bear nothing."),
            )
        return sheet.let("l_min", longer, LENGTH).called("length_required", _("Length needed"), why)

    def _standard_length(self, required: Symbol) -> Symbol | None:
        size = size_of(self.b, self.h)
        if size is None:
            self.sheet.note(_("This section is not in `DIN 6885`. Give a length to find the stresses."))
            return None
        length = next((length for length in size.lengths if required <= length), None)
        if length is None:
            message = _("No standard key of this section is long enough. Take two keys, or a larger shaft.")
            self.sheet.warn("no_size", message)
            return None
        why = _("It is the shortest that is enough, of the lengths that `DIN 6885` lists for this section.")
        chosen = Symbol("l", length, LENGTH, "length")
        chosen = self.sheet.look_up("length", chosen, _("Length of the key"), why, standard=True)
        self.sheet.cite(lambda: lengths_near(length))
        return chosen

    def _working_length(self, length: Symbol) -> Symbol:
        if not self.is_round:
            return length
        if length <= self.b:
            message = _("A key with round ends must be longer than its width, {width}.")
            self.sheet.refuse("length", "too_short", Text(message, width=evaluated(self.b, LENGTH)))
        return self.sheet.let("l_w", length - self.b, LENGTH).called(
            "length_working", _("Working length"), _("Only the straight part of its sides bears the force.")
        )

    def _stresses(self, length: Symbol) -> None:
        sheet, remedy = self.sheet, _("The key is overstressed. Lengthen it, or take two.")
        tau = sheet.let("τ", key_shear(self.F, self.b, length), STRESS).called(
            "stress_shear",
            _("Shear stress"),
            _("We take the load as spread evenly over the area that resists it."),
        )
        check_stress(sheet, "shear_ok", tau, self.tau, _("Check on shear"), remedy)
        sigma = sheet.let("σ_cr", key_crushing(self.F, self.h, length), STRESS).called(
            "stress_crushing", _("Crushing stress"), _("The force presses on half of the key's side.")
        )
        check_stress(sheet, "crushing_ok", sigma, self.sigma, _("Check on crushing"), remedy)
        sheet.let(
            "T_max", least(self.b * self.tau, self.h * self.sigma / 2) * length * (self.d / 2), TORQUE
        ).called(
            "torque_capacity",
            _("Greatest safe torque"),
            _("The lesser of the two resistances acts at the radius of the shaft."),
        )
