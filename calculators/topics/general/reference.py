"""The help on formulas, unknowns, what is asked and the student's own lines, which every calculator has."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.reference import Article
from calculators.engine.solution import Column, Table
from calculators.engine.text import Words


def _table(title: Words, *rows: tuple[str, Words]) -> Table:
    columns = [Column(_("You type")), Column(_("It means"))]
    return Table(title, columns, [[f"`{typed}`", meaning] for typed, meaning in rows])


ARTICLES = (
    Article(
        _("A formula in any box"),
        (
            _(
                "Type the data as the problem gives them, and the arithmetic is printed as a step. Arithmetic"
                " with no unit takes the unit of the box's menu."
            ),
            _(
                "Quantities carry their units and convert themselves, so leave out the book's constants, such"
                " as `60` and `9550`. The angular speed is `2*pi*N`."
            ),
        ),
        table=_table(
            _("Formulas."),
            ("380 MPa / 2.5", _("A strength over a safety factor")),
            ("12 kN * cos(30)", _("A bare angle is in degrees, or in radians if it holds $π$")),
            ("pi/4 * (100 mm)^2 * 1 MPa", _("A unit belongs to the number before it")),
            ("(120 + 40)/2 N", _("An only unit that stands last belongs to the whole")),
            ("ceil(d; 5 mm)", _("Round up to a multiple")),
            ("6*sqrt(value(t; mm)) * 1 mm", _("An empirical rule, which takes a bare number")),
            ("sqrt cbrt exp ln log10 abs", _("Roots, the exponential, logarithms and the absolute value")),
            ("min max ceil floor round", _("The least, the greatest, and rounding")),
            ("sin cos tan asin acos atan", _("Trigonometry")),
        ),
    ),
    Article(
        _("Finding any input"),
        (
            _(
                "Press the question mark beside a box, or type `?` in it. Then, under “such that”, choose a"
                " result and give the value that it must have. You may seek up to three values, with one"
                " condition for each."
            ),
            _(
                "With one unknown and no condition, the answer is the limit at which the checks just hold:"
                " the greatest load, or the least size. If there are several solutions, a guess such as"
                " `? 300 mm` chooses the nearest."
            ),
        ),
    ),
    Article(
        _("Only what is asked"),
        (
            _(
                "Tick the results under “what is asked”. The solution keeps just the steps that they need,"
                " and you may leave empty whatever they do not use. A check that fails is still shown."
            ),
        ),
    ),
    Article(
        _("Your own lines"),
        (
            _(
                "Lines before the inputs give names that the boxes can use. Lines after the solution go on"
                " from its results, which you name by their symbols or pick from the palette. For a problem"
                " that fits no calculator, write it all in the worksheet."
            ),
            _(
                "A name may be in any script, and is defined once, before it is used. `sigma_t` and `σt` are"
                " both printed as $σ_t$. In a line `kg` is a mass, so write `kgf` for a force."
            ),
            _("The editor may show a line with Arabic names out of order. Trust the typeset line below it."),
        ),
        table=_table(
            _("Lines."),
            ("F = 25 kN // …", _("A given, with its title after the two strokes")),
            ("t = ? mm", _("An unknown")),
            ("b = 2*t", _("A step")),
            ("sigma = F/(b*t) -> MPa", _("A step that is shown in this unit")),
            ("sigma <= 100 MPa", _("A check")),
            ("# …", _("A heading")),
            ("// …", _("A remark")),
        ),
    ),
)
