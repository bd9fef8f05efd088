"""Judging checks, and from them the design. A status is a small number, or an array of them for variants."""

import operator
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache, partial, reduce
from typing import Any

import numpy as np

from checker.designs.model import Component, Design, Waiver
from checker.evaluation.evaluator import Evaluator
from checker.evaluation.limits import apply_limit
from checker.evaluation.utilisation import Measured, measure
from checker.evaluation.worked import Asked
from checker.expressions.choosing import SKIPPED, only_if
from checker.expressions.frame import CLEAN, FAULTY, MISSING, OUTSIDE, Frame, Run, Value
from checker.expressions.numbers import FALSE, TRUE, Mask, Number, anywhere, where
from checker.records import record
from checker.rulesets.model import Check, Limit, Quantity, Requirement

# Of several requirements, the one with the highest of the first five decides.
STATUSES = ("not_applicable", "pass", "undetermined", "out_of_scope", "fail", "warning", "waived")
NOT_APPLICABLE, PASS, UNDETERMINED, OUT_OF_SCOPE, FAIL, WARNING, WAIVED = map(np.uint8, range(len(STATUSES)))
VERDICTS = ("compliant", "incomplete", "not_compliant")
COMPLIANT, INCOMPLETE, NOT_COMPLIANT = map(np.uint8, range(len(VERDICTS)))

Status = Any
"""A uint8, or an array of them."""

GRAVITY = np.argsort([NOT_APPLICABLE, PASS, WAIVED, WARNING, UNDETERMINED, OUT_OF_SCOPE, FAIL])
_ALWAYS, _NEVER = Value("", TRUE), Value("", FALSE)


@record
class Tested:
    requirement: Requirement
    status: Status
    trace: Value


@record
class BestCase:
    """A requirement at the most favourable value of an input that is missing."""

    address: str
    quantity: Quantity
    requirement: Requirement
    measured: Measured


@record
class Outcome:
    check: Check
    component: Component
    status: Status
    unwaived: Status
    tested: Sequence[Tested]
    setting: Sequence[Value]
    """The traces of whether the check applies, and of its validity limits."""
    waiver: Waiver | None
    step: int | None = 0
    """The step that it is for; None for all at once."""
    asked: Sequence[Asked] = ()
    best_case: "BestCase | None" = None
    """For a check that lacks one input, and fails whatever that is."""

    @property
    def subject(self) -> str:
        return subject_of(self.check, self.component)


def blocks(status: Status) -> Any:
    """Where a requirement with this status keeps a design from complying."""
    return (status >= UNDETERMINED) & (status <= FAIL)


def subject_of(check: Check, component: Component) -> str:
    address = component.stands_for.address
    return f"{address}.{check.spec.part}" if check.spec.part else address


def all_checks(design: Design) -> list[tuple[Check, Component]]:
    """Parts that stand for the same one are judged together, so only the first of them is listed."""
    listed = (each for each in design.components.values() if _alike(each)[0] is each)
    return [(check, component) for component in listed for check in _checks_of(component)]


def _checks_of(component: Component) -> list[Check]:
    """A rule that a part has itself is not applied again to those that stand for it."""
    if component.stands_for is component:
        return component.shape.checks
    own = {check.rule for check in component.stands_for.shape.checks}
    return [check for check in component.shape.checks if check.rule not in own]


def _alike(component: Component) -> list[Component]:
    return [component] if component.stands_for is component else component.stands_for.borrowers


def matches(pattern: str, text: str) -> bool:
    """Equal, but for `*` in the pattern, which stands for any text."""
    if "*" not in pattern:
        return pattern == text
    first, *middle, last = re.split(r"\*+", pattern)
    at = len(first)
    for piece in middle:
        if (at := text.find(piece, at)) < 0:
            return False
        at += len(piece)
    return text.startswith(first) and text[at:].endswith(last)


