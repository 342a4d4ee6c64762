"""The reference page of springs."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.reference import Article, example_figures
from calculators.engine.solution import Column, Table
from calculators.topics.springs import leaf, spring, torsion
from calculators.topics.springs.inputs import END_LABELS
from calculators.topics.springs.lengths import ENDS
from calculators.topics.springs.material import bands_table

ARTICLES = (
    Article(
        _("A torsion bar wound into a helix"),
        (
            _(
                "When a helical spring is compressed, its wire is twisted, not bent. The load also shears"
                " the wire directly, and the curve of the coil crowds the stress on its inner side. Wahl's"
                " factor allows for both, and grows as the index $C = D/d$ falls."
            ),
            _(
                "Design in this order. The load and the index give the wire, which is rounded up. The"
                " deflection then gives the coils, and they give the lengths. The number of coils has no"
                " effect on the stress."
            ),
        ),
        example_figures(spring.calculator),
    ),
    Article(
        _("Ends and lengths"),
        (
            _(
                "An end coil that is closed against its neighbour, or ground flat, gives the spring a square"
                " seat but does no work. The free length must leave room for the deflection and a little"
                " more, so that the coils never clash. A slender spring needs a guide."
            ),
        ),
        table=Table(
            "",
            (
                Column(_("Ends of the spring")),
                Column(_("Total coils"), "n_t"),
                Column(_("Solid length"), "L_s"),
            ),
            [
                (
                    END_LABELS[kind],
                    f"$n + {ends.idle}$" if ends.idle else "$n$",
                    f"$(n_t + {ends.solid_extra}) d$" if ends.solid_extra else "$n_t d$",
                )
                for kind, ends in ENDS.items()
            ],
        ),
    ),
    Article(
        _("Two loads and a stroke"),
        (
            _(
                "A valve's spring is never unloaded: it works between a least load and a greatest. The"
                " greatest sizes the wire, but only their difference moves the spring through its stroke. So"
                " the rate is $(F − F_1)/h$, and the whole deflection is longer than the stroke."
            ),
            _(
                "A spring also has a natural frequency, at which a wave runs along its coils and overstresses"
                " them. Keep it many times above the frequency of the load."
            ),
        ),
        example_figures(spring.calculator, 2),
    ),
    Article(
        _("The strength of wire"),
        (
            _(
                "Spring wire is hardened by drawing, so its ultimate strength is $A/d^m$, with $d$ in"
                " millimetres. As the strength hangs on the wire that is sought, a design is solved by trial."
                " These constants are Shigley's."
            ),
        ),
        table=bands_table(),
    ),
    Article(
        _("Fatigue"),
        (
            _(
                "A spring's stress never reverses, so its endurance limit $τ_e$ is measured from zero to a"
                " peak. On the diagram that test is the point whose mean and alternating stresses are both"
                " $τ_e/2$. The modified Soderberg line joins it to the yield strength."
            ),
        ),
        example_figures(spring.calculator, 3),
    ),
    Article(
        _("Extension springs"),
        (
            _(
                "An extension spring is wound with its coils pressed together, and does not lengthen until"
                " the load overcomes that initial tension. Its body is calculated as in compression. Its"
                " hooks are bent sharply, and are usually where it breaks."
            ),
        ),
        example_figures(spring.calculator, 4),
    ),
    Article(
        _("Springs together"),
        (
            _(
                "Springs side by side yield alike and share the load, so their rates add. Springs end to end"
                " carry the same load and their deflections add, so the pair is softer than either."
            ),
        ),
    ),
    Article(
        _("Torsion springs"),
        (
            _(
                "A torsion spring resists a moment about its axis. Despite its name, its wire is bent, so it"
                " is sized by a bending stress and its rate depends on $E$, not on $G$."
            ),
            _(
                "Load it so that it winds tighter. It then gains turns and shrinks, so its pin must be"
                " thinner than the inside of the loaded coil."
            ),
        ),
        example_figures(torsion.calculator, 1),
    ),
    Article(
        _("Leaf springs"),
        (
            _(
                "A triangular plate that is loaded at its tip has the same stress all along. Cut into strips"
                " and stacked, it becomes the graduated leaves. A semi-elliptic spring is two such"
                " cantilevers back to back, each with half the load."
            ),
            _(
                "Extra full-length leaves support the eyes, but take half as much stress again. Nipping cures"
                " this: they are made flatter than the rest, so that bolting the stack together stresses them"
                " against the load. It does not change the rate."
            ),
        ),
        example_figures(leaf.calculator),
    ),
)
