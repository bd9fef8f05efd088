"""What is known of an expression before it runs: its sort and its dimension."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Literal

from checker.errors import suggest
from checker.expressions.frame import Run
from checker.expressions.tree import FormulaError
from checker.records import record
from checker.units import Dimension

Sort = Literal["number", "flag", "choice", "choices", "text", "reference", "collection"]
_FORCE = (("length", 1.0), ("mass", 1.0), ("time", -2.0))
_UNITS = {"length": "mm", "mass": "kg", "time": "s", "angle": "rad", "temperature": "K", "current": "A"}


@record
class Type:
    sort: Sort = "number"
    dimension: Dimension = ()
    unit: str | None = None
    """The unit that it is best shown in, where it has one of its own."""
    options: tuple[str, ...] = ()
    written: bool = False
    """The options are literals of the formula, so a typing slip in them can be caught."""
    kind: str = ""
    """What a reference or a collection holds."""
    constant: float | None = None

    @property
    def is_zero(self) -> bool:
        return self.constant == 0 and not self.dimension and self.sort == "number"

    def __str__(self) -> str:
        if self.sort != "number":
            return f"a {self.sort}" + (f" of {self.kind}" if self.kind else "")
        if not self.dimension:
            return "a pure number"
        return f"in {self.unit or _unit_of(self.dimension)}"


def _unit_of(dimension: Dimension) -> str:
    """As an engineer would write it: N/mm, not kg/s^2."""
    powers = dict(dimension)
    mass = powers.get("mass", 0)
    if mass and powers.get("time", 0) / mass <= -2:
        powers = {"N": mass, **dict(product(dimension, _FORCE, -mass))}

    def factors(sign: int) -> list[str]:
        found = ((_UNITS.get(name, name), sign * power) for name, power in powers.items() if sign * power > 0)
        return [unit if power == 1 else f"{unit}^{power:g}" for unit, power in found]

    above, below = "*".join(factors(1)) or "1", "*".join(factors(-1))
    return above if not below else f"{above}/({below})" if "*" in below else f"{above}/{below}"


NUMBER = Type()
FLAG = Type("flag")
TEXT = Type("text")
ANGLE = Type(dimension=(("angle", 1.0),))


@record
class Compiled:
    run: Run
    type: Type
    slot: object = None
    """For a loop's variable or a function's parameter, its place in `Frame.locals`."""


@lru_cache(maxsize=1024)
def product(a: Dimension, b: Dimension, power: float = 1) -> Dimension:
    """The dimension of a·b^power."""
    if not b:
        return a
    powers = dict(a)
    for name, exponent in b:
        powers[name] = round(powers.get(name, 0) + exponent * power, 9)
    return tuple(sorted((name, _tidy(exponent)) for name, exponent in powers.items() if _tidy(exponent)))


def _tidy(exponent: float) -> float:
    return float(round(exponent)) if abs(exponent - round(exponent)) < 1e-6 else exponent


def need(found: Type, wanted: Type, what: str) -> None:
    """Refuse a value that cannot stand where `wanted` is asked for."""
    if found is wanted:
        return
    texts = ("choice", "text")
    if found.sort in texts and wanted.sort in texts:
        for written, declared in ((found, wanted), (wanted, found)):
            if written.written and declared.options and not declared.written:
                for option in written.options:
                    if option not in declared.options:
                        raise FormulaError(f"'{option}' is not an option here.", suggest(option, declared.options))
    elif (found.sort, found.kind) != (wanted.sort, wanted.kind) or (
        found.dimension != wanted.dimension and not found.is_zero and not wanted.is_zero
    ):
        differing = [name for name, _ in product(found.dimension, wanted.dimension, -1)]
        remedy = "Angle is a dimension: multiply or divide by 1[rad] or 1[rev]." if differing == ["angle"] else ""
        raise FormulaError(f"{what} must be {wanted}, but is {found}.", remedy)


def need_number(found: Type, what: str) -> None:
    if found.sort != "number":
        raise FormulaError(f"{what} must be a number, but is {found}.")


def common_type(types: Sequence[Type], what: str) -> Type:
    """The one type that alternatives or the terms of a sum share."""
    if all(each.sort in ("choice", "text") for each in types):
        if any(each.sort == "text" for each in types):
            return TEXT
        options = tuple(dict.fromkeys(option for each in types for option in each.options))
        return Type("choice", options=options, written=all(each.written for each in types))
    first = next((each for each in types if not each.is_zero), types[0])
    for each in types:
        need(each, first, what)
    return first if first.constant is None else replace(first, constant=None)
