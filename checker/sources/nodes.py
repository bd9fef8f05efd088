"""A document as it was typed: every scalar keeps its text and its line, and nothing is retyped."""

from dataclasses import dataclass

from checker.errors import Location, Problem
from checker.records import record


@dataclass(slots=True)
class Scalar:
    text: str | None
    """None for an empty value, `~` or `null`."""
    location: Location
    exact: bool = False
    """A program wrote the number (JSON, a workbook cell, Python), so a point in it is a decimal point."""


@dataclass(slots=True)
class Sequence:
    items: list["Node"]
    location: Location


@dataclass(slots=True)
class Mapping:
    items: dict[str, "Node"]
    key_locations: dict[str, Location]
    location: Location


Node = Scalar | Sequence | Mapping


@record
class Document:
    root: Node
    file: str
    sha256: str
    text: str
    """The decoded text; empty for a Python mapping."""
    problems: tuple[Problem, ...] = ()
    """Slips that reading went on past, such as a key given twice. A document that has any cannot be used."""
