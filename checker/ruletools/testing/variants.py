"""The designs on which a rule set's general properties are tried: its examples, and clouds of variants around them."""

import random
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain

import numpy as np

from checker.designs.held_parts import sorting_inputs
from checker.designs.model import Component, Design, Input
from checker.designs.reader import rulebook_for
from checker.errors import InputError, Location
from checker.evaluation.evaluator import Evaluator, evaluating
from checker.evaluation.outcomes import FAIL, PASS, STATUSES, Outcome, all_checks, judge, matches
from checker.evaluation.traces import missing_inputs, upstream
from checker.evaluation.worked import Worked
from checker.expressions.frame import Value
from checker.expressions.numbers import FALSE, TRUE, code_of
from checker.gearbox.procedures import PROCEDURES
from checker.rulesets.kinds import Kind
from checker.rulesets.model import Check, Quantity
from checker.ruletools.testing import draws
from checker.ruletools.testing.draws import Array, Effort
from checker.ruletools.testing.flat_designs import FlatDesign, inputs_of, place, written
from checker.ruletools.testing.schema import ExampleSpec
from checker.ruletools.testing.suites import Suite

_STRUCTURAL = {(kind, key) for each in PROCEDURES.values() for kind, keys in each.takes.items() for key in keys}
"""A procedure needs its choices to be the same in all lanes."""


def identity(check: Check) -> tuple[str, str, Location]:
    """The same in every rulebook that holds the check, and for all the kinds that have it from an abstract one."""
    return check.rule, check.written_for, check.spec.at()


def own_outcomes(evaluator: Evaluator, id_: str) -> list[Outcome]:
    return [judge(evaluator, check, each) for check, each in all_checks(evaluator.design) if check.rule_set.id == id_]


def own_values(design: Design, id_: str) -> Iterator[tuple[Component, Quantity]]:
    """What the rule set computes."""
    for component in design.components.values():
        for quantity in component.shape.quantities.values():
            if quantity.cases and any(owner and owner.id == id_ for owner in quantity.owners.values()):
                yield component, quantity


def _options(quantity: Quantity) -> list[float]:
    if quantity.type.sort == "flag":
        return [TRUE, FALSE]
    return [code_of(option) for option in quantity.type.options]


class Cloud:
    """Variants of one design, each in a lane. The first is the design itself.

    Most inputs of a variant stay as they are, some move by up to a factor of two, and a few jump anywhere in their
    declared range. With `loose`, all of them jump.
    """

    def __init__(self, name: str, design: Design, effort: Effort, loose: bool = False) -> None:
        self.name, self.design = name, design
        fixed = {value for inputs in sorting_inputs(design) for value in inputs}  # they could make it another design
        inputs = [value for _, _, value in inputs_of(design) if _can_vary(value) and value not in fixed]
        shares = effort.shares(len(inputs), name)
        self.count = len(shares)
        jump = 1.0 if loose else min(0.4, 1 / (len(inputs) or 1))
        move = min(0.5, 5 / (len(inputs) or 1))
        self.values = {value: _drawn(value, column, jump, move) for value, column in zip(inputs, shares.T, strict=True)}

    @cached_property
    def evaluator(self) -> Evaluator:
        return Evaluator(self.design, self.values)

    def gives(self, check: Check, status: np.uint8) -> bool:
        alike = (each for each in all_checks(self.design) if identity(each[0]) == identity(check))
        with evaluating(self.design):
            return any(np.any(judge(self.evaluator, *each).unwaived == status) for each in alike)

    def flat(self, lane: int) -> FlatDesign:
        return FlatDesign.of(self.design, {value: lanes[lane] for value, lanes in self.values.items()})


def _can_vary(value: Input) -> bool:
    quantity = value.quantity
    if quantity.type.sort == "number":
        return bool(value.data == value.data)
    return quantity.type.sort in ("flag", "choice") and (quantity.kind, quantity.key) not in _STRUCTURAL


def _drawn(value: Input, shares: Array, jump: float, move: float) -> Array:
    quantity, usual = value.quantity, float(value.data)
    anywhere = np.minimum(shares / jump, 1)
    if quantity.type.sort == "number":
        near = draws.near(quantity, usual, np.clip((shares - jump) / move, 0, 1))
        far = draws.in_range(quantity, usual, anywhere)
        lanes = np.select([shares < jump, shares < jump + move], [far, near], usual)
    else:
        lanes = np.where(shares < jump, draws.among(_options(quantity), anywhere), usual)
    lanes[0] = usual
    return lanes


@dataclass(frozen=True)
class _Tried:
    name: str
    design: Design
    reached: set[object]
    """The outcomes of checks and requirements that it gives, and the cases that it takes."""
    size: int
    """How many values that took."""


