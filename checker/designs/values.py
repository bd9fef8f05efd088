"""Reading one value of a design as the quantity that it is meant to be."""

import re
from dataclasses import replace

import numpy as np

from checker.designs.model import Fault, Input
from checker.errors import InputError, Location, Problem, suggest
from checker.expressions.numbers import FALSE, NAN, TRUE, Mask, Number, at_least, at_most, code_of, equal
from checker.rulesets.kinds import Kind
from checker.rulesets.model import Quantity
from checker.rulesets.vocabulary import folded, keyed_in
from checker.sources import Node, Scalar, Sequence
from checker.units import DecimalMark, QuantityError, Reading, figure, likely_unit, read_quantity
from checker.units.slips import spreadsheet_slip

MISSING = "missing"
"""In place of a value that is still to be found. No formula or default stands in for it."""

_FLAGS = {
    **dict.fromkeys(("true", "yes", "on", "1", "sí", "si", "ja", "oui", "verdadero", "wahr", "vrai"), TRUE),
    **dict.fromkeys(("false", "no", "off", "0", "nein", "non", "falso", "falsch", "faux"), FALSE),
}
_MARKS: dict[str, DecimalMark] = {"point": "point", "dot": "point", ".": "point", "comma": "comma", ",": "comma"}
_PLUS_MINUS = re.compile(r"(?:±|\+ ?/? ?[-−–])\s*(?=[.,0-9])")
_QUOTIENT = re.compile(r"[0-9.,]+ ?/ ?[0-9.,]+")
_POINT_OR_THOUSANDS = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9.,])")
_SETTLE = "Write the number without a thousands point, or put 'decimal: point' or 'decimal: comma' at the top."


def read_value(
    kind: Kind, quantity: Quantity, node: Node, at: Location, decimal: DecimalMark, stated: bool = False
) -> Input:
    """Raises InputError for a value of the wrong form. A fault of unit or magnitude is kept with the input."""
    sort = quantity.type.sort
    if sort == "number" and not quantity.spec.switches:
        return _read_number(kind, quantity, node, at, decimal, stated)
    if quantity.spec.switches:
        text = ", ".join(_listed(quantity, node, at))
        return Input(quantity, code_of(text), text, at)
    if sort == "choices":
        chosen = {_option(kind, quantity, word, at)[0] for word in _listed(quantity, node, at)}
        text = ", ".join(option for option in quantity.type.options if option in chosen)
        return Input(quantity, code_of(text), text, at)
    text = _text(quantity, node, at)
    if sort == "flag":
        if text.lower() not in _FLAGS:
            raise InputError(Problem(f"'{quantity.name}' cannot be '{text}'.", at, "Write true or false."))
        return Input(quantity, _FLAGS[text.lower()], text, at)
    if sort == "reference":
        return Input(quantity, code_of(f"{quantity.type.kind}.{text}"), text, at)
    if sort == "choice":
        readings_of = (pattern.read(text) or {} for pattern in quantity.patterns)
        spelled = next((each[quantity.key] for each in readings_of if quantity.key in each), text)
        option, word = _option(kind, quantity, spelled, at)
        return Input(quantity, code_of(option), text, at, implies=tuple(quantity.spec.implies.get(word, {}).items()))
    return Input(quantity, code_of(text), text, at)


def _read_number(kind: Kind, quantity: Quantity, node: Node, at: Location, decimal: DecimalMark, stated: bool) -> Input:
    text = _text(quantity, node, at)
    if text.lower() == MISSING:
        return Input(quantity, NAN, text, at)
    if isinstance(node, Scalar) and node.exact:
        decimal = "point"
    queried = decimal == "unknown" and not stated  # a stated figure is compared, so a misreading cannot pass
    if quantity.spec.forms:
        return _in_any_form(kind, quantity, text, at, decimal, queried)
    value = _number(kind, quantity, text, at, decimal, "")
    return _queried(kind, value) if queried else value


def _in_any_form(kind: Kind, quantity: Quantity, text: str, at: Location, decimal: DecimalMark, queried: bool) -> Input:
    forms = [kind.quantities[form] for form in quantity.spec.forms]
    any_unit = f"Give it in one of: {', '.join(form.unit.text for form in forms)}." if forms[1:] else ""
    readings = [_number(kind, form, text, at, decimal, any_unit) for form in forms]
    readings = [_queried(kind, each) for each in readings] if queried else readings
    # The form that could read it or, failing that, the one that has more to say than that the unit is not its own.
    return max(readings, key=lambda each: (bool(each.reading), bool(each.fault and each.fault.remedy != any_unit)))


def _listed(quantity: Quantity, node: Node, at: Location) -> list[str]:
    items = node.items if isinstance(node, Sequence) else [node]
    return [word.strip() for item in items for word in re.split(r"[,;]", _text(quantity, item, at)) if word.strip()]


def _text(quantity: Quantity, node: Node, at: Location) -> str:
    if not isinstance(node, Scalar):
        found = "a list" if isinstance(node, Sequence) else "a mapping"
        raise InputError(Problem(f"'{quantity.name}' takes one value, not {found}.", at, "Write it after the colon."))
    return (node.text or "").strip()


def declared_decimal(node: Node | None) -> DecimalMark | None:
    text = node.text if isinstance(node, Scalar) else node and "…"
    if node is None or not text:
        return None
    if text.lower() not in _MARKS:
        raise InputError(Problem(f"'decimal' cannot be '{text}'.", node.location, "Write point or comma."))
    return _MARKS[text.lower()]


