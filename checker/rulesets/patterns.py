"""`patterns`: the ways in which one text, such as `A 10x8x45`, stands for several fields."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from checker.errors import InputError, Problem, suggest
from checker.expressions.numbers import code_of, text_of
from checker.expressions.tables import Table
from checker.expressions.tree import FormulaError
from checker.expressions.types import Type
from checker.records import entity
from checker.rulesets.kinds import Kind, read_value
from checker.rulesets.schema import PatternSpec, QuantitySpec
from checker.units import unit

if TYPE_CHECKING:
    from checker.rulesets.names import Scope

MAX_TEXT = 80
MAX_WAYS = 500_000
"""Of taking a pattern's optional parts and alternatives. It bounds the time that a match can take."""

_TOKEN = re.compile(r"\{\w+[:}]|.", re.DOTALL)
_SIGNS = {"#": "[0-9]", " ": " ?", "x": "[x×*х]", ".": "[.,]", "*": "(?![.,]?[0-9]).*+"}
_CLOSING = {"(": ")", "[": "]", "{": "}"}
_DECIMAL = r"(?<![0-9])(?>[0-9]*[.,][0-9]+|[0-9]+)"
_FRACTION = rf"(?<![0-9])(?>(?:[0-9]+ )?[0-9]+/[0-9]+|{_DECIMAL})"
_WORD = r"(?>[A-Za-z]+[0-9]*)"


def tight(text: str) -> str:
    """Without spaces and dashes, but for one space wherever they keep two digits apart."""
    spaced = re.sub(r"[\s_‐‑–—−-]+", " ", unicodedata.normalize("NFKC", text))
    return re.sub(r"(?<![0-9]) | (?![0-9])", "", spaced)


@lru_cache(maxsize=4096)
def _spelling(text: str) -> str:
    return tight(text).casefold().replace(",", ".")


