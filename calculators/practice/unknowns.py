"""An unknown in a question: what its answer must show, and what its figure must not."""

from dataclasses import dataclass, field

from django.utils.safestring import SafeString

from calculators.engine.calculator import Calculator
from calculators.engine.marking import Markable
from calculators.engine.solution import Derivation, Section, Solution, Step, Table
from calculators.render.lines import chain_line, step_line
from calculators.render.sheet import FigureView, question_figures
from calculators.render.tables import TableView, table_view


@dataclass
class Approach:
    """The working that leads to an unknown. Without it, the unknown's own line is only numbers."""

    algebra: list[SafeString] = field(default_factory=list)
    trials: TableView | None = None
    unrounded: SafeString | None = None  # of a count


def approach_to(entry: Markable, solution: Solution) -> Approach:
    approach = Approach()
    if not isinstance(entry, Step) or not entry.sought:
        return approach
    for each in solution.entries:
        if each is entry:
            break
        if isinstance(each, Section) or (isinstance(each, Step) and each.sought):
            approach = Approach()
        elif isinstance(each, Derivation):
            approach.algebra += (chain_line(chain, each.unit) for chain in each.lines)
        elif isinstance(each, Table):
            approach.trials = table_view(each, solution.system)
        elif isinstance(each, Step) and each.working:
            approach.unrounded = step_line(each, solution.system)
    return approach


def fair_figures(calculator: Calculator, solution: Solution) -> list[FigureView]:
    """None where a count is sought: a student could count the rivets in the drawing."""
    is_counted = any(step.sought and step.symbol.kind.whole for step in solution.steps)
    return [] if is_counted else question_figures(calculator, solution)
