"""The mutants of compiled rules. Each is put in place and taken out again, so that no design is read twice."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import dataclass, fields, replace
from functools import partial
from math import isfinite
from typing import Any

from checker.errors import Location
from checker.expressions import tree
from checker.expressions.compiler import Usage
from checker.expressions.parser import parse
from checker.expressions.tables import Row, Table
from checker.expressions.tree import Expression, unparse
from checker.rulesets.compiling import Author, compile_check, compile_quantity
from checker.rulesets.model import Check, Quantity
from checker.rulesets.rulebook import Rulebook
from checker.rulesets.specs import Spec, entries_of
from checker.units import unit

FACTOR = 1.1
OPERATORS = {"+": "-", "-": "+", "*": "/", "/": "*", "^": "*", "and": "or", "or": "and"}
FUNCTIONS = {"min": "max", "max": "min", "sin": "cos", "cos": "sin", "tan": "sin", "floor": "ceil", "ceil": "floor"}
FUNCTIONS |= {"any": "all", "all": "any", "ln": "log10", "log10": "ln"}
REVERSED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "!=", "!=": "==", "in": "not in", "not in": "in"}
BOUNDARIES = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}
FORMULAS = ("when", "formula", "number", "default", "require", "applies", "equation")

Rule = Quantity | Check
Holder = tuple[Rulebook, Spec, list[Rule]]
"""A spec that holds a formula, and what is compiled from it."""


@dataclass
class Mutant:
    sort: str
    """formula, or boundary for a `<` that became `<=`."""
    location: Location
    words: str
    rules: list[Rule]
    """What it changes."""
    applied: Callable[[], AbstractContextManager[object]]
    """Raises InputError if the rules no longer load."""


@dataclass
class CellMutant:
    location: Location
    words: str
    tables: list[Table]
    """The table's copies, one in each rulebook."""
    change: Callable[[Row], Row]
    sort: str = "cell"

    def table(self) -> Table:
        return replace(self.tables[0], rows=tuple(map(self.change, self.tables[0].rows)))

    @contextmanager
    def applied(self, changed: Table) -> Iterator[None]:
        with ExitStack() as stack:
            for table in self.tables:
                stack.enter_context(_changed(table, _root=changed._root))
            yield


def changes(node: Expression) -> Iterator[tuple[str, Expression, str]]:
    """Each tree that differs in one place: the sort of change, the tree, and the change in words."""
    for sort, changed in _own_changes(node):
        yield sort, changed, f"{_short(node)}  ->  {_short(changed)}"
    for field in fields(node):
        held = getattr(node, field.name)
        for at, child in enumerate(held if isinstance(held, tuple) else [held]):
            for sort, changed, words in changes(child) if isinstance(child, Expression) else ():
                new: Any = (*held[:at], changed, *held[at + 1 :]) if isinstance(held, tuple) else changed
                if isinstance(child, tree.Literal):
                    words += f"  in  {_short(node)}"
                yield sort, replace(node, **{field.name: new}), words


def _own_changes(node: Expression) -> Iterator[tuple[str, Expression]]:
    match node:
        case tree.Literal():
            yield "formula", replace(node, text=f"{float(node.text) * FACTOR or 1:.12g}")
        case tree.Binary():
            yield "formula", replace(node, operator=OPERATORS[node.operator])
        case tree.Unary():
            yield "formula", node.operand
        case tree.Call() | tree.Aggregate() if node.name in FUNCTIONS:
            yield "formula", replace(node, name=FUNCTIONS[node.name])
        case tree.Comparison(operators=signs):
            for at, sign in enumerate(signs):
                for sort, swaps in (("formula", REVERSED), ("boundary", BOUNDARIES)):
                    if sign in swaps:
                        yield sort, replace(node, operators=(*signs[:at], swaps[sign], *signs[at + 1 :]))


def _short(node: Expression) -> str:
    text = unparse(node)
    return text if len(text) <= 110 else f"{text[:70]} … {text[-35:]}"


def _formulas(spec: Spec, entries: set[str] | None = None) -> Iterator[tuple[Spec, str]]:
    for entry in entries_of(type(spec)):
        held = getattr(spec, entry) if entries is None or entry in entries else None
        if isinstance(held, str) and held and entry in FORMULAS:
            yield spec, entry
        for each in held if isinstance(held, list) else [held]:
            yield from _formulas(each) if isinstance(each, Spec) else ()


def _callers(book: Rulebook, function: str) -> list[Rule]:
    in_scope = function in book.scope_usage.functions
    found: list[Rule] = [each for each in book.quantities() if function in each.usage.functions]
    return found + [each for each in book.checks() if function in each.usage.functions or (in_scope and each.scope)]


