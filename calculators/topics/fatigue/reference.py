"""The reference page of fatigue."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.reference import Article, example_figures
from calculators.topics.fatigue import endurance, notches, part, shaft

ARTICLES = (
    Article(
        _("The endurance limit"),
        (
            _(
                "A stress that comes and goes starts a crack at the surface, far below the yield strength."
                " Steel has an endurance limit, under which it lasts indefinitely. It is measured on a small"
                " polished bar, and a real part has less: it is rougher and larger, and must be more reliable"
                " than one in two."
            ),
        ),
        table=endurance.sizes(),
    ),
    Article(
        _("Reliability"),
        (
            _(
                "Half of the test bars break below the stated limit. This factor lowers it until the share"
                " that is wanted survives."
            ),
        ),
        table=endurance.reliabilities(),
    ),
    Article(
        _("Mean stress"),
        (
            _(
                "A mean tension holds a crack open, so it lowers the amplitude that a part can endure."
                " Gerber's parabola runs through the middle of the tests. Goodman's line is safer, and"
                " Soderberg's also rules out yielding."
            ),
        ),
        example_figures(part.calculator),
    ),
    Article(
        _("Where the notch enters"),
        (
            _(
                "Bhandari and Khurmi divide the endurance limit by the notch factor, and leave the mean"
                " stress alone, since a ductile metal yields a little and sheds it. Shigley multiplies both"
                " stresses. The two give different answers, so choose the method of your course."
            ),
            _("Before the sizes are known, these estimates serve. They are Shigley's, from one public copy."),
        ),
        example_figures(shaft.calculator),
        notches.estimates(),
    ),
    Article(
        _("A finite life"),
        (
            _(
                "Above the endurance limit, life falls steeply as the stress rises. Miner's rule adds up the"
                " shares of life that several stresses use. A life found in this way may be out by a factor"
                " of two or more."
            ),
        ),
        example_figures(part.calculator, 2),
    ),
)
