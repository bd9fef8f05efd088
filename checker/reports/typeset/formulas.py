"""The formulas of a report: in symbols, and with their numbers put in."""

from collections.abc import Callable
from functools import lru_cache

from checker.expressions.parser import parse
from checker.expressions.tree import Call, Name, walk
from checker.reports.model import Amount, Comparison, Function, Report, Value
from checker.reports.present.amounts import DIGITS, amount_text, digits_apart
from checker.reports.typeset.layout import Layout
from checker.reports.typeset.notations import Notation
from checker.reports.typeset.plain import Plain, asks_the_engine, plain_condition, plain_formula
from checker.reports.typeset.symbols import printed, symbol
from checker.units import figure

Traced = Value | Comparison
_UNSAID = frozenset({"self", "parent", "common"})


def amount_printed(amount: Amount, digits: int = DIGITS) -> str:
    if isinstance(amount.value, bool | str):
        return amount_text(amount)
    return printed(figure(amount.value, digits), amount.unit)


@lru_cache(maxsize=4096)
def _names(formula: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(node.text for node in walk(parse(formula)) if isinstance(node, Name)))


class Formulas:
    def __init__(self, report: Report, notation: Notation) -> None:
        self.values, self.notation = report.values, notation
        self._unsaid = _UNSAID | {each.id.replace("-", "_") for each in report.rule_sets}
        self._done: dict[tuple[object, ...], str] = {}
        self._last: tuple[Traced, str, str] | None = None

    def symbol(self, address: str) -> str:
        return self.notation.symbol(symbol(self.values[address].symbol or address.partition("@")[0].rpartition(".")[2]))

    def short_symbol(self, name: str) -> str:
        """Empty for a name that is only a word."""
        return self.notation.symbol(symbol(name)) if name and not symbol(name).is_word else ""

    def meant(self, formula: str, traced: Traced) -> dict[str, str]:
        """The address that each name of a formula stood for, where it stood for one."""
        return {name: traced.names[name] for name in _names(formula) if traced.names.get(name) in self.values}

    def in_symbols(self, traced: Traced) -> str:
        """Empty if the formula is only the engine's business."""
        return self._laid_out(self._plain(traced), traced, None)

    def condition(self, value: Value) -> str:
        text = plain_condition(Plain.of(value, self.values), value.condition) if value.condition else ""
        return self._laid_out(text, value, None)

    def with_slots(self, traced: Traced, slot: Callable[[int, bool], str]) -> tuple[str, list[str]]:
        """The branches taken, with a slot for each number, and the names that the slots count through."""
        formula = self._plain(traced, taken=True)
        if not formula:
            return "", []
        return self._telling(traced, self._laid_out(formula, traced, slot)), [*self.meant(formula, traced)]

    def with_numbers(self, traced: Traced) -> str:
        """The branches taken, with their numbers put in."""
        formula = self._plain(traced, taken=True)
        if not formula:
            return ""
        meant = self.meant(formula, traced)
        digits = digits_apart(traced.actual, traced.limit) if isinstance(traced, Comparison) else DIGITS

        def number(name: str, tight: bool) -> str | None:
            return layout.figure(amount_printed(self.values[meant[name]], digits), tight) if name in meant else None

        layout = Layout(self.notation, self._symbols(meant), number)
        return self._telling(traced, layout.of(parse(formula)))

    def tested(self, comparison: Comparison) -> list[str]:
        """A requirement, and the same with its numbers. One that does not hold says so."""
        filled = self.with_numbers(comparison)
        if filled and comparison.status in ("fail", "warning"):
            filled = self.notation.row(filled, self.notation.words("is not met"))
        return list(filter(None, (self.in_symbols(comparison), filled)))

    def definition(self, function: Function) -> str:
        """Empty for one that is only the engine's business."""
        key = function.name, function.of, function.formula
        if asks_the_engine(function.formula):
            return ""
        if key not in self._done:
            layout = Layout(self.notation, self._symbols({}))
            head = layout.of(Call(function.name, tuple(map(Name, function.of))))
            self._done[key] = self.notation.row(head, self.notation.sign("="), layout.of(parse(function.formula)))
        return self._done[key]

    def _plain(self, traced: Traced, taken: bool = False) -> str:
        if self._last is None or self._last[0] is not traced:  # each is asked about several times in a row
            plain = Plain.of(traced, self.values)
            whole, branches = traced.formula, traced.taken
            self._last = traced, plain_formula(plain, whole, branches), plain_formula(plain, branches or whole)
        return self._last[2] if taken else self._last[1]

    def _telling(self, traced: Traced, filled: str) -> str:
        """Empty if it says no more than the formula and its result."""
        formula = self._plain(traced)
        return "" if isinstance(parse(formula), Name) or filled == self.in_symbols(traced) else filled

    def _laid_out(self, formula: str, traced: Traced, slot: Callable[[int, bool], str] | None) -> str:
        if not formula:
            return ""
        meant = self.meant(formula, traced)
        key = formula, slot, *((name, self.values[address].symbol) for name, address in meant.items())
        if key not in self._done:
            places = {name: at for at, name in enumerate(meant)}

            def number(name: str, tight: bool) -> str | None:
                return slot(places[name], tight) if slot and name in places else None

            self._done[key] = Layout(self.notation, self._symbols(meant), number).of(parse(formula))
        return self._done[key]

    def _symbols(self, meant: dict[str, str]) -> Callable[[str], str]:
        def of(name: str) -> str:
            *path, last = name.split(".")
            own = self.values[meant[name]].symbol if name in meant else None
            return self.notation.symbol(symbol(own or last, " ".join(x for x in path if x not in self._unsaid)))

        return of
