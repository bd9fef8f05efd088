"""Keeping Python's management of memory out of the way."""

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

T = TypeVar("T")


@contextmanager
def uncollected() -> Iterator[None]:
    """For work that makes thousands of objects and drops none, where a collection would only cost time."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


def on_one_stack(work: Callable[[], T]) -> T:
    """CPython keeps frames in small blocks, and goes to the system each time that calls cross from one into the next.

    Formulas nest deeply and do that all the time. This function's frame is made so large that it gets a block with
    room for them all.
    """
    return work()


on_one_stack.__code__ = on_one_stack.__code__.replace(co_stacksize=2**16)
