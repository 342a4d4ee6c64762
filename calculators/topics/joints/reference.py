"""The reference page of cotter and knuckle joints."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.reference import Article, example_figures
from calculators.topics.joints import cotter, knuckle

ARTICLES = (
    Article(
        _("How a cotter joint carries its load"),
        (
            _(
                "A cotter is a flat wedge, driven through slots in a spigot and its socket. A pull passes"
                " from the spigot's end to the cotter, and from the cotter to the socket's collar. A push"
                " passes through the spigot's collar instead."
            ),
            _(
                "Each way of failing has an area, and its stress is the load over that area. Khurmi finds"
                " each size from one of them. Bhandari takes most sizes as proportions of the rod, and then"
                " checks them."
            ),
            _(
                "Rounding the cotter's thickness up widens the slot, and so weakens the spigot. That is why"
                " every stress is checked again with the final sizes."
            ),
        ),
        example_figures(cotter.calculator),
    ),
    Article(
        _("How a knuckle joint carries its load"),
        (
            _(
                "A pin passes through an eye and the two legs of a fork, so the rods can swing in one plane."
                " The sizes are proportions of the rod and the pin, and each is then checked."
            ),
            _(
                "A tight pin is taken to be in shear alone. A loose one also bends, and must then be about a"
                " third thicker than the rod."
            ),
        ),
        example_figures(knuckle.calculator),
    ),
)
