"""The reference page of rolling bearings."""

from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculators.engine.reference import Article, example_figures
from calculators.topics.bearings import life
from calculators.topics.bearings.excerpts import factors_table

ARTICLES = (
    Article(
        _("Kinds and designations"),
        (
            _(
                "A deep-groove ball bearing takes a radial load and a moderate axial one either way, and is"
                " the first choice. Cylindrical rollers carry more radial load but almost no axial load."
                " Angular-contact balls and tapered rollers carry both, and are mounted in opposed pairs."
            ),
            _(
                "In `6208`, the `6` is the kind and the `2` is the series: `0` extra light, `2` light, `3`"
                " medium. From `04` upwards, the last two digits times five are the bore in millimetres."
            ),
        ),
        example_figures(life.calculator),
    ),
    Article(
        _("Rating life"),
        (
            _(
                "A clean, lubricated bearing fails in the end by fatigue of its raceways. Equal bearings"
                " last very unequal times, so the rating life $L_10$ is the one that nine in ten reach. The"
                " dynamic rating $C$ is the load that gives a million revolutions. Halving the load on a"
                " ball bearing makes it last eight times as long."
            ),
        ),
    ),
    Article(
        _("The equivalent load"),
        (
            _(
                "If $F_a/(V F_r)$ does not exceed $e$, the axial load is ignored: $X = 1$ and $Y = 0$."
                " Otherwise the factors come from this table of deep-groove ball bearings, by interpolation."
                " Its first row serves for any lighter axial load."
            ),
        ),
        table=replace(factors_table(), title=""),
    ),
)
