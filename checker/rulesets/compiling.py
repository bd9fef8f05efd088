"""Compiling the formulas of quantities and checks."""

from collections.abc import Callable
from functools import partial
from typing import Generic, TypeVar

from checker.errors import InputError, Location, Problem, suggest
from checker.expressions.choosing import always, choice
from checker.expressions.compiler import Compiler, Usage
from checker.expressions.frame import OUTSIDE, Frame, Note, Run
from checker.expressions.numbers import Number
from checker.expressions.parser import parse
from checker.expressions.procedures import Reader
from checker.expressions.roots import compile_solve
from checker.expressions.template import Template, compile_template, plain_template
from checker.expressions.tree import Comparison, FormulaError, unparse
from checker.expressions.types import FLAG, NUMBER, need_number
from checker.rulesets import prerequisites
from checker.rulesets.agreement import written_out
from checker.rulesets.held_kinds import fallen_back_on
from checker.rulesets.kinds import collection_kind
from checker.rulesets.later import Later
from checker.rulesets.model import (
    Bound,
    Case,
    Check,
    Convention,
    Lever,
    Limit,
    Quantity,
    Requirement,
    Sides,
    Tests,
    Workings,
)
from checker.rulesets.names import Names, Scope
from checker.rulesets.reuse import ReusingCompiler
from checker.rulesets.ruleset import Clause, RuleSet
from checker.rulesets.schema import METHODS, CaseSpec, CheckSpec, ConventionSpec, LimitSpec, RequirementSpec
from checker.rulesets.specs import Spec
from checker.units import unit

T = TypeVar("T")
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


def placed(spec: Spec, entry: str, compile_: Callable[[], T]) -> T:
    """Give a fault in a formula its line."""
    try:
        return compile_()
    except FormulaError as error:
        raise InputError(Problem(error.message, spec.at(entry), error.remedy)) from None


class _Deferred(Generic[T]):
    __slots__ = ("compiled", "entry", "make", "spec")

    def __init__(self, spec: Spec, entry: str, make: Callable[[], Callable[[Frame], T]]) -> None:
        self.spec, self.entry, self.make = spec, entry, make
        self.compiled: Callable[[Frame], T] | None = None

    def run(self, frame: Frame) -> T:
        self.compiled = compiled = self.compiled or placed(self.spec, self.entry, self.make)
        return compiled(frame)


