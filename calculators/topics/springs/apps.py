from django.utils.translation import gettext_lazy as _

from calculators.topics.registry import Topic


class Springs(Topic):
    default = True
    name = "calculators.topics.springs"
    title = _("Springs")
    modules = ("spring", "torsion", "leaf")
