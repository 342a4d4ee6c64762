"""The question's part of a draft, as it stands in the form and rides in the URL.

statement=…, before=…, after=…      a text; before.2=… is one line of it
such_that.0=stress_shear+%3D+350+MPa  an equation
such_that.0.of=stress_shear          from the form, the result that the text is the value of
ask=load,deflection                  or `ask` once for each
"""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from calculators.engine import limits
from calculators.engine.questions.question import Question, read_question
from calculators.engine.typed import Followed
from calculators.web.unit_menus import joined

_KEY = re.compile(
    r"statement|ask|(?:before|after)(?:\.[0-9]{1,3})?|such_that(?:\.[0-9]{1,3}(?:\.of|\.was)?)?"
)
LISTS = ("before", "after")


def is_question_key(name: str) -> bool:
    return name.startswith(("st", "su", "a", "b")) and bool(_KEY.fullmatch(name))


def with_line(lines: str, path: str, text: str) -> str | None:
    """The lines once `path` has this text. It names all of them or one; any other path gives None."""
    index, text = path.partition(".")[2], re.sub(r"\r\n?", "\n", text)
    if "." not in path:
        return text.rstrip()
    if not re.fullmatch("[0-9]{1,3}", index):
        return None
    listed = lines.split("\n") + [""] * (int(index) - lines.count("\n"))
    listed[int(index)] = text
    return "\n".join(listed).rstrip()


@dataclass
class DraftQuestion:
    statement: str = ""
    lines: dict[str, str] = field(default_factory=dict)  # before and after
    such_that: list[str] = field(default_factory=list)
    ask: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, problem: Mapping[str, Any]) -> "DraftQuestion":
        """From a problem as the JSON interface takes it. It need not be within the limits."""

        def text(key: str) -> str:
            raw = problem.get(key) or ""
            return raw if isinstance(raw, str) else "\n".join(raw)

        question = cls()
        for key in ("statement", *LISTS, "such_that", "ask"):
            question.fill(key, {key: text(key)}, {})
        return question

    def fill(self, name: str, typed: Mapping[str, str], menus: Mapping[str, str]) -> None:
        key, _dot, rest = name.partition(".")
        if key == "statement":
            self.statement = with_line("", key, typed[name]) or ""
        elif key in LISTS:
            self.lines[key] = with_line(self.lines.get(key, ""), name, typed[name]) or ""
        elif key == "ask":
            self.ask = list(dict.fromkeys(re.findall(r"[^\s,،;]+", typed[name])))
        else:
            path = f"{key}.{rest.partition('.')[0]}" if rest else key
            text = _equation(path, typed, menus) if rest else typed[name]
            listed = with_line("\n".join(self.such_that), path, text)
            self.such_that = listed.split("\n") if listed else []

    def stored(self) -> dict[str, Any]:
        """The keys that have something in them."""
        lists = {key: text.split("\n") for key, text in self.lines.items() if text}
        keys = {"statement": self.statement, **lists, "such_that": self.such_that, "ask": self.ask}
        return {key: value for key, value in keys.items() if value}

    def read(self, follow: Callable[[str], Followed] | None = None) -> Question:
        return read_question(self.stored(), follow)

    def texts(self) -> Iterator[tuple[str, str]]:
        yield from ((key, text) for key, text in self.lines.items() if text)
        yield from (
            (f"such_that.{index}", text) for index, text in enumerate(self.such_that[: limits.LINES]) if text
        )

    def pairs(self) -> list[tuple[str, str]]:
        pairs = [("statement", self.statement), *self.texts(), ("ask", ",".join(self.ask))]
        return [pair for pair in pairs if pair[1]]


def _equation(path: str, typed: Mapping[str, str], menus: Mapping[str, str]) -> str:
    text, result = " ".join(typed.get(path, "").split()), typed.get(f"{path}.of", "")
    drawn_for = typed.get(f"{path}.was")
    if "=" in text:
        return text
    if not result:
        return "" if drawn_for else text  # a value goes with the result that it was for
    # A menu that was drawn for another result says nothing of this one's unit.
    menu = menus.get(path, "") if drawn_for == result else ""
    return f"{result} = {joined(text, menu)}".strip()
