"""The report's values, each with its trace, and the assumptions among them."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from checker.designs.model import Component, Input
from checker.evaluation.duty import Judge
from checker.evaluation.traces import upstream
from checker.evaluation.worked import Worked
from checker.expressions import frame
from checker.expressions.parser import parse
from checker.expressions.tree import Call, Name, walk
from checker.reports.build.display import Display, location, reference
from checker.reports.build.trusted import trusted
from checker.reports.model import Assumption, Function, Override, Result, TableRow, Value
from checker.reports.present.ranking import grouped
from checker.reports.present.substitution import as_taken
from checker.rulesets.model import Case, Quantity
from checker.rulesets.names import Scope
from checker.rulesets.rulebook import Rulebook
from checker.rulesets.ruleset import RuleSet

LISTED_STEPS = 12
_NONE = frozenset[str]()


def trace_of(value: frame.Value, display: Display) -> dict[str, Any]:
    """What a formula read. A name that stood for several values, inside a sum, has no one address."""
    names: dict[str, str | None] = {}
    inputs: dict[str, None] = {}
    for name, read in value.named_reads:
        if read.data == read.data and read.address != value.address:
            inputs[address := display.address(read)] = None
            names[name] = address if names.get(name, address) == address else None
    return {
        "inputs": tuple(inputs),
        "names": {name: address for name, address in names.items() if address and address != name},
        "rows": tuple(dict.fromkeys(_row(note) for note in value.notes if note.topic == "row")),
    }


def taken_of(formula: str, value: frame.Value) -> str | None:
    taken = as_taken(formula, value.notes)
    return None if taken == formula else taken


def _row(note: frame.Note) -> TableRow:
    cited = reference(note.clause) if note.clause else None
    return trusted(TableRow)(
        table=str(note.text), row=note.row.text, reference=cited, location=location(note.row.location)
    )


_functions: WeakKeyDictionary[Rulebook, dict[object, tuple[Function, ...]]] = WeakKeyDictionary()


def functions_in(rulebook: Rulebook, kind: str, rule_set: RuleSet | None, formula: str) -> tuple[Function, ...]:
    """The rules' own functions that a formula calls, directly or through one another."""
    known, key = _functions.setdefault(rulebook, {}), (kind, rule_set, formula)
    if key not in known:
        known[key] = _called(rulebook.names.scope(kind, rule_set), formula)
    return known[key]


def _called(scope: Scope, formula: str) -> tuple[Function, ...]:
    found: dict[str, Function] = {}
    formulas = [formula]
    for text in formulas:
        for name in _calls(text):
            if name not in found and (spec := scope.function(name)):
                found[name] = trusted(Function)(name=name, of=spec.of, formula=spec.formula.strip())
                formulas.append(spec.formula)
    return tuple(found.values())


@lru_cache(maxsize=8192)
def _calls(formula: str) -> tuple[str, ...]:
    return tuple(node.name for node in walk(parse(formula)) if isinstance(node, Call))


def functions_of(rulebook: Rulebook, quantity: Quantity, case: Case) -> tuple[Function, ...]:
    if case.method in ("procedure", "out_of_scope") or "(" not in case.text:
        return ()
    entry = "cases" if quantity.spec.cases and case.method != "default" else case.method
    return functions_in(rulebook, quantity.kind, quantity.owners.get(entry), case.text)


def _has_names(case: Case) -> bool:
    texts = [case.condition, case.text if case.method in ("formula", "number", "solve") else None]
    return any(isinstance(node, Name) for text in filter(None, texts) for node in walk(parse(text)))


def overrides(judge: Judge, display: Display) -> Iterator[Override]:
    """A rule set's own factors that the design gives, and common values that it gives otherwise than they work out."""
    for component in judge.design.components.values():
        evaluator = judge.evaluator_for(component)
        for key, quantity in component.shape.quantities.items():
            if quantity.for_parts or not evaluator.inputs[component].get(key):
                continue
            given = evaluator.given(component, key)
            if given is None or given.data != given.data or all(case.assumed for case in quantity.cases):
                continue
            own = evaluator.computed(component, key)
            worked = own.origin == "computed" and any(read.data == read.data for read in own.reads)
            differs = abs(float(own.data - given.data)) > quantity.tolerance * abs(float(given.data))
            factor = key != quantity.name and (worked or any(map(_has_names, quantity.cases)))
            if quantity.type.sort == "number" and (factor or (worked and differs)):
                yield trusted(Override)(address=given.address, computed=display.amount(own.data, quantity.type))


def all_values(judge: Judge, display: Display) -> dict[str, Value]:
    values = {}
    for component in judge.design.components.values():
        evaluator = judge.evaluator_for(component)
        for key, quantity in component.shape.quantities.items():
            if quantity.cases or evaluator.inputs[component].get(key):
                worked = judge.value(component, key) if judge.design.duties else evaluator.value(component, key)
                if worked.data == worked.data:
                    values[worked.address] = value_of(worked, display)
    return values | _in_steps(judge, display) if judge.design.duties else values


def _in_steps(judge: Judge, display: Display) -> dict[str, Value]:
    """Of a short duty every step's values; of a long one, those that a result or another value rests on."""
    if judge.evaluator.step_count <= LISTED_STEPS:
        for component in judge.design.components.values():
            display.cited |= _by_step(judge, component)
    values: dict[str, Value] = {}
    while waiting := [(address, each) for address, each in display.cited.items() if address not in values]:
        values |= {address: value_of(each, display) for address, each in waiting}
    return values


