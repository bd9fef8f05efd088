"""Which unit was typed. The unit that a field expects settles what the letters alone leave open."""

import re
from functools import lru_cache
from itertools import islice, product

from checker.errors import suggest
from checker.units.faults import QuantityError
from checker.units.grammar import NoUnitError, Terms, parse_terms
from checker.units.registry import Dimension, Unit, combine, unit
from checker.units.spellings import known_spellings, meanings

_PHRASES = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in [
        (r"^\(?-\)?$", ""),
        (r"\br\. ?p\. ?([ms])\b", r"rp\1"),
        (r"\b(?:(c)\.(v)|(h)\.(p)|(p)\.(s)\.(i))\b", r"\1\2\3\4\5\6\7"),
        (
            r"(?:°|\b(?:degrees?|deg\.?|grados|grad|degrés)) ?(?:([CFK])\b|([CF])(?:elsius|ahrenheit|entígrados))",
            r"°\1\2",
        ),
        (r"\b(?:sq\.?|square) ?(in|inch|ft|foot|feet|mm|m)\b\.?", r"\1^2"),
        (r"\b(?:per|por|pro|par)\b| в ", "/"),
        (r"\bл\. ?с\b", "PS"),
        (r"° ?С", "°C"),  # the Cyrillic letter
        (r"\^1/2\b", "^0.5"),
        (r" x ", "*"),
        (r"^(?:DP|TPI)$", "1/in"),
        (r"^HV ?(?:0[.,][1-5]|[1235]|10|20|30|50|100)$", "HV"),  # the test load does not change the scale
        (r"^HB[WS]? ?(?:30|[0-9.,]+/[0-9.,]+)$", "HB"),
    ]
]
_KINDS = {
    "": "a pure number",
    "m": "a length",
    "m^2": "an area",
    "m^3": "a volume",
    "1/m": "a count per length",
    "kg": "a mass",
    "kg/m^3": "a density",
    "kg*m^2": "a moment of inertia",
    "s": "a time",
    "1/s": "a frequency",
    "rad": "an angle",
    "rad/m": "an angle per length",
    "rpm": "a turning speed",
    "m/s": "a velocity",
    "N": "a force",
    "N/m": "a force per length",
    "N*m": "a torque",
    "Pa": "a stress",
    "W": "a power",
    "m^2/s": "a kinematic viscosity",
    "Pa*s": "a dynamic viscosity",
    "K": "a temperature",
    "HB": "a Brinell hardness",
    "HV": "a Vickers hardness",
    "HRC": "a Rockwell C hardness",
}
_ENERGY = re.compile("joule|watt|horsepower|J|W")
_MOST_READINGS = 500


@lru_cache(maxsize=4096)
def typed_unit(text: str, expected: Unit) -> tuple[Unit, str]:
    """The one reading of a unit that fits the field, and a warning where that reading took a liberty."""
    if text == expected.text:
        return expected, ""
    readings = sorted(_readings(text), key=lambda reading: reading[0])
    fitting = [
        (liberties, *fitted)
        for liberties, terms, warning in readings
        if (fitted := _fit(text, terms, warning, expected))
    ]
    if not fitting:
        terms = readings[0][1]
        found = combine(text, terms).dimension
        kind = "an energy" if found == unit("J").dimension and _is_energy(terms) else kind_name(found)
        raise QuantityError(
            "dimension",
            f"'{text}' is the unit of {kind}, but this value is {kind_name(expected.dimension)}.",
            f"Give it in {expected.text} or a unit of the same kind." if expected.text else "Give it without a unit.",
            asks_unit=True,
        )
    nearest, best, warning = fitting[0]
    if any(liberties == nearest and abs(other.factor / best.factor - 1) > 1e-9 for liberties, other, _ in fitting):
        raise QuantityError(
            "unreadable",
            f"The unit '{text}' is ambiguous.",
            f"Write its standard symbol in the right letter case, or give the value in {expected.text}.",
        )
    return best, warning


def is_unit(text: str) -> bool:
    """Whether plain text is a unit of any kind."""
    try:
        return bool(_readings(text))
    except QuantityError:
        return False


def kind_name(dimension: Dimension) -> str:
    names = (name for text, name in _KINDS.items() if unit(text).dimension == dimension)
    return next(names, "another kind of quantity")


def _readings(text: str) -> list[tuple[int, Terms, str]]:
    """Every way to read a unit: the liberties taken, its terms as defined units, and a warning."""
    spelled = text
    for phrase, replacement in _PHRASES:
        spelled = phrase.sub(replacement, spelled)
    try:
        groupings = [parse_terms(spelled), parse_terms(spelled, wide_divisor=True)]
    except NoUnitError:
        raise QuantityError(
            "unreadable", f"'{text}' after the number is not a unit.", "Give one number and its unit, and nothing else."
        ) from None
    choices = []
    for word, _ in groupings[0]:
        if not (found := meanings(word)):
            remedy = suggest(word, known_spellings(), "Use a common symbol, such as mm, N, Nm, MPa, kW or rpm.")
            if meanings(cyrillic := word.encode("cp1252", "replace").decode("cp1251", "replace")):
                remedy = f"It is '{cyrillic}' in Windows-1251, which is not read. Save the file as UTF-8."
            raise QuantityError("unreadable", f"The unit '{word}' is not known.", remedy)
        nearest = {meaning.names: meaning for meaning in sorted(found, key=lambda each: -each.liberties)}
        choices.append(sorted(nearest.values(), key=lambda meaning: meaning.liberties))
    readings = []
    for wide, grouping in enumerate(groupings):
        for chosen in islice(product(*choices), _MOST_READINGS):
            terms: Terms = []
            for meaning, (_, power) in zip(chosen, grouping, strict=True):
                terms += [(name, 1.0 if power > 0 else -1.0) for name in meaning.names[:-1]]  # kgm2 is kg*m^2
                terms += [(name, power) for name in meaning.names[-1:]]
            warning = next((meaning.warning for meaning in chosen if meaning.warning), "")
            readings.append((wide + sum(meaning.liberties for meaning in chosen), terms, warning))
    return readings


def _fit(text: str, terms: Terms, warning: str, expected: Unit) -> tuple[Unit, str] | None:
    found = combine(text, terms)
    if expected.dimension == unit("rpm").dimension and found.dimension == unit("Hz").dimension:
        if any(name == "second" for name, _ in terms):
            warning = f"'{text}' was read as revolutions per second. For radians per second write rad/s."
        return combine(text, [*terms, ("revolution", 1.0)]), warning
    if found.dimension != expected.dimension:
        return None
    if found.dimension == unit("J").dimension and _is_energy(terms) and not _ENERGY.search(expected.text):
        return None
    if expected.text.startswith("delta_"):
        return found._replace(offset=0.0), warning
    return found, warning


def _is_energy(terms: Terms) -> bool:
    return any(_ENERGY.search(name) for name, _ in terms)
