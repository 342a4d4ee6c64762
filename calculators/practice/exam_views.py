"""A lecturer's pages: the marks of each step, and the printed exam."""

from dataclasses import replace
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from calculators.accounts.views import posted
from calculators.drafts import keeping
from calculators.engine.errors import Unreadable
from calculators.engine.fields import Range
from calculators.engine.kinds import RATIO
from calculators.engine.text import Text, plain_text
from calculators.engine.typed import read_quantity
from calculators.practice.exam import Question, answer_tables
from calculators.practice.papers import make_papers, shared_answers
from calculators.practice.spread import spread_variants
from calculators.practice.variants import variants
from calculators.projects import store
from calculators.projects.access import Access, access
from calculators.projects.document import stored_problem
from calculators.projects.files import MOST_MARKS
from calculators.projects.links import Chain
from calculators.render.pdf import template_pdf
from calculators.web.printing import download

_MOST_VARIANTS, _MOST_QUESTIONS = 30, 120
_SHEETS = {
    "questions": _("Question sheet"),
    "scheme": _("Marking scheme"),
    "papers": _("Variants, to hand out"),
    "key": _("Key to the variants"),
    "variants": _("Variants and their answers"),
}
_VARIED_SHEETS = ("papers", "key", "variants")
# An address with no edition is from the first, and must go on giving the papers that were printed from it.
_EDITIONS = {
    "2": _("With answers well apart"),
    "1": _("As in earlier releases, to print the same papers again"),
}
# Nor does an old address name its problems, and it must not gain those that an example has gained since.
_FIRST_LENGTHS = {"conveyor": 7}


class WorthField(forms.CharField):
    """Marks, typed with any digits and decimal mark, as every other number is."""

    def clean(self, value: Any) -> float:
        try:
            worth = read_quantity(super().clean(value) or 0, RATIO).value
            Range(at_least=0, at_most=MOST_MARKS).enforce(worth, RATIO)
        except Unreadable as error:
            raise forms.ValidationError(plain_text(error.message)) from None
        return round(worth, 2)


class ExamForm(forms.Form):
    count = forms.IntegerField(
        label=_("Number of variants"),
        min_value=2,
        max_value=_MOST_VARIANTS,
        required=False,
        help_text=_(
            "Their loads differ, and the numbers in titles, notes and statements follow. Until you change the"
            " project, the papers and their key come out the same each time."
        ),
    )
    edition = forms.ChoiceField(label=_("The variants' numbers"), choices=_EDITIONS, required=False)
    whole = forms.BooleanField(required=False, widget=forms.HiddenInput)
    sheet = forms.ChoiceField(choices=_SHEETS, widget=forms.HiddenInput)

    def __init__(self, chain: Chain, typed: QueryDict | None) -> None:
        super().__init__(typed, initial={"count": 4})
        listed = [(worked.entry.key, f"{worked.number}. {worked.entry.title}") for worked in chain]
        self.fields["only"] = forms.ChoiceField(
            label=_("Problems"), required=False, choices=[("", _("The whole project")), *listed]
        )


@require_safe
@access
def exam(request: HttpRequest, allowed: Access) -> HttpResponse:
    form = ExamForm(allowed.chain, request.GET if "sheet" in request.GET else None)
    if form.is_valid():
        try:
            example = request.resolver_match.kwargs.get("example", "") if request.resolver_match else ""
            most = None if form.cleaned_data.pop("whole") else _FIRST_LENGTHS.get(example)
            return _printed(allowed, most, **form.cleaned_data)
        except store.NotDone as refusal:
            form.add_error(None, str(refusal))
    listed = [
        (worked, Question(worked, worked.solution) if worked.solution else None) for worked in allowed.chain
    ]
    total = sum(question.worth for _worked, question in listed if question)
    # One file of both is too easily handed out whole, so only old links give it.
    sheets = {name: label for name, label in _SHEETS.items() if name != "variants"}
    return render(
        request,
        "practice/exam.html",
        {"access": allowed, "form": form, "listed": listed, "total": total, "sheets": sheets},
    )


def _printed(
    allowed: Access, most: int | None, sheet: str, only: str, count: int | None, edition: str
) -> HttpResponse:
    entries = list(allowed.document.entries)[:most]
    if only:  # on its own, a problem is given the values that it followed
        worked = allowed.worked(only)
        entries = [replace(worked.entry, problem=stored_problem(worked.draft.unlinked(rounding=True)))]
    wanted = (count or 2) if sheet in _VARIED_SHEETS else 1
    if not entries or any(worked.solution is None for worked in Chain(entries)):
        raise store.NotDone(_("An exam needs problems that solve. Correct their inputs first."))
    if wanted * len(entries) > _MOST_QUESTIONS:
        raise store.NotDone(
            Text(
                _("One printing may have up to {most} questions. Ask for fewer variants."),
                most=_MOST_QUESTIONS,
            )
        )
    chains = (spread_variants if edition == "2" and wanted > 1 else variants)(entries, wanted)
    if len(chains) < wanted:
        raise store.NotDone(
            Text(
                _("These problems have too little to vary. The most variants that can be made is {most}."),
                most=len(chains),
            )
        )
    title = entries[0].title if only else allowed.document.title
    papers = make_papers(chains, title, "" if only else allowed.document.notes)
    has_key = sheet in ("key", "variants")
    context = {
        "papers": [] if sheet == "key" else papers,
        "is_varied": wanted > 1,
        "tables": answer_tables(papers) if has_key else [],
        "shared": shared_answers(papers) if has_key else [],
    }
    # Every page has the same foot, which must not state one variant's numbers.
    foot = title if all(paper.title == title for paper in papers) else str(_SHEETS["questions"])
    # The name and the number are left for whoever sits it.
    title_block = {box: allowed.title_block.get(box, "") for box in ("university", "course")}
    template = "print/scheme.html" if sheet == "scheme" else "print/questions.html"
    return download(
        template_pdf(template, foot, title_block, context),
        "application/pdf",
        f"{title} - {_SHEETS[sheet]}",
        "pdf",
    )


@access
def set_marks(request: HttpRequest, allowed: Access, key: str) -> HttpResponse:
    calculation, worked = allowed.calculation(key), allowed.worked(key)
    if worked.solution is None:
        return redirect("calculation", allowed.project.pk, key)
    question = Question(worked, worked.solution)
    worths = {item.entry.name: f"{item.worth:g}" for item in question.items}
    form = forms.Form(posted(request), initial=worths | keeping.initial(request))
    for name, entry in question.entries.items():
        widget = forms.TextInput({"inputmode": "decimal", "dir": "ltr"})
        form.fields[name] = WorthField(label=plain_text(entry.title), required=False, widget=widget)
    if form.is_valid():
        with store.changing(allowed.project):
            calculation.marks = {name: worth for name, worth in form.cleaned_data.items() if worth}
            calculation.save(update_fields=["marks"])
        messages.success(request, _("Saved."))
        return redirect(allowed.home + "exam/")
    return render(request, "practice/marks.html", {"access": allowed, "form": form, "entry": worked.entry})
