"""The reference page of keys."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.reference import Article, example_figures
from calculators.engine.solution import Column, Table
from calculators.topics.keys import coupling, key, spline
from calculators.topics.keys.coupling_flange import counts_table
from calculators.topics.keys.standard import SIZES

ARTICLES = (
    Article(
        _("Kinds of key"),
        (
            _(
                "A key makes a hub turn with its shaft, and lets it be taken off. A parallel key sits in a"
                " keyway in each and drives with its sides, with clearance at the top. A feather key is one"
                " that the hub can slide along."
            ),
            _(
                "A taper key is driven in and also holds the hub along the shaft, but pushes it off centre."
                " A Woodruff key is a segment of a disc, which seats itself on a conical shaft end. Where a"
                " key is not enough, a spline shares the torque among many teeth."
            ),
        ),
    ),
    Article(
        _("Shear and crushing"),
        (
            _(
                "The shaft pushes on the lower half of one side, and the hub pushes back on the upper half"
                " of the other. The key can shear between them, or its sides can crush. A standard key is"
                " wide for its height, so crushing usually sets its length."
            ),
            _(
                "A keyway also weakens the shaft, which is why the shaft is designed with a lower allowable"
                " stress."
            ),
        ),
        example_figures(key.calculator),
    ),
    Article(
        _("Standard sections"),
        (
            _(
                "`DIN 6885` fixes the section by the shaft's diameter alone, and the torque then sets the"
                " length. A diameter on the border of two rows belongs to the smaller. Sizes are in"
                " millimetres."
            ),
        ),
        table=Table(
            "",
            (
                Column(_("Shaft"), "d"),
                Column("", "b"),
                Column("", "h"),
                Column(_("Depth in the shaft")),
                Column(_("Depth in the hub")),
                Column("", "l"),
            ),
            [
                (
                    f"`{size.shaft_over:g}–{size.shaft_up_to:g}`",
                    *(f"`{each:g}`" for each in (size.width, size.height, size.shaft_depth, size.hub_depth)),
                    f"`{size.shortest:g}–{size.longest:g}`",
                )
                for size in SIZES
            ],
        ),
    ),
    Article(
        _("Splines"),
        (
            _(
                "A spline is a row of keys cut from the shaft itself. It carries more than one key, keeps the"
                " hub centred, and lets it slide, as the gears of a gearbox do. Its size is written as the"
                " number of splines, the minor diameter and the major diameter."
            ),
            _(
                "It fails by wear of its flanks long before it shears, so it is sized by the pressure on"
                " them. Any two of the torque, the length and the pressure give the third."
            ),
        ),
        example_figures(spline.calculator),
    ),
    Article(
        _("Flange couplings"),
        (
            _(
                "A rigid coupling joins two shafts that are exactly in line. The torque passes from one shaft"
                " through its key, hub and flange to the bolts, and leaves by the other half. Every part on"
                " that path carries all of it."
            ),
            _(
                "Find the shaft first, and take the other sizes from it: a hub $2d$ across and $1.5d$ long, a"
                " flange $4d$ across and $0.5d$ thick, and bolts on a circle of $3d$. Then check each part. A"
                " protected coupling adds a rim, $0.25d$ thick, over the bolts' heads."
            ),
        ),
        example_figures(coupling.calculator),
        counts_table(),
    ),
    Article(
        _("Muff couplings"),
        (
            _(
                "A muff is a sleeve keyed to both shafts, and is checked as a hollow shaft. Each key carries"
                " the whole torque in only half of the muff's length."
            ),
        ),
        example_figures(coupling.calculator, 1),
    ),
)
