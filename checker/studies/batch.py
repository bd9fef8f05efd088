"""Judging many variants at once, with the same evaluator and rules that judge one."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from checker.designs.held_parts import order_in_lanes
from checker.designs.model import Design, Input
from checker.designs.signs import may_be_negative
from checker.designs.values import plausible
from checker.errors import InputError, Location, Problem, suggest
from checker.evaluation import outcomes
from checker.evaluation.coverage import UNTESTED, Coverage
from checker.evaluation.duty import Judge
from checker.evaluation.evaluator import Evaluator, evaluating
from checker.evaluation.outcomes import COMPLIANT, FAIL, NOT_APPLICABLE, UNDETERMINED, Status, all_checks, matches
from checker.expressions.numbers import Mask, Number, anywhere, where
from checker.studies.family import Family
from checker.studies.misses import overload
from checker.studies.steady import Steady
from checker.studies.variants import Indices, Variants

MEMORY = 44 * 2**20
"""What the arrays of one batch may take, in bytes."""
MOST_LANES = 20480
"""Longer arrays fall out of the processor's cache."""

Finding = tuple[str, str]
"""A rule and its subject."""


@dataclass(frozen=True)
class Focus:
    """The rules and components to judge by; all, where none are named."""

    rules: tuple[str, ...] = ()
    components: tuple[str, ...] = ()

    def checked(self, design: Design) -> "Focus":
        """With rule sets by their ids. Each name must match a check: a slip must not drop requirements unseen."""
        rules = tuple(_by_id(design, name) for name in self.rules)
        findings = [(check.rule, outcomes.subject_of(check, component)) for check, component in all_checks(design)]
        singles = [(0, x, Focus(rules=(x,))) for x in rules] + [(1, x, Focus(components=(x,))) for x in self.components]
        problems = [
            Problem(f"No check of the design matches '{name}'.", None, suggest(name, {x[side]: 0 for x in findings}))
            for side, name, single in singles
            if not any(single.takes(*finding) for finding in findings)
        ]
        if problems:
            raise InputError(*problems)
        return Focus(rules, self.components)

    def counting(self, design: Design) -> set[str]:
        """The rule sets whose checks can make a variant compliant. A rule that is named counts, whoever owns it."""
        return set(design.rulebook.rule_sets) if self.rules else design.rulebook.selected

    def takes(self, rule: str, subject: str) -> bool:
        return (not self.rules or any(matches(x, rule) or matches(f"{x}/*", rule) for x in self.rules)) and (
            not self.components or any(matches(x, subject) or matches(f"{x}.*", subject) for x in self.components)
        )


def _by_id(design: Design, name: str) -> str:
    """`ISO 281:2007` is `iso-281`, if that edition is the one selected."""
    with suppress(InputError):
        entry, exact = design.rulebook.library.find(name)
        selected = design.rulebook.rule_sets.get(entry.id)
        if selected and "*" not in name and (selected.edition == entry.edition or not exact):
            return entry.id
    return name


@dataclass
class Batch:
    verdicts: NDArray[np.uint8]
    statuses: dict[Finding, Status] = field(default_factory=dict)
    """One status where all the variants share it, otherwise an array."""
    binding: set[Finding] = field(default_factory=set)
    values: dict[str, NDArray[np.float64]] = field(default_factory=dict)
    overloads: dict[Finding, NDArray[np.float64]] = field(default_factory=dict)
    """The `overload` of each check that fails, if that is `measured` and no variant complies."""
    measured: bool = False


