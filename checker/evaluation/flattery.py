"""Checks that pass only because the design gives a value that the rules would compute otherwise."""

from collections.abc import Iterable, Iterator

from checker.designs.model import Slot
from checker.evaluation.evaluator import Evaluator
from checker.evaluation.outcomes import FAIL, PASS, WARNING, Outcome, judge
from checker.evaluation.what_if import WhatIf
from checker.evaluation.worked import Worked
from checker.expressions.numbers import equal
from checker.expressions.parser import parse
from checker.expressions.tree import Name, walk
from checker.records import record
from checker.rulesets.demands import is_demand


@record
class Flattery:
    slots: tuple[Slot, ...]
    """The given values that, together, turn the fail into a pass."""
    passed: Outcome
    failed: Outcome
    given: Evaluator
    without: Evaluator
    """The evaluators that take them, and that compute them."""


def flatteries(evaluator: Evaluator, outcomes: list[Outcome]) -> Iterator[Flattery]:
    """For a single design. A value that a check has already objected to is not told again."""
    told = {read.address for each in outcomes if each.unwaived > PASS for read in _compared(each)}
    slots = [slot for slot in _computable(evaluator) if f"{slot[0].address}.{slot[1]}" not in told]
    differing = {slot for slot in slots if equal(evaluator.value(*slot).data, evaluator.computed(*slot).data) != 1}
    if differing:
        search = _Search(WhatIf(evaluator, slots), slots, differing)
        for outcome in outcomes:
            if outcome.check.binding and outcome.status in (PASS, WARNING):
                yield from search.of(outcome)
        search.base.release()


def _compared(outcome: Outcome) -> Iterator[Worked]:
    """The computed values that a finding holds given ones against."""
    for tested in (each for each in outcome.tested if each.status == FAIL):
        reads = [read for read in tested.trace.reads if isinstance(read, Worked)]
        given = {read.address for read in reads if read.input}
        yield from (read for read in reads if not read.input and read.address in given)


def _computable(evaluator: Evaluator) -> Iterator[Slot]:
    for component in evaluator.design.components.values():
        for key in component.written():
            quantity = component.shape.quantities[key]
            if quantity.has_formula and not (
                quantity.lent or quantity.spec.datum or is_demand(quantity.name, quantity.spec)
            ):
                given = evaluator.given(component, key)
                if given and given.data == given.data and _is_derived(evaluator.computed(component, key)):
                    yield component, key


def _is_derived(own: Worked) -> bool:
    """It follows from the design. A default is only there until the design says better."""
    if own.data != own.data or own.case is None or own.case.method == "default":
        return False
    names = own.case.method == "procedure" or any(isinstance(node, Name) for node in walk(parse(own.case.text)))
    return not own.case.assumed or (names and own.quantity.type.sort == "number")


class _Search:
    def __init__(self, base: WhatIf, slots: list[Slot], differing: set[Slot]) -> None:
        self.base, self.differing = base, differing
        self._supposed: dict[tuple[Slot, ...], WhatIf] = {}
        self._all = self._without(filter(self._follows_from_the_rest, slots))

    def _follows_from_the_rest(self, slot: Slot) -> bool:
        """Not so a hardness that is only converted to another scale and back."""
        data = self._without([slot]).value(*slot).data
        return bool(data == data)

    def _without(self, slots: Iterable[Slot]) -> WhatIf:
        key = tuple(slots)
        if key not in self._supposed:
            self._supposed[key] = self.base.supposing(dict.fromkeys(key))
        return self._supposed[key]

    def _failing(self, passed: Outcome, slots: Iterable[Slot]) -> Flattery | None:
        """A failure past a validity limit counts too: it is the only figure that the rules have."""
        evaluator = self._without(slots := tuple(slots))
        outcome = judge(evaluator, passed.check, passed.component)
        unmet = any(each.trace.data == 0 and not each.requirement.advice for each in outcome.tested)
        return Flattery(slots, passed, outcome, self.base, evaluator) if unmet else None

    def of(self, passed: Outcome) -> Iterator[Flattery]:
        """Each value that decides alone or, failing that, the fewest that do so together."""
        direct = self.base.sway.slots(passed.asked)
        if not direct:
            return
        alone = [found for slot in direct if slot in self.differing and (found := self._failing(passed, [slot]))]
        yield from alone
        swaying = [] if alone else self.base.sway.slots(judge(self._all, passed.check, passed.component).asked)
        slots = list(filter(self._follows_from_the_rest, swaying))
        if slots[1:] and (together := self._failing(passed, slots)):
            for slot in slots:
                together = self._failing(passed, (each for each in together.slots if each != slot)) or together
            yield together
