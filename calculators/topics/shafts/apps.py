from django.utils.translation import gettext_lazy as _

from calculators.topics.registry import Topic


class Shafts(Topic):
    default = True
    name = "calculators.topics.shafts"
    title = _("Shafts")
    modules = ("torsion", "bending", "combined", "deflection")
