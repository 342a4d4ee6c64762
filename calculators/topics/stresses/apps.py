from django.utils.translation import gettext_lazy as _

from calculators.topics.registry import Topic


class Stresses(Topic):
    default = True
    name = "calculators.topics.stresses"
    title = _("Stresses and columns")
    modules = ("state", "section_stress", "column")
