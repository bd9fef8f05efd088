"""What a reader must know before relying on a verdict."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from checker.records import record
from checker.reports.model import Assumption, Location
from checker.reports.present.amounts import amount_text
from checker.reports.present.ranking import RankedReport, grouped
from checker.reports.present.wording import addresses, clause, either, listed, rule_set_name, standing

WAIVERS, ASSUMPTIONS = "Waivers", "Assumptions"
_NUMBER = re.compile(r"(?<![\w.])-?\d[\d.]*(?:e-?\d+)?")


@record
class Caveat:
    subject: str
    text: str
    location: Location | None = None


def cautions(ranked: RankedReport) -> list[str]:
    """What belongs right under the verdict."""
    report, said = ranked.report, []
    for each in report.rule_sets:
        if not each.shipped:
            said.append(f"{rule_set_name(each)} is not a shipped rule set: it comes from --rules.")
        if each.completed:
            said.append(
                f"{rule_set_name(each)} does not fit today's shipped rules, so the values and checks that it lacks "
                "were taken from them. 'checker rules lint' says what to change."
            )
        if each.edition_assumed:
            said.append(f"No edition of {each.id} is named, so {each.name} was assumed.")
        if each.selected and each.status in ("withdrawn", "superseded"):
            said.append(f"{each.name} is {standing(each.status, each.successor)}.")
    if idle := [rule_set_name(each) for each in report.rule_sets if each.idle]:
        said.append(f"{listed(idle, 20)} found nothing to check in this design.")
    if report.design.settings:
        said.append(f"The design was changed with --set: {'; '.join(report.design.settings)}.")
    own = [each.folder for each in report.kinds if not each.shipped]
    said += [f"Kinds of component in {folder} add to or replace the shipped ones." for folder in own]
    return said


def caveats(ranked: RankedReport, brief: bool = False) -> dict[str, list[Caveat]]:
    """Under their headings. If `brief`, without the assumptions and the numbers of the clauses."""
    make = Caveats(ranked)
    sections = {
        WAIVERS: make.waivers(),
        "Given instead of computed": make.overrides(),
        "Left out by the selected standards": make.uncovered(),
        "Not checked": make.unchecked(brief),
        ASSUMPTIONS: make.assumptions(() if brief else ranked.report.assumptions),
    }
    return {heading: found for heading, each in sections.items() if (found := list(each))}


class Caveats:
    def __init__(self, ranked: RankedReport) -> None:
        self.ranked, self.report, self.most = ranked, ranked.report, ranked.most
        self.kinds = Counter(each.kind for each in self.report.components)

    def waivers(self) -> Iterator[Caveat]:
        waived = (each for each in self.report.results if each.status == "waived")
        for results in grouped(waived, lambda each: (each.rule, each.waiver)):
            results.sort(key=lambda each: -(each.utilisation or 0))
            lead, subjects = results[0], addresses((each.subject for each in results), self.most)
            first = f"At {lead.subject}: " if results[1:] else ""
            yield Caveat(f"{lead.rule} {subjects}", f"{first}{lead.message} Waived: {lead.waiver}", lead.location)

    def overrides(self) -> Iterator[Caveat]:
        values = self.report.values
        for group in grouped(
            self.report.overrides, lambda each: (self._split(each.address)[1], values[each.address].location)
        ):
            found = [each.address for each in group]
            own = list(dict.fromkeys(amount_text(each.computed) for each in group if each.computed))
            text = values[found[0]].title + (f"; the rules would give {listed(own, self.most)}." if own else ".")
            yield Caveat(self._valued(found), text, values[found[0]].location)

    def uncovered(self) -> Iterator[Caveat]:
        for group in grouped(self.report.uncovered, lambda each: each.standards):
            subjects = addresses((each.subject for each in group), self.most)
            offers = either(group[0].standards)
            yield Caveat(subjects, f"To rate this, select {offers}." if offers else "Nothing rates this.")
        for untested in grouped(self.report.untested, lambda each: each.standards):
            offer = f" {either(untested[0].standards)} would." if untested[0].standards else ""
            yield Caveat(addresses((each.address for each in untested), self.most), f"No check tests this.{offer}")

    def unchecked(self, brief: bool) -> Iterator[Caveat]:
        """If `brief`, the rule sets for one kind of component share a line."""
        rule_sets = {each.id: each for each in self.report.rule_sets}
        subjects = {
            each.rule: each.subject for each in reversed(self.report.results) if each.status != "not_applicable"
        }
        sections = {rule.partition("/")[0]: subject.partition(".")[0] for rule, subject in subjects.items()}
        gaps = []
        for group in grouped(self.report.unchecked, lambda each: each.rule_set):
            rule_set = rule_sets[group[0].rule_set]
            name = f"{rule_set.id} (practice)" if rule_set.status == "practice" else rule_set.name
            titles = (each.reference.title if brief else clause(each.reference) for each in group)
            gaps.append((sections.get(rule_set.id, name) if brief else name, name, f"{'; '.join(titles)}."))
        for (_, name, text), *others in grouped(gaps, lambda gap: gap[0]):
            yield Caveat(name, " ".join([text, *(f"{other}: {more}" for _, other, more in others)]))
        for result in self.report.results:
            if result.rule == "stated/value" and result.status == "not_applicable":
                yield Caveat(result.subject, result.message, result.location)
        if self.report.ignored:
            text = "Ignored, as the rule set or edition that has these values is not selected."
            yield Caveat(addresses(self.report.ignored, self.most), text)

    def assumptions(self, assumptions: Iterable[Assumption]) -> Iterator[Caveat]:
        def likeness(each: Assumption) -> tuple[str, str]:
            return self._split(each.address)[1], _NUMBER.sub("#", self.why(each))

        order = {kind: at for at, kind in enumerate(self.kinds)}
        kind_of = {each.address: order[each.kind] for each in self.report.components}
        ordered = sorted(assumptions, key=lambda each: kind_of.get(self._split(each.address)[0], 0))
        for alike in grouped(ordered, likeness):
            variants = grouped(alike, self.why)
            for group in variants if len(variants) <= self.most // 2 else [alike]:
                found = list(dict.fromkeys(each.address for each in group))
                text = self.why(group[0])
                if group is alike:
                    text += f" (The figures are those of {self._split(found[0])[0]}.)"
                subject = self._placed(found, "") if group[0].reason is None else self._valued(found)
                yield Caveat(subject, text)

    def setting(self, address: str) -> str:
        """A value under its name within its component."""
        value = self.report.values.get(address)
        return self._split(address)[1] + (f" = {amount_text(value)}" if value else "")

    def why(self, assumption: Assumption) -> str:
        """Without the addresses that only repeat its own."""
        value = self.report.values.get(assumption.address)
        text = assumption.reason or (f"{value.title}." if value and assumption.reason == "" else assumption.message)
        owner, holder = self._split(assumption.address)[0], self.ranked.holder(assumption.address)
        return text.replace(f"{owner}.", "").replace(f"{holder}.", "")

    def _split(self, address: str) -> tuple[str, str]:
        """Into the component or part, and the name within it."""
        owner = part.address if (part := self.ranked.component(address)) else address
        return owner, address[len(owner) + 1 :]

    def _as_written(self, address: str) -> tuple[str, str]:
        """As `_split`, but under the part that its owner stands for."""
        owner, key = self._split(address)
        part = self.ranked.components.get(owner)
        return part.stands_for if part and part.stands_for else owner, key

    def _valued(self, found: list[str]) -> str:
        values = (self.report.values[each] for each in found if each in self.report.values)
        shown = list(dict.fromkeys(map(amount_text, values)))
        return self._placed(found, f" = {listed(shown, self.most)}" if shown else "")

    def _placed(self, found: Iterable[str], value: str) -> str:
        """Addresses of one quantity in several places, as `speed = 5 rpm for fans.{a, b}`."""
        owners, keys = zip(*dict.fromkeys(map(self._as_written, found)), strict=True)
        if not owners[1:]:
            return ".".join(filter(None, (owners[0], keys[0]))) + value
        part = self.ranked.component(owners[0])
        whole = part and {self.ranked.components[each].kind for each in owners} == {part.kind}
        if part and whole and len(owners) == self.kinds[part.kind]:
            places = f"{'both' if len(owners) == 2 else f'all {len(owners)}'} {part.kind.rpartition('.')[2]}".replace(
                "_", " "
            )
        else:
            places = addresses(sorted(owners), self.most)
        return f"{keys[0]}{value} for {places}" if keys[0] else places
