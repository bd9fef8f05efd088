"""How many deliberate slips in the rules do their examples and properties catch?

    python benchmarks/mutation.py [DIR] [--only ID] [--sort formula] [--sample 200 --seed 1]

docs/testing-rules.md describes the method.
"""

import os
import random
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from unittest.mock import patch

import click
import numpy as np
from tabulate import tabulate

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from benchmarks.lookups import Lookups
from benchmarks.mutants import CellMutant, Mutant, Rule, cell_mutants, formula_mutants
from checker.designs.model import Component
from checker.designs.reader import rulebook_for
from checker.errors import InputError, Location
from checker.evaluation.evaluator import Evaluator, evaluating
from checker.evaluation.outcomes import all_checks, judge, subject_of
from checker.library import new_library
from checker.rulesets import reuse
from checker.rulesets.library import Entry, Library
from checker.rulesets.model import Check, Quantity
from checker.ruletools.gaps_and_overlaps import table_problems
from checker.ruletools.testing.declared_properties import Property
from checker.ruletools.testing.draws import Effort
from checker.ruletools.testing.examples import BUILT_IN, Example
from checker.ruletools.testing.suites import Suite, chosen

SORTS = ("formula", "boundary", "cell")
KINDS = "kinds"


class ExampleTest:
    """An example, with all that it worked out under the true rules."""

    sort = "example"

    def __init__(self, example: Example) -> None:
        self.example, design = example, example.design
        self.true = Evaluator(design)
        self.sound = next(example.faults(self.true), None) is None
        self.needs_report = any(each.rule.startswith(BUILT_IN) for each in example.patterns)
        self.seen: dict[Rule, list[tuple[Component, object]]] = {}
        for check, component in all_checks(design):
            if any(each.concerns(check.rule, subject_of(check, component)) for each in example.patterns):
                self.seen.setdefault(check, []).append((component, judge(self.true, check, component).status))
        for worked in (each for computed in self.true._computed.values() for each in computed.values()):
            assert worked
            self.seen.setdefault(worked.quantity, []).append((worked.component, worked))

    def is_touched(self, mutant: Mutant) -> bool:
        """If the changed rules give what they gave from the same inputs, so does everything that follows from them."""
        if self.example.design.duties:  # each step's values are worked out apart, and are not among those seen
            return True
        trial = None
        for rule in mutant.rules:
            for component, before in self.seen.get(rule, ()):
                trial = trial or self._copy()
                if isinstance(rule, Check):
                    if judge(trial, rule, component).status != before:
                        return True
                    continue
                trial.known[component].pop(rule.key, None)
                true = trial._computed[component].pop(rule.key)
                after = trial.computed(component, rule.key)
                assert true
                if after.flags != true.flags or not (
                    after.data == true.data or np.isnan([after.data, true.data]).all()
                ):
                    return True
        return self.needs_report

    def _copy(self) -> Evaluator:
        copy = Evaluator(self.example.design, known=self.true.values())
        copy._computed.update({component: dict(each) for component, each in self.true._computed.items()})
        # What procedures worked out is kept; the outcomes of scope limits, which are keyed by component, are not.
        copy._once = {
            k: x for k, x in self.true._once.items() if not (isinstance(k, tuple) and isinstance(k[0], Component))
        }
        return copy

    def fails(self) -> bool:
        fault, values = next(self.example.faults(Evaluator(self.example.design)), None), self.example.values
        at = next((at for at, each in enumerate(values) if fault and each.location == fault.location), 0)
        values[:] = values[at:] + values[:at]  # the next mutant is likely to show here, or just after
        return fault is not None


class PropertyTest:
    sort = "property"

    def __init__(self, claim: Property) -> None:
        self.claim = claim
        self.sound = not self.fails()
        self.rests_on: set[Quantity] = set()
        for design, address in ((claim.design, claim.spec.value), (claim.other, claim.other_value)):
            found = design.locate(address)
            waiting = [found[1]] if found else []
            while waiting:
                if (quantity := waiting.pop()) not in self.rests_on:
                    self.rests_on.add(quantity)
                    waiting += [design.rulebook.kinds[kind].quantities[key] for kind, key in quantity.usage.values]

    def fails(self) -> bool:
        trial, idle = self.claim.attempt()
        return bool(idle or trial.broken.any())

    def is_touched(self, mutant: Mutant) -> bool:
        return not self.rests_on.isdisjoint(mutant.rules)


Test = ExampleTest | PropertyTest


@dataclass
class Tally:
    name: str
    counts: Counter[tuple[str, str]] = field(default_factory=Counter)
    """By the sort of mutant, and its fate: example, property, lint, survived or refused."""
    lines: list[str] = field(default_factory=list)

    def score(self, *sorts: str) -> str:
        caught = sum(self.counts[sort, fate] for sort in sorts for fate in ("example", "property"))
        total = caught + sum(self.counts[sort, fate] for sort in sorts for fate in ("survived", "lint"))
        return f"{caught}/{total} = {1000 * caught // total / 10:.1f} %" if total else ""


def family(library: Library, entry: Entry) -> Iterator[Entry]:
    """The rule set, and those that extend or use it."""
    for other in library.entries.values():
        lineage = [suite.entry for suite in Suite(library, other).lineage()]
        if entry in lineage or any(library.find(name)[0] == entry for name in library.rule_set(other).uses):
            yield other


