"""How a value or a result came about, as a tree down to the design's inputs."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from checker.designs.model import Design
from checker.errors import InputError, Location, Problem, suggest
from checker.evaluation import traces
from checker.evaluation.duty import Judge
from checker.evaluation.evaluator import Evaluator, evaluating
from checker.evaluation.outcomes import all_checks, subject_of
from checker.evaluation.worked import Worked
from checker.expressions import frame
from checker.reports.build.checks import CheckResults
from checker.reports.build.display import Display, reference
from checker.reports.build.values import Assumptions, functions_of, trace_of
from checker.reports.model import Function, TableRow
from checker.reports.present.amounts import DIGITS, digits_apart
from checker.reports.present.substitution import as_taken, substituted
from checker.reports.present.terminal import Style
from checker.reports.present.wording import STATUSES, citation, listed


@dataclass
class Step:
    head: str
    lines: list[str] = field(default_factory=list)
    below: list["Step"] = field(default_factory=list)


def explain(design: Design, address: str, subject: str | None, units: str, depth: int | None) -> list[Step]:
    """`address` is that of a value, or a rule's id. Raises InputError if it names nothing in this design."""
    derivation = _Derivation(judge := Judge(Evaluator(design)), Display(design, units, judge), depth)
    with evaluating(design):
        if found := design.locate_in_step(address):
            return [derivation.of_value(judge.value(found[0], found[1].key, found[2]))]
        if "/" in address and not any(address.startswith(each) for each in design.components):
            return list(derivation.of_results(address, subject))
    if address in design.ignored:
        problem = f"'{address}' belongs to a rule set or edition that is not selected."
        raise InputError(Problem(problem, design.ignored[address].location, "Select it with --standard."))
    owner = max((each for each in design.components if address.startswith(f"{each}.")), key=len, default="")
    known = [each for each in (*design.components, *design.addresses()) if each.startswith(owner)]
    same_name = [each for each in known if each.endswith(f".{address.rpartition('.')[2]}")]
    near = min(same_name, key=len) if owner and same_name else ""
    remedy = f"Did you mean '{near}'?" if near else suggest(address, known, "The JSON report lists the addresses.")
    raise InputError(Problem(f"The design has no value '{address}'.", Location(design.document.file), remedy))


