"""The reference page of flywheels."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.reference import Article, example_figures
from calculators.topics.flywheels import flywheel

ARTICLES = (
    Article(
        _("Reading a turning-moment diagram"),
        (
            _(
                "While the driving torque is above the load's, the flywheel speeds up and stores the surplus."
                " While it is below, the flywheel gives the energy back. So the speed is greatest and least"
                " where the curve crosses the mean line, not at its peaks."
            ),
            _(
                "The fluctuation of energy is not always the largest area. Add the areas in order with their"
                " signs, and take the greatest sum less the least, counting the zero at the start."
            ),
        ),
        example_figures(flywheel.calculator),
    ),
    Article(
        _("What limits a rim"),
        (
            _(
                "A larger rim needs less mass for the same inertia, but its stress grows with the square of"
                " its peripheral speed. A heavier section does not help, since it adds load as fast as"
                " strength. So the stress fixes the diameter, and the inertia then fixes the section."
            ),
        ),
    ),
)
