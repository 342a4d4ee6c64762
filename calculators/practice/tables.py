"""What a student would otherwise have to look up, to go with a question."""

from collections.abc import Container

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator
from calculators.engine.solution import Column, Decision, Solution, Step, Table
from calculators.render.tables import TableView, table_view


def needed_tables(calculator: Calculator, solution: Solution, asked: Container[str]) -> list[TableView]:
    """The rows that its steps cite, then any factor that was taken without rows."""
    cited = (each.excerpt for each in solution.entries if isinstance(each, Step | Decision))
    tables = [excerpt() for excerpt in cited if excerpt]
    inputs = {field.name for field in calculator.fields}
    taken = [
        step for step in solution.steps if step.name in inputs and step.name not in asked and _is_taken(step)
    ]
    if taken:
        columns = [Column(step.title, step.symbol.notation) for step in taken]
        tables.append(Table(_("Values to take"), columns, [[step.symbol for step in taken]]))
    views: list[TableView] = []
    for table in tables:
        if (view := table_view(table, solution.system)) not in views:
            views.append(view)
    return views


def _is_taken(step: Step) -> bool:
    has_working = step.expr is not None or step.equation is not None or step.sought
    return step.is_worked_out and not (has_working or step.standard or step.excerpt)
