"""Quantities and checks, ready to run."""

from collections.abc import Callable, Sequence
from dataclasses import field
from functools import cached_property
from typing import NamedTuple

from checker.errors import Location
from checker.expressions.choosing import always, choice
from checker.expressions.compiler import Usage
from checker.expressions.frame import Frame, Run
from checker.expressions.numbers import Number
from checker.expressions.paths import Path
from checker.expressions.template import Template
from checker.expressions.types import Compiled, Type
from checker.records import entity, record
from checker.rulesets.later import Later
from checker.rulesets.patterns import Pattern
from checker.rulesets.ruleset import Clause, RuleSet
from checker.rulesets.schema import CheckSpec, QuantitySpec
from checker.units import Unit


@record
class Case:
    """One way of working a quantity out."""

    when: Run | None
    work: Later[Run]
    method: str
    """formula, number, solve, procedure, default or out_of_scope."""
    text: str
    condition: str | None
    clause: Clause | None
    location: Location
    assumed: bool
    unknown: str | None
    """The variable that `solve` seeks."""

    def run(self, frame: Frame) -> Number:
        frame.case = self
        return (self.work.made or self.work.get())(frame)


@record
class Limit:
    """A validity limit."""

    holds: Run
    """Where it does not apply, it holds too."""
    text: str
    message: Template
    clause: Clause | None
    location: Location
    by_type: bool = False
    """It excludes whole types of component, of which no other limit need then be told."""


@record
class Convention:
    """Another accepted way of working a quantity out, which a stated figure may follow."""

    name: str
    when: Run | None
    run: Run


@entity
class Workings:
    """All that is compiled of a quantity."""

    cases: Sequence[Case] = ()
    limits: Sequence[Limit] = ()
    conventions: Sequence[Convention] = ()
    clause: Clause | None = None
    usage: Usage = field(default_factory=Usage)
    sole: Case | None = field(init=False)
    """The case that always holds, as that of most quantities does."""
    work: Run = field(init=False)
    """That case, or else the choice among them all."""

    def __post_init__(self) -> None:
        self.sole = self.cases[0] if self.cases and self.cases[0].when is None else None
        branches = ((each.when or always, each.run) for each in self.cases)
        self.work = self.sole.work.get() if self.sole else choice(list(branches), _lacking)


def _lacking(frame: Frame) -> Number:
    return frame.lack(frame.store.name_of(frame.component, frame.key))


NO_WORKINGS = Later(Workings)


@entity
class Quantity:
    kind: str
    key: str
    """Its address within the component: `speed`, or `iso-281.P`."""
    name: str
    spec: QuantitySpec
    owners: dict[str, RuleSet | None]
    """Which rule set wrote each entry of the spec; None for a kind."""
    type: Type
    unit: Unit
    measure: str
    """Its kind of quantity, in words."""
    range: tuple[float, float] | None
    tolerance: float
    asked_as: str
    """The key under which a design gives it."""
    for_parts: bool = False
    """It exists only so that a component can set a shared value for its parts."""
    lent: str = ""
    """The kind that it really belongs to, if it stands here on behalf of a held part."""
    workings: Later[Workings] = NO_WORKINGS
    series: tuple[float, ...] = ()
    patterns: Sequence[Pattern] = ()
    additions: tuple[tuple[QuantitySpec, RuleSet], ...] = ()
    """Other rule sets' formulas for some types, which come before its own."""

    @property
    def title(self) -> str:
        return self.spec.title or self.name

    @property
    def location(self) -> Location:
        return self.spec.at()

    @property
    def cases(self) -> Sequence[Case]:
        return self.workings.get().cases

    @property
    def limits(self) -> Sequence[Limit]:
        return self.workings.get().limits

    @property
    def conventions(self) -> Sequence[Convention]:
        return self.workings.get().conventions

    @property
    def clause(self) -> Clause | None:
        return self.workings.get().clause

    @property
    def usage(self) -> Usage:
        return self.workings.get().usage

    @property
    def has_formula(self) -> bool:
        """Whether it has cases. Asking this seldom compiles them."""
        if self.for_parts or self.additions:
            return bool(self.cases)
        return self.spec.computes or self.spec.default is not None

    def stand_in(self, cases: "Callable[[Quantity], Sequence[Case]]", kind: str, lent: str = "") -> "Quantity":
        """A copy for a kind that holds or lends it. There it is worked out by these cases, if at all."""
        described = self.type, self.unit, self.measure, self.range, self.tolerance, self.asked_as
        copy = Quantity(kind, self.key, self.name, self.spec, {} if lent else self.owners, *described, True, lent)
        copy.workings = Later(_standing_in, self, copy, cases)
        return copy


def _standing_in(original: Quantity, copy: Quantity, cases: Callable[[Quantity], Sequence[Case]]) -> Workings:
    return Workings(cases(copy), conventions=original.conventions, usage=original.usage)


def no_cases(quantity: Quantity) -> Sequence[Case]:
    return ()


@record
class Bound:
    """One limit of a requirement: `actual <sign> limit`."""

    sign: str
    limit: Compiled
    text: str


class Sides(NamedTuple):
    """What a requirement compares, if it is a comparison."""

    actual: Compiled | None = None
    actual_text: str = ""
    bounds: tuple[Bound, ...] = ()


@entity
class Requirement:
    when: Run | None
    holds: Run
    text: str
    condition: str | None
    title: str
    clause: Clause
    message: Template | None
    hint: Template
    optional: bool
    location: Location
    compile_sides: Callable[[], Sides]
    advice: bool = False
    """A recommendation within a check: a miss is a warning, if all else in the check is met."""
    load_exponent: Run | None = None
    """Its utilisation rises as the load to this power. None for a matter of proportion, which no lighter load mends."""
    needs: tuple[str, ...] = ()
    """It is only for a component that gives one of these."""

    @cached_property
    def sides(self) -> Sides:
        return self.compile_sides()

    @property
    def actual(self) -> Compiled | None:
        return self.sides.actual

    @property
    def actual_text(self) -> str:
        return self.sides.actual_text

    @property
    def bounds(self) -> tuple[Bound, ...]:
        return self.sides.bounds


@record
class Lever:
    """An input that a designer may change to meet a check."""

    path: Path
    """To its component, or to a collection of which each member has it."""
    key: str


@record
class Tests:
    """All that is compiled of a check, but for whether it applies."""

    requirements: tuple[Requirement, ...]
    limits: tuple[Limit, ...]
    clause: Clause
    step_share: Run | None
    """For a check on a whole duty: each step's share of what it sums."""
    levers: tuple[Lever, ...]


@entity
class Check:
    rule: str
    """`rule-set/check`."""
    kind: str
    written_for: str
    """Its kind, or the abstract one that this has it from."""
    rule_set: RuleSet
    spec: CheckSpec
    binding: bool
    """It is a requirement, and not a recommendation."""
    applies: Run | None
    scope: tuple[tuple[bool, Limit], ...]
    """The rule set's limits, each with whether it is to be tested on the holder of this part."""
    needs: Later[tuple[str, ...]]
    """It is only for a component that gives one of these; if there are none, for any."""
    tests: Later[Tests]
    usage: Usage

    @property
    def requirements(self) -> tuple[Requirement, ...]:
        return self.tests.get().requirements

    @property
    def limits(self) -> tuple[Limit, ...]:
        return self.tests.get().limits

    @property
    def clause(self) -> Clause:
        return self.tests.get().clause

    @property
    def step_share(self) -> Run | None:
        return self.tests.get().step_share

    @property
    def levers(self) -> tuple[Lever, ...]:
        return self.tests.get().levers
