"""`borrows`: a rule set takes from another the formulas that its own lead to, and nothing else."""

import re
from collections.abc import Container, Iterator

from checker.rulesets.ruleset import RuleSet
from checker.rulesets.specs import Spec

_FORMULAS = {"formula", "number", "when", "default", "require", "applies", "agrees", "equation", "between", "start"}
_MESSAGES = {"message", "hint", "assume", "out_of_scope"}
_LITERAL = re.compile(r"'[^']*'|(?<=\d)\[[^\]]*\]")
_NAME = re.compile(r"\b[A-Za-z_]\w*\(?")


def borrow(rule_set: RuleSet, lender: RuleSet) -> None:
    """A name that the rule set defines, for whichever kind, is not borrowed: the lender's formulas read it instead."""
    take_needed(rule_set, lender, own={name for _, name in rule_set.quantities})


def take_needed(rule_set: RuleSet, lender: RuleSet, own: Container[str] = ()) -> None:
    lendable: dict[str, list[str]] = {}
    for kind, name in lender.quantities:
        lendable.setdefault(name, []).append(kind)
    waiting: list[Spec] = [*rule_set.quantities.values(), *rule_set.checks.values(), *rule_set.scope.values()]
    waiting += rule_set.functions.values()
    while waiting:
        for name in _names(waiting.pop()):
            if (called := name.removesuffix("(")) != name:
                if called in lender.functions and called not in rule_set.functions:
                    waiting.append(rule_set.functions.setdefault(called, lender.functions[called]))
            elif name in lender.tables:
                rule_set.tables.setdefault(name, lender.tables[name])
            elif name not in own:
                for kind in lendable.pop(name, ()):
                    waiting.append(rule_set.quantities.setdefault((kind, name), lender.quantities[kind, name]))
                    rule_set.common |= lender.common & {(kind, name)}
    rule_set.inherited_clauses = lender.clauses_for_heirs | rule_set.inherited_clauses


def _names(spec: Spec) -> Iterator[str]:
    """The words of its formulas. That of a function or a table's column ends with its bracket."""
    parameters = getattr(spec, "of", ())
    for entry in sorted(spec.said):
        value = getattr(spec, entry)
        for each in value if isinstance(value, list | tuple) else [value]:
            if isinstance(each, Spec):
                yield from _names(each)
            elif isinstance(each, str) and entry in _FORMULAS | _MESSAGES:
                text = each if entry in _FORMULAS else " ".join(re.findall(r"\{([^{}]*)\}", each))
                yield from (name for name in _NAME.findall(_LITERAL.sub("", text)) if name not in parameters)
