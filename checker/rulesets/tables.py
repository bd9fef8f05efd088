"""From a table as it is written to one that formulas can read."""

import math
from functools import partial
from itertools import pairwise, product

from checker.errors import InputError, Location, Problem
from checker.expressions.numbers import code_of
from checker.expressions.tables import Key, Row, Span, Table
from checker.expressions.types import Type
from checker.rulesets.kinds import read_unit
from checker.rulesets.ruleset import Clause
from checker.rulesets.schema import TableSpec
from checker.units import Unit

Cell = str | list[str] | None
MAX_SPELLED_OUT = 1000


def build_table(name: str, spec: TableSpec, clause: Clause) -> Table:
    texts = {key: each.unit for key, each in spec.keys.items()} | spec.columns
    units = {column: None if text == "text" else read_unit(text, spec.at("columns")) for column, text in texts.items()}
    if repeated := spec.keys.keys() & spec.columns.keys():
        raise InputError(Problem(f"'{min(repeated)}' is both a key and a column.", spec.at("columns"), "Rename one."))
    for key, each in spec.keys.items():
        if units[key] is None and (each.match != "exact" or each.outside == "hold"):
            raise InputError(Problem(f"The key '{key}' is text, so it can only match exactly.", each.at()))
        if each.match in ("linear", "log") and "text" in spec.columns.values():
            raise InputError(Problem("A column of text cannot be interpolated.", each.at(), "Give it its own table."))
    rows = [row for at, cells in enumerate(spec.rows) for row in _rows(spec, units, cells, spec.at(f"rows.{at}"))]
    _refuse_overlaps(rows)
    width = len(spec.rows[0]) - len(spec.columns)

    def type_of(column: str) -> Type:
        if (shown := units[column]) is not None:
            return Type(dimension=shown.dimension, unit=shown.text)
        if column in spec.keys:
            return Type("choice")
        cells = [row[width + list(spec.columns).index(column)] for row in spec.rows]
        return Type("choice", options=tuple(dict.fromkeys(cell for cell in cells if isinstance(cell, str))))

    keys = tuple(
        Key(key, type_of(key), each.match, each.closed, each.ends == "closed", each.outside == "hold")
        for key, each in spec.keys.items()
    )
    columns = {column: type_of(column) for column in units if column in rows[0].cells}
    return Table(name, spec.title, keys, columns, tuple(rows), spec.at(), clause)


def _refuse_overlaps(rows: list[Row]) -> None:
    """Two rows for one key are a slip, and a lookup would take one of them unseen."""
    for before, row in pairwise(sorted(rows, key=lambda row: row.spans)):
        first, second = next(((a, b) for a, b in zip(before.spans, row.spans, strict=True) if a != b), (None, None))
        if first is None or second is None or second[0] < first[1]:
            problem = f"The row overlaps the one at line {before.location.line}."
            raise InputError(Problem(problem, row.location, "Give each key one row; split bands so that they align."))


def _rows(spec: TableSpec, units: dict[str, Unit | None], cells: list[Cell], at: Location) -> list[Row]:
    """One written row, repeated for each item where a key's cell is a list."""
    width = sum(2 if key.match == "band" else 1 for key in spec.keys.values()) + len(spec.columns)
    if len(cells) != width:
        remedy = "Give the keys' cells, two for a band, then the columns; ~ is an empty cell."
        raise InputError(Problem(f"The row has {len(cells)} cells, and needs {width}.", at, remedy))
    rest = iter(cells)
    choices: list[list[Span]] = []
    for name, key in spec.keys.items():
        cell, shown = next(rest), units[name]
        if key.match == "band":
            end = next(rest)
            low, high = _number(cell, shown, at), _number(end, shown, at)
            if low > high:
                raise InputError(Problem(f"The band of '{name}' runs backwards.", at, "Put the lower end first."))
            choices.append([(low, high)])
        else:
            values = [_number(item, shown, at) for item in (cell if isinstance(cell, list) else [cell])]
            choices.append([(value, value) for value in values])
    values_by_column = {}
    for name, cell in zip(spec.columns, rest, strict=True):
        values_by_column[name] = math.nan if cell is None else _number(cell, units[name], at)
    if not 0 < math.prod(map(len, choices)) <= MAX_SPELLED_OUT:
        raise InputError(Problem(f"The row's lists must make 1 to {MAX_SPELLED_OUT} rows.", at, "Split the row."))
    words = partial(_words, spec, units, cells)
    single = [(at_key, name) for at_key, (name, key) in enumerate(spec.keys.items()) if key.match != "band"]
    return [
        Row(spans, values_by_column | {name: spans[at_key][0] for at_key, name in single}, words, at)
        for spans in product(*choices)
    ]


def _words(spec: TableSpec, units: dict[str, Unit | None], cells: list[Cell]) -> str:
    rest, words = iter(cells), []
    for name, key in spec.keys.items():
        if key.match == "band":
            start = f"{'over' if key.closed == 'upper' else 'from'} {next(rest)}"
            words.append(f"{name} {start} to {_shown(next(rest), units[name])}")
        else:
            words.append(f"{name} = {_shown(next(rest), units[name])}")
    given = ((name, cell) for name, cell in zip(spec.columns, rest, strict=True) if cell is not None)
    return ", ".join([*words, *(f"{name} = {_shown(cell, units[name])}" for name, cell in given)])


def _number(cell: Cell, shown: Unit | None, at: Location) -> float:
    if isinstance(cell, str):
        if shown is None:
            return code_of(cell)
        try:
            top, _, bottom = cell.partition("/")
            if not math.isnan(number := float(top) / float(bottom or 1)):
                return float(shown.to_base(number))
        except (ValueError, ZeroDivisionError):
            pass
    raise InputError(Problem(f"The cell '{cell or '~'}' is not a single value.", at, "Write it without its unit."))


def _shown(cell: Cell, shown: Unit | None) -> str:
    return f"{' or '.join(cell) if isinstance(cell, list) else cell} {shown.text if shown else ''}".rstrip()
