"""How a numerical procedure, written in Python, reads a design and leaves a trace as a formula does."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from math import isnan
from typing import TypeVar

import numpy as np
from numpy import ndarray

from checker.expressions.frame import OUTSIDE, ComponentLike, Frame, Note, Value
from checker.expressions.numbers import NAN, Mask, Number, code_of, equal, text_of
from checker.records import record

T = TypeVar("T")


@dataclass(slots=True)
class Reader:
    """A procedure's way to read one component or part. References and collections are the same in all lanes."""

    frame: Frame
    component: ComponentLike

    @property
    def address(self) -> str:
        return self.component.address

    @property
    def kind(self) -> str:
        return self.component.kind

    @property
    def parent(self) -> "Reader":
        return Reader(self.frame, self.component.parent or self.component)

    def part(self, name: str) -> "Reader":
        return Reader(self.frame, self.component.parts[name])

    def members(self, collection: str) -> list["Reader"]:
        return [Reader(self.frame, member) for member in self.component.members[collection]]

    def parts(self) -> list["Reader"]:
        return [Reader(self.frame, part) for part in self.component.parts.values()]

    def every(self, kind: str) -> list["Reader"]:
        return [Reader(self.frame, each) for each in self.frame.store.components(kind)]

    def has(self, name: str) -> bool:
        """Whether its kind has such a quantity at all."""
        return name in self.component.shape.quantities

    def design_has(self, kind: str) -> bool:
        return bool(self.frame.store.components(kind))

    def given(self, name: str) -> bool:
        return self.frame.store.given(self.component, name) is not None

    def input(self, name: str) -> Number:
        """The value that the design sets, never the computed one."""
        value = self.frame.store.given(self.component, name)
        return self.frame.take(value.address, value) if value else self.lack(name)

    def number(self, name: str) -> Number:
        """In base units; NaN where there is no value. A flag is 1 or 0."""
        frame = self.frame
        value = frame.store.value(self.component, name)
        return frame.take(value.address, value)

    def is_choice(self, name: str, option: str) -> Number:
        return equal(self.number(name), code_of(option))

    def choice(self, name: str) -> str | None:
        code = self._uniform(name)
        return None if code is None else text_of(code)

    def target(self, name: str) -> "Reader | None":
        code = self._uniform(name)
        return None if code is None else Reader(self.frame, self.frame.store.by_code[code])

    def _uniform(self, name: str) -> float | None:
        code = self.number(name)
        if isinstance(code, ndarray):
            code, *others = np.unique(code)
            if others:
                self.refuse(f"{self.address}.{name} must be the same in all variants.")
                return None
        return None if isnan(code) else float(code)

    def once(self, key: str, compute: Callable[["Reader"], T]) -> T:
        """Compute something once for this component. What it read counts as read by every caller."""

        def traced() -> tuple[T, Value]:
            apart = Frame(self.frame.store, self.component)
            return compute(Reader(apart, self.component)), Value("", 0.0, apart.flags, apart.trail, apart.notes)

        result, trace = self.frame.store.once((self.address, key), traced)
        self.frame.adopt(trace)
        return result

    def once_for_design(self, key: object, compute: Callable[["Reader"], T]) -> T:
        """Compute something once for the whole design. Neither it nor the readers that it holds leave a trace.

        What it takes from the design's numbers it must read at once. A number that it read later, and kept, would not
        be known to sway the other values that use it.
        """
        return self.frame.store.once(
            key, lambda: compute(Reader(Frame(self.frame.store, self.component), self.component))
        )

    def aside(self, key: object, lanes: Mask, work: Callable[["Reader"], Number]) -> Number:
        """Work for some lanes, with values that are kept apart under the key and need only be right in those lanes."""
        return self.frame.within(lanes, lambda frame: frame.store.aside(key, lambda: work(self)))

    def at(self, other: "Reader") -> "Reader":
        """Another reader's component, so that what is read there enters this reader's trace."""
        return Reader(self.frame, other.component)

    def refuse(self, message: str, where: Mask = True) -> Number:
        """The method does not cover this design."""
        return self.frame.mark(OUTSIDE, Note("outside", message), where)

    def is_assumed(self, name: str) -> bool:
        return any(note.default for note in self.frame.store.value(self.component, name).notes)

    def assume(self, address: str, message: str) -> None:
        """What is being worked out rests on an assumption about another component."""
        self.frame.take(address, Value(address, NAN, notes=[Note("assumed", message)]))

    def lack(self, name: str) -> Number:
        return self.frame.lack(f"{self.address}.{name}")


@record
class Procedure:
    run: Callable[[Reader], Number]
    gives: str
    """The unit of the result."""
    takes: Mapping[str, Mapping[str, str]]
    """Kind, then common name, then its unit; "text" for a choice, flag, reference or collection."""
