"""Which factors a failed requirement owes most to: each is put to 1 in turn, and the requirement worked out again."""

from copy import copy

import numpy as np

from checker.designs.model import Component, Slot
from checker.evaluation.evaluator import Evaluator
from checker.evaluation.traces import upstream
from checker.evaluation.utilisation import Measured, measure
from checker.evaluation.worked import Worked
from checker.expressions.frame import Frame, Value
from checker.records import record
from checker.rulesets.model import Requirement

_WORTH_TELLING = 0.97
"""The share of the utilisation that must be all that is left without a factor."""


@record
class Cost:
    factor: Worked
    without: Measured


def costly_factors(evaluator: Evaluator, component: Component, requirement: Requirement, trace: Value) -> list[Cost]:
    """The component's own factors that raise the utilisation, the costliest first."""
    now = measure(Frame(evaluator, component), requirement)
    if now is None:
        return []
    found = []
    factors = _factors(evaluator, component.whole, trace)
    resting = _Resting(factors)
    for number, factor in enumerate(factors):
        without = measure(Frame(_Without(evaluator, factor, resting, 1 << number), component), requirement)
        if without and without.utilisation < _WORTH_TELLING * now.utilisation:
            found.append(Cost(factor, without))
    return sorted(found, key=lambda each: float(each.without.utilisation))


def _factors(evaluator: Evaluator, whole: Component, trace: Value) -> list[Worked]:
    """Those that the trace reaches within the component. What a factor is itself worked out from does not count."""
    is_factor = evaluator.design.rulebook.library.vocabulary.is_factor
    found: dict[Slot, None] = {}

    def leads_on(value: Value) -> bool:
        if not isinstance(value, Worked) or value.component.whole is not whole:
            return False
        type_ = value.quantity.type
        if factor := type_.sort == "number" and not type_.dimension and is_factor(value.quantity.name):
            found[value.component, value.quantity.key] = None
        return not factor

    for _ in upstream([trace], leads_on):
        pass
    return [evaluator.value(*slot) for slot in found]


class _Resting(dict[Value, int]):
    """For each value, a bit for each factor that it rests on by way of values of the factors' own component."""

    def __init__(self, factors: list[Worked]) -> None:
        self._bits = {(each.component, each.quantity.key): 1 << number for number, each in enumerate(factors)}
        self._wholes = {each.component.whole for each in factors}

    def __missing__(self, value: Value) -> int:
        bits = 0
        if isinstance(value, Worked) and value.component.whole in self._wholes:
            bits = self._bits.get((value.component, value.quantity.key), 0)
            for read in value.reads:
                bits |= self[read]
        self[value] = bits
        return bits


class _Without(Evaluator):
    """One factor is 1, in every step. Only what rests on it within its component is worked out anew."""

    def __init__(self, base: Evaluator, factor: Worked, resting: _Resting, bit: int) -> None:
        super().__init__(base.design, base.varied)
        self.step, self._base, self._written, self.lanes = base.step, base, base._written, base.lanes
        self._slot: Slot = factor.component, factor.quantity.key
        self._resting, self._bit = resting, bit

    def find(self, component: Component, key: str) -> Worked:
        found = self._base.in_step(self.step).value(component, key)
        if (component, key) == self._slot:
            found = copy(found)
            found.data = np.float64(1)
        elif self._resting[found] & self._bit:
            return super().find(component, key)
        self.known[component][key] = found
        return found
