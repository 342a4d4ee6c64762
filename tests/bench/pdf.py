"""An uncached PDF, beside that of an earlier commit and beside its prose alone, in processor time"""

import re
import time
from unittest.mock import patch

from calculators.render import press
from tests.bench.earlier import EARLIER, then_and_now
from tests.bench.timing import fetch, medians, report

# Runs in either tree. It times one PDF for each line that it is sent, with the garbage that it leaves.
PRINTER = """
import gc
from tests.bench.timing import fetch
from calculators.render import press
for line in sys.stdin:
    path, memory = line.split()
    if memory == "forgotten":
        for name in ("lines", "typeset", "pictures", "letters"):
            for each in vars(sys.modules.get(f"calculators.render.{name}", sys)).values():
                getattr(each, "cache_clear", bool)()
    start = time.process_time()
    fetch(path)
    gc.collect()
    print(time.process_time() - start, flush=True)
    gc.freeze()
"""
JACK = "/c/power-screw/pdf/?lang=ar&example=workshop-jack&load={}+kgf"


def jack(index):
    return JACK.format(2001 + 7 * index)


def against_earlier():
    print(f"  In {EARLIER} and now")
    cases = {
        "The jack, a new load": [f"{jack(index)} kept" for index in range(17)],
        "With nothing remembered": [f"{jack(20 + index)} forgotten" for index in range(11)],
    }
    for label, then, now in then_and_now(PRINTER, cases, warm_up=2):
        speed = f"{then / now:.2f} times faster"
        report(f"  {label}: {then:.2f}, {now:.2f} s", speed, "2 times", then >= 2 * now)


def against_prose():
    with patch.object(press, "print_html", str.encode):
        html = fetch(jack(0)).decode()
    prose = re.sub(r'<div class="(line|drawing)".*?</div>', "", html, flags=re.S)
    assert "<math" in html
    assert "<math" not in prose
    tasks = (lambda index: fetch(jack(index)), lambda _index: press.print_html(prose))
    whole, alone = medians(15, *tasks, clock=time.process_time)
    report("Prose alone", f"{alone:.2f} s")
    report("With a new load", f"{whole:.2f} s, {whole / alone:.1f} times", "3 at most", whole <= 3 * alone)


def run():
    against_earlier()
    against_prose()
    size = len(fetch(jack(0))) / 1000
    report("Size", f"{size:.0f} KB", "under 200", size < 200)
