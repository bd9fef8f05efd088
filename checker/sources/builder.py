"""Builds the nodes of a document piece by piece, within the limits, for every syntax."""

from checker.errors import InputError, Location, Problem
from checker.records import entity, record
from checker.sources.limits import MAX_CHARACTERS, MAX_DEPTH, MAX_KEY, MAX_PROBLEMS, MAX_VALUES, over_limit, too_deep
from checker.sources.nodes import Mapping, Node, Scalar, Sequence

MERGE = "<<"


@entity
class _Open:
    node: Mapping | Sequence
    anchor: str | None
    values_before: int
    characters_before: int
    height: int = 0
    key: str | None = None


@record
class _Anchored:
    node: Node
    values: int
    characters: int
    height: int


class Builder:
    """An alias shares its anchor's nodes, so nobody may change a node once it is built."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.root: Node | None = None
        self.problems: list[Problem] = []
        self._open: list[_Open] = []
        self._anchors: dict[str, _Anchored] = {}
        self._values = 0
        self._characters = 0

    @property
    def wants_key(self) -> bool:
        return bool(self._open) and self._open[-1].key is None and type(self._open[-1].node) is Mapping

    def report(self, message: str, location: Location, remedy: str = "") -> None:
        self.problems.append(Problem(message, location, remedy))
        if len(self.problems) >= MAX_PROBLEMS:
            raise InputError(*self.problems, Problem(f"Reading stopped after {MAX_PROBLEMS} errors.", location))

    def scalar(
        self, text: str, location: Location, *, null: bool = False, exact: bool = False, anchor: str | None = None
    ) -> None:
        node = Scalar(None if null else text, location, exact)
        if anchor:
            self._anchors[anchor] = _Anchored(node, 1, len(text), 0)
        self._characters += len(text)
        if self.wants_key:
            self._key(text, location)
        else:
            self._count(1, location)
            self._place(node)

    def open(self, node: Mapping | Sequence, anchor: str | None = None) -> None:
        self._check_depth(1, node.location)
        self._open.append(_Open(node, anchor, self._values, self._characters))
        self._count(1, node.location)

    def close(self) -> None:
        done = self._open.pop()
        if isinstance(done.node, Mapping) and MERGE in done.node.items:
            self._merge(done.node)
        if done.anchor:
            sizes = self._values - done.values_before, self._characters - done.characters_before
            self._anchors[done.anchor] = _Anchored(done.node, *sizes, done.height + 1)
        self._attach(done.node, done.height + 1, done.node.location)

    def alias(self, name: str, location: Location) -> None:
        if name not in self._anchors:
            remedy = f"Mark a value further up with '&{name}', or put the text in quotes."
            self.report(f"The alias '*{name}' refers to nothing that is complete before it.", location, remedy)
        anchored = self._anchors.get(name) or _Anchored(Scalar(None, location), 1, 0, 0)
        self._check_depth(anchored.height, location)
        self._characters += anchored.characters
        self._count(anchored.values, location)
        self._attach(anchored.node, anchored.height, location)

    def drop_key(self) -> None:
        """Forget the key that waits for a value."""
        top = self._open[-1]
        assert isinstance(top.node, Mapping)
        if top.key not in top.node.items:
            top.node.key_locations.pop(top.key or "", None)
        top.key = None

    def finish(self, slips: list[Problem] | None = None) -> Node:
        """The problems found are raised, unless `slips` is there to take them."""
        if slips is not None:
            slips += self.problems
        elif self.problems:
            raise InputError(*self.problems)
        return self.root or Scalar(None, Location(self.file, 1))

    def _attach(self, node: Node, height: int, location: Location) -> None:
        if self._open:
            self._open[-1].height = max(self._open[-1].height, height)
        if not self.wants_key:
            self._place(node)
        elif isinstance(node, Scalar):
            self._key(node.text or "", location)
        else:
            self.report("A list or mapping stands where a key should be.", location, "Put the key in quotes.")
            self._key("…", location)

    def _key(self, key: str, location: Location) -> None:
        top = self._open[-1]
        assert isinstance(top.node, Mapping)
        if len(key) > MAX_KEY:
            raise over_limit(f"a key of more than {MAX_KEY} characters", location, "Shorten it.")
        if first := top.node.key_locations.get(key):
            message = f"Duplicate key: '{key[:80]}' is given twice, on lines {first.line} and {location.line}."
            self.report(message, location, "Keep one of them, or give each its own name.")
        top.node.key_locations[key] = location
        top.key = key

    def _place(self, node: Node) -> None:
        if not self._open:
            self.root = node
        elif isinstance((top := self._open[-1]).node, Sequence):
            top.node.items.append(node)
        else:
            top.node.items[top.key or ""] = node
            top.key = None

    def _merge(self, mapping: Mapping) -> None:
        merged, location = mapping.items.pop(MERGE), mapping.key_locations.pop(MERGE)
        for source in merged.items if isinstance(merged, Sequence) else [merged]:
            if not isinstance(source, Mapping):
                self.report("'<<' merges only mappings.", location, "Follow it with the alias of a mapping.")
                continue
            for key, node in source.items.items():
                mapping.items.setdefault(key, node)
                mapping.key_locations.setdefault(key, source.key_locations.get(key, location))

    def _count(self, values: int, location: Location) -> None:
        self._values += values
        if self._values > MAX_VALUES:
            raise over_limit(f"more than {MAX_VALUES} values, with aliases expanded", location)
        if self._characters > MAX_CHARACTERS:
            raise over_limit(f"more than {MAX_CHARACTERS} characters, with aliases expanded", location)

    def _check_depth(self, height: int, location: Location) -> None:
        if len(self._open) + height > MAX_DEPTH:
            raise too_deep(location)
