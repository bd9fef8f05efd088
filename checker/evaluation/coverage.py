"""What the selected rule sets leave out: demands that no check tests, and components that none rates."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property

import numpy as np

from checker.designs.model import Component, Design
from checker.errors import Location
from checker.evaluation.evaluator import Evaluator
from checker.evaluation.outcomes import NOT_APPLICABLE, Outcome, waiver_for
from checker.expressions.numbers import Mask, anywhere, text_of
from checker.records import record
from checker.rulesets.demands import check_label, is_demand, label
from checker.rulesets.kinds import Kind
from checker.rulesets.model import Check
from checker.rulesets.sharing_out import left_to_others

UNTESTED, UNRATED = "coverage/untested", "coverage/unrated"
NEEDS_RATING = "needs_rating"
"""The flag by which a kind says that a component which has only had its sizes checked is under load."""


@record
class Demand:
    component: Component
    key: str
    title: str
    location: Location

    @property
    def address(self) -> str:
        return f"{self.component.address}.{self.key}"

    def labels(self, keys: Iterable[str]) -> list[str]:
        """As the rulebook knows it. A component lends its fields to the parts of another kind that it holds."""
        return [label(section, key) for key in keys for section in _sections_in(self.component.whole.shape)]


def _sections_in(kind: Kind) -> list[str]:
    return [kind.name, *(part.of for part in kind.parts.values() if part.of)]


class Coverage:
    """The groundwork only holds a design against itself, and so tests no demand and rates nothing."""

    def __init__(self, evaluator: Evaluator, outcomes: Iterable[Outcome]) -> None:
        self.evaluator, self.design = evaluator, evaluator.design
        selected = self.design.rulebook.selected
        self._outcomes: dict[Check, dict[Component, list[Outcome]]] = defaultdict(lambda: defaultdict(list))
        for each in outcomes:
            if each.check.rule_set.id in selected or not each.check.rule_set.groundwork:
                self._outcomes[each.check][each.component.whole].append(each)
        self._checks: dict[str, list[Check]] = defaultdict(list)
        for check in self._outcomes:
            self._checks[check_label(check)].append(check)
        self._anywhere: dict[Check, Mask] = {}

    @cached_property
    def untested(self) -> list[tuple[Demand, Mask]]:
        """Each demand that no check tests, with the variants in which that is so."""
        return list(self._untested())

    def _untested(self) -> Iterator[tuple[Demand, Mask]]:
        for demand, keys in _demands(self.design):
            lanes: Mask = np.bool_(not self._is_for_other_types(demand))
            for check in self._testers(demand, keys):
                if not anywhere(lanes := lanes & np.logical_not(self._applies(check, demand.component.whole))):
                    break
            if anywhere(lanes):
                yield demand, lanes

    def _testers(self, demand: Demand, keys: list[str]) -> Iterator[Check]:
        """The selected checks that can test it under one of these keys."""
        for each in demand.labels(keys):
            for name in self.design.rulebook.testers.get(each, ()):
                yield from self._checks.get(name, ())

    def passed_on(self) -> Iterator[Demand]:
        """For a single design: each demand that a component takes from others, and that no check of its kind tests."""
        evaluator = self.evaluator.in_step(None)
        keys: dict[str, list[str]] = {}
        for whole in (each for each in self.design.components.values() if each.parent is None):
            quantities = whole.shape.quantities
            if whole.kind not in keys:
                keys[whole.kind] = [key for key, each in quantities.items() if each.spec.demand and each.has_formula]
            for key in (each for each in keys[whole.kind] if "." not in each and each not in whole.inputs):
                demand = Demand(whole, key, quantities[key].title, whole.location)
                tested = any(label(check.kind, key) in demand.labels([key]) for check in self._testers(demand, [key]))
                if not tested and np.any(evaluator.value(whole, key).data > 0):
                    yield demand

    def type_of(self, component: Component) -> str | None:
        """None if it has none, or not the same in all variants."""
        if "type" not in component.shape.quantities:
            return None
        code = self.evaluator.value(component, "type").data
        return None if np.ndim(code) or code != code else text_of(code)

    def _is_for_other_types(self, demand: Demand) -> bool:
        """It only comes from `defaults`, and is for a rule set that leaves this component to another."""
        rule_sets, whole = self.design.rulebook.rule_sets, demand.component.whole
        given, owner = demand.component.inputs.get(demand.key), rule_sets.get(demand.key.partition(".")[0])
        if not (given and given.inherited and owner):
            return False
        held = (((each.shape.base or each.shape).name, self.type_of(each)) for each in whole.walk())
        return any(type_ in left_to_others(owner, kind, rule_sets) for kind, type_ in held if type_)

    def left_open(self) -> dict[Component, Mask]:
        """The components whose untested demands keep the design from complying, and in which variants."""
        found: dict[Component, Mask] = {}
        for demand, lanes in () if self.design.narrowed else self.untested:
            if not waiver_for(self.design, UNTESTED, (whole := demand.component.whole).address):
                found[whole] = found.get(whole, False) | lanes
        return found

    def _applies(self, check: Check, whole: Component) -> Mask:
        """To this component or, for a check of another kind, such as one that a drive's load reaches, to any."""
        by_component = self._outcomes[check]
        if whole in by_component:
            return _any_applies(by_component[whole])
        if check not in self._anywhere:
            self._anywhere[check] = _any_applies(x for each in by_component.values() for x in each)
        return self._anywhere[check]

    def unrated(self) -> Iterator[tuple[Component, bool]]:
        """For a single design: each whole component that nothing rates, and whether a check concerns it at all."""
        touched: dict[Component, bool] = {}
        for check, by_component in self._outcomes.items():
            rates = check.rule_set.manifest.rates and not check.rule_set.groundwork
            for whole in (each for each, found in by_component.items() if _any_applies(found)):
                touched[whole] = touched.get(whole, False) or rates
        for whole in (each for each in self.design.components.values() if each.parent is None):
            if whole not in touched or not (touched[whole] or self._is_idle(whole)):
                yield whole, whole in touched

    def _is_idle(self, whole: Component) -> bool:
        evaluator = self.evaluator.in_step(None)
        return NEEDS_RATING in whole.shape.quantities and not np.any(evaluator.value(whole, NEEDS_RATING).data != 0)


def _any_applies(outcomes: Iterable[Outcome]) -> Mask:
    applies: Mask = np.False_
    for each in outcomes:
        if (applies := applies | (each.status != NOT_APPLICABLE)) is np.True_:
            break
    return applies


def _demands(design: Design) -> Iterator[tuple[Demand, list[str]]]:
    """Each with the keys under which a check may test it."""
    for component in design.components.values():
        for key, value in component.inputs.items():
            if is_demand(value.quantity.name, value.quantity.spec) and value.data == value.data:
                yield Demand(component, key, value.quantity.title, value.location), [key]
    for each in design.ignored.values():
        # It is met by a namesake that the design sets for a selected rule set.
        if is_demand(each.name, each.spec) and not each.idle and each.component.address in design.components:
            held = (x for holder in each.component.walk() for x in holder.inputs.values())
            namesakes = [value.quantity.key for value in held if value.quantity.name == each.name]
            yield Demand(each.component, each.key, each.spec.title or each.name, each.location), namesakes
