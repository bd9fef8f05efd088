"""The properties that every rule set must have, unasked.

Each is looked for in whole clouds of variants where it can be, then confirmed and shrunk on single designs.
"""

import traceback
import zlib
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial, reduce
from itertools import islice
from typing import Any

import numpy as np

from checker.designs.model import Component, Design, Input
from checker.errors import Location, Problem
from checker.evaluation import traces
from checker.evaluation.evaluator import Evaluator, evaluating
from checker.evaluation.outcomes import (
    FAIL,
    OUT_OF_SCOPE,
    PASS,
    STATUSES,
    UNDETERMINED,
    WARNING,
    Outcome,
    all_checks,
    judge,
)
from checker.evaluation.worked import Worked
from checker.expressions.frame import FAULTY, MISSING, OUTSIDE, Value
from checker.expressions.numbers import Mask
from checker.reports.build.report import build_report
from checker.ruletools.testing.examples import shown
from checker.ruletools.testing.flat_designs import FlatDesign, inputs_of, pasteable, place, shrink, written
from checker.ruletools.testing.variants import Cloud, Survey, own_outcomes, own_values
from checker.units import unit

Fault = Callable[[FlatDesign], str | None]
Suspect = tuple[object, Location, FlatDesign, Fault]
"""What is at fault, so that it is told once; where that is written; a design; and the test that would confirm it."""

CHECK = "checker check failure.yaml"
MAX_CONFIRMATIONS = 3
_OTHER_UNITS = (
    *("m", "in", "ft", "µm", "rad", "deg", "s", "min", "rad/s", "rpm", "kN", "lbf", "kgf", "N*mm", "lbf*ft"),
    *("W", "hp", "Pa", "psi", "K", "degF", "m^2/s", "g", "lb", "ft/min", "1/mm", "in^2"),
)


