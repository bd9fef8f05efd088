"""Laying out plain text."""

import textwrap
from collections.abc import Container, Iterable, Sequence

from checker.records import record
from checker.reports.present.wording import one_line

_CODES = {
    "bold": "1",
    "dim": "2",
    **dict.fromkeys(("fail", "not_compliant", "unusable"), "1;31"),
    **dict.fromkeys(("pass", "compliant"), "1;32"),
    **dict.fromkeys(("out_of_scope", "undetermined", "incomplete"), "1;35"),
    **dict.fromkeys(("warning", "waived"), "1;33"),
    "not_applicable": "2",
}


@record
class Style:
    verbose: bool = False
    colour: bool = False
    width: int = 0
    """Of a terminal. Elsewhere 0: lines are not broken, so that they can be searched."""
    strict: bool = False
    """A warning fails the call, so the formats for CI show it as a failure."""
    omit_waived: bool = False
    quiet: bool = False
    """The verdict alone."""
    detail: str = "standard"

    @property
    def full(self) -> bool:
        """Every part has its data sheet, and every check its working."""
        return self.verbose or self.detail == "full"

    @property
    def most(self) -> int:
        """How many items a list shows before it counts the rest."""
        return 1_000_000 if self.verbose else 6

    def paint(self, text: str, role: str) -> str:
        return f"\x1b[{_CODES[role]}m{one_line(text)}\x1b[0m" if self.colour else one_line(text)

    def paragraph(self, text: str, first: str = "", rest: str | None = None) -> str:
        """`first` starts the first line, and `rest` the others; by default spaces as wide."""
        rest = " " * len(first) if rest is None else rest
        if not self.width:
            return first + one_line(text)
        width = max(self.width, len(rest) + 30)
        return textwrap.fill(
            one_line(text),
            width,
            initial_indent=first,
            subsequent_indent=rest,
            break_long_words=False,
            break_on_hyphens=False,
        )


def table(
    rows: Iterable[Sequence[str]], headers: Sequence[str] = (), right: Container[int] = (), indent: int = 2
) -> str:
    """`right` lists the columns that hold figures."""
    from tabulate import tabulate  # it is slow to import, and a short report does without

    cells = [[one_line(cell) for cell in row] for row in rows]
    sides = ["right" if at in right else "left" for at in range(len(cells[0]))] if cells else None
    text = tabulate(cells, headers, tablefmt="simple" if headers else "plain", disable_numparse=True, colalign=sides)
    return textwrap.indent(text, " " * indent)


def sparse_table(rows: Iterable[Sequence[str]], headers: Sequence[str], right: Container[int], indent: int = 2) -> str:
    """A table that has no rule under its head, and no empty column."""
    columns = [
        [(cell.rjust if at in right else cell.ljust)(max(map(len, column))) for cell in column]
        for at, column in enumerate(zip(headers, *(map(one_line, row) for row in rows), strict=True))
        if any(column[1:])
    ]
    return "\n".join(" " * indent + "  ".join(line).rstrip() for line in zip(*columns, strict=True))
