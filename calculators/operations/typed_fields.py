"""A form that could not be taken, under the labels that its page gave it. Nothing here reads the database."""

from collections.abc import Mapping

from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from calculators.accounts.forms import ProfileForm, SignUpForm
from calculators.engine.calculator import Calculator
from calculators.engine.fields import Choice
from calculators.engine.questions.paths import place_of
from calculators.engine.text import Words, plain_text
from calculators.projects.forms import FirstSaveForm
from calculators.render import title_block
from calculators.topics.registry import calculators
from calculators.web.draft import MENU_SUFFIX, Draft, is_control
from calculators.web.form import path_label
from calculators.web.unit_menus import joined
from calculators.web.usual_results import usual_results

_FIELDS = SignUpForm.base_fields | ProfileForm.base_fields | FirstSaveForm.base_fields
_LABELS: dict[str, Words] = {
    **{name: field.label or "" for name, field in _FIELDS.items() if name != "project"},
    **{f"saved.{name}": _FIELDS[name].label or "" for name in ("title", "notes")},
    **{title_block.PREFIX + name: label for name, label in title_block.LABELS.items()},
}
_UNTYPED = ("project", "was", "next", "do", "help", "calculator")


def labelled(request: HttpRequest, fields: Mapping[str, str]) -> list[tuple[Words, str]]:
    route = request.resolver_match.kwargs if request.resolver_match else {}
    calculator = calculators().get(route.get("slug") or fields.get("page.calculator", ""))
    return [
        (_label(name, calculator), _text(name, text, calculator, fields.get(_menu_of(name), "")))
        for name, text in fields.items()
        if text.strip() and (name in _LABELS or _is_typed(name))
    ]


def _is_typed(name: str) -> bool:
    is_menu = name.endswith((MENU_SUFFIX, ".was"))
    return name.endswith(".paste") or not (is_menu or is_control(name) or name.partition(".")[0] in _UNTYPED)


def _menu_of(name: str) -> str:
    """A cell has its column's."""
    parts = name.split(".")
    return (f"{parts[0]}.{parts[2]}" if len(parts) == 3 and parts[1].isdecimal() else name) + MENU_SUFFIX


def _label(name: str, calculator: Calculator | None) -> Words:
    if calculator and place_of(calculator.fields, name):
        return path_label(Draft(calculator), name)
    if name in _LABELS:
        return _LABELS[name]
    kind, _dot, step = name.partition(".")
    if calculator and kind not in ("overrides", "answers"):
        return path_label(Draft(calculator), name)
    result = usual_results(calculator).get(step or kind) if calculator else None
    return result.title if result else _("Your value")


def _text(name: str, text: str, calculator: Calculator | None, menu: str) -> str:
    place = place_of(calculator.fields, name) if calculator else None
    if place and isinstance(place.field, Choice) and text in place.field.options:
        return plain_text(place.field.options[text])
    return joined(text, menu)
