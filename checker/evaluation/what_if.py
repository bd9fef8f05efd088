"""Evaluating a design again with some inputs changed, and working out only what those can sway."""

from collections.abc import Iterable, Mapping
from copy import copy
from functools import reduce
from operator import itemgetter, or_

from checker.designs.model import Component, Input, Slot
from checker.evaluation.evaluator import Evaluator, Inputs
from checker.evaluation.worked import Asked, Kept, Worked

Changes = Mapping[Slot, Input | None]
"""What to take as given in each slot; None to have it computed."""
Marks = set[tuple[int, Slot, Input | None]]
"""Changes, each with the bit of its slot."""
MOST_BITS = 509
"""Slots beyond so many share bits, which only means that fewer values are reused."""


class Sway(dict[Asked, int]):
    """Which watched slots may sway a value. Each slot has a bit, and `sway[value]` those of all it asked for."""

    def __init__(self, watched: Iterable[Slot]) -> None:
        self._bits = {slot: 1 << number % MOST_BITS for number, slot in enumerate(watched)}
        self._keys = {key for _, key in self._bits}

    def marks(self, changes: Changes) -> Marks:
        return {(self._bits[slot], slot, value) for slot, value in changes.items()}

    def slots(self, asked: Iterable[Asked]) -> list[Slot]:
        bits = self.over(asked)
        return [slot for slot, bit in self._bits.items() if bit & bits] if bits else []

    def over(self, asked: Iterable[Asked]) -> int:
        return reduce(or_, map(self.__getitem__, asked), 0)

    def __missing__(self, asked: Asked) -> int:
        """With a stack of its own, as a long train is deeper than Python's."""
        known, waiting = self.get, [asked]
        while waiting:
            top, bits = waiting[-1], 0
            for each in () if isinstance(top, tuple) else top.asked:
                if isinstance(each, tuple):
                    bits |= self._own(each) if each[1] in self._keys else 0
                elif (found := known(each)) is None:
                    waiting.append(each)
                else:
                    bits |= found
            if waiting[-1] is top:
                self[waiting.pop()] = bits | self._own(top)
        return self[asked]

    def _own(self, asked: Asked) -> int:
        """Of the places where its input could be written: a holder's counts unless the value is a computed one."""
        if isinstance(asked, Kept):
            return 0
        component, key = asked if isinstance(asked, tuple) else (asked.component, asked.quantity.key)
        if key not in self._keys:
            return 0
        holder = component.parent if isinstance(asked, tuple) or asked.input else None
        bits = 0
        for place in (component, component.lender_of(key), holder):
            bits |= self._bits.get((place, key), 0) if place else 0
        return bits


def by_component(changes: Changes) -> dict[Component, dict[str, Input | None]]:
    found: dict[Component, dict[str, Input | None]] = {}
    for (component, key), value in changes.items():
        found.setdefault(component, {})[key] = value
    return found


def overlaid(component: Component, inputs: Inputs, changes: Mapping[Component, Inputs]) -> Inputs:
    """With the component's own changes and, where it then has no input, with those of its lender."""
    inputs = {**inputs, **changes[component]} if component in changes else inputs
    if component.lender and component.lender in changes:
        lent = changes[component.lender].items()
        return {**inputs, **{key: value for key, value in lent if component.lender_of(key) and not inputs.get(key)}}
    return inputs


def _bits(marks: Marks) -> int:
    return reduce(or_, map(itemgetter(0), marks), 0)


class WhatIf(Evaluator):
    """As it is made, it has the values of its base. `supposing` gives others, for changes in the watched slots."""

    def __init__(self, base: Evaluator, watched: Iterable[Slot]) -> None:
        super().__init__(base.design, base.varied)
        self.step, self.sway = base.step, Sway(watched)
        self._base, self._written, self.lanes = base, base._written, base.lanes
        self._changes: dict[Component, dict[str, Input | None]] = {}
        self._marks: Marks = set()
        self._relatives: list[tuple[Evaluator, int]] = [(base, 0)]
        """Whose values it may reuse, each with the bits of the slots that the two take differently."""
        self._family = [self]

    def release(self) -> None:
        """And all that were supposed from it."""
        self.sway.clear()
        while self._family:
            Evaluator.release(self._family.pop())

    def supposing(self, changes: Changes, like: Iterable["WhatIf"] = ()) -> "WhatIf":
        """It reuses the values of this evaluator, and of those like it, that the changes cannot sway."""
        other = copy(self)
        other._start()
        self._family.append(other)
        other._changes, other._marks, other.asked = by_component(changes), self.sway.marks(changes), []
        other._relatives = [(self._base, _bits(other._marks))]
        other._relatives += [(each, _bits(other._marks ^ each._marks)) for each in (self, *like)]
        return other

    def inputs_of(self, component: Component) -> Inputs:
        return overlaid(component, super().inputs_of(component), self._changes)

    def find(self, component: Component, key: str) -> Worked:
        for relative, differing in self._relatives:
            found = (relative if relative.step == self.step else relative.in_step(self.step)).known[component].get(key)
            if found and not (differing and self.sway[found] & differing):
                self.known[component][key] = found
                return found
        return Evaluator.find(self, component, key)
