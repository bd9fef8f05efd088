"""Every field that a design may hold, whichever rule sets it selects. Nothing is compiled for this."""

from dataclasses import dataclass, replace

from checker.rulesets.kinds import Kind, gather_kinds
from checker.rulesets.library import Library
from checker.rulesets.schema import QuantitySpec


@dataclass
class Field:
    spec: QuantitySpec
    """As first declared, with the options of all editions."""
    rule_set: str
    """Empty for a common field."""
    name: str
    computed: bool
    borrowed: bool = False
    """It is described under another kind."""


def all_fields(library: Library) -> dict[Kind, dict[str, Field]]:
    """By kind, then by address within the component. A part's shared fields are also its holder's."""
    kinds = gather_kinds(library.kind_files)[0]
    fields = {
        kind: {name: Field(spec, "", name, spec.computes) for name, spec in kind.fields.items()}
        for kind in kinds.values()
    }
    for rule_set in map(library.rule_set, library.entries.values()):
        for (kind_name, name), spec in rule_set.quantities.items():
            if kind_name in kinds and (kind_name, name) not in rule_set.amended:
                key = rule_set.key(kind_name, name)
                new = Field(spec, "" if key == name else rule_set.id, name, False)
                field = fields[kinds[kind_name]].setdefault(key, new)
                field.computed |= spec.computes
                if spec.internal:
                    field.spec = field.spec.but(internal=True)
                if more := [option for option in spec.options if option not in field.spec.options]:
                    field.spec = field.spec.but(options=[*field.spec.options, *more])
    for kind, own in sorted(fields.items(), key=lambda each: len(each[0].roles)):
        for key, inherited in fields[kinds[kind.role]].items() if kind.role in kinds else ():
            field = own.setdefault(key, inherited)
            spec, computed = inherited.spec.but(**vars(field.spec)), field.computed or inherited.computed
            own[key] = Field(spec, field.rule_set, field.name, computed)
        for key, field in own.items():
            if kind.parent and not kind.of and field.spec.shared:
                fields[kind.parent].setdefault(key, field)
    for kind in (each for each in kinds.values() if each.base):
        taken = {key: replace(field, borrowed=True) for key, field in fields[kind.base or kind].items()}
        fields[kind] |= taken
        for lender in kind.lenders:
            lent = {
                key: replace(field, borrowed=True) for key, field in fields[kind].items() if key not in kind.withheld
            }
            fields[lender] = lent | fields[lender]
    return {kind: own for kind, own in fields.items() if not kind.abstract}
