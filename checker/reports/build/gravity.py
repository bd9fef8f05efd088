"""How grave a result is, and what drives a failure."""

from collections.abc import Container
from math import inf, isfinite
from typing import Any

import numpy as np

from checker.designs.model import Component
from checker.evaluation.evaluator import Evaluator
from checker.evaluation.factors import costly_factors
from checker.evaluation.outcomes import Outcome, Tested
from checker.evaluation.worked import Worked
from checker.expressions.frame import Frame
from checker.reports.build.display import Display
from checker.reports.model import Comparison, Result
from checker.reports.present.wording import listed
from checker.rulesets.model import Requirement

_STATUSES = ("fail", "out_of_scope", "undetermined", "warning", "waived", "pass", "not_applicable")
_MOST_FACTORS = 2
_MOST_FIGURES = 5


def on_the_load_scale(frame: Frame, requirement: Requirement, utilisation: float | None) -> dict[str, Any]:
    """What a comparison concerns and, for strength, the share of the load at which its utilisation would be 1."""
    if requirement.load_exponent is None:
        return {"concerns": "proportion"}
    exponent = float(frame.trial(requirement.load_exponent).data)
    if not utilisation:
        return {"concerns": "strength"}
    share = float(np.float64(utilisation) ** (-1 / (exponent if exponent > 0 else 1)))
    return {"concerns": "strength", "permissible_load": float(f"{share:.6g}") if isfinite(share) else None}


def gravity(result: Result, selected: Container[str] = ()) -> tuple[int, int, bool, tuple[bool, float]]:
    """A machine that fails comes before a misprint, a slip before what follows from it, and a near miss before ease."""
    rule_set = result.rule.partition("/")[0]
    group = {"units": 1, "stated": 2 + bool(result.follows_from)}.get(rule_set, 0)
    routine = result.status == "pass" and rule_set not in selected and result.concerns != "strength"
    return _STATUSES.index(result.status), group, routine, nearness(result)


def nearness(judged: Result | Comparison) -> tuple[bool, float]:
    """Least for the gravest: strength by how far the load must fall, and then proportions by their utilisation."""
    if judged.concerns == "strength":
        unknown = 0 if judged.status == "fail" else inf
        return False, unknown if judged.permissible_load is None else judged.permissible_load
    return True, -(judged.utilisation or (_mismatch(judged) if judged.status == "fail" else 0))


def _mismatch(judged: Result | Comparison) -> float:
    """For a failure that has no utilisation, the ratio of two values that should be equal."""
    stated = isinstance(judged, Result) and judged.rule == "stated/value"
    sides = [side.value for side in (judged.actual, judged.limit) if side and not stated]
    sizes = [size for size in sides if isinstance(size, float) and size > 0]
    return max(sizes) / min(sizes) if sizes else 1


def driver(evaluator: Evaluator, outcome: Outcome, tested: Tested, display: Display) -> dict[str, Any]:
    """The factors that cost a failure most or, where none does, the figures that it comes from."""
    requirement, said = tested.requirement, []
    costs = costly_factors(evaluator, outcome.component, requirement, tested.trace)[:_MOST_FACTORS]
    for cost in costs:
        type_ = display.type_of(requirement, cost.without)
        would = f"{display.actual_name(requirement)} would be {display.show(cost.without.actual, type_)}"
        if (now := Frame(evaluator, outcome.component).trial(cost.without.bound.limit.run).data) != cost.without.limit:
            would = f"the limit would be {display.show(cost.without.limit, type_)}, not {display.show(now, type_)}"
        said.append(f"{cost.factor.quantity.title}, {_figure(cost.factor, display)}: at 1, {would}.")
    if costs:
        return {"driver": " ".join(said), "factors": tuple(each.factor.address for each in costs)}
    if not any(each.sign[0] in "<>" for each in requirement.bounds):
        return {}
    compared = [read for read in tested.trace.reads if isinstance(read, Worked)]
    behind = [read for each in compared if not each.input for read in each.reads if isinstance(read, Worked)]
    numbers = (x for x in behind if x.quantity.type.sort == "number" and x.data == x.data and x not in compared)
    telling = (each for each in numbers if each.data != 0 and not each.quantity.spec.internal)
    figures = list(dict.fromkeys(_figure(each, display) + _whose(each, outcome.component) for each in telling))
    lead = "No factor adds much to it. " if requirement.load_exponent else ""
    return {"driver": f"{lead}It comes from {listed(figures, _MOST_FIGURES)}."} if figures else {}


def _whose(value: Worked, subject: Component) -> str:
    owner = value.component.stands_for
    own = value.component in (subject, subject.parent)
    return "" if own else f" ({owner.address.removeprefix(f'{subject.whole.address}.')})"


def _figure(value: Worked, display: Display) -> str:
    return f"{value.quantity.spec.symbol or value.quantity.name} = {display.show(value.data, value.quantity.type)}"
