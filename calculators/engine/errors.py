"""How input is refused: a message at the field that causes it."""

from dataclasses import dataclass

from calculators.engine import limits
from calculators.engine.text import Words


@dataclass(frozen=True)
class FieldError:
    field: str  # an input's name, "loads.0.x" in a row, or empty for the whole problem
    code: str
    message: Words
    suggestions: tuple[str, ...] = ()  # texts that the field would accept instead
    place: tuple[int, int] | None = None  # where the fault starts and ends in the typed text


class Refusal(Exception):
    """A problem that cannot be solved as it was typed."""

    def __init__(self, *errors: FieldError) -> None:
        self.errors = errors[: limits.ERRORS_REPORTED]
        super().__init__(", ".join(f"{error.field}: {error.code}" for error in self.errors))


class Unreadable(Exception):
    """A typed value that cannot be read. Whoever knows its field turns it into a FieldError."""

    def __init__(
        self,
        code: str,
        message: Words,
        suggestions: tuple[str, ...] = (),
        place: tuple[int, int] | None = None,
    ) -> None:
        super().__init__(code)
        self.code = code
        self.message = message
        self.suggestions = suggestions
        self.place = place

    def at(self, field: str) -> FieldError:
        return FieldError(field, self.code, self.message, self.suggestions, self.place)
