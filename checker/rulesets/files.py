"""Reading one file of a rule set into its specs, with every fault placed on its line."""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache, wraps
from string import Template
from sys import intern
from typing import Any, Literal, TypeVar, cast

import pydantic

from checker import sources
from checker.cache import keep, recall
from checker.errors import InputError, Location, Problem, suggest
from checker.rulesets import schema
from checker.rulesets.schema import AnyKindFile, Block, KindFile, MeasureFile, WordFile
from checker.rulesets.specs import Lines, Placed, PlacedList, Spec, entries_of, for_each_class, model_of
from checker.sources.limits import over_limit

S = TypeVar("S", bound=Spec)
Load = TypeVar("Load", bound=Callable[..., Any])
MAX_REPEATS = 100
MAX_REPEATED_CHARACTERS = 2_000_000
"""What the `each` blocks of one file may grow to."""

Content = Literal["rules", "tests", "nothing"]
_TEST_ENTRIES = {"examples", "properties"}
_RULE_ENTRIES = {"for", "functions", "quantities", "checks", "scope", "series"}
_UNINDENTED = re.compile(r"\n([^\s#][^:\n]*)")
_SPECS = [each for each in vars(schema).values() if isinstance(each, type) and issubclass(each, Spec)]
CLASSES: dict[str, type] = {"Lines": Lines} | {each.__name__: each for each in _SPECS}
"""All that the cache may make of a rule file."""


def _kept(load: Load) -> Load:
    """What it makes of a file's text is kept: for this process, and in the cache."""

    @lru_cache(maxsize=1024)
    @wraps(load)
    def loaded(text: str, file: str, *more: object) -> Any:
        name = f"{load.__name__} {file} {more}"
        found = recall(name, text, CLASSES)
        if found is None:
            keep(name, text, found := load(text, file, *more))
        return found

    return cast(Load, loaded)


def plain(node: sources.Node, words: Mapping[str, str] | None = None, line: int = 0) -> Any:
    """Dicts, lists and text that keep their lines, with `$word` replaced where words are given."""
    if isinstance(node, sources.Scalar):
        return _filled(node.text, words) if node.text else node.text
    file, own = node.location
    if isinstance(node, sources.Sequence):
        items = PlacedList([plain(item, words) for item in node.items])
        items.lines = Lines(file, own, {str(at): item.location.line for at, item in enumerate(node.items)})
        return items
    placed = Placed()
    placed.lines = Lines(file, line or own, {})
    for key, child in node.items.items():
        name, at = _filled(key, words), node.key_locations[key].line
        placed[name], placed.lines.keys[name] = plain(child, words, at), at
    return placed


def _filled(text: str, words: Mapping[str, str] | None) -> str:
    return intern(Template(text).safe_substitute(words) if words and "$" in text else text)


@for_each_class
def _adapter(spec: type) -> "pydantic.TypeAdapter[Any]":
    return pydantic.TypeAdapter(spec)


def validate(spec: type[S], data: Any, location: Location) -> S:
    try:
        return cast(S, _adapter(spec).validate_python(data))
    except pydantic.ValidationError as error:
        raise InputError(*_problems(error, data, location)) from None


def _problems(error: pydantic.ValidationError, data: Any, location: Location) -> Iterator[Problem]:
    faults = error.errors()
    for fault in faults:
        if fault["loc"][-1:] == ("str",) and len(faults) > 1:
            continue  # the other branch of "text or a list" says what is wrong
        here, at, path = data, location, []
        for step in fault["loc"]:
            if isinstance(here, Placed) and step in here:
                at, here = here.lines.at(str(step)), here[str(step)]
                path.append(str(step))
            elif isinstance(here, list) and isinstance(step, int) and step < len(here):
                here = here[step]
                at = here.lines.at() if isinstance(here, Placed | PlacedList) else at
        last = str(fault["loc"][-1]) if fault["loc"] else ""
        if fault["type"] == "extra_forbidden":
            remedy = "Text inside {…} that holds a comma needs quotes." if here is None else "Remove it."
            yield Problem(f"'{last}' is not an entry here.", at, suggest(last, _entries() - {last}, remedy))
        elif fault["type"] == "missing":
            yield Problem(f"'{'.'.join(path) or 'The file'}' lacks '{last}'.", at, "Add it.")
        else:
            said = "Input should be a mapping" if fault["type"] == "model_type" else fault["msg"]
            yield Problem(f"'{'.'.join(path) or 'The file'}': {said}.", at, "See docs/rule-language.md.")


