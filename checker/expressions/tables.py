"""Looking values up in a table: exactly, by band, or by interpolation, on one key or several."""

from collections.abc import Callable, Sequence
from dataclasses import field
from functools import cached_property, lru_cache
from typing import Any, Literal

import numpy as np
from numpy import ndarray
from numpy.typing import NDArray

from checker.errors import Location, suggest
from checker.expressions.frame import OUTSIDE, Frame, Note, Run
from checker.expressions.numbers import FALSE, NAN, TOLERANCE, TRUE, Number, anywhere, where
from checker.expressions.tree import FormulaError
from checker.expressions.types import FLAG, Compiled, Type
from checker.records import entity, record

Match = Literal["exact", "band", "up", "down", "linear", "log"]
Span = tuple[float, float]


@record
class Key:
    name: str
    type: Type
    match: Match = "exact"
    closed: Literal["upper", "lower"] = "upper"
    ends_closed: bool = False
    hold: bool = False

    @property
    def interpolates(self) -> bool:
        return self.match in ("linear", "log")


@record
class Row:
    spans: tuple[Span, ...]
    """For each key its band or, twice, its value; in base units."""
    cells: dict[str, float]
    words: Callable[[], str]
    location: Location

    @property
    def text(self) -> str:
        return self.words()


@entity
class _Trail:
    """What one lookup came upon. Only a lookup of single values keeps it."""

    rows: list[Row] = field(default_factory=list)
    held: bool = False


@entity
class Table:
    name: str
    title: str
    keys: tuple[Key, ...]
    columns: dict[str, Type]
    rows: tuple[Row, ...]
    location: Location
    clause: Any = None

    @cached_property
    def _root(self) -> "_Level":
        return _Level(self.keys, self.rows, 0)

    def cell(self, keys: Sequence[Number], column: str) -> Number:
        """NaN where the table has no value."""
        return self._root.find(keys, column, _Trail())

    def reader(self, column: str, arguments: Sequence[Run]) -> Compiled:
        if column != "has" and column not in self.columns:
            raise FormulaError(f"The table '{self.name}' has no column '{column}'.", suggest(column, self.columns))

        def find(*keys: Number) -> tuple[Number, list[Note]]:
            """The value, and what a lookup of single values tells of it."""
            found, trail = self._find(column, *keys)
            if column == "has":
                return where(found != found, FALSE, TRUE), []
            if isinstance(found, ndarray) or found != found:
                return found, []
            notes = [Note("row", self.title, self.clause, row=row) for row in trail.rows]
            return found, notes + [self._note("assumed", "is held at its end row for", keys)] * trail.held

        # A design asks for the same row many times.
        find_one: Callable[..., tuple[Number, list[Note]]] = lru_cache(maxsize=256)(find)

        def run(frame: Frame) -> Number:
            keys = [argument(frame) for argument in arguments]
            total = sum(keys)
            single = type(total) is not ndarray
            if single and total != total:
                return NAN
            found, notes = find_one(*keys) if single else find(*keys)
            if single and found == found:
                frame.notes += notes
                return found
            if anywhere(off := (found != found) & (total == total)):
                frame.mark(OUTSIDE, self._note("outside", "has no value for", keys), off)
            result: Number = where(total != total, NAN, found)
            return result

        return Compiled(run, self.columns.get(column, FLAG))

    def _find(self, column: str, *keys: Number) -> tuple[Number, _Trail]:
        trail = _Trail()
        return self._root.find(keys, column, trail), trail

    def _note(self, topic: Literal["outside", "assumed"], verb: str, keys: Sequence[Number]) -> Note:
        def words(show: Callable[[Number, Any], str]) -> str:
            asked = ", ".join(f"{key.name} = {show(x, key.type)}" for key, x in zip(self.keys, keys, strict=True))
            text = f"The table '{self.title}' {verb} {asked}"
            for at, (key, x) in enumerate(zip(self.keys, keys, strict=True)):
                low, high = min(row.spans[at][0] for row in self.rows), max(row.spans[at][1] for row in self.rows)
                if key.type.sort == "number" and not low < x < high and np.isfinite(low + high):
                    open_end = key.closed if key.match == "band" and not key.ends_closed else None
                    start, end = "over " * (open_end == "upper"), "below " * (open_end == "lower")
                    text += f"; it runs from {start}{show(low, key.type)} to {end}{show(high, key.type)}"
            return f"{text}."

        return Note(topic, words, self.clause)


