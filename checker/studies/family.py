"""A design together with the ways of changing its inputs."""

from collections.abc import Iterable, Mapping
from dataclasses import field
from functools import lru_cache
from typing import Any

from checker import cache
from checker.designs.loading import Source, document_of, setting_nodes, texts_of
from checker.designs.model import Component, Design
from checker.designs.reader import read_design
from checker.errors import InputError, Location, Problem, suggest
from checker.library import Folders, new_library, open_library
from checker.records import entity
from checker.rulesets.library import Library
from checker.rulesets.model import Quantity
from checker.sources import Document, Node, Scalar

Changes = tuple[tuple[str, str], ...]
"""Addresses, each with the text to set there."""


@entity
class Family:
    """It holds nothing compiled, so it can be sent to another process."""

    document: Document
    rules: tuple[str, ...]
    standards: tuple[str, ...] | None
    settings: list[tuple[str, Node]] = field(default_factory=list)

    @classmethod
    def of(
        cls, source: Source, standards: Iterable[str] | None, settings: Mapping[str, Any] | None, rules: Folders
    ) -> "Family":
        named = None if standards is None else texts_of(standards, "standards")
        return cls(document_of(source), texts_of(rules or (), "rules"), named, setting_nodes(settings))

    def design(self, changes: Changes = ()) -> Design:
        return _design(self, changes)

    def fresh(self, changes: Changes = (), library: Library | None = None) -> Design:
        """As `design`, but kept in no cache."""
        nodes = [(address, Scalar(text, Location("--vary"), exact=True)) for address, text in changes]
        return read_design(self.document, library or _library(self), self.standards, [*self.settings, *nodes])

    def locate(self, address: str, at: Location) -> tuple[Component, Quantity]:
        design = self.design()
        found = design.locate_in_step(address)
        if found is None:
            remedy = suggest(address, design.addresses(), "An address is section.id.name.")
            raise InputError(Problem(f"The design and its standards have no '{address}'.", at, remedy))
        return found[:2]

    def variable(self, address: str, at: Location) -> tuple[Component, Quantity]:
        """As `locate`, for an input that is to be varied: it must be able to change something."""
        component, quantity = self.locate(address, at)
        if not self.design().locate(address):
            raise InputError(Problem(f"'{address}' is a result in one step.", at, "Vary a field of the step itself."))
        if problem := component.overruled(quantity.key, at):
            raise InputError(problem)
        return component, quantity


@lru_cache(maxsize=4)
def _library(family: Family) -> Library:
    return new_library(family.rules, defers=True) if cache.is_enabled() else open_library(family.rules)


_design = lru_cache(maxsize=64)(Family.fresh)