class _Derivation:
    def __init__(self, judge: Judge, display: Display, depth: int | None) -> None:
        self.judge, self.display, self.depth = judge, display, depth
        self.told: set[frame.Value] = set()

    def of_results(self, rule: str, subject: str | None) -> Iterator[Step]:
        checks = list(all_checks(self.display.design))
        of_rule = {subject_of(*each): each for each in checks if each[0].rule == rule}
        if not of_rule:
            remedy = suggest(rule, dict.fromkeys(check.rule for check, _ in checks), "Is its rule set selected?")
            raise InputError(Problem(f"No rule '{rule}' concerns this design.", None, remedy))
        if subject is not None and subject not in of_rule:
            raise InputError(Problem(f"'{rule}' does not concern '{subject}'.", None, suggest(subject, of_rule)))
        for name in [subject] if subject else of_rule:
            (outcome,) = self.judge.governing([of_rule[name]])
            result = CheckResults(self.judge, self.display, Assumptions(self.display)).of(outcome)
            step = Step(
                f"{rule} {name}: {STATUSES[result.status].lower()}", [result.message, citation(result.reference)]
            )
            live = [each for each in outcome.tested if each.status]
            digits = max((digits_apart(each.actual, each.limit) for each in result.requirements), default=DIGITS)
            for tested in live:
                filled = substituted(
                    as_taken(tested.requirement.text, tested.trace.notes), self._figures(tested.trace, digits)
                )
                step.lines += [f"requires {tested.requirement.text}", filled and f"that is {filled}"]
                step.lines += _lookups(trace_of(tested.trace, self.display)["rows"], ())
            broken = [each for each in outcome.setting if each.flags & frame.OUTSIDE]
            step.below = self._below([*(each.trace for each in live or outcome.tested), *broken], 0)
            yield step

    def of_value(self, value: Worked, level: int = 0) -> Step:
        known = value.data == value.data
        shown = self.display.show(value.data, (value.input.quantity if value.input else value.quantity).type)
        indicative = " (indicative)" if known and value.flags & frame.OUTSIDE else ""
        address = self.display.address(value)
        head = f"{address} = {shown}{indicative}" if known else f"{address} has no value"
        if value.input:
            how = f"given as {value.input.text}" if value.input.text != shown else "given"
            if source := value.input.designation:
                how = f"read from the {source.quantity.name} {source.text}"
            place = f"{value.input.location}{', in defaults' if value.input.inherited else ''}"
            fault = value.input.fault
            return Step(f"{head}  [{value.quantity.title}; {how} at {place}]", [fault.message] if fault else [])
        if value in self.told and value.reads:
            return Step(f"{head}  [see above]")
        step = Step(f"{head}  [{value.quantity.title}{'; assumed' if value.origin == 'assumed' else ''}]")
        if level == self.depth and value.reads:
            return Step(f"{step.head} …")
        self.told.add(value)
        step.lines = [*self._working(value), *self._notes(value, level)]
        step.below = self._below([value], level)
        return step

    def _below(self, values: Iterable[frame.Value], level: int) -> list[Step]:
        reads = dict.fromkeys(read for value in values for read in value.reads if isinstance(read, Worked))
        return [self.of_value(read, level + 1) for read in reads]

    def _figures(self, trace: frame.Value, digits: int = DIGITS) -> dict[str, str]:
        meant: dict[str, set[Worked]] = {}
        for name, read in trace.named_reads:
            if isinstance(read, Worked) and read.data == read.data:
                meant.setdefault(name, set()).add(read)
        single = ((name, next(iter(reads))) for name, reads in meant.items() if len(reads) == 1)
        return {name: self.display.show(read.data, read.quantity.type, digits) for name, read in single}

    def _working(self, value: Worked) -> Iterator[str]:
        case, quantity = value.case, value.quantity
        if case is None or case.method == "out_of_scope":
            return
        if case.method == "procedure":
            yield f"by the numerical procedure {case.text}"
        elif value.reads or case.method != "default":
            sign = f"is the {case.unknown} for which" if case.unknown else "="
            unit = f"  (in {quantity.unit.text})" if case.method == "number" and quantity.unit.text else ""
            yield f"{sign} {case.text}{unit}"
            taken = as_taken(case.text, value.notes)
            if filled := substituted(taken, self._figures(value)) or (taken != case.text and taken):
                yield f"{'that is' if case.unknown else '='} {filled}{unit}"
        if case.condition:
            yield f"as {case.condition}"
        functions = functions_of(self.display.design.rulebook, quantity, case)
        yield from _lookups(trace_of(value, self.display)["rows"], functions)
        yield "; ".join(filter(None, (citation(reference(case.clause)) if case.clause else "", str(case.location))))

    def _notes(self, value: Worked, level: int) -> Iterator[str]:
        labels = {"assumed": "assumed", "outside": "out of scope", "undefined": "undefined"}
        for note in value.notes:
            if note.topic in labels and (words := self.display.words(note)):
                yield f"{labels[note.topic]}: {words}"
        missing = traces.missing_inputs([value]) if value.data != value.data else []
        if missing == [value.address]:
            yield "missing: the design does not give it"
        elif missing and (level == 0 or not value.reads):
            yield f"missing: {listed(missing, 12)}"


def _lookups(rows: Iterable[TableRow], functions: Iterable[Function]) -> Iterator[str]:
    yield from (f"where {each.name}({', '.join(each.of)}) = {each.formula}" for each in functions)
    yield from (f"table '{each.table}', row {each.row} ({each.location})" for each in rows)


def tree_lines(step: Step, style: Style, first: str = "", rest: str = "") -> Iterator[str]:
    name, gap, note = step.head.partition("  [")
    yield f"{first}{style.paint(name, 'bold')}{'  ' + style.paint('[' + note, 'dim') if gap else ''}"
    stem = rest + ("│  " if step.below else "   ")
    yield from (style.paragraph(line, stem, stem + "  ") for line in dict.fromkeys(step.lines) if line)
    for child in step.below:
        last = child is step.below[-1]
        yield from tree_lines(child, style, rest + ("└─ " if last else "├─ "), rest + ("   " if last else "│  "))
