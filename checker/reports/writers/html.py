"""One HTML file that needs no network. The results are plain HTML; a script filters them and unfolds the values."""

import base64
import hashlib
import json
from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from checker import __version__
from checker.gearbox.drawings import KEY, drawings
from checker.reports.model import Comparison, Location, Result, TableRow, Value
from checker.reports.present import overview, sheets, wording
from checker.reports.present.amounts import unit_text
from checker.reports.present.caveats import cautions, caveats
from checker.reports.present.ranking import RankedReport, tally
from checker.reports.present.summary import HEADINGS, Summary
from checker.reports.present.terminal import Style
from checker.reports.typeset.formulas import Formulas, amount_printed
from checker.reports.typeset.notations import MathML
from checker.reports.typeset.symbols import figure_printed, unit_printed

_TEMPLATES = Path(__file__).with_name("templates")
_FULL_BAR = 1.5
"""The utilisation at the end of a bar."""


def whole(ranked: RankedReport, style: Style) -> str:
    template, found = _environment().get_template("report.html"), sheets.Sheets(ranked, style.full).all()
    return template.render(page=Page(ranked), ranked=ranked, report=ranked.report, data_sheets=found)


def part(ranked: RankedReport, style: Style) -> str:
    template = _environment().get_template("design.html")
    return template.render(page=Page(ranked, traced=False), ranked=ranked, report=ranked.report)


def joined(summary: Summary, parts: Iterable[str], style: Style) -> Iterator[str]:
    return _environment().get_template("summary.html").generate(summary=summary, parts=map(Markup, parts))


def _anchor(file: str) -> str:
    return "d" + hashlib.sha256(file.encode()).hexdigest()[:12]


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: wording.printable(value) if type(value) is str else value,
    )
    script, sheet = ((_TEMPLATES / name).read_text(encoding="utf-8") for name in ("report.js", "report.css"))
    environment.globals |= {
        "words": wording,
        "version": __version__,
        "headings": HEADINGS,
        "anchor": _anchor,
        "tally": tally,
        "unit_text": unit_text,
        "overview": overview,
        "sheets": sheets,
        "figure_printed": figure_printed,
        "unit_printed": unit_printed,
        "cautions": cautions,
        "script": Markup(script),
        "script_hash": base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        "sheet": Markup(sheet),
    }
    return environment


def _is_switch(value: Value) -> bool:
    return value.internal and isinstance(value.value, bool) and value.origin != "given"


def _stepless(address: str) -> str:
    return address.partition("@")[0]


def _slot(place: int, tight: bool) -> str:
    return f'<mn data-slot="{place}"{" data-tight" if tight else ""}></mn>'


