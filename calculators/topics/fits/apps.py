from django.utils.translation import gettext_lazy as _

from calculators.topics.registry import Topic


class Fits(Topic):
    default = True
    name = "calculators.topics.fits"
    title = _("Fits and cylinders")
    modules = ("fit", "press_fit", "cylinder")
