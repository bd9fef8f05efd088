"""A dataclass that is quick to define and to create: every start defines dozens, and creates some by the thousand."""

from dataclasses import dataclass, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(frozen_default=True)
def record(cls: type[T]) -> type[T]:
    """Frozen for mypy only. `dataclass` compiles each method that it adds, so it is asked for `__init__` alone."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # or it would work out the signature, to put there
    made: Any = dataclass(slots=True, repr=False, eq=False)(cls)
    values = attrgetter(*(each.name for each in fields(made)))
    made.__eq__ = lambda self, other: type(other) is type(self) and values(self) == values(other)
    made.__hash__ = lambda self: hash(values(self))
    made.__repr__ = lambda self: f"{cls.__name__}{values(self)!r}"
    result: type[T] = made
    return result
