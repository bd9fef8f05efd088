"""The grammar of a number: decimal marks, thousands separators, powers of ten and fractions."""

import math
import re
from typing import Literal

from checker.records import record
from checker.units.faults import QuantityError

DecimalMark = Literal["point", "comma", "unknown", "mixed"]
"""As the file declares it. Undeclared, it is `mixed` if some number there has a decimal comma, or else `unknown`."""

_FRACTION = re.compile(r"(?:([0-9]+)[ -])?([0-9]+) ?/ ?([1-9][0-9]*)(?![0-9.,])")
_DIGITS = re.compile(r"[.,]?[0-9]+(?:[.,'_][0-9]+| [0-9]{3}(?![0-9]))*(?:\.(?![0-9.,]))?")
_TEN_TO = r"10 ?(?:\^|\*\*) ?(?:\(([-+]?[0-9]+)\)|([-+]?[0-9]+))(?![.,]?[0-9])"
_POWER_OF_TEN = re.compile(_TEN_TO)
_TIMES_POWER = re.compile(rf" ?[*xX ] ?{_TEN_TO}")
_DOT_FOR_TIMES = re.compile(r"^([0-9]+(?:,[0-9]+)?)\.(?=10\^)")
_E_NOTATION = re.compile(r" ?[eE]([-+]?[0-9]+)(?![.,]?[0-9])")
_MILLIONS = re.compile(r" ?(?:millions?|millones|mill[oó]n|millionen|mio\.?|млн\.?)(?: de| of)?(?: |$)", re.IGNORECASE)
_GROUPED = re.compile(r"([1-9][0-9]{0,2}(?:([., '_])[0-9]{3})(?:\2[0-9]{3})*)(?:(?!\2)([.,])([0-9 ]*))?")
_UNGROUPED = re.compile(r"([0-9]*)(?:([.,'])([0-9]*|(?:[0-9]{3} )+[0-9]{3}))?")
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}([.,'])[0-9]{3}")


@record
class Number:
    value: float
    resolution: float
    """Half a unit of the last digit; 0 for a fraction, which is meant exactly."""
    mark: str = ""
    """The decimal mark that it was typed with."""
    fraction: tuple[int, int, int] | None = None
    """The whole part, numerator and denominator, if it was typed with a slash."""


def split_number(text: str, decimal: DecimalMark) -> tuple[Number, str] | None:
    """The unsigned number that plain text starts with, and the rest of the text. None if it starts otherwise."""
    text = _DOT_FOR_TIMES.sub(r"\1*", text)
    if match := _FRACTION.match(text):
        whole, numerator, denominator = int(match[1] or 0), int(match[2]), int(match[3])
        if match[1] and numerator >= denominator:
            return None
        number = Number(whole + numerator / denominator, 0.0, fraction=(whole, numerator, denominator))
        return number, text[match.end() :].strip()
    if match := _POWER_OF_TEN.match(text):
        return Number(_scaled("1", int(match[1] or match[2])), 0.0), text[match.end() :].strip()
    if not (match := _DIGITS.match(text)):
        return None
    digits, rest = match[0], text[match.end() :]
    exponent = 0
    if power := _E_NOTATION.match(rest):
        exponent = int(power[1])
        if digits[1:2] in (".", ",") and _EITHER_WAY.fullmatch(digits):  # nobody groups thousands in 1,771e3
            decimal = "point" if "." in digits else "comma"
    elif power := _TIMES_POWER.match(rest):
        exponent = int(power[1] or power[2])
    elif power := _MILLIONS.match(rest):
        exponent = 6
    integer, mark, decimals = _split_digits(digits, decimal)
    exponent -= len(decimals)
    number = Number(_scaled(integer + decimals, exponent), _scaled("0.5", exponent), mark)
    return number, rest[power.end() if power else 0 :].strip()


def is_common_fraction(numerator: int, denominator: int) -> bool:
    """Whether people write it: 3/8 or 1/6, but not 6/8, 37/45 or 3/2."""
    halved = denominator in (2, 3, 4, 8, 16, 32, 64, 128)
    return numerator < denominator and math.gcd(numerator, denominator) == 1 and (halved or numerator == 1)


def _split_digits(digits: str, decimal: DecimalMark) -> tuple[str, str, str]:
    """The digits before the decimal mark, the mark, and the digits after it."""
    if (either := _EITHER_WAY.fullmatch(digits)) and _is_decimal_mark(either[1], digits, decimal):
        return digits.partition(either[1])
    if match := _GROUPED.fullmatch(digits):
        return match[1].replace(match[2], ""), match[3] or "", (match[4] or "").replace(" ", "")
    if match := _UNGROUPED.fullmatch(digits):
        return match[1], match[2] or "", (match[3] or "").replace(" ", "")
    raise QuantityError(
        "unreadable",
        f"The separators in '{digits}' do not make one number.",
        "Write one decimal mark, and thousands in groups of three or not at all.",
    )


def _is_decimal_mark(mark: str, digits: str, decimal: DecimalMark) -> bool:
    """Settle a lone separator before three digits. An apostrophe is a Swiss thousand but a Spanish decimal mark."""
    match mark, decimal:
        case (".", "point" | "unknown") | (",", "comma"):
            return True
        case (".", "comma") | (",", "point") | ("'", "point" | "unknown"):
            return False
    because = ", since this file seems to use decimal commas" if mark == "." else ""
    whole, fraction = digits.replace(mark, ""), digits.replace(mark, ".")
    declare = "Put 'decimal: point' or 'decimal: comma' at the top of the design, or write" if mark != "'" else "Write"
    raise QuantityError(
        "unreadable",
        f"'{digits}' is ambiguous{because}: it may be {whole} or {fraction}.",
        f"{declare} {whole} or {fraction}0.",
    )


def _scaled(digits: str, exponent: int) -> float:
    value = float(f"{digits}e{exponent}")
    if not math.isfinite(value) or abs(exponent) > 300:
        raise QuantityError(
            "unreadable", "The number is too large or too small to compute with.", "Check its exponent."
        )
    return value
