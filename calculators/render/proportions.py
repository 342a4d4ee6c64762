"""Proportions for a sketch that must stay readable whatever sizes are typed."""

from calculators.engine.expressions import Symbol


def proportion(part: Symbol, whole: Symbol, least: float, most: float) -> float:
    """One size over another, held between limits."""
    return min(max(part.value / whole.value if whole.value else most, least), most)
