"""A list of problems, answered without holding more than one solution at a time."""

import json
from collections.abc import Callable, Sequence

from django.utils.translation import gettext_lazy as _

from calculators.engine import effort, limits
from calculators.web.answers import answer

_BYTES_A_STEP = 64  # which bounds the memory that a server's answers take
_GOLDEN_RATIO = (5**0.5 - 1) / 2
_TOO_MUCH = _(
    "This batch is more work than one request is allowed. Send fewer problems at a time, or use the command"
    " `solve`."
)


def answer_batch(problems: Sequence[object]) -> tuple[bytes, bool]:
    """A server's answers as JSON, and whether all were solved.

    They are worked in a scattered order, so that the first few are a sample of them all. A batch that would
    pass the limit at that pace is refused there and then.
    """
    answers, solved = [b""] * len(problems), True
    start = effort.spent() + limits.BATCH_HEAD_START
    scattered = sorted(range(len(problems)), key=lambda index: index * _GOLDEN_RATIO % 1)
    for count, index in enumerate(scattered, 1):
        with effort.within(start + limits.REQUEST_WORK * count // len(problems) - effort.spent(), _TOO_MUCH):
            answered = answer(problems[index])
            answers[index] = json.dumps(answered, ensure_ascii=False, allow_nan=False).encode()
            effort.spend(len(answers[index]) // _BYTES_A_STEP)
        solved &= "errors" not in answered
    joined = b", ".join(answers)
    answers.clear()
    return b"[%b]" % joined, solved


def write_answers(document: object, write: Callable[[str], object]) -> bool:
    """Write each answer as it is found, in the document's own shape. True if all were solved."""
    is_list, solved = isinstance(document, list), True
    for index, problem in enumerate(document if isinstance(document, list) else [document]):
        answered = answer(problem)
        text = json.dumps(answered, ensure_ascii=False, allow_nan=False, indent=1)
        write(f"{',' if index else '['}\n{text}".replace("\n", "\n ") if is_list else text)
        solved &= "errors" not in answered
    write("[]\n" if document == [] else "\n]\n" if is_list else "\n")
    return solved
