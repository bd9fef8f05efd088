"""Judging a design in all its steps, and finding the step that governs each check and each component."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property, reduce

import numpy as np

from checker.designs.model import Component
from checker.evaluation.evaluator import Evaluator
from checker.evaluation.hopeless import judge_all
from checker.evaluation.outcomes import GRAVITY, NOT_APPLICABLE, OUT_OF_SCOPE, PASS, UNDETERMINED, Outcome, all_checks
from checker.evaluation.worked import Worked
from checker.expressions.frame import Frame, Value
from checker.expressions.numbers import Number
from checker.expressions.over_steps import Grid
from checker.rulesets.model import Check

Checks = Iterable[tuple[Check, Component]]
_TIE = 1e-6
"""How little the shares of a sum count beside a utilisation, so that they only decide between equal ones."""


class Judge:
    """With no duty there is one step, and all of this comes down to `judge_all`."""

    def __init__(self, evaluator: Evaluator, known: Mapping[tuple[Check, Component], Outcome] | None = None) -> None:
        self.evaluator, self.design, self.lanes = evaluator, evaluator.design, evaluator.lanes
        self._all_steps = evaluator.in_step(None)
        self._judged = dict(known or {})
        self._weights: dict[tuple[Check, Component], Grid | None] = {}
        self._loads: dict[Component, Grid | None] = {}

    def worst(self, checks: Checks) -> list[Outcome]:
        """For each variant, the status in the worst step. Traces are those of all lanes."""
        outcomes = self._in_all_steps(checks)
        if not self.evaluator.step_count:
            return outcomes
        return [
            replace(each, status=self._at_worst(each, each.status), unwaived=self._at_worst(each, each.unwaived))
            for each in outcomes
        ]

    def governing(self, checks: Checks) -> list[Outcome]:
        """For a single design: each outcome in the step that governs it."""
        checks = list(checks)
        if not self.evaluator.step_count:
            return self._in_all_steps(checks)
        by_step = defaultdict(list)
        for each in checks:
            weights = self._weight(each)
            by_step[self._usual_step if weights is None else int(weights.argmax())].append(each)
        found: dict[tuple[Check, Component], Outcome] = {}
        for step, listed in by_step.items():
            found |= dict(zip(listed, judge_all(self.evaluator.in_step(step), listed), strict=True))
        return [found[each] for each in checks]

    def evaluator_for(self, component: Component, step: int | None = None, key: str = "") -> Evaluator:
        """For a single design: that of the step, or else of the one that governs the component or this value."""
        if step is None and self.evaluator.step_count:
            weights = self._component_weight(component, key)
            step = self._usual_step if weights is None else int(weights.argmax())
        return self.evaluator.in_step(step)

    def value(self, component: Component, key: str, step: int | None = None) -> Worked:
        return self.evaluator_for(component, step, key).value(component, key)

    def data(self, component: Component, key: str, step: int | None = None) -> Number:
        """In each variant, the value in the step, or else in the one that governs the component there."""
        data = self._all_steps.value(component, key).data
        if not (self.evaluator.step_count and np.ndim(data)):
            return data
        weights = self._component_weight(component, key) if step is None else None
        steps = (step or 0) if weights is None else weights.argmax(axis=0)
        found: Number = self.lanes.row(self.lanes.grid(data)[steps, np.arange(self.lanes.shape[1])])
        return found

    def step_name(self, outcome: Outcome) -> str | None:
        """Of the step that governs a check, unless the check is the same in all or sums over them."""
        key = outcome.check, outcome.component
        if not self.evaluator.step_count or self._weight(key) is None or self.step_shares(outcome):
            return None
        (in_all,) = self._in_all_steps([key])
        if outcome.unwaived in (UNDETERMINED, OUT_OF_SCOPE) and np.all(in_all.unwaived == outcome.unwaived):
            return None  # no step is more to blame than another
        return self.name_of(outcome.step or 0, self._trace(in_all))

    def step_shares(self, outcome: Outcome) -> dict[str, float]:
        """For a check that sums over a duty: each step's share, the greatest first."""
        if not (self.evaluator.step_count > 1 and outcome.check.step_share and outcome.status):
            return {}
        trace = Frame(self._all_steps, outcome.component).trial(outcome.check.step_share)
        shares, steps = self.lanes.grid(trace.data)[:, 0], self.lanes.duty_behind(trace).steps
        ranked = (number for number in np.argsort(-shares, kind="stable") if shares[number] > 0)
        return {steps[number].name: float(shares[number]) for number in ranked} if np.ndim(trace.data) else {}

    def name_of(self, step: int, value: Value) -> str:
        """Among the steps of the duty that a value of all lanes varies with."""
        steps = self.lanes.duty_behind(value).steps
        return steps[min(step, len(steps) - 1)].name

    def _in_all_steps(self, checks: Checks) -> list[Outcome]:
        checks = list(checks)
        fresh = [each for each in checks if each not in self._judged]
        self._judged |= zip(fresh, judge_all(self._all_steps, fresh), strict=True)
        return [self._judged[each] for each in checks]

    @staticmethod
    def _trace(outcome: Outcome) -> Value:
        return Value(
            "", 0.0, 0, [read for each in (*(x.trace for x in outcome.tested), *outcome.setting) for read in each.trail]
        )

    def _load(self, component: Component) -> Grid | None:
        holder = component
        while holder.parent and not holder.shape.load:
            holder = holder.parent
        keys = [key for key in holder.shape.load if key in holder.shape.quantities]
        loads = [abs(self.lanes.grid(self._all_steps.value(holder, key).data)) for key in keys]
        return reduce(np.fmax, loads) if loads else None

    def _gravity(self, outcome: Outcome) -> Grid:
        """A check that cannot be judged in a step with no load, as a safety cannot, does not apply in that step."""
        status = self.lanes.grid(outcome.unwaived)
        undecided = (status == UNDETERMINED) | (status == OUT_OF_SCOPE)
        if undecided.any() and not outcome.check.spec.gate and (load := self._load(outcome.component)) is not None:
            status = np.where(undecided & (load == 0) & (load > 0).any(axis=0), NOT_APPLICABLE, status)
        return GRAVITY[status]

    def _at_worst(self, outcome: Outcome, status: Grid) -> Grid:
        if not np.ndim(status):
            return status
        steps = self._gravity(outcome).argmax(axis=0)
        return self.lanes.row(self.lanes.grid(status)[steps, np.arange(self.lanes.shape[1])])

    def _weight(self, key: tuple[Check, Component]) -> Grid | None:
        """Greatest in the step that governs: by status, then by utilisation. None where all steps are alike."""
        if key not in self._weights:
            (outcome,) = self._in_all_steps([key])
            varying = np.ndim(outcome.unwaived) or any(np.ndim(x.data) for x in self._trace(outcome).reads)
            weights = None
            if varying or (outcome.check.step_share and outcome.tested):
                weights = self._gravity(outcome) + self._nearness(outcome)
            alike = weights is None or np.ptp(weights, axis=0).max() < _TIE / 1e4
            if not alike and (load := self._load(outcome.component)) is not None:  # a peak is alike in several steps
                weights = weights + _TIE / 1e3 * np.nan_to_num(load / load.max(axis=0))
            self._weights[key] = None if alike else weights
        return self._weights[key]

    def _nearness(self, outcome: Outcome) -> Grid:
        """The utilisation, brought between 0 and 1."""
        frame = Frame(self._all_steps, outcome.component)
        share: Grid = 0.0
        for tested in outcome.tested:
            requirement = tested.requirement
            for bound in (each for each in requirement.bounds if each.sign[0] in "<>" and requirement.actual):
                actual, limit = (
                    np.abs(frame.trial(x.run).data) for x in (requirement.actual or bound.limit, bound.limit)
                )
                demand, capacity = (actual, limit) if bound.sign.startswith("<") else (limit, actual)
                share = np.fmax(share, np.where(tested.status >= PASS, demand / (demand + capacity), 0))
        if outcome.check.step_share:
            share = share + _TIE * np.nan_to_num(frame.trial(outcome.check.step_share).data)
        return self.lanes.grid(0.9 * share)

    @cached_property
    def _ratings(self) -> list[tuple[Check, Component, Grid]]:
        """The requirements of the selected rule sets that tell the steps apart, with their weights."""
        selected = self.design.rulebook.selected
        checks = [each for each in all_checks(self.design) if each[0].binding and each[0].rule_set.id in selected]
        self._in_all_steps(checks)
        return [(*each, weights) for each in checks if (weights := self._weight(each)) is not None]

    @cached_property
    def _by_component(self) -> dict[Component, Grid]:
        """The greatest weights of the requirements that rate a component or its parts."""
        found: dict[Component, Grid] = {}
        for _, component, weights in self._ratings:
            for holder in (component.stands_for, component, component.whole):
                found[holder] = np.maximum(found[holder], weights) if holder in found else weights
        return found

    @cached_property
    def _by_safety(self) -> dict[tuple[Component, str], Grid]:
        """A value that a check wants high, as it does a safety, follows that check."""
        return {
            (component.stands_for, f"{check.rule_set.id}.{requirement.actual_text}"): weights
            for check, component, weights in self._ratings
            for requirement in check.requirements
            if any(bound.sign.startswith(">") for bound in requirement.bounds)
        }

    def _component_weight(self, component: Component, key: str) -> Grid | None:
        """Where no check tells the steps apart, the greatest load governs."""
        if (component, key) in self._by_safety:
            return self._by_safety[component, key]
        weights = self._by_component.get(component, self._by_component.get(component.whole))
        return self._by_load(component) if weights is None else weights

    def _by_load(self, component: Component) -> Grid | None:
        if component not in self._loads:
            load = self._load(component)
            self._loads[component] = None if load is None else np.nan_to_num(load, nan=-1)
        return self._loads[component]

    @cached_property
    def _usual_step(self) -> int:
        """The step that is worked out anyway, for what is the same in all."""
        counts = Counter(int(each.argmax()) for each in self._by_component.values())
        return counts.most_common(1)[0][0] if counts else 0
