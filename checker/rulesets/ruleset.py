"""One edition of one rule set, with what it inherits folded in. Nothing is compiled yet."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import field
from typing import TypeVar

from checker.errors import InputError, Location, Problem, suggest
from checker.records import entity, record
from checker.rulesets.schema import (
    Block,
    CheckSpec,
    ClauseSpec,
    Evidence,
    FunctionSpec,
    LimitSpec,
    Manifest,
    QuantitySpec,
    StandardFile,
    TableSpec,
)
from checker.rulesets.specs import Spec
from checker.rulesets.typed_blocks import typed_check, typed_limit, typed_quantity

S = TypeVar("S", bound=Spec)


@record
class Clause:
    """A clause, as reports cite it."""

    standard: str
    clause: str
    """Its number or, where none is known, its title."""
    title: str
    evidence: Evidence
    practice: bool
    """Not a standard's own text."""
    note: str = ""
    rule_set: str = ""
    key: str = ""


@entity
class RuleSet:
    id: str
    edition: str
    manifest: Manifest
    standard: StandardFile
    sha256: str
    shipped: bool
    covers: list[str] = field(default_factory=list)
    uses: list[str] = field(default_factory=list)
    quantities: dict[tuple[str, str], QuantitySpec] = field(default_factory=dict)
    """By kind and name."""
    common: set[tuple[str, str]] = field(default_factory=set)
    amended: dict[tuple[str, str], str] = field(default_factory=dict)
    """The quantities that it restates for a rule set that it uses, with that one's id."""
    checks: dict[tuple[str, str], CheckSpec] = field(default_factory=dict)
    scope: dict[tuple[str, str], LimitSpec] = field(default_factory=dict)
    series: dict[tuple[str, str], tuple[str, Block]] = field(default_factory=dict)
    functions: dict[str, FunctionSpec] = field(default_factory=dict)
    tables: dict[str, TableSpec] = field(default_factory=dict)
    inherited_clauses: dict[str, ClauseSpec] = field(default_factory=dict)
    """Those of its parent that it does not index itself, without the parent's numbers."""
    overlays: str = ""
    """The id of the rule set that it is an overlay on."""
    made_from: str = ""
    """A hash of its files, their names, and all else that it follows from."""
    groundwork: bool = False
    """It is, or replaces, a shipped rule set that always runs. Those only hold a design against itself."""
    completed: bool = False
    """It was written against an earlier release, and the shipped rules have supplied what it lacks."""

    @property
    def name(self) -> str:
        return f"{self.id}@{self.edition}"

    def key(self, kind: str, name: str) -> str:
        """A quantity's address within its component."""
        return name if (kind, name) in self.common else f"{self.amended.get((kind, name), self.id)}.{name}"

    def cite(self, key: str, location: Location) -> Clause:
        clause = self.standard.clauses.get(key) or self.inherited_clauses.get(key)
        if clause is None:
            remedy = suggest(key, self.standard.clauses, "Add it to standard.yaml.")
            raise InputError(Problem(f"The clause index of {self.name} has no '{key}'.", location, remedy))
        return Clause(
            clause.source or self.standard.name,
            clause.number or clause.title,
            clause.title,
            clause.evidence,
            not clause.from_other_standard and (bool(clause.source) or self.standard.status == "practice"),
            clause.note,
            self.id,
            key,
        )

    @property
    def clauses_for_heirs(self) -> dict[str, ClauseSpec]:
        """Its clauses, without the numbers and the evidence that hold for this document only."""
        return {
            key: clause if clause.source else clause.but(number=None, evidence="unconfirmed")
            for key, clause in (self.inherited_clauses | self.standard.clauses).items()
        }

    def stand_in(self, used: str, selection: Mapping[str, "RuleSet"]) -> "RuleSet | None":
        """The selected rule set that serves in place of one that it uses and that is not selected."""
        names = () if used in selection else self.manifest.stand_ins.get(used, ())
        return next((each for name in names for each in selection.values() if name in (each.id, each.name)), None)

    def types_of(self, section: str) -> set[str] | None:
        """The types of a section to which its scope limits confine it, if they do."""
        found = [set(x.types) for (kind, _), x in self.scope.items() if kind == section and x.types and not x.when]
        return set.intersection(*found) if found else None

    def use_too(self, other: "RuleSet") -> None:
        """The rule sets that the other uses, unless it names an edition of them itself."""
        own = {name.partition("@")[0] for name in self.uses}
        self.uses = [*self.uses, *(name for name in other.uses if name.partition("@")[0] not in own)]

    def inherit(self, parent: "RuleSet") -> None:
        self.covers = self.covers or parent.covers
        self.inherited_clauses = {
            key: clause for key, clause in parent.clauses_for_heirs.items() if key not in self.standard.clauses
        }
        unchecked = {key: clause for key, clause in self.inherited_clauses.items() if not clause.encoded}
        self.standard = self.standard.but(clauses=self.standard.clauses | unchecked)
        self.use_too(parent)
        self.quantities, self.common = dict(parent.quantities), set(parent.common)
        self.amended = dict(parent.amended)
        self.checks, self.scope, self.series = dict(parent.checks), dict(parent.scope), dict(parent.series)
        self.functions, self.tables = dict(parent.functions), dict(parent.tables)
        inherited = {
            f"{kind}{sign}{name}": (entries, (kind, name))
            for sign, entries in ((".", self.quantities), ("/", self.checks), ("?", self.scope))
            for kind, name in entries
        }
        for dropped in dict.fromkeys(self.manifest.drop):
            if dropped not in inherited:
                problem = f"{parent.name} has no '{dropped}' to drop."
                raise InputError(Problem(problem, self.manifest.at("drop"), suggest(dropped, inherited)))
            entries, key = inherited[dropped]
            del entries[key]

    def define(self, tables: Iterable[tuple[str, TableSpec]], blocks: Iterable[Block]) -> None:
        problems = []
        seen: dict[object, Location] = {}
        typed: dict[tuple[str, str], list[tuple[QuantitySpec, Block]]] = {}

        def new(what: str, key: object, name: str, spec: S) -> S:
            if (what, key) in seen:
                problem = f"The {what} '{name}' is already defined at {seen[what, key]}."
                problems.append(Problem(problem, spec.at(), "Rename or remove one."))
            seen[what, key] = spec.at()
            return spec

        for name, table in tables:
            self.tables[name] = new("table", name, name, table)
        for block in blocks:
            for name, function in block.functions.items():
                self.functions[name] = new("function", name, name, function)
            kinds = [block.kinds] if isinstance(block.kinds, str) else block.kinds
            if not kinds and (block.quantities or block.checks or block.scope or block.series):
                problems.append(Problem("The block does not say what it is for.", block.at(), "Add 'for: KIND'."))
            for kind in kinds:
                for name, quantity in block.quantities.items():
                    for type_ in block.types or [""]:
                        spec = new("quantity", (kind, name, type_), name, _filled(quantity, block))
                    if block.types:
                        typed.setdefault((kind, name), []).append((spec, block))
                    else:
                        self.quantities[kind, name] = self._restating(kind, name, spec)
                    self.amended |= {(kind, name): block.amends} if block.amends else {}
                    (self.common.add if block.common else self.common.discard)((kind, name))
                for name, check in block.checks.items():
                    self.checks[kind, name] = new(
                        "check", (kind, name), name, typed_check(_filled(check, block), block)
                    )
                for name, limit in block.scope.items():
                    self.scope[kind, name] = new(
                        "scope limit", (kind, name), name, typed_limit(_filled(limit, block), block)
                    )
                for name, column in block.series.items():
                    self.series[kind, name] = column, block
        for key, versions in typed.items():
            self.quantities[key] = typed_quantity(versions, self.quantities.get(key))
        for (kind, name), check in self.checks.items():  # a rule and a subject must name one result
            rule = name.partition("@")[0]
            new("rule", (kind, rule, check.part), f"{self.id}/{rule}", check)
        if problems:
            raise InputError(*problems)

    def _restating(self, kind: str, name: str, spec: QuantitySpec) -> QuantitySpec:
        """It keeps the marks and validity limits of the quantity that it replaces, unless it has its own."""
        earlier = self.quantities.get((kind, name))
        if earlier is None:
            return spec
        marks = ({"demand", "datum", "internal", "routine"} & earlier.said) - spec.said
        spec = spec.but(**{mark: getattr(earlier, mark) for mark in marks})
        if "valid" in spec.said or not spec.computes:
            return spec
        dropped = {each.rpartition(".")[2] for each in self.manifest.drop}
        kept = [
            limit
            for limit in earlier.valid
            if dropped.isdisjoint(re.findall(r"\w+", f"{limit.when} {limit.condition}"))
        ]
        return spec.but(valid=kept) if kept else spec


def _filled(spec: S, block: Block) -> S:
    """The spec, with the block's clause and tolerance where it sets none."""
    entries = {name: getattr(block, name) for name in ("clause", "tolerance") if getattr(spec, name, "") is None}
    update = {name: value for name, value in entries.items() if value}
    return spec.but(**update) if update else spec
