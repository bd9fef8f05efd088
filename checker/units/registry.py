"""Units as factors on the base units m, kg, s, K and rad. pint works them out from definitions.txt."""

from collections.abc import Iterable
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from checker.cache import keep, recall
from checker.errors import suggest
from checker.units.faults import QuantityError
from checker.units.grammar import NoUnitError, parse_terms

Dimension = tuple[tuple[str, float], ...]
"""Sorted pairs of a base dimension and its exponent; empty for a pure number."""

Magnitude = TypeVar("Magnitude", bound=Any)
"""A float or a NumPy array."""


class Unit(NamedTuple):
    text: str
    factor: float
    offset: float
    dimension: Dimension

    def to_base(self, x: Magnitude) -> Magnitude:
        base: Magnitude = x * self.factor + self.offset
        return base

    def from_base(self, x: Magnitude) -> Magnitude:
        shown: Magnitude = (x - self.offset) / self.factor
        return shown


@lru_cache(maxsize=4096)
def unit(text: str) -> Unit:
    """The unit that a rule file names. Only the names of definitions.txt count, in their own letter case."""
    try:
        terms = [("percent" if name == "%" else name, power) for name, power in parse_terms(text)]
    except NoUnitError:
        raise QuantityError("unreadable", f"'{text[:80]}' is not a unit.", "Write it like N*m or mm^2/s.") from None
    for name, _ in terms:
        if name not in defined_names():
            remedy = suggest(name, sorted(defined_names()), "Write a product with a star, as in N*m.")
            raise QuantityError("unreadable", f"The unit '{name}' is not known.", remedy)
    return combine(text, terms)


def combine(text: str, terms: Iterable[tuple[str, float]]) -> Unit:
    """The product of defined units. A temperature scale keeps its zero only where it stands alone."""
    parts = [(_defined(name), power) for name, power in terms]
    factor = 1.0
    exponents: dict[str, float] = {}
    for part, power in parts:
        factor *= part.factor**power
        for base, exponent in part.dimension:
            exponents[base] = exponents.get(base, 0.0) + exponent * power
    if not 1e-100 < factor < 1e100:
        raise QuantityError("unreadable", f"'{text}' is not a unit.", "Write it like N*m or mm^2/s.")
    offset = parts[0][0].offset if len(parts) == 1 and parts[0][1] == 1 else 0.0
    return Unit(text, factor, offset, tuple(sorted((base, power) for base, power in exponents.items() if power)))


@cache
def defined_names() -> frozenset[str]:
    return frozenset(_table())


def full_name(name: str) -> str:
    return str(_table()[name][0])


@cache
def _defined(name: str) -> Unit:
    _, factor, offset, dimension = _table()[name]
    return Unit(name, factor, offset, tuple(map(tuple, dimension)))


@cache
def _table() -> dict[str, Any]:
    """For each name: the unit's full name, factor, offset and dimension. Kept, as pint is slow to start."""
    path = Path(__file__).with_name("definitions.txt")
    text = path.read_text(encoding="utf-8")
    table: dict[str, Any] | None = recall("units", text)
    if table is None:
        import pint

        registry: Any = pint.UnitRegistry(str(path))
        table = {name: _row(registry, name) for name in registry if name != "pi" and not name.startswith("Δ")}
        keep("units", text, table)
    return table


def _row(registry: Any, name: str) -> tuple[str, float, float, Dimension]:
    full = registry.get_name(name)
    units = registry.UnitsContainer({full: 1})
    factor, root = registry.get_root_units(units, check_nonmult=False)
    offset = registry.Quantity(0.0, units).to(root).magnitude if name.startswith("deg") else 0.0
    dimension = sorted((base.strip("[]"), float(power)) for base, power in registry.get_dimensionality(units).items())
    return full, float(factor), float(offset), tuple(dimension)