def _nudged(x: NDArray[np.float64], direction: int) -> NDArray[np.float64]:
    return x + direction * (TOLERANCE * np.abs(np.where(np.isinf(x), 0, x)) + 1e-300)


class _Level:
    """The rows that agree on all earlier keys, sorted by the next one."""

    def __init__(self, keys: Sequence[Key], rows: Sequence[Row], depth: int) -> None:
        self.key, self.depth = keys[depth], depth
        groups: dict[Span, list[Row]] = {}
        for row in sorted(rows, key=lambda row: row.spans[depth]):
            groups.setdefault(row.spans[depth], []).append(row)
        self.rows = [group[0] for group in groups.values()]
        self.below = [_Level(keys, group, depth + 1) for group in groups.values() if depth + 1 < len(keys)]
        self.columns: dict[str, NDArray[np.float64]] = {}
        self.points, high = np.array(list(groups), dtype=np.float64).T
        self.over, self.up_to = self._bounds(self.points, high)

    def _bounds(
        self, low: NDArray[np.float64], high: NDArray[np.float64]
    ) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """Entry i matches over[i] < x <= up_to[i]; closed ends are moved outward by the tolerance."""
        key = self.key
        if key.match == "up":
            return np.append(-np.inf, _nudged(low, 1)[:-1]), _nudged(low, 1)
        if key.match == "down":
            return _nudged(low, -1), np.append(_nudged(low, -1)[1:], np.inf)
        if key.match != "band":
            return _nudged(low, -1), _nudged(low, 1)
        direction = 1 if key.closed == "upper" else -1
        over, up_to = _nudged(low, direction), _nudged(high, direction)
        if key.ends_closed:
            over[0], up_to[-1] = _nudged(low, -1)[0], _nudged(high, 1)[-1]
        return over, up_to

    def find(self, keys: Sequence[Number], column: str, trail: _Trail) -> Number:
        x = keys[self.depth]
        last = len(self.rows) - 1
        beyond = (x <= self.over[0]) | (x > self.up_to[last])
        if self.key.hold and anywhere(beyond):
            trail.held = True
            x = np.clip(x, np.nextafter(self.over[0], np.inf), self.up_to[last])
        index = np.minimum(np.searchsorted(self.up_to, x), last)
        on_row = (x > self.over[index]) & (x <= self.up_to[index])
        between = ~on_row & (index > 0) & (x < self.up_to[last]) & self.key.interpolates
        if not anywhere(on_row | between):
            return NAN
        upper = self._pick(index, keys, column, trail)
        result: Number = where(on_row, upper, NAN)
        if anywhere(between):
            lower = self._pick(np.maximum(index - 1, 0), keys, column, trail)
            x0, x1 = self.points[index - 1], self.points[index]
            if self.key.match == "log":
                blend = lower * (upper / lower) ** (np.log(x / x0) / np.log(x1 / x0))
            else:
                blend = lower + (upper - lower) * (x - x0) / (x1 - x0)
            result = where(between, blend, result)
        return result

    def _pick(self, index: Any, keys: Sequence[Number], column: str, trail: _Trail) -> Number:
        result: Number = NAN
        if not self.below:
            if column not in self.columns:
                self.columns[column] = np.array([row.cells.get(column, 1.0) for row in self.rows], dtype=np.float64)
            if not isinstance(index, ndarray):
                trail.rows.append(self.rows[index])
            result = self.columns[column][index]
        elif not isinstance(index, ndarray):
            result = self.below[index].find(keys, column, trail)
        else:
            for each in np.flatnonzero(np.bincount(index)):
                result = where(index == each, self.below[each].find(keys, column, trail), result)
        return result
