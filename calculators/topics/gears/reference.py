"""The reference page of gears."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.reference import Article, example_figures
from calculators.topics.gears import forces, geometry, hands, lewis, train, worm_drive
from calculators.topics.gears.planetary_reference import PLANETARY

ARTICLES = (
    Article(
        _("Ratio, power and torque"),
        (
            _(
                "A stage's ratio is the driver's speed over the driven's, and the ratios of stages in a row"
                " multiply. A reducer lowers the speed and raises the torque, but never the power: each mesh"
                " and each pair of bearings loses a little."
            ),
            _(
                "Going with the flow, multiply by each efficiency. Going back from a known output, divide."
                " At a fork the powers add, while each branch has its own speed."
            ),
        ),
        example_figures(train.calculator),
    ),
    PLANETARY,
    Article(
        _("The sizes of teeth"),
        (
            _(
                "Every size of a tooth is a multiple of the module. Its flank is an involute of the base"
                " circle, so the point of contact moves along one straight line. The contact ratio is the"
                " average number of pairs in mesh, and should be at least `1.2`."
            ),
            _(
                "There is no involute inside the base circle. If the pinion has too few teeth, the wheel's"
                " tips reach in there and interfere. At `20°`, `18` teeth are enough for any wheel."
            ),
        ),
        example_figures(geometry.calculator),
    ),
    Article(
        _("Kinds of gear, and their forces"),
        (
            _(
                "Spur and helical gears join parallel shafts, bevel gears shafts that meet, and a worm"
                " crosses its wheel. Two gears mesh only if they have the same module, which is the pitch"
                " diameter over the number of teeth."
            ),
            _(
                "The tangential force does the work. On the driver it opposes the rotation, and on the"
                " driven gear it goes with it. The radial force always points at the gear's own axis."
                " Helical teeth run more quietly than spur teeth, at the price of an axial force."
            ),
        ),
        example_figures(forces.calculator),
    ),
    Article(
        _("Hands"),
        (
            _(
                "Stand a gear's axis upright: right-hand teeth rise to the right. Helical mates have"
                " opposite hands, while a worm and its wheel have the same. Give the two gears of an"
                " intermediate shaft the same hand, and their axial forces oppose."
            ),
        ),
        example_figures(hands.calculator),
    ),
    Article(
        _("How teeth fail"),
        (
            _(
                "The repeated pressure between the flanks pits them, and this usually sizes a closed, oiled"
                " gearbox. It depends on the diameter, the width and the hardness. The repeated bending of a"
                " tooth cracks its root, and a larger module is the cure."
            ),
            _(
                "Both stresses are raised by a face load factor, because a bent shaft loads one end of the"
                " tooth, and by a dynamic factor, because errors of manufacture make the teeth strike each"
                " other at speed."
            ),
        ),
    ),
    Article(
        _("The method of Lewis and Buckingham"),
        (
            _(
                "Lewis takes a tooth as a cantilever loaded at its tip. Its shape enters through the form"
                " factor $Y$, which grows with the number of teeth. Some tables list $y$, which is $Y$ over"
                " $π$. Of two gears, the weaker has the smaller product of allowable stress and form factor."
            ),
            _(
                "Moving teeth strike each other. A velocity factor allows for this while the module is being"
                " found. Once the sizes and the tooth error are known, Buckingham's dynamic load is the"
                " closer estimate. Both the beam strength and the wear strength must exceed it."
            ),
        ),
        example_figures(lewis.calculator),
    ),
    Article(
        _("Worm drives"),
        (
            _(
                "A worm is a screw, and its wheel a nut that wraps only part of it. One stage gives a large"
                " ratio, but the flanks slide. More starts make the lead angle steeper and the efficiency"
                " higher. A drive that locks itself loses more than half its power."
            ),
            _(
                "The lost power heats the oil, so the housing's area often limits the drive before its teeth"
                " do. The steel worm is the stronger member, and only the wheel's teeth are checked."
            ),
        ),
        example_figures(worm_drive.calculator),
    ),
)
