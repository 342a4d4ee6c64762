from django.utils.translation import gettext_lazy as _

from calculators.topics.registry import Topic


class Brakes(Topic):
    default = True
    name = "calculators.topics.brakes"
    title = _("Brakes")
    modules = ("block", "band", "disc")
