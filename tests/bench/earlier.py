"""A script run by turns in an earlier commit and in this tree, each in a process of its own."""

import os
import statistics
import subprocess
import sys
from contextlib import ExitStack, contextmanager
from tempfile import TemporaryDirectory

from django.conf import settings

EARLIER = "72f39ae"
SKIPPED = f"    Skipped: this needs git, and a clone that has the commit {EARLIER}."

_START = """
import logging, sys, time
import django
django.setup()
logging.disable(logging.INFO)
"""


@contextmanager
def then_and_now(script):
    """Both processes, or None without the commit. The script answers each line with a time."""
    with ExitStack() as stack:
        earlier = stack.enter_context(TemporaryDirectory())
        if not _unpacked(EARLIER, earlier):
            yield None
            return
        yield [
            stack.enter_context(
                subprocess.Popen(
                    [sys.executable, "-c", _START + script],
                    cwd=tree,
                    env=os.environ | {"PYTHONPATH": str(tree)},
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    text=True,
                )
            )
            for tree in (earlier, settings.BASE_DIR)
        ]


def medians_by_turns(processes, lines, warm_up):
    turns = [[_timed_by(process, line) for process in processes] for line in lines]
    return [statistics.median(times) for times in zip(*turns[warm_up:], strict=True)]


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
