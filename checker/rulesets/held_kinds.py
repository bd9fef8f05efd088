"""Parts that are of another kind, as the two meshes of a planetary stage are gear pairs.

A held kind has every quantity and check of its base, and may restate some. Its holder, and the parts that it joins,
lend it their fields: a design writes a value there, and finds there the value that the held parts work out.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial, reduce
from typing import Any

import numpy as np

from checker.errors import Problem, suggest
from checker.expressions.frame import FAULTY, Frame, Note, Run
from checker.expressions.numbers import FALSE, NAN, TRUE, Number, at_most, code_of, where
from checker.expressions.types import Type
from checker.rulesets.kinds import Kind
from checker.rulesets.later import Later
from checker.rulesets.model import Case, Check, Limit, Quantity, Workings, no_cases
from checker.rulesets.schema import QuantitySpec
from checker.rulesets.specs import Lines
from checker.units import unit

ALONE = "alone."
"""Before a name that a held kind restates: the value by the base's own formula."""
ALIKE = 1e-4
"""Two held parts share a value if it differs by no more than this share, as it does from rounded inputs."""
MEMBER = "member"
"""On a part of a held part: the name of the holder's part that it stands for."""


def held_kind_problems(kinds: dict[str, Kind]) -> Iterator[Problem]:
    for kind in kinds.values():
        if kind.of is None or kind.parent is None:
            continue
        if kind.base is None:
            sections = [name for name, each in kinds.items() if each.parent is None and each is not kind.parent]
            remedy = suggest(kind.of, sections, "Name a section that holds no such parts itself.")
            yield Problem(f"'{kind.name}' cannot be of the kind '{kind.of}'.", kind.location, remedy)
            continue
        joined = kind.joined
        for spec in kind.joins.values():
            lenders = {kind.parent.named_part(name) for name in spec.parts}
            if joined is None or len(spec.parts) != len(joined.names) or None in lenders:
                remedy = f"Name a part of {kind.parent.name} for each named part of {kind.of}."
                yield Problem("These parts cannot be joined.", spec.at("parts"), remedy)
            elif spec.sorted_by and joined.base and spec.sorted_by not in joined.base.fields:
                remedy = suggest(spec.sorted_by, joined.base.fields)
                yield Problem(f"'{joined.base.name}' has no field '{spec.sorted_by}'.", spec.at("sorted_by"), remedy)


def hand_down(kinds: dict[str, Kind]) -> None:
    """Give held kinds the quantities of their bases, and lenders those that they lend. Nothing is compiled yet."""
    for kind in kinds.values():
        if kind.base is None:
            continue
        for key, restated in list(kind.quantities.items()):
            if key in kind.base.quantities and _reads_alone(restated):
                alone = restated.key.removesuffix(restated.name) + ALONE + restated.name
                workings = Later(_alone, kind.base.quantities[key], restated)
                kind.quantities[alone] = replace(restated, key=alone, for_parts=True, workings=workings)
        shown = {key: each for key, each in kind.quantities.items() if not key.endswith(ALONE + each.name)}
        kind.quantities = kind.base.quantities | kind.quantities
        for lender in kind.lenders:
            for key, quantity in (kind.base.quantities | shown).items():
                if key not in lender.quantities and key not in kind.withheld:
                    lender.quantities[key] = _lent(quantity, lender)
        if kind.lenders and not kind.of:
            kind.quantities[MEMBER] = _member(kind)


def _alone(general: Quantity, restated: Quantity) -> Workings:
    return Workings(general.cases, general.limits, restated.conventions, usage=restated.usage)


def fallen_back_on(kinds: dict[str, Kind], own: Quantity, cases: Sequence[Case]) -> Quantity | None:
    """Where no case of a restated quantity holds, those of the base follow, unless it calls on them itself."""
    general = base.quantities.get(own.key) if (base := kinds[own.kind].base) else None
    return general if general and cases and cases[-1].condition and not _reads_alone(own) else None


