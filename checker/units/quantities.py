"""A number with its unit, as people type it."""

import math
import re
from dataclasses import replace
from functools import lru_cache
from typing import Any

from checker.records import record
from checker.units.faults import QuantityError
from checker.units.kinds import is_unit, typed_unit
from checker.units.numbers import DecimalMark, Number, is_common_fraction, split_number
from checker.units.registry import Unit, unit
from checker.units.service import running_hours
from checker.units.slips import slip, two_values
from checker.units.typography import plain_text

LONGEST_QUANTITY = 200

_ABOUT = re.compile(r"^(?:[≈~≅]|ca\.|circa|about|approx\.?|aprox\.?|env\.) ?", re.IGNORECASE)
_DIAMETER = re.compile(r"^(?:[Øø⌀∅φΦϕ]|R(?= ?[0-9])|(?i:dia\b\.?)) ?| (?i:dia\.?)$| ?[Øø⌀∅]$")
_SCALE_FIRST = re.compile(r"(HBW?|HV|HRC|BHN|НВ) ?([0-9.,]+)", re.IGNORECASE)
_RANGE = re.compile(r"(?:-|\.\.|…|÷|to |a |bis |à ) ?[0-9]|.*(?:±|\+/?-)")
_PART = r"([0-9]+(?:[.,][0-9]+)?)"
_DEGREES_MINUTES = re.compile(rf"([0-9]+) ?° ?(?=[0-9])(?:{_PART} ?')? ?(?:{_PART} ?\")?")
_FEET_INCHES = re.compile(r"([0-9]+) ?(?:'|ft\.?)[ -]?([0-9][0-9./ ]*?) ?(?:\"|in\.?)")
_ONE_SIGN_FRACTION = re.compile("[¼½¾⅓⅔⅛⅜⅝⅞]")
_IN_FRACTIONS = ("in", "ft", "hp", "metric_horsepower", "lb", "lbf", "h", "day", "year", "deg", "rev")
"""The units that people take fractions of. `3/4 kW` is a motor with two speeds, and `3/4 DP` a stub tooth."""
_COMMON_UNITS = (
    *("%", "mm", "m", "µm", "in", "cm", "1/in", "mm^2", "m^2", "deg", "rad", "deg/m", "h", "year", "rpm", "rad/s"),
    *("m/s", "kg", "g", "kg/m^3", "g/cm^3", "kg*m^2", "N", "kN", "N*m", "N*mm", "kN*m", "kW", "W", "MW"),
    *("MPa", "N/m^2", "GPa", "kPa", "psi", "mm^2/s", "m^2/s", "degC", "K", "degF", "Mrev"),
)


@record
class Reading:
    value: float
    """In base units."""
    number: float
    """As typed."""
    unit: Unit
    """As typed."""
    resolution: float
    """Half a unit of the last digit typed, in base units."""
    warning: str = ""


def read_quantity(text: str, expected: Unit, decimal: DecimalMark = "point") -> Reading:
    """Read text that has exactly one meaning as a quantity of the expected kind, or raise QuantityError."""
    if len(text) > LONGEST_QUANTITY:
        raise QuantityError("unreadable", f"'{text[:30]}…' is too long for a quantity.", _example(expected))
    found = _reading_or_fault(text, expected, decimal)
    if isinstance(found, Reading):
        return found
    raise QuantityError(found.fault, found.message, found.remedy, asks_unit=found.asks_unit)


@lru_cache(maxsize=4096)
def _reading_or_fault(text: str, expected: Unit, decimal: DecimalMark) -> Reading | QuantityError:
    """A field that takes several units tries each, so faults are as common as readings."""
    plain = plain_text(text)
    try:
        return _read(text, plain, expected, decimal)
    except QuantityError as error:
        cause = slip(text, plain, lambda part: _reads(part, expected, decimal))
        return QuantityError(error.fault, *cause) if cause else error.with_traceback(None)


def _reads(plain: str, expected: Unit, decimal: DecimalMark) -> bool:
    try:
        _read(plain, plain, expected, decimal)
    except QuantityError:
        return False
    return True


def _read(text: str, plain: str, expected: Unit, decimal: DecimalMark) -> Reading:
    if expected.dimension == unit("h").dimension:

        def time(part: str) -> tuple[float, float]:
            reading = _read(part, part, expected, decimal)
            return reading.value, reading.unit.factor

        if (hours := running_hours(plain, time)) is not None:
            plain, decimal = f"{hours:.12g} h", "point"
    if expected.dimension == unit("m").dimension:
        plain = _DIAMETER.sub("", plain)
    split = _split(plain, decimal)
    if split is None:
        raise QuantityError("unreadable", f"'{text}' does not start with a number.", _example(expected), asks_unit=True)
    number, rest = split
    if _RANGE.match(rest):
        raise QuantityError("unreadable", f"'{text}' is a range, not one value.", "Give the one value to check with.")
    if not rest and expected.dimension:
        remedy = f"Add one, as in '{plain} {expected.text}'."
        raise QuantityError("unreadable", f"'{text}' has no unit.", remedy, asks_unit=True)
    typed, warning = typed_unit(rest, expected)
    if number.fraction and not _ONE_SIGN_FRACTION.search(text) and not _is_fraction(*number.fraction, typed):
        raise QuantityError("unreadable", *two_values(text))
    value = typed.to_base(number.value)
    if not math.isfinite(value):
        raise QuantityError("unreadable", f"'{text}' is too large to compute with.", "Check its exponent.")
    return Reading(value, number.value, typed, number.resolution * typed.factor, warning)