def _entries() -> set[str]:
    return {field.alias or name for spec in _SPECS for name, field in model_of(spec).model_fields.items()}


def _validated(spec: type[S], data: Any, file: str) -> S:
    return validate(spec, data, data.lines.at() if isinstance(data, Placed | PlacedList) else Location(file, 1))


def _parts(text: str, file: str) -> list[sources.Node]:
    """A file holds one mapping, or a list of them."""
    node = sources.parse_yaml(text, file)
    return node.items if isinstance(node, sources.Sequence) else [node]


def holds(text: str, file: str, otherwise: Content) -> Content:
    """What sort of file this is. Nearly all show it in their unindented lines, and need not be parsed for it."""
    entries = set(_UNINDENTED.findall(f"\n{text}"))
    if entries and entries <= _TEST_ENTRIES:
        return "tests"
    return "rules" if entries & {"for", "- for"} else _holds_when_parsed(text, file, otherwise)


@_kept
def _holds_when_parsed(text: str, file: str, otherwise: Content) -> Content:
    parts = _parts(text, file)
    entries = {key for part in parts if isinstance(part, sources.Mapping) for key in part.items}
    if len(parts) == 1 and isinstance(parts[0], sources.Scalar) and parts[0].text is None:
        return "nothing"
    return "rules" if entries & _RULE_ENTRIES else "tests" if entries & _TEST_ENTRIES else otherwise


@_kept
def load(text: str, file: str, spec: type[S]) -> S:
    return _validated(spec, plain(sources.parse_yaml(text, file)), file)


@_kept
def load_kinds(text: str, file: str) -> tuple[AnyKindFile, ...]:
    return tuple(_kind_file(plain(part), file) for part in _parts(text, file))


def _kind_file(data: Any, file: str) -> AnyKindFile:
    entries = set(data) if isinstance(data, dict) and "kind" not in data else set()
    if "quantities" in entries:
        return _validated(MeasureFile, data, file)
    if entries & entries_of(WordFile).keys():
        return _validated(WordFile, data, file)
    return _validated(KindFile, data, file)


@_kept
def load_blocks(text: str, file: str) -> tuple[Block, ...]:
    blocks: list[Block] = []
    problems: list[Problem] = []
    room = MAX_REPEATED_CHARACTERS
    for part in _parts(text, file):
        try:
            data = plain(part)
            repeats = _repeats(data) if isinstance(data, Placed) and "each" in data else []
            if repeats and (room := room - _repeated_size(data, repeats)) < 0:
                raise over_limit(f"'each' makes more than {MAX_REPEATED_CHARACTERS} characters", data.lines.at("each"))
            copies = [plain(part, words) for words in repeats] or [data]
            blocks += [_validated(Block, copy, file) for copy in copies]
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return tuple(blocks)


def _repeated_size(data: Placed, repeats: list[dict[str, str]]) -> int:
    text = repr(data)
    return sum(len(text) + text.count("$") * max(map(len, words.values())) for words in repeats)


def _repeats(data: Placed) -> list[dict[str, str]]:
    at = data.lines.at("each")
    each = validate(Block, {"each": data["each"]}, at).each
    lengths = {len(values) for values in each.values()}
    if len(lengths) != 1 or not 0 < max(lengths) <= MAX_REPEATS:
        remedy = f"Give each variable a list of the same length, from 1 to {MAX_REPEATS}."
        raise InputError(Problem("The lists of 'each' do not fit.", at, remedy))
    return [dict(zip(each, values, strict=True)) for values in zip(*each.values(), strict=True)]
