"""How near a requirement is to its limit."""

import numpy as np

from checker.expressions.frame import Frame
from checker.expressions.numbers import COMPARISONS, NAN, Number, equal
from checker.records import record
from checker.rulesets.model import Bound, Requirement


@record
class Measured:
    actual: Number
    bound: Bound
    limit: Number
    utilisation: Number
    """Demand over capacity; NaN where a ratio says nothing, as for an equality or a limit of zero."""

    @classmethod
    def of(cls, bound: Bound, actual: Number, limit: Number) -> "Measured":
        demand, capacity = (actual, limit) if bound.sign.startswith("<") else (limit, actual)
        telling = bound.sign[0] in "<>" and capacity > 0 and demand >= 0 and limit != 0
        share = (np.float64(1) if equal(actual, limit) == 1 else demand / capacity) if telling else NAN
        return cls(actual, bound, limit, share)


def measure(frame: Frame, requirement: Requirement) -> Measured | None:
    """For a single design: the two sides of the requirement, at the bound that is broken or nearest."""
    if requirement.actual is None:
        return None
    actual = frame.trial(requirement.actual.run).data
    found = [Measured.of(bound, actual, frame.trial(bound.limit.run).data) for bound in requirement.bounds]
    return max(
        found,
        key=lambda each: (bool(COMPARISONS[each.bound.sign](actual, each.limit) == 0), np.fmax(each.utilisation, 0)),
    )
