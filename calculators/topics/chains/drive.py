"""chain-drive: the pitch, sprockets and length of a roller chain."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group, Picker, Preset, Task
from calculators.engine.expressions import Symbol
from calculators.engine.fields import POSITIVE, Number, Range
from calculators.engine.functions import ceil, degrees, evaluated, pi, sin, sqrt
from calculators.engine.kinds import COUNT, FORCE, LENGTH, RATIO, SPEED, VELOCITY
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.drive import DRIVE_POWER, DRIVE_SPEED
from calculators.mechanics.fields import CENTRE_DISTANCE, SERVICE_FACTOR
from calculators.topics.chains import exercises, rating
from calculators.topics.chains.chain_figure import figures
from calculators.topics.chains.pitch import ALLOW_PRESSURE, CHAINS, PitchDesign, typed_pitch
from calculators.topics.chains.service import CONDITIONS, service_factor

_TEETH = Range(at_least=6, at_most=500)

GROUPS = (
    Group(
        _("Loading"),
        (
            DRIVE_POWER.but(hint=_("Leave it empty for the geometry alone.")),
            DRIVE_SPEED.but(label=_("Speed of the driving sprocket")),
            SERVICE_FACTOR.but(
                allowed=POSITIVE,
                default=None,
                optional=True,
                hint=_("Or choose its parts below. With neither, it is one."),
            ),
        ),
    ),
    Group(
        _("Chain and sprockets"),
        (
            Number(
                "teeth",
                _("Teeth of the driving sprocket"),
                "z_1",
                COUNT,
                _TEETH,
                hint=_("Of the driving sprocket."),
            ),
            Number(
                "teeth_driven",
                _("Teeth of the driven sprocket"),
                "z_2",
                COUNT,
                _TEETH,
                optional=True,
                hint=_("Of the driven sprocket."),
            ),
            CENTRE_DISTANCE.but(
                symbol="a_0",
                hint=_("The one you would like. It gives the number of links."),
            ),
            Number(
                "pitch",
                _("Assumed pitch"),
                "t",
                LENGTH,
                optional=True,
                hint=_(
                    "Give it to check a chain, or leave it empty to find a standard one and work with that."
                ),
            ),
        ),
        pickers=(
            Picker(
                "chain",
                _("Standard chain"),
                _("Series B of `ISO 606`."),
                [
                    Preset(chain, f"{chain}: {pitch:g} mm", {"pitch": f"{pitch:g} mm"})
                    for pitch, chain in CHAINS.items()
                ],
            ),
        ),
    ),
    rating.RATING,
    rating.BREAKING,
    Group(
        _("Parts of the service factor"),
        (
            *(choice for choice, _notation in CONDITIONS),
            Number(
                "k_distance",
                _("Centre distance factor"),
                "K_a",
                RATIO,
                optional=True,
                hint=_("It is one from `30` to `50` pitches. Otherwise take it from your own table."),
            ),
        ),
        folded=True,
    ),
    Group(
        _("Strands and joint pressure"),
        (
            Number(
                "strands",
                _("Number of strands"),
                "m",
                COUNT,
                Range(at_least=1, at_most=10),
                default=1,
                hint=_("Rows of rollers side by side."),
            ),
            ALLOW_PRESSURE,
        ),
        folded=True,
    ),
)


def solve(sheet: Worksheet) -> None:
    given, t, P = sheet.given, typed_pitch(sheet), sheet.given.optional("power")
    by_maker = rating.is_rated(sheet) or given.has("breaking_load")
    by_pressure = bool(P) and (given.has("allow_pressure") or not by_maker)
    design = PitchDesign(sheet, t) if by_pressure else None
    standard = design.solve() if design else None
    if rating.is_rated(sheet) or (by_maker and P):
        if not design:
            sheet.section(_("Service factor"))
        P = rating.rate_chain(sheet, design.service if design else service_factor(sheet))
    sheet.assume(_("The pressure in the joints is not checked."), unless=by_pressure)
    if t or standard or not rating.is_rated(sheet):
        _drive(
            sheet,
            t
            or standard
            or given.number("pitch", _("Give the pitch, or the power to find one.") if not P else None),
            P,
        )
    else:
        sheet.note(_("Choose a chain from the maker's table, and give its pitch to go on."))
    sheet.answer(
        "rating_required",
        "power_capacity",
        "safety_factor",
        "pitch_standard",
        "pitch_required",
        "links",
        "centre_distance",
        "sprocket_diameter",
        "sprocket_diameter_driven",
        "chain_pull",
    )


def _drive(sheet: Worksheet, t: Symbol, P: Symbol | None) -> None:
    given = sheet.given
    if "pitch" not in sheet.results:
        sheet.result("pitch", t)
    z_1, z_2, N = given.number("teeth"), given.optional("teeth_driven"), given.optional("speed")
    checks_breaking = given.has("breaking_load") or given.has("safety_factor")
    if checks_breaking:
        P, N = P or given.number("power"), given.number("speed", _("The power needs its speed."))
    sheet.section(_("The drive"))
    if sheet.results.get("pitch_ok") is False:
        sheet.note(_("What follows is for the assumed pitch, not the standard one."))
    diameters = [_sprocket(sheet, "sprocket_diameter", "D_1", t, z_1, _("Diameter of the driving sprocket"))]
    if z_2:
        diameters.append(
            _sprocket(sheet, "sprocket_diameter_driven", "D_2", t, z_2, _("Diameter of the driven sprocket"))
        )
    if N and z_2:
        sheet.let("N_2", N * z_1 / z_2, SPEED).called(
            "speed_driven",
            _("Speed of the driven sprocket"),
            _("Both wheels pass the same number of teeth in a second."),
        )
    if N:
        v = sheet.let("v", z_1 * t * N, VELOCITY).called(
            "chain_speed",
            _("Speed of the chain"),
            _("Each turn of the sprocket draws in one link for each tooth."),
        )
    if N and P:
        F_t = sheet.let("F_t", P / v, FORCE).called(
            "chain_pull", _("Pull in the chain"), _("Power is force times speed.")
        )
        sheet.assume(_("The pull leaves out the centrifugal tension and the chain's own weight."))
        if checks_breaking:
            rating.check_breaking(sheet, F_t)
    sheet.assume(_("The chain is not checked against breaking."), unless=checks_breaking)
    if given.has("centre_distance"):
        _length(
            sheet,
            t,
            given.number("teeth_driven", _("The chain's length cannot be found without this.")),
            diameters,
        )


def _sprocket(sheet: Worksheet, name: str, notation: str, t: Symbol, z: Symbol, title: Words) -> Symbol:
    return sheet.let(notation, t / sin(degrees(180) / z), LENGTH).called(
        name, title, _("The rollers sit at the corners of a polygon whose side is the pitch.")
    )


def _length(sheet: Worksheet, t: Symbol, z_2: Symbol, diameters: list[Symbol]) -> None:
    z_1, a = sheet.given.number("teeth"), sheet.given.number("centre_distance")
    touching = (diameters[0] + diameters[1]) / 2
    if a <= touching:
        message = _("The sprockets would run into each other. This must be more than {least}.")
        sheet.refuse("centre_distance", "wheels_overlap", Text(message, least=evaluated(touching, LENGTH)))
    sheet.section(_("Length of the chain"))
    wrapped, slant = (z_1 + z_2) / 2, ((z_2 - z_1) / (2 * pi)) ** 2
    required = sheet.let("L_0", 2 * a / t + wrapped + slant * (t / a), RATIO).called(
        "links_required",
        _("Links needed"),
        _("We count the two straight runs, half of each sprocket, and a correction for the slant."),
    )
    links = sheet.let("L", 2 * ceil(required / 2), COUNT).called(
        "links",
        _("Number of links"),
        _("We round up to an even number, since an odd one needs a weak cranked link."),
    )
    sheet.let("L_c", links * t, LENGTH).called(
        "length", _("Length of the chain"), _("Each link is one pitch long.")
    )
    free = sheet.let("A", links - wrapped, RATIO).called(
        "links_free", _("Links in the two runs"), _("We take off the links that lie on the sprockets.")
    )
    sheet.let("a", t / 4 * (free + sqrt(free**2 - 8 * slant)), LENGTH).called(
        "centre_distance",
        _("Exact centre distance"),
        _("We solve the formula of the length for the distance that this chain gives."),
    )


calculator = Calculator(
    slug="chain-drive",
    title=_("Roller chain drive"),
    summary=_("The pitch that a power needs, the sprockets and the number of links."),
    keywords=_("chain roller sprocket pitch links centre distance service factor"),
    groups=GROUPS,
    tasks=(
        Task("pressure", _("The pitch, from the pressure in the joints")),
        Task(
            "rated",
            _("From the maker's rating, or the breaking load"),
            "rated_power tooth_factor strand_factor breaking_load safety_factor",
            hides="allow_pressure",
        ),
    ),
    solver=solve,
    figures=figures,
    sketch={"teeth_driven": 41, "centre_distance": "600 mm"},
    exercise=exercises.DRIVE,
    examples=(
        Example(
            "exam-4-chain",
            _("The gearbox exam"),
            _(
                "A sprocket with `17` teeth transmits `1.5 kW` at `59.167 rpm`. The service factor is `2.5`"
                " and the allowable pressure `37.522 MPa`. Is a chain of `25.4 mm` pitch enough? If not,"
                " choose one."
            ),
            {
                "power": "1.5 kW",
                "speed": "59.167 rpm",
                "teeth": 17,
                "service_factor": 2.5,
                "allow_pressure": "37.522 MPa",
                "pitch": "25.4 mm",
            },
            remark=_(
                "The exam's drawing was not available, so the assumed pitch is inferred. Our table gives"
                " `34.7 MPa` for the pressure, which leads to the same chain."
            ),
        ),
        Example(
            "conveyor-chain",
            _("Design a drive from the tables"),
            _(
                "A chain takes `4 kW` at `300 rpm` from a sprocket with `21` teeth to one with `52`, about"
                " `900 mm` away. The load is variable, the chain is drip-oiled and it works two shifts."
                " Choose it, and find its length."
            ),
            {
                "power": "4 kW",
                "speed": "300 rpm",
                "teeth": 21,
                "teeth_driven": 52,
                "centre_distance": "900 mm",
                "load_kind": "variable",
                "lubrication": "drip",
                "shifts": "2",
            },
        ),
        Example(
            "rated-chain",
            _("Check a chain from a catalogue"),
            _(
                "A `12B` chain, of `19.05 mm` pitch, passes `5.5 kW` at a service factor of `1.3` from a"
                " sprocket of `19` teeth at `500 rpm`. Its maker rates it at `6.9 kW`, with a tooth factor of"
                " `1.11`, and it breaks at `28.9 kN`. Check it, with a safety factor of `10` against"
                " breaking."
            ),
            {
                "power": "5.5 kW",
                "speed": "500 rpm",
                "service_factor": 1.3,
                "teeth": 19,
                "pitch": "19.05 mm",
                "rated_power": "6.9 kW",
                "tooth_factor": 1.11,
                "breaking_load": "28.9 kN",
                "safety_factor": 10,
            },
        ),
    ),
)