def lanes_for(design: Design) -> int:
    computed = sum(each.has_formula for x in design.components.values() for each in x.shape.quantities.values())
    arrays = computed // 3  # the rest are never asked for, or are the same in all variants
    return max(min(max(MEMORY // (8 * arrays + 1), 64), MOST_LANES) // max(design.step_count, 1), 1)


def run_batch(
    family: Family,
    variants: Variants,
    numbers: Indices,
    wanted: Sequence[str],
    focus: Focus,
    measured: bool = False,
    steady: Steady | None = None,
) -> Batch:
    """Judge the variants with these numbers, and work out the wanted values for them."""
    size = len(numbers)
    indices = variants.indices(numbers)
    batch = Batch(
        np.empty(size, np.uint8), values={address: np.full(size, np.nan) for address in wanted}, measured=measured
    )
    for lanes in _alike(variants, indices):
        design, varied, repeating = _set_up(family, variants, indices, lanes)
        if (orders := order_in_lanes(design, varied)) is None:
            _judge(design, varied, repeating, batch, lanes, focus, steady)
            continue
        alike = np.arange(size)[lanes]
        for order in np.unique(orders):  # where parts change places, it is another design
            some = alike[np.broadcast_to(orders == order, alike.shape)]
            _judge(*_set_up(family, variants, indices, some, as_first=True), batch, some, focus)
    return batch


def _set_up(
    family: Family, variants: Variants, indices: tuple[Indices, ...], lanes: slice | Indices, as_first: bool = False
) -> tuple[Design, dict[Input, Number], list[Input]]:
    """A design that stands for these lanes, or is that of the first, and the numbers that its inputs take in them.

    Last come the inputs that run through their whole axis, and so are likely to be the same in the next batch.
    """
    chosen = [(axis, index[lanes]) for axis, index in zip(variants.axes, indices, strict=True)]
    changes = [(axis.address, axis.setting(index[0], as_first)) for axis, index in chosen]
    design = family.design(tuple((address, text) for address, text in changes if text is not None))
    varied: dict[Input, Number] = {}
    repeating = []
    for axis, index in chosen:
        if axis.units[axis.groups[index[0]]] and (found := design.locate(axis.address)):
            key = next((x for x in (found[1].key, *found[1].spec.forms) if x in found[0].inputs), None)
            if key is None:
                problem = f"'{axis.address}' is replaced by another input that is varied."
                raise InputError(Problem(problem, Location("--vary"), "Vary only one of the two."))
            constant = index.min() == index.max()  # what rests on it alone is then worked out once
            value, numbers = found[0].inputs[key], axis.numbers[index[0] if constant else index]
            varied[value] = abs(numbers) if may_be_negative(found[0], value) else numbers
            if variants.rows is None and index[0] == 0 and index[-1] == len(axis) - 1:
                repeating.append(value)
    return design, varied, repeating


def _alike(variants: Variants, indices: tuple[Indices, ...]) -> Iterator[slice | Indices]:
    """The lanes of each set of variants that differ in numbers only."""
    groups = [axis.groups[index] for axis, index in zip(variants.axes, indices, strict=True) if len(axis.settings) > 1]
    if not groups:
        yield slice(None)
        return
    _, kind_of_lane = np.unique(np.stack(groups, axis=1), axis=0, return_inverse=True)
    order = np.argsort(kind_of_lane.ravel(), kind="stable")
    yield from np.split(order, np.flatnonzero(np.diff(kind_of_lane.ravel()[order])) + 1)


def _judge(
    design: Design,
    varied: Mapping[Input, Number],
    repeating: list[Input],
    batch: Batch,
    lanes: slice | Indices,
    focus: Focus,
    steady: Steady | None = None,
) -> None:
    def record(finding: Finding, status: Status, binding: bool) -> None:
        batch.binding.update([finding] if binding else [])
        if isinstance(lanes, slice):
            batch.statuses[finding] = status
        else:
            batch.statuses.setdefault(finding, np.full(len(batch.verdicts), NOT_APPLICABLE))[lanes] = status

    judge = steady.judge(design, varied) if steady else Judge(Evaluator(design, varied))
    evaluator = judge.evaluator
    with evaluating(design):
        failed: Mask = np.False_
        for finding, faulty in _unit_faults(design, varied, focus):
            if anywhere(faulty):
                record(finding, where(faulty, FAIL, NOT_APPLICABLE), True)
                failed = failed | faulty
        checks = (each for each in all_checks(design) if focus.takes(each[0].rule, outcomes.subject_of(*each)))
        judged = judge.worst(checks)
        for outcome in judged:
            record((outcome.check.rule, outcome.subject), outcome.status, outcome.check.binding)
        open_: Mask = np.False_
        if not (focus.rules or focus.components):
            for whole, untested in Coverage(evaluator, (x for x in judged if x.check.binding)).left_open().items():
                record((UNTESTED, whole.address), where(untested, UNDETERMINED, NOT_APPLICABLE), True)
                open_ = open_ | untested
        batch.verdicts[lanes] = outcomes.verdict(design, judged, failed, open_, focus.counting(design))
        if batch.measured and not anywhere(batch.verdicts[lanes] == COMPLIANT):
            for outcome in (each for each in judged if anywhere(each.status == FAIL)):
                shares = np.full((2, len(batch.verdicts)), np.nan)
                batch.overloads.setdefault((outcome.check.rule, outcome.subject), shares)[:, lanes] = overload(
                    judge, outcome
                )
        for address, values in batch.values.items():
            if found := design.locate_in_step(address):
                values[lanes] = judge.data(found[0], found[1].key, found[2])
        if steady:
            steady.keep(judge, judged, repeating)
    evaluator.release()


def _unit_faults(design: Design, varied: Mapping[Input, Number], focus: Focus) -> Iterator[tuple[Finding, Mask]]:
    """An implausible variant never complies, whatever the focus: checks would only see the value as absent."""
    for address, value in design.typed_inputs():
        if value in varied:
            yield ("units/magnitude", address), np.logical_not(plausible(value.quantity, varied[value]))
        elif value.fault and value.fault.voids and focus.takes(f"units/{value.fault.check}", address):
            yield (f"units/{value.fault.check}", address), np.True_
