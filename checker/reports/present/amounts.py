"""Amounts as text, with as many digits as they need."""

import math
import re
from functools import cache

from checker.reports.model import Amount
from checker.units import figure

DIGITS = 4
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def tidy(number: float) -> float:
    """Without the noise that conversion leaves in the last digits, which would differ from one machine to the next."""
    return float(f"{number:.12g}") + 0.0


def raised(digits: str) -> str:
    return digits.translate(_RAISED)


@cache
def unit_text(unit: str) -> str:
    """`mm^2/s` as `mm²/s`, and `degC` as `°C`. A design may be written so too."""
    unit = re.sub(r"(\w+)\^0\.5", r"√\1", re.sub(r"\bdeg(?=[CF]\b)", "°", unit))
    return re.sub(r"\^(-?\d+)(?![.\d])", lambda power: raised(power[1]), unit).replace("*", "·")


def with_unit(number: str, unit: str) -> str:
    return f"{number} {unit_text(unit)}".rstrip()


def amount_text(amount: Amount, digits: int = DIGITS) -> str:
    return value_text(amount.value, amount.unit, digits)


def value_text(value: float | bool | str, unit: str, digits: int = DIGITS) -> str:
    if isinstance(value, (bool, str)):
        return str(value).lower() if isinstance(value, bool) else value
    return with_unit(figure(value, digits), unit)


def digits_apart(a: Amount | None, b: Amount | None) -> int:
    """How many digits two amounts in one unit need, so that they read as equal only if they are."""
    if a is None or b is None or isinstance(a.value, bool | str) or isinstance(b.value, bool | str):
        return DIGITS
    if math.isclose(a.value, b.value, rel_tol=1e-9):
        return DIGITS
    return next((n for n in range(DIGITS, 12) if figure(a.value, n) != figure(b.value, n)), 12)


def amounts_apart(a: Amount, b: Amount) -> tuple[str, str]:
    digits = digits_apart(a, b)
    return amount_text(a, digits), amount_text(b, digits)