class Survey:
    """What a rule set's examples, and those that it inherits, reach; and which of them are worth varying."""

    def __init__(self, suite: Suite, effort: Effort) -> None:
        self.suite, self.effort, self.id = suite, effort, suite.entry.id
        self._tried: dict[int, _Tried | None] = {}

    @cached_property
    def checks(self) -> list[Check]:
        book = rulebook_for(self.suite.library, (self.suite.entry.name,))
        return [check for check in book.checks() if check.rule_set.id == self.id]

    @cached_property
    def _examples(self) -> list[tuple[Suite, ExampleSpec]]:
        """In seeded order, those that expect a failure sooner."""
        alone = self.suite.entry.manifest.overlay and self.suite.examples  # the standard answers for its own examples
        found = [(each, spec) for each in ([self.suite] if alone else self.suite.lineage()) for spec in each.examples]

        def rank(example: tuple[Suite, ExampleSpec]) -> float:
            fails = any(text.startswith("fail") for text in example[1].results)
            chance = random.Random(f"{self.effort.seed} {example[1].name}").random()
            return chance / (1 + 3 * fails) / (1 + 3 * (example[0] is self.suite))

        return sorted(found, key=rank)

    def _design(self, suite: Suite, spec: ExampleSpec) -> Design | None:
        with suppress(InputError):  # its own test tells of it; an inherited one may not fit this edition
            return suite.design(spec) if suite is self.suite else suite.changed(spec, [], self.suite.entry)
        return None

    def _try(self, spec: ExampleSpec, design: Design | None) -> _Tried | None:
        if design is None:
            return None
        reached: set[object] = set()
        with evaluating(design):
            evaluator = Evaluator(design)
            outcomes = own_outcomes(evaluator, self.id)
            values: list[Value] = [each.trace for outcome in outcomes for each in outcome.tested]
            values += [evaluator.value(component, quantity.key) for component, quantity in own_values(design, self.id)]
        for outcome in outcomes:
            reached.add((identity(outcome.check), int(outcome.unwaived)))
            decided = (each for each in outcome.tested if each.status in (PASS, FAIL))
            reached.update((each.requirement.location, int(each.status)) for each in decided)
        worked = [each for each in upstream(values) if isinstance(each, Worked)]
        reached.update(each.case.location for each in worked if each.case and each.data == each.data)
        return _Tried(spec.name, design, reached, len(worked))

    def _all(self, examples: Iterable[tuple[Suite, ExampleSpec]]) -> Iterator[_Tried]:
        for suite, spec in examples:
            if id(spec) not in self._tried:
                self._tried[id(spec)] = self._try(spec, self._design(suite, spec))
            if tried := self._tried[id(spec)]:
                yield tried

    def reaches(self, check: Check, statuses: list[np.uint8]) -> bool:
        """Whether an example or a draw gives the check one of these statuses."""
        wanted = {(identity(check), int(status)) for status in statuses}
        claims = [f"{STATUSES[status]} */{check.rule.partition('/')[2]} *" for status in statuses]
        likely = (x for x in self._examples if any(matches(claim, text) for text in x[1].results for claim in claims))
        return (
            any(wanted & each.reached for each in chain(filter(None, self._tried.values()), self._all(likely)))
            or any(cloud.gives(check, status) for cloud in self.clouds for status in statuses)
            or any(wanted & each.reached for each in self._all(self._examples))
        )

    @cached_property
    def clouds(self) -> list[Cloud]:
        """Around the examples that reach most for their size, and from the kinds alone where no example has one."""
        waiting, surveyed = [], 0
        for tried in self._all(self._examples):
            waiting.append(tried)
            if (surveyed := surveyed + tried.size) > 4 * self.effort.values:
                break
        seen: set[object] = set()
        clouds: list[Cloud] = []
        room = self.effort.values
        while waiting and room > 0 and len(clouds) < self.effort.designs:
            if all(each.reached <= seen for each in waiting):
                seen = set()
            best = max(waiting, key=lambda each: len(each.reached - seen) / (each.size + 100))
            waiting.remove(best)
            seen, room = seen | best.reached, room - best.size
            clouds.append(Cloud(best.name, best.design, self.effort))
        absent = dict.fromkeys(check.kind for check in self.checks)
        for design in chain((each.design for each in clouds), (self._design(*each) for each in self._examples)):
            absent = {kind: None for kind in absent if not (design and kind in design.by_kind)}
            if not absent:
                break
        return clouds + [Cloud(kind, self._from_kind(kind), self.effort, loose=True) for kind in absent]

    def _from_kind(self, name: str) -> Design:
        """A design of one component, given whatever its checks ask for."""
        section = name.partition(".")[0]
        flat = FlatDesign(self.suite.library, (self.suite.entry.name,), (f"{section}.a",), {})
        kind = flat.design().rulebook.kinds[name]
        if kind.many:
            flat = flat.setting((f"{section}.a", f"{name.partition('.')[2]}.1.notes"), "drawn")
        while True:
            design, before = flat.design(), flat
            with evaluating(design):
                outcomes = own_outcomes(Evaluator(design), self.id)
            for address in missing_inputs(each.trace for outcome in outcomes for each in outcome.tested):
                if found := design.locate(address):
                    flat = _supplied(flat, *found, design.rulebook.kinds)
            if flat == before:
                return design


def _supplied(flat: FlatDesign, component: Component, quantity: Quantity, kinds: dict[str, Kind]) -> FlatDesign:
    field, target = place(component, quantity.key), quantity.type.kind
    if quantity.spec.forms:
        quantity = component.shape.quantities[quantity.spec.forms[0]]
    if quantity.type.sort == "number":
        return flat.setting(field, written(quantity, draws.in_range(quantity, 1.0, np.array([0.5]))[0]))
    if target and kinds[target].parent is None:
        return replace(flat, components=tuple(dict.fromkeys((*flat.components, f"{target}.a")))).setting(field, "a")
    return flat.setting(field, written(quantity, options[0])) if (options := _options(quantity)) else flat
