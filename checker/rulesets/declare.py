"""Giving every kind its quantities: its own fields first, then what each selected rule set adds or restates."""

from collections.abc import Iterable

from checker.errors import InputError, Problem, suggest
from checker.expressions.types import Type
from checker.rulesets.kinds import Kind, Measured, Measures, read_unit, read_value
from checker.rulesets.model import Quantity, no_cases
from checker.rulesets.ruleset import RuleSet
from checker.rulesets.schema import METHODS, QuantitySpec
from checker.rulesets.typed_blocks import ForSomeTypes
from checker.units import unit

USUAL_TOLERANCE = 0.01
COMPUTING = (*METHODS, "when", "cases")
RESERVED = ("self", "parent", "mate", "previous", "next", "index", "common", "pi", "true", "false", "stated", "notes")
_AS_INPUT: dict[str, object] = dict.fromkeys((*COMPUTING, "default", "assume")) | {
    "cases": [],
    "valid": [],
    "implies": {},
    "conventions": [],
}
"""What a held kind leaves behind of a quantity that it restates."""

Owners = dict[str, RuleSet | None]


def declare(kinds: dict[str, Kind], rule_sets: Iterable[RuleSet], measures: Measures) -> list[Problem]:
    problems = []
    alike: dict[object, Owners] = {}
    additions: list[tuple[tuple[str, str], QuantitySpec, RuleSet]] = []
    specs: dict[tuple[str, str], tuple[str, QuantitySpec, Owners]] = {
        (kind.name, name): (name, spec, {}) for kind in kinds.values() for name, spec in kind.fields.items()
    }
    for rule_set in sorted(rule_sets, key=lambda each: bool(each.amended)):
        for (kind_name, name), spec in rule_set.quantities.items():
            key = kind_name, rule_set.key(kind_name, name)
            owners = alike.setdefault((rule_set, *vars(spec)), dict.fromkeys(spec.said, rule_set))
            if kind_name not in kinds:
                problems.append(Problem(f"There is no kind '{kind_name}'.", spec.at(), suggest(kind_name, kinds)))
            elif (kind_name, name) in rule_set.amended:
                problems += _amend(specs, key, spec, owners)
            elif key in specs and isinstance(spec, ForSomeTypes) and specs[key][1].computes:
                additions.append((key, spec, rule_set))
            elif key in specs:
                _, earlier, earlier_owners = specs[key]
                problems += _clashes(name, rule_set, spec, earlier, earlier_owners)
                specs[key] = name, _restated(earlier, spec), earlier_owners | owners
            elif key[1] == name and not rule_set.manifest.always:
                remedy = "Declare it in rules/kinds/, so that designs can hold it whichever rule sets they select."
                problems.append(Problem(f"'{kind_name}' has no common field '{name}'.", spec.at(), remedy))
            else:
                specs[key] = name, spec, owners
    _inherit(kinds, specs)
    for (kind_name, key_name), (name, spec, owners) in specs.items():
        if (base := kinds[kind_name].base) and (base.name, key_name) in specs:
            _, general, general_owners = specs[base.name, key_name]
            spec, owners = _restated(general.but(**_AS_INPUT), spec), general_owners | owners
        try:
            kinds[kind_name].quantities[key_name] = _quantity(kinds, kind_name, key_name, name, spec, owners, measures)
        except InputError as error:
            problems += error.problems
    for (kind_name, key_name), spec, rule_set in additions:
        if added_to := kinds[kind_name].quantities.get(key_name):
            added_to.additions = (*added_to.additions, (spec, rule_set))
    for kind in kinds.values():
        for quantity in kind.quantities.values():
            for name in _implied(quantity.spec) - kind.quantities.keys() if quantity.spec.implies else ():
                remedy = suggest(name, kind.quantities)
                problems.append(Problem(f"'{kind.name}' has no '{name}'.", quantity.spec.at("implies"), remedy))
            for form in quantity.spec.forms:
                if form in kind.quantities:
                    kind.quantities[form].asked_as = quantity.key
                elif not (kind.base and form in kind.base.quantities):
                    remedy = suggest(form, kind.quantities)
                    problems.append(Problem(f"'{kind.name}' has no '{form}'.", quantity.spec.at("forms"), remedy))
            if quantity.spec.shared and kind.parent and not kind.of and quantity.key not in kind.parent.quantities:
                kind.parent.quantities[quantity.key] = quantity.stand_in(no_cases, kind.parent.name)
    return problems


def _implied(spec: QuantitySpec) -> set[str]:
    return {name for fields in spec.implies.values() for name in fields}