@entity
class Pattern:
    """One way of writing a designation. Nothing is compiled until a design needs it."""

    text: str
    spec: PatternSpec
    kind: Kind
    scope: "Scope"

    def read(self, typed: str) -> dict[str, str] | None:
        """The text of each field that `typed` stands for, or None if it is not written in this way."""
        return self._remembered(typed)

    @cached_property
    def _remembered(self) -> Callable[[str], dict[str, str] | None]:
        """A design names the same grade or size many times."""
        return lru_cache(maxsize=64)(self._read)

    def _read(self, typed: str) -> dict[str, str] | None:
        match = self._regex.fullmatch(tight(typed)) if len(typed) <= MAX_TEXT else None
        if match is None:
            return None
        found = {name: self._piece(name, text) for name, text in match.groupdict().items() if text is not None}
        found = self.spec.gives | found
        for table in self._tables:
            found = dict(self._row(table, found)) | found
        return {name: text for name, text in found.items() if name in self.kind.quantities}

    def verify(self) -> None:
        """Raises FormulaError if the pattern cannot be used."""
        for name in self.spec.tables:
            self.scope.table(name)
        for name in self.spec.gives:
            self._type(name)
        self.read("")

    @cached_property
    def _tables(self) -> list[Table]:
        return [self.scope.table(name) for name in self.spec.tables]

    def _type(self, name: str) -> Type:
        if field := self.kind.quantities.get(name):
            return field.type
        keys = {key.name: key.type for table in self._tables for key in table.keys}
        types = keys | {key: each.type for key, each in self.kind.quantities.items()}
        if name not in types:
            raise FormulaError(f"'{name}' is neither a field nor a key of the pattern's tables.", suggest(name, types))
        return types[name]

    @cached_property
    def _listed(self) -> dict[str, dict[str, str]]:
        """For each key of text, the entries of the first table that has it, by their spelling."""
        return {
            key.name: {_spelling(text): text for text in (text_of(row.spans[at][0]) for row in table.rows)}
            for table in reversed(self._tables)
            for at, key in enumerate(table.keys)
            if key.type.sort != "number"
        }

    def _piece(self, name: str, text: str) -> str:
        type_ = self._type(name)
        if type_.sort == "number":
            return f"{text.replace(',', '.')} {(self.spec.unit or type_.unit) if type_.dimension else ''}".rstrip()
        return self._listed.get(name, {}).get(_spelling(text), text)

    def _row(self, table: Table, found: dict[str, str]) -> Iterator[tuple[str, str]]:
        if any(key.name not in found for key in table.keys):
            return
        try:
            keys = [
                read_value(found[key.name], unit(key.type.unit or ""), self.spec.at())
                if key.type.sort == "number"
                else code_of(found[key.name])
                for key in table.keys
            ]
        except InputError:  # a piece such as 1/0 finds no row
            return
        for column, type_ in table.columns.items():
            if (cell := table.cell(keys, column)) == cell:
                shown = unit(type_.unit or "")
                number = f"{shown.from_base(float(cell)):.12g} {shown.text}".rstrip()
                yield column, number if type_.sort == "number" else text_of(cell)

    @cached_property
    def _regex(self) -> re.Pattern[str]:
        tokens = _TOKEN.findall(self.text)
        if len(tokens) > 500 or "*" in tokens[:-1]:
            raise FormulaError("A pattern has at most 500 signs, and * only at its end.")
        regex, ways = self._alternatives(iter(tokens), "")
        if ways > MAX_WAYS:
            raise FormulaError("The pattern has too many optional parts and alternatives.", "Split it.")
        try:
            return re.compile(regex, re.IGNORECASE)
        except re.error:
            raise FormulaError("A pattern can hold each name only once.", "Write two patterns.") from None

    def _alternatives(self, tokens: Iterator[str], closing: str) -> tuple[str, int]:
        """The regular expression for all up to the closing bracket, and the number of ways through it."""
        regex, before, ways = "", 0, 1
        for token in tokens:
            if token == closing:
                return regex, before + ways
            if token == "|":
                regex, before, ways = f"{regex}|", before + ways, 1
            else:
                piece, count = self._token(token, tokens)
                regex, ways = regex + piece, ways * count
        if closing:
            raise FormulaError(f"The pattern lacks a '{closing}'.")
        return regex, before + ways

    def _token(self, token: str, tokens: Iterator[str]) -> tuple[str, int]:
        if token in ("(", "["):
            inner, ways = self._alternatives(tokens, _CLOSING[token])
            return (f"(?:{inner})?", ways + 1) if token == "[" else (f"(?:{inner})", ways)
        if len(token) > 1:
            name = token[1:-1]
            usual = self._slot(name)
            inner, ways = self._alternatives(tokens, "}") if token.endswith(":") else usual
            return f"(?P<{name}>{inner})", ways
        if token in ")]{}":
            raise FormulaError(f"The pattern has a stray '{token}'.", "Write a field as {name}.")
        return _SIGNS.get(" " if token == "-" else token) or re.escape(token), 1

    def _slot(self, name: str) -> tuple[str, int]:
        type_ = self._type(name)
        if words := self._listed.get(name) or [_spelling(option) for option in type_.options]:
            longest_first = sorted(words, key=len, reverse=True)
            return "|".join(re.escape(word).replace(r"\.", "[.,]") for word in longest_first), 3
        if type_.sort == "number":
            return _FRACTION if self.spec.unit else _DECIMAL, 1
        return _WORD, 1


def patterns_of(field: QuantitySpec, kind: Kind, scope: "Scope") -> list[Pattern]:
    """Raises InputError for one that cannot be used, unless the rules are already known to be sound."""
    patterns = [
        Pattern(f"{field.before} {text}".strip(), spec, kind, scope)
        for spec in field.patterns
        for text in ([spec.reads] if isinstance(spec.reads, str) else spec.reads)
    ]
    for pattern in [] if scope.names.deferred else patterns:
        try:
            pattern.verify()
        except FormulaError as error:
            raise InputError(Problem(error.message, pattern.spec.at("reads"), error.remedy)) from None
    return patterns
