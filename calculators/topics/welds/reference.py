"""The reference page of welded joints."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.reference import Article, example_figures
from calculators.topics.welds import group, lap

ARTICLES = (
    Article(
        _("Butt and fillet welds"),
        (
            _(
                "A weld needs no holes and no straps, so the joint is lighter than a riveted one. A butt"
                " weld fills the gap between two edges and is calculated like the plate itself. A fillet"
                " weld fills the corner between two faces, and its section is taken as a right triangle"
                " with equal legs."
            ),
            _(
                "The leg $s$ is the size on the drawing, but the weld breaks across its throat, $a = 0.707"
                " s$."
                " Any bulge beyond the triangle is left out."
            ),
        ),
    ),
    Article(
        _("Side and transverse welds"),
        (
            _(
                "A side weld lies along the load and is sheared. A transverse weld lies across it and is"
                " somewhat stronger, so some books rate it in tension; others rate both in shear. The"
                " joint carries the sum of the two."
            ),
            _(
                "A run starts and stops with unsound metal, so an allowance is added to the length that the"
                " load needs. The plates themselves must be checked separately."
            ),
        ),
        example_figures(lap.calculator),
    ),
    Article(
        _("A load off the centre of the welds"),
        (
            _(
                "Treat the welds as lines, and move the load to their centroid as a force and a moment. The"
                " force is shared evenly along them. The moment's share grows with the distance from the"
                " centroid, and is square to the radius. Add the two as vectors at the ends of the runs."
            ),
            _(
                "The result is a force on each unit of length, which does not depend on the size of the weld."
                " Dividing it by the allowable stress gives the throat. The method is for steady loads."
            ),
        ),
        example_figures(group.calculator),
    ),
    Article(
        _("A load in front of the welds"),
        (
            _(
                "Such a load bends the group like the section of a beam, and pulls hardest on the weld that"
                " is furthest from the centroid. Khurmi and Bhandari take that pull as a normal stress, and"
                " combine it with the shear by the maximum shear stress theory. Shigley adds the two as"
                " vectors, which asks for up to twice the leg."
            ),
        ),
        example_figures(group.calculator, 2),
    ),
    Article(
        _("The welds of an angle"),
        (
            _(
                "An angle's load runs along its centroid, which is nearer the heel than the toe. The weld at"
                " the heel is made longer, so that the two have no moment about that line."
            ),
        ),
        example_figures(lap.calculator, 3),
    ),
)
