"""A section that comes from a CSV file or a workbook, with a row for each component."""

import hashlib
import os
import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from checker.designs.columns import Columns
from checker.designs.fields import FieldReader
from checker.designs.linking import check_steps
from checker.designs.model import Component
from checker.designs.values import declared_decimal
from checker.errors import InputError, Location, Problem, suggest
from checker.records import entity, record
from checker.rulesets.kinds import Kind
from checker.rulesets.vocabulary import squeezed
from checker.sources import Document, Mapping, Node, Row, Scalar, Sequence
from checker.sources.files import decode, file_name, read_bytes
from checker.sources.limits import MAX_COMPONENTS, MAX_STEPS, MAX_VALUES
from checker.sources.tables import Line, table_lines, table_rows, with_unit
from checker.units import DecimalMark, has_decimal_comma

ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls")
OPTIONS = ("file", "sheet", "decimal", "ignore")
_ABOVE_STEPS = 100
"""Lines allowed for the titles, headers and units above the steps of a duty."""
_BOTH_MARKS = re.compile(r"[0-9]\.[0-9]{3},[0-9]")
_SWAP_MARKS = str.maketrans(".,", ",.")


@record
class Table:
    document: Document
    header: Location
    rows: list[Row]


def parts_list_options(section: Node) -> dict[str, Node]:
    """Empty unless the section is a file's name or has `file: …`. Its other entries are components."""
    if isinstance(section, Scalar):
        return {"file": section} if section.text else {}
    if not isinstance(section, Mapping) or not isinstance(file := section.items.get("file"), Scalar) or not file.text:
        return {}
    return {key: node for key, node in section.items.items() if key in OPTIONS and not isinstance(node, Mapping)}


@entity
class Lookup:
    """Reads the list as a catalogue: a row's id is its designation, and only the wanted rows get their values."""

    wants: Callable[[str], bool]
    fields: set[str]
    """Filled with those of the columns."""


def read_parts_list(
    kind: Kind,
    options: dict[str, Node],
    fields: FieldReader,
    lookup: Lookup | None = None,
    holder: Component | None = None,
) -> list[Component]:
    """Raises InputError if the table as a whole cannot be used; other errors join those of the design.

    With a `holder` the rows become its parts, and are numbered if no column names them.
    """
    columns = Columns(kind)
    table = _read_table(kind, options, columns, fields.design.document)
    if holder:
        check_steps(holder, len(table.rows))
    fields.design.parts_lists.append(table.document)
    ignored = {squeezed(text) for text in _texts(options.get("ignore"))}
    headers = [header for header in table.rows[0] if squeezed(header) not in ignored]
    numbered = holder and all(map(columns.field, headers))
    id_header = None if numbered else (_designation_header if lookup else _id_header)(headers, columns, table.header)
    headers = [header for header in headers if header != id_header]
    meanings = dict(_meanings(kind, headers, columns, fields, table.header))
    if lookup:
        lookup.fields.update(key for key, _ in meanings.values() if key != "notes")
    numeric = [
        header
        for header, (key, _) in meanings.items()
        if key != "notes" and (key not in columns.quantities or columns.quantities[key].type.sort == "number")
    ]
    declared = declared_decimal(options.get("decimal"))
    fields = replace(fields, decimal=declared or _decimal(table, numeric, fields.decimal))
    components, collection = [], kind.name.rpartition(".")[2]
    for number, row in enumerate(table.rows, 1):
        id_, at = row[id_header].text if id_header else str(number), row[id_header or headers[0]].location
        if id_ is None:
            fields.problems.append(Problem("The row has no id.", at, f"Fill in its cell under '{id_header}'."))
            continue
        if holder and f"{collection}.{id_}" in holder.parts:
            fields.problems.append(Problem(f"The name '{id_}' is used twice.", at, "Give each row its own."))
        component = holder.add_part(collection, id_, at) if holder else Component(kind, f"{kind.name}.{id_}", at)
        components.append(component)
        if lookup and not lookup.wants(id_):
            continue
        for header, (key, unit) in meanings.items():
            if key == "notes":
                component.notes = f"{component.notes} {row[header].text or ''}".strip()
            elif row[header].text is not None:  # an empty cell leaves the field to `defaults`
                fields.enter(component, key.split("."), with_unit(row[header], unit), at)
    return components


def table_path(design_file: str, name: str) -> Path:
    return Path(design_file).parent / name.replace("\\", "/")


def read_steps(fields: FieldReader, holder: Component, name: str, node: Node) -> bool:
    """False if the node names no table."""
    options = parts_list_options(node)
    if options and not (fields.source == "defaults" and holder.members[name]):
        holder.drop_parts(name)
        try:
            read_parts_list(holder.shape.parts[name], options, replace(fields, source="own"), holder=holder)
        except InputError as error:
            fields.problems.extend(error.problems)
    return bool(options)


