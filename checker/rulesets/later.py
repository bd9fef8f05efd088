"""Rules that are known to be sound are compiled only as far as a design uses them."""

from collections.abc import Callable
from typing import Generic, TypeVar

T = TypeVar("T")


class Later(Generic[T]):
    """Something that is made when it is first asked for."""

    __slots__ = ("made", "make")

    def __init__(self, make: Callable[[], T]) -> None:
        self.make = make
        self.made: T | None = None

    def get(self) -> T:
        if self.made is None:
            self.made = self.make()
        return self.made
