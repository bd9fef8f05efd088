"""The files of `standards/` and `rules/`, as docs/rule-language.md describes them."""

import re
from typing import Annotated, Literal

from pydantic import Field

from checker.rulesets.specs import Spec

Evidence = Literal["primary", "secondary", "unconfirmed"]
Concern = Literal["strength", "proportion"]
Symbol = Annotated[str, Field(pattern=r"^[A-Za-z_]\w*(\.[A-Za-z_]\w*)*$")]
Word = Annotated[str, Field(pattern=r"^[A-Za-z_]\w*$")]
_DESIGNATION = re.compile(r"(AGMA|ANSI|API|ASME|ASTM|BS|DIN|EN|GB|IEC|ISO|JIS|SAE|UNE|VDI)([ /-][A-Z]+)* [A-Z]?\d")


class ClauseSpec(Spec):
    number: str | None = None
    title: str
    evidence: Evidence
    source: str | None = None
    encoded: bool = True
    checked_by: str | None = None
    note: str = ""

    @property
    def from_other_standard(self) -> bool:
        """Its source opens with the designation of a standard."""
        return bool(_DESIGNATION.match(self.source or ""))


class KeySpec(Spec):
    match: Literal["exact", "band", "up", "down", "linear", "log"] = "exact"
    unit: str = ""
    closed: Literal["upper", "lower"] = "upper"
    ends: Literal["open", "closed"] = "open"
    outside: Literal["out_of_scope", "hold"] = "out_of_scope"


class TableSpec(Spec):
    title: str
    clause: str
    note: str = ""
    keys: Annotated[dict[Word, KeySpec], Field(min_length=1)]
    columns: dict[Word, str] = {}
    rows: Annotated[list[list[str | list[str] | None]], Field(min_length=1)]
    itemized = ("rows",)


class TableFile(Spec):
    tables: dict[Word, TableSpec] = {}


class StandardFile(TableFile):
    name: str
    title: str
    status: Literal["current", "withdrawn", "superseded", "practice"]
    successor: str | None = None
    notes: str | None = None
    clauses: dict[str, ClauseSpec] = {}


class Manifest(Spec):
    format: Annotated[int, Field(ge=1, le=1)] = 1
    version: Annotated[str, Field(pattern=r"^\d+\.\d+\.\d+$")]
    covers: list[str] = []
    rates: bool = True
    default: bool = False
    extends: str | None = None
    drop: list[str] = []
    borrows: list[str] = []
    uses: list[str] = []
    stand_ins: dict[str, list[str]] = {}
    overlay: str | None = None
    always: bool = False
    aliases: list[str] = []
    names: list[str] = []


class SolveSpec(Spec):
    variable: Annotated[Word, Field(alias="for")]
    equation: str
    between: tuple[str, str]
    start: str | None = None
    within: str | None = None


def of_types(types: list[str]) -> str | None:
    """The condition that `types` stands for."""
    return f"type in {types!r}" if types[1:] else f"type == {types[0]!r}" if types else None


def all_of(*conditions: str | None) -> str | None:
    terms = [each.strip() for each in conditions if each]
    return " and ".join(f"({each})" if terms[1:] and re.search(r"\bor\b", each) else each for each in terms) or None


class LimitSpec(Spec):
    when: str | None = None
    require: str = ""
    types: list[str] = []
    message: str
    clause: str | None = None

    @property
    def condition(self) -> str:
        return all_of(of_types(self.types), self.require) or ""


METHODS = ("formula", "number", "solve", "procedure", "out_of_scope")


class CaseSpec(Spec):
    when: str | None = None
    formula: str | None = None
    number: str | None = None
    solve: SolveSpec | None = None
    procedure: str | None = None
    out_of_scope: str | None = None
    clause: str | None = None
    assume: str | None = None
    note: str = ""

    @property
    def methods(self) -> list[str]:
        said = self.__dict__
        return [] if said.keys().isdisjoint(METHODS) else [each for each in METHODS if said.get(each) is not None]


class ConventionSpec(Spec):
    """Another accepted way of working a quantity out. It only explains a stated figure."""

    name: str
    when: str | None = None
    formula: str
    note: str = ""


class PatternSpec(Spec):
    reads: str | list[str]
    gives: dict[Word, str] = {}
    tables: list[Word] = []
    unit: str = ""
    note: str = ""


class SwitchSpec(Spec):
    """A step's list of the components on which a flag is true in that step."""

    flag: Word
    among: Word


