"""Rules that are known to be sound are compiled only as far as a design uses them."""

from collections.abc import Callable
from typing import Generic, TypeVar, TypeVarTuple

A = TypeVarTuple("A")
T = TypeVar("T")


class Later(Generic[T]):
    """Something that is made when it is first asked for."""

    __slots__ = ("arguments", "made", "make")

    def __init__(self, make: Callable[[*A], T], *arguments: *A) -> None:
        self.make: Callable[..., T] = make
        self.arguments = arguments
        self.made: T | None = None

    def get(self) -> T:
        if self.made is None:
            self.made = self.make(*self.arguments)
        return self.made
