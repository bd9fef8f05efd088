"""What the names in a formula stand for."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import field
from functools import cached_property, lru_cache

from checker.errors import suggest
from checker.expressions.compiler import Usage
from checker.expressions.paths import Path, Step
from checker.expressions.procedures import Procedure
from checker.expressions.tables import Table
from checker.expressions.tree import FormulaError
from checker.expressions.types import NUMBER, Type
from checker.records import entity
from checker.rulesets.kinds import Kind, collection_kind
from checker.rulesets.model import Quantity
from checker.rulesets.ruleset import RuleSet
from checker.rulesets.schema import FunctionSpec
from checker.rulesets.tables import build_table

_UNKNOWN = Usage()


@entity
class Names:
    """Everything that a selection of rule sets defines."""

    kinds: dict[str, Kind]
    rule_sets: dict[str, RuleSet]
    kind_functions: dict[str, FunctionSpec]
    procedures: Mapping[str, Procedure]
    deferred: bool = False
    """Formulas are compiled when first run, so nothing can be read from their `usage`."""
    tables: dict[tuple[str, str], Table] = field(default_factory=dict)
    _scopes: dict[tuple[str, RuleSet | None], "Scope"] = field(default_factory=dict)

    def new_usage(self) -> Usage:
        return _UNKNOWN if self.deferred else Usage()

    def scope(self, kind: str, rule_set: RuleSet | None) -> "Scope":
        if (kind, rule_set) not in self._scopes:
            self._scopes[kind, rule_set] = Scope(self, kind, rule_set)
        return self._scopes[kind, rule_set]

    def table(self, rule_set: RuleSet, name: str) -> Table:
        if (rule_set.id, name) not in self.tables:
            self.tables[rule_set.id, name] = _table(rule_set, name)
        return self.tables[rule_set.id, name]


@lru_cache(maxsize=1024)
def _table(rule_set: RuleSet, name: str) -> Table:
    spec = rule_set.tables[name]
    return build_table(name, spec, rule_set.cite(spec.clause, spec.at("clause")))


@entity
class Scope:
    names: Names
    kind: str
    rule_set: RuleSet | None
    _paths: dict[tuple[str, str | None], Path] = field(default_factory=dict)

    @cached_property
    def _own(self) -> list[RuleSet]:
        """The rule sets whose quantities are read by their plain names."""
        if self.rule_set is None:
            return []
        under = self.names.rule_sets.get(self.rule_set.overlays)
        return [self.rule_set, under] if under else [self.rule_set]

    @cached_property
    def _spaces(self) -> list[str]:
        return [*(f"{each.id}." for each in self._own), ""]

    @cached_property
    def _visible(self) -> list[RuleSet]:
        selected = self.names.rule_sets
        used = [selected.get(name.partition("@")[0]) for own in self._own for name in own.uses]
        return [*self._own, *filter(None, used), *(each for each in selected.values() if each.manifest.always)]

    @cached_property
    def _prefixes(self) -> dict[str, str]:
        standing_in = {
            used: found
            for own in self._own
            for used in own.manifest.stand_ins
            if (found := own.stand_in(used, self.names.rule_sets))
        }
        read = {each.id: each for each in self._visible} | standing_in
        return {id_.replace("-", "_"): f"{each.id}." for id_, each in read.items()} | {"common": ""}

    @cached_property
    def _functions(self) -> dict[str, FunctionSpec]:
        return self.names.kind_functions | {
            name: function for each in reversed(self._visible) for name, function in each.functions.items()
        }

    def function(self, name: str) -> FunctionSpec | None:
        return self._functions.get(name)

    def function_names(self) -> Iterable[str]:
        return self._functions

    def table(self, name: str) -> Table:
        for rule_set in self._visible:
            if name in rule_set.tables:
                return self.names.table(rule_set, name)
        known = [table for rule_set in self._visible for table in rule_set.tables]
        raise FormulaError(f"There is no table '{name}'.", suggest(name, known))

    def path(self, name: str, start: str | None) -> Path:
        path = self._paths.get((name, start))
        if path is None:
            path = self._paths[name, start] = self._resolve(name.split("."), self.names.kinds[start or self.kind], ())
        return path

    def quantity(self, name: str) -> Quantity:
        path = self.path(name, None)
        if path.end != "value":
            raise FormulaError(f"'{name}' is {path.type}, not a value.")
        return self.names.kinds[path.kind].quantities[path.key]

    def _resolve(self, words: list[str], kind: Kind, steps: tuple[Step, ...]) -> Path:
        if not words:
            return Path(steps, "place", "", kind.name, Type("reference", kind=kind.name))
        head, *rest = words
        if head == "self":
            return self._resolve(rest, kind, steps)
        if head == "parent" and kind.parent:
            return self._resolve(rest, kind.parent, (*steps, ("parent", "")))
        if head == "mate" and len(kind.names) == 2:
            return self._resolve(rest, kind, (*steps, ("mate", "")))
        if head in ("previous", "next") and kind.many == "list":
            return self._resolve(rest, kind, (*steps, ("next" if head == "next" else "previous", "")))
        if words == ["index"] and kind.parent:
            return Path(steps, "index", "", kind.name, NUMBER)
        spaces = self._spaces
        if rest and head in self._prefixes:
            spaces, words = [self._prefixes[head]], rest
        found = self._within(words, spaces, kind, steps)
        if found is None and kind.parent:
            found = self._within(words, spaces, kind.parent, (*steps, ("parent", "")))
        if found is None:
            name = ".".join(words)
            remedy = _on_a_part(kind, spaces, name) or suggest(name, self._offered(kind, spaces))
            raise FormulaError(f"'{kind.name}' has no '{name}'.", remedy)
        return found

    def _within(self, words: list[str], spaces: list[str], kind: Kind, steps: tuple[Step, ...]) -> Path | None:
        head, *rest = words
        if quantity := _find(kind, spaces, ".".join(words)):
            return Path(steps, "value", quantity.key, kind.name, quantity.type)
        if (reference := _find(kind, spaces, head)) and reference.type.sort == "reference":
            return self._resolve(rest, self.names.kinds[reference.type.kind], (*steps, ("reference", reference.key)))
        if part := kind.named_part(head):
            return self._resolve(rest, part, (*steps, ("part", head)))
        if not rest and (members := collection_kind(kind, head)):
            return Path(steps, "members", head, kind.name, Type("collection", kind=members))
        return None

    def _offered(self, kind: Kind, spaces: list[str]) -> Iterator[str]:
        for holder in filter(None, (kind, kind.parent)):
            yield from (each.name for each in holder.quantities.values() if each.key.removesuffix(each.name) in spaces)
            yield from (*holder.parts, *holder.collections)


def _on_a_part(kind: Kind, spaces: list[str], name: str) -> str:
    """How to reach a name that one of the kind's parts has."""
    for collection, part in kind.parts.items():
        if _find(part, spaces, name):
            ways = " or ".join(f"{each}.{name}" for each in part.names) or f"max(x.{name} for x in {collection})"
            return f"It belongs to a part: write {ways}, or put the rule under 'for: {part.name}'."
    return ""


def _find(kind: Kind, spaces: list[str], name: str) -> Quantity | None:
    for space in spaces:
        if quantity := kind.quantities.get(space + name):
            return quantity
    return None