class General:
    def __init__(self, survey: Survey) -> None:
        self.survey, self.id = survey, survey.id
        self.at = survey.suite.entry.manifest.at()
        self._singles = range(survey.effort.singles)
        self._removed: Counter[tuple[str, str]] = Counter()

    def tests(self) -> dict[str, Callable[[], list[Problem]]]:
        return {
            "No NaN, infinity or crash inside the validity range": partial(self._run, self._undefined),
            "The same verdict in any units": partial(self._run, self._units),
            "Taking an input away turns no fail into a pass": partial(self._run, self._removal),
            "Variants in an array come out as they do alone": partial(self._run, self._arrays),
            "Every check can both pass and fail": self._both_ways,
        }

    def _run(self, suspects: Callable[[Cloud], Iterator[Suspect]]) -> list[Problem]:
        found: dict[object, Problem] = {}
        for cloud in self.survey.clouds:
            try:
                with evaluating(cloud.design):
                    for key, at, flat, fault in suspects(cloud):
                        if key not in found and fault(flat):
                            flat = shrink(flat, cloud.flat(0), fault)
                            found[key] = Problem(fault(flat) or "", at, pasteable(flat, CHECK))
            except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError):
                crash = f"Variants of '{cloud.name}' crash the checker."
                found.setdefault("crash", Problem(crash, self.at, f"\n{traceback.format_exc(-3)}"))
        return list(found.values())

    def _undefined(self, cloud: Cloud) -> Iterator[Suspect]:
        for address, at, blank, _ in self._blanks(cloud.evaluator):
            # An example may be there to show that nonsense, such as no load at all, gives no result.
            if not np.broadcast_to(blank, cloud.count)[0]:
                for lane in _some(blank & _is_sound(cloud.evaluator), cloud):
                    yield at, at, cloud.flat(lane), partial(self._blank_in, address)
        for lane in self._singles[1:]:
            yield "crash", self.at, cloud.flat(lane), _crash

    def _blanks(self, evaluator: Evaluator) -> Iterator[tuple[str, Location, Mask, list[Value]]]:
        """Where a check has all its inputs, is in scope, and still cannot be judged. Lacking checks, a value."""
        for outcome in own_outcomes(evaluator, self.id):
            for each in outcome.tested:
                blank = (outcome.unwaived == UNDETERMINED) & (each.status == UNDETERMINED)
                if np.any(blank := blank & ((each.trace.flags & MISSING) == 0)):
                    yield f"{outcome.check.rule} of {outcome.subject}", each.requirement.location, blank, [each.trace]
        for component, quantity in () if self.survey.checks else own_values(evaluator.design, self.id):
            worked = evaluator.value(component, quantity.key)
            if np.any(blank := (worked.flags & (FAULTY | MISSING | OUTSIDE)) == FAULTY):
                yield worked.address, quantity.location, blank, [worked]

    def _blank_in(self, address: str, flat: FlatDesign) -> str | None:
        evaluator = Evaluator(flat.design())
        for found, _, _, evidence in self._blanks(evaluator):
            if found == address and _is_sound(evaluator):
                cause = "; ".join(traces.undefined_steps(evidence)) or "its comparison has no finite value"
                return f"{address} has no result, though no validity limit is broken: {cause}."
        return None

    def _units(self, cloud: Cloud) -> Iterator[Suspect]:
        for lane in self._singles:
            yield "units", self.at, cloud.flat(lane), partial(self._in_other_units, self.survey.effort.seed + lane)

    def _in_other_units(self, turn: int, flat: FlatDesign) -> str | None:
        design, texts = flat.design(), dict(flat.texts)
        for component, key, value in inputs_of(design):
            quantity = value.quantity
            units = [each for each in map(unit, _OTHER_UNITS) if each.dimension == quantity.unit.dimension]
            if value.reading and not value.fault and units and not quantity.unit.text.startswith("delta_"):
                chosen = units[(turn + zlib.crc32(key.encode())) % len(units)]
                texts[place(component, key)] = written(quantity, float(value.data), chosen)
        other = replace(flat, texts=texts)
        difference = self._difference(Evaluator(design), Evaluator(other.design()))
        changed = ", ".join(f"{key[1]}: {text}" for key, text in texts.items() if text != flat.texts[key])
        return difference and f"{difference} with the same values in other units ({changed})."

    def _arrays(self, cloud: Cloud) -> Iterator[Suspect]:
        for lane in self._singles[1:]:
            flat = cloud.flat(lane)

            def fault(candidate: FlatDesign, lane: int = lane, flat: FlatDesign = flat) -> str | None:
                # The other lanes are part of the cause, so this design cannot be shrunk.
                difference = candidate == flat and self._difference(Evaluator(flat.design()), cloud.evaluator, lane)
                return f"{difference} among other variants, as in a sweep." if difference else None

            yield "arrays", self.at, flat, fault

    def _difference(self, single: Evaluator, other: Evaluator, lane: int = 0) -> str | None:
        def pick(data: Any) -> Any:
            return data[lane] if np.ndim(data) else data

        design = single.design
        for component, quantity in own_values(design, self.id):
            twin = other.design.components[component.address]
            a, b = single.value(component, quantity.key), pick(other.value(twin, quantity.key).data)
            # On the edge of a formula's domain, rounding alone decides whether there is a value.
            one_absent = other.varied and np.isnan(a.data) != np.isnan(b)
            if one_absent or abs(a.data - b) > 1e-6 * (abs(b) + quantity.unit.factor):
                return f"{a.address} is {shown(design, quantity, float(a.data))}, but {shown(design, quantity, b)}"
        statuses = {_name(each): pick(each.unwaived) for each in own_outcomes(other, self.id)}
        for outcome in own_outcomes(single, self.id):
            if outcome.unwaived != (status := statuses[_name(outcome)]):
                statuses_said = f"{STATUSES[outcome.unwaived]}, but {STATUSES[status]}"
                return f"{outcome.check.rule} of {outcome.subject} is {statuses_said}"
        return None

    def _removal(self, cloud: Cloud) -> Iterator[Suspect]:
        outcomes = own_outcomes(cloud.evaluator, self.id)
        failing = [each for each in outcomes if np.any(each.unwaived == FAIL)]
        if not failing:
            return
        design, judged = cloud.design, np.ones(cloud.count, bool)
        for each in outcomes:  # root searches are slow in lanes that have no root
            blank = np.broadcast_to((each.unwaived == UNDETERMINED) | (each.unwaived == OUT_OF_SCOPE), cloud.count)
            judged &= ~blank | blank[0]
        values = {value: np.where(judged, lanes, lanes[0]) for value, lanes in cloud.values.items()}
        read = {each.input for x in failing for each in traces.upstream(_traces(x)) if isinstance(each, Worked)}
        book = design.rulebook
        asked = set().union(*(each.usage.inputs for rules in (book.quantities(), book.checks()) for each in rules))
        links = {(each.of, each.by) for kind in book.kinds.values() for each in kind.collections.values()}
        for component, key, value in list(inputs_of(design)):
            # Without the reference that puts it in a collection, a component belongs to another machine.
            linking = any((kind, key) in links for kind in (component.kind, *component.shape.roles))
            if linking or value.quantity.spec.optional or not (value in read or (component.kind, key) in asked):
                continue
            self._removed[component.kind, key] += 1
            if self._removed[component.kind, key] > self.survey.effort.singles:
                continue
            with _without(component, value):
                evaluator = Evaluator(design, values)
                pairs = [(each, judge(evaluator, each.check, each.component)) for each in failing]
            for before, after in pairs:
                fault = partial(self._passes_without, place(component, key), _name(before))
                for lane in _some(judged & _turned(before, after), cloud):
                    yield (before.check.rule, component.kind, key), before.check.spec.at(), cloud.flat(lane), fault

    def _passes_without(self, field: tuple[str, str], name: tuple[str, str, Location], flat: FlatDesign) -> str | None:
        design, rest = flat.design(), flat.without(field).design()
        before, after = self._outcome(design, name), self._outcome(rest, name)
        found = design.locate(address := ".".join(field))
        if not (before and after and found and _turned(before, after)) or _assumptions(after) - _assumptions(before):
            return None
        if (left := rest.locate(address)) and left[0].given(left[1].key):
            return None  # the value set for the whole component takes its place
        if _failed_always(design) - _failed_always(rest) - {name[0]}:
            return None  # it contradicted another input, which now decides
        keys = (found[1].key, *found[1].spec.forms)
        values = (each for each in traces.upstream(_traces(after)) if isinstance(each, Worked))
        worked_out = (each for each in values if each.case and each.data == each.data)
        if any(each.quantity.key in keys and each.address.startswith(f"{field[0]}.") for each in worked_out):
            return None  # it only stood in for a value that the rules compute
        return f"{name[0]} of {name[1]} fails, but passes without {address}, and no assumption is reported."

    def _outcome(self, design: Design, name: tuple[str, str, Location]) -> Outcome | None:
        return next((each for each in own_outcomes(Evaluator(design), self.id) if _name(each) == name), None)

    def _both_ways(self) -> list[Problem]:
        problems = []
        for check in self.survey.checks:
            objections = [OUT_OF_SCOPE, UNDETERMINED] if check.spec.gate else [FAIL if check.binding else WARNING]
            for statuses, verb in (([PASS], "passes"), (objections, "is stopped by" if check.spec.gate else "fails")):
                if not self.survey.reaches(check, statuses):
                    problem = f"No example and no draw {verb} {check.rule} for {check.kind}."
                    problems.append(Problem(problem, check.spec.at(), "Correct the check, or add an example."))
        return problems


