"""All the inputs that undetermined checks lack, with those that would only be asked for once others are there."""

from collections.abc import Iterable
from math import sqrt

import numpy as np

from checker.designs.model import Component, Design, Input, Slot
from checker.evaluation.evaluator import Evaluator, Inputs
from checker.evaluation.outcomes import UNDETERMINED, Outcome, judge
from checker.evaluation.traces import missing_inputs
from checker.evaluation.what_if import by_component, overlaid
from checker.expressions.numbers import TRUE, code_of
from checker.records import record
from checker.rulesets.model import Quantity

MOST_ROUNDS = 8


@record
class Need:
    component: Component
    quantity: Quantity
    later: bool
    """It showed only with stand-ins for the others, so another choice there may make it needless."""

    @property
    def address(self) -> str:
        return f"{self.component.address}.{self.quantity.key}"


class _Completed(Evaluator):
    """The design with a stand-in for each missing input, and a blank component for each missing reference."""

    def __init__(self, design: Design, stand_ins: dict[Slot, Input], blanks: dict[str, Component]) -> None:
        super().__init__(design)
        self._stand_ins = by_component(stand_ins)
        self.by_code = design.by_code | {code_of(address): blank for address, blank in blanks.items()}

    def inputs_of(self, component: Component) -> Inputs:
        return overlaid(component, super().inputs_of(component), self._stand_ins)


class Needs:
    def __init__(
        self, design: Design, outcomes: Iterable[Outcome], statuses: tuple[np.uint8, ...] = (UNDETERMINED,)
    ) -> None:
        self.design = design
        self.found: dict[str, Need] = {}
        self.of: dict[tuple[str, str], dict[str, None]] = {}
        """By rule and subject, the addresses that it lacks."""
        self._stand_ins: dict[Slot, Input] = {}
        self._blanks: dict[str, Component] = {}
        waiting = [each for each in outcomes if each.status in statuses]
        for number in range(MOST_ROUNDS):
            before = len(self._stand_ins)
            waiting = [each for each in waiting if self._gather(each, later=number > 0)]
            if len(self._stand_ins) == before:
                break
            evaluator = _Completed(design, self._stand_ins, self._blanks)
            waiting = [judge(evaluator.in_step(each.step), each.check, each.component) for each in waiting]
            evaluator.release()

    def _gather(self, outcome: Outcome, later: bool) -> bool:
        missing = missing_inputs(each.trace for each in outcome.tested if each.status)
        for address in missing:
            if found := self._locate(address):
                self.of.setdefault((outcome.check.rule, outcome.subject), {})[address] = None
                if address not in self.found:
                    self.found[address] = Need(*found, later)
                    self._stand_in(*found)
        return bool(missing)

    def _locate(self, address: str) -> tuple[Component, Quantity] | None:
        for owner, blank in self._blanks.items():
            if quantity := blank.shape.quantities.get(address.removeprefix(f"{owner}.")):
                return blank, quantity
        return self.design.locate(address)

    def _stand_in(self, component: Component, quantity: Quantity) -> None:
        form = component.shape.quantities[quantity.spec.forms[0]] if quantity.spec.forms else quantity
        if (data := self._sample(form)) is not None:
            value = Input(form, data, "", component.location)
            self._stand_ins |= {(component, quantity.key): value, (component, form.key): value}

    def _sample(self, quantity: Quantity) -> float | None:
        if quantity.type.options:
            return code_of(quantity.type.options[0])
        if quantity.type.sort == "flag":
            return TRUE
        if quantity.type.sort == "reference":
            return self._target(quantity.type.kind)
        if quantity.type.sort != "number":
            return None
        low, high = quantity.range or (1.0, 1.0)
        middle = sqrt(low * high) if low > 0 else high / 1e4 if high > 0 else (low + high) / 2
        return np.float64(round(middle) if quantity.spec.integer else middle)

    def _target(self, kind: str) -> float | None:
        """Only plain data, such as a material, can be stood in for: anything else would change the layout."""
        shape = self.design.rulebook.kinds[kind]
        if shape.parent or shape.parts:
            return None
        if existing := self.design.by_kind.get(kind):
            return existing[0].code
        address = f"{kind}.{kind.removesuffix('s')}"
        return self._blanks.setdefault(address, Component(shape, address, shape.location)).code
