from django.utils.translation import gettext_lazy as _

from calculators.topics.registry import Topic


class Keys(Topic):
    default = True
    name = "calculators.topics.keys"
    title = _("Keys, splines and couplings")
    modules = ("key", "spline", "coupling")