def waiver_for(design: Design, rule: str, subject: str) -> Waiver | None:
    return next((each for each in design.waivers if matches(each.rule, rule) and matches(each.subject, subject)), None)


def judge(evaluator: Evaluator, check: Check, component: Component) -> Outcome:
    """For a part that stands in several places, such as a planet in its two meshes, the worst of them."""
    return (_judge_one if component.lender is None else _judge_alike)(evaluator, check, component)


def _judge_alike(evaluator: Evaluator, check: Check, component: Component) -> Outcome:
    found = [_judge_one(evaluator, check, each) for each in _alike(component)]
    worst = max(found, key=partial(_gravity, evaluator)) if found[1:] else found[0]
    unwaived = reduce(
        lambda a, b: where(GRAVITY[a] >= GRAVITY[b], a, b), (each.unwaived for each in found), worst.unwaived
    )
    status = where(unwaived > PASS, WAIVED, unwaived) if worst.waiver else unwaived
    return replace(worst, unwaived=unwaived, status=status, asked=[x for each in found for x in each.asked])


def _gravity(evaluator: Evaluator, outcome: Outcome) -> tuple[int, float]:
    frame = Frame(evaluator, outcome.component)
    single = (each.requirement for each in outcome.tested if not np.ndim(each.trace.data) and each.status)
    shares = (found.utilisation for each in single if (found := measure(frame, each)))
    return int(np.max(GRAVITY[outcome.unwaived])), max((float(x) for x in shares if x == x), default=0.0)


def _judge_one(evaluator: Evaluator, check: Check, component: Component) -> Outcome:
    start, needs = len(evaluator.asked), check.needs.get()
    # Where its limits are passed, even a check with no requirement for this component may say so.
    if needs and (check.applies or not check.scope) and evaluator.gives_none(component, needs):
        applies = _NEVER
    else:
        frame = Frame(evaluator, component)
        applies = Value("", check.applies(frame), frame.flags, frame.trail, frame.notes) if check.applies else _ALWAYS
    if applies.data is not TRUE and (applies.data is FALSE or not anywhere(applies.data != 0)):
        asked = evaluator.asked_since(start)
        return Outcome(check, component, NOT_APPLICABLE, NOT_APPLICABLE, (), (applies,), None, evaluator.step, asked)
    tests = check.tests.get()
    tested = []
    for requirement in tests.requirements:
        idle = applies.data is TRUE and requirement.needs and evaluator.gives_none(component, requirement.needs)
        tested.append(_skipped(requirement) if idle else _test(frame, check, requirement, applies))
    status, setting = _worst(tested), [applies]
    if check.scope or tests.limits:
        setting += _limits(evaluator, check, component)
        status = _in_scope(status, check, applies, setting[1:])
    if not check.binding and status is not PASS:
        status = where(status == FAIL, WARNING, status)
    design = evaluator.design
    waiver = waiver_for(design, check.rule, subject_of(check, component)) if design.waivers else None
    final = where(status > PASS, WAIVED, status) if waiver else status
    return Outcome(
        check, component, final, status, tested, setting, waiver, evaluator.step, evaluator.asked_since(start)
    )


def _limits(evaluator: Evaluator, check: Check, component: Component) -> list[Value]:
    holder = component.parent or component
    scope = [_limit(evaluator, holder if on_holder else component, limit) for on_holder, limit in check.scope]
    return scope + [_limit(evaluator, component, limit) for limit in check.limits]


def _in_scope(status: Status, check: Check, applies: Value, limits: list[Value]) -> Status:
    flags = reduce(operator.or_, map(operator.attrgetter("flags"), limits))
    if flags is CLEAN or not anywhere(outside := (flags & OUTSIDE) != 0):
        return status
    concerned = status != NOT_APPLICABLE
    if check.rule_set.manifest.always:  # "not covered" says more than "no inputs"
        concerned = concerned | (applies.data == 1)
    return where(outside & concerned, OUT_OF_SCOPE, status)


