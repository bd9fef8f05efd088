"""What the evaluator makes: a value that knows how it came about, and all that was asked for on the way."""

from collections.abc import Sequence
from copy import copy
from math import isfinite
from typing import Any, Literal

import numpy as np
from numpy import ndarray

from checker.designs.model import Component, Input, Slot
from checker.expressions.frame import FAULTY, OUTSIDE, Frame, Note, Value
from checker.expressions.numbers import NAN, Flags, Mask, Number, anywhere, where
from checker.records import entity
from checker.rulesets.model import Case, Quantity

Origin = Literal["given", "computed", "assumed"]


class Worked(Value):
    """A value with what it belongs to and how it came about."""

    __slots__ = ("asked", "case", "component", "given_in", "input", "quantity", "step")

    def __init__(self, frame: Frame, quantity: Quantity, data: Number, source: Input | None = None) -> None:
        component: Any = frame.component
        self.address, self.data = f"{component.address}.{frame.key}", data
        self.flags, self.trail, self.notes = frame.flags, frame.trail or (), frame.notes or ()
        self.component: Component = component
        self.quantity, self.input = quantity, source
        self.case: Case | None = frame.case
        self.asked: Sequence[Asked] = ()
        self.given_in: Mask = True
        """For an input, the lanes that have it: a step may leave it out."""
        self.step: int | None = frame.store.step
        """The step that it was worked out for; None for all of them at once."""

    @property
    def origin(self) -> Origin:
        if self.input:
            return "given"
        return "assumed" if self.case and self.case.assumed else "computed"


@entity
class Kept:
    """The result of work that is done once."""

    result: Any
    asked: "Sequence[Asked]"


Asked = Worked | Kept | Slot
"""What some work depends on: a value, even one that was tried and dropped; other work; or whether a slot is given."""


def merged(given: Worked, own: Worked) -> Worked:
    """An input in the lanes that have it, and the computed value in the others."""
    both = copy(own)
    both.asked = given, own
    both.data, both.flags = (where(given.given_in, a, b) for a, b in ((given.data, own.data), (given.flags, own.flags)))
    both.notes = [*(note for note in given.notes if note.topic == "faulty"), *own.notes]
    return both


def settled(frame: Frame, data: Number) -> tuple[Number, Flags]:
    """Where there is a number, nothing is missing; where there is none, a flag must say why."""
    if not isinstance(data, ndarray) or not data.ndim:
        data = np.float64(data)
        if isfinite(data):
            return data, frame.flags & OUTSIDE
        if not isinstance(frame.flags, ndarray) and frame.flags:
            return NAN, frame.flags
    sound = np.isfinite(data)
    if sound.all():
        return data, frame.flags & OUTSIDE
    unexplained = ~sound & (frame.flags == 0)
    if anywhere(unexplained):
        frame.mark(FAULTY, Note("undefined", f"{frame.component.address}.{frame.key} has no finite value"), unexplained)
    flags = where(sound, frame.flags & OUTSIDE, frame.flags)
    return where(sound, data, NAN), flags.astype(np.uint8) if isinstance(flags, ndarray) else flags
