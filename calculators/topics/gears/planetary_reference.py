"""The reference article on planetary trains."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.reference import Article, example_figures
from calculators.topics.gears import planetary

PLANETARY = Article(
    _("Planetary trains"),
    (
        _(
            "The planets' axes ride on a carrier, so the rule of ordinary trains holds only as seen from it:"
            " $e = (N_r − N_c)/(N_s − N_c)$. Two speeds must be known to find the third, and a member that is"
            " held counts as one."
        ),
        _(
            "The tabular method first holds the carrier and turns the sun at $x$, then turns everything"
            " together at $y$, and adds the two. The three outer torques add to zero, so the member that is"
            " held carries a torque too."
        ),
    ),
    example_figures(planetary.calculator),
)
