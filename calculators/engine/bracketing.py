"""The zero of a smooth function between two values, by Chandrupatla's method."""

from collections.abc import Callable

_MOST_STEPS = 200
_PRECISION = 2e-15
_FIRST_SPAN, _STRIDE, _MOST_STRIDES = 16.0, 3.0, 12


def zero_between(excess: Callable[[float], float], low: float, high: float) -> float:
    """It interpolates where that is safe, and otherwise halves. With no zero, it gives the nearer end."""
    new, other, at_new, at_other, share = low, high, excess(low), excess(high), 0.5
    for _step in range(_MOST_STEPS):
        if not at_new * at_other < 0:
            break
        at_trial = excess(trial := new + share * (other - new))
        if (at_trial > 0) != (at_new > 0):
            new, other, at_new, at_other = other, new, at_other, at_new
        old, at_old, new, at_new = new, at_new, trial, at_trial
        if new == other or (margin := _PRECISION * abs(new / (other - new))) > 0.5:
            break
        along, rise = (new - other) / (old - other), (at_new - at_other) / (at_old - at_other)
        share = 0.5
        if rise**2 < along and (1 - rise) ** 2 < 1 - along:
            share = at_new / (at_other - at_new) * at_old / (at_other - at_old)
            share += (old - new) / (other - new) * at_new / (at_old - at_new) * at_other / (at_old - at_other)
        share = min(max(share, margin), 1 - margin)
    return new if abs(at_new) <= abs(at_other) else other


def least_size(excess: Callable[[float], float], floor: float = 0) -> float | None:
    """The size above `floor` at which an excess that falls as the size grows reaches zero, if any."""
    span = _FIRST_SPAN
    is_short = excess(floor + span) > 0
    factor = _STRIDE if is_short else 1 / _STRIDE
    for _step in range(_MOST_STRIDES):
        if (excess(floor + span * factor) > 0) != is_short:
            return zero_between(excess, floor + span, floor + span * factor)
        span *= factor
    return None
