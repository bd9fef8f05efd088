"""What one batch of a sweep hands to the next: all that rests only on inputs which are the same in both."""

from collections.abc import Collection, Mapping

import numpy as np

from checker.designs.model import Component, Design, Input
from checker.evaluation.duty import Judge
from checker.evaluation.evaluator import Evaluator
from checker.evaluation.outcomes import UNDETERMINED, Outcome
from checker.evaluation.what_if import Sway
from checker.evaluation.worked import Asked, Worked
from checker.expressions.numbers import Number, anywhere
from checker.rulesets.model import Check


class _SwayOfInputs(Sway):
    def __init__(self, changing: Collection[Input]) -> None:
        super().__init__(())
        self._changing = changing

    def _own(self, asked: Asked) -> int:
        return isinstance(asked, Worked) and asked.input in self._changing


class Steady:
    """In a grid the later axes run through the same values in every batch, and most inputs are not varied at all."""

    def __init__(self) -> None:
        self._design: Design | None = None
        self._changing: set[Input] = set()
        self._repeating: dict[Input, Number] = {}
        self._values: list[Worked] = []
        self._outcomes: dict[tuple[Check, Component], Outcome] = {}

    def _fits(self, design: Design, varied: Mapping[Input, Number]) -> bool:
        alike = design is self._design and varied.keys() == self._changing | self._repeating.keys()
        return alike and all(np.array_equal(varied[each], data) for each, data in self._repeating.items())

    def judge(self, design: Design, varied: Mapping[Input, Number]) -> Judge:
        """One that starts from what is kept, if that holds for these variants."""
        if self._fits(design, varied):
            return Judge(Evaluator(design, varied, self._values), self._outcomes)
        return Judge(Evaluator(design, varied))

    def keep(self, judge: Judge, outcomes: list[Outcome], repeating: Collection[Input]) -> None:
        """Of the first batch. The steps of a duty read varied inputs past the evaluator, so there it keeps nothing."""
        if self._design or judge.design.duties:
            return
        varied = judge.evaluator.varied
        self._design, self._repeating = judge.design, {each: varied[each] for each in repeating}
        self._changing = varied.keys() - repeating
        sway = _SwayOfInputs(self._changing)
        self._values = [value for value in judge.evaluator.values() if not sway[value]]
        self._outcomes = {
            (each.check, each.component): each
            for each in outcomes
            if not sway.over(each.asked) and not _was_tried_further(each)
        }


def _was_tried_further(outcome: Outcome) -> bool:
    """Stand-ins for a missing input may have led to values that the check itself never asked for."""
    return any(anywhere(each.status == UNDETERMINED) for each in outcome.tested)
