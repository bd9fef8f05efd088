"""Running a worked example."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from checker.designs.model import Component, Design
from checker.designs.values import read_value
from checker.errors import InputError, Location, Problem, suggest
from checker.evaluation import traces
from checker.evaluation.duty import Judge
from checker.evaluation.evaluator import Evaluator, evaluating
from checker.evaluation.outcomes import STATUSES, all_checks, matches, subject_of
from checker.evaluation.worked import Worked
from checker.expressions.numbers import NAN, TOLERANCE
from checker.reports.build.display import Display
from checker.reports.build.report import build_report
from checker.reports.present.amounts import with_unit
from checker.rulesets import kinds
from checker.rulesets.model import Quantity
from checker.ruletools.testing.schema import ExampleSpec
from checker.sources import Scalar
from checker.units import figure, unit

BUILT_IN = ("units/", "stated/", "given/decisive", "waivers/", "versions/")
"""Results that no rule set's check gives."""


@dataclass(frozen=True, slots=True)
class Expected:
    component: Component
    quantity: Quantity
    text: str
    data: float
    margin: float
    location: Location
    step: int | None = None

    def met_by(self, data: float) -> bool:
        return data != data if self.data != self.data else abs(data - self.data) <= self.margin


@dataclass(frozen=True, slots=True)
class Pattern:
    """`STATUS RULE SUBJECT`, where `*` stands for any text."""

    status: str
    rule: str
    subject: str
    wanted: bool
    location: Location

    def concerns(self, rule: str, subject: str) -> bool:
        return matches(self.rule, rule) and matches(self.subject, subject)


def locate(design: Design, address: str, at: Location) -> tuple[Component, Quantity]:
    found = design.locate_in_step(address)
    if found is None:
        raise InputError(Problem(f"The design has no value '{address}'.", at, suggest(address, design.addresses())))
    return found[:2]


def share(text: str, at: Location) -> float:
    if not text.endswith("%"):
        raise InputError(Problem(f"The tolerance '{text}' is not a percentage.", at, "Write it like 0.5 %."))
    return kinds.read_value(text, unit("%"), at)


def shown(design: Design, quantity: Quantity, data: float) -> str:
    if data != data:
        return "no value"
    if quantity.type.sort == "number":
        return with_unit(figure(quantity.unit.from_base(data), 7), quantity.unit.text)
    return Display(design).show(data, quantity.type)


