"""Finding which wrong figures only follow from the author's earlier ones."""

from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from itertools import combinations, islice

from checker.designs.model import Input, Slot
from checker.evaluation.claims import Claim, agreement
from checker.evaluation.evaluator import Evaluator
from checker.evaluation.slips import HORSEPOWER, explanations
from checker.evaluation.what_if import WhatIf
from checker.evaluation.worked import Worked
from checker.expressions.frame import Frame, Value
from checker.expressions.numbers import TRUE, Number

NEGLIGIBLE = 0.05
"""A figure that accounts for no more than this share of a slip is not named as its cause."""
REMEMBERED = 8
"""How many earlier trials a new one may take values from."""
MAX_TRIALS = 24
"""How many subsets of the author's earlier figures are tried as the cause of one slip."""


def find_root_causes(evaluator: Evaluator, claims: list[Claim]) -> None:
    """Fills in, for each failed claim, what it follows from or else its likely slip."""
    for claim in claims:  # the one slip that is small enough to hide in a coarse rounding
        if claim.status == "warning" and HORSEPOWER in explanations(claim.stated, float(claim.own.data)):
            claim.slip = HORSEPOWER
    for step in dict.fromkeys(each.own.step for each in claims if each.status == "fail"):
        of_step = [each for each in claims if each.own.step == step]
        causes = _Causes(WhatIf(evaluator.in_step(step), _figures(of_step)), of_step)
        for claim in (each for each in of_step if each.status == "fail"):
            causes.find(claim)
        causes.evaluator.release()


class _Causes:
    """Recomputes failed claims from the author's own earlier figures."""

    def __init__(self, evaluator: WhatIf, claims: list[Claim]) -> None:
        compared = (each for each in claims if each.status != "not_applicable")
        self.differing = differing = {each.own.address: each for each in compared if each.stated.data != each.own.data}
        self.evaluator = evaluator
        self._found: dict[Value, tuple[Claim, ...]] = {}
        self._corrected = cache(_corrected)
        self._recent: deque[WhatIf] = deque(maxlen=REMEMBERED)
        self._authors = evaluator.supposing(_figures(differing.values()))

    def _taking(self, claims: Iterable[Claim]) -> WhatIf:
        self._recent.appendleft(self.evaluator.supposing(_figures(claims), self._recent))
        return self._recent[0]

    def _under(self, value: Value) -> list[Claim]:
        """The differing figures that it rests on, in reading order."""
        return [each for each in self._reached(value) if each.own.address != value.address]

    def _reached(self, value: Value) -> tuple[Claim, ...]:
        if value not in self._found:
            own, sway = self.differing.get(value.address), self.evaluator.sway
            found: tuple[Claim, ...] = (own,) if own else ()
            for read in value.reads:
                if isinstance(read, Worked) and sway[read] and (more := self._reached(read)) and more != found:
                    found = tuple(dict.fromkeys(found + more)) if found else more
            self._found[value] = found
        return self._found[value]

    def _rebuilt(self, claim: Claim, chosen: list[Claim], earlier: list[Claim]) -> tuple[Number, list[Claim]]:
        """The value that the chosen figures give, and those of them that it rests on.

        An earlier figure that is not chosen counts as misreported: the author went on with its right value.
        """
        place, key = claim.component, claim.stated.quantity.key
        if chosen is earlier and not claim.own.input:  # one evaluator that takes every figure serves nearly all claims
            value = self._authors.computed(place, key)
            used = self._under(value)
            if all(each in chosen for each in used) and (place, key) not in self.evaluator.sway.slots(value.asked):
                return value.data, used
        others = [self._corrected(each) for each in earlier if each not in chosen]
        value = self._taking([*chosen, *others]).value(place, key)
        return value.data, [each for each in self._under(value) if each in chosen]

    def _to_blame(
        self, claim: Claim, chosen: list[Claim], earlier: list[Claim], used: list[Claim], rebuilt: Number
    ) -> list[Claim]:
        """The wrong figures that make a difference. If none is wrong, small deviations have added up."""

        def matters(suspect: Claim) -> bool:
            figures = [each if each in chosen and each is not suspect else self._corrected(each) for each in earlier]
            value = self._taking(figures).value(claim.component, claim.stated.quantity.key)
            return not abs(float(value.data - rebuilt)) <= NEGLIGIBLE * abs(float(rebuilt - claim.own.data))

        wrong = [each for each in used if each.status != "pass"]
        return ([each for each in wrong if matters(each)] if wrong[1:] else wrong) or wrong or used

    def find(self, claim: Claim) -> None:
        earlier = self._under(self.evaluator.value(claim.component, claim.stated.quantity.key))
        for chosen in _subsets(earlier):
            rebuilt, used = self._rebuilt(claim, chosen, earlier)
            if agreement(claim.stated, rebuilt) in ("pass", "warning"):
                claim.follows_from = tuple(
                    each.address for each in self._to_blame(claim, chosen, earlier, used, rebuilt)
                )
                claim.rebuilt = rebuilt
                return
            tolerance = claim.stated.quantity.tolerance if claim.stated.reading else 0
            if chosen is earlier and abs(float(rebuilt - claim.own.data)) > tolerance * abs(float(claim.own.data)):
                claim.rebuilt = rebuilt
        claim.follows_from = self._by_another_way(claim)
        claim.slip = None if claim.follows_from else self._slip(claim)

    def _by_another_way(self, claim: Claim) -> tuple[str, ...]:
        """The wrong figures that give this one by another accepted formula, which may read other values."""
        for convention in claim.stated.quantity.conventions:
            frame = Frame(self._authors, claim.component)
            if convention.when is None or convention.when(frame) == TRUE:
                trace = frame.trial(convention.run)
                used = self._under(trace)
                if claim not in used and agreement(claim.stated, trace.data) == "pass":
                    return tuple(each.address for each in used if each.status != "pass")
        return ()

    def _slip(self, claim: Claim) -> str | None:
        """A figure that is right for another value of the component may have been put in the wrong place."""
        component, stated, given = claim.component, claim.stated, self.evaluator.inputs[claim.component]
        twins = [
            quantity
            for key, quantity in component.shape.quantities.items()
            if (key in component.claims or given.get(key)) and key != stated.quantity.key
            if quantity.type.dimension == stated.quantity.type.dimension and quantity.type.sort == "number"
            if agreement(stated, self.evaluator.value(component, key).data) == "pass"
        ]
        for twin in twins:
            if (other := component.claims.get(twin.key)) and agreement(other, claim.own.data) == "pass":
                return f"exchanged with {twin.key}"
        bases = [claim.own.data] if claim.rebuilt is None else [claim.own.data, claim.rebuilt]
        found = {each for base in bases for each in explanations(stated, float(base))}
        return found.pop() if len(found) == 1 and not twins else None


def _corrected(claim: Claim) -> Claim:
    return replace(claim, stated=replace(claim.stated, data=claim.own.data))


def _figures(claims: Iterable[Claim]) -> dict[Slot, Input]:
    return {(each.component, each.stated.quantity.key): each.stated for each in claims}


def _subsets(earlier: list[Claim]) -> Iterator[list[Claim]]:
    """All the earlier figures first. Then fewer, as an author may misreport one and still use the right value."""
    wrong = [each for each in earlier if each.status != "pass"]
    if earlier:
        yield earlier
    sizes = dict.fromkeys(size for size in (len(wrong), len(wrong) - 1, 1, 2) if 0 < size < len(earlier))
    yield from map(list, islice((subset for size in sizes for subset in combinations(wrong, size)), MAX_TRIALS))
