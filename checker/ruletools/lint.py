"""Faults that show without running a rule set."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from checker.designs.reader import exact_rulebook
from checker.errors import InputError, Location, Problem, suggest
from checker.evaluation.outcomes import matches
from checker.expressions.compiler import Compiler, Usage
from checker.expressions.tree import FormulaError
from checker.library import open_library
from checker.rulesets.kinds import concrete
from checker.rulesets.library import SHIPPED, Entry, Library, root_of
from checker.rulesets.model import Quantity
from checker.rulesets.rulebook import Rulebook
from checker.rulesets.ruleset import RuleSet
from checker.ruletools.gaps_and_overlaps import case_problems, table_problems
from checker.ruletools.testing.examples import Example
from checker.ruletools.testing.schema import ExampleSpec, PropertySpec
from checker.ruletools.testing.suites import Suite, chosen

Definition = tuple[Location, str]
"""Where something is written and its name, which stay the same in every rule set that inherits or uses it."""


def lint(folder: str | Path | None = None, only: Iterable[str] = ()) -> list[Problem]:
    """What is wrong with the rules of a folder, or the shipped ones. Raises InputError if there are no such rules."""
    root, only = root_of(folder) if folder else SHIPPED, list(only)
    try:
        library = open_library([root] if folder else [])
    except InputError as error:
        return list(error.problems)
    problems = _Linter(library, root).run(chosen(library, folder, only), whole=not only)
    return sorted(
        dict.fromkeys(problems), key=lambda each: (each.location.file, each.location.line) if each.location else ("", 0)
    )


class _Linter:
    def __init__(self, library: Library, root: Path) -> None:
        self.library, self.root = library, root
        self.problems: list[Problem] = []
        paths = sorted(path for top in ("rules", "standards") for path in (root / top).rglob("*.y*ml"))
        self.files = {library.name_of(path): path for path in paths}
        self.read: set[Definition] = set()
        """What some formula refers to."""
        self.expected: set[Definition] = set()
        """The quantities that an example or a property tests, which are results even if nothing reads them."""

    @contextmanager
    def _collecting(self, wanted: bool = True) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.problems += error.problems if wanted else ()

    def run(self, entries: list[Entry], whole: bool) -> list[Problem]:
        # What one rule set defines, another may be the only one to use.
        everything = [entry for entry in self.library.entries.values() if entry.root == self.root]
        books: dict[str, Rulebook] = {}
        for entry in everything:
            with self._collecting(entry in entries):
                books[entry.name] = exact_rulebook(self.library, (entry.name,))
                self._note_use(books[entry.name])
        sound = len(books) == len(everything)
        for entry in everything:
            if entry.name in books:
                self._tests(Suite(self.library, entry), books[entry.name], entry in entries)
        for entry in entries:
            if book := books.get(entry.name):
                self._rule_set(book, book.rule_sets[entry.id])
                self.problems += self._unused(book, book.rule_sets[entry.id]) if sound else ()
        if whole:
            self.problems += self._strays()
            with self._collecting():
                self._kinds(exact_rulebook(self.library, ()), sound)
        return self.problems

    def _note_use(self, book: Rulebook) -> None:
        usages = [(each.usage, (each.kind, each.key)) for each in book.quantities()]
        usages += [(each, ("", "")) for each in (book.scope_usage, *(check.usage for check in book.checks()))]
        for usage, itself in usages:
            for kind, key in (usage.values | usage.inputs) - {itself}:
                for each in (book.kinds[kind], *book.kinds[kind].heirs):  # a held part may restate it
                    self.read.update(_definitions(book, each.quantities[key]))
        functions = {name for usage, _ in usages for name in usage.functions}
        for holder in (*(each.functions for each in book.rule_sets.values()), book.names.kind_functions):
            self.read.update((spec.at(), name) for name, spec in holder.items() if name in functions)
        self.read.update((table.location, table.name) for table in book.names.tables.values())

    def _tests(self, suite: Suite, book: Rulebook, wanted: bool) -> None:
        with self._collecting(wanted):
            specs: list[ExampleSpec | PropertySpec] = [*suite.examples, *suite.properties]
            for spec in specs:
                with self._collecting(wanted):
                    design = suite.design(spec)
                    addresses = Example(spec, design).spec.values if isinstance(spec, ExampleSpec) else [spec.value]
                    for _, quantity, _ in filter(None, map(design.locate_in_step, addresses)):
                        self.expected.update(_definitions(design.rulebook, quantity))
            if wanted:
                self.problems += _untested(suite, book)

    def _rule_set(self, book: Rulebook, rule_set: RuleSet) -> None:
        sections = [name for name, kind in book.kinds.items() if kind.is_section]
        for name in rule_set.covers:
            if name not in sections:
                at = rule_set.manifest.at("covers")
                self.problems.append(Problem(f"There is no section '{name}'.", at, suggest(name, sections)))
        for name in rule_set.tables:
            with self._collecting():
                self.problems += table_problems(book.names.table(rule_set, name))
        for quantity in book.quantities():
            if quantity.owners.get("cases") is rule_set:
                self.problems += _cases(book, quantity)

    def _unused(self, book: Rulebook, rule_set: RuleSet) -> Iterator[Problem]:
        for (kind, name), spec in rule_set.quantities.items():
            quantity = book.kinds[kind].quantities[rule_set.key(kind, name)]
            if self._is_ours(spec.at()):
                yield from self._unused_quantity(quantity, spec.at())
        for what, specs in (("function", rule_set.functions), ("table", rule_set.tables)):
            for name, each in specs.items():
                if (each.at(), name) not in self.read and self._is_ours(each.at()):
                    yield Problem(f"The {what} '{name}' is unused.", each.at(), "Use it or remove it.")

    def _unused_quantity(self, quantity: Quantity, at: Location) -> Iterator[Problem]:
        if (at, quantity.name) in self.read:
            return
        if not quantity.cases:
            problem = f"The input '{quantity.name}' is unused, so a design that gives it is not checked for it."
            yield Problem(problem, at, "Use it or remove it.")
        elif (at, quantity.name) not in self.expected:
            remedy = "Use it, remove it or, if it is a result in itself, expect its value in an example."
            yield Problem(f"The quantity '{quantity.name}' is unused.", at, remedy)

    def _kinds(self, book: Rulebook, sound: bool) -> None:
        for quantity in book.quantities():
            spec = book.kinds[quantity.kind].fields.get(quantity.key)
            if spec and self._is_ours(spec.at()):
                if quantity.owners.get("cases") is None:
                    self.problems += _cases(book, quantity)
                # A field that is no number may only describe or link; one with forms is read through them,
                # and that of an operating step takes the place of its holder's.
                read_otherwise = spec.forms or book.kinds[quantity.kind].steps
                if sound and quantity.type.sort == "number" and not read_otherwise:
                    self.problems += self._unused_quantity(quantity, spec.at())

    def _is_ours(self, at: Location) -> bool:
        return at.file in self.files

    def _strays(self) -> Iterator[Problem]:
        """Files that the library never reads."""
        rules = self.root / "rules"
        taken = {path for each in self.library.entries.values() for path in (each.rules, each.tests, each.standards)}
        for name, path in self.files.items():
            if path.parent not in (*taken, rules / "kinds") and path != rules / "starters.yaml":
                remedy = "A rule set is rules/<id>/<edition>/ with a ruleset.yaml, and standards/<id>/<edition>/."
                yield Problem("This file belongs to no rule set.", Location(name, 1), remedy)


def _definitions(book: Rulebook, quantity: Quantity) -> Iterator[Definition]:
    """Every place that declares or restates the quantity."""
    kind, name = quantity.kind, quantity.name
    for of in (kind, *book.kinds[kind].roles, *(each.name for each in concrete(book.kinds, kind))):
        specs = [
            each.quantities.get((of, name)) for each in book.rule_sets.values() if each.key(of, name) == quantity.key
        ]
        yield from ((spec.at(), name) for spec in (*specs, book.kinds[of].fields.get(quantity.key)) if spec)


def _cases(book: Rulebook, quantity: Quantity) -> Iterator[Problem]:
    scope = book.names.scope(quantity.kind, quantity.owners.get("cases"))

    def range_of(name: str) -> tuple[float, float] | None:
        try:
            path = scope.path(name, None)
        except FormulaError:
            return None
        return book.kinds[path.kind].quantities[path.key].range if path.end == "value" else None

    if (base := book.kinds[quantity.kind].base) and quantity.key in base.quantities:  # its cases may follow these
        own = quantity.cases[: len(quantity.spec.cases)]
        quantity = quantity.stand_in(lambda _: own, quantity.kind)
    return case_problems(quantity, Compiler(scope, Usage()), range_of)


def _untested(suite: Suite, book: Rulebook) -> Iterator[Problem]:
    """An inherited check may have its example in the rule set that it comes from. An overlay inherits nothing."""
    named = set()
    for each in suite.lineage():
        rules = (words[1] for x in each.examples for words in map(str.split, x.results) if len(words) > 2)
        named |= {name for id_, _, name in (x.partition("/") for x in rules) if matches(id_, each.entry.id)}
        if not each.entry.manifest.extends:
            break
    for check in book.checks():
        name = check.rule.partition("/")[2]
        if check.rule_set.id == suite.entry.id and not any(matches(x, name) for x in named - {"*"}):
            remedy = f"Add one with 'results: [pass {check.rule} …]', and one that fails."
            yield Problem(f"The check '{check.rule}' has no example.", check.spec.at(), remedy)
