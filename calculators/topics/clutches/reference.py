"""The reference page of clutches."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.reference import Article, example_figures
from calculators.topics.clutches import centrifugal, clutch

ARTICLES = (
    Article(
        _("Uniform wear or uniform pressure"),
        (
            _(
                "A new lining is pressed evenly. Its outer part slides faster and wears first, until the"
                " product $p·r$ is the same everywhere. For one axial force, uniform wear gives the smaller"
                " torque, so it is used unless the problem says otherwise."
            ),
            _(
                "Count the surfaces that rub, not the discs. The whole axial force passes through each of"
                " them, so more discs add torque without adding force. A cone gains its torque by wedging"
                " instead."
            ),
        ),
        example_figures(clutch.calculator),
    ),
    Article(
        _("Clutches that engage by speed"),
        (
            _(
                "Springs hold the shoes off the drum, so that a motor starts without its load. Above the"
                " engagement speed the spring's force stays as it is, while the centrifugal force grows with"
                " the square of the speed. The difference presses on the drum."
            ),
        ),
        example_figures(centrifugal.calculator),
    ),
)
