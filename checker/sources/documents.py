"""Whole documents: from a file, from standard input, or from Python's own mappings and lists."""

import hashlib
import json
import numbers
import re
from collections import abc
from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache
from pathlib import Path, PurePath

from checker.errors import InputError, Location, Problem
from checker.memory import uncollected
from checker.sources.builder import Builder
from checker.sources.files import decode, file_name, read_bytes
from checker.sources.json_syntax import json_problem, parse_json
from checker.sources.nodes import Document, Mapping, Node, Scalar, Sequence
from checker.sources.yaml_syntax import parse_yaml

PYTHON_MAPPING = "<mapping>"

# Text pasted from a web page or a word processor is indented with these, and YAML would take them for letters.
_ODD_SPACES = re.compile("[\u00a0\u2002\u2003\u2007\u2009\u202f\x85\u2028\u2029\x0c]")
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff]")


@uncollected()
def read_document(path: str | Path, *, keep_going: bool = False) -> Document:
    """A YAML or JSON file in any ordinary encoding; "-" is standard input.

    With `keep_going`, slips are left in the document's `problems`, to be told together with those found later.
    """
    data = read_bytes(path)
    return (_remembered if len(data) < _SMALL else _document)(data, file_name(path), keep_going)


def _document(data: bytes, file: str, keep_going: bool) -> Document:
    text = decode(data, file)
    plain = _INVISIBLE.sub("", _ODD_SPACES.sub(" ", text))
    slips: list[Problem] = []
    parse = parse_json if _is_json(plain, file) else parse_yaml
    root = parse(plain, file, slips if keep_going else None)
    if isinstance(root, Scalar) and root.text is None:
        remedy = "'checker new' writes a design to start from."
        raise InputError(*slips, Problem("The file is empty.", Location(file), remedy))
    return Document(root, file, hashlib.sha256(data).hexdigest(), text, tuple(slips))


_SMALL = 100_000
_remembered = lru_cache(maxsize=1)(_document)
"""A program checks one file many times over, with other settings."""


def from_python(data: object, convert: Callable[[object], str | None]) -> Document:
    """A document from mappings and lists. `convert` gives the text of any other object, or None if it has none."""
    builder = Builder(PYTHON_MAPPING)
    location = Location(PYTHON_MAPPING)

    def add(value: object, address: str) -> None:
        if isinstance(value, abc.Mapping):
            builder.open(Mapping({}, {}, location))
            for key, item in value.items():
                builder.scalar(str(key), location)
                add(item, f"{address}.{key}")
            builder.close()
        elif isinstance(value, list | tuple):
            builder.open(Sequence([], location))
            for index, item in enumerate(value, 1):
                add(item, f"{address}.{index}")
            builder.close()
        elif isinstance(value, str | PurePath):
            builder.scalar(str(value), location)
        else:
            text = "" if value is None else _number_text(value) or convert(value)
            if text is None:
                message = f"{address[1:] or 'The design'} is a {type(value).__name__}, which a design cannot hold."
                builder.report(message, location, "Use text, numbers, pint quantities, lists and mappings.")
            builder.scalar(text or "", location, null=not text, exact=True)

    add(data, "")
    root = builder.finish()
    return Document(root, PYTHON_MAPPING, hashlib.sha256(json.dumps(to_python(root)).encode()).hexdigest(), "")


def to_python(node: Node) -> object:
    """Plain dictionaries, lists, strings and None."""
    if isinstance(node, Scalar):
        return node.text
    if isinstance(node, Sequence):
        return [to_python(item) for item in node.items]
    return {key: to_python(item) for key, item in node.items.items()}


def _is_json(text: str, file: str) -> bool:
    if not text.lstrip().startswith(("{", "[", "//", "/*")):
        return False
    return file.lower().endswith(".json") or json_problem(text, file) is None


def _number_text(value: object) -> str | None:
    if isinstance(value, bool) or type(value).__name__ == "bool":  # NumPy has a bool of its own
        return "true" if value else "false"
    if isinstance(value, numbers.Integral):
        return str(int(value)) if int(value).bit_length() < 1000 else "inf"
    if isinstance(value, Decimal):
        return str(value)
    return repr(float(value)) if isinstance(value, numbers.Real) else None
