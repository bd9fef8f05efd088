"""sum, min, max, any, all, count and only over the members of a collection."""

import operator
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from checker.expressions import paths
from checker.expressions.choosing import choice, either
from checker.expressions.frame import ComponentLike, Frame
from checker.expressions.numbers import FALSE, TRUE, Number, anywhere, greater, lesser, where
from checker.expressions.tree import Aggregate, FormulaError
from checker.expressions.types import FLAG, NUMBER, Compiled, Type, common_type, need, need_number

if TYPE_CHECKING:
    from checker.expressions.compiler import Compiler


# name: (how terms combine, the value of a term that the condition leaves out)
_FOLDS: dict[str, tuple[Callable[[Number, Number], Number], Number]] = {
    "sum": (operator.add, FALSE),
    "count": (operator.add, FALSE),
    "min": (lesser, np.float64("inf")),
    "max": (greater, np.float64("-inf")),
    "any": (np.maximum, FALSE),
    "all": (np.minimum, TRUE),
    "only": (lambda a, b: _same(a, b), np.float64("inf")),
}


def _same(a: Number, b: Number) -> Number:
    """The value that both have. Infinity stands for no term so far, and its negative for terms that differ."""
    both: Number = where(a == np.inf, b, where((b == np.inf) | (a == b), a, np.minimum(a, b) - np.inf))
    return both


def aggregate(compiler: "Compiler", node: Aggregate) -> Compiled:
    if node.name not in _FOLDS:
        raise FormulaError(f"{node.name}() cannot run over a collection.", f"Choose from: {', '.join(_FOLDS)}.")
    path, start = compiler.locate(node.collection.text)
    if path.end != "members":
        raise FormulaError(f"'{node.collection.text}' is not a collection.")
    inner, slot = compiler.looping(node.variable, Type("reference", kind=path.type.kind))
    term = inner.compile(node.term)
    what = f"The term of {node.name}()"
    if node.name == "count":
        term = Compiled(term.run if term.type.sort == "flag" else lambda frame: TRUE, NUMBER)
    elif node.name in ("any", "all"):
        need(term.type, FLAG, what)
    elif node.name != "only":
        need_number(term.type, what)
    combine, neutral = _FOLDS[node.name]
    counted = choice([(inner.condition(node.condition), term.run)], lambda _: neutral) if node.condition else term.run

    def of_member(member: ComponentLike, frame: Frame) -> Number:
        frame.locals[slot] = member.code
        return counted(frame)

    def decide(frame: Frame, component: ComponentLike) -> Number:
        terms = [partial(of_member, member) for member in component.members[path.key]]
        return either(terms, TRUE if node.name == "any" else FALSE)(frame)

    def fold(frame: Frame, component: ComponentLike) -> Number:
        total = neutral
        for member in component.members[path.key]:
            frame.locals[slot] = member.code
            total = combine(total, counted(frame))
        if node.name in ("min", "max", "only") and anywhere(empty := abs(total) == np.inf):
            total = where(empty, frame.lack(f"{component.address}.{path.key}", empty), total)
        return total

    return Compiled(
        paths.follow(path, start, decide if node.name in ("any", "all") else fold), common_type([term.type], what)
    )