def _read_table(kind: Kind, options: dict[str, Node], columns: Columns, design: Document) -> Table:
    name, at = "".join(_texts(options["file"])), options["file"].location
    if not name.lower().endswith(ENDINGS):
        remedy = "Write 'id:' for each entry with its fields indented below, or name a .csv or .xlsx file."
        raise InputError(Problem(f"'{kind.name}' must be a mapping or a parts list.", at, remedy))
    path = table_path(design.file, name)
    file = file_name(path)
    if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises on a name that is too long)
        raise InputError(Problem(f"There is no parts list '{file}'.", at, "Its path counts from the design's folder."))
    data = read_bytes(path)
    sheet = next(iter(_texts(options.get("sheet"))), None)
    most_rows = MAX_STEPS + _ABOVE_STEPS if kind.steps else MAX_COMPONENTS
    lines = list(
        table_lines(
            data, file, sheet, usual_sheet=kind.name.rpartition(".")[2], max_cells=MAX_VALUES, max_rows=most_rows
        )
    )
    text = _as_text(lines) if data.startswith(b"PK\x03\x04") else decode(data, file)
    document = Document(Scalar(None, Location(file)), file, hashlib.sha256(data).hexdigest(), text)
    return Table(document, *table_rows(lines, file, columns.knows))


def _as_text(lines: list[Line]) -> str:
    """A sheet with a line for each row, so that reports can quote a row as they quote a line."""
    texts = {cells[0].location.line: " | ".join(cell.text or "" for cell in cells) for cells in lines}
    return "\n".join(texts.get(number, "") for number in range(1, max(texts, default=0) + 1))


def _texts(node: Node | None) -> list[str]:
    items = node.items if isinstance(node, Sequence) else [node]
    return [item.text for item in items if isinstance(item, Scalar) and item.text]


def _id_header(headers: list[str], columns: Columns, at: Location) -> str:
    named = {squeezed(header): header for header in headers if columns.field(header) is None}
    for name in (*columns.id_names, *map(squeezed, headers[:1])):
        if name in named:
            return named[name]
    raise InputError(Problem("No column holds the components' ids.", at, "Add one with the header 'id'."))


def _designation_header(headers: list[str], columns: Columns, at: Location) -> str:
    for header in headers:
        if columns.field(header) == ("designation", ""):
            return header
    return _id_header(headers, columns, at)


def _meanings(
    kind: Kind, headers: list[str], columns: Columns, fields: FieldReader, at: Location
) -> Iterator[tuple[str, tuple[str, str]]]:
    """Each usable column with its field and unit. Any other is reported once, at the header."""
    probe = Component(kind, kind.name, at)
    taken: dict[str, str] = {}
    for header in headers:
        key, unit = columns.field(header) or (header, "")
        if key != "notes" and taken.setdefault(key, header) != header:
            fields.problems.append(
                Problem(f"The columns '{taken[key]}' and '{header}' are both '{key}'.", at, "Keep one.")
            )
        elif key in columns.quantities or key == "notes":
            yield header, (key, unit)
        elif "." in key:  # an item of a list, or a field of a rule set that is not selected
            before = len(fields.problems)
            fields.enter(probe, key.split("."), Scalar(None, at), at)
            if len(fields.problems) == before:
                yield header, (key, unit)
        else:
            known = [key for key in columns.quantities if not key.startswith("stated.")]
            near = suggest(header, known)
            remedy = f"{near} To skip the column, write '{kind.name}: {{file: …, ignore: [{header}]}}'.".strip()
            fields.problems.append(Problem(f"The column '{header}' is not a field of {kind.name}.", at, remedy))


def _settles(typed: set[str]) -> bool:
    """Whether some number has both marks, as in 12.500,5, and none has a decimal point."""
    with_point = any(has_decimal_comma(text.translate(_SWAP_MARKS)) for text in typed)
    return not with_point and any(_BOTH_MARKS.search(text) and has_decimal_comma(text) for text in typed)


def _decimal(table: Table, numeric: list[str], designs: DecimalMark) -> DecimalMark:
    """The design's mark holds, unless the table shows signs of the other. Then a doubtful number is a finding."""
    typed = {cell.text for row in table.rows for cell in map(row.get, numeric) if cell and cell.text and not cell.exact}
    if any(map(has_decimal_comma, typed)):
        settled = designs == "comma" or (designs != "point" and _settles(typed))
        return "comma" if settled else "mixed"
    if any(has_decimal_comma(text.translate(_SWAP_MARKS)) for text in typed):
        settled = designs == "point" or _settles({text.translate(_SWAP_MARKS) for text in typed})
        return "mixed" if designs == "comma" else "point" if settled else "unknown"
    semicolons = ";" in table.document.text.split("\n")[table.header.line - 1]
    return "mixed" if semicolons and designs == "unknown" else designs  # spreadsheets use them with decimal commas