def _worst(tested: Iterable[Tested]) -> Status:
    status: Status = NOT_APPLICABLE
    missed: Mask = np.False_
    for each in tested:
        if each.requirement.advice:
            missed = missed | (each.status == FAIL)
        elif each.status is not NOT_APPLICABLE and each.status is not status:
            status = each.status if status is NOT_APPLICABLE else np.maximum(status, each.status)
    return status if missed is np.False_ else where(missed & (status == PASS), WARNING, status)


def _limit(evaluator: Evaluator, component: Component, limit: Limit) -> Value:
    def trace() -> Value:
        frame = Frame(evaluator, component)
        apply_limit(frame, limit)
        return Value(component.address, TRUE, frame.flags, frame.trail, frame.notes)

    return evaluator.once((component, id(limit)), trace)


@lru_cache(maxsize=4096)
def _skipped(requirement: Requirement) -> Tested:
    """Most requirements are for a value that the design does not give, and have nothing to tell."""
    return Tested(requirement, NOT_APPLICABLE, Value("", SKIPPED))


def _where_due(frame: Frame, due: Number, holds: Run) -> Number:
    return only_if(lambda _: due, holds)(frame)


def _where_it_applies(frame: Frame, applies: Value, holds: Run) -> Value:
    return frame.trial(only_if(lambda _: frame.adopt(applies), holds))


def _test(frame: Frame, check: Check, requirement: Requirement, applies: Value) -> Tested:
    when, holds = requirement.when, requirement.holds
    if applies.data is TRUE:  # the usual case, which needs no choice among lanes
        frame.flags, frame.trail, frame.notes = applies.flags, [*applies.trail], [*applies.notes]
        due = when(frame) if when else TRUE
        if due is FALSE and frame.flags is CLEAN and len(frame.trail) == len(applies.trail):
            return _skipped(requirement)
        data = holds(frame) if due is TRUE else SKIPPED if due is FALSE else _where_due(frame, due, holds)
        trace = Value("", data, frame.flags, frame.trail or (), frame.notes or ())
    else:
        trace = _where_it_applies(frame, applies, only_if(when, holds) if when else holds)
    result: Number = trace.data
    if result is SKIPPED:
        return Tested(requirement, NOT_APPLICABLE, trace)
    if result is TRUE and trace.flags is CLEAN:
        return Tested(requirement, PASS, trace)
    blank = np.isnan(result)
    status = where(result == 1, PASS, where(result == 0, FAIL, where(blank, UNDETERMINED, NOT_APPLICABLE)))
    if anywhere(trace.flags != 0):
        status = where(((trace.flags & OUTSIDE) != 0) & (result != SKIPPED), OUT_OF_SCOPE, status)
        if requirement.optional:
            # A limit that the design sets with a unit fault, or as `missing`, is not one that it left out.
            telling = MISSING if check.rule_set.manifest.always else MISSING | FAULTY
            status = where(blank & ((trace.flags & telling) == MISSING), NOT_APPLICABLE, status)
    return Tested(requirement, status, trace)


def verdict(
    design: Design, outcomes: Iterable[Outcome], failed: Mask, open_: Mask, counting: set[str] | None = None
) -> Status:
    """`failed` tells where a unit or a stated value has failed, and `open_` where a demand is left untested.

    `counting` names the rule sets whose checks can make the design compliant, if not the selected ones.
    """
    checked: Mask = np.False_
    for outcome in outcomes:
        status = outcome.status
        if outcome.check.binding and status is not NOT_APPLICABLE:
            if status is not PASS:
                failed = failed | (status == FAIL)
                open_ = open_ | (status == UNDETERMINED) | (status == OUT_OF_SCOPE)
            if outcome.check.rule_set.id in (counting or design.rulebook.selected):
                checked = checked | (status != NOT_APPLICABLE)
    return where(failed, NOT_COMPLIANT, where(open_ | np.logical_not(checked), INCOMPLETE, COMPLIANT))
