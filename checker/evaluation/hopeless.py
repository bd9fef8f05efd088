"""A check that lacks one input fails all the same if no plausible value of that input would pass."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from checker.designs.model import Component, Input, Slot
from checker.evaluation.evaluator import Evaluator
from checker.evaluation.outcomes import FAIL, NOT_APPLICABLE, PASS, UNDETERMINED, WAIVED, BestCase, Outcome, judge
from checker.evaluation.traces import missing_inputs
from checker.evaluation.utilisation import Measured
from checker.evaluation.what_if import WhatIf
from checker.expressions.frame import Frame
from checker.expressions.numbers import TOLERANCE, Mask, Number, anywhere, code_of, where
from checker.rulesets.model import Check, Quantity, Requirement

INNER_POINTS = 7


def judge_all(evaluator: Evaluator, checks: Iterable[tuple[Check, Component]]) -> list[Outcome]:
    outcomes = [judge(evaluator, check, component) for check, component in checks]
    open_ = ((at, x) for at, x in enumerate(outcomes) if x.unwaived is not PASS and x.unwaived is not NOT_APPLICABLE)
    lacking = {at: slot for at, each in open_ if (slot := _only_missing(evaluator, each))}
    if lacking:
        trials = _Trials(WhatIf(evaluator, dict.fromkeys(lacking.values())))
        for at, slot in lacking.items():
            outcomes[at] = trials.settled(outcomes[at], slot)
        trials.base.release()
    return outcomes


def _only_missing(evaluator: Evaluator, outcome: Outcome) -> Slot | None:
    if not outcome.check.binding or not anywhere(outcome.unwaived == UNDETERMINED):
        return None
    missing = missing_inputs(each.trace for each in outcome.tested if anywhere(each.status == UNDETERMINED))
    if evaluator.varied:  # an implausible variant lacks its varied input too, which says nothing of the others
        located = ((each, evaluator.design.locate(each)) for each in missing)
        missing = [each for each, at in located if not (at and at[0].given(at[1].key) in evaluator.varied)]
    found = evaluator.design.locate(missing[0]) if len(missing) == 1 else None
    if found is None or evaluator.inputs[found[0]].get(found[1].key) or not _candidates(found[1]):
        return None
    return found[0], found[1].key


def _candidates(quantity: Quantity) -> list[float]:
    """Every option of a choice; or the two ends of a number's range, then points between them."""
    if quantity.type.sort == "choice":
        return [code_of(option) for option in quantity.type.options]
    if quantity.type.sort != "number" or quantity.range is None or quantity.spec.forms:
        return []
    low, high = quantity.range
    points = (np.geomspace if low > 0 else np.linspace)(low, high, INNER_POINTS + 2)
    if low == 0:  # the usual values may all lie within the first even step, and a dip among them must be seen
        points = np.insert(points, 1, high / 10.0 ** np.arange(1, INNER_POINTS + 1))
    points = np.round(points) if quantity.spec.integer else points
    return [points[0], points[-1], *points[1:-1]]


class _Trials:
    def __init__(self, base: WhatIf) -> None:
        self.base = base
        self._supposed: dict[tuple[Slot, float], WhatIf] = {}

    def _with(self, slot: Slot, data: float) -> WhatIf:
        if (slot, data) not in self._supposed:
            value = Input(slot[0].shape.quantities[slot[1]], data, "", slot[0].location)
            self._supposed[slot, data] = self.base.supposing({slot: value})
        return self._supposed[slot, data]

    def settled(self, outcome: Outcome, slot: Slot) -> Outcome:
        for at, tested in enumerate(outcome.tested):
            lanes = (outcome.unwaived == UNDETERMINED) & (tested.status == UNDETERMINED)
            if anywhere(lanes) and _is_one_sided(tested.requirement):
                lanes, best = self._fails_throughout(outcome, at, slot, lanes)
                if anywhere(lanes):
                    unwaived = where(lanes, FAIL, outcome.unwaived)
                    status = where(lanes, WAIVED if outcome.waiver else FAIL, outcome.status)
                    outcome = replace(outcome, status=status, unwaived=unwaived, best_case=best)
        return outcome

    def _fails_throughout(self, outcome: Outcome, at: int, slot: Slot, lanes: Mask) -> tuple[Mask, BestCase | None]:
        """A few points stand for a whole range only if the best of them is at an end. A peak could be higher still."""
        requirement, quantity = outcome.tested[at].requirement, slot[0].shape.quantities[slot[1]]
        assert requirement.actual
        bound, in_scope = requirement.bounds[0], np.False_
        sides: list[tuple[Number, Number]] = []
        for data in _candidates(quantity):
            evaluator = self._with(slot, data)
            trial = judge(evaluator, outcome.check, outcome.component)
            lanes = lanes & (trial.tested[at].trace.data == 0) if trial.tested else False
            if not anywhere(lanes):
                return False, None
            in_scope = in_scope | (trial.unwaived == FAIL)
            frame = Frame(evaluator, outcome.component)
            actual, limit = requirement.actual.run(frame), bound.limit.run(frame)
            sides.append((actual, limit))
        gaps = np.abs(np.broadcast_arrays(*(actual - limit for actual, limit in sides)))
        at_an_end = gaps[:2].min(axis=0) <= gaps.min(axis=0) * (1 + TOLERANCE)
        lanes = lanes & in_scope & (at_an_end | (quantity.type.sort == "choice"))
        if gaps.ndim > 1:
            return lanes, None
        best = Measured.of(bound, *sides[int(gaps.argmin())])
        return lanes, BestCase(f"{slot[0].address}.{slot[1]}", quantity, requirement, best)


def _is_one_sided(requirement: Requirement) -> bool:
    """An equality, or a window, may hold between any two points that are tried."""
    return len(requirement.bounds) == 1 and requirement.bounds[0].sign[0] in "<>" and not requirement.advice