class Author:
    """Compiles what one rule set, or the kinds, wrote for one kind."""

    __slots__ = ("names", "rule_set", "scope", "usage")

    def __init__(self, names: Names, kind: str, rule_set: RuleSet | None, usage: Usage) -> None:
        self.names, self.rule_set, self.scope, self.usage = names, rule_set, names.scope(kind, rule_set), usage

    @property
    def compiler(self) -> Compiler:
        return Compiler(self.scope, Usage()) if self.names.deferred else ReusingCompiler(self.scope, self.usage)

    def cite(self, key: str | None, location: Location) -> Clause | None:
        if key is not None and self.rule_set is None:
            raise InputError(Problem("A kind has no clause index.", location, "Move the formula to a rule set."))
        return self.rule_set.cite(key, location) if key and self.rule_set else None

    def _compiled(
        self, spec: Spec, entry: str, make: Callable[[], Callable[[Frame], T]], sure: bool = False
    ) -> Callable[[Frame], T]:
        """What `make` compiles. In rules that are known to be sound it waits until it is run, unless that is `sure`."""
        if sure or not self.names.deferred:
            return placed(spec, entry, make)
        return _Deferred(spec, entry, make).run

    def condition(self, spec: Spec, entry: str, sure: bool = False, text: str = "") -> Run | None:
        text = text or getattr(spec, entry)
        if text is None:
            return None
        return self._compiled(spec, entry, lambda: self.compiler.text(text, FLAG, "A condition").run, sure)

    def number(self, spec: Spec, entry: str) -> Run | None:
        text = getattr(spec, entry)
        return None if text is None else self._compiled(spec, entry, lambda: self.compiler.text(text, NUMBER).run)

    def template(self, text: str, spec: Spec, entry: str) -> Template:
        if "{" not in text:
            return plain_template(text)
        near = set(self.usage.near)
        at = self._compiled(spec, entry, lambda: compile_template(self.compiler, text).at)
        self.usage.near = near  # what a message reads is no dependency
        return Template(at)

    def limit(self, spec: LimitSpec, clause: Clause | None, sure: bool = True) -> Limit:
        if not spec.condition:
            raise InputError(Problem("The limit lacks 'require'.", spec.at(), "Add it, or 'types'."))
        holds = self.condition(spec, "require", sure and spec.when is None, spec.condition)
        assert holds
        message = self.template(spec.message, spec, "message")
        clause = self.cite(spec.clause, spec.at("clause")) or clause
        if when := self.condition(spec, "when", sure):
            holds = choice([(when, holds)], always)
        return Limit(holds, spec.condition, message, clause, spec.at("require"))

    def convention(self, quantity: Quantity, spec: ConventionSpec) -> Convention:
        near = set(self.usage.near)
        what = f"A convention of '{quantity.name}'"
        run = self._compiled(spec, "formula", lambda: self.compiler.text(spec.formula, quantity.type, what).run)
        when = self.condition(spec, "when")
        self.usage.near = near  # the quantity does not depend on it, so it may read the quantity
        return Convention(spec.name, when, run)

    def case(self, quantity: Quantity, spec: CaseSpec, cited: Clause | None, default: str | None = None) -> Case:
        """A case of the quantity or, given its text, its default. `cited` is the quantity's own clause."""
        if default is None and len(spec.methods) != 1:
            raise InputError(Problem(f"A case needs exactly one of: {', '.join(METHODS)}.", spec.at()))
        method = "default" if default is not None else spec.methods[0]
        own = spec is not quantity.spec
        clause = (self.cite(spec.clause, spec.at("clause")) if own else None) or cited
        text = spec.solve.equation if spec.solve and method == "solve" else getattr(spec, method).strip()
        if method == "default" and quantity.type.sort == "choice" and text in quantity.type.options:
            text = f"'{text}'"  # YAML takes the quotes off `default: 'normal'`
        assumed = method == "default" or (spec.assume is not None and (own or quantity.spec.default is None))
        work = Later(self._work, quantity, spec, method, text, clause, assumed)
        if not self.names.deferred:
            work.get()
        when = None if method == "default" else self.condition(spec, "when", sure=True)
        condition = spec.when if when else None
        unknown = spec.solve.variable if spec.solve and method == "solve" else None
        return Case(when, work, method, text, condition, clause, spec.at(method), assumed, unknown)

    def _work(
        self, quantity: Quantity, spec: CaseSpec, method: str, text: str, clause: Clause | None, assumed: bool
    ) -> Run:
        run = placed(spec, method, lambda: self._method(quantity, spec, method, text, clause))
        return _assuming(self.template(spec.assume or "", spec, "assume"), clause, run) if assumed else run

    def _method(self, quantity: Quantity, spec: CaseSpec, method: str, text: str, clause: Clause | None) -> Run:
        what = f"'{quantity.name}'"
        if method == "solve" and (solve := spec.solve):
            compiled = compile_solve(
                self.compiler, solve.variable, quantity.type, solve.equation, solve.between, solve.start, solve.within
            )
            return compiled.run
        if method == "number":
            need_number(quantity.type, f"{what}, which has a 'number',")
            number = self.compiler.text(text, NUMBER, f"The numerical value of {what}").run
            return lambda frame: quantity.unit.to_base(number(frame))
        if method == "out_of_scope":
            reason = self.template(text, spec, method)
            return lambda frame: frame.mark(OUTSIDE, Note("outside", reason.at(frame), clause))
        if method == "procedure":
            return self._procedure(quantity, text)
        return self.compiler.text(text, quantity.type, what).run

    def _procedure(self, quantity: Quantity, name: str) -> Run:
        if name not in self.names.procedures:
            raise FormulaError(f"There is no procedure '{name}'.", suggest(name, self.names.procedures))
        procedure, usage = self.names.procedures[name], self.compiler.usage
        if procedure.gives != "text" and unit(procedure.gives).dimension != quantity.type.dimension:
            raise FormulaError(f"'{name}' gives '{procedure.gives}', but '{quantity.name}' is {quantity.type}.")
        for kind_name, fields in procedure.takes.items():
            kind = self.names.kinds.get(kind_name)
            for key, text in fields.items():
                taken = kind.quantities.get(key) if kind else None
                if kind and text == "text" and (collection_kind(kind, key) or kind.named_part(key)):
                    continue
                if taken is None or (text != "text" and unit(text).dimension != taken.type.dimension):
                    raise FormulaError(f"'{name}' needs '{kind_name}.{key}' in '{text}'.", "Declare it so.")
                usage.values.add((kind_name, key))
        return lambda frame: procedure.run(Reader(frame, frame.component))

    def _load_exponent(self, spec: RequirementSpec, check: CheckSpec) -> Run | None:
        """Unless it says otherwise, what a rating method requires is strength, in step with the load."""
        said = spec if spec.concerns or spec.load_exponent else check
        if said.concerns == "proportion" and said.load_exponent:
            raise InputError(Problem("A proportion has no 'load_exponent'.", said.at("load_exponent"), "Remove one."))
        rating = self.rule_set and self.rule_set.manifest.rates and not self.rule_set.manifest.always
        bounded = not spec.agrees and not set("<>").isdisjoint(spec.require)
        usual = rating and bounded and not check.gate and spec.level == check.level == "requirement"
        if said.load_exponent is None:
            return (lambda _: 1.0) if said.concerns == "strength" or (usual and not said.concerns) else None
        text = said.load_exponent
        return self._compiled(said, "load_exponent", lambda: self.compiler.text(text, NUMBER, "The exponent").run)

    def requirement(self, spec: RequirementSpec, check: CheckSpec, optional: bool) -> Requirement:
        clause = self.cite(spec.clause, spec.at("clause")) or self.cite(check.clause, check.at("clause"))
        if clause is None:
            raise InputError(Problem("The check has no reference.", check.at(), "Give it a 'clause' from the index."))
        holds = self.condition(spec, "require", sure=spec.when is None)
        assert holds
        message = spec.message or check.message
        requirement = Requirement(
            self.condition(spec, "when", sure=True),
            holds,
            spec.require.strip(),
            spec.when,
            spec.title or check.title,
            clause,
            self.template(message, spec, "message") if message else None,
            self.template(spec.hint or check.hint, spec, "hint"),
            optional if spec.optional is None else spec.optional,
            spec.at("require"),
            partial(self._sides, spec.require),
            spec.level == "recommendation",
            self._load_exponent(spec, check),
            prerequisites.of_condition(self.scope, spec.when),
        )
        if not self.names.deferred:
            _ = requirement.sides
        return requirement

    def _sides(self, condition: str) -> Sides:
        tree = parse(condition)
        if not isinstance(tree, Comparison) or len(tree.operators) > 2 or not set(tree.operators) <= set(_MIRRORED):
            return Sides()
        # In `low <= actual <= high` the actual value stands in the middle; otherwise on the left.
        *before, actual, last = tree.operands
        sides = [*((_MIRRORED[tree.operators[0]], side) for side in before), (tree.operators[-1], last)]
        bounds = tuple(Bound(sign, self.compiler.compile(side), unparse(side)) for sign, side in sides)
        return Sides(self.compiler.compile(actual), unparse(actual), bounds)


