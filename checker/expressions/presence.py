"""Asking whether a value is there, and where it comes from: known, first, given, input, computed and count."""

from collections.abc import Callable
from functools import partial
from math import isnan
from typing import TYPE_CHECKING

import numpy as np
from numpy import ndarray

from checker.expressions import paths
from checker.expressions.arithmetic import need_count
from checker.expressions.frame import ComponentLike, Frame, Run, Value, lacks_input
from checker.expressions.numbers import FALSE, NAN, TRUE, Number, anywhere, where
from checker.expressions.tree import Call, FormulaError, Name
from checker.expressions.types import FLAG, NUMBER, Compiled, common_type

if TYPE_CHECKING:
    from checker.expressions.compiler import Compiler


def _known(compiler: "Compiler", node: Call) -> Compiled:
    need_count("known", len(node.arguments), 1)
    inner = compiler.compile(node.arguments[0]).run

    def run(frame: Frame) -> Number:
        trial = frame.trial(inner)
        if not isinstance(trial.data, ndarray) and not isnan(trial.data):
            return TRUE
        blank = trial.data != trial.data
        if not anywhere(blank):
            return TRUE
        if lacks_input(trial) is np.True_:
            return FALSE
        spoilt = blank & np.logical_not(lacks_input(trial))
        frame.adopt(trial, spoilt)
        known: Number = where(spoilt, NAN, where(blank, FALSE, TRUE))
        return known

    return Compiled(run, FLAG)


def _first(compiler: "Compiler", node: Call) -> Compiled:
    need_count("first", len(node.arguments), None)
    options = [compiler.compile(option) for option in node.arguments]
    run = options[-1].run
    for option in reversed(options[:-1]):
        run = partial(_or_else, option.run, run)
    return Compiled(run, common_type([option.type for option in options], "Each argument of first()"))


def _or_else(preferred: Run, fallback: Run, frame: Frame) -> Number:
    trial = frame.attempt(preferred)
    if not isinstance(trial, Value):
        return trial
    absent = lacks_input(trial)
    if absent is np.True_:
        return fallback(frame)
    frame.adopt(trial, np.logical_not(absent))
    result: Number = where(absent, frame.within(absent, fallback), trial.data)
    return result


def _presence(compiler: "Compiler", node: Call) -> Compiled:
    """given(x), input(x), nominal(x), computed(x), designated(x) and count(collection): each takes a name."""
    name = node.arguments[0] if len(node.arguments) == 1 else None
    if not isinstance(name, Name):
        raise FormulaError(f"{node.name}() takes one name.")
    path, start = compiler.locate(name.text)
    key, label = path.key, name.text
    if path.end == "members" and node.name in ("count", "given"):
        count = paths.follow(path, start, lambda frame, owner: np.float64(len(owner.members[key])))
        if node.name == "count":
            return Compiled(count, NUMBER)
        counted = partial(_or_else, count, lambda frame: FALSE) if path.steps or start else count
        return Compiled(lambda frame: np.sign(counted(frame)), FLAG)
    if path.end != "value" or node.name == "count":
        raise FormulaError(f"{node.name}() cannot take '{label}', which is {path.type}.")
    if node.name == "computed":
        compiler.usage.values.add((path.kind, key))
        run = paths.follow(path, start, lambda frame, owner: frame.take(label, frame.store.computed(owner, key)))
        return Compiled(run, path.type)
    if node.name == "designated":
        return Compiled(paths.follow(path, start, partial(_designated, key)), path.type)
    compiler.usage.inputs.add((path.kind, key))
    if node.name == "given":
        if not path.steps and start is None:
            return Compiled(lambda frame: frame.store.is_given(frame.component, key), FLAG)
        is_set = paths.follow(path, start, lambda frame, owner: frame.store.is_given(owner, key))
        sure = start is None and path.is_fixed
        return Compiled(is_set if sure else partial(_or_else, is_set, lambda frame: FALSE), FLAG)
    compiler.usage.taken.add((path.kind, key))

    def as_given(frame: Frame, component: ComponentLike) -> Number:
        value = (frame.store.nominal if node.name == "nominal" else frame.store.given)(component, key)
        return frame.take(label, value) if value else frame.lack(frame.store.name_of(component, key))

    return Compiled(paths.follow(path, start, as_given), path.type)


def _designated(key: str, frame: Frame, component: ComponentLike) -> Number:
    value = component.designated.get(key)
    data: Number = value.data if value and value.data == value.data else frame.lack(frame.store.name_of(component, key))
    return data


FUNCTIONS: dict[str, Callable[["Compiler", Call], Compiled]] = {
    "known": _known,
    "first": _first,
    **dict.fromkeys(("given", "input", "nominal", "computed", "designated", "count"), _presence),
}