def _holders(book: Rulebook) -> Iterator[tuple[Location, str, Holder]]:
    for quantity in book.quantities():
        for entry in quantity.spec.said:
            # A restated quantity keeps entries that were written elsewhere.
            owner = quantity.owners.get(entry)
            kind = book.kinds[quantity.kind]
            kinds = [each for each in (kind, kind.base, book.kinds.get(kind.role or "")) if each]
            specs = (
                owner.quantities.get((x.name, quantity.name)) if owner else x.fields.get(quantity.key) for x in kinds
            )
            written = next((each for each in specs if each and entry in each.said), None)
            for spec, inner in _formulas(quantity.spec, {entry}):
                yield (
                    (written if written and spec is quantity.spec else spec).at(inner),
                    inner,
                    (book, spec, [quantity]),
                )
    for check in book.checks():
        yield from ((spec.at(entry), entry, (book, spec, [check])) for spec, entry in _formulas(check.spec))
    for rule_set in book.rule_sets.values():
        scoped: list[Rule] = [each for each in book.checks() if each.rule_set is rule_set and each.scope]
        for limit in rule_set.scope.values():
            yield from ((spec.at(entry), entry, (book, spec, scoped)) for spec, entry in _formulas(limit))
    for functions in (book.names.kind_functions, *(each.functions for each in book.rule_sets.values())):
        for name, function in functions.items():
            yield function.at("formula"), "formula", (book, function, _callers(book, name))


@contextmanager
def _changed(holder: object, **entries: object) -> Iterator[None]:
    before = {name: getattr(holder, name) for name in entries}
    try:
        for name, value in entries.items():
            object.__setattr__(holder, name, value)
        yield
    finally:
        for name, value in before.items():
            object.__setattr__(holder, name, value)


@contextmanager
def _rewritten(holders: list[Holder], entry: str, text: str) -> Iterator[None]:
    with ExitStack() as stack:
        for _, spec, _ in holders:
            stack.enter_context(_changed(spec, **{entry: text}))
        for book, spec, rules in holders:
            for rule in rules:
                if isinstance(rule, Quantity):
                    stack.enter_context(_changed(rule.workings, made=compile_quantity(book.names, rule)))
                    continue
                scope = rule.scope if spec is rule.spec else _scope(book, rule)
                new = compile_check(book.names, rule.rule_set, rule.kind, "", rule.spec, scope)
                parts = {name: getattr(new, name) for name in ("applies", "needs", "tests", "scope")}
                stack.enter_context(_changed(rule, **parts))
        yield


def _scope(book: Rulebook, check: Check) -> Any:
    return tuple(
        (kind != check.kind, Author(book.names, kind, check.rule_set, Usage()).limit(limit, None))
        for (kind, _), limit in check.rule_set.scope.items()
        if kind in (check.kind, check.kind.partition(".")[0])
    )


def formula_mutants(books: list[Rulebook], ours: Callable[[Location], bool]) -> Iterator[Mutant]:
    sites: dict[tuple[Location, str, str], list[Holder]] = {}
    for book in books:
        for location, entry, holder in _holders(book):
            if ours(location):
                sites.setdefault((location, entry, getattr(holder[1], entry)), []).append(holder)
    for (location, entry, text), holders in sites.items():
        rules = [rule for _, _, listed in holders for rule in listed]
        for sort, changed, words in changes(parse(text)):
            yield Mutant(sort, location, words, rules, partial(_rewritten, holders, entry, unparse(changed)))


def cell_mutants(books: list[Rulebook], ours: Callable[[Location], bool]) -> Iterator[CellMutant]:
    copies: dict[Location, list[Table]] = {}
    for table in (table for book in books for table in book.names.tables.values() if ours(table.location)):
        copies.setdefault(table.location, []).append(table)
    for tables in copies.values():
        for row in {(row.location, row.text): row for row in tables[0].rows}.values():
            for name, change in _cell_changes(tables[0], row):
                yield CellMutant(
                    row.location, f"{tables[0].name}: {name}", tables, partial(_if_written_as, row, change)
                )


def _if_written_as(model: Row, change: Callable[[Row], Row], row: Row) -> Row:
    return change(row) if row.text == model.text and row.location == model.location else row


def _cell_changes(table: Table, row: Row) -> Iterator[tuple[str, Callable[[Row], Row]]]:
    def moved(value: float, text: str | None) -> float:
        shown = unit(text or "")
        return shown.to_base(shown.from_base(value) * FACTOR or 1.0)

    def with_cell(name: str, row: Row) -> Row:
        return replace(row, cells=row.cells | {name: moved(row.cells[name], table.columns[name].unit)})

    def with_key(at: int, ends: tuple[int, ...], row: Row) -> Row:
        key = table.keys[at]
        low, high = (moved(x, key.type.unit) if end in ends else x for end, x in enumerate(row.spans[at]))
        row = replace(row, spans=(*row.spans[:at], (low, high), *row.spans[at + 1 :]))
        return with_cell(key.name, row) if key.name in row.cells else row

    for at, key in enumerate(table.keys):
        cells = {"from": (0,), "to": (1,)} if key.match == "band" else {"": (0, 1)}
        for word, ends in cells.items() if key.type.sort == "number" else ():
            if isfinite(row.spans[at][ends[0]]):
                yield f"key {key.name} {word}".rstrip(), partial(with_key, at, ends)
    for name, type_ in table.columns.items():
        if type_.sort == "number" and isfinite(row.cells[name]) and all(key.name != name for key in table.keys):
            yield name, partial(with_cell, name)