def _option(kind: Kind, quantity: Quantity, text: str, at: Location) -> tuple[str, str]:
    """The option that is meant, and the option or synonym that the text spells."""
    options, synonyms = quantity.type.options, quantity.spec.synonyms
    if text in options:
        return text, text
    if text in synonyms:
        return synonyms[text], text
    typed = folded(text)
    spelled = {word for spelling, word in kind.vocabulary.spellings(quantity.spec) if typed in keyed_in(spelling)}
    meant = {(word if word in options else synonyms[word]): word for word in sorted(spelled)}
    if len(meant) != 1:
        if cause := spreadsheet_slip(text):
            raise InputError(Problem(cause[0], at, cause[1]))
        remedy = kind.vocabulary.not_covered(text) or suggest(text, options, f"Choose from: {', '.join(options)}.")
        raise InputError(Problem(f"'{quantity.name}' cannot be '{text}'.", at, remedy))
    return meant.popitem()


def _number(kind: Kind, quantity: Quantity, text: str, at: Location, decimal: DecimalMark, any_unit: str) -> Input:
    typed = _as_one_number(kind, quantity, text)
    try:
        reading = read_quantity(typed, quantity.unit, decimal)
        if ":" in typed and reading.value < 1 and quantity.range and quantity.range[0] >= 1:  # 1:3 is a ratio of 3
            reading = read_quantity(":".join(reversed(typed.split(":"))), quantity.unit, decimal)
    except QuantityError as error:
        remedy = any_unit if any_unit and error.asks_unit else error.remedy
        return Input(quantity, NAN, text, at, fault=Fault(error.fault, error.message, remedy))
    data = np.float64(reading.value)
    if not plausible(quantity, data):
        return Input(quantity, NAN, text, at, reading=reading, fault=_implausible(quantity, text, reading))
    fault = Fault("dimension", reading.warning, "Write the unit that is meant.", False) if reading.warning else None
    return Input(quantity, data, text, at, reading=reading, fault=fault)


def _as_one_number(kind: Kind, quantity: Quantity, text: str) -> str:
    """A tolerance without its ±, and a ratio with a colon for its slash."""
    if (sign := _PLUS_MINUS.match(text)) and kind.vocabulary.takes_plus_minus(quantity.name):
        return text[sign.end() :]
    if "/" in text and _QUOTIENT.fullmatch(text) and kind.vocabulary.takes_quotient(quantity.name):
        return text.replace("/", ":")
    return text


def _queried(kind: Kind, value: Input) -> Input:
    """`20.000 h` is ambiguous where only the thousands are usual. Where both are, a round figure earns a warning."""
    thousands = _in_thousands(value)
    if thousands is None or value.reading is None:
        return value
    if value.fault and value.fault.voids:
        return replace(value, fault=replace(value.fault, remedy=f"Was {_written(thousands)} meant? {_SETTLE}"))
    low, high = kind.measures.usual(value.quantity.name, value.quantity.unit) or (np.inf, np.inf)
    if not low <= abs(thousands.value) <= high:
        return value
    if abs(value.reading.value) < low:
        message = f"'{value.text}' is ambiguous: it may be {_written(thousands)} or {_written(value.reading)}."
        return replace(value, data=NAN, reading=None, fault=Fault("unreadable", message, _SETTLE))
    if round(thousands.number) % 100 == 0 and not value.fault:
        message = f"'{value.text}' was read as {_written(value.reading)}, not as {_written(thousands)}."
        return replace(value, fault=Fault("unreadable", message, _SETTLE, voids=False))
    return value


def _in_thousands(value: Input) -> Reading | None:
    """The reading with a thousands point, if there is one and it is plausible."""
    if value.reading is None or not _POINT_OR_THOUSANDS.search(value.text):
        return None
    try:
        other = read_quantity(value.text, value.quantity.unit, "comma")
    except QuantityError:
        return None
    return other if other.value != value.reading.value and plausible(value.quantity, np.float64(other.value)) else None


def _written(reading: Reading) -> str:
    return f"{figure(reading.number, 12)} {reading.unit.text}".rstrip()


def plausible(quantity: Quantity, data: Number) -> Mask:
    low, high = quantity.range or (-np.inf, np.inf)
    if isinstance(data, float) and low < data < high and (not quantity.spec.integer or data.is_integer()):  # no arrays
        return np.True_
    fits: Mask = np.isfinite(data)
    if quantity.range:
        fits = fits & (at_least(data, quantity.range[0]) == 1) & (at_most(data, quantity.range[1]) == 1)
    if quantity.spec.integer:
        fits = fits & (equal(data, np.round(data)) == 1)
    return fits


def _implausible(quantity: Quantity, text: str, reading: Reading) -> Fault:
    low, high = quantity.range or (-np.inf, np.inf)
    if low <= reading.value <= high:
        return Fault("magnitude", f"{quantity.title} is {text}, but must be a whole number.", "Correct the figure.")
    shown = quantity.unit
    span = f"{figure(shown.from_base(low))} to {figure(shown.from_base(high))} {shown.text}".rstrip()
    likely = likely_unit(reading, shown, low, high)
    remedy = f"Was {figure(reading.number, 12)} {likely} meant?" if likely else "Check the figure and its unit."
    return Fault("magnitude", f"{quantity.title} is {text}, outside the plausible {span}.", remedy)
