import json
import sys
from argparse import ArgumentParser
from io import TextIOWrapper
from pathlib import Path
from tempfile import SpooledTemporaryFile
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from calculators.engine import limits
from calculators.engine.errors import Refusal
from calculators.web.answers import refusal_json
from calculators.web.batches import write_answers
from calculators.web.json_input import read_json
from calculators.web.printing import document_pdf


class Command(BaseCommand):
    help = "Solve a JSON problem, or a list of them, and print the answer as JSON. Exits 1 if any is refused."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", help="a JSON file, or - for standard input")
        parser.add_argument(
            "--pdf", type=Path, metavar="OUT.pdf", help="also print the one problem to this file"
        )

    def handle(self, *args: Any, file: str, pdf: Path | None, **options: Any) -> None:
        if isinstance(sys.stdout, TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8")  # a Windows pipe defaults to a code page
        try:
            document = read_json(_contents(file))
            solved = self._answer_and_print(document, pdf) if pdf else write_answers(document, self._write)
        except Refusal as refusal:
            self.stdout.write(json.dumps(refusal_json(refusal), ensure_ascii=False, indent=1))
            solved = False
        except OSError as error:
            raise CommandError(str(error)) from error
        if not solved:
            sys.exit(1)

    def _write(self, text: str) -> None:
        self.stdout.write(text, ending="")
        self.stdout.flush()

    def _answer_and_print(self, document: object, pdf: Path) -> bool:
        """The answers wait in a file, since a refusal to print would take their place."""
        with SpooledTemporaryFile(limits.REQUEST_BYTES, "w+", encoding="utf-8") as answers:
            if solved := write_answers(document, answers.write):
                printed = document_pdf(document)[1]
                Path(pdf).write_bytes(printed)
                if printed.left_out:
                    codes = ", ".join(f"U+{ord(char):04X}" for char in printed.left_out)
                    self.stderr.write(
                        f"The PDF's fonts lack {printed.left_out} ({codes}), so it is left out."
                    )
            answers.seek(0)
            for line in answers:
                self.stdout.write(line, ending="")
        return solved


def _contents(file: str) -> bytes:
    """At most one byte over the limit, which is enough to refuse it."""
    if file == "-":
        return sys.stdin.buffer.read(limits.REQUEST_BYTES + 1)
    with Path(file).open("rb") as source:
        return source.read(limits.REQUEST_BYTES + 1)
