"""A component's data sheet, for a terminal."""

from collections.abc import Iterator

from checker.designs.model import Design
from checker.reports.build.report import build_report
from checker.reports.present.amounts import unit_text
from checker.reports.present.ranking import RankedReport
from checker.reports.present.sheets import Row, Sheets, Table
from checker.reports.present.terminal import Style, sparse_table
from checker.reports.present.wording import STATUSES, compared, load_share, share
from checker.reports.typeset.symbols import symbol as symbol_of

_MARKS = {"given": "*", "assumed": "?", "computed": ""}
_KEY = "* is given by the design, and ? is assumed. To see how a value came about, explain its address."
_LONGEST_TITLE, _LONGEST_REPEATED = 52, 12


def data_sheet(design: Design, address: str, units: str, style: Style) -> Iterator[str]:
    """A part's sheet is that of the component that holds it, unless it is one of a list."""
    ranked = RankedReport(build_report(design, units))
    holder = ranked.components.get(address.rpartition(".")[0])
    component = holder or ranked.components[address]
    sheet = Sheets(ranked, style.full).of(component)
    yield style.paint(f"{sheet.title} ({component.address})", "bold")
    if component.notes:
        yield style.paragraph(component.notes)
    if sheet.checks:
        rows = (
            (
                STATUSES[x.status],
                x.rule,
                sheet.part(x),
                compared(x),
                share(x.utilisation),
                load_share(x.permissible_load),
                x.step or "",
            )
            for x in sheet.checks
        )
        headings = "Status", "Check", "Part", "Value and limit", "Utilisation", "Load limit", "Step"
        yield sparse_table(rows, headings, (4, 5))
    for each in sheet.tables:
        yield from _table(each, style)
    yield style.paragraph(_KEY)


def _table(shown: Table, style: Style) -> Iterator[str]:
    count = len(shown.columns)
    for name, rows in shown.groups:
        heading = style.paint(": ".join(filter(None, (shown.title, name))).upper(), "bold")
        headings = "Quantity", "Symbol", *shown.columns, "Unit", "Clause", "Name"
        yield f"{heading}\n{sparse_table((_cells(row, count) for row in rows), headings, range(2, 2 + count))}"
    if shown.note:
        yield style.paragraph(shown.note)


def _cells(row: Row, count: int) -> list[str]:
    """A value of the whole stands under each of its parts."""
    figures = [f"{_MARKS[cell.origin]} {cell.figure}".strip() if cell else "" for cell in row.cells]
    title = row.title if len(row.title) <= _LONGEST_TITLE else f"{row.title[: _LONGEST_TITLE - 1]}…"
    if len(figures) < count:
        figures += [figures[0] if len(figures[0]) <= _LONGEST_REPEATED else "the same"] * (count - 1)
    symbol = "" if symbol_of(row.symbol).is_word else row.symbol
    return [title, symbol, *figures, unit_text(row.unit), row.clause, row.name]
