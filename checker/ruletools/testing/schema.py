"""The files that test a rule set, as docs/rule-language.md describes them."""

from typing import Annotated, Any, Literal

from pydantic import Field

from checker.rulesets.specs import Spec

CLAIMS = ("rises_with", "falls_with", "bounded", "scales", "continuous", "equals")


class VariantSpec(Spec):
    """A design of its own, or that of an example, changed by `set`."""

    name: Annotated[str, Field(min_length=1)]
    note: str = ""
    design: dict[str, Any] | None = None
    like: str | None = None
    set: dict[str, Any] = {}


class ExampleSpec(VariantSpec):
    origin: Literal["published", "peer", "arithmetic"]
    source: Annotated[str, Field(min_length=1)]
    tolerance: str = "0.01 %"
    values: dict[str, str | tuple[str, str] | None] = {}
    results: list[str] = []
    never: list[str] = []
    itemized = ("values",)


class ScalesSpec(Spec):
    input: Annotated[str, Field(alias="with")]
    power: str


class ContinuousSpec(Spec):
    input: Annotated[str, Field(alias="in")]
    point: Annotated[str, Field(alias="at")]
    within: str = "0.01 %"


class EqualsSpec(Spec):
    standard: str | None = None
    value: str | None = None


class PropertySpec(VariantSpec):
    vary: Annotated[dict[str, list[str]], Field(min_length=1)]
    value: str
    tolerance: str = "0.0001 %"
    rises_with: str | None = None
    falls_with: str | None = None
    bounded: tuple[str | None, str | None] | None = None
    scales: ScalesSpec | None = None
    continuous: ContinuousSpec | None = None
    equals: EqualsSpec | None = None

    @property
    def claims(self) -> list[str]:
        return [claim for claim in CLAIMS if getattr(self, claim) is not None]


class TestFile(Spec):
    examples: list[ExampleSpec] = []
    properties: list[PropertySpec] = []
