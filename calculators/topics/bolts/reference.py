"""The reference page of bolts and fastener groups."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.reference import Article, example_figures
from calculators.topics.bolts import bracket, group, joint, tightening
from calculators.topics.bolts.classes import classes

ARTICLES = (
    Article(
        _("Bolt, screw and stud"),
        (
            _(
                "Unlike a rivet, a threaded fastener can be undone. A bolt passes through both parts and"
                " takes a nut. A cap screw goes into a thread cut in the second part. A stud is threaded at"
                " both ends and stays in place when the cover comes off."
            ),
            _(
                "`M16` names a metric thread of `16 mm` major diameter with the coarse pitch. The pitch"
                " diameter $d_2$ is where the forces are taken to act, and the minor diameter $d_3$ is the"
                " core that carries the tension."
            ),
        ),
    ),
    Article(
        _("A load off the centre of a group"),
        (
            _(
                "Replace the load by an equal force through the group's centroid, and a moment. The force"
                " gives each fastener a primary shear, parallel to the load. The moment gives it a secondary"
                " shear, square to its radius and proportional to it. Add the two as vectors."
            ),
            _(
                "The critical fastener is usually far from the centroid, on the side of the load, where the"
                " two forces are most nearly in line. The method takes the plate as rigid and the fasteners"
                " as elastic and fitting their holes, and ignores friction between the plates."
            ),
        ),
        example_figures(group.calculator),
    ),
    Article(
        _("Tightening"),
        (
            _(
                "Turning the nut drives it up the thread's ramp and stretches the bolt. That preload clamps"
                " the parts together. Most of the work goes into friction, so the same torque gives a much"
                " greater preload on an oiled thread than on a dry one."
            ),
        ),
        example_figures(tightening.calculator, 1),
    ),
    Article(
        _("A preloaded joint"),
        (
            _(
                "Tightening stretches the bolt and squeezes the parts. A load that comes later mostly"
                " relieves the parts, which are the stiffer, and only a small share of it reaches the bolt."
                " That is why a tight bolt lasts in fatigue. Once the joint opens, the bolt takes the whole"
                " load."
            ),
            _(
                "A class such as `8.8` gives the ultimate strength in hundreds of `MPa`, and then the tenths"
                " of it at which the bolt yields. The strengths below are in `MPa`, from `ISO 898-1`; the"
                " endurance limits are Shigley's, for rolled threads."
            ),
        ),
        example_figures(joint.calculator),
        classes(),
    ),
    Article(
        _("A bracket that tilts"),
        (
            _(
                "A stiff bracket tries to turn about one edge. Each bolt stretches in proportion to its"
                " distance from that edge, so the farthest takes the most. Bolts in clearance holes are poor"
                " in shear, which is better given to dowels or a spigot."
            ),
        ),
        example_figures(bracket.calculator),
    ),
)
