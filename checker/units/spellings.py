"""How people type units in English, Spanish, German, French and Russian, and all that one spelling may mean."""

import unicodedata
from functools import cache

from checker.records import record
from checker.units.registry import defined_names, full_name, unit

COUNT = ""
"""In place of a unit: a word that only says what is counted."""

_SPELLINGS = {
    COUNT: "teeth tooth dientes Zähne dents cycle cycles ciclos Lastwechsel Lastspiele LW Zyklen pcs Stück",
    "percent": "% pct Prozent",
    "m": "meters metres metro metros mts",
    "mm": "millimeters millimetre millimetres milímetro milímetros",
    "cm": "centimeters centimetre centimetres centímetros",
    "µm": "µ microns micra micras micrometers micrometre micrometres micrómetros Mikrometer",
    "in": 'inches " pulg plg pulgada pulgadas Zoll po pouce pouces',
    "ft": "feet ' pie pies pied pieds",
    "thou": "mil mils",
    "microinch": "microinches",
    "kg": "kgs kilo kilos kilograms kilogramos Kilogramm",
    "g": "gr grams gramos Gramm",
    "t": "tonnes Tonnen toneladas",
    "lb": "lbs lbm pounds libras",
    "s": "sec secs seconds seg segundo segundos Sek Sekunde Sekunden seconde secondes",
    "min": "mins minutes minuto minutos Minuten mn",
    "h": "hrs hours hora horas Std Stunde Stunden Betriebsstunden heure heures",
    "day": "days día días Tag Tage Tagen jour jours j",
    "week": "weeks wk semana semanas Woche Wochen semaine semaines",
    "month": "months mes meses Monat Monate Monaten mois",
    "year": "years yrs a año años Jahr Jahre Jahren an ans année années",
    "rad": "radians radianes",
    "deg": "° degs degrees grado grados Grad grad degré degrés",
    "gon": "grad",
    "arcmin": "'",
    "arcsec": '"',
    "rev": "revs revolutions r U Umdr Umdrehungen tr t tour tours vuelta vueltas revoluciones cycle cycles ciclos",
    "rpm": "Upm tpm",
    "degC": "°C C Celsius",
    "degF": "°F F Fahrenheit",
    "K": "°K",
    "knot": "kt knots nudos Knoten",
    "N": "newtons",
    "kgf": "kp kilopond kilopondios",
    "tf": "Mp",
    "lbf": "lb lbs pound pounds libras",
    "ozf": "oz ounce",
    "kip": "kips klbf",
    "Mpsi": "Msi",
    "W": "watts vatios",
    "kW": "kilowatts kilovatios",
    "MW": "Mw",
    "hp": "bhp",
    "metric_horsepower": "CV PS ch",
    "cSt": "centistoke",
    "HB": "HBW HBS BHN HBN Brinell",
    "HV": "VHN Vickers",
    "HRC": "Rc",
}
_CYRILLIC = {
    COUNT: "зубьев циклов шт",
    **{"m": "м", "mm": "мм", "cm": "см", "µm": "мкм", "in": "дюйм дюйма дюймов", "kg": "кг", "g": "г", "t": "т"},
    **{"s": "с сек", "min": "мин хв", "day": "сут сутки суток день дня дней", "week": "неделя неделю недель"},
    "h": "ч час часа часов год",  # год is an hour in Ukrainian and a year in Russian, so it is ambiguous
    "year": "год года лет",
    **{"rad": "рад", "deg": "град", "rev": "об оборотов", "Hz": "Гц", "K": "К", "cSt": "сСт", "V": "В", "HB": "НВ"},
    **{"N": "Н", "mN": "мН", "daN": "даН", "kN": "кН", "MN": "МН", "kgf": "кгс", "tf": "тс"},
    **{"Pa": "Па", "mPa": "мПа", "kPa": "кПа", "MPa": "МПа", "GPa": "ГПа", "bar": "бар"},
    **{"J": "Дж", "W": "Вт", "mW": "мВт", "kW": "кВт", "MW": "МВт"},
}
_WEIGHTS = {"kilogram": "kgf", "tonne": "tf"}

# In another letter case these are far more likely something else: Nm is no nanometre, MM no megametre.
_ONLY_AS_WRITTEN = {"nm", "Mm", "mPa", "mn", "a", "d", "t", "g", "r", "Mp", "Grad", "j", "мПа", "г", "т"}


@record
class Meaning:
    names: tuple[str, ...]
    """Defined units; two where they were run together, as in Nm."""
    liberties: int = 0
    """How far this is from what was typed. Of the meanings that fit a field, the nearest is taken."""
    warning: str = ""


def meanings(word: str) -> list[Meaning]:
    """Every unit that a word may stand for."""
    found = _simple_meanings(word)
    for cut in range(1, len(word)):
        for first in _simple_meanings(word[:cut]):
            found += [
                Meaning(
                    first.names + second.names, first.liberties + second.liberties + 1, first.warning or second.warning
                )
                for second in _simple_meanings(word[cut:])
                if _run_together(first, second)
            ]
    return found


def known_spellings() -> list[str]:
    return sorted(_tables()[0])


def _run_together(first: Meaning, second: Meaning) -> bool:
    """Only a force or mass and a length are written as one word. mN is a millinewton, never a metre-newton."""
    if not (first.names and second.names):
        return False
    length, force, mass = (unit(name).dimension for name in ("m", "N", "kg"))
    left, right = unit(first.names[0]).dimension, unit(second.names[0]).dimension
    if left == length:
        return right == force and second.names != ("newton",)
    return left in (force, mass) and right == length


def _simple_meanings(word: str) -> list[Meaning]:
    as_written, any_case = _tables()
    found = [(name, 0) for name in as_written.get(word, ())] + [(name, 2) for name in any_case.get(_fold(word), ())]
    plain = [Meaning((name,) if name else (), liberties) for name, liberties in found]
    weights = [
        Meaning((_WEIGHTS[name],), liberties + 1, f"'{word}' is a mass, and was read as the force {_WEIGHTS[name]}.")
        for name, liberties in found
        if name in _WEIGHTS
    ]
    return plain + weights


@cache
def _tables() -> tuple[dict[str, list[str]], dict[str, list[str]]]:
    pairs = [(name, name) for name in sorted(defined_names())]
    pairs += [(word, name) for table in (_SPELLINGS, _CYRILLIC) for name in table for word in table[name].split()]
    as_written: dict[str, list[str]] = {}
    any_case: dict[str, list[str]] = {}
    for spelling, name in pairs:
        meant = name and full_name(name)
        as_written.setdefault(spelling, []).append(meant)
        if spelling not in _ONLY_AS_WRITTEN and meant not in any_case.setdefault(_fold(spelling), []):
            any_case[_fold(spelling)].append(meant)
    return as_written, any_case


def _fold(word: str) -> str:
    if word.isascii():
        return word.lower()
    return "".join(c for c in unicodedata.normalize("NFD", word.casefold()) if not unicodedata.combining(c))
