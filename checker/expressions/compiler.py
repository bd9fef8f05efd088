"""From a tree to a closure, checking names, sorts and dimensions on the way."""

import math
import operator
from collections.abc import Iterable, Mapping
from dataclasses import field, replace
from functools import lru_cache
from typing import Protocol

import numpy as np
from numpy import ndarray

from checker.errors import suggest
from checker.expressions import aggregates, arithmetic, branches, over_steps, paths, presence
from checker.expressions.arithmetic import apply, constant, need_count
from checker.expressions.choosing import either
from checker.expressions.frame import Frame, Run
from checker.expressions.numbers import COMPARISONS, FALSE, NAN, TRUE, Number, code_of, map_text, negation, text_of
from checker.expressions.parser import parse
from checker.expressions.paths import Path
from checker.expressions.tables import Table
from checker.expressions.tree import (
    Aggregate,
    Binary,
    Call,
    Comparison,
    Expression,
    FormulaError,
    Items,
    Literal,
    Name,
    Text,
    Unary,
)
from checker.expressions.types import FLAG, TEXT, Compiled, Type, need, need_number
from checker.records import entity, record
from checker.units import QuantityError, unit

MAX_NODES = 20_000
"""The size that one formula may reach once its functions are written out."""
MAX_LOOPS = 3
"""How deep sums and root searches may be nested."""

_CONSTANTS = {"pi": constant(math.pi), "true": constant(1, FLAG), "false": constant(0, FLAG)}
_CONSTRUCTS = {
    "if": branches.compile_if,
    **presence.FUNCTIONS,
    **dict.fromkeys(over_steps.FOLDS, over_steps.compile_fold),
}
"""Written like functions, but they decide for themselves which of their arguments to evaluate."""


class Function(Protocol):
    @property
    def of(self) -> tuple[str, ...]: ...
    @property
    def formula(self) -> str: ...


class Scope(Protocol):
    """The names that a formula can see."""

    def path(self, name: str, start: str | None) -> Path:
        """Resolve a dotted name, from a place of the kind `start` or else from the formula's own."""

    def function(self, name: str) -> Function | None: ...
    def function_names(self) -> Iterable[str]: ...
    def table(self, name: str) -> Table: ...


@entity
class Usage:
    """What a formula refers to. Quantities are (kind, key)."""

    nodes: int = 0
    folds: int = 0
    """How many terms are worked out over all the steps of a duty."""
    values: set[tuple[str, str]] = field(default_factory=set)
    """Read as they come, given or computed."""
    near: set[tuple[str, str]] = field(default_factory=set)
    """Those of `values` that lie in the same component whatever the design, so that a cycle among them is certain."""
    inputs: set[tuple[str, str]] = field(default_factory=set)
    """Only asked for as given."""
    taken: set[tuple[str, str]] = field(default_factory=set)
    """Those of `inputs` whose value is read, and not just whether there is one."""
    tables: set[str] = field(default_factory=set)
    functions: set[str] = field(default_factory=set)

    def add(self, other: "Usage") -> None:
        self.nodes += other.nodes
        self.values |= other.values
        self.near |= other.near
        self.inputs |= other.inputs
        self.taken |= other.taken
        self.tables |= other.tables
        self.functions |= other.functions