def _by_step(judge: Judge, component: Component) -> Iterator[tuple[str, Worked]]:
    """What varies with the step, and the loads and speeds beside it that happen not to, such as a thrust of 0."""
    found = [judge.evaluator.in_step(None).value(component, key) for key in component.shape.quantities]
    varying = [each for each in found if np.ndim(each.data)]
    moving = {each.quantity.type.dimension for each in varying if "time" in dict(each.quantity.type.dimension)}
    steps = judge.lanes.duty_behind(varying[0]).steps if varying else []
    for number, step in enumerate(steps):
        for each in (x for x in found if np.ndim(x.data) or x.quantity.type.dimension in moving):
            worked = judge.evaluator.in_step(number).value(component, each.quantity.key)
            if worked.data == worked.data:
                yield f"{worked.address}@{step.name}", worked


def _located(judge: Judge, addresses: Iterable[str]) -> Iterator[tuple[str, Worked]]:
    for address in addresses:
        if found := judge.design.locate_in_step(address):
            yield address, judge.value(found[0], found[1].key, found[2])


def some_values(judge: Judge, display: Display, addresses: Iterable[str]) -> dict[str, Value]:
    return {address: value_of(each, display) for address, each in _located(judge, addresses) if each.data == each.data}


def behind_findings(judge: Judge, display: Display, results: Iterable[Result]) -> Iterator[str]:
    """Where a rule set has several findings on a part, the values of the part behind them. These tell which are one."""
    found = [each for each in results if each.status in ("fail", "warning") and each.requirements]
    alike = grouped(found, lambda each: (each.subject, each.status, each.rule.partition("/")[0]))
    for results in (each for each in alike if each[1:]):
        for result in results:
            read = upstream(each for _, each in _located(judge, result.requirements[0].inputs))
            yield from (display.address(each) for each in read if each.address.startswith(f"{result.subject}."))


def _read_from(component: Component, designation: Input) -> dict[str, Any]:
    key = designation.quantity.key
    holder = next((each for each in (component, component.whole) if key in each.inputs), None)
    address = f"{holder.address}.{key}" if holder else None
    return {"inputs": (address,), "names": {key: address}} if address else {}


def value_of(worked: Worked, display: Display) -> Value:
    quantity, case = worked.quantity, worked.case
    value, unit = display.plain(worked.data, (worked.input.quantity if worked.input else quantity).type)
    entries = trace_of(worked, display) if worked.trail or worked.notes else {}
    if worked.input:
        entries["location"] = location(worked.input.location)
        entries |= _read_from(worked.component, worked.input.designation) if worked.input.designation else {}
    elif case:
        entries |= {
            "method": case.method,
            "formula": case.text,
            "taken": taken_of(case.text, worked) if case.method != "procedure" else None,
            "condition": case.condition,
            "formula_unit": quantity.unit.text if case.method == "number" else None,
            "unknown": case.unknown,
            "functions": functions_of(display.design.rulebook, quantity, case),
            "location": location(case.location),
        }
    clause = case.clause if case else quantity.clause
    return trusted(Value)(
        value=value,
        unit=unit,
        origin=worked.origin,
        title=quantity.title,
        symbol=quantity.spec.symbol,
        reference=reference(clause) if clause else None,
        internal=quantity.spec.internal,
        indicative=bool(worked.flags & frame.OUTSIDE),
        **entries,
    )


class Assumptions:
    """Gathers the assumptions that results rest on."""

    def __init__(self, display: Display, wanted: bool = True) -> None:
        self.display, self.wanted = display, wanted
        self.found: dict[tuple[str, str], Assumption] = {}
        self._under: dict[frame.Value, frozenset[str]] = {}

    def under(self, traces: Iterable[frame.Value], subject: str) -> tuple[str, ...]:
        return tuple(sorted(_NONE.union(*(self._of(trace, subject) for trace in traces)))) if self.wanted else ()

    def _of(self, value: frame.Value, subject: str) -> frozenset[str]:
        known = self._under
        if value not in known:
            found = known[value] = _NONE
            for note in value.notes:
                if note.topic == "assumed":
                    found |= {self._add(value, value.address or subject, note)}
            for read in value.reads:
                below = known[read] if read in known else self._of(read, subject)
                if below and below is not found and not below <= found:
                    found = below if found <= below else found | below
            known[value] = found
        return known[value]

    def _add(self, value: frame.Value, address: str, note: frame.Note) -> str:
        message = self.display.words(note)
        message += "" if not message or message.endswith(".") else "."
        reason = None
        if isinstance(value, Worked) and note.default:
            reason = message[:1].upper() + message[1:]
            taken = self.display.show(value.data, value.quantity.type)
            message = f"{value.quantity.title} is taken as {taken}. {reason}".strip()
        cited = reference(note.clause) if note.clause else None
        spec = value.quantity.spec if isinstance(value, Worked) and note.default else None
        marks = {"routine": spec.routine, "datum": spec.datum} if spec else {}
        assumption = trusted(Assumption)(address=address, message=message, reason=reason, reference=cited, **marks)
        self.found.setdefault((address, message), assumption)
        return address
