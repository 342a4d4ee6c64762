from django.utils.translation import gettext_lazy as _

from calculators.topics.registry import Topic


class Flywheels(Topic):
    default = True
    name = "calculators.topics.flywheels"
    title = _("Flywheels")
    modules = ("flywheel",)
