"""The one evaluator: values on demand, each worked out once, for a design or for an array of its variants."""

import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import copy
from itertools import repeat
from math import isfinite
from typing import Any, Self, TypeVar, cast

import numpy as np
from numpy import float64

from checker.designs.model import Component, Design, Input, Slot
from checker.errors import InputError, Location, Problem
from checker.evaluation.lanes import Lanes, fold_steps
from checker.evaluation.limits import apply_limit
from checker.evaluation.worked import Asked, Kept, Worked, merged, settled
from checker.expressions.frame import CLEAN, FAULTY, MISSING, Frame, Note, Run, Store
from checker.expressions.numbers import FALSE, NAN, TRUE, Mask, Number, anywhere
from checker.expressions.over_steps import Fold
from checker.memory import uncollected
from checker.rulesets.model import Limit

T = TypeVar("T")
RECURSION_LIMIT = 12_000
"""Each value that waits on another holds a dozen or more Python frames."""


@contextmanager
def evaluating(design: Design) -> Iterator[None]:
    """To be entered around any use of an evaluator: NaN is a result here, not a cause for warnings."""
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(max(limit, RECURSION_LIMIT))
    try:
        with np.errstate(all="ignore"), uncollected():
            yield
    except RecursionError:
        problem = "A value rests on too long a chain of others."
        raise InputError(Problem(problem, Location(design.document.file), "Give one in the middle.")) from None
    finally:
        sys.setrecursionlimit(limit)


Known = defaultdict[Component, dict[str, Worked]]
"""Values, by component and key."""


Inputs = Mapping[str, Input | None]
"""What a component takes as given, by key."""


class _PerComponent(dict[Component, Inputs]):
    def __init__(self, make: Callable[[Component], Inputs]) -> None:
        self.make = make

    def __missing__(self, component: Component) -> Inputs:
        return self.setdefault(component, self.make(component))


def _written(component: Component) -> Inputs:
    return {key: component.given(key) for key in component.written()} if component.parent else component.inputs


