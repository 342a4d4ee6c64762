from django.utils.translation import gettext_lazy as _

from calculators.topics.registry import Topic


class Bolts(Topic):
    default = True
    name = "calculators.topics.bolts"
    title = _("Bolts and fastener groups")
    modules = ("group", "tightening", "joint", "bracket")