def _amend(
    specs: dict[tuple[str, str], tuple[str, QuantitySpec, Owners]],
    key: tuple[str, str],
    spec: QuantitySpec,
    owners: Owners,
) -> list[Problem]:
    """Restate a quantity of another rule set. If that one computes it, its own value stays at hand as `own.NAME`."""
    if key not in specs:
        return [Problem(f"There is no '{key[1]}' to amend.", spec.at(), "Name its rule set under 'uses' too.")]
    name, earlier, earlier_owners = specs[key]
    if earlier.computes and spec.computes:
        own = earlier.but(title=f"{earlier.title}, before it is amended", shared=False)
        specs[key[0], f"{key[1].removesuffix(name)}own.{name}"] = f"own.{name}", own, earlier_owners
    specs[key] = name, _restated(earlier, spec), earlier_owners | owners
    return []


def _inherit(kinds: dict[str, Kind], specs: dict[tuple[str, str], tuple[str, QuantitySpec, Owners]]) -> None:
    """A kind takes the quantities of the abstract kind that it is one of, with every entry that it does not restate."""
    for role in sorted((kind for kind in kinds.values() if kind.abstract), key=lambda kind: len(kind.roles)):
        heirs = [kind for kind in kinds.values() if kind.role == role.name]
        for (_, key), (name, spec, owners) in [each for each in specs.items() if each[0][0] == role.name]:
            for kind in heirs:
                if own := specs.get((kind.name, key)):
                    specs[kind.name, key] = name, _restated(spec, own[1]), owners | own[2]
                else:
                    specs[kind.name, key] = name, spec, owners


def _clashes(name: str, rule_set: RuleSet, spec: QuantitySpec, earlier: QuantitySpec, owners: Owners) -> list[Problem]:
    """Which of two selected rule sets computes a common value must not depend on the order they are named in."""
    other = next((owners[entry] for entry in COMPUTING if entry in owners), None)
    if other is None or other.manifest.always or not spec.computes or spec.at() == earlier.at():
        return []
    return [Problem(f"{other.name} and {rule_set.name} both compute '{name}'.", spec.at(), "Select only one of them.")]


def _restated(earlier: QuantitySpec, later: QuantitySpec) -> QuantitySpec:
    unsaid = {entry: getattr(later, entry) for entry in COMPUTING} if later.computes else {}
    return earlier.but(**vars(later) | unsaid)


def _quantity(
    kinds: dict[str, Kind], kind: str, key: str, name: str, spec: QuantitySpec, owners: Owners, measures: Measures
) -> Quantity:
    if name in RESERVED or name in kinds[kind].parts or kinds[kind].named_part(name):
        raise InputError(Problem(f"'{name}' already means something else here.", spec.at(), "Rename the quantity."))
    shown, measure, range_, tolerance = _measured(spec, measures)
    if spec.refers_to:
        if spec.refers_to not in kinds:
            remedy = suggest(spec.refers_to, kinds)
            raise InputError(Problem(f"There is no kind '{spec.refers_to}'.", spec.at("refers_to"), remedy))
        type_ = Type("reference", kind=spec.refers_to)
    elif spec.options:
        type_ = Type("choices" if spec.type == "choices" else "choice", options=tuple(spec.options))
    else:
        type_ = Type(spec.type, shown.dimension, shown.text)
    if spec.synonyms and (strays := set(spec.synonyms.values()) - set(spec.options)):
        raise InputError(Problem(f"'{min(strays)}' is not an option.", spec.at("synonyms"), "Add it to 'options'."))
    if range_ and range_[0] > range_[1]:
        raise InputError(Problem(f"The range of '{name}' is empty.", spec.at("range"), "Put the lower end first."))
    return Quantity(kind, key, name, spec, owners, type_, shown, measure, range_, tolerance, key)


def _measured(spec: QuantitySpec, measures: Measures) -> Measured:
    """Most quantities share these with many others."""
    numeric = spec.type == "number" and not (spec.refers_to or spec.options)
    alike = spec.unit, spec.range, spec.tolerance, numeric
    if alike not in measures.known:
        shown = read_unit(spec.unit, spec.at("unit"))
        measure, usual = measures.of(shown)
        ends, range_ = spec.range or (usual.range if usual else None), None
        if ends and numeric:
            range_ = read_value(ends[0], shown, spec.at("range")), read_value(ends[1], shown, spec.at("range"))
        share = spec.tolerance or (usual.tolerance if usual else None)
        tolerance = read_value(share, unit("%"), spec.at("tolerance")) if share else USUAL_TOLERANCE
        measures.known[alike] = shown, measure, range_, tolerance
    return measures.known[alike]
