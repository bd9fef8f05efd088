"""Finding rule sets: the shipped ones and a user's, by id or by the names that people write."""

import hashlib
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from stat import S_ISREG
from typing import TYPE_CHECKING

from checker.cache import keep, recall
from checker.errors import InputError, Location, Problem, suggest
from checker.expressions.procedures import Procedure
from checker.records import record
from checker.rulesets.borrowing import borrow
from checker.rulesets.completing import complete, completed_kinds
from checker.rulesets.files import CLASSES, Content, holds, load, load_blocks, load_kinds
from checker.rulesets.ruleset import RuleSet
from checker.rulesets.schema import AnyKindFile, Block, KindFile, Manifest, StandardFile, TableFile
from checker.rulesets.typed_blocks import ForSomeTypes
from checker.rulesets.vocabulary import Vocabulary, cites
from checker.sources.limits import MAX_FILE_BYTES

_PACKAGE = Path(__file__).resolve().parent.parent
if TYPE_CHECKING:
    from checker.rulesets.rulebook import Rulebook

SHIPPED = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent
"""The folder that holds `standards/`, `rules/` and `designs/`: inside an installed package, or the checkout."""

_BODIES = (
    "DIN|UNE|NF|BS|EN|ANSI|UNI|NEN|NBN|SN|SS|SFS|DS|NS|NP|PN|[CČ]SN|STN|MSZ|SR|TS|(?:Ö|OE)NORM|GOST(?: R)?"
    "|DSTU|IS|KS [BC]|AS|ABNT|NBR|GSO|CSA|CEI|VDE"
)
# What a citation adds to a name: the body that adopted it, the word for "part", the month, the language.
_CITATION_TRIM = re.compile(
    rf"^(?:(?:{_BODIES})[\s/-]*)+(?=ISO|IEC|AGMA|EN\b)|\b(?:Teil|part|parte|partie)\b"
    r"|(?<=:[0-9]{4})-[01][0-9]$|\([EF]\)$",
    re.IGNORECASE,
)
_KEPT = CLASSES | {"RuleSet": RuleSet, "ForSomeTypes": ForSomeTypes}
_shipped_sets: dict[str, RuleSet] = {}
"""By all that each is made from. The libraries of a process share them."""


@record
class Entry:
    id: str
    edition: str
    root: Path
    manifest: Manifest

    @property
    def name(self) -> str:
        return f"{self.id}@{self.edition}"

    @property
    def rules(self) -> Path:
        return self.root / "rules" / self.id / self.edition

    @property
    def tests(self) -> Path:
        return self.rules / "tests"

    @property
    def standards(self) -> Path:
        return self.root / "standards" / self.id / self.edition


def yaml_files(folder: Path) -> list[Path]:
    try:
        return sorted((path for path in folder.iterdir() if path.name.endswith((".yaml", ".yml"))), key=str)
    except OSError:
        return []


def _squeezed(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold())


