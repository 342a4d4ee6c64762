"""The kinds of quantity that describe an oil and its flow."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.units import Kind


def _spelt(units: dict[str, tuple[str, ...]]) -> tuple[tuple[str, str], ...]:
    """In a word, ~ stands for any way of writing a product."""
    return tuple(
        {
            word.replace("~", sign): unit
            for unit, words in units.items()
            for word in words
            for sign in ("*", ".", "-", " ", "")
        }.items()
    )


VISCOSITY = Kind(
    "viscosity",
    _("a dynamic viscosity"),
    "MPa*s",
    "Pa*s",
    ("Pa*s", "Pa*s", "Pa*s", "microreyn"),
    ("Pa*s", "cP", "mPa*s", "microreyn", "kg/m/s", "N*s/m^2"),
    spellings=_spelt(
        {
            "Pa*s": ("pa~s", "pa~sec", "باسكال~ثانية", "باسكال~ثا"),
            "cP": ("cp", "centipoise", "سنتيبواز", "سنتي بواز"),
            "poise": ("p", "poise", "بواز"),
            "mPa*s": ("mpa~s", "mpa~sec"),
            "MPa*s": ("MPa~s", "MPa~sec", "n~s/mm^2", "n~s/mm2", "n~sec/mm^2"),
            "microreyn": ("microreyn", "microreyns", "μreyn", "ureyn"),
            "reyn": ("reyn", "reyns"),
            "kg/m/s": ("kg/m/s", "kg/m~s", "kg/(m~s)"),
            "N*s/m^2": ("n~s/m^2", "n~s/m2"),
        }
    ),
)
FLOW = Kind(
    "flow",
    _("a volume for each unit of time"),
    "mm^3/s",
    "L/min",
    ("L/min", "L/min", "L/min", "in^3/s"),
    ("L/min", "mm^3/s", "cm^3/s", "m^3/s", "in^3/s"),
    spellings=_spelt(
        {
            "L/min": ("l/min", "lpm", "litre/min", "liter/min", "لتر/دقيقة", "لتر/د", "ل/د"),
            "L/s": ("l/s", "لتر/ثانية"),
            "L/h": ("l/h", "لتر/ساعة"),
            "cm^3/s": ("cc/s", "ml/s"),
        }
    ),
)
MASS_FLOW = Kind(
    "mass_flow",
    _("a mass for each unit of time"),
    "t/s",
    "kg/s",
    ("kg/min", "kg/min", "kg/min", "lb/min"),
    ("kg/min", "kg/s", "kg/h", "lb/min"),
)
SPECIFIC_HEAT = Kind(
    "specific_heat",
    _("a specific heat"),
    "mm^2/s^2/K",
    "J/kg/K",
    ("J/kg/K",) * 4,
    ("J/kg/K", "kJ/kg/K", "kcal/kg/K"),
    spellings=_spelt(
        {
            f"{heat}/kg/K": tuple(
                form.format(heat.lower(), degree)
                for form in ("{}/kg/{}", "{}/kg~{}", "{}/(kg~{})")
                for degree in ("k", "°c", "degc", "c")
            )
            for heat in ("J", "kJ", "kcal")
        }
    ),
)
