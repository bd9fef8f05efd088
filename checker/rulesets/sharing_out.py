"""Rule sets that are for different types of one kind share its components out, by the `types` of their scope limits."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from checker.errors import InputError
from checker.expressions.frame import Frame, Words
from checker.expressions.numbers import Number, text_of
from checker.expressions.template import Template
from checker.rulesets.library import Entry, Library
from checker.rulesets.model import Limit
from checker.rulesets.ruleset import RuleSet
from checker.rulesets.schema import CheckSpec, all_of, of_types


def left_to_others(rule_set: RuleSet, kind: str, selection: dict[str, RuleSet]) -> list[str]:
    """The types that it excludes and another of the selection rates. An overlay goes with what it lies on."""
    section = kind.partition(".")[0]
    own = rule_set.types_of(section)
    if own is None and rule_set.overlays in selection:
        own = selection[rule_set.overlays].types_of(section)
    if own is None:
        return []
    return sorted({x for each in selection.values() if each.manifest.rates for x in each.types_of(section) or ()} - own)


def stepping_aside(spec: CheckSpec, types: list[str]) -> CheckSpec:
    """The check, not applicable to these types."""
    return spec.but(applies=all_of(f"not ({of_types(types)})", spec.applies)) if types else spec


def offered(library: Library) -> Iterator[Entry]:
    """What a design can add to its standards: the usual edition of each rule set that stands by itself."""
    aids = {name.partition("@")[0] for entry in library.entries.values() for name in entry.manifest.uses}
    for id_ in dict.fromkeys(entry.id for entry in library.entries.values()):
        manifest = (entry := library.default_edition(id_)).manifest
        if not (manifest.always or manifest.overlay or (id_ in aids and not manifest.rates)):
            yield entry


def suited(library: Library, entries: Iterable[Entry], section: str, type_: str) -> Iterator[Entry]:
    """Those that do not exclude this type, themselves or through what they use."""
    for entry in entries:
        with suppress(InputError):  # a faulty rule set is no offer
            limited = (each.types_of(section) for each in library.select([entry]) if not each.manifest.always)
            if all(types is None or type_ in types for types in limited):
                yield entry


def pointing_on(limit: Limit, library: Library, section: str) -> Limit:
    """The limit, with a message that goes on to name the rule sets that would rate what it excludes."""

    def at(frame: Frame) -> Words:
        def words(show: Callable[[Number, Any], str]) -> str:
            text, type_ = limit.message.at(frame)(show), frame.store.value(frame.component, "type").data
            if np.ndim(type_) or type_ != type_:
                return text
            rating = (each for each in offered(library) if each.manifest.rates and section in library.covers(each))
            found = suited(library, rating, section, text_of(type_))
            ids = [each.id for each in found if library.rule_set(each).types_of(section)]
            return f"{text} Add {' or '.join(ids)} to 'standards' to rate it." if ids else text

        return words

    return replace(limit, message=Template(at), by_type=True)