class Evaluator:
    """Where the design has a duty, this works out its first step. `in_step` gives the others, or all at once."""

    def __init__(
        self, design: Design, varied: Mapping[Input, Number] | None = None, known: Iterable[Worked] = ()
    ) -> None:
        """`varied` puts other numbers, or arrays, in place of inputs. `known` holds values that need no working out."""
        self.design = design
        self.varied = varied or {}
        self.step: int | None = 0
        self.step_count = design.step_count
        self.lanes = Lanes(design, self.varied)
        self.asked: list[Asked] = []
        """What the work in hand has asked for so far, in any step."""
        self.by_code: Mapping[float, Component] = design.by_code
        self._written = _PerComponent(_written)
        self._start()
        for value in known:
            self.known[value.component][value.quantity.key] = value

    def values(self) -> Iterator[Worked]:
        """All that it knows so far."""
        return (value for known in self.known.values() for value in known.values())

    def _start(self) -> None:
        """Begin with no values."""
        self.inputs = _PerComponent(self.inputs_of)
        self.known: Known = defaultdict(dict)
        self._once: dict[object, Any] = {}
        self._given: dict[Slot, Worked] = {}
        self._computed: defaultdict[Component, dict[str, Worked | None]] = defaultdict(dict)
        """None while it is being worked out."""
        self._steps: dict[int | None, Any] = {}
        """The evaluators of the other steps, which all share this mapping."""

    def in_step(self, step: int | None) -> Self:
        """With None, the evaluator that has a lane for each step of each variant."""
        if step == self.step or not self.step_count:
            return self
        self._steps.setdefault(self.step, self)
        if step not in self._steps:
            other = self._steps[step] = copy(self)
            other._start()
            other.step, other._steps = step, self._steps
        return cast(Self, self._steps[step])

    def over_steps(self, frame: Frame, term: Run, fold: Fold) -> Number:
        return fold_steps(self, frame, term, fold)

    def asked_since(self, start: int) -> list[Asked]:
        """Ends a piece of work that began when `asked` was so long."""
        own = self.asked[start:]
        del self.asked[start:]
        return own

    def once(self, key: object, compute: Callable[[], T]) -> T:
        kept = self._once.get(key)
        if kept is None:
            start = len(self.asked)
            kept = self._once[key] = Kept(compute(), self.asked_since(start))
        self.asked.append(kept)
        result: T = kept.result
        return result

    def aside(self, key: object, work: Callable[[], T]) -> T:
        """Do some work with a set of values of its own, which is kept under this key."""
        own = self._once, self.known, self._computed
        self._once, self.known, self._computed = self._once.setdefault(
            ("aside", key), ({}, defaultdict(dict), defaultdict(dict))
        )
        try:
            return work()
        finally:
            self._once, self.known, self._computed = own

    def release(self) -> None:
        """Let go of all values now. Messages refer back to the evaluator, so arrays would wait for a collection."""
        for each in list(self._steps.values()) or [self]:
            for cache in (each.inputs, each._once, each.known, each._given, each._computed, each._steps, each.asked):
                cache.clear()

    def components(self, kind: str) -> Sequence[Component]:
        return self.design.by_kind.get(kind, ())

    def name_of(self, component: Component, key: str) -> str:
        place = component.asked_at(key) if component.lender else component
        return f"{place.address}.{component.shape.quantities[key].asked_as}"

    def value(self, component: Component, key: str) -> Worked:
        found = self.known[component].get(key) or self.find(component, key)
        self.asked.append(found)
        return found

    def find(self, component: Component, key: str) -> Worked:
        """A value that is not known yet."""
        source = self.inputs[component].get(key)
        if source is None:
            found = self._as_computed(component, key)
        elif (found := self._as_given((component, key), source)).given_in is not True:
            found = merged(found, self._as_computed(component, key))
        self.known[component][key] = found
        return found

    def inputs_of(self, component: Component) -> Inputs:
        """Those of the design, with what its duty sets in this step. `inputs` holds them for each component."""
        written, step = self._written[component], self.step
        if not (columns := self.lanes.columns.get(component)):
            return written
        in_step = {key: next(filter(None, x), None) if step is None else x[step] for key, x in columns.items()}
        return {**written, **in_step}

    def is_given(self, component: Component, key: str) -> Number:
        if self.step is not None:
            self.asked.append((component, key))
            return FALSE if self.inputs[component].get(key) is None else TRUE
        found = self.given(component, key)
        return FALSE if found is None else TRUE if found.given_in is True else found.given_in * TRUE

    def gives_none(self, component: Component, keys: Sequence[str]) -> bool:
        """In any lane."""
        if any(map(self.inputs[component].get, keys)):
            return False
        self.asked += zip(repeat(component), keys)
        return True

    def given(self, component: Component, key: str) -> Worked | None:
        source = self.inputs[component].get(key)
        found = self._as_given((component, key), source) if source else None
        self.asked.append(found or (component, key))
        return found

    def _as_given(self, slot: Slot, source: Input) -> Worked:
        found = self._given.get(slot)
        if found is None:
            found = self._given[slot] = self._from_input(*slot, source)
        return found

    def nominal(self, component: Component, key: str) -> Worked | None:
        """What the component itself gives, whatever the steps of its duty put in its place."""
        if (source := component.given(key)) is None:
            return None
        frame, data = Frame(self, component, key), self.lanes.data(source)
        data = self.lanes.spread(data) if self.step is None else data
        frame.mark(MISSING | FAULTY, Note("faulty", self.name_of(component, key)), data != data)
        self.asked.append(worked := Worked(frame, component.shape.quantities[key], data, source))
        return worked

    def _from_input(self, component: Component, key: str, source: Input) -> Worked:
        frame, start = Frame(self, component, key), len(self.asked)
        giver = component.giver(key) if component.lender else component.parent
        there: Mask = True
        if giver and giver is not component and source is giver.inputs.get(key) and (holders := self.given(giver, key)):
            data = frame.take(f"parent.{key}", holders)
        else:
            if self.step is not None:
                data = self.lanes.data(source)
            elif (column := self.lanes.columns.get(component, {}).get(key)) and source in column:
                data, there = self.lanes.of_steps(column)
                frame.lack(self.name_of(component, key), np.logical_not(there))
            else:
                data = self.lanes.spread(self.lanes.data(source))
            faulty = data != data if there is True else (data != data) & there
            if faulty is not np.False_ and anywhere(faulty):
                frame.mark(MISSING | FAULTY, Note("faulty", self._typed_at(component, key, source)), faulty)
        worked = Worked(frame, component.shape.quantities[key], data, source)
        worked.given_in, worked.asked = there, self.asked_since(start)
        return worked

    def _typed_at(self, component: Component, key: str, source: Input) -> str:
        steps = (step for duty in self.design.duties if duty.holder is component for step in duty.steps)
        return self.name_of(next((step.part for step in steps if step.inputs.get(key) is source), component), key)

    def computed(self, component: Component, key: str) -> Worked:
        """The value that the rules give, whether or not the design gives one too."""
        found = self._as_computed(component, key)
        self.asked.append(found)
        return found

    def _as_computed(self, component: Component, key: str) -> Worked:
        quantity = component.shape.quantities[key]
        computed = self._computed[component]
        frame = Frame(self, component, key)
        if key in computed:
            done = computed[key]
            if done is None:
                frame.mark(FAULTY, Note("undefined", f"{component.address}.{key} depends on itself"))
            return done or Worked(frame, quantity, NAN)
        computed[key] = None
        workings, asked = quantity.workings.made or quantity.workings.get(), self.asked
        frame.case, start = workings.sole, len(asked)
        data = workings.work(frame)
        if frame.flags is not CLEAN or type(data) is not float64 or not isfinite(data):
            data, frame.flags = settled(frame, data)
        worked = Worked(frame, quantity, data)
        if workings.limits:
            self._test_limits(frame, worked, workings.limits)
        worked.asked = asked[start:]
        del asked[start:]
        computed[key] = worked
        return worked

    def _test_limits(self, frame: Frame, worked: Worked, limits: Sequence[Limit]) -> None:
        frame.store = cast(Store, _UnderTest(self, worked))
        for limit in limits:
            apply_limit(frame, limit)
        worked.flags, worked.trail, worked.notes = frame.flags, frame.trail, frame.notes
        if worked in frame.trail:
            worked.trail = worked.trail_of(lambda read: read is not worked)


class _UnderTest:
    """The values that a quantity's validity limits see.

    They alone may read the value itself: whatever else was worked out from it now would not learn that it is outside.
    """

    def __init__(self, evaluator: Evaluator, worked: Worked) -> None:
        self._evaluator, self._worked, self.by_code = evaluator, worked, evaluator.by_code
        self.asked: list[Asked] = []
        """Of no use: the evaluator notes what it is asked, and a value must not be said to ask for itself."""
        self.known: Known = defaultdict(dict)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._evaluator, name)

    def find(self, component: Component, key: str) -> Worked:
        itself = component is self._worked.component and key == self._worked.quantity.key
        return self._worked if itself else self._evaluator.value(component, key)

    value = find
