"""A line for each component: the check that governs it, the weakest component first."""

from collections import Counter

from checker.records import record
from checker.reports.model import ComponentInfo, Result, Status
from checker.reports.present.ranking import OPEN, RankedReport, grouped, tally
from checker.reports.present.wording import STATUSES, compared, counted, load_share, share

HEADINGS = ("Component", "Status", "Governing check", "Value and limit", "Utilisation", "Load limit", "Also")
LOAD_LIMIT = "The load limit is about the share of the present load at which the check would just be met."
CLOSE = 1.25
"""A pass whose load limit is below this has little margin."""


@record
class Standing:
    component: ComponentInfo
    governing: Result | None
    """None if nothing rates it."""
    also: str
    """The count of its other findings, and what it lacks."""

    @property
    def status(self) -> Status:
        return self.governing.status if self.governing else "undetermined"

    @property
    def label(self) -> str:
        return STATUSES[self.status] if self.governing else "Not rated"

    @property
    def where(self) -> str:
        """The part and the step of the duty that govern."""
        if self.governing is None:
            return ""
        part = self.governing.subject.removeprefix(self.component.address).rpartition(".")[2]
        step, heaviest = self.governing.step, next(iter(self.governing.step_shares), "")
        return ", ".join(filter(None, (part, f"step {step}" if step else heaviest and f"most from step {heaviest}")))

    @property
    def cells(self) -> list[str]:
        """Its row of the table that has the HEADINGS."""
        found, where = self.governing, self.where and f" ({self.where})"
        if found is None:
            return [self.component.address, self.label, "", "", "", "", self.also]
        figures = compared(found), share(found.utilisation), load_share(found.permissible_load)
        return [self.component.address, self.label, found.rule + where, *figures, self.also]


def margin(result: Result | None) -> str:
    """The name of a result's colour: its status, or `close` for a pass with little to spare."""
    if result is None:
        return "not_applicable"
    return "close" if result.status == "pass" and (result.permissible_load or CLOSE) < CLOSE else result.status


def governing(ranked: RankedReport, results: list[Result]) -> Result | None:
    """Of some results in the report's order, the gravest requirement that is open, or else the nearest pass."""
    selected = {each.id for each in ranked.report.rule_sets if each.selected}
    binding = [each for each in results if each.level == "requirement" and each.status != "not_applicable"]
    binding = [each for each in binding if not each.rule.startswith(("stated/", "units/"))]
    unmet = (each for each in binding if each.status not in ("pass", "warning"))
    met = [each for each in binding if each.requirements and each.status in ("pass", "warning")]
    strength = [each for each in met if each.concerns == "strength"]
    nearest = min(strength, key=lambda each: each.permissible_load or float("inf"), default=None)
    sized = (each for each in met if each.rule.partition("/")[0] in selected)
    return next(unmet, None) or nearest or next(sized, None)


def _counts(findings: list[Result]) -> list[str]:
    """A wrong figure is no failure of the part itself."""
    slips = [each for each in findings if each.status == "fail" and each.rule.startswith(("stated/", "units/"))]
    rest = Counter(each.status for each in findings) - Counter(each.status for each in slips)
    return [tally(rest)] * bool(rest) + [counted(len(slips), "wrong figure")] * bool(slips)


def standings(ranked: RankedReport) -> list[Standing]:
    """A component that is only data, such as a material, has no line unless a requirement concerns it."""
    report = ranked.report
    unrated = {ranked.holder(each.subject) for each in report.uncovered}
    by_holder = {ranked.holder(x[0].subject): x for x in grouped(report.results, lambda x: ranked.holder(x.subject))}
    found = []
    for component in (each for each in report.components if "." not in each.kind):
        results, lacking = by_holder.get(component.address, []), component.address in unrated
        lead = governing(ranked, results)
        if lacking and lead and lead.status in ("pass", "warning"):
            lead = None  # its size may be right, but that says nothing of its strength
        if lead or lacking:
            others = [each for each in results if each.status in OPEN and each is not lead]
            also = [*_counts(others), *["not rated"] * bool(lacking and lead)]
            found.append(Standing(component, lead, ", ".join(also)))
    places = {id(result): at for at, result in enumerate(report.results)}
    first_pass = next((at for at, each in enumerate(report.results) if each.status == "pass"), len(places))
    return sorted(found, key=lambda each: places[id(each.governing)] if each.governing else first_pass - 0.5)


class Margins:
    """The margin at any address, for a drawing. A part has its holder's, unless it is rated for strength itself."""

    def __init__(self, ranked: RankedReport) -> None:
        self.ranked = ranked
        self._leads = {each.component.address: each.governing for each in standings(ranked)}
        self._rated = {each.subject for each in ranked.report.results if each.concerns == "strength"}

    def at(self, address: str) -> str:
        holder = self.ranked.holder(address)
        if address == holder or address not in self._rated or not self._leads.get(holder):
            return margin(self._leads.get(holder))
        return margin(governing(self.ranked, [x for x in self.ranked.report.results if x.subject in (address, holder)]))