class Example:
    """Raises InputError where the example names what the design or the rules lack."""

    def __init__(self, spec: ExampleSpec, design: Design) -> None:
        self.spec, self.design = spec, design
        if not (spec.values or spec.results or spec.never):
            raise InputError(Problem(f"'{spec.name}' expects nothing.", spec.at(), "Give it 'values' or 'results'."))
        self.values = [
            replace(self._expected(address, wanted), step=design.step_number(address.partition("@")[2]))
            for address, wanted in spec.values.items()
        ]
        self.patterns = [self._pattern(text, entry) for entry in ("results", "never") for text in getattr(spec, entry)]

    def _expected(self, address: str, wanted: str | tuple[str, str] | None) -> Expected:
        at = self.spec.at(f"values.{address}")
        component, quantity = locate(self.design, address, at)
        if wanted is None:
            return Expected(component, quantity, "no value", NAN, 0, at)
        text, tolerance = (wanted, self.spec.tolerance) if isinstance(wanted, str) else wanted
        if quantity.type.sort != "number":
            data = read_value(component.shape, quantity, Scalar(text, at), at, "point").data
            return Expected(component, quantity, text, float(data), 0, at)
        data, shown_in = kinds.read_value(text, quantity.unit, at), quantity.unit
        if tolerance.endswith("%"):
            margin = abs(data - shown_in.offset) * share(tolerance, at)
        else:
            margin = abs(kinds.read_value(tolerance, shown_in, at) - shown_in.offset)
        margin += TOLERANCE * (abs(data) or shown_in.factor)
        return Expected(component, quantity, f"{text} within {tolerance}", data, margin, at)

    def _pattern(self, text: str, entry: str) -> Pattern:
        words, at = text.split(None, 2), self.spec.at(entry)
        if len(words) != 3 or not any(matches(words[0], status) for status in STATUSES):
            raise InputError(
                Problem(f"'{text}' is not STATUS RULE SUBJECT.", at, suggest(text.partition(" ")[0], STATUSES))
            )
        rules = {check.rule for check in self.design.rulebook.checks()}
        if not words[1].startswith(BUILT_IN) and not any(matches(words[1], rule) for rule in rules):
            raise InputError(Problem(f"No selected rule set has '{words[1]}'.", at, suggest(words[1], sorted(rules))))
        return Pattern(words[0], words[1], words[2], entry == "results", at)

    def faults(self, evaluator: Evaluator) -> Iterator[Problem]:
        """Lazy, so that a caller may stop at the first. To be run within `evaluating`."""
        judge = Judge(evaluator)
        for expected in self.values:
            worked = judge.value(expected.component, expected.quantity.key, expected.step)
            if not expected.met_by(float(worked.data)):
                yield self._wrong_value(expected, worked)
        for pattern in self.patterns:
            found = list(self._results(judge, pattern))
            if any(matches(pattern.status, status) for status, _ in found) != pattern.wanted:
                got = ", ".join(f"{status} for {subject}" for status, subject in found[:4]) or "no such result"
                wanted = f"{'Wanted' if pattern.wanted else 'Did not want'} {pattern.status} {pattern.rule}"
                yield Problem(f"{wanted} {pattern.subject}, and got {got}.", pattern.location)

    def _results(self, judge: Judge, pattern: Pattern) -> Iterator[tuple[str, str]]:
        if pattern.rule.startswith(BUILT_IN):
            results = build_report(self.design).results
            yield from ((each.status, each.subject) for each in results if pattern.concerns(each.rule, each.subject))
        for check, component in all_checks(self.design):
            if pattern.concerns(check.rule, subject := subject_of(check, component)):
                yield STATUSES[judge.worst([(check, component)])[0].status], subject

    def _wrong_value(self, expected: Expected, worked: Worked) -> Problem:
        data = float(worked.data)
        got = shown(self.design, expected.quantity, data)
        if data != data:
            words = Display(self.design).words
            causes = [*traces.undefined_steps([worked]), *map(words, traces.broken_limits([worked]))]
            causes += [f"it needs {address}" for address in traces.missing_inputs([worked])]
            got += f" ({'; '.join(causes[:4])})" if causes else ""
        elif expected.margin and expected.data:
            got += f" ({(data / expected.data - 1) * 100:+.3g} %)"
        return Problem(f"{worked.address} should be {expected.text}, and is {got}.", expected.location)

    def run(self) -> list[Problem]:
        with evaluating(self.design):
            return [*self._unit_faults(), *self._explained(list(self.faults(Evaluator(self.design))))]

    def _explained(self, faults: list[Problem]) -> Iterator[Problem]:
        """A wrong result is followed by what the report says of it."""
        wrong = [each for each in self.patterns if any(f"{each.rule} {each.subject}," in x.message for x in faults)]
        yield from faults
        for result in build_report(self.design).results if wrong else ():
            if pattern := next((each for each in wrong if each.concerns(result.rule, result.subject)), None):
                yield Problem(f"{result.status} {result.rule} {result.subject}: {result.message}", pattern.location)

    def _unit_faults(self) -> Iterator[Problem]:
        """A value that cannot be read counts as missing, and the example would then prove something else."""
        if not any(pattern.rule.startswith("units/") for pattern in self.patterns):
            for component in self.design.components.values():
                for value in dict.fromkeys(component.inputs.values()):
                    if value.fault and value.fault.voids:
                        yield Problem(value.fault.message, value.location, value.fault.remedy)