class QuantitySpec(CaseSpec):
    title: str = ""
    symbol: str | None = None
    unit: str = ""
    integer: bool = False
    type: Literal["number", "flag", "text", "choices"] = "number"
    options: list[str] = []
    synonyms: dict[str, str] = {}
    implies: dict[str, dict[Symbol, str]] = {}
    refers_to: str | None = None
    range: tuple[str, str] | None = None
    tolerance: str | None = None
    cases: list[CaseSpec] = []
    default: str | None = None
    valid: list[LimitSpec] = []
    conventions: list[ConventionSpec] = []
    optional: bool = False
    demand: bool | None = None
    datum: bool = False
    in_turn: dict[str, list[str]] = {}
    switches: SwitchSpec | None = None
    internal: bool = False
    routine: bool = False
    shared: bool = False
    replaces: list[str] = []
    forms: list[str] = []
    range_for: dict[str, tuple[str, str]] = {}
    minus_on: list[str] = []
    patterns: list[PatternSpec] = []
    before: str = ""
    example: str = ""
    free_text: bool = False

    @property
    def computes(self) -> bool:
        """It has a way of being worked out, other than a default."""
        return bool(self.cases or self.methods)


class RequirementSpec(Spec):
    when: str | None = None
    require: str = ""
    agrees: str | list[str] = []
    within: str | None = None
    against: Literal["computed", "designated"] = "computed"
    title: str | None = None
    clause: str | None = None
    message: str | None = None
    hint: str | None = None
    level: Literal["requirement", "recommendation"] = "requirement"
    optional: bool | None = None
    concerns: Concern | None = None
    load_exponent: str | None = None
    note: str = ""


class CheckSpec(Spec):
    title: str
    clause: str | None = None
    applies: str | None = None
    require: str | Annotated[list[RequirementSpec], Field(min_length=1)]
    message: str | None = None
    hint: str = ""
    levers: list[Symbol] = []
    level: Literal["requirement", "recommendation"] = "requirement"
    optional: bool | None = None
    valid: list[LimitSpec] = []
    gate: bool = False
    step_share: str | None = None
    concerns: Concern | None = None
    load_exponent: str | None = None
    part: str | None = None
    note: str = ""


class FunctionSpec(Spec):
    of: tuple[Word, ...] = ()
    formula: str
    title: str = ""
    note: str = ""


class Block(Spec):
    kinds: Annotated[str | list[str], Field(alias="for")] = []
    types: list[str] = []
    other_types: str | None = None
    common: bool = False
    amends: str | None = None
    clause: str | None = None
    tolerance: str | None = None
    each: dict[Word, list[str]] = {}
    functions: dict[Word, FunctionSpec] = {}
    quantities: dict[Symbol, QuantitySpec] = {}
    checks: dict[Annotated[str, Field(pattern=r"^[\w-]+(@[\w.-]+)?$")], CheckSpec] = {}
    scope: dict[str, LimitSpec] = {}
    series: dict[Symbol, str] = {}


class CollectionSpec(Spec):
    of: str
    by: str | None = None
    unless: dict[Word, str] = {}
    unlimited: bool = False


class GenerateSpec(Spec):
    each: str
    name: str
    reference: Annotated[str, Field(alias="as")]
    skip: Literal["last"] | None = None


class ShapeSpec(Spec):
    title: str = ""
    role: Annotated[str | None, Field(alias="is")] = None
    load: list[Symbol] = []
    note: str = ""
    fields: dict[Symbol, QuantitySpec] = {}
    collections: dict[Word, CollectionSpec] = {}


class JoinSpec(Spec):
    parts: list[Word]
    sorted_by: Word | None = None


class PartSpec(ShapeSpec):
    of: Word | None = None
    joins: dict[Word, JoinSpec] = {}
    without: list[str] = []
    many: Literal["list", "map"] | None = None
    names: list[Word] = []
    generate: list[GenerateSpec] = []
    steps: bool = False


class KindFile(ShapeSpec):
    kind: Word
    abstract: bool = False
    parts: dict[Word, PartSpec] = {}
    functions: dict[Word, FunctionSpec] = {}


class MeasureSpec(Spec):
    """A kind of quantity."""

    unit: str
    us: str | None = None
    range: tuple[str, str] | None = None
    usual: dict[str, tuple[str, str]] = {}
    tolerance: str | None = None


class MeasureFile(Spec):
    quantities: dict[str, MeasureSpec]


class WordFile(Spec):
    """What people call things."""

    choices: dict[str, list[str]] = {}
    headers: dict[str, dict[Symbol, list[str]]] = {}
    plus_minus: list[str] = []
    quotients: list[str] = []
    factors: list[str] = []
    not_covered: dict[str, list[str]] = {}
    adoptions: dict[str, list[str]] = {}


AnyKindFile = KindFile | MeasureFile | WordFile
"""What a file of `rules/kinds/` may hold."""
