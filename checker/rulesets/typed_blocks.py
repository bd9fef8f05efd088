"""`types`: a block that is for some types of its kind only. Its rules get that as a condition."""

from collections.abc import Sequence
from typing import Any

from checker.rulesets.schema import METHODS, Block, CaseSpec, CheckSpec, LimitSpec, QuantitySpec, all_of, of_types

_OF_A_CASE = (*METHODS, "when", "assume")
_WORKING = (*_OF_A_CASE, "cases", "default", "valid")


class ForSomeTypes(QuantitySpec):
    """A quantity that says nothing of the other types, which keep whatever formula they had."""


def typed_check(spec: CheckSpec, block: Block) -> CheckSpec:
    if not block.types:
        return spec
    if block.other_types is None:
        return spec.but(applies=all_of(of_types(block.types), spec.applies))
    limit = LimitSpec(types=block.types, message=block.other_types, lines=block.lines)
    return spec.but(valid=[limit, *spec.valid])


def typed_limit(spec: LimitSpec, block: Block) -> LimitSpec:
    return spec.but(when=all_of(of_types(block.types), spec.when)) if block.types else spec


def typed_quantity(versions: Sequence[tuple[QuantitySpec, Block]], general: QuantitySpec | None) -> QuantitySpec:
    """One quantity from its versions for several types. `general` serves the types that none of them is for."""
    cases = [
        case.but(when=all_of(of_types(block.types), case.when)) for spec, block in versions for case in _cases(spec)
    ]
    valid = [typed_limit(limit, block) for spec, block in versions for limit in spec.valid]
    made = ForSomeTypes if cases and not general else QuantitySpec
    if general:
        others = f"not ({of_types([each for _, block in versions for each in block.types])})"
        cases += [case.but(when=all_of(others, case.when)) for case in _cases(general)]
        valid += [limit.but(when=all_of(others, limit.when)) for limit in general.valid]
    elif cases and (refusing := next((block for _, block in versions if block.other_types), None)):
        covered = of_types([each for _, block in versions for each in block.types])
        cases.append(CaseSpec(when=f"not ({covered})", out_of_scope=refusing.other_types, lines=refusing.lines))
        made = QuantitySpec
    specs = [*filter(None, [general]), *(spec for spec, _ in versions)]
    entries: dict[str, Any] = {name: getattr(spec, name) for spec in specs[::-1] for name in _described(spec)}
    entries["lines"] = specs[0].lines
    entries |= {"cases": cases, "valid": valid} if cases else {}
    return made(**entries)


def _described(spec: QuantitySpec) -> set[str]:
    """The entries that say what the quantity is, not how it is worked out."""
    return spec.said.difference(_WORKING)


def _cases(spec: QuantitySpec) -> list[CaseSpec]:
    """All its ways of being worked out, as cases."""
    shared: dict[str, Any] = {"lines": spec.lines, "clause": spec.clause}
    cases = [case if case.clause else case.but(clause=spec.clause) for case in spec.cases]
    if spec.methods:
        own: dict[str, Any] = {name: getattr(spec, name) for name in _OF_A_CASE} | (
            {"assume": None} if spec.default else {}
        )
        cases.append(CaseSpec(**own | shared))
    if spec.default is not None:
        own = {"formula": spec.default, "assume": spec.assume or ""}
        cases.append(CaseSpec(**own | shared))
    return cases
