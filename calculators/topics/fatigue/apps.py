from django.utils.translation import gettext_lazy as _

from calculators.topics.registry import Topic


class Fatigue(Topic):
    default = True
    name = "calculators.topics.fatigue"
    title = _("Fatigue")
    modules = ("part", "shaft")
