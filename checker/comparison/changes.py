"""What differs between two checks of a design, and which values cause it.

A value is a *cause* if it would differ even with everything that it reads held as it was: an input that was edited, or
a factor whose formula or table is another. Its effect on a result is found by undoing that one difference.
"""

import math
from collections.abc import Iterator, Mapping
from copy import copy
from html import escape
from typing import Any, Literal

from pydantic import Field

from checker.designs.duties import TIMES
from checker.designs.model import Component, Design
from checker.evaluation import traces
from checker.evaluation.duty import Judge
from checker.evaluation.evaluator import Evaluator, evaluating
from checker.evaluation.outcomes import all_checks, subject_of
from checker.evaluation.utilisation import measure
from checker.evaluation.worked import Worked
from checker.expressions.frame import Frame
from checker.expressions.numbers import Number
from checker.reports.build.report import build_report
from checker.reports.model import Amount, DesignInfo, Record, Report, Result, RuleSetInfo, Status, Value, Verdict
from checker.reports.present.terminal import Style
from checker.rulesets.model import Check

Why = Literal["input", "origin", "rule", "added", "removed"]
NOISE = 1e-7
"""Two values that agree to this share are the same. A root search settles no closer."""
MOST_TRIALS = 4000
"""How many effects of a cause on a result are worked out. The rest are named without a figure."""


class Side(Record):
    design: DesignInfo
    verdict: Verdict
    rule_sets: tuple[RuleSetInfo, ...]


class Effect(Record):
    address: str
    effect: float | None
    """By what share this cause alone moves the result's value, or its limit if the value is the same."""


class ResultChange(Record):
    rule: str
    subject: str
    old: Result | None
    new: Result | None
    causes: tuple[Effect, ...] = ()

    @property
    def statuses(self) -> tuple[Status | None, Status | None]:
        return self.old.status if self.old else None, self.new.status if self.new else None

    def row(self) -> dict[str, Any]:
        row: dict[str, Any] = {"rule": self.rule, "subject": self.subject, "unit": None}
        for side, result in (("old", self.old), ("new", self.new)):
            actual = result.actual if result else None
            row["unit"] = actual.unit if actual else row["unit"]
            row[f"{side}_status"], row[f"{side}_actual"] = result and result.status, actual and actual.value
            row[f"{side}_utilisation"] = result and result.utilisation
        return row | {"causes": ", ".join(each.address for each in self.causes)}


class ValueChange(Record):
    address: str
    old: Value | None
    new: Value | None
    cause: Why | None = None
    """None for a value that only follows from others."""
    only_old: dict[str, Amount] = Field(default={}, description="For a changed rule: the factors that it lost.")
    only_new: dict[str, Amount] = Field(default={}, description="For a changed rule: the factors that it gained.")


class Changes(Record):
    format: Literal[1] = 1
    old: Side
    new: Side
    results: tuple[ResultChange, ...]
    values: tuple[ValueChange, ...]

    def to_dict(self) -> dict[str, Any]:
        """What `checker diff --format json` prints."""
        return self.model_dump(mode="json")

    def rows(self) -> list[dict[str, Any]]:
        """A flat mapping for each result that differs. `pandas.DataFrame` takes the list."""
        return [each.row() for each in self.results]

    def __repr__(self) -> str:
        turned = sum(each.statuses[0] != each.statuses[1] for each in self.results)
        return f"<Changes: {self.old.verdict} to {self.new.verdict}, outcomes changed: {turned}>"

    def __str__(self) -> str:
        from checker.comparison.text import blocks

        return "\n\n".join(blocks(self, Style()))

    def _repr_html_(self) -> str:
        return f'<pre style="white-space: pre-wrap">{escape(str(self))}</pre>'


def compare(old: Design, new: Design, units: str = "si") -> Changes:
    with evaluating(new):
        return _Comparison(old, new, units).changes()


def _same(a: Amount | None, b: Amount | None) -> bool:
    if a and b and isinstance(a.value, float) and isinstance(b.value, float):
        return a.unit == b.unit and math.isclose(a.value, b.value, rel_tol=NOISE)
    return (a and a.value) == (b and b.value)


def _same_limit(was: Result, now: Result) -> bool:
    """A limit with no value to test against it changes nothing."""
    return now.actual is None or _same(was.limit, now.limit)


def _close(a: Number, b: Number) -> bool:
    return math.isclose(float(a), float(b), rel_tol=NOISE, abs_tol=1e-15)


