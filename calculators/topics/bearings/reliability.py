"""The share of the rating life that more than nine bearings in ten reach."""

from pathlib import Path

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.expressions import NO_FACTOR, Expr, Symbol, as_expr
from calculators.engine.fields import Choice, Number, Range, When
from calculators.engine.functions import ln
from calculators.engine.kinds import COUNT, FRACTION, RATIO
from calculators.engine.tables import read_table
from calculators.engine.text import Stated, Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.lookups import Factor, read_between

ISO_FACTORS = [
    (float(row["reliability"]), float(row["a1"]))
    for row in read_table(Path(__file__).parent / "data" / "reliability.csv")
]
_FACTOR = Number("reliability_factor", _("Life factor for reliability"), "a_1", RATIO)
_BEARINGS = Number(
    "bearings",
    _("Bearings in the set"),
    "n_b",
    COUNT,
    Range(at_least=1, at_most=100),
    default=1,
    hint=_("Give it if the reliability is that of all of them together."),
)
RELIABILITY = Group(
    _("Reliability"),
    (
        Number(
            "reliability",
            _("Reliability"),
            "R",
            FRACTION,
            Range(above=0, below=1),
            optional=True,
            hint=_("The chance of reaching the life, as `0.98` or `98%`. Left empty, it is `90%`."),
        ),
        _BEARINGS,
        Choice(
            "reliability_model",
            _("Law of the reliability"),
            {
                "weibull": _("Weibull, as in Khurmi and Bhandari"),
                "iso": _("The table of `ISO 281`"),
                "shigley": _("Weibull, as in Shigley"),
            },
            default="weibull",
            hint=_("Books differ. Take the one that your course uses."),
        ),
        Number(
            "weibull_slope",
            _("Weibull slope"),
            "b",
            RATIO,
            Range(at_least=0.5, at_most=10),
            default=1.17,
            when=When("reliability_model", ("weibull",)),
            hint=_("With `1.5` it gives the older table of `ISO 281`."),
        ),
    ),
)


def reliability_factor(sheet: Worksheet) -> Expr:
    given = sheet.given
    if not given.has("reliability"):
        sheet.set_aside(_BEARINGS, _("It applies only with a reliability."))
        sheet.result(_FACTOR.name, Symbol(_FACTOR.symbol, 1.0, RATIO))
        return NO_FACTOR
    sheet.section(_("Reliability"))
    R, n = given.numbers("reliability", "bearings")
    if n.value > 1:
        R = sheet.let("R_1", R ** (1 / n), FRACTION).called(
            "reliability_each",
            _("Reliability of each bearing"),
            _("The set lasts only if every bearing does, so their chances multiply."),
        )
    else:
        sheet.result("reliability_each", R)
    model = given.choice("reliability_model")
    if model == "weibull":
        return sheet.find(
            _FACTOR,
            (ln(R) / ln(0.9)) ** (1 / given.number("weibull_slope")),
            _("Lives scatter by Weibull's law. This is the share of $L_10$ that is reached so surely."),
        )
    if model == "shigley":
        return sheet.find(
            _FACTOR,
            0.02 + 4.439 * (-ln(R)) ** (1 / as_expr(1.483)),
            _("This is Weibull's law with the constants that Shigley gives."),
        )
    if read_between(ISO_FACTORS, R.value, first_row_covers_less=False) is None:
        message = _(
            "The table runs from `90%` to `99.95%` for each bearing, and here {value}. Take another law."
        )
        sheet.refuse("reliability", "outside_table", Text(message, value=Stated(R)))
    return Factor(sheet, _FACTOR, asked_at="reliability").interpolated(
        R, ISO_FACTORS, _("the table of `ISO 281`")
    )
