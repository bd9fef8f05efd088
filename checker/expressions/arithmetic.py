"""The operators and plain functions of the language, each with its rule for dimensions."""

import math
import operator
import re
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np
from numpy import float64, ndarray

from checker.expressions.frame import Frame
from checker.expressions.numbers import FALSE, NAN, TRUE, Number, code_of, finite, greater, lesser, map_text
from checker.expressions.tree import FormulaError
from checker.expressions.types import ANGLE, NUMBER, TEXT, Compiled, Type, common_type, need, need_number, product

Function = Callable[..., Any]


def constant(value: Number, type_: Type = NUMBER) -> Compiled:
    number = (TRUE if value else FALSE) if type_.sort == "flag" else np.float64(value)
    if not math.isfinite(number):
        raise FormulaError("A constant part of the formula has no finite value.")
    return Compiled(lambda frame: number, Type(type_.sort, type_.dimension, type_.unit, constant=float(number)))


def apply(function: Function, arguments: Sequence[Compiled], type_: Type) -> Compiled:
    """A call of the function, made now if all its arguments are constants."""
    constants = [argument.type.constant for argument in arguments]
    if None not in constants:
        with np.errstate(all="ignore"):
            return constant(function(*map(np.float64, constants)), type_)
    runs = [argument.run for argument in arguments]
    if len(runs) == 1:
        only = runs[0]
        return Compiled(lambda frame: function(only(frame)), type_)
    if len(runs) == 2:
        (left, right), fixed = runs, constants[1]
        if fixed is not None:
            number = np.float64(fixed)
            return Compiled(lambda frame: function(left(frame), number), type_)
        if constants[0] is not None:
            number = np.float64(constants[0])
            return Compiled(lambda frame: function(number, right(frame)), type_)
        return Compiled(lambda frame: function(left(frame), right(frame)), type_)
    return Compiled(lambda frame: function(*[run(frame) for run in runs]), type_)


def binary(sign: str, left: Compiled, right: Compiled) -> Compiled:
    if not left.type.sort == right.type.sort == "number":
        need_number(left.type, f"The left of '{sign}'")
        need_number(right.type, f"The right of '{sign}'")
    if sign in "+-":
        type_ = common_type([left.type, right.type], f"Each side of '{sign}'")
        return apply(operator.add if sign == "+" else operator.sub, [left, right], type_)
    if sign == "^":
        return _power(left, right)
    dimension = product(left.type.dimension, right.type.dimension, 1 if sign == "*" else -1)
    shown_as = next((side.type.unit for side in (left, right) if dimension and side.type.dimension == dimension), None)
    divide = operator.truediv if right.type.constant else _quotient
    return apply(operator.mul if sign == "*" else divide, [left, right], Type(dimension=dimension, unit=shown_as))


def _quotient(a: Number, b: Number) -> Number:
    x = a / b
    return x if type(x) is float64 and math.isfinite(x) else finite(x)


_QUICK_POWERS: dict[float | None, Function] = {
    0.5: np.sqrt,
    2: lambda x: x * x,
    3: lambda x: x * x * x,
    4: lambda x: np.square(x * x),
}


def _power(base: Compiled, exponent: Compiled) -> Compiled:
    need(exponent.type, NUMBER, "An exponent")
    fixed = exponent.type.constant
    if fixed is None and base.type.dimension:
        raise FormulaError(
            f"The exponent of a value {base.type} must be a constant.",
            "Divide the base by a unit first: (d / 1[mm])^k.",
        )
    if fixed is not None and abs(fixed) > 1000 and base.type.dimension:
        raise FormulaError(f"The exponent of a value {base.type} is too large.")
    type_ = Type(dimension=product((), base.type.dimension, fixed or 0))
    if fixed in _QUICK_POWERS:
        return apply(_QUICK_POWERS[fixed], [base], type_)
    return apply(lambda a, b: finite(a**b), [base, exponent], type_)


def _to_nine_places(x: Number) -> Number:
    rounded: Number = np.rint(x * 1e9) / 1e9
    return rounded


def _letters(text: str) -> float:
    return code_of("".join(filter(str.isalpha, text)))


def _suffix(text: str) -> float:
    return code_of(re.sub(r"^[A-Za-z]*", "", text).strip())


def _digits(text: str) -> float:
    found = re.search(r"[0-9]+(?:\.[0-9]+)?", text)
    return float(found[0]) if found else NAN


