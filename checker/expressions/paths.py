"""Reaching a value from where a formula stands, through parts and references."""

from collections.abc import Callable
from functools import lru_cache, partial
from math import isnan
from operator import attrgetter
from typing import Any, Literal

import numpy as np
from numpy import float64, ndarray

from checker.expressions.frame import CLEAN, ComponentLike, Frame, Run, Value
from checker.expressions.numbers import NAN, Number, where
from checker.expressions.types import Compiled, Type
from checker.records import record

Step = tuple[Literal["parent", "part", "mate", "previous", "next", "reference"], str]
Visit = Callable[[Frame, ComponentLike], Number]
_FIXED = ("parent", "part", "mate")


@record
class Path:
    steps: tuple[Step, ...]
    end: Literal["value", "place", "members", "index"]
    key: str
    """The quantity or collection at the end."""
    kind: str
    """The kind of the place that the steps lead to."""
    type: Type

    @property
    def is_fixed(self) -> bool:
        """It leads to a part of the same component, whatever the design says."""
        return not self.steps or _are_fixed(self.steps)


@lru_cache(maxsize=1024)
def _are_fixed(steps: tuple[Step, ...]) -> bool:
    return all(move in _FIXED for move, _ in steps)


def follow(path: Path, start: Compiled | None, visit: Visit) -> Run:
    """Visit the place that the path leads to, from the reference `start` or else from the formula's own place."""
    if start is None and path.steps and path.is_fixed:
        way = _way(path.steps)
        return lambda frame: visit(frame, way(frame.component))
    steps = path.steps
    if start is None and steps and steps[0][0] == "reference":  # it starts from the value of that reference
        start, steps = Compiled(_reader(steps[0][1], steps[0][1]), path.type), steps[1:]
    for step in reversed(steps):
        visit = _step(step, visit)
    if start is None:
        return lambda frame: visit(frame, frame.component)
    slot, run = start.slot, start.run

    def from_start(frame: Frame) -> Number:
        code = frame.locals[slot] if slot else run(frame)
        component = frame.store.by_code.get(code) if type(code) is float64 else None
        return visit(frame, component) if component else _dereference(frame, code, visit)

    return from_start


def read(path: Path, start: Compiled | None, label: str) -> Run:
    key = path.key
    if path.end == "place":
        return follow(path, start, lambda frame, owner: owner.code)
    if path.end == "index":
        return follow(path, start, lambda frame, owner: np.float64(owner.index))
    if start is None and not path.steps:
        return _reader(label, key)
    return follow(path, start, _reader(label, key))


@lru_cache(maxsize=8192)
def _reader(label: str, key: str) -> Callable[..., Number]:
    """Both a `Run` and a `Visit`. Nothing runs more often, so `Store.value` and `Frame.take` are written out here."""

    def run(frame: Frame, owner: Any = None) -> Number:
        store = frame.store
        value: Value = store.known[owner or frame.component].get(key) or store.find(owner or frame.component, key)
        store.asked.append(value)
        frame.trail += label, value
        if value.flags is not CLEAN:
            frame.add_flags(value.flags)
        return value.data

    return run


def _way(steps: tuple[Step, ...]) -> Callable[[Any], Any]:
    """From one component to another, by steps that are the same whatever the design says."""
    if steps[1:]:
        first, rest = _way(steps[:1]), _way(steps[1:])
        return lambda owner: rest(first(owner))
    move, name = steps[0]
    if move == "parent":
        return attrgetter("parent")
    return (lambda owner: owner.parts[name]) if move == "part" else lambda owner: owner.siblings[2 - owner.index]


def _step(step: Step, onward: Visit) -> Visit:
    move, name = step
    if move in _FIXED:
        way = _way((step,))
        return lambda frame, owner: onward(frame, way(owner))
    if move == "reference":
        target = _reader(name, name)
        return lambda frame, owner: _dereference(frame, target(frame, owner), onward)

    def neighbour(frame: Frame, component: ComponentLike) -> Number:
        index = component.index + (1 if move == "next" else -1)
        if 1 <= index <= len(component.siblings):
            return onward(frame, component.siblings[index - 1])
        return frame.lack(f"{component.address}.{move}")

    return neighbour


def _dereference(frame: Frame, codes: Number, visit: Visit) -> Number:
    if not isinstance(codes, ndarray):
        return NAN if isnan(codes) else visit(frame, frame.store.by_code[codes])
    result: Number = NAN
    for code in np.unique(codes[~np.isnan(codes)]):
        lanes = codes == code
        result = where(lanes, frame.within(lanes, partial(_visit_code, visit, code)), result)
    return result


def _visit_code(visit: Visit, code: float, frame: Frame) -> Number:
    return visit(frame, frame.store.by_code[code])
