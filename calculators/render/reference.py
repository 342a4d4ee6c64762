"""A topic's reference page, ready for its template."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.utils.safestring import SafeString

from calculators.engine.calculator import Calculator
from calculators.engine.reference import Article, formula_sheet
from calculators.engine.units import System
from calculators.render.figures import FigureView, figure_view
from calculators.render.lines import formula_line
from calculators.render.prose import words_html
from calculators.render.tables import TableView, table_view


@dataclass(frozen=True)
class ArticleView:
    title: SafeString
    paragraphs: list[SafeString]
    figures: list[FigureView]
    table: TableView | None


def article_view(article: Article) -> ArticleView:
    return ArticleView(
        words_html(article.title),
        [words_html(paragraph) for paragraph in article.paragraphs],
        [figure_view(figure, System.SI) for figure in article.figures()],
        table_view(article.table, System.SI) if article.table else None,
    )


def formula_views(
    calculators: Sequence[Calculator], system: System
) -> list[tuple[Calculator, list[tuple[SafeString, SafeString]]]]:
    return [
        (calculator, [(words_html(step.title, system), formula_line(step, system)) for step in steps])
        for calculator, steps in formula_sheet(tuple(calculators))
    ]
