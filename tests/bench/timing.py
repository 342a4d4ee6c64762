import statistics
import time
import warnings

from django.test import Client

from calculators.topics.registry import calculators
from calculators.web.draft import Draft
from calculators.web.page import page_context

warnings.filterwarnings("ignore", "No directory at")
LIVE = {"HX-Request": "true", "Accept-Encoding": "gzip"}
client = Client(SERVER_NAME="localhost")


def fetch(path, headers=None):
    response = client.get(path, headers=headers)
    assert response.status_code == 200, (path, response.status_code)
    return response.content


def medians(rounds, *tasks, clock=time.perf_counter):
    """Each task's median seconds. They take turns, so that a busy moment slows them all alike."""
    times = [[] for _ in tasks]
    for index in range(rounds + 1):
        for task, taken in zip(tasks, times, strict=True):
            start = clock()
            task(index)
            taken.append(clock() - start)
    return [statistics.median(taken[1:]) for taken in times]


def whole_form(slug, example_id):
    """Every box and menu, empty or not, as a browser sends an example's form."""
    draft = Draft(calculators()[slug])
    example = draft.calculator.example(example_id)
    draft.load(example.inputs, example.system)
    return form_of(draft)


def form_of(draft):
    form, fields = page_context(draft)["form"], {}
    question = form.question
    boxes = [box for fieldset in form.fieldsets for box in fieldset.boxes]
    for condition in question.conditions:
        fields |= {f"{condition.box.name}.{part}": condition.chosen for part in ("of", "was")}
        boxes.append(condition.box)
    for box in (*boxes, question.statement, *question.lines.values()):
        fields[box.name] = next((value for value, _, chosen in box.options if chosen), box.text)
        fields |= {f"{box.name}.unit": value for value, _, chosen in box.menu if chosen}
    return fields | {"panel": question.signature, "units": draft.system.value}


def report(label, figure, goal="", met=True):
    print(f"  {label:<44}{figure:>22}   {goal}{'' if met else '  MISSED'}")
