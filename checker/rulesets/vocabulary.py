"""What people call things, as the word files of `rules/kinds/` list it."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from fnmatch import fnmatchcase, translate
from functools import cached_property, lru_cache

from checker.rulesets.schema import QuantitySpec, WordFile

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def squeezed(text: str) -> str:
    """Text without its case, its spacing, and the hyphens and dots that stand for spaces."""
    return re.sub(r"[\s_‐‑–—'’-]|(?<![0-9])\.|\.(?![0-9])", "", unicodedata.normalize("NFKC", text).casefold())


def folded(text: str) -> str:
    """Squeezed, and without accents."""
    return "".join(c for c in unicodedata.normalize("NFD", squeezed(text)) if not unicodedata.combining(c))


@lru_cache(maxsize=4096)
def keyed_in(spelling: str) -> tuple[str, str]:
    """A spelling as `folded` gives it, whether its umlauts were typed as such or as ae, oe and ue."""
    return folded(spelling), folded(spelling.lower().translate(_UMLAUTS))


def cites(name: str, standard: str) -> bool:
    """Whether a name starts with that of a standard. `ISO 76:2006` cites ISO 76, and `ISO 7628` does not."""
    typed, wanted = (re.findall(r"[^\W\d_]|[0-9]+", each.casefold()) for each in (name, standard))
    return typed[: len(wanted)] == wanted


class Vocabulary:
    def __init__(self, files: Iterable[object] = ()) -> None:
        self.files = [file for file in files if isinstance(file, WordFile)]

    @cached_property
    def _choices(self) -> dict[str, list[str]]:
        choices: dict[str, list[str]] = {}
        for file in self.files:
            for word, spellings in file.choices.items():
                choices.setdefault(word, []).extend(spellings)
        return choices

    def spellings(self, spec: QuantitySpec) -> Iterator[tuple[str, str]]:
        """Every way to write a choice, with the option or synonym that it stands for."""
        for word in (*spec.options, *spec.synonyms):
            yield from ((spelling, word) for spelling in (word, *self._choices.get(word, ())))

    def headers(self, kind: str) -> dict[str, str]:
        """Further names for the fields of a kind, as `folded` gives them."""
        listed = (item for file in self.files for item in file.headers.get(kind, {}).items())
        return {typed: key for key, names in listed for name in names for typed in keyed_in(name)}

    def takes_plus_minus(self, field: str) -> bool:
        return any(fnmatchcase(field, pattern) for file in self.files for pattern in file.plus_minus)

    def takes_quotient(self, field: str) -> bool:
        return any(fnmatchcase(field, pattern) for file in self.files for pattern in file.quotients)

    def is_factor(self, name: str) -> bool:
        """Whether a pure number of this name stands for an effect that is absent when it is 1."""
        return bool(self._factors.match(name))

    @cached_property
    def _factors(self) -> re.Pattern[str]:
        return re.compile("|".join(translate(each) for file in self.files for each in file.factors) or "(?!)")

    def not_covered(self, name: str) -> str:
        """If a name that is not known belongs to a known neighbour, the remedy that says so."""
        typed = folded(name[:100])
        for file in self.files:
            for things, patterns in file.not_covered.items():
                spelled = (each for pattern in patterns for each in keyed_in(pattern))
                if any(fnmatchcase(typed, each) or fnmatchcase(typed, f"{each}s") for each in spelled):
                    return f"{things} are not covered. Check them by other means, and leave them out or under 'notes'."
        return ""

    def adopted(self, name: str) -> tuple[str, str] | None:
        """The national standard that a name cites, and the id of the one that it adopts."""
        listed = ((each, id_) for file in self.files for id_, names in file.adoptions.items() for each in names)
        return max((pair for pair in listed if cites(name, pair[0])), key=lambda pair: len(pair[0]), default=None)
