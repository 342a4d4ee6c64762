"""An unfinished problem on the page: what is lacking, what that would bring, and the steps so far."""

from dataclasses import dataclass

from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator
from calculators.engine.questions.progress import Gain, Progress
from calculators.engine.text import Text, Words
from calculators.render.sheet import EntryView, Sheet, build_sheet
from calculators.web.form import Form, path_label

_MOST_NAMED = 5


@dataclass(frozen=True)
class Lack:
    label: Words | None
    path: str
    message: SafeString | Words
    gain: Words


@dataclass(frozen=True)
class UnfinishedView:
    lacks: list[Lack]
    sheet: Sheet | None  # none until a step can be worked


def unfinished_view(calculator: Calculator, progress: Progress, form: Form) -> UnfinishedView:
    gains = {gain.field: gain for gain in progress.gains}
    lacks = [
        Lack(label, path, message, _brought(gains.pop(path, None))) for label, path, message in form.summary
    ]
    lacks += [Lack(path_label(form.draft, path), path, "", _brought(gain)) for path, gain in gains.items()]
    sheet = build_sheet(calculator, progress.solution)
    is_begun = any(
        isinstance(each, EntryView) and each.name and not each.name.startswith("convert_")
        for each in sheet.entries
    )
    return UnfinishedView(lacks, sheet if is_begun and not form.draft.hides_results else None)


def _brought(gain: Gain | None) -> Words:
    if gain is None or not gain.titles:
        return ""
    titles = [*gain.titles[:_MOST_NAMED], *([_("and more")] if gain.titles[_MOST_NAMED:] else [])]
    return Text(
        _("It would bring: {results}.") if gain.alone else _("It is one of what these need: {results}."),
        results=titles,
    )
