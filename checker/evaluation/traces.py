"""Reading the traces of a single design's values: why one is absent, out of scope or assumed."""

from collections.abc import Callable, Iterable, Iterator

from checker.expressions.frame import OUTSIDE, Note, Value
from checker.expressions.numbers import anywhere


def upstream(values: Iterable[Value], through: Callable[[Value], object] = lambda value: True) -> Iterator[Value]:
    """The values, and those that they rest on by way of values that pass the test; each once, in reading order."""
    seen = set()
    waiting = list(values)[::-1]
    while waiting:
        value = waiting.pop()
        if value not in seen:
            seen.add(value)
            yield value
            waiting += [read for read in reversed(value.reads) if read not in seen and through(read)]


def _notes(values: Iterable[Value], through: Callable[[Value], object], *topics: str) -> list[Note]:
    return [note for value in upstream(values, through) for note in value.notes if note.topic in topics]


def _is_absent(value: Value) -> bool:
    return anywhere(value.data != value.data)


def missing_inputs(values: Iterable[Value]) -> list[str]:
    """The addresses of the inputs that are lacking or have a unit fault."""
    return list(dict.fromkeys(str(note.text) for note in _notes(values, _is_absent, "missing", "faulty")))


def undefined_steps(values: Iterable[Value]) -> list[str]:
    return list(dict.fromkeys(str(note.text) for note in _notes(values, _is_absent, "undefined")))


def broken_limits(values: Iterable[Value]) -> list[Note]:
    return _notes(values, lambda value: value.flags & OUTSIDE, "outside")
