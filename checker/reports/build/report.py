"""From a design to its report."""

from collections.abc import Callable, Iterator
from enum import IntEnum
from functools import cached_property, partial

from checker.designs.model import Design
from checker.evaluation.claims import judge_claims
from checker.evaluation.coverage import Coverage
from checker.evaluation.duty import Judge
from checker.evaluation.evaluator import Evaluator, evaluating
from checker.evaluation.flattery import flatteries
from checker.evaluation.needs import Needs
from checker.evaluation.outcomes import NOT_APPLICABLE, PASS, VERDICTS, Outcome, all_checks, verdict, waiver_for
from checker.evaluation.root_causes import find_root_causes
from checker.reports.build import built_in_rules
from checker.reports.build.checks import CheckResults, bare_pass
from checker.reports.build.coverage import Gaps
from checker.reports.build.display import Display, location, reference
from checker.reports.build.flattery import flattery_results
from checker.reports.build.gravity import gravity
from checker.reports.build.needs import needed
from checker.reports.build.trusted import trusted
from checker.reports.build.values import Assumptions, all_values, behind_findings, overrides, some_values
from checker.reports.model import (
    Assumption,
    ComponentInfo,
    DesignInfo,
    KindsInfo,
    Needed,
    Override,
    Report,
    Result,
    RuleSetInfo,
    Unchecked,
    Uncovered,
    Untested,
    Value,
    WaiverInfo,
)
from checker.reports.present.ranking import grouped
from checker.rulesets.library import SHIPPED

Amend = Callable[[Result], Result]
"""Adds to a result what only a study of other designs can tell."""


class Detail(IntEnum):
    """How much a report works out. Each level adds to the one before."""

    FINDINGS = 1
    """Passes are there to be counted, without subject, words or figures."""
    PASSES = 2
    """Assumptions and given factors, with the values that they speak of, and the figures of passes that may govern."""
    RESULTS = 3
    """Every result in full, also of the checks that do not apply."""
    VALUES = 4
    """Every value, with its trace."""


def build_report(
    design: Design, units: str = "si", detail: Detail = Detail.VALUES, amend: Amend | None = None
) -> Report:
    return Report.drawing_on(_Contents(design, "us" if units == "us" else "si", detail, amend))


