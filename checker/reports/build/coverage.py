"""What the selected rule sets leave out, as results, and which rule sets would take it up."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property

from checker.designs.model import Component
from checker.designs.reader import rulebook_for
from checker.errors import InputError
from checker.evaluation.coverage import UNRATED, UNTESTED, Coverage, Demand
from checker.reports.build.built_in_rules import own_result
from checker.reports.build.trusted import trusted
from checker.reports.model import Result, Uncovered, Untested
from checker.reports.present.ranking import grouped
from checker.reports.present.wording import either, listed
from checker.rulesets.library import Entry
from checker.rulesets.rulebook import known_testers
from checker.rulesets.sharing_out import offered, suited


class Gaps:
    def __init__(self, coverage: Coverage) -> None:
        self.coverage, self.design = coverage, coverage.design
        self.library = self.design.rulebook.library
        self.demands = [demand for demand, _ in coverage.untested]
        self._suited: dict[tuple[str, ...], list[Entry]] = {}

    @cached_property
    def _offers(self) -> dict[str, list[Entry]]:
        """By section, the rule sets that a design could add for it; those that rate it first."""
        library, selected = self.library, self.design.rulebook.selected
        offers: dict[str, list[Entry]] = {}
        for entry in sorted(offered(library), key=lambda each: not each.manifest.rates):
            for section in library.covers(entry):
                offers.setdefault(section, []).extend([entry] * (entry.id not in selected))
        return offers

    def _offers_for(self, whole: Component) -> list[Entry]:
        """Those that are for its type, and for the types of the parts of another kind that it holds."""
        entries = self._offers.get(whole.kind, [])
        for each in whole.walk():
            if (kind := each.shape.base or each.shape).is_section and (type_ := self.coverage.type_of(each)):
                key = whole.kind, *(x.id for x in entries), kind.name, type_
                if key not in self._suited:
                    self._suited[key] = list(suited(self.library, entries, kind.name, type_))
                entries = self._suited[key]
        return entries

    def _would_test(self, demand: Demand) -> tuple[str, ...]:
        whole = demand.component.whole
        if (owner := demand.key.partition(".")[0]) in self.library.ids and owner not in self.design.rulebook.selected:
            unsuited = {x.id for x in self._offers.get(whole.kind, ())} - {x.id for x in self._offers_for(whole)}
            return () if owner in unsuited else (owner,)
        wholes = (
            [whole] if self._offers.get(whole.kind) else [x for x in self.design.components.values() if not x.parent]
        )
        offers = {entry.id: entry for each in wholes for entry in self._offers_for(each)}.values()
        found = []
        for entry in offers:
            with suppress(InputError):  # a faulty rule set is no offer
                testers = known_testers(self.library, [entry]) or rulebook_for(self.library, (entry.name,)).testers
                names = (name for each in demand.labels([demand.key]) for name in testers.get(each, ()))
                found += [entry.id] * any(name.startswith(f"{entry.id}/") for name in names)
        return tuple(dict.fromkeys(found))

    @cached_property
    def untested(self) -> tuple[Untested, ...]:
        return tuple(trusted(Untested)(address=each.address, standards=self._would_test(each)) for each in self.demands)

    @cached_property
    def _unrated(self) -> dict[Component, bool]:
        return {whole: touched for whole, touched in self.coverage.unrated() if whole.kind in self._offers}

    @cached_property
    def uncovered(self) -> tuple[Uncovered, ...]:
        return tuple(
            trusted(Uncovered)(
                subject=whole.address,
                standards=tuple(x.id for x in self._offers_for(whole) if x.manifest.rates or not touched),
            )
            for whole, touched in self._unrated.items()
        )

    def results(self) -> Iterator[Result]:
        """None where the call chose the rule sets, or where there are none: the headline tells of both."""
        if self.design.narrowed or not self.design.rulebook.selected:
            return
        demanding = grouped(zip(self.demands, self.untested, strict=True), lambda pair: pair[0].component.whole)
        for pairs in demanding:
            first = pairs[0][0]
            whole = first.component.whole
            names = listed([each.address.removeprefix(f"{whole.address}.") for each, _ in pairs])
            offers = [name for _, each in pairs for name in each.standards]
            message = f"The design sets {names}, which none of its standards tests."
            message += f" {either(offers)} would." if offers else ""
            remedy = f"Add {either(offers)} to 'standards'." if offers else "Verify it another way, and waive this."
            yield own_result(self.design, UNTESTED, whole.address, "undetermined", message, remedy, first.location)
        told = {each.component.whole for each in self.demands}
        for whole, touched in self._unrated.items():
            if whole not in told:
                offers = [each.id for each in self._offers_for(whole) if each.manifest.rates]
                what = whole.shape.title.lower() or "component"
                message = (
                    f"The design's standards check this {what} in part, but none rates it for its load."
                    if touched
                    else f"None of the design's standards checks this {what}."
                )
                remedy = f"Add {either(offers)} to 'standards'." if offers else "Give it what its rating needs."
                yield own_result(self.design, UNRATED, whole.address, "warning", message, remedy, whole.location)
        yield from self._passed_on(told | set(self._unrated))

    def _passed_on(self, told: set[Component]) -> Iterator[Result]:
        """A drive's peak torque may be tested on the gears, and on none of the bearings that it reaches."""
        for demands in grouped(self.coverage.passed_on(), lambda each: each.component):
            whole = demands[0].component
            if whole in told or whole.kind not in self._offers:
                continue
            if offers := [name for each in demands for name in self._would_test(each)]:
                names = listed([each.key for each in demands])
                message = f"The load path gives it a {names}, which none of the design's standards tests."
                remedy = f"Add {either(offers)} to 'standards'."
                yield own_result(self.design, UNRATED, whole.address, "warning", message, remedy, whole.location)
