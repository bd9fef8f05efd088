"""Dataclasses that are quick to define and to create: every start defines a hundred, and creates some by the thousand.

`dataclass` compiles each method that it adds, so it is asked for `__init__` alone.
"""

from dataclasses import dataclass, field, fields
from functools import cached_property
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

T = TypeVar("T")


def _with_init(cls: type) -> Any:
    slots = not any(isinstance(each, cached_property) for each in vars(cls).values())
    cls.__doc__ = cls.__doc__ or cls.__name__  # or it would work out the signature, to put there
    return dataclass(slots=slots, repr=False, eq=False)(cls)


@dataclass_transform(eq_default=False, field_specifiers=(field,))
def entity(cls: type[T]) -> type[T]:
    """It may change, and equals only itself."""
    made: type[T] = _with_init(cls)
    return made


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(cls: type[T]) -> type[T]:
    """It equals any other with the same fields. Frozen for mypy only, as that makes it slow to create."""
    made = _with_init(cls)
    values = attrgetter(*(each.name for each in fields(made)))
    made.__eq__ = lambda self, other: type(other) is type(self) and values(self) == values(other)
    made.__hash__ = lambda self: hash(values(self))
    made.__repr__ = lambda self: f"{cls.__name__}{values(self)!r}"
    result: type[T] = made
    return result
