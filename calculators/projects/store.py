"""Every change to a project. Each is one transaction, under its owner's lock and within their quota."""

import json
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from django.core.exceptions import ObjectDoesNotExist
from django.db import transaction
from django.db.models import BigIntegerField, F, Max, Model, Sum, TextField
from django.db.models.functions import Cast, Length
from django.utils.translation import gettext_lazy as _

from calculators.accounts import quota
from calculators.accounts.models import Student
from calculators.engine.text import Text, Words, plain_text
from calculators.engine.typed_units import folded
from calculators.projects.document import MOST_CALCULATIONS, PROBLEM_BYTES, Document, Entry, keys
from calculators.projects.links import sources
from calculators.projects.models import Calculation, Project, Revision


class NotDone(Exception):
    """A change that was refused. Nothing was changed."""

    def __init__(self, message: Words) -> None:
        super().__init__(plain_text(message))


@contextmanager
def changing(project: Project) -> Iterator[None]:
    with transaction.atomic():
        _lock(project)
        before = _size(project)
        yield
        texts = (text for each in project.listed() for text in (each.latest.title, each.latest.notes))
        project.words = folded(" ".join([project.title, project.notes, *texts]))
        after, counted = _size(project), project.stored_bytes
        project.stored_bytes = after + quota.bytes_of(project.words)
        # Its words alone refuse nothing, or a full account could not take a calculation out of the bin.
        if after > before or not counted:
            _need_room(project.owner_id, project.stored_bytes - counted)
        project.save()


def create(owner: Student, document: Document) -> Project:
    _need_room(owner.pk, sum(map(_revision_size, document.entries)))  # before any of the writing
    with transaction.atomic():
        quota.lock(owner.pk)
        project = Project.objects.create(owner=owner, title=document.title, notes=document.notes)
        with changing(project):
            for position, entry in enumerate(document.entries):
                _append(project, entry, position)
    return project


def add(project: Project, entry: Entry) -> Calculation:
    """At the end, under a key that the project has never used."""
    with changing(project):
        _make_room(project)
        used = set(project.calculations.values_list("key", flat=True))
        used |= {key for each in project.listed() for key in sources(each.entry().draft())}
        last = project.calculations.aggregate(last=Max("position"))["last"] or 0
        return _append(project, replace(entry, key=next(key for key in keys() if key not in used)), last + 1)


def save(calculation: Calculation, entry: Entry, base: int | None = None) -> Revision | None:
    """Make `entry` the current revision. Returns the one that was saved since `base`, if any was."""
    project = calculation.project
    with changing(project):
        _refresh(calculation, project=project)
        previous = calculation.latest
        if (previous.title, previous.notes, previous.problem) == (entry.title, entry.notes, entry.problem):
            return None
        later = {each.key for each in project.listed() if each.position >= calculation.position}
        if sources(entry.draft()) & later:
            raise NotDone(
                _("An input can follow only an earlier calculation. Otherwise there could be a loop.")
            )
        _revise(calculation, entry, previous.number + 1)
    return previous if base not in (None, previous.number) else None


def move(calculation: Calculation, by: int) -> None:
    with changing(calculation.project):
        listed = calculation.project.listed()
        if calculation not in listed or not 0 <= (there := listed.index(calculation) + by) < len(listed):
            return
        first, second = listed[min(there, there - by) : max(there, there - by) + 1]
        if first.key in sources(second.entry().draft()):
            message = _("“{title}” follows a result of “{source}”, so it must come after it.")
            raise NotDone(Text(message, title=second.latest.title, source=first.latest.title))
        first.position, second.position = second.position, first.position
        Calculation.objects.bulk_update([first, second], ["position"])


def bin_calculation(calculation: Calculation, binned: bool) -> None:
    with changing(calculation.project):
        if not binned:
            _make_room(calculation.project)
        Calculation.objects.filter(pk=calculation.pk).update(binned=binned)


def share(project: Project, *, with_number: bool) -> None:
    with changing(project):
        project.share_token = project.share_token or secrets.token_urlsafe(18)
        project.shares_number = with_number


def revoke(project: Project) -> None:
    with changing(project):
        project.share_token, project.shares_number = None, False


def clear_history(project: Project) -> None:
    """Leaves only the current revisions of the calculations that are listed."""
    with changing(project):
        project.calculations.filter(binned=True).only("pk").delete()
        earlier = Revision.objects.filter(calculation__project=project).exclude(calculation__current=F("pk"))
        earlier.only("pk").delete()
        for calculation in project.listed():
            calculation.revision_bytes = _revision_size(calculation.entry())
            calculation.save(update_fields=["revision_bytes"])


def erase(project: Project) -> None:
    """For good, unless another tab has taken it out of the bin."""
    with transaction.atomic():
        _lock(project)
        if project.binned:
            project.delete()


def _lock(project: Project) -> None:
    quota.lock(project.owner_id)
    _refresh(project, owner=project.owner_id)


def _refresh(row: Model, **belonging: object) -> None:
    try:
        row.refresh_from_db(from_queryset=type(row)._base_manager.filter(**belonging))
    except ObjectDoesNotExist:
        raise NotDone(_("This has just been deleted, perhaps from another tab.")) from None


def _size(project: Project) -> int:
    each = F("revision_bytes") + Length(Cast("marks", TextField())) + quota.ROW_BYTES
    inside: int = project.calculations.aggregate(size=Sum(each, default=0, output_field=BigIntegerField()))[
        "size"
    ]
    return quota.ROW_BYTES + quota.bytes_of(project.title, project.notes) + inside


def _revision_size(entry: Entry) -> int:
    return quota.ROW_BYTES + quota.bytes_of(entry.title, entry.notes, entry.problem)


def _need_room(owner_id: int, more: int) -> None:
    if not quota.has_room(owner_id, more):
        raise NotDone(quota.refusal())


def _make_room(project: Project) -> None:
    if project.calculations.filter(binned=False).count() >= MOST_CALCULATIONS:
        raise NotDone(Text(_("A project may have up to {most} calculations."), most=MOST_CALCULATIONS))


def _append(project: Project, entry: Entry, position: int) -> Calculation:
    calculation = Calculation.objects.create(
        project=project, key=entry.key, position=position, marks=dict(entry.marks)
    )
    _revise(calculation, entry, 1)
    return calculation


def _revise(calculation: Calculation, entry: Entry, number: int) -> None:
    if len(json.dumps(entry.problem, ensure_ascii=False).encode()) > PROBLEM_BYTES:
        raise NotDone(_("This problem has too much text in its inputs to be saved."))
    calculation.current = Revision.objects.create(
        calculation=calculation, number=number, title=entry.title, notes=entry.notes, problem=entry.problem
    )
    calculation.revision_bytes += _revision_size(entry)
    calculation.save(update_fields=["current", "revision_bytes"])
