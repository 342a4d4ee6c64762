from django.utils.translation import gettext_lazy as _

from calculators.topics.registry import Topic


class Gears(Topic):
    default = True
    name = "calculators.topics.gears"
    title = _("Gears")
    modules = ("train", "planetary", "geometry", "forces", "hands", "strength", "lewis", "worm_drive")