class Library:
    """All rule sets on offer. A later folder's rule set replaces an earlier one of the same id and edition."""

    def __init__(
        self,
        procedures: Mapping[str, Procedure],
        folders: Iterable[str | Path] = (),
        defers: bool = False,
        base: Path = SHIPPED,
    ) -> None:
        """With `defers`, rules that an earlier run has found sound are only compiled as they are used."""
        self.procedures = procedures
        self.defers = defers
        self.roots = list(dict.fromkeys([base, *map(root_of, folders)]))
        self.entries: dict[str, Entry] = {}
        self.rulebooks: dict[tuple[str, ...], Rulebook] = {}
        self._completes_from: Library | None = None
        self._loaded: dict[str, RuleSet] = {}
        self._texts: dict[Path, tuple[str, str]] = {}
        for root in self.roots:
            for path in sorted(root.glob("rules/*/*/ruleset.yaml")):
                entry = Entry(path.parts[-3], path.parts[-2], root, load(*self.read(path), Manifest))
                if not re.fullmatch(r"[a-z][a-z0-9-]*", entry.id) or entry.id in ("units", "stated", "common"):
                    remedy = "Name its folder with small letters, digits and hyphens, other than a built-in id."
                    raise InputError(Problem(f"'{entry.id}' cannot be a rule set's id.", entry.manifest.at(), remedy))
                if (replaced := self.entries.get(entry.name)) and "rates" not in entry.manifest.said:
                    entry = replace(entry, manifest=entry.manifest.but(rates=replaced.manifest.rates))
                self.entries[entry.name] = entry

    @cached_property
    def completed(self) -> "Library":
        """The same rules, with a user's completed from the shipped ones."""
        library = Library(self.procedures, self.roots[1:])
        library._completes_from = Library(self.procedures)
        return library

    @property
    def is_completed(self) -> bool:
        return self._completes_from is not None

    def name_of(self, path: Path) -> str:
        """A file's name as messages give it."""
        return path.as_posix().removeprefix(f"{SHIPPED.as_posix()}/")

    def read(self, path: Path) -> tuple[str, str]:
        """A file's text and name. It is read once, so that its hash is that of the rules that run."""
        if path not in self._texts:
            self._texts[path] = self._read(path)
        return self._texts[path]

    def _read(self, path: Path) -> tuple[str, str]:
        name = self.name_of(path)
        try:
            if (status := path.stat()).st_size <= MAX_FILE_BYTES and S_ISREG(status.st_mode):
                return path.read_text(encoding="utf-8-sig"), name
            problem = Problem(f"This is no plain file of at most {MAX_FILE_BYTES} bytes.", Location(name), "Split it.")
        except OSError as error:
            problem = Problem(
                f"The file cannot be read: {error.strerror}.", Location(name), "See docs/rule-language.md."
            )
        except UnicodeDecodeError:
            problem = Problem("The file is not UTF-8 text.", Location(name), "Save it as UTF-8.")
        raise InputError(problem)

    @cached_property
    def kind_files(self) -> list[AnyKindFile]:
        paths = [path for root in self.roots for path in yaml_files(root / "rules" / "kinds")]
        files = [spec for path in paths for spec in load_kinds(*self.read(path))]
        return completed_kinds(files) if self._completes_from else files

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary(self.kind_files)

    @cached_property
    def kind_hashes(self) -> dict[Path, str]:
        """For each folder that declares kinds of component, the hash of those files."""
        found = {root: yaml_files(root / "rules" / "kinds") for root in self.roots}
        return {root: self._hash(paths) for root, paths in found.items() if paths}

    def _hash(self, paths: Iterable[Path], before: str = "") -> str:
        return hashlib.sha256("\0".join([before, *(self.read(path)[0] for path in paths)]).encode()).hexdigest()

    def editions(self, id_: str) -> list[Entry]:
        return self._editions.get(id_, [])

    @cached_property
    def _editions(self) -> dict[str, list[Entry]]:
        found: dict[str, list[Entry]] = {}
        for entry in self.entries.values():
            found.setdefault(entry.id, []).append(entry)
        return found

    def default_edition(self, id_: str) -> Entry:
        editions = self.editions(id_)
        return next((entry for entry in editions if entry.manifest.default), editions[-1])

    @cached_property
    def ids(self) -> dict[str, str]:
        """Each id and alias, and the id that it stands for."""
        aliases = {alias: entry.id for entry in self.entries.values() for alias in entry.manifest.aliases}
        return {name.partition("@")[0]: id_ for name, id_ in aliases.items()} | {
            entry.id: entry.id for entry in self.entries.values()
        }

    @cached_property
    def _spellings(self) -> dict[str, tuple[Entry, bool]]:
        spellings: dict[str, tuple[Entry, bool]] = {}
        for entry in self.entries.values():
            for name in (entry.name, *entry.manifest.aliases, *entry.manifest.names):
                # A name that several editions share names none of them.
                shared = _squeezed(name) in spellings
                spellings[_squeezed(name)] = (self.default_edition(entry.id), False) if shared else (entry, True)
        return spellings | {_squeezed(name): (self.default_edition(id_), False) for name, id_ in self.ids.items()}

    def find(self, name: str, location: Location | None = None) -> tuple[Entry, bool]:
        """The rule set that a name means, and whether the name settles the edition."""
        if name in self.entries:
            return self.entries[name], True
        if _squeezed(name) in self._spellings:
            return self._spellings[_squeezed(name)]
        for entry in self.entries.values():
            if _squeezed(self.standard(entry).name) == _squeezed(name):
                return entry, True
        if (plain := _CITATION_TRIM.sub(" ", name[:200]).strip()) != name[:200].strip():
            with suppress(InputError):
                return self.find(plain)
        raise InputError(Problem(f"There is no rule set '{name}'.", location, self._remedy(plain)))

    def _remedy(self, name: str) -> str:
        def editions(ids: Iterable[str]) -> str:
            return ", ".join(entry.name for id_ in dict.fromkeys(ids) for entry in self.editions(id_))

        if stems := [id_ for stem, id_ in self.ids.items() if cites(name, stem)]:
            return f"Choose from: {editions(stems)}."
        if (adopted := self.vocabulary.adopted(name)) and adopted[1] in self.ids:
            return (
                f"{adopted[0]} is a national adoption of {adopted[1]}, and may differ from it. See which edition its "
                f"foreword names, and choose from: {editions([self.ids[adopted[1]]])}."
            )
        stem = re.split("[@:]", name)[0]
        return self.vocabulary.not_covered(name) or suggest(stem, self.ids, "'checker standards' lists them.")

    def standard(self, entry: Entry) -> StandardFile:
        return load(*self.read(entry.standards / "standard.yaml"), StandardFile)

    def files(self, entry: Entry, content: Content) -> list[Path]:
        """A rule set's files of rules, or of tests. What a file holds decides, not its name or its folder."""
        beside = [(path, holds(*self.read(path), otherwise="rules")) for path in yaml_files(entry.rules)]
        read = self.read if content == "tests" else self._read  # most of these are tests, and their text is let go
        apart = [(path, holds(*read(path), otherwise="tests")) for path in yaml_files(entry.tests)]
        return [path for path, held in (*beside, *apart) if held == content]

    def covers(self, entry: Entry) -> list[str]:
        return self._with_holders(self.said_to_cover(entry))

    def said_to_cover(self, entry: Entry) -> list[str]:
        for _ in self.entries:
            if entry.manifest.covers or not entry.manifest.extends:
                break
            entry = self.find(entry.manifest.extends, entry.manifest.at("extends"))[0]
        return entry.manifest.covers

    def _with_holders(self, sections: list[str]) -> list[str]:
        """A rule set that covers a kind also covers those that hold parts of that kind."""
        return list(dict.fromkeys([*sections, *(holder for holder, held in self._holdings if held in sections)]))

    @cached_property
    def _holdings(self) -> list[tuple[str, str]]:
        files = (file for file in self.kind_files if isinstance(file, KindFile))
        return [(file.kind, part.of) for file in files for part in file.parts.values() if part.of]

    def rule_set(self, entry: Entry, heirs: tuple[str, ...] = ()) -> RuleSet:
        if entry.name in heirs:
            how, verb = ("extends", "extends") if entry.manifest.extends else ("borrows", "borrows from")
            raise InputError(Problem(f"{entry.name} {verb} itself.", entry.manifest.at(how), "Break the loop."))
        if entry.name not in self._loaded:
            self._loaded[entry.name] = self._load(entry, heirs)
        return self._loaded[entry.name]

    def _plain_name(self, name: str, at: Location) -> str:
        entry, exact = self.find(name, at)
        return entry.name if exact else entry.id

    def _load(self, entry: Entry, heirs: tuple[str, ...]) -> RuleSet:
        manifest = entry.manifest

        def source(name: str, how: str) -> RuleSet:
            return self.rule_set(self.find(name, manifest.at(how))[0], (*heirs, entry.name))

        parent = source(manifest.extends, "extends") if manifest.extends else None
        lenders = [source(name, "borrows") for name in manifest.borrows]
        sources = [parent, *lenders] if parent else lenders
        documents = yaml_files(entry.standards)
        rules = self.files(entry, "rules")
        sha256 = self._hash([*documents, *rules], "".join(each.sha256 for each in sources))
        shipped = entry.root == SHIPPED and all(each.shipped for each in sources)
        covers = self._with_holders(manifest.covers)
        uses = [self._plain_name(name, manifest.at("uses")) for name in manifest.uses]
        overlays = self.find(manifest.overlay, manifest.at("overlay"))[0].id if manifest.overlay else ""
        files, earlier = [*map(str, rules + documents)], [each.made_from for each in sources]
        made_from = self._hash((), repr([sha256, covers, uses, overlays, files, earlier]))
        if shipped and (known := _shipped_sets.get(made_from) or recall(f"rule set {entry.name}", made_from, _KEPT)):
            return _shipped_sets.setdefault(made_from, known)
        rule_set = RuleSet(entry.id, entry.edition, manifest, self.standard(entry), sha256, shipped, covers, uses)
        rule_set.overlays, rule_set.made_from = overlays, made_from
        rule_set.groundwork = manifest.always and (SHIPPED / "rules" / entry.id).is_dir()
        if parent:
            rule_set.inherit(parent)
        self._define(rule_set, documents, rules)
        for lender in lenders:
            borrow(rule_set, lender)
        if (base := self._completes_from) and entry.root != SHIPPED:
            complete(rule_set, base.rule_set(base.entries[entry.name]) if entry.name in base.entries else None, parent)
        if shipped:
            keep(f"rule set {entry.name}", made_from, _shipped_sets.setdefault(made_from, rule_set))
        return rule_set

    def _define(self, rule_set: RuleSet, documents: list[Path], rules: list[Path]) -> None:
        tables: list[TableFile] = [rule_set.standard]
        blocks: list[Block] = []
        problems: list[Problem] = []
        for path in (*documents, *rules):
            try:
                if path in documents and path.name != "standard.yaml":
                    tables.append(load(*self.read(path), TableFile))
                elif path in rules and path.name != "ruleset.yaml":
                    blocks += load_blocks(*self.read(path))
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(*problems)
        rule_set.define([item for file in tables for item in file.tables.items()], blocks)

    @cached_property
    def _overlays(self) -> list[tuple[Entry, tuple[Entry, bool]]]:
        """Each overlay with what it lies on. One that names nothing known is an error, or its limits would be lost."""
        named = ((entry, entry.manifest.overlay) for entry in self.entries.values())
        return [(entry, self.find(name, entry.manifest.at("overlay"))) for entry, name in named if name]

    def select(self, named: Iterable[Entry]) -> list[RuleSet]:
        """Those that always run, the named ones, what they use, and the overlays on any of them."""
        chosen: dict[str, RuleSet] = {}

        def add(entry: Entry, by: Location | None) -> None:
            if entry.id in chosen and chosen[entry.id].edition != entry.edition:
                problem = f"{chosen[entry.id].name} and {entry.name} cannot both be selected."
                raise InputError(Problem(problem, by, "Keep one, or compare them with 'checker diff'."))
            chosen[entry.id] = self.rule_set(entry)

        for entry in (*(entry for entry in self.entries.values() if entry.manifest.always), *named):
            add(entry, None)
        done: set[str] = set()
        while waiting := [rule_set for rule_set in chosen.values() if rule_set.id not in done]:
            for rule_set in waiting:
                done.add(rule_set.id)
                at = rule_set.manifest.at("uses")
                for name in (*rule_set.uses, *filter(None, [rule_set.manifest.overlay])):
                    entry, exact = self.find(name, at)
                    if (exact or entry.id not in chosen) and not rule_set.stand_in(entry.id, chosen):
                        add(entry, at)
                for entry, (under, exact) in self._overlays:
                    fits = under.name == rule_set.name if exact else under.id == rule_set.id
                    if fits and entry.id not in chosen:
                        usual = self.default_edition(entry.id)
                        add(usual if usual.manifest.overlay == entry.manifest.overlay else entry, None)
        return list(chosen.values())


def root_of(folder: str | Path) -> Path:
    path = Path(folder)
    if path.resolve().name == "rules" and not (path / "rules").is_dir():
        path = path.parent if path.name else path.resolve().parent
    if not any(path.glob("rules/*/*/ruleset.yaml")) and not yaml_files(path / "rules" / "kinds"):
        remedy = "Name the folder that holds rules/<id>/<edition>/ruleset.yaml and standards/<id>/<edition>/."
        raise InputError(Problem("There are no rules in this folder.", Location(str(folder)), remedy))
    return SHIPPED if path.resolve() == SHIPPED else path