def hand_down_check(check: Check, kinds: dict[str, Kind], limits: list[tuple[str, Limit]]) -> None:
    """A held kind gets the checks of its base, under the scope limits that the rule set has for it too."""
    for kind in kinds[check.kind].heirs:
        holder = kind.parent.name if kind.parent and kind.of is None else None
        scope = tuple((on == holder, limit) for on, limit in limits if on in (kind.name, holder))
        if check.rule not in kind.withheld:
            kind.checks.append(replace(check, scope=check.scope + scope) if scope else check)


def _reads_alone(quantity: Quantity) -> bool:
    texts = (text for case in (quantity.spec, *quantity.spec.cases) for text in (case.formula, case.when) if text)
    return any(re.search(rf"\b{re.escape(ALONE + quantity.name)}\b", text) for text in texts)


def _case(quantity: Quantity, text: str, run: Run) -> Case:
    return Case(None, Later(lambda: run), "formula", text, None, None, quantity.location, False, None)


def _member(kind: Kind) -> Quantity:
    def name(frame: Frame) -> Number:
        part: Any = frame.component
        frame.case = None  # no rule file has a formula for it
        return code_of(part.lender.id)

    names = [each for lender in kind.lenders for each in lender.names]
    spec = QuantitySpec(title="Part that it stands for", options=names, lines=Lines(*kind.location, {}))
    member = Quantity(
        kind.name, MEMBER, MEMBER, spec, {}, Type("choice", options=tuple(names)), unit(""), "", None, 0, MEMBER
    )
    return member.stand_in(lambda each: [_case(each, "parent", name)], kind.name)


def _lent(quantity: Quantity, lender: Kind) -> Quantity:
    return quantity.stand_in(no_cases if quantity.for_parts else _gathering, lender.name, lent=quantity.kind)


def _gathering(lent: Quantity) -> list[Case]:
    return [_case(lent, lent.name, partial(_gathered, lent))]


def _gathered(quantity: Quantity, frame: Frame) -> Number:
    """The value that the borrowers share or, of one that a check limits, the worst."""
    lender: Any = frame.component
    whole = f"{(lender.parent or lender).address}."
    ask = frame.store.computed if frame.store.given(lender, quantity.key) else frame.store.value
    found = {
        f"{each.address.removeprefix(whole)}.{quantity.name}": ask(each, quantity.key) for each in lender.borrowers
    }
    if not found:
        return frame.lack(frame.store.name_of(lender, quantity.key))
    first, *others = [frame.take(name, value) for name, value in found.items()]
    worst = _worst_of(quantity, lender.borrowers[0].shape) if others else None
    text = f"{worst}({', '.join(found)})" if worst else next(iter(found))
    frame.case = replace(quantity.cases[0], text=text, clause=lender.borrowers[0].shape.quantities[quantity.key].clause)
    if worst:
        return reduce(np.minimum if worst == "min" else np.maximum, others, first)
    margin = ALIKE * np.abs(first) if quantity.type.sort == "number" else FALSE
    alike: Number = TRUE
    for other in others:
        alike = np.minimum(alike, at_most(np.abs(first - other), margin))
    differing = f"{' and '.join(value.address for value in found.values())} differ"
    frame.mark(FAULTY, Note("undefined", differing), alike == 0)
    shared: Number = where(alike == 1, first, NAN)
    return shared


def _worst_of(quantity: Quantity, kind: Kind) -> str | None:
    """`min` for a rule set's value that one of its checks wants high, and `max` for one that it wants low."""
    signs = {
        bound.sign[0]
        for check in kind.checks
        if check.binding and quantity.key == f"{check.rule_set.id}.{quantity.name}"
        for requirement in check.requirements
        if requirement.actual_text == quantity.name
        for bound in requirement.bounds
    }
    return "min" if signs == {">"} else "max" if signs == {"<"} else None
