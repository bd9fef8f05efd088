"""A bounded root search. Each lane takes the steps that it would take alone, so arrays and single runs agree."""

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from checker.expressions.frame import FAULTY, Frame, Note
from checker.expressions.numbers import NAN, Mask, Number, anywhere, greater, lesser, where
from checker.expressions.parser import parse
from checker.expressions.tree import Binary, Comparison, FormulaError
from checker.expressions.types import Compiled, Type

if TYPE_CHECKING:
    from checker.expressions.compiler import Compiler

SECANT_STEPS = 16
SCAN_INTERVALS = 48
BISECTIONS = 50
SETTLED = 1e-10
"""A secant step this small, as a share of the interval, leaves an error near the limit of float64."""

Residual = Callable[[Number], Number]


def compile_solve(
    compiler: "Compiler",
    variable: str,
    type_: Type,
    equation: str,
    between: tuple[str, str],
    start: str | None,
    within: str | None,
) -> Compiled:
    tree = parse(equation)
    if not isinstance(tree, Comparison) or tree.operators != ("==",):
        raise FormulaError("The equation must have the form 'left == right'.")
    inner, slot = compiler.looping(variable, type_)
    residual = inner.compile(Binary("-", *tree.operands))
    difference = residual.run
    slack = compiler.text(within or "0", residual.type, "'within'").run
    low, high = (compiler.text(end, type_, "Each end of the search").run for end in between)
    guess = compiler.text(start, type_, "The start of the search").run if start else None

    def run(frame: Frame) -> Number:
        def at(x: Number) -> Callable[[Frame], Number]:
            frame.locals[slot] = x
            return difference

        a, b = low(frame), high(frame)
        first = lesser(greater(guess(frame), a), b) if guess else (a + b) / 2
        trial = frame.trial(at(first))
        spoilt = np.isnan(trial.data) & (trial.flags != 0) | np.isnan(a + b + first)
        frame.adopt(trial, spoilt)
        wanted = ~spoilt if frame.live is None else frame.live & ~spoilt
        if not anywhere(wanted):
            return NAN
        root = _search(lambda x: frame.trial(at(x)).data, a, b, first, trial.data, slack(frame), wanted)
        frame.adopt(trial, wanted)
        failed = Note("undefined", f"'{equation}' has no solution in the range searched")
        frame.mark(FAULTY, failed, wanted & np.isnan(root))
        return root

    return Compiled(run, type_)


def _search(f: Residual, low: Number, high: Number, x: Number, y: Number, slack: Number, wanted: Mask) -> Number:
    root = _secant(f, low, high, x, y, wanted)
    lost = wanted & np.isnan(root)
    found: Number = where(lost, _bisect(f, low, high, slack, lost), root) if anywhere(lost) else root
    return found


def _secant(f: Residual, low: Number, high: Number, x: Number, y: Number, searching: Mask) -> Number:
    root: Number = NAN
    small = SETTLED * np.abs(high - low)
    step = (high - low) * 1e-4
    for _ in range(SECANT_STEPS):
        x = x + step
        before, y = y, f(x)
        previous, step = step, step * y / (before - y)
        size = np.abs(step)
        # After a wild step the slope is meaningless, and a tiny next step proves nothing.
        settled = searching & (size <= small) & (np.abs(previous) <= 1e7 * small)
        if anywhere(settled):
            root = where(settled, x + step, root)
        searching = searching & ~settled & np.isfinite(size)
        if not anywhere(searching):
            break
    inside: Number = where((root >= low) & (root <= high), root, NAN)
    return inside


def _bisect(f: Residual, low: Number, high: Number, slack: Number, searching: Mask) -> Number:
    """The highest root that a scan of the interval brackets. A pole also changes sign, and is passed over."""
    root: Number = NAN
    passed: Number = np.float64(0)
    while anywhere(searching):
        passed, at_lower, at_upper = _next_crossing(f, low, high, passed, searching)
        searching = searching & ~np.isnan(passed)
        if not anywhere(searching):
            break
        a, b = (high - (high - low) * (interval / SCAN_INTERVALS) for interval in (passed, passed - 1))
        for _ in range(BISECTIONS):
            middle = (a + b) / 2
            same_side = f(middle) * at_lower > 0
            a, b = where(same_side, middle, a), where(same_side, b, middle)
        found = searching & (np.abs(f(b)) <= slack + 1e-6 * (np.abs(at_lower) + np.abs(at_upper)))
        root = where(found, b, root)
        searching = searching & ~found
    return root


def _next_crossing(
    f: Residual, low: Number, high: Number, passed: Number, searching: Mask
) -> tuple[Number, Number, Number]:
    """For each lane, the first interval after `passed`, from the top, in which f changes sign; and f at its ends."""
    number: Number = NAN
    below = above = number
    first = int(np.min(where(searching, passed, SCAN_INTERVALS)))
    at_upper = f(high - (high - low) * (first / SCAN_INTERVALS))
    for interval in range(first + 1, SCAN_INTERVALS + 1):
        at_lower = f(high - (high - low) * (interval / SCAN_INTERVALS))
        crossing: Mask = searching & np.less(passed, interval) & (at_lower * at_upper <= 0)
        if anywhere(crossing):
            number = where(crossing, np.float64(interval), number)
            below, above = where(crossing, at_lower, below), where(crossing, at_upper, above)
            searching = searching & np.logical_not(crossing)
            if not anywhere(searching):
                break
        at_upper = at_lower
    return number, below, above
