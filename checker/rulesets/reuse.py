"""Compiling a formula once for all the rulebooks of a process in which its names mean the same."""

from collections.abc import Iterable
from dataclasses import field

from checker.expressions.compiler import MAX_NODES, Compiler, Function, Usage
from checker.expressions.paths import Path
from checker.expressions.tables import Table
from checker.expressions.tree import Expression, FormulaError
from checker.expressions.types import Compiled
from checker.records import entity
from checker.rulesets.names import Scope

MOST_KEPT = 20_000


@entity
class _Meanings:
    """What each name of a formula stood for. The compiler learns nothing else about a rulebook."""

    paths: dict[tuple[str, str | None], Path] = field(default_factory=dict)
    functions: dict[str, tuple[tuple[str, ...], str] | None] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)

    def hold_in(self, scope: Scope) -> bool:
        """Names are asked for in the order of first use, so a loop's collection is known before its members' fields."""
        try:
            return (
                all(_definition(scope.function(name)) == meant for name, meant in self.functions.items())
                and all(scope.path(*name) == meant for name, meant in self.paths.items())
                and all(scope.table(name) is meant for name, meant in self.tables.items())
            )
        except FormulaError:  # compiling it anew says where the name is
            return False


def _definition(function: Function | None) -> tuple[tuple[str, ...], str] | None:
    return (function.of, function.formula) if function else None


@entity
class _Noting:
    """A scope that notes its answers."""

    scope: Scope
    meanings: _Meanings

    def path(self, name: str, start: str | None) -> Path:
        return self.meanings.paths.setdefault((name, start), self.scope.path(name, start))

    def function(self, name: str) -> Function | None:
        found = self.scope.function(name)
        self.meanings.functions[name] = _definition(found)
        return found

    def function_names(self) -> Iterable[str]:
        return self.scope.function_names()

    def table(self, name: str) -> Table:
        return self.meanings.tables.setdefault(name, self.scope.table(name))


@entity
class _Kept:
    tree: Expression
    """Keeping the tree keeps its id its own."""
    meanings: _Meanings
    usage: Usage
    compiled: Compiled


_kept: dict[tuple[int, str, str], _Kept] = {}


def forget() -> None:
    _kept.clear()


class ReusingCompiler(Compiler):
    """`parse` gives the same tree for the same text, so a formula is known by the id of its tree."""

    __slots__ = ()
    scope: Scope

    def compile(self, node: Expression) -> Compiled:
        if self.locals:  # the body of a loop is tied to that loop's variable
            return super().compile(node)
        scope = self.scope
        key = id(node), scope.kind, scope.rule_set.name if scope.rule_set else ""
        kept = _kept.get(key)
        if kept is None or self.usage.nodes + kept.usage.nodes > MAX_NODES or not kept.meanings.hold_in(scope):
            meanings, usage = _Meanings(), Usage(self.usage.nodes)
            kept = _Kept(node, meanings, usage, Compiler(_Noting(scope, meanings), usage).compile(node))
            usage.nodes -= self.usage.nodes
            if len(_kept) >= MOST_KEPT:
                forget()
            _kept[key] = kept
        self.usage.add(kept.usage)
        return kept.compiled
