"""The reference page of rolling and plain bearings."""

from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculators.engine.reference import Article, example_figures
from calculators.engine.solution import Column, Table
from calculators.topics.bearings import journal, life
from calculators.topics.bearings.excerpts import factors_table
from calculators.topics.bearings.raimondi_boyd import table_of
from calculators.topics.bearings.reliability import ISO_FACTORS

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
    Article(
        _("Reliability"),
        (
            _(
                "If more than nine bearings in ten must last, the life is only a share $a_1$ of the rating"
                " life. Most books find it from Weibull's law, and `ISO 281` from this table. They differ, so"
                " the sheet names the one that it follows."
            ),
        ),
        table=Table(
            "",
            (Column("", "R"), Column("", "a_1")),
            [[f"`{100 * R:g} %`", f"`{a_1:g}`"] for R, a_1 in ISO_FACTORS],
        ),
    ),
    Article(
        _("Changing loads, and loads at rest"),
        (
            _(
                "Each period of a duty cycle uses up the life in proportion to its turns and to the cube of"
                " its load, for balls. So a short, heavy period can count for more than all the rest."
            ),
            _(
                "A bearing that hardly turns does not tire, but a heavy load dents its raceways. It is chosen"
                " by its static rating $C_0$, against the heaviest load."
            ),
        ),
    ),
    Article(
        _("Journal bearings"),
        (
            _(
                "A turning journal drags oil into the narrowing gap under it, and the pressure of that wedge"
                " carries the load. It settles off centre by $e$, and its thinnest film $h_0 = c − e$ lies"
                " past the load's line by the attitude angle $φ$."
            ),
            _(
                "Petroff's formula takes the journal as centred, and McKee's adds a term for leakage. Mind"
                " the clearance: $c$ is radial here, as in Shigley and Bhandari, while Khurmi's is diametral."
            ),
        ),
        example_figures(journal.calculator),
    ),
    Article(
        _("The Sommerfeld number"),
        (
            _(
                "Bearings with the same $l/d$ and the same $S = (r/c)^2 μ N/p$ have films of one shape. The"
                " table gives $δ = h_0/c$, $f′ = (r/c) f$, $Q′ = Q/(r c N l)$, $q = Q_s/Q$ and $p′ ="
                " p/p_max$. More viscosity or speed thickens the film, but makes more heat, and hot oil is"
                " thinner."
            ),
        ),
        table=table_of(1),
    ),
)
