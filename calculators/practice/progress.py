"""What a student has tried, and where they slip."""

import hashlib
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

from django.db import transaction
from django.http import QueryDict

from calculators.accounts import quota
from calculators.accounts.models import Student
from calculators.engine.calculator import Calculator
from calculators.engine.errors import Refusal
from calculators.engine.marking import markable
from calculators.engine.text import Words
from calculators.practice.models import Attempt
from calculators.topics.registry import Topic, calculators, topics
from calculators.web.draft import Draft, read_draft

RECENT, _LISTED, _MISSES = 500, 5, 8


def record(student: Student, draft: Draft, seed: int | None, earned: Mapping[str, bool]) -> bool:
    """Only the first answer to a step counts: a second, made after reading the verdict, shows little.

    Returns whether the account had room for it.
    """
    query = draft.query()
    problem = {
        "student": student,
        "calculator": draft.calculator.slug,
        "fingerprint": hashlib.sha256(query.encode()).hexdigest(),
    }
    with transaction.atomic():
        quota.lock(student.pk)
        attempt = Attempt.objects.filter(**problem).first() or Attempt(**problem, query=query, seed=seed)
        attempt.first_tries = {**earned, **attempt.first_tries}
        size = quota.ROW_BYTES + quota.bytes_of(query, attempt.first_tries)
        if has_room := quota.has_room(student.pk, size - attempt.stored_bytes):
            attempt.stored_bytes = size
            attempt.save()
    return has_room


@dataclass(frozen=True)
class TopicRecord:
    topic: Topic
    problems: int
    percent: int
    latest: list[tuple[Calculator, Attempt]]


@dataclass(frozen=True)
class Miss:
    calculator: Calculator
    title: Words
    missed: int
    tried: int


def by_topic(attempts: list[Attempt]) -> list[TopicRecord]:
    records = []
    for topic in topics():
        own = [
            (calculators()[each.calculator], each)
            for each in attempts
            if calculators()[each.calculator] in topic.calculators
        ]
        tries = [earned for _calculator, each in own for earned in each.first_tries.values()]
        records.append(
            TopicRecord(topic, len(own), round(100 * sum(tries) / len(tries)) if tries else 0, own[:_LISTED])
        )
    return records


def most_missed(attempts: list[Attempt]) -> list[Miss]:
    tries = [
        ((each.calculator, step), earned, each)
        for each in attempts
        for step, earned in each.first_tries.items()
    ]
    tried = Counter(key for key, _earned, _attempt in tries)
    missed = Counter(key for key, earned, _attempt in tries if not earned)
    where = {key: attempt for key, _earned, attempt in tries}
    misses = []
    for (slug, step), count in missed.most_common(_MISSES):
        calculator = calculators()[slug]
        # Titles are not stored, so that they come in today's language.
        with suppress(Refusal, KeyError):
            solution = read_draft(calculator, QueryDict(where[slug, step].query)).problem().solve()
            misses.append(Miss(calculator, markable(solution)[step].title, count, tried[slug, step]))
    return misses
