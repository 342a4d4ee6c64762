"""A planetary train by the tabular method, and the torques on its three shafts."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Comparison, Expr, Literal, Symbol
from calculators.engine.functions import degrees, evaluated, full_turn, greatest_of, nearest, sin
from calculators.engine.kinds import RATIO, SPEED, TORQUE
from calculators.engine.solution import Column
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.topics.gears.planetary_inputs import EFFICIENCY, INPUT, MEMBERS, SECOND_GEAR, SPEEDS, TEETH

_TORQUES = {
    "sun": _("Torque on the sun"),
    "ring": _("Torque on the ring"),
    "carrier": _("Torque on the carrier"),
}
_COLUMNS = (
    Column(_("Motion")),
    Column(MEMBERS["carrier"], "N_c"),
    Column(MEMBERS["sun"], "N_s"),
    Column(_("The planet"), "N_p"),
    Column(MEMBERS["ring"], "N_r"),
)
_HELD = _("Carrier held, sun at $x$")
_LOCKED = _("All together at $y$")
_TOTAL = _("The two motions added")


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    sheet.section(_("The teeth"))
    z_s, z_p, z_q, z_r = _teeth(sheet)
    if given.has("planets"):
        _assembly(sheet, z_s, z_p, z_q, z_r)
    sheet.section(_("Speeds, by the tabular method"))
    e = sheet.let("e", -(z_s * z_q / (z_p * z_r)) if z_q else -(z_s / z_r), RATIO).called(
        "train_value",
        _("Train value"),
        _(
            "With the carrier held, this is the ring's speed over the sun's. The outer mesh reverses the"
            " sense, and the inner one keeps it."
        ),
    )
    _drive(sheet, _speeds(sheet, z_s, z_p, e), e)
    sheet.assume(_("Anticlockwise is positive, with all members seen from one end."))
    sheet.assume(_("All gears have one module and unshifted teeth, whose strength is not checked."))
    sheet.answer(
        *(each.name for each in SPEEDS.values()),
        "speed_planet",
        "ratio",
        *(f"torque_{each}" for each in MEMBERS),
    )


def _teeth(sheet: Worksheet) -> tuple[Symbol, Symbol, Symbol | None, Symbol]:
    given = sheet.given
    absent = [each for each in TEETH.values() if not given.has(each.name)]
    if absent[1:]:
        sheet.refuse(
            absent[0].name, "required", _("Give the teeth of two of the sun, the planet and the ring.")
        )
    z = {member: sheet.restate(each.name) for member, each in TEETH.items() if given.has(each.name)}
    z_q = given.optional(SECOND_GEAR.name)

    def across_planet() -> Expr:
        return z["planet"] + z_q if z_q else 2 * z["planet"]

    if not absent and z["ring"].value != (z["sun"] + across_planet()).value:
        message = _(
            "With one module, this sun and planet need a ring of {teeth} teeth. Leave one of the three empty."
        )
        sheet.refuse(
            "teeth_ring",
            "teeth_do_not_fit",
            Text(message, teeth=evaluated(z["sun"] + across_planet(), z["sun"].kind)),
        )
    for member in TEETH.keys() - z.keys():
        if member == "planet":
            teeth = z["ring"] - z["sun"] - z_q if z_q else (z["ring"] - z["sun"]) / 2
        else:
            teeth = z["sun"] + across_planet() if member == "ring" else z["ring"] - across_planet()
        if teeth.value <= 0:
            sheet.refuse(
                "teeth_ring", "teeth_do_not_fit", _("The ring is too small to hold the sun and a planet.")
            )
        if teeth.value % 1:
            sheet.refuse(
                "teeth_ring",
                "teeth_do_not_fit",
                _("The planet would have half a tooth. The ring and the sun must differ by an even number."),
            )
        z[member] = sheet.find(
            TEETH[member],
            teeth,
            _(
                "The ring's radius spans the sun's and the planet, and with one module the teeth go as the"
                " radii."
            ),
        )
    sheet.result(SECOND_GEAR.name, z_q or z["planet"].named(SECOND_GEAR.symbol))
    return z["sun"], z["planet"], z_q, z["ring"]


def _assembly(sheet: Worksheet, z_s: Symbol, z_p: Symbol, z_q: Symbol | None, z_r: Symbol) -> None:
    k = sheet.given.number("planets")
    if z_q and z_q.value != z_p.value:
        sheet.assume(
            _(
                "Even spacing is not checked for stepped planets, as it depends on how their two gears are"
                " set."
            )
        )
    else:
        q = sheet.let("q", (z_s + z_r) / k, RATIO).called(
            "assembly_number",
            _("Assembly number"),
            _("The teeth of the sun and the ring are shared among the planets."),
        )
        sheet.require(Comparison(q, "=", nearest(q))).called(
            "assembles",
            _("Check on assembly"),
            _("Each planet meets a gap in both gears only if this number is whole."),
            passed=_("The planets can be evenly spaced."),
            failed=_("The planets cannot be evenly spaced. Change their number, or the teeth."),
        )
    if k.value > 1:
        sheet.require((z_s + z_p) * sin(degrees(180) / k) > greatest_of(z_p, z_q) + 2).called(
            "planets_clear",
            _("Check on neighbouring planets"),
            _(
                "The distance between two planets' centres must exceed their tip diameter. Both are in"
                " modules."
            ),
            passed=_("The planets clear each other."),
            failed=_("The planets strike each other. Use fewer."),
        )


def _speeds(sheet: Worksheet, z_s: Symbol, z_p: Symbol, e: Symbol) -> dict[str, Symbol]:
    absent = [each for each in SPEEDS.values() if not sheet.given.has(each.name)]
    if absent[1:]:
        sheet.refuse(
            absent[0].name, "required", _("Give two of the three speeds. A member that is held has `0 rpm`.")
        )
    if not absent:
        sheet.refuse("speed_carrier", "conflict", _("Two speeds fix the third. Leave one of them empty."))
    N = {member: sheet.restate(each.name) for member, each in SPEEDS.items() if each not in absent}
    if not any(each.value for each in N.values()):
        sheet.refuse(f"speed_{next(iter(N))}", "locked", _("With two members held, nothing turns."))
    sheet.table(
        _("Table of motions"),
        _COLUMNS,
        [
            [_("Carrier held, one turn of the sun"), "`0`", "`+1`", "$−z_s/z_p$", "$e$"],
            [_HELD, "`0`", "$x$", "$−x z_s/z_p$", "$e x$"],
            [_LOCKED, "$y$", "$y$", "$y$", "$y$"],
            [_TOTAL, "$y$", "$y + x$", "$y − x z_s/z_p$", "$y + e x$"],
        ],
        marked=3,
        why=_(
            "Any motion is the sum of two: the gears turning on a held carrier, and the whole train turning"
            " as one body. So $y$ is the carrier's speed."
        ),
    )
    if "carrier" not in N:
        relative, why = (
            (N["sun"] - N["ring"]) / (1 - e),
            _("We take the ring's total from the sun's, and $y$ drops out."),
        )
    elif "sun" in N:
        relative, why = N["sun"] - N["carrier"], _("From the sun's total in the table.")
    else:
        relative, why = (N["ring"] - N["carrier"]) / e, _("From the ring's total in the table.")
    x = sheet.let("x", relative, SPEED).called(
        "speed_relative", _("Speed of the sun relative to the carrier"), why
    )
    why = _("From the sun's total in the table.")
    if "carrier" not in N:
        N["carrier"] = sheet.find(SPEEDS["carrier"], N["sun"] - x, why)
    elif "sun" not in N:
        N["sun"] = sheet.find(SPEEDS["sun"], N["carrier"] + x, why)
    else:
        N["ring"] = sheet.find(SPEEDS["ring"], N["carrier"] + e * x, _("From the ring's total in the table."))
    y = N["carrier"]
    N_p = sheet.let("N_p", y - x * z_s / z_p, SPEED).called(
        "speed_planet",
        _("Speed of the planet"),
        _("From the planet's total. It is measured from the frame, not from the carrier."),
    )
    sheet.table(
        _("Table of speeds"),
        _COLUMNS,
        [
            [_HELD, *(evaluated(each, SPEED) for each in (Literal(0), x, -(x * z_s / z_p), e * x))],
            [_LOCKED, y, y, y, y],
            [_TOTAL, y, N["sun"], N_p, N["ring"]],
        ],
        marked=2,
        why=_("A positive speed is anticlockwise, and a negative one clockwise."),
    )
    return N


def _drive(sheet: Worksheet, N: dict[str, Symbol], e: Symbol) -> None:
    given = sheet.given
    load = given.one_of("torque", "power")
    held = next((member for member in N if not N[member].value), None)
    driver = given.choice("input") if given.has("input") else "sun"
    if driver == held and not load and not given.has("input"):
        driver = next(member for member in N if member != held)  # the one whose speed was typed
    if not N[driver].value:
        sheet.refuse(
            "input", "input_held", _("A member that is held cannot drive. Choose the one that does.")
        )
    if not held and given.number("efficiency").value < 1:
        sheet.refuse(
            "efficiency",
            "nothing_held",
            _("An efficiency needs one input and one output, so one member must be held."),
        )
    others = [member for member in MEMBERS if member not in (driver, held)]
    i = None
    if held:
        why = _(
            "The input's speed over the output's. Input: {driver}. Output: {output}. A minus sign would mean"
            " opposite senses."
        )
        i = sheet.let("i", N[driver] / N[others[0]], RATIO).called(
            "ratio", _("Ratio of the train"), Text(why, driver=MEMBERS[driver], output=MEMBERS[others[0]])
        )
    if not load:
        for unused in (EFFICIENCY,) if held else (INPUT,):
            sheet.set_aside(unused, _("It serves for the torques, which need a torque or a power."))
        return
    sheet.section(_("Torques applied from outside"))
    if load == "power":
        driving = given.number("power") / (full_turn * N[driver])
    else:
        driving = given.number("torque") if N[driver].value > 0 else -given.number("torque")
    T = _torque(sheet, driver, driving, _("This member drives, so its torque has the sign of its speed."))
    if held and i:
        eta = given.factor("efficiency")
        second = _torque(
            sheet,
            others[0],
            -(eta * i * T),
            _("The output passes on the power that is not lost, and its load opposes its turning."),
        )
        _torque(
            sheet, held, -(T + second), _("The three torques add to zero. This one holds the member still.")
        )
    else:
        balance = {"sun": -(T / e), "ring": -(e * T), "carrier": e * T / (1 - e)}[driver]
        second = _torque(
            sheet,
            others[0],
            balance,
            _("Seen from the carrier, the powers of the sun and the ring cancel: $T_s + e T_r = 0$."),
        )
        _torque(sheet, others[1], -(T + second), _("The three torques add to zero."))
    sheet.assume(_("The speeds are steady, so inertia takes no torque."))
    sheet.assume(_("Friction in the train is left out."), unless=given.differs_from_default("efficiency"))


def _torque(sheet: Worksheet, member: str, formula: Expr, why: Words) -> Symbol:
    return sheet.let(f"T_{member[0]}", formula, TORQUE).called(f"torque_{member}", _TORQUES[member], why)
