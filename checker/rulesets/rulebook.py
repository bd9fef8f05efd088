"""A selection of rule sets, compiled together and checked for dimensions, names and cycles."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from graphlib import CycleError, TopologicalSorter
from typing import Any

from checker.cache import keep, recall
from checker.errors import InputError, Location, Problem, suggest
from checker.expressions.compiler import Usage
from checker.expressions.tree import FormulaError
from checker.expressions.types import need
from checker.rulesets.compiling import Author, compile_check, compile_quantity, placed
from checker.rulesets.declare import declare
from checker.rulesets.demands import testers
from checker.rulesets.held_kinds import hand_down, hand_down_check, held_kind_problems
from checker.rulesets.kinds import Measures, concrete, gather_kinds, kind_problems
from checker.rulesets.later import Later
from checker.rulesets.library import Entry, Library
from checker.rulesets.model import NO_WORKINGS, Check, Limit, Quantity
from checker.rulesets.names import Names
from checker.rulesets.patterns import patterns_of
from checker.rulesets.ruleset import RuleSet
from checker.rulesets.sharing_out import left_to_others, pointing_on, stepping_aside

MAX_TOTAL_NODES = 200_000
"""Of all formulas together; several times that of all the shipped rules."""

Testers = dict[str, list[str]]
_MOST_SOUND = 512
_sound: dict[tuple[str, str], Testers] = {}
"""The selections that this process has found sound."""


def _identity(library: Library, rule_sets: list[RuleSet]) -> tuple[str, str]:
    """The name of a selection, and all that it is made from."""
    hashes = [*library.kind_hashes.values(), *(each.sha256 for each in rule_sets), str(library.is_completed)]
    return " ".join(each.name for each in rule_sets), " ".join(hashes)


def _found_sound(identity: tuple[str, str]) -> Testers | None:
    return _sound[identity] if identity in _sound else recall(*identity)


def known_testers(library: Library, named: Iterable[Entry]) -> Testers | None:
    """Those of a selection that was compiled before, in this run or an earlier one."""
    return _found_sound(_identity(library, library.select(named)))


class Rulebook:
    """Raises InputError, with every fault found, if the rules do not hold together."""

    def __init__(self, library: Library, named: Iterable[Entry] = ()) -> None:
        named = list(named)
        self.library = library
        self.rule_sets = {rule_set.id: rule_set for rule_set in library.select(named)}
        self.selected = {id_ for id_, each in self.rule_sets.items() if not each.manifest.always}
        """The rule sets that the design claims to meet. Only their checks can make it compliant."""
        self.named = {entry.id for entry in named}
        self.selected |= self.named
        self.kinds, functions = gather_kinds(library.kind_files)
        self.measures = Measures(library.kind_files)
        for each in self.kinds.values():
            each.measures = self.measures
        identity = _identity(library, list(self.rule_sets.values()))
        kept: Any = _found_sound(identity) if library.defers else None
        vouched = kept is not None
        self.names = Names(self.kinds, self.rule_sets, functions, library.procedures, deferred=vouched)
        self.scope_usage = Usage()
        """What the rule sets' scope limits refer to."""
        self._nodes = 0
        self._problems = declare(self.kinds, self.rule_sets.values(), self.measures)
        self._problems += [*kind_problems(self.kinds), *held_kind_problems(self.kinds)]
        if not self._problems:
            hand_down(self.kinds)
            self._add_workings()
            for rule_set in self.rule_sets.values():
                self._add_checks(rule_set)
                for (kind, name), (source, block) in rule_set.series.items():
                    with self._collecting():
                        placed(block, "series", partial(self._add_series, rule_set, kind, name, source))
            self._problems += [] if vouched else self._cycles()
        if self._problems:
            raise InputError(*self._problems)
        self.testers: Testers = kept if vouched else testers(self.quantities(), self.checks())
        """For each demand, the checks that can test it."""
        if len(_sound) >= _MOST_SOUND:
            _sound.clear()
        _sound[identity] = self.testers
        if library.defers and not vouched:
            keep(*identity, self.testers)

    def quantities(self) -> list[Quantity]:
        found = ((kind.name, each) for kind in self.kinds.values() for each in kind.quantities.values())
        return [each for name, each in found if each.kind == name and not each.for_parts]

    def checks(self) -> list[Check]:
        return [check for kind in self.kinds.values() for check in kind.checks if check.kind == kind.name]

    @contextmanager
    def _collecting(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self._problems += error.problems

    def _spend(self, nodes: int, at: Location) -> None:
        self._nodes += nodes
        if self._nodes > MAX_TOTAL_NODES:
            problem = Problem("The rules are too large once their functions are written out.", at, "Name some steps.")
            raise InputError(*self._problems, problem)

    def _add_workings(self) -> None:
        quantities = self.quantities()
        for quantity in quantities:
            quantity.workings = Later(compile_quantity, self.names, quantity)
        for quantity in quantities:
            if quantity.spec.patterns:
                with self._collecting():
                    scope = self.names.scope(quantity.kind, quantity.owners.get("patterns"))
                    quantity.patterns = patterns_of(quantity.spec, self.kinds[quantity.kind], scope)
        for quantity in () if self.names.deferred else quantities:
            try:
                quantity.workings.get()
            except InputError as error:
                self._problems += error.problems
                quantity.workings = NO_WORKINGS
            self._spend(quantity.usage.nodes, quantity.location)

    def _add_checks(self, rule_set: RuleSet) -> None:
        for (kind, _), each in (*rule_set.scope.items(), *rule_set.checks.items()):
            if kind not in self.kinds:
                self._problems.append(Problem(f"There is no kind '{kind}'.", each.at(), suggest(kind, self.kinds)))
                return
        limits: list[tuple[str, Limit]] = []
        for (kind, _), limit in rule_set.scope.items():
            with self._collecting():
                made = Author(self.names, kind, rule_set, self.scope_usage).limit(limit, None, sure=False)
                by_type = limit.types and not limit.require and self.kinds[kind].is_section
                limits.append((kind, pointing_on(made, self.library, kind) if by_type else made))
        left = {kind: left_to_others(rule_set, kind, self.rule_sets) for kind in {kind for kind, _ in rule_set.checks}}
        checks = {
            (each.name, name): (stepping_aside(spec, left[kind]), kind)
            for (kind, name), spec in rule_set.checks.items()
            for each in concrete(self.kinds, kind)
            if each.name == kind or (each.name, name) not in rule_set.checks
        }
        for (kind, name), (spec, written_for) in checks.items():
            scope = tuple((on != kind, limit) for on, limit in limits if on in (kind, kind.rpartition(".")[0]))
            try:
                check = compile_check(self.names, rule_set, kind, name, spec, scope)
            except InputError as error:
                self._problems += error.problems
                continue
            check.written_for = written_for
            self.kinds[kind].checks.append(check)
            hand_down_check(check, self.kinds, limits)
            self._spend(check.usage.nodes, spec.at())

    def _add_series(self, rule_set: RuleSet, kind: str, name: str, source: str) -> None:
        if kind not in self.kinds:
            raise FormulaError(f"There is no kind '{kind}'.", suggest(kind, self.kinds))
        scope = self.names.scope(kind, rule_set)
        path = scope.path(name, None)
        table_name, _, column = source.partition(".")
        table = scope.table(table_name)
        if column not in table.columns or path.end != "value":
            raise FormulaError(f"'{source}' is no series for '{name}'.", "Write field: table.column.")
        need(table.columns[column], path.type, f"The series of '{name}'")
        cells = (row.cells[column] for row in table.rows)
        steps = tuple(sorted({x for x in cells if x == x}))
        for each in self.kinds.values():
            quantity = each.quantities.get(path.key)
            if quantity and path.kind in (quantity.kind, quantity.lent):
                quantity.series = steps

    def _cycles(self) -> list[Problem]:
        try:
            TopologicalSorter({(each.kind, each.key): sorted(each.usage.near) for each in self.quantities()}).prepare()
        except CycleError as error:
            ring = [self.kinds[kind].quantities[key] for kind, key in reversed(error.args[1])]
            problem = f"'{ring[0].name}' depends on itself: {' needs '.join(each.name for each in ring)}."
            return [Problem(problem, ring[0].location, "Read one of them through input(…), or use 'solve'.")]
        return []
