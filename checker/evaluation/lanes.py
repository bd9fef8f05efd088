"""The steps of a duty as lanes beside the variants: all variants in the first step, then all in the second."""

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from checker.designs.model import Component, Design, Duty, Input
from checker.designs.values import plausible
from checker.evaluation.traces import upstream
from checker.expressions.frame import FAULTY, MISSING, Frame, Note, Run, Value
from checker.expressions.numbers import NAN, Mask, Number, anywhere, where
from checker.expressions.over_steps import Fold, Grid
from checker.expressions.types import FLAG

if TYPE_CHECKING:
    from checker.evaluation.evaluator import Evaluator


class Lanes:
    def __init__(self, design: Design, varied: Mapping[Input, Number]) -> None:
        self.duties, self.varied = design.duties, varied
        self.shape = design.step_count, max((np.size(each) for each in varied.values()), default=1)
        self._shares: dict[Duty, Grid] = {}

    @cached_property
    def columns(self) -> dict[Component, dict[str, list[Input | None]]]:
        """What the steps set, by component and key, with a short duty kept at its last step."""
        found: dict[Component, dict[str, list[Input | None]]] = {}
        for (component, key), column in (item for duty in self.duties for item in duty.inputs.items()):
            found.setdefault(component, {})[key] = column + column[-1:] * (self.shape[0] - len(column))
        return found

    @cached_property
    def split(self) -> set[Duty]:
        """The duties with a step that runs in several ways in turn."""
        return {duty for duty in self.duties if any(step.portion < 1 for step in duty.steps)}

    def data(self, source: Input) -> Number:
        """In each variant."""
        if source not in self.varied:
            return source.data
        data: Number = where(plausible(source.quantity, self.varied[source]), self.varied[source], NAN)
        return data

    def of_steps(self, column: list[Input | None]) -> tuple[Number, Mask]:
        """An input in all lanes, and the lanes that have one."""
        there = True if all(column) else np.repeat([each is not None for each in column], self.shape[1])
        return self._rows(column, NAN).ravel(), there

    def _rows(self, column: list[Input | None], absent: float) -> Grid:
        rows = np.repeat([each.data if each else absent for each in column], self.shape[1]).reshape(-1, self.shape[1])
        for number, each in enumerate(column) if self.varied else ():
            if each and each in self.varied:
                rows[number] = self.data(each)
        return rows

    def spread(self, data: Any) -> Any:
        """From variants to all lanes."""
        return np.tile(data, self.shape[0]) if np.ndim(data) else data

    def grid(self, data: Any) -> Grid:
        """From all lanes to a row for each step."""
        return data.reshape(self.shape) if np.ndim(data) else np.broadcast_to(data, self.shape)

    def row(self, data: Grid) -> Any:
        """One number, unless there are variants."""
        return data if self.shape[1] > 1 or any(map(np.ndim, self.varied.values())) else data[0]

    def shares(self, duty: Duty) -> Grid:
        if duty not in self._shares:
            times = self._rows([step.time for step in duty.steps], 1.0) * [[step.portion] for step in duty.steps]
            self._shares[duty] = np.pad(times / times.sum(axis=0), ((0, self.shape[0] - len(times)), (0, 0)))
        return self._shares[duty]

    def duty_behind(self, value: Value) -> Duty:
        """The duty that a value of all lanes varies with."""
        if self.duties[1:]:
            set_by = {f"{slot[0].address}.{slot[1]}": duty for duty in self.duties for slot in duty.inputs}
            varying = upstream([value], lambda each: np.ndim(each.data))
            return next((set_by[each.address] for each in varying if each.address in set_by), self.duties[0])
        return self.duties[0]


def fold_steps(evaluator: "Evaluator", frame: Frame, term: Run, fold: Fold) -> Number:
    """The term is worked out for all steps at once, whichever step the frame is for."""
    lanes, step = evaluator.lanes, evaluator.step

    def for_frame(grid: Grid) -> Any:
        if step is None:
            return grid.ravel() if grid.ndim > 1 else lanes.spread(lanes.row(grid))
        return lanes.row(grid[step] if grid.ndim > 1 else grid)

    def trial(in_step: int | None) -> Value:
        apart = Frame(evaluator.in_step(in_step), frame.component)
        widen = in_step is None and step is not None
        apart.locals = {slot: lanes.spread(each) if widen else each for slot, each in frame.locals.items()}
        return apart.trial(term)

    trace = trial(None)
    duty = lanes.duty_behind(trace)
    shares, flags = lanes.shares(duty), lanes.grid(trace.flags)
    result: Number = for_frame(fold.of(lanes.grid(trace.data), shares))
    if fold.type is FLAG:  # it only asks about the term, and so rests on nothing
        return result
    if fold.weighted:
        flags = np.where(shares == 0, 0, flags)
        if duty in lanes.split:
            frame.notes.append(Note("assumed", "A step that runs in several ways in turn spends equal time on each."))
        if anywhere(untimed := np.isnan(shares[0])):
            frame.mark(MISSING | FAULTY, Note("faulty", _untimed(duty)), for_frame(untimed))
    if step is not None:  # the trace is that of this step, or of the first that has something to answer for
        trace = trial(int(np.argmax(flags.any(axis=1))) if flags.any() else step)
    raised = for_frame(np.bitwise_or.reduce(flags, axis=0).astype(np.uint8))
    frame.adopt(Value("", 0.0, raised if np.ndim(raised) else int(raised), trace.trail, trace.notes))
    return result


def _untimed(duty: Duty) -> str:
    """The address of a step's time that has a fault."""
    step = next((each for each in duty.steps if each.time and each.time.fault), duty.steps[0])
    return f"{step.part.address}.{step.time.quantity.key if step.time else ''}"
