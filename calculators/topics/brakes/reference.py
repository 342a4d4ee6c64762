"""The reference page of brakes."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.reference import Article, example_figures
from calculators.topics.brakes import band, block, disc

ARTICLES = (
    Article(
        _("When friction helps the lever"),
        (
            _(
                "The drum drags the block the way its surface moves. Draw that force on the block, and take"
                " its moment about the pivot. If it turns the lever as the effort does, the brake is"
                " self-energising. Reversing the drum, or moving the pivot across the friction's line,"
                " changes the sign."
            ),
            _(
                "With too much help the brake grips by itself. Friction varies in service, so leave a wide"
                " margin. Of two opposite shoes, the one that friction helps is the leading shoe, and it is"
                " pressed harder."
            ),
        ),
        example_figures(block.calculator),
    ),
    Article(
        _("Which end of a band is tight"),
        (
            _(
                "Follow the drum's surface: it meets the band at the tight end, and leaves it at the slack"
                " end. The effort is least when it pulls the slack end."
            ),
            _(
                "In a differential brake the other end helps the effort, and may lock the brake. In an"
                " additive one both ends resist, and with equal arms it works alike in both senses."
            ),
        ),
        example_figures(band.calculator),
    ),
    Article(
        _("New pads and worn pads"),
        (
            _(
                "A new pad presses evenly. Its outer edge slides faster and wears first, until pressure times"
                " radius is the same everywhere. Uniform wear gives slightly less torque for the same force,"
                " so it is the safer model."
            ),
        ),
        example_figures(disc.calculator),
    ),
)
