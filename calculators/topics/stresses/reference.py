"""The reference page of stresses and columns."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.reference import Article, example_figures
from calculators.engine.solution import Column, Table
from calculators.mechanics.buckling import END_CONDITIONS, LENGTH_FACTORS
from calculators.topics.stresses import column, section_stress, state

ARTICLES = (
    Article(
        _("Mohr's circle"),
        (
            _(
                "The stresses at a point depend on the plane that we cut through it. As the plane turns, its"
                " normal and shear stresses run round a circle, twice as fast. Where the circle crosses the"
                " axis there is no shear: these are the principal stresses."
            ),
            _(
                "A free surface has a third principal stress of zero. If the other two are of one sign, the"
                " greatest shear lies out of the plane, and is half of the greater."
            ),
        ),
        example_figures(state.calculator),
    ),
    Article(
        _("Which theory of failure"),
        (
            _(
                "A ductile metal yields by slipping, so it is judged by Tresca or by von Mises. Von Mises is"
                " nearer to tests; Tresca is simpler, and safer by up to `15%`."
            ),
            _(
                "A brittle material cracks across its greatest tension, and is far stronger in compression."
                " It is judged by Rankine or by Mohr. The theories of strain and of total energy are mainly"
                " of historical interest."
            ),
        ),
    ),
    Article(
        _("Curved members"),
        (
            _(
                "The inner fibres of a hook are shorter than the outer, so the same turn strains them more."
                " The neutral axis moves inwards, and the inner face takes the greatest stress. That is why a"
                " hook is widest on the inside."
            ),
            _(
                "The stress depends on the small gap between the centroid and the neutral axis. Work both"
                " radii to five or six figures."
            ),
        ),
        example_figures(section_stress.calculator, 1),
    ),
    Article(
        _("Long and short columns"),
        (
            _(
                "A long column bows out while it is still elastic, so a stronger steel does not help it. A"
                " short one starts to yield first. Johnson's parabola runs from the yield strength to meet"
                " Euler's curve at half of it."
            ),
            _(
                "The factors below are for ideal ends. For one fixed and one pinned, some books take"
                " `0.7071`: type it as the length factor."
            ),
        ),
        example_figures(column.calculator),
        Table(
            "",
            (Column(_("How the ends are held")), Column("", "K")),
            [(END_CONDITIONS[key], f"`{factor:g}`") for key, factor in LENGTH_FACTORS.items()],
        ),
    ),
)