class Page:
    """What the templates need beyond the ranked. Without `traced` there is no working, and nothing to link to."""

    def __init__(self, ranked: RankedReport, traced: bool = True) -> None:
        self.ranked, self.report, self.traced = ranked, ranked.report, traced
        self.formulas = Formulas(self.report, MathML())
        self.drawing_key = KEY
        self.caveats = caveats(ranked)
        self._shown = {address: each for address, each in self.report.values.items() if not _is_switch(each)}
        self.numbers = {address: at for at, address in enumerate(self._shown)}
        self._results = {id(result): at for at, result in enumerate(self.report.results)}
        self._files = {file: at for at, file in enumerate(self.report.sources)}
        self._texts: dict[str, int] = {}
        self._shapes: dict[tuple[tuple[str, Any], ...], int] = {}
        self._in_other_steps: dict[object, tuple[int, list[str]]] = {}

    def drawings(self) -> list[tuple[str, Markup, list[tuple[str, str]]]]:
        return [(each.title, Markup(each.svg), each.legend) for each in drawings(self.ranked)]

    def result_id(self, result: Result) -> str:
        return f"r{self._results[id(result)]}"

    def line_id(self, at: Location) -> str:
        return f"f{self._files[at.file]}-{at.line}" if self.traced and at.line and at.file in self._files else ""

    @cached_property
    def rows(self) -> dict[TableRow, str]:
        """Each table row that was read, and its anchor."""
        traced: list[Value | Comparison] = [*self.report.values.values()]
        traced += [each for result in self.report.results for each in result.requirements]
        found = {row for each in traced for row in each.rows}
        ordered = sorted(found, key=lambda row: (row.location.file, row.location.line, row.row, row.table))
        return {row: f"t{at}" for at, row in enumerate(ordered)}

    def bar(self, result: Result) -> float:
        """In per cent of the bar's length."""
        return round(min((result.utilisation or 0) / _FULL_BAR, 1) * 100, 1)

    def equations(self, comparison: Comparison) -> list[Markup]:
        shapes = (*self.formulas.tested(comparison), *map(self.formulas.definition, comparison.functions))
        return [Markup(each) for each in shapes if each]

    def symbol(self, row: sheets.Row) -> Markup:
        return Markup(self.formulas.short_symbol(row.symbol))

    def known(self, addresses: Iterable[str]) -> str:
        """The values that the script is to list."""
        return ",".join(str(self.numbers[each]) for each in addresses if each in self.numbers)

    def data(self) -> Markup:
        """The values for the script. What recurs is stored once, and named by its place in `texts` or `shapes`."""
        assumed: dict[str, list[str]] = {}
        for each in self.report.assumptions:
            assumed.setdefault(each.address, []).append(each.reason or each.message)
        values = [self._value(address, value, assumed.get(address, [])) for address, value in self._shown.items()]
        data = {"values": values, "shapes": [dict(each) for each in self._shapes], "texts": list(self._texts)}
        text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
        return Markup(wording.printable(text).replace("<", "\\u003c"))

    def _text(self, text: str | None) -> int | None:
        return self._texts.setdefault(text, len(self._texts)) if text else None

    def _value(self, address: str, value: Value, assumed: list[str]) -> list[Any]:
        """Its address in two pieces, its figure, its shape, its inputs, and those that fill its formula."""
        read = [(name, each in self.formulas.values and _stepless(each)) for name, each in value.names.items()]
        said = value.origin, value.indicative, value.formula, value.taken, value.condition, value.rows, value.location
        alike = _stepless(address), *said, *read, *assumed
        if alike not in self._in_other_steps:
            self._in_other_steps[alike] = self._shape(address, value, assumed)
        (shape, slots), cut = self._in_other_steps[alike], address.rfind(".")
        return [
            *(self._texts.setdefault(piece, len(self._texts)) for piece in (address[:cut], address[cut:])),
            amount_printed(value),
            shape,
            [self.numbers[each] for each in value.inputs if each in self.numbers],
            [self.numbers[value.names[name]] for name in slots],
        ]

    def _shape(self, address: str, value: Value, assumed: list[str]) -> tuple[int, list[str]]:
        """The place of all that it has in common with other values, and the names that fill its formula."""
        formulas = self.formulas
        slots: list[str] = []
        shape: dict[str, Any] = {
            "origin": self._text(value.origin + (", indicative" if value.indicative else "")),
            "title": self._text(value.title),
            "symbol": self._text(formulas.symbol(address)),
            "clause": self._text(wording.citation(value.reference)),
            "place": self._text(str(value.location or "")),
            "line": self._text(self.line_id(value.location) if value.location else ""),
            "rows": tuple(self.rows[each] for each in value.rows),
            "notes": tuple(self._text(each) for each in (wording.method(value), *assumed) if each),
            "where": tuple(self._text(text) for each in value.functions if (text := formulas.definition(each))),
            "when": self._text(formulas.condition(value)),
        }
        if value.formula and value.method != "procedure":
            filled, slots = formulas.with_slots(value, _slot)
            shape |= {"formula": self._text(formulas.in_symbols(value)), "filled": self._text(filled)}
            shape["solved"] = value.method == "solve" or None
        said = tuple((key, entry) for key, entry in shape.items() if entry not in (None, ()))
        return self._shapes.setdefault(said, len(self._shapes)), slots
