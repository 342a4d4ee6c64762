from django.utils.translation import gettext_lazy as _

from calculators.topics.registry import Topic


class Joints(Topic):
    default = True
    name = "calculators.topics.joints"
    title = _("Cotter and knuckle joints")
    modules = ("cotter", "knuckle")
