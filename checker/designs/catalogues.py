"""`catalogues`: the user's own tables of bought parts, whose rows are found by `designation`."""

from collections.abc import Iterator
from dataclasses import replace

from checker.designs.fields import FieldReader
from checker.designs.model import Component
from checker.designs.parts_lists import OPTIONS, Lookup, parts_list_options, read_parts_list
from checker.errors import InputError, Location, Problem, suggest
from checker.records import record
from checker.rulesets.kinds import Kind
from checker.rulesets.patterns import tight
from checker.sources import Mapping, Node


def _key(designation: str) -> str:
    return tight(designation).casefold()


@record
class Catalogue:
    file: str
    rows: dict[str, Component]
    """Only those that the design uses hold their values."""
    fields: set[str]
    """Those of its columns."""

    def row(self, designation: str) -> Component | None:
        return self.rows.get(_key(designation))

    @property
    def designations(self) -> list[str]:
        return [row.id for row in self.rows.values()]


def read_catalogues(
    entries: Iterator[tuple[str, Node, Location]], components: list[Component], fields: FieldReader
) -> dict[str, Catalogue]:
    """By section. Errors join those of the design."""
    catalogues = {}
    for section, node, at in entries:
        typed = (each.inputs.get("designation") for each in components if each.kind == section)
        used = {_key(each.text) for each in typed if each}
        try:
            catalogues[section] = _read(fields.design.rulebook.kinds[section], node, at, used, fields)
        except InputError as error:
            fields.problems.extend(error.problems)
    return catalogues


def _read(kind: Kind, node: Node, at: Location, used: set[str], fields: FieldReader) -> Catalogue:
    if "designation" not in kind.quantities:
        raise InputError(Problem(f"The {kind.name} have no designation to look up.", at, "Use a parts list instead."))
    options = parts_list_options(node)
    if not options:
        raise InputError(Problem("A catalogue is a file.", at, f"Write '{kind.name}: catalogue.csv'."))
    for key, place in node.key_locations.items() if isinstance(node, Mapping) else ():
        if key not in options:
            raise InputError(Problem(f"'{key}' is not an option of a catalogue.", place, suggest(key, OPTIONS)))
    lookup = Lookup(lambda id_: _key(id_) in used, set())
    rows: dict[str, Component] = {}
    for row in read_parts_list(kind, options, replace(fields, settled=set()), lookup):
        other = rows.setdefault(_key(row.id), row)
        if other is not row and _key(row.id) in used:
            problem = f"The catalogue lists '{row.id}' twice; the other is at {other.location}."
            raise InputError(Problem(problem, row.location, "Keep one."))
    return Catalogue(fields.design.parts_lists[-1].file, rows, lookup.fields)
