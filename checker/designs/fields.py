"""Putting the fields of a document into a component. A dotted key and nesting mean the same."""

from collections.abc import Callable
from dataclasses import field, replace
from typing import Literal

from checker.designs.linking import check_members, check_steps
from checker.designs.model import Change, Component, Design, Ignored, Input
from checker.designs.problems import Problems
from checker.designs.unknown import keys_of_all_editions, remedy_for
from checker.designs.values import read_value
from checker.errors import InputError, Location, Problem
from checker.records import entity
from checker.rulesets.model import Quantity
from checker.sources import Mapping, Node, Scalar, Sequence
from checker.units import DecimalMark


def is_empty(node: Node) -> bool:
    return isinstance(node, Scalar) and node.text is None


@entity
class FieldReader:
    design: Design
    decimal: DecimalMark
    problems: Problems
    source: Literal["own", "option", "defaults"] = "own"
    """An option replaces what the component says; a default gives way to it."""
    stated: bool = False
    settled: set[str] = field(default_factory=set)
    """Addresses that `defaults` must leave alone: whole lists, and fields that were emptied or replaced."""
    step: str = ""
    """For a stated figure of one step: `@` and the step's name."""
    read_steps: Callable[["FieldReader", Component, str, Node], bool] | None = None
    """Reads a duty from a table, and tells whether the node names one."""

    def enter(self, component: Component, words: list[str], node: Node, at: Location) -> None:
        if not words:
            for key, child, location in self._items(node, at, component.shape.title or component.kind):
                self.enter(component, key.split("."), child, location)
            return
        head, *rest = words
        part = component.shape.parts.get(head)
        if part and part.steps and not rest and not isinstance(node, Scalar):
            check_steps(component, len(node.items))  # before any of them is read
        if head == "stated" and not self.stated:
            replace(self, stated=True).enter(component, rest, node, at)
        elif words == ["notes"] and isinstance(node, Scalar):
            if self.source != "defaults" or not component.notes:
                component.notes = node.text or ""
        elif head == "set" and component.shape.steps and not self.stated:
            self._change(component, rest, node, at)
        elif component.shape.named_part(head):
            if self.source == "own" and not self.stated:
                component.parts[head].location = at
            self.enter(component.parts[head], rest, node, at)
        elif part and part.steps and not rest and self.read_steps and self.read_steps(self, component, head, node):
            pass
        elif part and (part.many == "list" or part.steps) and not rest and isinstance(node, Sequence):
            self._list(component, head, node)
        elif part and part.many:
            self._member(component, head, rest, node, at)
        else:
            self._field(component, words, node, at)

    def _items(self, node: Node, at: Location, what: str) -> list[tuple[str, Node, Location]]:
        if isinstance(node, Mapping):
            return [(key, child, node.key_locations[key]) for key, child in node.items.items()]
        if not is_empty(node):
            self.problems.append(Problem(f"'{what}' needs fields here.", at, "Write 'name: value' for each."))
        return []

    def _change(self, step: Component, words: list[str], node: Node, at: Location) -> None:
        changes, address = self.design.changes.setdefault(step, {}), ".".join(words)
        if isinstance(node, Mapping) or not words:
            for key, child, location in self._items(node, at, "set"):
                self._change(step, [*words, key], child, location)
        elif is_empty(node):
            if self.source == "option":
                changes.pop(address, None)
        elif address not in changes or self.source == "option":
            changes[address] = Change(node, at, self.decimal)
        elif self.source == "own":
            problem = f"'{address}' is set twice; the other is at {changes[address].location}."
            self.problems.append(Problem(problem, at, "Keep one."))

    def _list(self, component: Component, name: str, node: Sequence) -> None:
        address = f"{component.address}.{name}"
        if self.source == "defaults" and address in self.settled:
            return
        if not self.stated:
            self.settled.add(address)
        if self.source == "option" and not self.stated:  # the new list replaces the old one whole
            component.drop_parts(name)
        for number, item in enumerate(node.items, 1):
            self._member(component, name, [str(number)], item, item.location)

    def _member(self, component: Component, name: str, words: list[str], node: Node, at: Location) -> None:
        """One item of a list or map. The words start with its number or id."""
        listed = component.shape.parts[name].many == "list"
        if not words:
            if listed and not isinstance(node, Mapping) and not is_empty(node):
                self.problems.append(Problem(f"'{name}' needs a list.", at, "Start each item with '- '."))
                return
            for key, child, location in self._items(node, at, name):
                whole = not listed and (isinstance(child, Mapping) or is_empty(child))
                self._member(component, name, [key] if whole else key.split("."), child, location)
            return
        known = (n for n in range(len(words), 0, -1) if f"{name}.{'.'.join(words[:n])}" in component.parts)
        length = next(known, 1)
        shape = component.shape.parts[name]
        if any(words[0].startswith(rule.name.partition("$")[0]) for rule in shape.generate):
            # Generated parts are not there yet, so an id with dots ends where a field starts.
            starts = {"stated", "notes", *self.design.rulebook.library.ids, *shape.quantities}
            length = next((n for n in range(length, len(words)) if words[n] in starts), length)
        id_ = ".".join(words[:length])
        part = component.parts.get(f"{name}.{id_}")
        if part is None:
            count = len(component.members[name])
            if listed and id_ != str(count + 1):
                remedy = f"It is a list of {count}, counted from 1; start each item with '- '."
                self.problems.append(Problem(f"'{name}' has no item '{id_}'.", at, remedy))
                return
            part = component.add_part(name, id_, at)
            check_members(component)
        self.enter(part, words[length:], node, at)

    def _field(self, component: Component, words: list[str], node: Node, at: Location) -> None:
        rule_set = self.design.rulebook.library.ids.get(words[0].lower())
        key = ".".join([rule_set, *words[1:]] if rule_set and words[0] not in component.shape.quantities else words)
        quantities = component.shape.quantities
        if self.stated and "@" in key:
            name, sign, step = key.partition("@")
            replace(self, step=sign + step)._field(component, name.split("."), node, at)
        elif key in quantities:
            try:
                self._store(component, quantities[key], node, at)
            except InputError as error:
                self.problems.extend(error.problems)
        elif not isinstance(node, Scalar | Sequence) and (rule_set or any(q.startswith(f"{key}.") for q in quantities)):
            for name, child, location in self._items(node, at, key):
                self._field(component, [*words, *name.split(".")], child, location)
        elif key == rule_set:
            self._items(node, at, key)
        elif rule_set and key in (
            known := keys_of_all_editions(self.design.rulebook.library, component.shape, rule_set)
        ):
            ignored = Ignored(component, key, known[key], at, self.stated or is_empty(node))
            self.design.ignored.setdefault(f"{component.address}.{key}", ignored)
        else:
            value = (node.text or "") if isinstance(node, Scalar) else ""
            remedy = remedy_for(self.design.rulebook, component.shape, key, rule_set, value)
            self.problems.append(Problem(f"'{key}' is not a field of {component.shape.name}.", at, remedy))

    def _store(self, component: Component, quantity: Quantity, node: Node, at: Location) -> None:
        store = component.claims if self.stated else component.inputs
        prefix = f"{component.address}.{'stated.' if self.stated else ''}"
        value = None if is_empty(node) else read_value(component.shape, quantity, node, at, self.decimal, self.stated)
        # A field that is one of its own forms excludes the others: a life is in hours or in revolutions.
        asked = component.shape.quantities[quantity.asked_as]
        either = asked.spec.forms if asked.key in asked.spec.forms and not self.stated else []
        keys = {quantity.key, *quantity.spec.forms, *either}
        if self.source == "option" and value and not self.stated and (idle := component.overruled(quantity.key, at)):
            raise InputError(idle)
        if self.source == "defaults":
            holder = component.parent.address if component.parent and quantity.spec.shared else None
            if keys & store.keys() or {prefix + quantity.key, f"{holder}.{quantity.key}"} & self.settled:
                return
        elif self.source == "own" and not store.keys().isdisjoint(rivals := [quantity.key + self.step, *either]):
            other = next(store[key] for key in rivals if key in store)
            problem = f"'{asked.key if either else quantity.key}' is set twice; the other is at {other.location}."
            raise InputError(Problem(problem, at, "Keep one."))
        else:
            rivals = [quantity.key.removesuffix(quantity.name) + name for name in quantity.spec.replaces]
            self.settled.update(prefix + key for key in (quantity.key, *rivals))
            for key in (*keys, *rivals) if self.source == "option" else ():
                store.pop(key, None)
        if value:
            value.inherited = self.source == "defaults"
            self._keep(store, quantity, value)

    def _keep(self, store: dict[str, Input], quantity: Quantity, value: Input) -> None:
        store[(value.quantity.key if quantity.key in quantity.spec.forms else quantity.key) + self.step] = value
        if not self.stated:  # the form that has the typed dimension holds the value; a fault voids them all
            voided = value.data != value.data
            store.update(dict.fromkeys(quantity.spec.forms if voided else [value.quantity.key], value))
