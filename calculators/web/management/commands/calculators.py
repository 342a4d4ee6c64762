"""The calculators' declarations: as JSON, or as the page docs/inputs.md."""

import json
from argparse import ArgumentParser
from collections.abc import Iterator
from typing import Any

from django.core.management.base import BaseCommand
from django.core.serializers.json import DjangoJSONEncoder
from django.utils import translation

from calculators.topics.registry import calculators
from calculators.web.declarations import Json, declaration

_OPENING = """# Inputs and results

`make docs` writes this page from the declarations, which [the API](json.md#the-declarations) serves with
their labels, units and limits. [Calculators](calculators.md) has the methods, and says what goes together.

`name?` is optional, `name=x` has a default, and brackets hold a choice's options or a table's columns. A
result appears when its inputs are there. `K` stands for the number of a row, a shaft or a point."""
_MOST_OPTIONS = 8


class Command(BaseCommand):
    help = "Print every calculator's inputs, results and examples as JSON."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--language", choices=("ar", "en"), default="en")
        parser.add_argument("--markdown", action="store_true", help="print the names alone, as in the docs")

    def handle(self, *args: Any, **options: Any) -> None:
        with translation.override(options["language"]):
            declared = [declaration(each) for each in calculators().values()]
            if options["markdown"]:
                self.stdout.write(
                    "\n\n".join((_OPENING, *(part for each in declared for part in _section(each))))
                )
            else:
                self.stdout.write(json.dumps({"calculators": declared}, cls=DjangoJSONEncoder, indent=1))


def _section(declared: Json) -> Iterator[str]:
    yield f"## {declared['slug']}"
    yield declared["summary"]
    yield f"**In:** {', '.join(map(_input, declared['inputs']))}."
    if results := ", ".join(f"`{each['name']}`" for each in declared["results"]):
        yield f"**Out:** {results}."
    yield f"**Examples:** {', '.join('`' + each['id'] + '`' for each in declared['examples'])}."


def _input(each: Json) -> str:
    mark = "" if each["required"] else "?" if each["default"] is None else f"={_typed(each['default'])}"
    text = f"`{each['name']}{mark}`"
    if options := list(each.get("options", ())):
        listed = ", ".join(options) if len(options) <= _MOST_OPTIONS else f"{options[0]} to {options[-1]}"
        text += f" ({listed})"
    if "columns" in each:
        text += f" [{', '.join(map(_input, each['columns']))}]"
    return text


def _typed(default: object) -> str:
    return str(default).lower() if isinstance(default, bool) else str(default)
