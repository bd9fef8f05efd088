"""What formulas compute with.

Every value is a float64 in base units, or an array with one lane for each variant. A flag is 1 or 0, a choice or a
reference is the code of its text, and NaN stands for "no value" in all of them, so absence spreads by arithmetic alone.
"""

from collections.abc import Callable
from math import fabs, isfinite, isnan
from threading import Lock
from typing import Any, TypeAlias, cast

import numpy as np
from numpy import float64, ndarray
from numpy.typing import NDArray

Number: TypeAlias = float | NDArray[np.float64]
Mask: TypeAlias = bool | np.bool_ | NDArray[np.bool_]
Flags: TypeAlias = int | NDArray[np.integer[Any]]

NAN = np.float64("nan")
TRUE = np.float64(1)
FALSE = np.float64(0)
TOLERANCE = 1e-9
"""A value this near to a limit, relatively, is on it."""

_codes: dict[str, np.float64] = {}
_texts: list[str] = []
_lock = Lock()


def code_of(text: str) -> np.float64:
    if text in _codes:
        return _codes[text]
    with _lock:
        if text not in _codes:
            _texts.append(text)
            _codes[text] = np.float64(len(_texts) - 1)
    return _codes[text]


def text_of(code: Number) -> str:
    return _texts[int(code)]


def map_text(function: Callable[[str], float], codes: Number) -> Number:
    """Apply a function of text to each lane."""
    if not isinstance(codes, ndarray):
        return NAN if codes != codes else np.float64(function(text_of(codes)))
    distinct, lanes = np.unique(codes, return_inverse=True)
    return np.array([map_text(function, code) for code in distinct], dtype=np.float64)[lanes]


def where(mask: Mask, yes: Any, no: Any) -> Any:
    """`numpy.where`, but scalars stay scalars."""
    if isinstance(mask, ndarray):
        return np.where(mask, yes, no)
    return yes if mask else no


def anywhere(mask: Mask) -> bool:
    return bool(mask.any() if type(mask) is ndarray else mask)


def everywhere(mask: Mask) -> bool:
    return bool(mask.all() if isinstance(mask, ndarray) else mask)


def lesser(a: Number, b: Number) -> Number:
    """`numpy.minimum`, which takes ten times as long over two single values."""
    if type(a) is float64 and type(b) is float64:
        return a if a < b or isnan(a) else b
    return cast(Number, np.minimum(a, b))


def greater(a: Number, b: Number) -> Number:
    """Likewise `numpy.maximum`."""
    if type(a) is float64 and type(b) is float64:
        return a if a > b or isnan(a) else b
    return cast(Number, np.maximum(a, b))


def finite(x: Number) -> Number:
    """Infinity becomes NaN, so that no later `min` or comparison can turn a division by zero into a pass."""
    if not isinstance(x, ndarray):
        return x if isfinite(x) else NAN
    infinite = np.isinf(x)
    return np.where(infinite, NAN, x) if infinite.any() else x


def _comparison(sign: str) -> Callable[[Number, Number], Number]:
    """It holds where the excess of one side over the other is within the tolerance."""
    negated, mirrored, either_way = sign in (">", "<", "!="), sign in (">=", "<"), sign in ("==", "!=")
    within, beyond = (FALSE, TRUE) if negated else (TRUE, FALSE)

    def compare(a: Number, b: Number) -> Number:
        difference: Any = b - a if mirrored else abs(a - b) if either_way else a - b
        if type(difference) is not ndarray:
            return (within if float(difference) <= TOLERANCE * fabs(b) else beyond) if isfinite(difference) else NAN
        margin = TOLERANCE * np.abs(b)
        decided: Number = difference * 0.0 + (difference > margin if negated else difference <= margin)
        return decided

    return compare


COMPARISONS = {sign: _comparison(sign) for sign in ("<=", ">", ">=", "<", "==", "!=")}
at_most, at_least, equal = COMPARISONS["<="], COMPARISONS[">="], COMPARISONS["=="]


def negation(flag: Number) -> Number:
    return FALSE if flag is TRUE else TRUE if flag is FALSE else 1 - flag