def _counterparts(old: Design, new: Design) -> dict[str, str]:
    """For each rule set that only the old design selects, the one that takes its place: most checks in common."""

    def checks(design: Design, other: Design) -> dict[str, set[tuple[str, str]]]:
        found: dict[str, set[tuple[str, str]]] = {}
        for check in design.rulebook.checks():
            if check.rule_set.id not in other.rulebook.rule_sets:
                found.setdefault(check.rule_set.id, set()).add((check.kind, check.rule.partition("/")[2]))
        return found

    offered, pairs = checks(new, old), {}
    for id_, own in checks(old, new).items():
        shared = {other: len(own & theirs) for other, theirs in offered.items() if own & theirs}
        if shared:
            pairs[id_] = max(shared, key=shared.__getitem__)
            del offered[pairs[id_]]
    return pairs


class _Holding(Evaluator):
    """Reads some values as other numbers, without counting them as given."""

    def __init__(self, old: Design, new: Design, held: Mapping[str, Number]) -> None:
        super().__init__(new)
        self.held = held
        self.by_code = old.by_code | new.by_code  # a held reference may name a component that only the old design has

    def _instead(self, worked: Worked) -> Worked:
        data = self.held.get(worked.address)
        layout = worked.quantity.type.sort == "flag" and worked.case and worked.case.method == "procedure"
        if data is None or layout:  # the procedures rely on what they found out about this design's layout
            return worked
        other = copy(worked)
        other.data = data
        return other

    def find(self, component: Component, key: str) -> Worked:
        found = self.known[component][key] = self._instead(super().find(component, key))
        return found

    def given(self, component: Component, key: str) -> Worked | None:
        worked = super().given(component, key)
        return worked and self._instead(worked)


