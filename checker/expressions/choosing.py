"""Conditions that decide what else is worked out. Each lane decides for itself."""

from collections.abc import Iterable, Sequence
from itertools import chain

import numpy as np
from numpy import ndarray

from checker.expressions.frame import CLEAN, Frame, Run, Value
from checker.expressions.numbers import FALSE, NAN, TRUE, Mask, Number, anywhere, where

SKIPPED = np.float64(-1)


def choice(branches: Sequence[tuple[Run, Run]], otherwise: Run) -> Run:
    """Each lane takes the first branch whose condition holds in it. An undecided condition gives no value."""

    def run(frame: Frame) -> Number:
        for condition, branch in branches:
            holds = condition(frame)
            if holds is TRUE:
                return branch(frame)
            if holds is not FALSE:
                return _choose_in_lanes(frame, holds, branches[branches.index((condition, branch)) :], otherwise)
        return otherwise(frame)

    return run


def _choose_in_lanes(frame: Frame, first: Number, branches: Sequence[tuple[Run, Run]], otherwise: Run) -> Number:
    """`first` is what the first condition gave."""
    outer = frame.live
    picks: list[tuple[Mask, Number]] = []
    result: Number = NAN
    for at, (condition, branch) in enumerate(branches):
        holds = condition(frame) if at else first
        if isinstance(holds, ndarray):
            least = holds.min()
            if least == holds.max():
                holds = least
        if isinstance(holds, ndarray):
            taken = holds == 1 if frame.live is None else frame.live & (holds == 1)
            picks.append((taken, frame.within(taken, branch)))
            frame.live = holds == 0 if frame.live is None else frame.live & (holds == 0)
            if not frame.live.any():
                break
        elif holds != 0:
            result = branch(frame) if holds == 1 else NAN
            break
    else:
        result = otherwise(frame)
    if picks and frame.live is not None:
        result = where(frame.live, result, NAN)
        for taken, picked in picks:
            result = where(taken, picked, result)
    frame.live = outer
    return result


def either(terms: Sequence[Run], decisive: Number) -> Run:
    """`or` (decisive TRUE) or `and` (decisive FALSE): one decisive term settles it, whatever the others lack."""
    open_ = FALSE if decisive is TRUE else TRUE

    def run(frame: Frame) -> Number:
        trail, notes = frame.trail, frame.notes
        for term in terms:  # the usual case, single values with no flag, needs no trial
            if frame.flags is not CLEAN:
                return _either_of_trials(frame, map(frame.trial, terms[terms.index(term) :]), decisive)
            read, noted = len(trail), len(notes)
            holds = term(frame)
            if holds is decisive:
                return decisive
            if holds is not open_:
                first = Value("", holds, frame.flags, trail[read:], notes[noted:])
                frame.flags, trail[read:], notes[noted:] = CLEAN, [], []
                rest = map(frame.trial, terms[terms.index(term) + 1 :])
                return _either_of_trials(frame, chain([first], rest), decisive)
        return open_

    return run


def _either_of_trials(frame: Frame, trials: Iterable[Value], decisive: Number) -> Number:
    outer = frame.live
    settled: Mask = np.False_
    result: Number = FALSE if decisive else TRUE
    undecided = []
    for trial in trials:
        blank = trial.data != trial.data
        frame.adopt(trial, ~blank if isinstance(blank, ndarray) else not blank)
        if anywhere(blank):
            undecided.append((trial, blank))
            result = where(blank, NAN, result)
        settled = settled | (trial.data == decisive)
        if isinstance(settled, ndarray):
            frame.live = ~settled if outer is None else outer & ~settled
            if not frame.live.any():
                break
        elif settled:
            break
    frame.live = outer
    for trial, blank in undecided:
        frame.adopt(trial, blank & np.logical_not(settled))
    outcome: Number = where(settled, decisive, result)
    return outcome


def always(frame: Frame) -> Number:
    return TRUE


def only_if(condition: Run, run: Run) -> Run:
    """SKIPPED where the condition does not hold."""
    return choice([(condition, run)], lambda _: SKIPPED)
