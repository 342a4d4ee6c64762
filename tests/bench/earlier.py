"""A script run by turns in an earlier commit and in this tree, each in a process of its own."""

import os
import statistics
import subprocess
import sys
from contextlib import ExitStack
from tempfile import TemporaryDirectory

from django.conf import settings

EARLIER = "72f39ae"

_START = """
import logging, sys, time
import django
django.setup()
logging.disable(logging.INFO)
"""


def then_and_now(script, cases, warm_up):
    """Each case's label and its two median times. The script answers each of a case's lines with a time."""
    with ExitStack() as stack:
        earlier = stack.enter_context(TemporaryDirectory())
        if not _unpacked(EARLIER, earlier):
            print(f"    Skipped: this needs git, and a clone that has the commit {EARLIER}.")
            return
        processes = [stack.enter_context(_started(script, tree)) for tree in (earlier, settings.BASE_DIR)]
        for label, lines in cases.items():
            turns = [[_timed_by(process, line) for process in processes] for line in lines]
            yield label, *map(statistics.median, zip(*turns[warm_up:], strict=True))


def _started(script, tree):
    return subprocess.Popen(
        [sys.executable, "-c", _START + script],
        cwd=tree,
        env=os.environ | {"PYTHONPATH": str(tree)},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    )


def _timed_by(process, line):
    print(line, file=process.stdin, flush=True)
    return float(process.stdout.readline())


def _unpacked(commit, folder):
    try:
        archive = subprocess.run(
            ["git", "archive", commit], cwd=settings.BASE_DIR, capture_output=True, check=True
        )
        subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
    except (OSError, subprocess.CalledProcessError):
        return False
    return True
