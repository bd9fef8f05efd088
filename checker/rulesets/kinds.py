"""The kinds of component and of quantity, gathered from `rules/kinds/`."""

from collections.abc import Iterable, Sequence
from dataclasses import field
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import TYPE_CHECKING

from checker.errors import InputError, Location, Problem, suggest
from checker.records import entity
from checker.rulesets.schema import (
    AnyKindFile,
    CollectionSpec,
    FunctionSpec,
    GenerateSpec,
    JoinSpec,
    KindFile,
    MeasureFile,
    MeasureSpec,
    QuantitySpec,
    ShapeSpec,
)
from checker.rulesets.vocabulary import Vocabulary
from checker.units import Dimension, QuantityError, Unit, read_quantity, unit

if TYPE_CHECKING:
    from checker.rulesets.model import Check, Quantity


@entity
class Kind:
    name: str
    """Its section or, for a part, `section.part`."""
    location: Location
    parent: "Kind | None" = None
    title: str = ""
    abstract: bool = False
    """No design holds one. It stands for all the kinds that say they are one."""
    role: str | None = None
    """The abstract kind that it is one of."""
    roles: tuple[str, ...] = ()
    """That kind, then the one that it is one of, and so on."""
    many: str | None = None
    steps: bool = False
    """Its members are the operating steps of their holder."""
    load: list[str] = field(default_factory=list)
    """The fields that tell how heavily it is loaded."""
    names: list[str] = field(default_factory=list)
    generate: list[GenerateSpec] = field(default_factory=list)
    parts: dict[str, "Kind"] = field(default_factory=dict)
    role_parts: dict[str, str] = field(default_factory=dict)
    """The kinds of its role's parts, by name. Each is a collection of those of its own parts that are one."""
    collections: dict[str, CollectionSpec] = field(default_factory=dict)
    fields: dict[str, QuantitySpec] = field(default_factory=dict)
    quantities: dict[str, "Quantity"] = field(default_factory=dict)
    """By address within the component, common and rule sets' own."""
    checks: list["Check"] = field(default_factory=list)
    vocabulary: Vocabulary = field(default_factory=Vocabulary)
    measures: "Measures" = field(default_factory=lambda: Measures(()))
    of: str | None = None
    """For a held part, the section whose kind it has."""
    joins: dict[str, JoinSpec] = field(default_factory=dict)
    withheld: list[str] = field(default_factory=list)
    """The fields of its base that are not lent to it, and the rules that it does without."""
    base: "Kind | None" = None
    """The kind whose quantities and checks it has too."""
    heirs: list["Kind"] = field(default_factory=list)
    lenders: list["Kind"] = field(default_factory=list)
    """The kinds on which a design writes the fields of this one."""

    @property
    def joined(self) -> "Kind | None":
        """The kind of its named parts."""
        return next((part for part in self.parts.values() if part.names), None)

    @property
    def written_for(self) -> list["Kind"]:
        """This kind, and the others whose fields a design may write on it."""
        near = [*self.parts.values(), *(self.parent.parts.values() if self.parent else ())]
        borrowers = [each for held in near for each in (held, *held.parts.values()) if self in each.lenders]
        return [each for kind in (self, *borrowers) for each in (kind, kind.base) if each]

    @property
    def is_section(self) -> bool:
        return self.parent is None and not self.abstract

    def named_part(self, name: str) -> "Kind | None":
        for part in self.parts.values():
            if name in part.names:
                return part
        return None

    def absorb(self, spec: ShapeSpec) -> None:
        self.title, self.role = self.title or spec.title, spec.role or self.role
        self.load = spec.load or self.load
        self.fields.update(spec.fields)
        self.collections.update(spec.collections)


