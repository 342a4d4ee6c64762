"""The stress and the safe load of each way of failing, once the sizes are settled."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import Field
from calculators.engine.functions import key_of_least, least_of
from calculators.engine.kinds import FORCE, STRESS
from calculators.engine.solution import Column
from calculators.engine.text import Lettered, Text
from calculators.mechanics.strength import check_stress
from calculators.topics.joints import inputs
from calculators.topics.joints.modes import Mode
from calculators.topics.joints.sizing import Sizing


@dataclass(frozen=True)
class Strength:
    joint: Sizing
    fields: Sequence[Field]
    modes: Mapping[str, Mode]
    areas: Mapping[str, Expr | None]  # the load over the stress, if its sizes are known
    limits: Mapping[str, Symbol | None]
    bending: str  # the mode that is checked only if it has a limit of its own
    bending_stress: Expr | None

    def write(self, *, bending_printed: bool = True) -> None:
        joint, sheet = self.joint, self.joint.sheet
        known = {key: area for key, area in self.areas.items() if area}
        limits = {key: limit for key in known if (limit := self.limits[self.modes[key].allowable])}
        if not (joint.found or limits or (joint.load and known)):
            self._refuse_empty()
        if joint.load and known:
            self._stresses(joint.load, known, bending_printed)
        if limits:
            self._capacity(known, limits)
        self._name_gaps(limits)
        sheet.assume(
            _(
                "The load is static and along the axis. Tension, shear and crushing are even over their"
                " areas, with no stress concentration."
            )
        )
        if any(name != "load" for name in joint.found):
            sheet.answer(*joint.found)
        else:
            sheet.set_aside(inputs.ROUND_TO, _("No size is found here."))
            sheet.answer(*joint.found, *(f"stress_{key}" for key in known))
        sheet.answer("capacity", "governing")

    def _refuse_empty(self) -> None:
        joint = self.joint
        if not joint.load and not joint.rod:
            joint.sheet.refuse(
                "load", "required", _("Give the load, or the rod's diameter to take the load from.")
            )
        joint.sheet.refuse(
            "allow_tension",
            "required",
            _("Give the allowable stresses, or the yield strength and a safety factor."),
        )

    def _stresses(self, P: Symbol, areas: Mapping[str, Expr], bending_printed: bool) -> None:
        sheet, labels = self.joint.sheet, {field.name: field.label for field in self.fields}
        sheet.section(_("Stresses under the load"))
        for key, area in areas.items():
            mode, bends = self.modes[key], key == self.bending
            formula = self.bending_stress if bends and self.bending_stress else P / area
            with sheet.on_request(bends and not bending_printed):
                stress = sheet.let(mode.symbol, formula, STRESS).called(
                    f"stress_{key}", mode.stress_title, mode.why
                )
            check_stress(
                sheet,
                f"{key}_ok",
                stress,
                self.limits[mode.allowable],
                Text(_("Check: {failure}"), failure=mode.title),
                Text(_("The allowable stress is exceeded. Increase “{size}”."), size=labels[mode.size]),
            )

    def _capacity(self, areas: Mapping[str, Expr], limits: Mapping[str, Symbol]) -> None:
        sheet, modes = self.joint.sheet, self.modes
        sheet.section(_("Strength of the joint"))
        # Where the stresses have shown each area already, a table is enough.
        is_table = self.joint.load is not None
        with sheet.tabulated(is_table):
            loads = {
                key: sheet.let(modes[key].load_symbol, areas[key] * limit, FORCE).called(
                    f"capacity_{key}",
                    Text(_("Safe load: {failure}"), failure=modes[key].title),
                    modes[key].why,
                )
                for key, limit in limits.items()
            }
        weakest = key_of_least(loads)
        if is_table:
            sheet.table(
                _("Safe load for each way of failing"),
                (
                    Column(_("Way of failing")),
                    Column(_("Symbol of the load")),
                    Column(_("Allowable stress")),
                    Column(_("Safe load")),
                ),
                [
                    [modes[key].title, Text("{load}", load=Lettered(load.notation)), limits[key], load]
                    for key, load in loads.items()
                ],
                marked=list(loads).index(weakest),
                why=_("Each is the load that brings its stress to the allowable."),
            )
        sheet.let("P_max", least_of(*loads.values()), FORCE).called(
            "capacity",
            _("Greatest safe load"),
            _("The weakest way of failing sets the strength of the joint."),
        )
        sheet.decide(
            "governing",
            weakest,
            {key: mode.title for key, mode in modes.items()},
            _("Governing failure"),
            _("This one reaches its allowable stress first. To strengthen the joint, start with it."),
        )

    def _name_gaps(self, checked: Mapping[str, Symbol]) -> None:
        sheet = self.joint.sheet
        if not any(self.limits.values()):
            sheet.assume(_("No allowable stress is given, so the joint's strength is not checked."))
            return
        unchecked = [
            mode.title
            for key, mode in self.modes.items()
            if key not in checked and (key != self.bending or self.limits[mode.allowable])
        ]
        if unchecked:
            sheet.warn(
                "modes_unchecked",
                Text(
                    _(
                        "For want of a size or an allowable stress, these are not checked, and the joint may"
                        " carry less: {failures}."
                    ),
                    failures=unchecked,
                ),
            )
