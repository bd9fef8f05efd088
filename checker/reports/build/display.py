"""From the evaluator's base units and codes to what a report holds."""

import math
import re
from dataclasses import replace
from functools import lru_cache

import numpy as np

from checker import errors
from checker.designs.model import Design
from checker.evaluation.duty import Judge
from checker.evaluation.utilisation import Measured
from checker.evaluation.worked import Worked
from checker.expressions.frame import Note, Value
from checker.expressions.numbers import Number, text_of
from checker.expressions.types import Type
from checker.reports.build.trusted import trusted
from checker.reports.model import Amount, Location, Reference
from checker.reports.present.amounts import DIGITS, amount_text, digits_apart, tidy, value_text
from checker.rulesets.model import Requirement
from checker.rulesets.ruleset import Clause
from checker.units import Unit


@lru_cache(maxsize=4096)
def reference(clause: Clause) -> Reference:
    return trusted(Reference)(
        standard=clause.standard,
        clause=clause.clause,
        evidence=clause.evidence,
        title=clause.title,
        practice=clause.practice,
    )


@lru_cache(maxsize=8192)
def location(at: errors.Location) -> Location:
    return trusted(Location)(file=at.file, line=at.line)


class Display:
    def __init__(self, design: Design, system: str = "si", judge: Judge | None = None) -> None:
        self.design = design
        self.system = system
        self.judge = judge if design.duties else None
        self.cited: dict[str, Worked] = {}
        """The values that were named with their step."""
        self._units: dict[tuple[object, str | None], Unit] = {}

    def address(self, value: Value) -> str:
        """With `@` and its step, if it may be another in the other steps."""
        if self.judge is None or not isinstance(value, Worked):
            return value.address
        in_all = self.judge.evaluator.in_step(None).value(value.component, value.quantity.key)
        if not isinstance(in_all.data, np.ndarray):
            return value.address
        address = f"{value.address}@{self.judge.name_of(value.step or 0, in_all)}"
        self.cited.setdefault(address, value)
        return address

    def actual_name(self, requirement: Requirement) -> str:
        """The left of a requirement, without the rule sets by which its formula reaches the names."""
        prefixes = "|".join(id_.replace("-", "_") for id_ in self.design.rulebook.rule_sets)
        text = requirement.actual_text
        return re.sub(rf"\b(?:{prefixes}|common)\.", "", text) if "." in text else text

    def unit(self, type_: Type) -> Unit:
        key = type_.dimension, type_.unit
        if key not in self._units:
            self._units[key] = self.design.rulebook.measures.unit_for(type_.dimension, type_.unit, self.system)
        return self._units[key]

    def type_of(self, requirement: Requirement, measured: Measured) -> Type:
        """What both sides of a requirement are shown as: the left, or the limit where the left has no unit."""
        own, limit = (requirement.actual or measured.bound.limit).type, measured.bound.limit.type
        return replace(limit, dimension=own.dimension or limit.dimension) if own.unit is None or own.is_zero else own

    def plain(self, data: Number, type_: Type) -> tuple[float | bool | str, str]:
        if type_.sort == "number":
            shown = self.unit(type_)
            return tidy(shown.from_base(float(data))), shown.text
        if type_.sort == "flag":
            return bool(data), ""
        return text_of(data).removeprefix(f"{type_.kind.partition('.')[0]}." if type_.kind else ""), ""

    def amount(self, data: Number, type_: Type) -> Amount | None:
        if not math.isfinite(data):
            return None
        value, unit = self.plain(data, type_)
        return trusted(Amount)(value=value, unit=unit)

    def show(self, data: Number, type_: Type, digits: int = DIGITS) -> str:
        return value_text(*self.plain(data, type_), digits) if math.isfinite(data) else "unknown"

    def _show_beyond(self, data: Number, type_: Type) -> str:
        """A limit is a round number, so a value just past it must not be rounded to one."""
        amount = self.amount(data, type_)
        if amount is None or not isinstance(amount.value, float):
            return self.show(data, type_)
        nearest = trusted(Amount)(value=float(f"{amount.value:.3g}"), unit=amount.unit)
        return amount_text(amount, digits_apart(amount, nearest))

    def words(self, note: Note) -> str:
        if isinstance(note.text, str):
            return note.text
        return note.text(self._show_beyond if note.topic == "outside" else self.show)
