"""Comparing the author's stated figures with the checker's own."""

from typing import Literal

import numpy as np

from checker.designs.model import Component, Input
from checker.evaluation.duty import Judge
from checker.evaluation.evaluator import Evaluator
from checker.evaluation.worked import Worked
from checker.expressions.frame import Frame
from checker.expressions.numbers import TOLERANCE, TRUE, Number
from checker.records import entity

Agreement = Literal["pass", "warning", "fail", "not_applicable"]


@entity
class Claim:
    component: Component
    address: str
    stated: Input
    own: Worked
    status: Agreement
    follows_from: tuple[str, ...] = ()
    rebuilt: Number | None = None
    """The value that the author's own earlier figures give, where that is another."""
    slip: str | None = None
    convention: str | None = None
    """The name of another accepted convention that gives the stated figure."""


def agreement(stated: Input, own: Number) -> Agreement:
    if own != own:
        return "not_applicable"
    quantity = stated.quantity
    if stated.reading is None:
        return "pass" if stated.data == own else "fail"
    gap = abs(float(stated.data - own))
    size = abs(float(own) - quantity.unit.to_base(0.0))
    if gap <= (quantity.tolerance + TOLERANCE) * size + TOLERANCE * quantity.unit.factor:
        return "pass"
    return "warning" if gap <= stated.reading.resolution * (1 + TOLERANCE) else "fail"


def _step_meant(judge: Judge, component: Component, stated: Input) -> int | None:
    """A figure that names no step is right if it is right in any. Otherwise it is held against the governing one."""
    data = judge.evaluator.in_step(None).value(component, stated.quantity.key).data
    if not isinstance(data, np.ndarray):
        return None
    nearest = int(np.nan_to_num(abs(data - stated.data), nan=np.inf).argmin())
    return nearest if agreement(stated, data[nearest]) in ("pass", "warning") else None


def judge_claims(judge: Judge) -> list[Claim]:
    claims = []
    for component in judge.design.components.values():
        for key, stated in component.claims.items():
            if stated.data == stated.data:
                step = judge.design.step_number(key.partition("@")[2])
                evaluator = judge.evaluator_for(
                    component, _step_meant(judge, component, stated) if step is None else step
                )
                own = _at_its_source(evaluator, evaluator.value(component, stated.quantity.key))
                claims.append(
                    Claim(own.component, f"{component.address}.{key}", stated, own, agreement(stated, own.data))
                )
    for claim in claims:
        if claim.status == "fail" and not claim.own.input and (name := _convention_followed(judge.evaluator, claim)):
            claim.status, claim.convention = "warning", name
    return claims


def _convention_followed(evaluator: Evaluator, claim: Claim) -> str | None:
    for convention in claim.stated.quantity.conventions:
        frame = Frame(evaluator.in_step(claim.own.step), claim.component)
        applies = convention.when is None or convention.when(frame) == TRUE
        if applies and agreement(claim.stated, convention.run(frame)) == "pass":
            return convention.name
    return None


def _at_its_source(evaluator: Evaluator, value: Worked) -> Worked:
    """A value that is shown on behalf of a held part, as that part has it. What follows from it follows from there."""
    lent = value.quantity.lent and not value.input
    found = (evaluator.value(each, value.quantity.key) for each in value.component.borrowers if lent)
    return next((each for each in found if each.data == value.data), value)
