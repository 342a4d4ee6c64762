from django.utils.translation import gettext_lazy as _

from calculators.topics.registry import Topic


class General(Topic):
    default = True
    name = "calculators.topics.general"
    title = _("Any other problem")
    modules = ("worksheet",)