def gather_kinds(files: Sequence[AnyKindFile]) -> tuple[dict[str, Kind], dict[str, FunctionSpec]]:
    kinds: dict[str, Kind] = {}
    functions: dict[str, FunctionSpec] = {}
    for file in files:
        if isinstance(file, KindFile):
            kind = kinds.setdefault(file.kind, Kind(file.kind, file.at()))
            kind.absorb(file)
            kind.abstract = kind.abstract or file.abstract
            functions.update(file.functions)
            for name, spec in file.parts.items():
                part = kind.parts.setdefault(name, Kind(f"{kind.name}.{name}", spec.at(), kind))
                kinds[part.name] = part
                part.absorb(spec)
                part.abstract = kind.abstract
                part.many, part.names = spec.many or part.many, spec.names or part.names
                known = {each.name for each in part.generate}
                part.generate += [each for each in spec.generate if each.name not in known]
                part.of, part.withheld = spec.of or part.of, [*part.withheld, *spec.without]
                part.joins |= spec.joins
                part.steps = part.steps or spec.steps
                part.names = list(part.joins) or part.names
    for held in [kind for kind in kinds.values() if kind.of in kinds]:
        _derive(held, kinds[held.of or ""], kinds)
    vocabulary = Vocabulary(files)
    for kind in kinds.values():
        kind.vocabulary = vocabulary
        step: Kind | None = kind
        while step and step.role in kinds and step.role not in kind.roles:
            kind.roles, step = (*kind.roles, step.role), kinds[step.role]
    for kind in kinds.values():
        if role := kinds.get((kind.base or kind).role or ""):
            kind.role_parts = {name: part.name for name, part in role.parts.items() if name not in kind.parts}
    return kinds, functions


def _derive(held: Kind, base: Kind, kinds: dict[str, Kind]) -> None:
    """Give a held part the shape of its base, which must be a section that holds no such parts itself."""
    if base.parent or any(part.of for part in base.parts.values()):
        return
    shapes = [(held, base)]
    for name, part in base.parts.items():
        inner = Kind(f"{held.name}.{name}", part.location, held, part.title, many=part.many, names=part.names)
        held.parts[name] = kinds[inner.name] = inner
        shapes.append((inner, part))
    for kind, general in shapes:
        kind.base, kind.withheld, kind.collections = general, held.withheld, general.collections
        kind.load = general.load
        general.heirs.append(kind)
    assert held.parent
    held.lenders = [held.parent]
    if held.joined:
        lenders = (held.parent.named_part(name) for spec in held.joins.values() for name in spec.parts)
        held.joined.lenders = list(dict.fromkeys(filter(None, lenders)))


def concrete(kinds: dict[str, Kind], name: str) -> list[Kind]:
    """The kind of that name or, for an abstract one, those that it stands for."""
    if not kinds[name].abstract:
        return [kinds[name]]
    return [kind for kind in kinds.values() if name in kind.roles and not kind.abstract]


def kind_problems(kinds: dict[str, Kind]) -> Iterable[Problem]:
    """Parts and collections that do not hang together. To be asked once the quantities are declared."""

    def refers(kind: Kind, name: str) -> str | None:
        return kind.quantities[name].type.kind if name in kind.quantities else None

    for kind in kinds.values():
        if kind.parent and bool(kind.many) == bool(kind.names):
            yield Problem(f"The part '{kind.name}' needs either 'many' or 'names'.", kind.location, "Give one.")
        if kind.role:
            outer = kind.parent.role if kind.parent else None
            fitting = [k.name for k in kinds.values() if k.abstract and (k.parent and k.parent.name) == outer]
            role = kinds.get(kind.role)
            plain = role and role.abstract and not (role.parent or role.parts or role.role)  # anything can be one
            if not plain and (kind.abstract or kind.role not in fitting or (kind.parent and not outer)):
                remedy = "A kind can be an abstract kind, and its parts can then be parts of that one."
                yield Problem(f"'{kind.name}' cannot be a '{kind.role}'.", kind.location, remedy)
        for name, spec in () if kind.base else kind.collections.items():
            if spec.of not in kinds:
                yield Problem(f"There is no kind '{spec.of}'.", spec.at(), suggest(spec.of, kinds))
            elif spec.by and refers(kinds[spec.of], spec.by) != kind.name:
                yield Problem(f"'{spec.of}.{spec.by}' does not refer to {kind.name}, so '{name}' is empty.", spec.at())
            else:
                for key, option in spec.unless.items():
                    field_ = kinds[spec.of].quantities.get(key)
                    if field_ is None or option not in field_.type.options:
                        yield Problem(f"'{spec.of}' has no choice '{key}' that may be '{option}'.", spec.at("unless"))
        holder = kind.parent or kind
        for each in kind.generate:
            members = collection_kind(holder, each.each)
            if kind.many != "map" or members is None or refers(kind, each.reference) != members:
                remedy = (
                    "The part must be a map, 'each' a collection of its holder, and 'as' a field that refers to it."
                )
                yield Problem("These parts cannot be generated.", each.at(), remedy)


