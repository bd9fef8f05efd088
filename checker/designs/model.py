"""A design, as the evaluator takes it."""

from collections.abc import Iterator, Sequence
from dataclasses import field
from functools import cached_property

from checker.errors import Location, Problem
from checker.expressions.numbers import Number, code_of
from checker.records import entity, record
from checker.rulesets.kinds import Kind
from checker.rulesets.model import Quantity
from checker.rulesets.rulebook import Rulebook
from checker.rulesets.schema import QuantitySpec
from checker.sources import Document, Node
from checker.units import DecimalMark, Reading


@record
class Fault:
    """A unit finding on one value."""

    check: str
    """unreadable, dimension or magnitude."""
    message: str
    remedy: str
    voids: bool = True
    """False for a warning: the value is still taken."""


@entity
class Input:
    """A value that the design gives or states."""

    quantity: Quantity
    data: Number
    """NaN where it has a unit fault."""
    text: str
    location: Location
    inherited: bool = False
    """It comes from `defaults`."""
    reading: Reading | None = None
    fault: Fault | None = None
    designation: "Input | None" = None
    """What it was read from, if it was not typed itself."""
    implies: tuple[tuple[str, str], ...] = ()
    """The fields that the word of a choice settles, each with its text."""


class Component:
    """A component, or a part of one."""

    def __init__(self, shape: Kind, address: str, location: Location, parent: "Component | None" = None) -> None:
        self.shape = shape
        self.kind = shape.name
        self.address = address
        self.code: float = code_of(address)
        self.location = location
        self.parent = parent
        self.whole: Component = parent.whole if parent else self
        """The component that this is a part of, or else itself."""
        self.index = 0
        self.siblings: Sequence[Component] = ()
        self.notes = ""
        self.generated = False
        self.lender: Component | None = None
        """For a held part, its holder; for a part of that, the holder's part that it stands for."""
        self.borrowers: list[Component] = []
        self.inputs: dict[str, Input] = {}
        self.claims: dict[str, Input] = {}
        self.designated: dict[str, Input] = {}
        """What its designation stands for, whether or not it gives those fields itself."""
        self.parts: dict[str, Component] = {}
        """By the rest of their address: a name, or `collection.id`."""
        self.members: dict[str, list[Component]] = {
            name: [] for name in (*shape.parts, *shape.role_parts, *shape.collections)
        }
        for collection, part in shape.parts.items():
            for name in part.names:
                self.add_part(collection, name, location)

    def add_part(self, collection: str, name: str, location: Location) -> "Component":
        shape = self.shape.parts[collection]
        key = f"{collection}.{name}" if shape.many else name
        part = self.parts[key] = Component(shape, f"{self.address}.{key}", location, self)
        self.members[collection].append(part)
        part.siblings, part.index = self.members[collection], len(self.members[collection])
        return part

    def drop_parts(self, collection: str) -> None:
        dropped = set(self.members[collection])
        self.parts = {key: part for key, part in self.parts.items() if part not in dropped}
        self.members[collection] = []

    def walk(self) -> Iterator["Component"]:
        """Itself, its parts, and theirs."""
        yield self
        for part in self.parts.values():
            yield from part.walk() if part.parts else (part,)

    @property
    def stands_for(self) -> "Component":
        """The part under whose address its results are told."""
        return self.lender if self.lender and self.lender is not self.parent else self

    @property
    def id(self) -> str:
        whole = f"{self.parent.address}.{self.kind.rpartition('.')[2]}." if self.parent else f"{self.kind}."
        return self.address.removeprefix(whole) if self.address.startswith(whole) else self.address.rpartition(".")[2]

    def overruled(self, key: str, at: Location) -> Problem | None:
        """Why changing a shared field here would do nothing, if that is so."""
        parts = [x for x in self.parts.values() if key in x.shape.quantities and x.shape.quantities[key].spec.shared]
        parts = [x for x in parts if not x.lender] or (self.borrowers if self.shape.quantities[key].lent else [])
        if not parts or not all(key in part.inputs and not part.inputs[key].inherited for part in parts):
            return None
        remedy = f"Change {' or '.join(f'{part.address}.{key}' for part in parts)}, or set it on the whole only."
        return Problem(f"'{self.address}.{key}' has no effect, as each part gives its own.", at, remedy)

    def given(self, key: str) -> Input | None:
        """Its own input or, for a shared field, its holder's. Either wins over one from `defaults`."""
        if self.lender:
            return giver.inputs[key] if (giver := self.giver(key)) else None
        own = self.inputs.get(key)
        if self.parent and key in self.parent.inputs and self.shape.quantities[key].spec.shared:
            holders = self.parent.inputs[key]
            return own if own and (holders.inherited or not own.inherited) else holders
        return own

    def written(self) -> list[str]:
        """Its keys that have an input in any of the places that it may take one from."""
        givers = (self, self.parent, self.lender, self.parent and self.parent.lender)
        return [key for key in {key: None for x in givers if x for key in x.inputs} if key in self.shape.quantities]

    def lender_of(self, key: str) -> "Component | None":
        lent = self.lender.shape.quantities.get(key) if self.lender else None
        return self.lender if lent and lent.lent else None

    def giver(self, key: str) -> "Component | None":
        """Where its input is written: the nearest place, but that `defaults` give way to the design's own words."""
        places = [self, self.lender_of(key)]
        if self.parent and self.parent is not self.lender and self.shape.quantities[key].spec.shared:
            places += [self.parent, self.parent.lender_of(key)]
        found = [each for each in places if each and key in each.inputs]
        return min(found, key=lambda each: each.inputs[key].inherited) if found else None

    def asked_at(self, key: str) -> "Component":
        """Where a design would write the value: on the lender, unless a rule set restates it for the held part."""
        quantity = self.shape.quantities[key]
        apart = quantity.kind == self.kind and key != quantity.name
        return self.giver(key) or (self if apart else self.lender_of(key) or self)