class _Comparison:
    """Addresses and rules are spelled as the new design spells them."""

    def __init__(self, old: Design, new: Design, units: str) -> None:
        self.designs = old, new
        self.reports = build_report(old, units), build_report(new, units)
        self.judges = Judge(Evaluator(old)), Judge(Evaluator(new))
        self.renamed = _counterparts(old, new)
        self.before = {self.spelled(address): address for address in self.reports[0].values if old.locate(address)}
        self.checks = [{(x[0].rule, subject_of(*x)): x for x in all_checks(design)} for design in self.designs]
        self.undone: dict[str, _Holding] = {}
        """For each cause that can be undone, the new design with that one difference taken back."""
        self.causes: dict[str, Why] = {}
        self.trials = 0

    def spelled(self, name: str) -> str:
        for old, new in self.renamed.items():
            name = new + name.removeprefix(old) if name.startswith(f"{old}/") else name.replace(f".{old}.", f".{new}.")
        return name

    def worked(self, side: int, address: str) -> Worked:
        found = self.designs[side].locate_in_step(address if side else self.before[address])
        assert found
        return self.judges[side].value(found[0], found[1].key, found[2])

    def changes(self) -> Changes:
        values = tuple(self._values())
        results = sorted(self._results(), key=lambda each: each.statuses[0] == each.statuses[1])
        old, new = (_side(report) for report in self.reports)
        return Changes(old=old, new=new, results=tuple(results), values=values)

    def _values(self) -> Iterator[ValueChange]:
        old, new = (
            {key: x for key, x in each.values.items() if design.locate(key)}
            for design, each in zip(self.designs, self.reports, strict=True)
        )
        both = {
            address: (self.worked(0, address), self.worked(1, address)) for address in new if address in self.before
        }
        alike = {address: was.data for address, (was, now) in both.items() if _alike(was, now)}
        as_before = _Holding(*self.designs, alike)
        for address in dict.fromkeys([*new, *self.before]):
            was, now = old.get(self.before.get(address, "")), new.get(address)
            if address not in alike:
                lone = now or was
                assert lone
                if lone.origin == "given" and not self.worked(int(bool(now)), address).quantity.for_parts:
                    self.causes[address] = "added" if now else "removed"
            elif _close(alike[address], both[address][1].data):
                continue
            else:
                self._find_cause(*both[address], as_before)
            change = ValueChange(address=address, old=was, new=now, cause=self.causes.get(address))
            if was and now and change.cause == "rule":
                lost, gained = self._factors(0, was, now.inputs), self._factors(1, now, was.inputs)
                change = change.model_copy(update={"only_old": lost, "only_new": gained})
            yield change

    def _factors(self, side: int, value: Value, others: tuple[str, ...]) -> dict[str, Amount]:
        """The numbers that a formula reads and its counterpart does not, by the names that it gives them."""
        shared = set(map(self.spelled, others))
        values = self.reports[side].values
        read = {name: values.get(x) for name, x in value.names.items() if self.spelled(x) not in shared}
        return {
            name: Amount(value=x.value, unit=x.unit) for name, x in read.items() if x and isinstance(x.value, float)
        }

    def _find_cause(self, was: Worked, now: Worked, as_before: _Holding) -> None:
        if was.input and now.input and was.reads and now.reads:
            return  # the component sets it for its parts, and that is the one cause
        if was.step != now.step and not (was.input and now.input):
            return  # another step governs it now
        if was.input or now.input:
            self.causes[now.address], undone = "input" if was.input and now.input else "origin", was.data
        elif self.designs[1].duties and was.case and now.case and was.case.text == now.case.text:
            return  # the values held are those of several steps, so the same formula would seem to have changed
        else:
            own = as_before.in_step(now.step).computed(now.component, now.quantity.key).data
            if _close(own, was.data):
                return
            scales = now.quantity.type.sort == "number" and own == own and own != 0
            self.causes[now.address], undone = "rule", now.data * was.data / own if scales else was.data
        self.undone[now.address] = _Holding(*self.designs, {now.address: undone})

    def _results(self) -> Iterator[ResultChange]:
        old, new = (
            {(self.spelled(x.rule), self.spelled(x.subject)): x for x in report.results if x.status != "not_applicable"}
            for report in self.reports
        )
        for rule, subject in dict.fromkeys([*new, *old]):
            was, now = old.get((rule, subject)), new.get((rule, subject))
            if not (was and now):
                yield ResultChange(rule=rule, subject=subject, old=was, new=now)
            elif was.status != now.status or not (_same(was.actual, now.actual) and _same_limit(was, now)):
                yield ResultChange(rule=rule, subject=subject, old=was, new=now, causes=self._effects(was, now))

    def _under(self, side: int, result: Result) -> list[str]:
        """The addresses of all that a result rests on."""
        if check := self.checks[side].get((result.rule, result.subject)):
            (outcome,) = self.judges[side].governing([check])
            roots = [*(each.trace for each in outcome.tested), *outcome.setting]
        else:
            found = self.designs[side].locate(result.subject)
            roots = [self.judges[side].evaluator_for(found[0]).value(found[0], found[1].key)] if found else []
        return [self.spelled(each.address) for each in traces.upstream(roots)]

    def _in_steps(self, *results: Result) -> Iterator[str]:
        """The inputs of the steps that govern a result, or that its sum comes from."""
        summed = any(each.step_shares for each in results)
        names = {name for each in results for name in (each.step, *each.step_shares)}
        for duty in (each for design in self.designs for each in design.duties):
            for part in (step.part for step in duty.steps if step.name in names and step.part is not duty.holder):
                yield from (f"{part.address}.{key}" for key in part.inputs if summed or key not in TIMES)

    def _effects(self, was: Result, now: Result) -> tuple[Effect, ...]:
        under = dict.fromkeys([*self._under(1, now), *self._under(0, was), *self._in_steps(was, now)])
        wanted = {*map(self.spelled, was.missing), *now.missing}
        supplied = [address for address in under if address in wanted and address in self.causes]
        if supplied and not (was.actual and now.actual):
            return tuple(Effect(address=address, effect=None) for address in supplied)
        check = self.checks[1].get((now.rule, now.subject))
        on_limit = _same(was.actual, now.actual)
        step = self.judges[1].governing([check])[0].step if check else 0
        full = _figure(self.judges[1].evaluator.in_step(step), now, check, on_limit)
        effects = []
        for address in filter(self.causes.__contains__, under):
            share = math.nan
            # One value held through all the steps of a duty would not undo the difference.
            if address in self.undone and not self.designs[1].duties and self.trials < MOST_TRIALS:
                self.trials += 1
                share = full / (_figure(self.undone[address], now, check, on_limit) or math.nan) - 1
            if not abs(share) < NOISE or was.status != now.status:
                effects.append(Effect(address=address, effect=float(f"{share:.6g}") if math.isfinite(share) else None))
        telling = [each for each in effects if each.effect is None or abs(each.effect) >= NOISE]
        return tuple(sorted(telling or effects, key=lambda each: -abs(each.effect or 0)))


def _alike(was: Worked, now: Worked) -> bool:
    """One name may stand for different kinds of quantity in two standards."""
    a, b = was.quantity.type, now.quantity.type
    return (a.sort, a.dimension) == (b.sort, b.dimension)


def _figure(evaluator: Evaluator, result: Result, check: tuple[Check, Component] | None, on_limit: bool) -> float:
    """A result's value or limit, as that evaluator works it out. A choice or a flag has none to take a share of."""
    if not (result.actual and isinstance(result.actual.value, float)):
        return math.nan
    if check is None:
        found = evaluator.design.locate(result.subject)
        return float(evaluator.value(found[0], found[1].key).data) if found and on_limit else math.nan
    deciding = result.requirements[0].formula if result.requirements else None
    requirement = next((each for each in check[0].requirements if each.text == deciding), None)
    measured = requirement and measure(Frame(evaluator, check[1]), requirement)
    return float(measured.limit if on_limit else measured.actual) if measured else math.nan


def _side(report: Report) -> Side:
    return Side(design=report.design, verdict=report.verdict, rule_sets=report.rule_sets)