def _assuming(reason: Template, clause: Clause | None, work: Run) -> Run:
    def run(frame: Frame) -> Number:
        frame.notes.append(Note("assumed", reason.at(frame), clause, default=True))
        return work(frame)

    return run


def compile_quantity(names: Names, quantity: Quantity) -> Workings:
    spec, usage = quantity.spec, names.new_usage()

    def author(entry: str) -> Author:
        return Author(names, quantity.kind, quantity.owners.get(entry), usage)

    clause = None if spec.clause is None else author("clause").cite(spec.clause, spec.at("clause"))
    methods = spec.methods
    if spec.cases and (methods or spec.when):
        raise InputError(Problem("A quantity with 'cases' has its formulas inside them.", spec.at("cases")))
    cases: list[Case] = []
    limits: list[Limit] = []
    for added, rule_set in reversed(quantity.additions):
        adder = Author(names, quantity.kind, rule_set, usage)
        cases += [adder.case(quantity, case, clause) for case in added.cases]
        limits += [adder.limit(limit, adder.cite(added.clause, added.at())) for limit in added.valid]
    if methods or spec.when:
        cases.append(author(methods[0] if methods else "when").case(quantity, spec, clause))
    cases += [author("cases").case(quantity, case, clause) for case in spec.cases]
    if spec.default is not None:
        cases.append(author("default").case(quantity, spec, clause, spec.default))
    conventions = [author("conventions").convention(quantity, each) for each in spec.conventions]
    if spec.valid and not spec.computes:
        problem = f"The limits of '{quantity.name}' would never be tested, as a given value is not held to them."
        raise InputError(Problem(problem, spec.at("valid"), "Move them to 'scope', or to what is computed from it."))
    for limit in spec.valid:  # a limit may test the quantity itself, which is no cycle
        near = set(usage.near)
        limits.append(author("valid").limit(limit, clause))
        usage.near -= {(quantity.kind, quantity.key)} - near
    if general := fallen_back_on(names.kinds, quantity, cases):
        cases, limits = [*cases, *general.cases], [*limits, *general.limits]
    return Workings(cases, limits, conventions, clause, usage)