@record
class Waiver:
    rule: str
    subject: str
    reason: str
    location: Location


@record
class Ignored:
    """A value that belongs to a rule set or edition that is not selected."""

    component: Component
    key: str
    spec: QuantitySpec
    location: Location
    idle: bool
    """It is only stated, or left empty, and so asks for nothing."""

    @property
    def name(self) -> str:
        return self.key.partition(".")[2]


Slot = tuple[Component, str]
"""A component or part, and the key of one of its values."""


@record
class Step:
    """One way in which the machine runs, for a part of the time."""

    name: str
    part: Component
    """Where the design writes it."""
    inputs: dict[str, Input]
    time: Input | None
    portion: float
    """Of that time, where one written step stands for several."""


@record
class Change:
    """A value under a step's `set`. It is read once the design is linked, and its address can be looked up."""

    node: Node
    location: Location
    decimal: DecimalMark


@entity
class Duty:
    holder: Component
    steps: list[Step]
    inputs: dict[Slot, list[Input | None]] = field(default_factory=dict)
    """For each value that the steps set, its input in every step; None where it is to be computed."""


@entity
class Design:
    document: Document
    rulebook: Rulebook
    name: str = ""
    notes: str = ""
    decimal: DecimalMark = "unknown"
    components: dict[str, Component] = field(default_factory=dict)
    """Every component and part by address, in the order of the document."""
    waivers: list[Waiver] = field(default_factory=list)
    pins: dict[str, tuple[str, Location]] = field(default_factory=dict)
    """The version that the design expects of a rule set."""
    assumed_editions: set[str] = field(default_factory=set)
    """The rule sets that were named without an edition, and have several."""
    narrowed: bool = False
    """The call chose the rule sets, so what they leave out was not asked."""
    settings: list[str] = field(default_factory=list)
    """The values that the call replaced, as ADDRESS=VALUE."""
    ignored: dict[str, Ignored] = field(default_factory=dict)
    """By address."""
    parts_lists: list[Document] = field(default_factory=list)
    duties: list[Duty] = field(default_factory=list)
    """They run side by side: the nth step of each is worked out together, and a shorter one stays at its last."""
    changes: dict[Component, dict[str, Change]] = field(default_factory=dict)
    """For each step that has a `set`, its values by address."""

    @property
    def step_count(self) -> int:
        return max((len(duty.steps) for duty in self.duties), default=0)

    def step_number(self, name: str) -> int | None:
        """Counted from 0. A step that was split goes by the name of its first piece too."""
        numbered = [(number, step.name) for duty in self.duties for number, step in enumerate(duty.steps)]
        return next((number for number, own in numbered if name in (own, own.partition("/")[0])), None)

    @property
    def documents(self) -> list[Document]:
        """Every file that was read for the design. No output may be written over one."""
        return [self.document, *self.parts_lists]

    @cached_property
    def by_kind(self) -> dict[str, list[Component]]:
        """To be read only once the design is linked."""
        by_kind: dict[str, list[Component]] = {}
        for component in self.components.values():
            by_kind.setdefault(component.kind, []).append(component)
        return by_kind

    @cached_property
    def by_code(self) -> dict[float, Component]:
        """Likewise."""
        return {code_of(address): each for address, each in self.components.items()}

    def locate(self, address: str) -> tuple[Component, Quantity] | None:
        """The component and quantity that an address names."""
        owner = address
        while "." in owner:
            owner = owner.rpartition(".")[0]
            component = self.components.get(owner)
            if component and (quantity := component.shape.quantities.get(address[len(owner) + 1 :])):
                return component, quantity
        return None

    def locate_in_step(self, address: str) -> tuple[Component, Quantity, int | None] | None:
        """Likewise, with the number of the step for ADDRESS@STEP."""
        plain, _, name = address.rpartition("@")
        if (found := self.locate(plain)) and (number := self.step_number(name)) is not None:
            return *found, number
        return (*found, None) if (found := self.locate(address)) else None

    def typed_inputs(self) -> Iterator[tuple[str, Input]]:
        """Each input once, under the address that the design typed it at."""
        for component in self.components.values():
            for key, value in component.inputs.items():
                typed_as = component.shape.quantities[key].asked_as
                if typed_as == key or component.inputs.get(typed_as) is not value:
                    yield f"{component.address}.{key}", value

    def addresses(self) -> list[str]:
        return [f"{each.address}.{key}" for each in self.components.values() for key in each.shape.quantities]
