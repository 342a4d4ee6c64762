"""Formulas, unknowns and own lines: what they cost an edit, in processor time"""

import math
import statistics
import time
from functools import partial
from urllib.parse import urlencode

from django.http import QueryDict

from calculators.topics.registry import calculators
from calculators.web.answers import answer
from calculators.web.draft import read_draft
from tests.bench.earlier import EARLIER, then_and_now
from tests.bench.timing import LIVE, fetch, form_of, medians, report

# Runs in either tree, with that tree's own form. It times one edit for each line that it is sent.
EDITOR = """
from urllib.parse import urlencode
from tests.bench.timing import LIVE, fetch, whole_form
for line in sys.stdin:
    slug, example, factor = line.split()
    form = whole_form(slug, example)
    path = f"/c/{slug}/?" + urlencode(form | {"load": f"{float(form['load']) * float(factor):.6g}"})
    start = time.process_time()
    fetch(path, LIVE)
    print(time.process_time() - start, flush=True)
"""

SPRING = {
    "load": "380 N",
    "wire_diameter": "6 mm",
    "mean_diameter": "69 mm",
    "active_coils": "8",
    "allow_shear": "350 MPa",
    "shear_modulus": "84 GPa",
}
PRESS = {
    "load": "20 kN",
    "thread": "square",
    "major_diameter": "36 mm",
    "pitch": "6 mm",
    "friction": "0.1",
    "lever_length": "300 mm",
    "yield_strength": "210 MPa",
}
# The ordinary problem, the box that is edited, and what turns the problem round.
ONE_UNKNOWN = {
    "spring, the greatest load": ("spring", SPRING, "mean_diameter", {"load": "?"}),
    "spring, the coils for a deflection": (
        "spring",
        SPRING,
        "load",
        {"active_coils": "?", "such_that.0": "deflection = 80 mm"},
    ),
    "spring, the least wire, by trials": ("spring", SPRING, "load", {"wire_diameter": "?"}),
    "press, the load for a torque": (
        "power-screw",
        PRESS,
        "lever_length",
        {"load": "?", "such_that.0": "torque_raise = 50 N.m"},
    ),
    "press, the screw for a torque, by trials": (
        "power-screw",
        PRESS,
        "load",
        {"major_diameter": "?", "such_that.0": "torque_raise = 50 N.m"},
    ),
}


def milliseconds(*times):
    return ", ".join(f"{1000 * each:.1f}" for each in times) + " ms"


def ordinary_edits():
    print(f"  An ordinary edit, in {EARLIER} and now")
    cases = {
        slug: [f"{slug} {example} {1 + index / 2000}" for index in range(160)]
        for slug, example in (("power-screw", "hand-press"), ("spring", "buffer-spring"))
    }
    for slug, then, now in then_and_now(EDITOR, cases, warm_up=10):
        report(f"  {slug}: {milliseconds(then, now)}", f"{now / then:.2f} times", "1 at most", now <= then)


def sent(slug, typed):
    """The whole form of a problem. A refusal is quick, so the problem must be one that solves."""
    draft = read_draft(calculators()[slug], QueryDict(urlencode(typed)))
    draft.problem().solve()
    return form_of(draft)


def edit_of_box(slug, form, box, index):
    fetch(f"/c/{slug}/?{urlencode(form | {box: f'{float(form[box]) * (1 + index / 1000):.6g}'})}", LIVE)


def one_unknown():
    print("  An ordinary edit, and one with an unknown")
    for label, (slug, typed, box, turned) in ONE_UNKNOWN.items():
        tasks = (partial(edit_of_box, slug, sent(slug, each), box) for each in (typed, typed | turned))
        plain, found = medians(30, *tasks, clock=time.process_time)
        print(f"    {label}")
        report(
            f"    {milliseconds(plain, found)}", f"{found / plain:.1f} times", "3 at most", found <= 3 * plain
        )


def lines(count, index):
    """A stepped bar, five lines to a step. Each step's load comes from the one before."""
    written = []
    for step in range(count // 5):
        written += [
            f"F_{step} = F_{step - 1} + {step} kN" if step else f"F_0 = {2000 + index} N // Load",
            f"d_{step} = {20 + 3 * step} mm",
            f"A_{step} = pi/4*d_{step}^2",
            f"sigma_{step} = F_{step}/A_{step} -> MPa",
            f"sigma_{step} <= 120 MPa",
        ]
    return {"lines": "\n".join(written)}


def edit_of_lines(form, count, index):
    fetch(f"/c/worksheet/?{urlencode(form | lines(count, index))}", LIVE)


def long_worksheet():
    tasks = (partial(edit_of_lines, sent("worksheet", lines(count, 0)), count) for count in (20, 200))
    short, long = medians(15, *tasks, clock=time.process_time)
    print("  An edit of a worksheet of 20 lines, and of 200")
    report(f"  {milliseconds(short, long)}", f"{long / short:.1f} times", "12 at most", long <= 12 * short)


def three_unknowns():
    places = [(60 * (index % 20), 60 * (index // 20)) for index in range(200)]
    middle_x, middle_y = (statistics.fmean(each) for each in zip(*places, strict=True))
    polar = sum((x - middle_x) ** 2 + (y - middle_y) ** 2 for x, y in places)

    def force(number, fx=30e3, fy=50e3, at=1500):
        """Of a load that acts on the x axis, so that the conditions are known to have a solution."""
        (x, y), twist = places[number - 1], (fy * (at - middle_x) + fx * middle_y) / polar
        return math.hypot(fx / 200 - twist * (y - middle_y), fy / 200 + twist * (x - middle_x))

    solvable = [f"force_{number} = {force(number):.9g} N" for number in (1, 20, 200)]
    impossible = ["force_1 + force_9 = 1 N", "force_20 = 90 kN", "force_200 = 2 N"]
    typed = {"loads.0.fx": "?", "loads.0.fy": "?", "loads.0.x": "?", "loads.0.y": "0 mm"}
    for row, (x, y) in enumerate(places):
        typed |= {f"fasteners.{row}.x": f"{x} mm", f"fasteners.{row}.y": f"{y} mm"}
    inputs = read_draft(calculators()["fastener-group"], QueryDict(urlencode(typed))).inputs()
    print("  An edit with three unknowns over 200 fasteners")
    for label, conditions in (("solvable", solvable), ("with no solution", impossible)):
        reply = answer({"calculator": "fastener-group", "inputs": inputs, "such_that": conditions})
        outcome = reply["errors"][0]["code"] if reply.get("errors") else "solved"
        path = "/c/fastener-group/?" + urlencode(typed | {"such_that": conditions}, doseq=True)
        [taken] = medians(3, lambda _index, path=path: fetch(path, LIVE), clock=time.process_time)
        report(f"  {label}: {outcome}", f"{taken:.2f} s", "2 s at most", taken <= 2)


def run():
    ordinary_edits()
    one_unknown()
    long_worksheet()
    three_unknowns()
