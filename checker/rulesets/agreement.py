"""`agrees`: a requirement that holds a given value against the computed one."""

from collections.abc import Iterator

from checker.errors import InputError, Problem
from checker.expressions.tree import FormulaError
from checker.rulesets.kinds import read_value
from checker.rulesets.model import Quantity
from checker.rulesets.names import Scope
from checker.rulesets.schema import RequirementSpec, all_of
from checker.units import unit


def written_out(spec: RequirementSpec, message: str | None, scope: Scope) -> Iterator[RequirementSpec]:
    """A plain requirement for each name under `agrees`; or the requirement itself, if it is plain already."""
    if bool(spec.require) == bool(spec.agrees) or (spec.within and spec.require):
        remedy = "Give 'require', or else 'agrees' with its 'within'."
        raise InputError(Problem("A requirement needs either 'require' or 'agrees'.", spec.at(), remedy))
    if spec.require:
        yield spec
    for name in [spec.agrees] if isinstance(spec.agrees, str) else spec.agrees:
        try:
            quantity = scope.quantity(name)
        except FormulaError as error:
            raise InputError(Problem(error.message, spec.at("agrees"), error.remedy)) from None
        whose = f" of the {name.partition('.')[0]}" if "." in name and name != quantity.name else ""
        said = f"{quantity.title}{whose} is given as {{input({name})}}, but works out to {{computed({name})}}."
        there = None
        if spec.against == "designated":
            said = f"{quantity.title} is given as {{input({name})}}, but the designation means {{designated({name})}}."
            there = f"known(designated({name}))"
        yield spec.but(
            when=all_of(f"given({name})", there, spec.when),
            require=_comparison(name, quantity, spec),
            message=spec.message or message or said,
        )


def _comparison(name: str, quantity: Quantity, spec: RequirementSpec) -> str:
    given, own, at = f"input({name})", f"{spec.against}({name})", spec.at("within")
    if quantity.type.sort != "number":
        return f"{given} == {own}"
    if spec.within and not spec.within.endswith("%"):
        shown = quantity.unit
        margin = f"{read_value(spec.within, shown, at) / shown.factor:.12g}" + (f"[{shown.text}]" if shown.text else "")
        return f"{own} - {margin} <= {given} <= {own} + {margin}"
    share = read_value(spec.within, unit("%"), at) if spec.within else quantity.tolerance
    if quantity.range and quantity.range[0] >= 0:
        return f"{1 - share:.12g} * {own} <= {given} <= {1 + share:.12g} * {own}"
    return f"abs({given} - {own}) <= {share:.12g} * abs({own})"
