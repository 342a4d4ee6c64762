"""Symbols that report being looked at, which shows what a solver's branches and look-ups hang on."""

from dataclasses import dataclass, field, replace

from calculators.engine.expressions import Symbol


@dataclass(frozen=True, slots=True)
class Watched(Symbol):
    reads: list[str] = field(default_factory=list, compare=False, repr=False)

    def evaluate(self, angle_unit: float) -> float:
        self.reads.append(self.source)
        return self.number

    def named(self, notation: str) -> Symbol:
        return replace(self, notation=notation)


def watched(symbol: Symbol, reads: list[str]) -> Symbol:
    return Watched(symbol.notation, symbol.number, symbol.kind, symbol.field, None, symbol.source, reads)