# A table that remembered its answers would hide a changed cell.
@patch("checker.expressions.tables.lru_cache", lambda maxsize: lambda find: find)
def measure(name: str, folder: str | None, sorts: tuple[str, ...], sample: int | None, seed: int) -> Tally:
    reuse.forget()
    library, tally = new_library([folder] if folder else []), Tally(name)
    if name == KINDS:
        entries, folders = chosen(library, folder), [library.roots[-1] / "rules" / KINDS]
    else:
        entry = library.entries[name]
        entries, folders = list(family(library, entry)), [entry.rules, entry.standards]
    prefixes = tuple(f"{library.name_of(each)}/" for each in folders)

    def ours(location: Location) -> bool:
        return location.file.startswith(prefixes)

    lookups = Lookups()
    tests: list[Test] = []
    books = {rulebook_for(library, (entries[0].name,)): None} if entries else {}
    for suite in (Suite(library, entry) for entry in entries):
        for example in suite.examples:
            with evaluating(design := suite.design(example)), lookups.recording(len(tests)):
                tests.append(ExampleTest(Example(example, design)))
            books[design.rulebook] = None
        for spec in suite.properties:
            with evaluating((claim := Property(spec, suite, Effort())).design), lookups.recording(len(tests)):
                tests.append(PropertyTest(claim))
            books |= dict.fromkeys((claim.design.rulebook, claim.other.rulebook))
    if failing := sum(not test.sound for test in tests):
        tally.lines.append(f"{name}: {failing} tests fail under the true rules, and were left out")
    mutants: list[Mutant | CellMutant] = [*formula_mutants(list(books), ours), *cell_mutants(list(books), ours)]
    mutants = [each for each in mutants if each.sort in sorts]
    if sample and sample < len(mutants):
        mutants = random.Random(seed).sample(mutants, sample)
    queue = sorted((test for test in tests if test.sound), key=lambda test: test.sort)
    with np.errstate(all="ignore"):
        for mutant in sorted(mutants, key=lambda each: (each.location.file, each.location.line)):
            fate = _fate(mutant, queue) if isinstance(mutant, Mutant) else _cell_fate(mutant, tests, lookups)
            tally.counts[mutant.sort, fate] += 1
            if fate == "survived":
                tally.lines.append(f"{mutant.location}: {mutant.sort}: {mutant.words}")
    return tally


def _fate(mutant: Mutant, queue: list[Test]) -> str:
    try:
        with mutant.applied():
            for at, test in enumerate(queue):
                if test.is_touched(mutant) and test.fails():
                    if test.sort == "example":
                        queue.insert(0, queue.pop(at))  # the next mutant lies close by
                    return test.sort
    except InputError:
        return "refused"
    return "survived"


def _cell_fate(mutant: CellMutant, tests: list[Test], lookups: Lookups) -> str:
    changed = mutant.table()
    reached = sorted(lookups.reached(mutant.tables, changed), key=lambda at: (tests[at].sort, at))
    with mutant.applied(changed):
        catcher = next((tests[at] for at in reached if tests[at].sound and tests[at].fails()), None)
    return catcher.sort if catcher else "lint" if any(table_problems(changed)) else "survived"


@click.command(help=__doc__)
@click.argument("folder", required=False, metavar="[DIR]")
@click.option("--only", multiple=True, metavar="ID[@EDITION]", help="Only this rule set; 'kinds' for rules/kinds/.")
@click.option("--sort", "sorts", multiple=True, type=click.Choice(SORTS), default=SORTS, help="Only such mutants.")
@click.option("--sample", type=click.IntRange(1), help="At most this many mutants of each rule set.")
@click.option("--seed", default=0, help="Of the sample.")
@click.option("--jobs", type=click.IntRange(1), default=os.cpu_count() or 1, help="How many processes.")
def main(
    folder: str | None, only: tuple[str, ...], sorts: tuple[str, ...], sample: int | None, seed: int, jobs: int
) -> None:
    work: Callable[[str], Tally] = partial(measure, folder=folder, sorts=sorts, sample=sample, seed=seed)
    tallies, total = [], Tally("**all**")
    try:
        sets = [name for name in only if name != KINDS]
        names = [
            each.name for each in chosen(new_library([folder] if folder else []), folder, sets) if sets or not only
        ]
        with ProcessPoolExecutor(jobs) as pool:
            for tally in pool.map(work, [KINDS] * (KINDS in only or not only) + names):
                tallies.append(tally)
                total.counts += tally.counts
                click.echo("".join(f"{line}\n" for line in tally.lines), nl=False)
    except InputError as error:
        raise click.UsageError(str(error)) from None
    rows = [[each.name, *map(each.score, SORTS)] for each in (*tallies, total) if each.counts]
    click.echo("\n" + tabulate(rows, ["Rule set", "Formulas and checks", "Boundaries", "Table cells"], "github"))
    click.echo(f"\nFormulas, checks and boundaries together: {total.score('formula', 'boundary') or 'none'}")
    for fate, words in (
        ("property", "Caught by a property alone"),
        ("lint", "Cells that count as missed, but which `checker rules lint` catches"),
        ("refused", "Refused on loading, and not counted"),
    ):
        click.echo(f"{words}: {sum(total.counts[sort, fate] for sort in SORTS)}")


if __name__ == "__main__":
    main()