def compile_check(
    names: Names, rule_set: RuleSet, kind: str, name: str, spec: CheckSpec, scope: tuple[tuple[bool, Limit], ...]
) -> Check:
    author = Author(names, kind, rule_set, usage := names.new_usage())
    rule, tests = f"{rule_set.id}/{name.partition('@')[0]}", Later(_tests, author, rule_set, spec)
    if not names.deferred:
        tests.get()
    applies, needs = author.condition(spec, "applies"), Later(prerequisites.of_check, author.scope, spec)
    return Check(rule, kind, kind, rule_set, spec, spec.level == "requirement", applies, scope, needs, tests, usage)


def _tests(author: Author, rule_set: RuleSet, spec: CheckSpec) -> Tests:
    scope = author.scope
    optional = rule_set.manifest.always if spec.optional is None else spec.optional
    listed = (
        [RequirementSpec(require=spec.require, lines=spec.lines)] if isinstance(spec.require, str) else spec.require
    )
    plain = (each for written in listed for each in written_out(written, spec.message, scope))
    requirements = tuple(author.requirement(each, spec, optional) for each in plain)
    if all(each.advice for each in requirements):
        remedy = "Put 'level: recommendation' on the check itself."
        raise InputError(Problem("The check holds recommendations only.", spec.at("require"), remedy))
    clause = author.cite(spec.clause, spec.at("clause")) or requirements[0].clause
    limits = tuple(author.limit(limit, clause) for limit in spec.valid)
    levers = tuple(placed(spec, "levers", partial(_lever, scope, each)) for each in spec.levers)
    return Tests(requirements, limits, clause, author.number(spec, "step_share"), levers)


def _lever(scope: Scope, name: str) -> Lever:
    head, _, last = name.rpartition(".")
    try:
        place = own = scope.path(name, None)
    except FormulaError:
        if not head or (place := scope.path(head, None)).end != "members":
            raise
        own = scope.path(last, place.type.kind)
    if own.end != "value" or own.type.sort != "number" or (own.steps and own is not place):
        raise FormulaError(f"The lever '{name}' is not a number that a design can give.", "Name a size or a rating.")
    return Lever(place, own.key)