def collection_kind(kind: Kind, name: str) -> str | None:
    if name in kind.parts:
        return kind.parts[name].name
    return kind.collections[name].of if name in kind.collections else kind.role_parts.get(name)


def read_unit(text: str, location: Location) -> Unit:
    try:
        return unit(text)
    except QuantityError as error:
        raise InputError(Problem(error.message, location, error.remedy)) from None


@lru_cache(maxsize=4096)
def _in_base_units(text: str, expected: Unit) -> float:
    return read_quantity(text, expected, "point").value


def read_value(text: str, expected: Unit, location: Location) -> float:
    """A quantity written in a rule file, in base units."""
    try:
        return _in_base_units(text, expected)
    except QuantityError as error:
        raise InputError(Problem(error.message, location, error.remedy)) from None


Measured = tuple[Unit, str, tuple[float, float] | None, float]
"""A quantity's unit, its kind in words, its plausible range and its tolerance."""


class Measures:
    """The kinds of quantity: their names, plausible ranges, tolerances and US units."""

    def __init__(self, files: Iterable[AnyKindFile]) -> None:
        self._by_unit: dict[str, tuple[str, MeasureSpec]] = {}
        self._by_dimension: dict[Dimension, tuple[str, MeasureSpec]] = {}
        self.known: dict[object, Measured] = {}
        for file in files:
            for name, spec in file.quantities.items() if isinstance(file, MeasureFile) else ():
                self._by_unit[spec.unit] = name, spec
                self._by_dimension.setdefault(read_unit(spec.unit, spec.at()).dimension, (name, spec))

    def of(self, shown: Unit) -> tuple[str, MeasureSpec | None]:
        return self._by_unit.get(shown.text) or self._by_dimension.get(shown.dimension) or ("quantity", None)

    def usual(self, name: str, shown: Unit) -> tuple[float, float] | None:
        """Where most designs have a field, by the first pattern that its name matches. It tells 20.000 h from 20 h."""
        spec = self.of(shown)[1]
        for pattern, (low, high) in spec.usual.items() if spec else ():
            if spec and fnmatchcase(name, pattern):
                return read_value(low, shown, spec.at("usual")), read_value(high, shown, spec.at("usual"))
        return None

    def unit_for(self, dimension: Dimension, own: str | None = None, system: str = "si") -> Unit:
        """The unit to show a value in: its own or its kind's, or the US counterpart."""
        if own is None and dimension in self._by_dimension:
            own = self._by_dimension[dimension][1].unit
        if own is None:
            own = "*".join(f"{_BASE_UNITS.get(name, name)}^{power:g}" for name, power in dimension)
        shown = unit(own)
        spec = self.of(shown)[1] if system == "us" else None
        return unit(spec.us) if spec and spec.us else shown


_BASE_UNITS = {"length": "m", "mass": "kg", "time": "s", "angle": "rad", "temperature": "K", "current": "A"}