def _name(outcome: Outcome) -> tuple[str, str, Location]:
    return outcome.check.rule, outcome.subject, outcome.check.spec.at()


def _traces(outcome: Outcome) -> list[Value]:
    return [*(each.trace for each in outcome.tested), *outcome.setting]


def _some(lanes: Mask, cloud: Cloud) -> Iterable[int]:
    return islice(map(int, np.flatnonzero(np.broadcast_to(lanes, cloud.count))), MAX_CONFIRMATIONS)


def _is_sound(evaluator: Evaluator) -> Mask:
    """Where the parts fit together, by the checks that run for every design."""

    def compute() -> Mask:
        always = (x for x in all_checks(evaluator.design) if x[0].rule_set.manifest.always and x[0].binding)
        statuses = [judge(evaluator, check, component).unwaived for check, component in always]
        return reduce(np.logical_and, [(each != FAIL) & (each != OUT_OF_SCOPE) for each in statuses], np.True_)

    return evaluator.once(_is_sound, compute)


def _failed_always(design: Design) -> set[str]:
    evaluator = Evaluator(design)
    always = (each for each in all_checks(design) if each[0].rule_set.manifest.always)
    return {check.rule for check, component in always if judge(evaluator, check, component).unwaived == FAIL}


def _crash(flat: FlatDesign) -> str | None:
    design = flat.design()
    try:
        build_report(design).to_dict()
    except Exception as error:
        return f"The report crashes: {traceback.format_exception_only(error)[-1].strip()}"
    return None


def _turned(before: Outcome, after: Outcome) -> Mask:
    """Where the check passes, and so does a requirement that failed. One that no longer applies was optional."""
    turned: Mask = np.False_
    for was, now in zip(before.tested, after.tested, strict=False):
        turned = turned | ((was.status == FAIL) & (now.status == PASS))
    passes: Mask = turned & (before.unwaived == FAIL) & (after.unwaived == PASS)
    return passes


def _assumptions(outcome: Outcome) -> set[object]:
    """Told apart by where they are made and what they assume, since their words hold other figures that move."""
    found: set[object] = set()
    for value in traces.upstream(_traces(outcome)):
        case = value.case if isinstance(value, Worked) else None
        assumed = (case.location, str(value.data)) if case and case.assumed else None
        count = sum(note.topic == "assumed" for note in value.notes)
        found |= {(value.address, assumed, number) for number in range(count)}
    return found


@contextmanager
def _without(component: Component, value: Input) -> Iterator[None]:
    inputs = component.inputs
    component.inputs = {key: each for key, each in inputs.items() if each is not value}
    try:
        yield
    finally:
        component.inputs = inputs