class _Contents:
    """The fields of a report. The verdict is found at once, and all else when it is first asked for."""

    format = 1

    def __init__(self, design: Design, units: str, detail: Detail, amend: Amend | None) -> None:
        self._design, self.units, self._detail, self._amend = design, units, detail, amend
        self._evaluator = Evaluator(design)
        self._judge, self._checks = Judge(self._evaluator), all_checks(design)
        self._display = Display(design, units, self._judge)
        self._assumptions = Assumptions(self._display, wanted=detail > Detail.FINDINGS)
        with evaluating(design):
            self._binding = self._judge.worst([each for each in self._checks if each[0].binding])
            self._claims = judge_claims(self._judge)
        self._unit_results = list(built_in_rules.unit_results(design))
        failed = any(each.status == "fail" for each in self._unit_results) or any(
            each.status == "fail" and not waiver_for(design, "stated/value", each.address) for each in self._claims
        )
        self._coverage = Coverage(self._evaluator, self._binding)
        self.verdict = VERDICTS[verdict(design, self._binding, failed, bool(self._coverage.left_open()))]

    def __del__(self) -> None:
        self._evaluator.release()

    @cached_property
    def _outcomes(self) -> list[Outcome]:
        with evaluating(self._design):
            return self._judge.governing(self._checks)

    @cached_property
    def _judged(self) -> list[Result]:
        design, evaluator, display = self._design, self._evaluator, self._display
        with evaluating(design):
            find_root_causes(evaluator, self._claims)
            claims = [built_in_rules.claim_result(claim, display, self._assumptions) for claim in self._claims]
            told = self._detail >= Detail.RESULTS
            outcomes = [each for each in self._outcomes if told or each.status != NOT_APPLICABLE]
            words = CheckResults(self._judge, display, self._assumptions)
            steps = grouped(outcomes, lambda each: each.step)
            flattered = (x for each in steps for x in flatteries(evaluator.in_step(each[0].step), each))
            decisive = list(flattery_results(flattered, display))
            return [
                *self._unit_results,
                *claims,
                *map(partial(self._result, words), outcomes),
                *self._gaps.results(),
                *decisive,
            ]

    def _result(self, words: CheckResults, outcome: Outcome) -> Result:
        if self._detail < Detail.RESULTS and outcome.status == PASS:
            return words.brief_pass(outcome) if self._detail == Detail.PASSES else bare_pass(outcome.check.rule)
        return words.of(outcome, self._needs.of.get((outcome.check.rule, outcome.subject), ()))

    @cached_property
    def _needs(self) -> Needs:
        with evaluating(self._design):
            return Needs(self._design, [each for each in self._outcomes if each.check.binding])

    @cached_property
    def needed(self) -> tuple[Needed, ...]:
        lacking = (each for each in self._needs.found.values() if not each.component.given(each.quantity.key))
        return tuple(needed(each, self._display) for each in lacking)

    @cached_property
    def _gaps(self) -> Gaps:
        return Gaps(self._coverage)

    @cached_property
    def _waiver_findings(self) -> tuple[list[WaiverInfo], list[Result]]:
        return built_in_rules.waiver_findings(self._design, self._judged)

    @cached_property
    def results(self) -> tuple[Result, ...]:
        results = [*self._judged, *self._waiver_findings[1], *built_in_rules.pin_results(self._design)]
        results = list(map(self._amend, results)) if self._amend else results
        return tuple(sorted(results, key=partial(gravity, selected=self._design.rulebook.selected)))

    @property
    def waivers(self) -> tuple[WaiverInfo, ...]:
        return tuple(self._waiver_findings[0])

    @cached_property
    def assumptions(self) -> tuple[Assumption, ...]:
        return tuple(self._assumptions.found.values()) if self._judged else ()  # wording the results gathers them

    @cached_property
    def overrides(self) -> tuple[Override, ...]:
        with evaluating(self._design):
            return tuple(overrides(self._judge, self._display))

    @cached_property
    def values(self) -> dict[str, Value]:
        with evaluating(self._design):
            if self._detail == Detail.VALUES:
                if self._design.duties:
                    _ = self._judged  # the results cite values of single steps
                return all_values(self._judge, self._display)
            given = self.overrides if self._detail > Detail.FINDINGS else ()
            spoken_of = [*(each.address for each in given), *(each.address for each in self.assumptions)]
            spoken_of += behind_findings(self._judge, self._display, self.results)
            return some_values(self._judge, self._display, spoken_of)

    def value_in_step(self, address: str) -> Value | None:
        """A long duty's steps are too many for `values` to hold."""
        with evaluating(self._design):
            return some_values(self._judge, self._display, [address]).get(address)

    @property
    def design(self) -> DesignInfo:
        return _design_info(self._design)

    @cached_property
    def rule_sets(self) -> tuple[RuleSetInfo, ...]:
        return tuple(_rule_sets(self._design, self._judged))

    @property
    def kinds(self) -> tuple[KindsInfo, ...]:
        return tuple(
            trusted(KindsInfo)(
                folder="" if root == SHIPPED else root.as_posix(), sha256=sha256, shipped=root == SHIPPED
            )
            for root, sha256 in self._design.rulebook.library.kind_hashes.items()
        )

    @property
    def uncovered(self) -> tuple[Uncovered, ...]:
        with evaluating(self._design):
            return self._gaps.uncovered

    @property
    def untested(self) -> tuple[Untested, ...]:
        return self._gaps.untested

    @property
    def unchecked(self) -> tuple[Unchecked, ...]:
        return tuple(_unchecked(self._design))

    @property
    def steps(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(step.name for duty in self._design.duties for step in duty.steps))

    @property
    def ignored(self) -> tuple[str, ...]:
        return tuple(self._design.ignored)

    @cached_property
    def components(self) -> tuple[ComponentInfo, ...]:
        return tuple(
            trusted(ComponentInfo)(
                address=each.address,
                kind=each.kind,
                title=each.shape.title,
                notes=each.notes,
                generated=each.generated,
                stands_for=None if each.stands_for is each else each.stands_for.address,
                location=location(each.location),
            )
            for each in self._design.components.values()
        )

    @property
    def sources(self) -> dict[str, tuple[str, ...]]:
        return _sources(self._design)

    @property
    def clause_order(self) -> dict[tuple[str, str], int]:
        rule_sets = sorted(self._design.rulebook.rule_sets.values(), key=lambda each: each.id)
        indexes = ((each, each.standard.clauses | each.inherited_clauses) for each in rule_sets)
        names = ((x.source or each.standard.name, x.title) for each, index in indexes for x in index.values())
        return {name: at for at, name in enumerate(dict.fromkeys(names))}


def unit_report(design: Design) -> Report:
    """The unit findings alone. Nothing is worked out, so it is never compliant."""
    results = tuple(sorted(built_in_rules.unit_results(design), key=gravity))
    return Report(
        verdict="not_compliant" if any(result.status == "fail" for result in results) else "incomplete",
        design=_design_info(design),
        rule_sets=(),
        results=results,
        values={},
        sources=_sources(design),
    )


def _design_info(design: Design) -> DesignInfo:
    return trusted(DesignInfo)(
        name=design.name,
        file=design.document.file,
        sha256=design.document.sha256,
        notes=design.notes,
        settings=tuple(design.settings),
        parts_lists={each.file: each.sha256 for each in design.parts_lists},
    )


def _sources(design: Design) -> dict[str, tuple[str, ...]]:
    return {each.file: tuple(each.text.split("\n")) for each in design.documents}


def _rule_sets(design: Design, results: list[Result]) -> Iterator[RuleSetInfo]:
    rulebook = design.rulebook
    at_work = {each.rule.partition("/")[0] for each in results if each.status != "not_applicable"}
    for each in sorted(rulebook.rule_sets.values(), key=lambda each: each.id not in rulebook.selected):
        yield trusted(RuleSetInfo)(
            id=each.id,
            edition=each.edition,
            version=each.manifest.version,
            sha256=each.sha256,
            name=each.standard.name,
            title=each.standard.title,
            status=each.standard.status,
            successor=each.standard.successor or None,
            shipped=each.shipped,
            completed=each.completed,
            selected=each.id in rulebook.selected,
            edition_assumed=each.id in design.assumed_editions,
            idle=each.id in rulebook.named - at_work and bool(each.checks),
        )


def _unchecked(design: Design) -> Iterator[Unchecked]:
    selected = design.rulebook.selected
    for id_, rule_set in design.rulebook.rule_sets.items():
        for key, clause in rule_set.standard.clauses.items():
            if not clause.encoded and id_ in selected and clause.checked_by not in selected:
                yield trusted(Unchecked)(rule_set=id_, reference=reference(rule_set.cite(key, clause.at())))
