from django.utils.translation import gettext_lazy as _

from calculators.topics.registry import Topic


class Bearings(Topic):
    default = True
    name = "calculators.topics.bearings"
    title = _("Rolling and plain bearings")
    modules = ("life", "journal")
