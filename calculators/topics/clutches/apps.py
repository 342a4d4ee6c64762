from django.utils.translation import gettext_lazy as _

from calculators.topics.registry import Topic


class Clutches(Topic):
    default = True
    name = "calculators.topics.clutches"
    title = _("Clutches")
    modules = ("clutch", "centrifugal")
