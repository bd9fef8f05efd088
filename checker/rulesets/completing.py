"""Rules that were written against an earlier release, completed with what today's shipped rules need of them.

A user's copy of a shipped rule set lacks what was added since, and a `drop` may remove a value that a newer formula
reads. Whatever the user's files say stands; the rest comes from the shipped rules.
"""

from collections.abc import Sequence
from typing import TypeVar

from checker.rulesets.borrowing import take_needed
from checker.rulesets.ruleset import RuleSet
from checker.rulesets.schema import AnyKindFile, CaseSpec, KindFile, QuantitySpec, ShapeSpec
from checker.rulesets.specs import entries_of

Shape = TypeVar("Shape", bound=ShapeSpec)
_COMPUTING = {*entries_of(CaseSpec), "cases", "default"}
"""The entries that together say how a field is computed, and so are never mixed."""


def complete(rule_set: RuleSet, replaced: RuleSet | None, parent: RuleSet | None) -> None:
    """With all that the shipped rule set which it replaces has gained, and the dropped values that are now read."""
    before = _size(rule_set)
    if replaced:
        _add_gains(rule_set, replaced)
    if parent:
        take_needed(rule_set, parent)
    rule_set.completed = _size(rule_set) > before


def _size(rule_set: RuleSet) -> int:
    return len([*rule_set.quantities, *rule_set.checks, *rule_set.scope, *rule_set.functions, *rule_set.tables])


def _add_gains(rule_set: RuleSet, source: RuleSet) -> None:
    dropped = set(rule_set.manifest.drop)
    quantities = {key: each for key, each in source.quantities.items() if key not in rule_set.quantities}
    rule_set.quantities |= quantities
    rule_set.common |= source.common & set(quantities)
    rule_set.amended |= {key: id_ for key, id_ in source.amended.items() if key in quantities}
    own_rules = {(kind, name.partition("@")[0]) for kind, name in rule_set.checks}
    for (kind, name), check in source.checks.items():
        if f"{kind}/{name}" not in dropped and (kind, name.partition("@")[0]) not in own_rules:
            rule_set.checks[kind, name] = check
    rule_set.scope = {key: x for key, x in source.scope.items() if "?".join(key) not in dropped} | rule_set.scope
    rule_set.functions = source.functions | rule_set.functions
    rule_set.tables = source.tables | rule_set.tables
    rule_set.inherited_clauses = source.clauses_for_heirs | rule_set.inherited_clauses
    rule_set.use_too(source)


def completed_kinds(files: Sequence[AnyKindFile]) -> list[AnyKindFile]:
    """A field that is declared again keeps the entries and the options of its earlier declaration."""
    known: dict[tuple[str, str], QuantitySpec] = {}

    def completed(kind: str, shape: Shape) -> Shape:
        for name, spec in shape.fields.items():
            known[kind, name] = _over(known.get((kind, name)), spec)
        return shape.but(fields={name: known[kind, name] for name in shape.fields})

    def whole(file: KindFile) -> KindFile:
        parts = {name: completed(f"{file.kind}.{name}", part) for name, part in file.parts.items()}
        return completed(file.kind, file).but(parts=parts)

    return [whole(file) if isinstance(file, KindFile) else file for file in files]


def _over(earlier: QuantitySpec | None, spec: QuantitySpec) -> QuantitySpec:
    if earlier is None:
        return spec
    entries = {name: getattr(spec, name) for name in spec.said}
    if not _COMPUTING.isdisjoint(entries):
        entries |= {name: getattr(spec, name) for name in _COMPUTING}
    if spec.options:
        entries["options"] = list(dict.fromkeys([*spec.options, *earlier.options]))
    return earlier.but(lines=spec.lines, **entries)
