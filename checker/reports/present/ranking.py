"""A report arranged for reading: each thing said once, the gravest first."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import cached_property
from typing import TypeVar

from checker.records import record
from checker.reports.model import ComponentInfo, Location, Report, Result, Status
from checker.reports.present.faults import faults
from checker.reports.present.wording import STATUSES, addresses, counted, figures, listed, load_words

T = TypeVar("T")
OPEN: tuple[Status, ...] = ("fail", "out_of_scope", "undetermined", "warning")
_HEADINGS = (
    "Requirements not met",
    "Unit faults",
    "Stated figures that are wrong",
    "Stated figures that only follow from an earlier one",
    "Out of scope",
    "Undetermined",
    "Warnings",
)
FAILED, UNITS, SLIPS, FOLLOWING, OUTSIDE, UNDETERMINED, WARNINGS = _HEADINGS


@record
class Finding:
    """One thing to put right, with all the results that it accounts for. The first is the gravest."""

    results: tuple[Result, ...]
    message: str
    remedy: str
    by_cause: bool = False
    """The results share only their cause, a missing input or a validity limit, and may be of several rules."""

    @property
    def lead(self) -> Result:
        return self.results[0]

    @property
    def others(self) -> tuple[Result, ...]:
        return self.results if self.by_cause else self.results[1:]

    @property
    def facts(self) -> dict[str, str]:
        """What is told of it besides its message, figures and clause, under labels."""
        own = {} if self.by_cause else {"Load": load_words(self.lead), "Driver": self.lead.driver}
        return {label: text for label, text in (own | {"Remedy": self.remedy}).items() if text}

    @property
    def rest_label(self) -> str:
        return "Checks" if self.by_cause else "Also"

    def rest(self, most: int) -> Iterator[str]:
        """The other results in brief: the gravest few with their figures, and the names of the remainder."""
        lead = self.lead
        echoes = [] if self.by_cause else [each for each in self.others if each.subject == lead.subject]
        for each in echoes:
            yield each.rule if each.message == lead.message else f"{each.rule}: {each.message}"
        for results in grouped((each for each in self.others if each not in echoes), lambda each: each.rule):
            rule = f"{results[0].rule} " if self.by_cause or results[0].rule != lead.rule else ""
            told = [each for each in results if figures(each)]
            told = told if len(told) <= most // 2 + 1 else told[: most // 2]
            for each in told:
                yield f"{rule}{each.subject}: {'indicative ' if each.status == 'out_of_scope' else ''}{figures(each)}"
            named = {each.subject for each in told}
            if remainder := [each.subject for each in results if each.subject not in named]:
                yield rule + addresses(remainder, most)
        for each in (x for x in self.others if (x.suggestions or x.futile) and x.remedy != self.remedy):
            yield f"{each.rule} {each.subject}: {each.remedy}"


@record
class Passes:
    """The passes of one rule, the one nearest to its limit first."""

    rule: str
    selected: bool
    results: tuple[Result, ...]


def grouped(items: Iterable[T], key: Callable[[T], Hashable]) -> list[list[T]]:
    groups: dict[Hashable, list[T]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return list(groups.values())


def _plain(results: list[Result]) -> Finding:
    return Finding(tuple(results), results[0].message, results[0].remedy)


def tally(counts: "Counter[Status]") -> str:
    words = {"fail": "failed", "pass": "passed", "warning": "warning" if counts["warning"] == 1 else "warnings"}
    said = [status for status in STATUSES if counts[status] and status != "not_applicable"]
    return ", ".join(f"{counts[each]} {words.get(each, STATUSES[each].lower())}" for each in said) or "no results"


class RankedReport:
    """`most` is how many names a list shows before it counts the rest."""

    def __init__(self, report: Report, most: int = 6) -> None:
        self.report, self.most = report, most
        self.counts: Counter[Status] = Counter(result.status for result in report.results)
        self.components = {each.address: each for each in report.components}

    @property
    def name(self) -> str:
        return self.report.design.name or self.report.design.file

    def component(self, address: str) -> ComponentInfo | None:
        """The innermost component or part that an address lies in."""
        while address and address not in self.components:
            address = address.rpartition(".")[0]
        return self.components.get(address)

    def holder(self, address: str) -> str:
        """The address of the whole component that an address lies in."""
        found = self.component(address)
        while found and "." in found.kind:
            found = self.component(found.address.rpartition(".")[0])
        return found.address if found else address

    def source(self, at: Location) -> str:
        lines = self.report.sources.get(at.file, ())
        return lines[at.line - 1].strip() if 0 < at.line <= len(lines) else ""

    @cached_property
    def reason(self) -> str:
        """Why the verdict is what it is, and what it leaves out."""
        report = self.report
        told = any(each.rule == "coverage/untested" for each in report.results)
        gaps = [f"{counted(len(report.uncovered), 'component')} unrated"] * bool(report.uncovered)
        gaps += [f"{len(report.untested)} of the design's limits untested"] * bool(report.untested and not told)
        asked = gaps and any(each.selected for each in report.rule_sets)
        return self._grounds() + (f" The selected standards leave {listed(gaps)}." if asked else "")

    def _grounds(self) -> str:
        binding = Counter(self._heading(each) for each in self.report.results if each.status in OPEN)
        said = [
            counted(binding[heading], *words)
            for heading, words in (
                (FAILED, ("requirement is not met", "requirements are not met")),
                (UNITS, ("value has a unit fault", "values have a unit fault")),
            )
            if binding[heading]
        ]
        if wrong := binding[SLIPS] + binding[FOLLOWING]:
            said.append(counted(wrong, "stated figure is wrong", "stated figures are wrong"))
        undecided = [each for each in self.report.results if each.status in ("out_of_scope", "undetermined")]
        if count := sum(each.level == "requirement" for each in undecided):
            said.append(f"{counted(count, 'requirement')} could not be judged")
        if said:
            return f"{listed(said)}."
        if self.report.verdict == "compliant":
            waived = f", or waived ({self.counts['waived']})" if self.counts["waived"] else ""
            warned = f", with {counted(self.counts['warning'], 'warning')}" if self.counts["warning"] else ""
            return f"Every requirement that was checked is met{waived}{warned}."
        if not any(each.selected for each in self.report.rule_sets):
            return "Nothing was checked against a standard: name one under 'standards', or with --standard."
        return "Nothing was checked: no requirement of the selected rule sets applies to this design."

    @cached_property
    def sections(self) -> dict[str, list[Finding]]:
        """The findings under their headings."""
        sections: dict[str, list[Finding]] = {heading: [] for heading in _HEADINGS}
        found = [each for each in self.report.results if each.status in OPEN]
        for alike in grouped(faults(self.report, found), lambda fault: self._likeness(fault[0])):
            results = [fault[0] for fault in alike] + [each for fault in alike for each in fault[1:]]
            findings = self._by_cause(results) if self._causes(results[0]) else [_plain(results)]
            sections[self._heading(results[0])] += findings
        return {heading: findings for heading, findings in sections.items() if findings}

    @property
    def findings(self) -> list[Finding]:
        return [finding for findings in self.sections.values() for finding in findings]

    @staticmethod
    def _heading(result: Result) -> str:
        if result.status != "fail":
            return {"out_of_scope": OUTSIDE, "undetermined": UNDETERMINED}.get(result.status, WARNINGS)
        if result.rule == "stated/value":
            return FOLLOWING if result.follows_from else SLIPS
        return UNITS if result.rule.startswith("units/") else FAILED

    def _likeness(self, result: Result) -> Hashable:
        if self._causes(result):
            return result.status
        if result.rule.startswith(("units/", "stated/")):
            return result.status, result.rule, result.location, result.message
        part = self.components.get(result.subject)
        return result.status, result.rule, self.holder(part.address) if part and part.generated else result.message

    def _causes(self, result: Result) -> dict[str, str]:
        """Why it is undecided: each limit passed, or each missing input, under its bare name if it is the subject's."""
        if result.status != "undetermined":
            return {limit: limit for limit in result.limits}
        own, holder = f"{result.subject}.", f"{self.holder(result.subject)}."
        return {each.removeprefix(own if each.startswith(own) else holder): each for each in result.missing}

    def _by_cause(self, undecided: list[Result]) -> Iterator[Finding]:
        """One finding for all the causes that hold up the same results."""
        causes = [self._causes(each) for each in undecided]
        held_up: dict[str, list[int]] = {}
        for at, own in enumerate(causes):
            for name in own:
                held_up.setdefault(name, []).append(at)
        for names in grouped(held_up, lambda name: tuple(held_up[name])):
            places = held_up[names[0]]
            results, lead = tuple(undecided[at] for at in places), undecided[places[0]]
            whole = list(dict.fromkeys(causes[at][name] for at in places for name in names))
            remedy = "Correct the unit fault." if self._faulty.issuperset(whole) else lead.remedy
            if len(results) == 1 and len(names) == len(causes[places[0]]):
                yield Finding(results, lead.message, remedy)
            elif lead.limits:
                yield Finding(results, " ".join(names), remedy, by_cause=True)
            else:
                wanting = listed(whole if len(whole) == len(names) else names, max(self.most, 12))
                message = f"{counted(len(results), 'check')} cannot be judged without {wanting}."
                yield Finding(results, message, remedy, by_cause=True)

    @cached_property
    def _faulty(self) -> set[str]:
        return {
            each.subject for each in self.report.results if each.status == "fail" and each.rule.startswith("units/")
        }

    @cached_property
    def failing(self) -> dict[str, dict[str, None]]:
        """For each component and part, the rules that it or a part of it fails. Stated figures do not count."""
        failing: dict[str, dict[str, None]] = {}
        for result in self.report.results:
            if result.status == "fail" and result.requirements:
                for address in (result.subject, self.holder(result.subject)):
                    failing.setdefault(address, {})[result.rule] = None
        return failing

    @cached_property
    def passes(self) -> list[Passes]:
        """Those of the selected rule sets first."""
        selected = {each.id for each in self.report.rule_sets if each.selected}
        passed = [each for each in self.report.results if each.status == "pass"]
        passed.sort(key=lambda each: (each.rule, -(each.utilisation or 0)))
        rules = grouped(passed, lambda each: each.rule)
        found = [Passes(x[0].rule, x[0].rule.partition("/")[0] in selected, tuple(x)) for x in rules]
        return sorted(found, key=lambda each: not each.selected)
