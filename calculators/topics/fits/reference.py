"""The reference page of fits and cylinders."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.reference import Article, example_figures
from calculators.engine.solution import Column, Table
from calculators.topics.fits import cylinder, fit, press_fit
from calculators.topics.fits.zones import GRADES

_USUAL_GRADES = [f"IT{grade}" for grade in range(5, 12)]
ARTICLES = (
    Article(
        _("Reading a fit"),
        (
            _(
                "In `40 H7/g6` the number is the nominal size, the capital is the hole's and the small letter"
                " the shaft's. A letter says where a zone lies, and a grade how wide it is. An `H` hole"
                " starts at the nominal size, and an `h` shaft ends there."
            ),
            _(
                "In an `H` hole, the shafts `a` to `h` run free, `j` to `n` usually make transition fits, and"
                " later letters are pressed. The tolerances below are in microns. A size on a boundary"
                " belongs to the lower range."
            ),
        ),
        example_figures(fit.calculator),
        Table(
            "",
            (Column("", "D"), *(Column(f"`{name}`") for name in _USUAL_GRADES)),
            [
                [f"`{row['over_mm']}–{row['to_mm']}`", *(f"`{row[name]}`" for name in _USUAL_GRADES)]
                for row in GRADES
            ],
        ),
    ),
    Article(
        _("Thick walls"),
        (
            _(
                "When the wall is more than about a twentieth of the bore, its hoop stress is far from even."
                " It peaks at the bore, and never falls below the pressure there, however thick the wall is"
                " made."
            ),
        ),
        example_figures(cylinder.calculator),
    ),
    Article(
        _("Press fits and compound cylinders"),
        (
            _(
                "A hub is a thick cylinder with the pressure of the fit inside it. The tightest pair that the"
                " tolerances allow must not yield it, and the loosest must not slip."
            ),
            _(
                "A jacket that is shrunk on leaves the bore in compression. The working pressure must first"
                " undo that, so the two walls hold more than one of the same size."
            ),
        ),
        example_figures(press_fit.calculator, 1),
    ),
)
