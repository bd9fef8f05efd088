"""Testing a validity limit."""

from collections.abc import Callable
from typing import Any

import numpy as np

from checker.evaluation.traces import missing_inputs
from checker.expressions.frame import MISSING, OUTSIDE, Frame, Note, Value
from checker.expressions.numbers import TRUE, Number, anywhere
from checker.rulesets.model import Limit


def apply_limit(frame: Frame, limit: Limit) -> None:
    """Mark the frame as out of scope where the limit is broken. Where inputs are lacking, note an assumption."""
    trial = frame.attempt(limit.holds)
    if trial is not TRUE:
        _not_plainly_met(frame, limit, trial if isinstance(trial, Value) else Value("", trial))


def _not_plainly_met(frame: Frame, limit: Limit, trial: Value) -> None:
    blank = np.isnan(trial.data)
    frame.adopt(trial, ~blank)
    frame.mark(OUTSIDE, Note("outside", limit.message.at(frame), limit.clause), trial.data == 0)
    if not anywhere(blank):
        return
    text = " ".join(limit.text.split())
    lacking = blank & ((trial.flags & (MISSING | OUTSIDE)) == MISSING)
    if anywhere(lacking):

        def words(show: Callable[[Number, Any], str]) -> str:
            return f"The limit '{text}' is taken as met: it needs {', '.join(missing_inputs([trial]))}."

        frame.notes.append(Note("assumed", words, limit.clause))
    beyond = blank & ((trial.flags & OUTSIDE) != 0)
    if anywhere(beyond):
        frame.add_flags(trial.flags & OUTSIDE)
        frame.trail += trial.trail_of(lambda read: anywhere((read.flags & OUTSIDE) != 0))
        frame.notes += [note for note in trial.notes if note.topic == "outside"]
    unworkable = Note("outside", f"The limit '{text}' cannot be worked out for this design.", limit.clause)
    frame.mark(OUTSIDE, unworkable, blank & ~lacking & ~beyond)
