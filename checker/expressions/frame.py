"""The state of one evaluation: where it stands, which lanes are live, and what it has read."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from math import isnan
from typing import Any, Literal, Protocol, TypeVar

import numpy as np
from numpy import ndarray
from numpy.typing import NDArray

from checker.expressions.numbers import NAN, Flags, Mask, Number, anywhere
from checker.records import record

T = TypeVar("T")

CLEAN = 0
"""No flag is raised. Nearly every value has this very object, so `is` makes a quick first test."""
OUTSIDE = 1
"""Past a validity limit. The number, if there is one, is indicative."""
MISSING = 2
"""No value for want of an input."""
FAULTY = 4
"""No value because an input has a unit fault, or the arithmetic has no result. Nothing may stand in for it."""


class ComponentLike(Protocol):
    """What formulas need of `designs.model.Component`, which lies in a higher layer."""

    address: str
    kind: str
    code: float
    index: int

    @property
    def parent(self) -> "ComponentLike | None": ...
    @property
    def parts(self) -> Mapping[str, "ComponentLike"]: ...
    @property
    def members(self) -> Mapping[str, Sequence["ComponentLike"]]: ...
    @property
    def siblings(self) -> Sequence["ComponentLike"]: ...
    @property
    def shape(self) -> Any: ...
    @property
    def designated(self) -> Mapping[str, Any]: ...


Words = Callable[[Callable[[Number, Any], str]], str]
"""A message that is put together only when asked for, with the caller's way of showing a number of some type."""


@record
class Note:
    """Something that a value's trace must tell besides its inputs."""

    topic: Literal["missing", "faulty", "undefined", "outside", "assumed", "row", "branch"]
    text: str | Words
    """For a missing or faulty input, its address."""
    clause: Any = None
    default: bool = False
    """The assumption is the value itself."""
    row: Any = None
    """The row of a table that was read. The text is then the table's title."""
    branch: Any = None
    """An `if` of a formula, and the place among its values of the one that was taken."""


class Value:
    __slots__ = ("address", "data", "flags", "notes", "trail")

    def __init__(
        self,
        address: str,
        data: Number,
        flags: Flags = 0,
        trail: Sequence[Any] = (),
        notes: Sequence[Note] = (),
    ) -> None:
        self.address = address
        self.data = data
        self.flags = flags
        self.trail = trail
        """For each read, the name as the formula writes it and then the value. Pairs would be slower to keep."""
        self.notes = notes

    @property
    def reads(self) -> Sequence["Value"]:
        return self.trail[1::2]

    @property
    def named_reads(self) -> Iterable[tuple[str, "Value"]]:
        return zip(self.trail[::2], self.trail[1::2], strict=True)

    def trail_of(self, kept: Callable[["Value"], object]) -> list[Any]:
        return [each for named in self.named_reads if kept(named[1]) for each in named]


class Store(Protocol):
    """Where formulas get their values from."""

    step_count: int
    """0 for a design with no duty."""
    step: int | None
    known: Any
    """By component and then by key, the values that are there so far. `find` works another out."""
    asked: list[Any]
    """Whoever takes a value from `known` or `find` adds it here, as `value` does."""
    by_code: Mapping[float, Any]

    def find(self, component: Any, key: str) -> Value: ...
    def over_steps(self, frame: "Frame", term: "Run", fold: Any) -> Number: ...
    def is_given(self, component: Any, key: str) -> Number: ...
    def once(self, key: object, compute: Callable[[], T]) -> T: ...
    def aside(self, key: object, work: Callable[[], T]) -> T: ...
    def value(self, component: Any, key: str) -> Value: ...
    def given(self, component: Any, key: str) -> Value | None: ...
    def nominal(self, component: Any, key: str) -> Value | None: ...
    def computed(self, component: Any, key: str) -> Value: ...
    def name_of(self, component: Any, key: str) -> str: ...
    def components(self, kind: str) -> Sequence[ComponentLike]: ...


class Frame:
    __slots__ = ("case", "component", "flags", "key", "live", "locals", "notes", "store", "trail")

    def __init__(self, store: Store, component: ComponentLike, key: str = "") -> None:
        self.store = store
        self.component = component
        self.key = key
        """Of the quantity that is being worked out, if any."""
        self.live: NDArray[np.bool_] | None = None
        """The lanes that the running branch is for; None for all."""
        self.flags: Flags = 0
        self.trail: list[Any] = []
        self.notes: list[Note] = []
        self.locals: dict[object, Number] = {}
        self.case: Any = None
        """The case of a quantity that was taken last."""

    def take(self, label: str, value: Value) -> Number:
        self.trail += label, value
        if value.flags is not CLEAN:
            self.add_flags(value.flags)
        return value.data

    def add_flags(self, flags: Flags) -> None:
        if type(flags) is ndarray or flags:
            self.flags = self.flags | (flags if self.live is None else self.live.view(np.uint8) * flags)

    def mark(self, flag: int, note: Note, lanes: Mask = True) -> Number:
        """Raise a flag, for the reason that the note gives. Returns "no value", for callers that have none."""
        if lanes is True and self.live is None:
            self.flags = self.flags | flag
            self.notes.append(note)
        elif anywhere(lanes if self.live is None else self.live & lanes):
            self.add_flags(lanes.view(np.uint8) * flag if isinstance(lanes, ndarray) else flag)
            self.notes.append(note)
        return NAN

    def lack(self, address: str, lanes: Mask = True) -> Number:
        return self.mark(MISSING, Note("missing", address), lanes)

    def within(self, lanes: Mask, run: "Run") -> Number:
        """Evaluate for some of the live lanes. The result means nothing in the others."""
        if not isinstance(lanes, ndarray):
            return run(self) if lanes else NAN
        outer = self.live
        self.live = lanes if outer is None else outer & lanes
        result = run(self) if self.live.any() else NAN
        self.live = outer
        return result

    def trial(self, run: "Run") -> Value:
        """Evaluate apart, leaving no flag or trace here unless the result is passed to `adopt`."""
        flags, trail, notes = self.flags, self.trail, self.notes
        self.flags, self.trail, self.notes = CLEAN, [], []
        result = Value("", run(self), self.flags, self.trail, self.notes)
        self.flags, self.trail, self.notes = flags, trail, notes
        return result

    def attempt(self, run: "Run") -> "Number | Value":
        """A single value that is there is taken at once, as most are. Any other comes back as a trial."""
        flags, trail, notes = self.flags, self.trail, self.notes
        self.flags, read, noted = CLEAN, len(trail), len(notes)
        data = run(self)
        if type(data) is not ndarray and data == data:
            if flags is not CLEAN:
                self.flags = flags | self.flags
            return data
        trial = Value("", data, self.flags, trail[read:], notes[noted:])
        self.flags, trail[read:], notes[noted:] = flags, [], []
        return trial

    def adopt(self, trial: Value, lanes: Mask = True) -> Number:
        if lanes is True or anywhere(lanes):
            if trial.flags is not CLEAN and (type(trial.flags) is ndarray or trial.flags):
                self.add_flags(lanes.view(np.uint8) * trial.flags if isinstance(lanes, ndarray) else trial.flags)
            self.trail += trial.trail
            self.notes += trial.notes
        return trial.data


Run = Callable[[Frame], Number]


def lacks_input(value: Value) -> Mask:
    """Where there is no value only because the design leaves an input out."""
    absent: Mask = (value.flags & (MISSING | FAULTY)) == MISSING
    if absent is True and not isinstance(value.data, ndarray):
        return np.True_ if isnan(value.data) else np.False_
    return absent & np.isnan(value.data) if anywhere(absent) else np.False_