def _gcd(a: Number, b: Number) -> Number:
    """No value unless both are whole."""
    whole = (np.abs(a - np.round(a)) < 1e-9) & (np.abs(b - np.round(b)) < 1e-9) & (np.abs(a) + np.abs(b) < 2**53)
    return np.where(whole, np.gcd(*(np.where(whole, np.round(x), 0).astype(np.int64) for x in (a, b))), NAN)[()]


# name: (function, type of the argument, type of the result)
_OF_ONE: dict[str, tuple[Function, Type, Type]] = {
    "sin": (np.sin, ANGLE, NUMBER),
    "cos": (np.cos, ANGLE, NUMBER),
    "tan": (np.tan, ANGLE, NUMBER),
    "inv": (lambda angle: np.tan(angle) - angle, ANGLE, NUMBER),
    "asin": (np.arcsin, NUMBER, ANGLE),
    "acos": (np.arccos, NUMBER, ANGLE),
    "atan": (np.arctan, NUMBER, ANGLE),
    "exp": (lambda x: finite(np.exp(x)), NUMBER, NUMBER),
    "ln": (lambda x: finite(np.log(x)), NUMBER, NUMBER),
    "log10": (lambda x: finite(np.log10(x)), NUMBER, NUMBER),
    # Rounding first keeps a whole number whole when unit conversion has left it a hair off.
    "floor": (lambda x: np.floor(_to_nine_places(x)), NUMBER, NUMBER),
    "ceil": (lambda x: np.ceil(_to_nine_places(x)), NUMBER, NUMBER),
    "round": (lambda x: np.floor(_to_nine_places(x) + 0.5), NUMBER, NUMBER),
    "letters": (lambda codes: map_text(_letters, codes), TEXT, TEXT),
    "suffix": (lambda codes: map_text(_suffix, codes), TEXT, TEXT),
    "digits": (lambda codes: map_text(_digits, codes), TEXT, NUMBER),
    "lower": (lambda codes: map_text(lambda text: code_of(text.lower()), codes), TEXT, TEXT),
}

# name: (function, number of arguments or None for two or more, type of the result or None for the arguments' own)
_OF_ALIKE: dict[str, tuple[Function, int | None, Type | None]] = {
    "abs": (abs, 1, None),
    "sign": (np.sign, 1, NUMBER),
    "min": (lambda *terms: reduce(lesser, terms), None, None),
    "max": (lambda *terms: reduce(greater, terms), None, None),
    "hypot": (lambda *terms: np.sqrt(sum(term * term for term in terms)), None, None),
    "clamp": (lambda x, low, high: lesser(greater(x, low), high), 3, None),
    "gcd": (_gcd, 2, NUMBER),
    "atan2": (np.arctan2, 2, ANGLE),
}
_OF_TWO: dict[str, Function] = {"min": lesser, "max": greater}

FUNCTIONS = (*_OF_ONE, *_OF_ALIKE, "sqrt")


def need_count(name: str, found: int, wanted: int | None) -> None:
    if found < 2 if wanted is None else found != wanted:
        raise FormulaError(f"{name}() takes {'2 or more' if wanted is None else wanted} arguments, not {found}.")


def _remembering(function: Function, argument: Compiled, type_: Type) -> Compiled:
    """Many formulas take the cosine of one angle, and on an array that is the slowest step of all."""
    inner = argument.run

    def run(frame: Frame) -> Number:
        x = inner(frame)
        # Keeping the array keeps its id its own.
        result: Number = (
            frame.store.once((function, id(x)), lambda: (function(x), x))[0] if isinstance(x, ndarray) else function(x)
        )
        return result

    return Compiled(run, type_)


def call(name: str, arguments: Sequence[Compiled], named: bool = False) -> Compiled:
    """`named` says that the argument is a stored value, which other formulas may pass too."""
    what = f"An argument of {name}()"
    if name in _OF_ONE:
        function, wanted, result = _OF_ONE[name]
        need_count(name, len(arguments), 1)
        need(arguments[0].type, wanted, what)
        if named and wanted is ANGLE and arguments[0].type.constant is None:
            return _remembering(function, arguments[0], result)
        return apply(function, arguments, result)
    for argument in arguments:
        need_number(argument.type, what)
    if name == "sqrt":
        need_count(name, len(arguments), 1)
        return _power(arguments[0], constant(0.5))
    function, count, own = _OF_ALIKE[name]
    need_count(name, len(arguments), count)
    shared = common_type([argument.type for argument in arguments], what)
    function = _OF_TWO.get(name, function) if len(arguments) == 2 else function
    return apply(function, arguments, own or shared)
