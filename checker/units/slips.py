"""The true cause, where text that is no quantity is a known slip: a date, a bound, two values, a remark."""

import re
from collections.abc import Callable

from checker.units.kinds import is_unit
from checker.units.service import is_running_time

_MONTH = "jan|ene|feb|fév|mar|mär|mrz|apr|abr|avr|may|mai|jun|juin|jul|juil|aug|ago|aoû|sep|oct|okt|nov|dec|dic|dez|déc"
_DATE = (
    r"(?i)(?:[0-9]{4}-[01][0-9]-[0-3][0-9]|[0-3]?[0-9]([./-])[0-3]?[0-9]\1(?:19|20)[0-9]{2}|[0-9]{1,2}:[0-9]{2}:[0-9]{2}"
    rf"|[0-3]?[0-9](?:\. ?|-| )(?:{_MONTH})\w?|(?:{_MONTH})\w?\.?[- ][0-9][0-9]?)\b"
)
_CELL_ERROR = r"#[¡¿]?[A-Z][A-Z/0 ]*[!?]?|#{3,}|Err:[0-9]+"
_STORED = r"(\S+) \(stored as (\S+)\)"
_BOUND = r"(?:m[ií]n|m[aá]x)(?:i|imum|imo|imal)?\.?|mind\.|mindestens|höchstens|at least|at most|up to|or more|or less"
_BOUNDED = rf"(?i)(?:[<>≤≥⩽⩾]=?|{_BOUND}) ?(.+)|(.+?),? ?\(?(?:{_BOUND})\)?"
_SLASHED = r"[0-9][^/]*?/ ?[0-9]"


def spreadsheet_slip(text: str) -> tuple[str, str] | None:
    """The message and remedy for what a spreadsheet leaves in place of a value."""
    if re.match(_DATE, text):
        return (
            f"'{text}' is a date or a time of day; a spreadsheet makes one of entries such as 3/8, 8.8 or 5:1.",
            "Format the cell as text, and type the value again.",
        )
    if re.fullmatch(_CELL_ERROR, text):
        return f"'{text}' is the error of a spreadsheet formula.", "Mend the formula, or type the value."
    if match := re.match(_STORED, text):
        return (
            f"The cell shows {match[1]} but holds {match[2]}, and its format does not say in which unit.",
            "Put the unit in the cell's format, or take the scaling out of it.",
        )
    return None


def slip(text: str, plain: str, reads: Callable[[str], bool]) -> tuple[str, str] | None:
    """The message and remedy. `reads` tells whether a part of the plain text is a quantity of the kind expected."""
    if found := spreadsheet_slip(text):
        return found
    if (match := re.fullmatch(_BOUNDED, plain)) and reads(value := match[1] or match[2]):
        return (
            f"'{text}' is a minimum or a maximum, not one value.",
            f"Write '{value}' if that is the figure to check with.",
        )
    if is_running_time(plain):
        return None
    if plain.startswith(("±", "+/-", "+-")):
        return f"'{text}' is a tolerance, but this field takes one value.", "Give the value itself, without ±."
    for gap in reversed([match.start() for match in re.finditer(" ", plain)][:6]):
        value, remark = plain[:gap].rstrip(",;"), plain[gap + 1 :]
        if re.match(r"\(?@?\s*[^\W\d]{2}|@|\(", remark) and not is_unit(remark) and reads(value):
            return f"'{text}' has '{remark}' after the value.", f"Write '{value}', and put remarks under 'notes'."
    if re.search(_SLASHED, plain.partition("^")[0]) and not re.search(r"[ (]1 ?/ ?\D|/0\b", plain):
        return two_values(text)
    return None


def two_values(text: str) -> tuple[str, str]:
    return (
        f"'{text}' is two values with a slash between them, not a fraction.",
        "Give the one value to check with. If a quotient is meant, write it as a decimal.",
    )
