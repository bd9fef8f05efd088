"""What every entry of a rule file is: a plain object that holds what the file says, and knows its lines.

pydantic checks the entries as a file is read, and has no part in them afterwards. So they are small, and quick to copy
and to take from the cache.
"""

from collections.abc import Callable
from functools import cache
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Self, TypeVar, dataclass_transform, get_type_hints

from pydantic import BaseModel, ConfigDict, Field, GetCoreSchemaHandler, create_model
from pydantic_core import CoreSchema, core_schema

from checker.errors import Location

T = TypeVar("T")


class Lines(NamedTuple):
    """Where a mapping or a list stands, and each of its keys or, counted from 0, its items."""

    file: str
    line: int
    keys: dict[str, int]

    def at(self, key: str = "") -> Location:
        """The line of a key or, if it has no such key, its own."""
        return Location(self.file, self.keys.get(key, self.line))


NOWHERE = Lines("", 0, {})


class Placed(dict[str, Any]):
    """A mapping of a file."""

    lines: Lines


class PlacedList(list[Any]):
    lines: Lines


@dataclass_transform(eq_default=False, kw_only_default=True, frozen_default=True)
class _Entries:
    """A default stays with the class, and is shared: it must never be changed."""

    if not TYPE_CHECKING:

        def __init__(self, **entries: Any) -> None:
            self.__dict__ = entries


class Spec(_Entries):
    lines: Lines = NOWHERE
    itemized: ClassVar[tuple[str, ...]] = ()
    """The entries of which each item keeps its line too, as `entry.item`."""

    @property
    def said(self) -> set[str]:
        """The entries that it has itself, and not by default."""
        return self.__dict__.keys() - {"lines"}

    def at(self, entry: str = "") -> Location:
        """The line of one entry, or of the whole."""
        return self.lines.at(entry)

    def but(self, **entries: Any) -> Self:
        """A copy with these entries in place of its own."""
        return type(self)(**self.__dict__ | entries)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} at {self.at()}>"

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_wrap_validator_function(cls._checked, handler.generate_schema(model_of(cls)))

    @classmethod
    def _checked(cls, data: Any, check: Any) -> Self:
        model = check(data)
        entries = {name: value for name, value in vars(model).items() if name in model.model_fields_set}
        if isinstance(data, Placed):
            inner = {f"{name}.{key}": line for name in cls.itemized for key, line in _keys(data.get(name)).items()}
            entries["lines"] = data.lines._replace(keys=data.lines.keys | inner) if inner else data.lines
        return cls(**entries)


def _keys(data: object) -> dict[str, int]:
    return data.lines.keys if isinstance(data, Placed | PlacedList) else {}


def for_each_class(work: Callable[[type], T]) -> Callable[[type], T]:
    """`functools.cache`, to which mypy will not pass a class."""
    return cache(work)


@for_each_class
def entries_of(spec: type) -> dict[str, Any]:
    """The type of each entry that it may have."""
    hints = get_type_hints(spec, include_extras=True)
    return {name: hint for name, hint in hints.items() if name not in Spec.__annotations__}


@for_each_class
def model_of(spec: type) -> type[BaseModel]:
    """The pydantic model that checks it, and gives its JSON Schema."""
    fields: dict[str, Any] = {name: (hint, _field(getattr(spec, name, ...))) for name, hint in entries_of(spec).items()}
    config = ConfigDict(extra="forbid", defer_build=True)
    return create_model(spec.__name__, __config__=config, __doc__=spec.__doc__, **fields)


def _field(default: object) -> object:
    """pydantic would make a deep copy of an empty list each time."""
    return Field(default_factory=type(default)) if isinstance(default, list | dict) else default