@record
class Compiler:
    scope: Scope
    usage: Usage
    locals: Mapping[str, Compiled] = field(default_factory=dict)
    calling: tuple[str, ...] = ()
    loops: int = 0

    def text(self, formula: str, wanted: Type | None = None, what: str = "The formula") -> Compiled:
        compiled = self.compile(parse(formula))
        if wanted:
            need(compiled.type, wanted, what)
        return compiled

    def condition(self, node: Expression) -> Run:
        compiled = self.compile(node)
        need(compiled.type, FLAG, "A condition")
        return compiled.run

    def looping(self, name: str, type_: Type) -> tuple["Compiler", object]:
        """A compiler for the body of a loop, and the slot of `Frame.locals` that holds the loop's variable."""
        if self.loops >= MAX_LOOPS:
            raise FormulaError(f"Loops are nested more than {MAX_LOOPS} deep.", "Give the inner one its own quantity.")
        slot, variable = _variable(type_)
        return Compiler(self.scope, self.usage, {**self.locals, name: variable}, self.calling, self.loops + 1), slot

    def compile(self, node: Expression) -> Compiled:
        self.usage.nodes += 1
        if self.usage.nodes > MAX_NODES:
            raise FormulaError("The formula is too large once its functions are written out.", "Name some steps.")
        match node:
            case Name():
                return self._name(node.text)
            case Literal():
                return _literal(node)
            case Binary(operator="and" | "or"):
                terms = [self.condition(each) for each in _chained(node, node.operator)]
                return Compiled(either(terms, TRUE if node.operator == "or" else FALSE), FLAG)
            case Binary():
                return arithmetic.binary(node.operator, self.compile(node.left), self.compile(node.right))
            case Call():
                return self._call(node)
            case Comparison():
                return self._comparison(node)
            case Text():
                code = code_of(node.text)
                return Compiled(lambda frame: code, Type("choice", options=(node.text,), written=True))
            case Unary(operator="not"):
                holds = self.condition(node.operand)
                return Compiled(lambda frame: negation(holds(frame)), FLAG)
            case Unary(operand=Literal() as number):
                return _literal(Literal(f"-{number.text}", number.unit))  # -40[degC] is not minus 313 K
            case Unary():
                operand = self.compile(node.operand)
                need_number(operand.type, "What follows a minus")
                return apply(operator.neg, [operand], operand.type)
            case Aggregate():
                return aggregates.aggregate(self, node)
        raise FormulaError("A list can only stand at the end of 'x in […]'.")

    def locate(self, name: str) -> tuple[Path, Compiled | None]:
        """The path that a name stands for, and the local reference that it starts from, if any."""
        head, _, rest = name.partition(".")
        start = self.locals.get(head)
        if start is None:
            return self.scope.path(name, None), None
        if start.type.sort != "reference" or not rest:
            raise FormulaError(f"'{head}' is a local name, and {start.type}, so '{name}' cannot be looked up.")
        return self.scope.path(rest, start.type.kind), start

    def _name(self, name: str) -> Compiled:
        if known := self.locals.get(name) or _CONSTANTS.get(name):
            return known
        path, start = self.locate(name)
        if path.end == "members":
            raise FormulaError(f"'{name}' is a collection.", f"Write count({name}) or sum(… for x in {name}).")
        if path.end == "value":
            self.usage.values.add((path.kind, path.key))
            if start is None and path.is_fixed:
                self.usage.near.add((path.kind, path.key))
        return Compiled(paths.read(path, start, name), path.type)

    def _comparison(self, node: Comparison) -> Compiled:
        links = [self._link(sign, *node.operands[at : at + 2]) for at, sign in enumerate(node.operators)]
        return Compiled(links[0] if len(links) == 1 else either(links, FALSE), FLAG)

    def _link(self, sign: str, left_node: Expression, right_node: Expression) -> Run:
        left = self.compile(left_node)
        if sign.endswith("in"):
            member = self._membership(left, right_node)
            return member if sign == "in" else lambda frame: negation(member(frame))
        right = self.compile(right_node)
        if sign not in ("==", "!="):
            need_number(left.type, f"The left of '{sign}'")
        need(right.type, left.type, f"The right of '{sign}'")
        if isinstance(right_node, Text) and sign == "==":  # the commonest condition of all
            return self._membership(left, Items((right_node,)))
        return apply(COMPARISONS[sign], [left, right], FLAG).run

    def _membership(self, item: Compiled, among: Expression) -> Run:
        if isinstance(among, Items):
            options = [self.compile(option) for option in among.items]
            for option in options:
                need(option.type, item.type, "Each item of the list")
            equal = COMPARISONS["=="]

            words = {code_of(each.text) for each in among.items if isinstance(each, Text)}
            all_words = len(words) == len(options)

            def among_options(x: Number, frame: Frame) -> Number:
                found: Number = np.sign(sum(equal(x, option.run(frame)) for option in options))
                return found

            def listed(frame: Frame) -> Number:
                x = item.run(frame)
                if all_words and type(x) is not ndarray:
                    return TRUE if x in words else NAN if math.isnan(x) else FALSE
                return among_options(x, frame)

            return listed
        chosen = self.compile(among)
        if chosen.type.sort != "choices" or not item.type.written or len(item.type.options) != 1:
            raise FormulaError("'in' needs a list on its right, or a quoted option and a field that holds several.")
        need(item.type, replace(chosen.type, sort="choice"), "The left of 'in'")
        return lambda frame: map_text(lambda text: text_of(item.run(frame)) in text.split(", "), chosen.run(frame))

    def _call(self, node: Call) -> Compiled:
        if node.name in _CONSTRUCTS:
            return _CONSTRUCTS[node.name](self, node)
        arguments = [self.compile(argument) for argument in node.arguments]
        if node.name in arithmetic.FUNCTIONS:
            named = not self.loops and all(isinstance(argument, Name) for argument in node.arguments)
            return arithmetic.call(node.name, arguments, named)
        if "." in node.name:
            name, _, column = node.name.rpartition(".")
            table = self.scope.table(name)
            self.usage.tables.add(name)
            need_count(node.name, len(arguments), len(table.keys))
            for argument, key in zip(arguments, table.keys, strict=True):
                wanted = TEXT if key.type.sort == "choice" else key.type
                need(argument.type, wanted, f"The key '{key.name}' of the table '{name}'")
            return table.reader(column, [argument.run for argument in arguments])
        return self._function(node.name, arguments)

    def _function(self, name: str, arguments: list[Compiled]) -> Compiled:
        function = self.scope.function(name)
        if function is None:
            known = [*arithmetic.FUNCTIONS, *_CONSTRUCTS, *self.scope.function_names()]
            raise FormulaError(f"There is no function '{name}'.", suggest(name, known))
        if name in self.calling:
            raise FormulaError(f"The function '{name}' calls itself.", "Use `solve` for an iteration.")
        self.usage.functions.add(name)
        need_count(name, len(arguments), len(function.of))
        parameters, bindings = {}, []
        for parameter, argument in zip(function.of, arguments, strict=True):
            if argument.type.constant is None and argument.slot is None:
                slot, parameters[parameter] = _variable(argument.type)
                bindings.append((slot, argument.run))
            else:
                parameters[parameter] = argument
        folds, inner = self.usage.folds, Compiler(self.scope, self.usage, parameters, (*self.calling, name), self.loops)
        try:
            body = inner.text(function.formula)
            if bindings and self.usage.folds > folds:  # it needs its arguments in every step, not in this one alone
                return replace(inner, locals=dict(zip(function.of, arguments, strict=True))).text(function.formula)
        except FormulaError as error:
            raise FormulaError(f"In {name}(): {error.message}", error.remedy) from None

        def run(frame: Frame) -> Number:
            for slot, argument in bindings:
                frame.locals[slot] = argument(frame)
            return body.run(frame)

        return Compiled(run if bindings else body.run, body.type)


def _chained(node: Expression, sign: str) -> list[Expression]:
    """The terms of `a and b and c`."""
    return [*_chained(node.left, sign), node.right] if isinstance(node, Binary) and node.operator == sign else [node]


def _variable(type_: Type) -> tuple[object, Compiled]:
    slot = object()
    return slot, Compiled(lambda frame: frame.locals[slot], type_, slot)


@lru_cache(maxsize=4096)
def _literal(node: Literal) -> Compiled:
    if not node.unit:
        return constant(float(node.text))
    try:
        typed = unit(node.unit)
    except QuantityError as error:
        raise FormulaError(error.message, error.remedy) from None
    return constant(typed.to_base(float(node.text)), Type(dimension=typed.dimension, unit=node.unit))
