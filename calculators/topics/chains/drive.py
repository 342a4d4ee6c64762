"""chain-drive: the pitch, sprockets and length of a roller chain."""

from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group, Picker, Preset
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Number, Range
from calculators.engine.functions import ceil, degrees, evaluated, pi, sin, sqrt
from calculators.engine.kinds import COUNT, FORCE, LENGTH, RATIO, SPEED, VELOCITY
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.drive import DRIVE_POWER, DRIVE_SPEED
from calculators.topics.chains import exercises
from calculators.topics.chains.chain_figure import figures
from calculators.topics.chains.pitch import ALLOW_PRESSURE, CHAINS, CONDITIONS, PitchDesign

_TEETH = Range(at_least=6, at_most=500)

GROUPS = (
    Group(
        _("Loading"),
        (
            replace(DRIVE_POWER, hint=_("Leave it empty for the geometry alone.")),
            replace(DRIVE_SPEED, label=_("Speed of the driving sprocket")),
            Number(
                "service_factor",
                _("Service factor"),
                "K_s",
                RATIO,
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
            Number(
                "centre_distance",
                _("Centre distance"),
                "a_0",
                LENGTH,
                optional=True,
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
    given = sheet.given
    standard = PitchDesign(sheet).solve() if given.has("power") else None
    t = (
        given.optional("pitch")
        or standard
        or given.number("pitch", _("Give the pitch, or the power to find one."))
    )
    sheet.result("pitch", t)
    z_1, z_2, N = given.number("teeth"), given.optional("teeth_driven"), given.optional("speed")
    sheet.section(_("The drive"))
    if sheet.results.get("pitch_ok") is False:
        sheet.note(_("What follows is for the assumed pitch, not the standard one."))
    diameters = [_sprocket(sheet, "sprocket_diameter", "D_1", t, z_1, _("Diameter of the driving sprocket"))]
    if z_2:
        diameters.append(
            _sprocket(sheet, "sprocket_diameter_driven", "D_2", t, z_2, _("Diameter of the driven sprocket"))
        )
    if N:
        v = sheet.let("v", z_1 * t * N, VELOCITY).called(
            "chain_speed",
            _("Speed of the chain"),
            _("Each turn of the sprocket draws in one link for each tooth."),
        )
        if P := given.optional("power"):
            sheet.let("F_t", P / v, FORCE).called(
                "chain_pull", _("Pull in the chain"), _("Power is force times speed.")
            )
        if z_2:
            sheet.let("N_2", N * z_1 / z_2, SPEED).called(
                "speed_driven",
                _("Speed of the driven sprocket"),
                _("Both wheels pass the same number of teeth in a second."),
            )
    if given.has("centre_distance"):
        _length(
            sheet,
            t,
            given.number("teeth_driven", _("The chain's length cannot be found without this.")),
            diameters,
        )
    sheet.answer(
        "pitch_standard",
        "pitch_required",
        "links",
        "centre_distance",
        "sprocket_diameter",
        "sprocket_diameter_driven",
        "chain_pull",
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
    ),
)