def _is_fraction(whole: int, numerator: int, denominator: int, typed: Unit) -> bool:
    if whole:
        return denominator <= 128 and (is_common_fraction(numerator, denominator) or typed.factor == unit("in").factor)
    if not typed.text:
        return numerator < denominator  # a share, such as 3/10 of the time
    if typed._replace(text="in") == unit("in") and denominator > 1:
        numerator = numerator % denominator or denominator  # inches also run past one, as in 5/4
    customary = any(typed._replace(text=name) == unit(name) for name in _IN_FRACTIONS)
    return customary and is_common_fraction(numerator, denominator)


def has_decimal_comma(text: str) -> bool:
    """Whether the text is a number, with or without a unit, that can only be read with a decimal comma."""
    if "," not in text or len(text) > LONGEST_QUANTITY:
        return False
    try:
        split = _split(_DIAMETER.sub("", plain_text(text)), "point")
    except QuantityError:
        return False
    return split is not None and split[0].mark == "," and is_unit(split[1])


def likely_unit(reading: Reading, expected: Unit, low: float, high: float) -> str | None:
    """A common unit in which the number as typed would lie between `low` and `high`, which are in base units."""
    for text in (expected.text, *_COMMON_UNITS):
        other = unit(text)
        if text == "%" and expected.text != "%" and high > 1:
            continue  # a factor or a count, not a share
        if text and other.dimension == expected.dimension and low <= other.to_base(reading.number) <= high:
            return text
    return None


def quantity_text(q: Any) -> str | None:
    """Text that `read_quantity` reads as exactly this pint quantity, of whichever registry. None for anything else."""
    if not (hasattr(q, "magnitude") and hasattr(q, "unit_items")):
        return None
    try:
        number = repr(q.magnitude if isinstance(q.magnitude, int) else float(q.magnitude))
    except (TypeError, ValueError):
        return None
    units = "*".join(name if power == 1 else f"{name}^{power:g}" for name, power in q.unit_items())
    if not is_unit(units) and str(q.to_root_units().units) != str(q.units):
        return quantity_text(q.to_root_units())
    return f"{number} {units}".strip()


def _split(plain: str, decimal: DecimalMark) -> tuple[Number, str] | None:
    """The signed number, and the text of its unit."""
    plain = _ABOUT.sub("", plain)
    if match := _SCALE_FIRST.fullmatch(plain):
        plain = f"{match[2]} {match[1]}"
    unsigned = plain[1:].lstrip() if plain[:1] in ("-", "+") else plain
    split = _split_compound(unsigned, decimal) or split_number(unsigned, decimal)
    if split is None:
        return None
    number, rest = split
    divisor = split_number(rest[1:].lstrip(), decimal) if rest.startswith(":") else None
    if divisor and divisor[0].value and not divisor[1]:  # a ratio has no unit: 8:30 h is none
        resolution = number.resolution if divisor[0].value == 1 else 0.0
        number, rest = Number(number.value / divisor[0].value, resolution, number.mark or divisor[0].mark), divisor[1]
    return (replace(number, value=-number.value) if plain.startswith("-") else number), rest


def _split_compound(text: str, decimal: DecimalMark) -> tuple[Number, str] | None:
    """Degrees with minutes and seconds, or feet with inches."""
    if match := _DEGREES_MINUTES.fullmatch(text):
        total = Number(float(match[1]), 0.5)
        for part, per_degree in ((match[2], 60), (match[3], 3600)):
            if part and (split := split_number(part.replace(",", "."), "point")):
                if split[0].value >= 60:
                    raise QuantityError("unreadable", f"'{text}' has 60 minutes or seconds, or more.", "Give degrees.")
                total = Number(total.value + split[0].value / per_degree, split[0].resolution / per_degree)
        return total, "deg"
    if (match := _FEET_INCHES.fullmatch(text)) and (split := split_number(match[2], decimal)) and not split[1]:
        return replace(split[0], value=12 * float(match[1]) + split[0].value), "in"
    return None


def _example(expected: Unit) -> str:
    return f"Write a number and its unit, such as '12.5 {expected.text}'." if expected.text else "Write a plain number."
