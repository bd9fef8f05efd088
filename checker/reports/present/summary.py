"""What is kept of each design when several are checked in one call."""

from collections import Counter
from dataclasses import dataclass, field

from checker.errors import BROKE_DOWN, UNUSABLE, Problem
from checker.records import entity
from checker.reports.model import EXIT_CODES, Status, Verdict
from checker.reports.present.ranking import RankedReport
from checker.reports.present.wording import STATUSES, VERDICTS, counted, one_line

COLUMNS: tuple[Status, ...] = ("fail", "out_of_scope", "undetermined", "warning", "waived", "pass")
HEADINGS = ("Verdict", "Design", *(STATUSES[status] for status in COLUMNS))


@dataclass(frozen=True)
class Entry:
    file: str
    verdict: str
    """A verdict, or `unusable`."""
    name: str = ""
    counts: Counter[Status] = field(default_factory=Counter)
    problems: tuple[Problem, ...] = ()
    parts_lists: tuple[str, ...] = ()
    broke_down: bool = False
    """The fault is the checker's own, not the design's."""

    @classmethod
    def of(cls, ranked: RankedReport) -> "Entry":
        design, counts = ranked.report.design, +Counter({status: ranked.counts[status] for status in COLUMNS})
        return cls(design.file, ranked.report.verdict, design.name, counts, parts_lists=(*design.parts_lists,))

    @property
    def cells(self) -> list[str]:
        """Its row of the table that has the HEADINGS."""
        counts = ["" if self.problems else str(self.counts[status]) for status in COLUMNS]
        return [VERDICTS[self.verdict], one_line(self.file), *counts]


@entity
class Summary:
    entries: list[Entry] = field(default_factory=list)
    strict: bool = False

    @property
    def unusable(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.problems]

    @property
    def verdict(self) -> Verdict:
        """A file that could not be read leaves the whole incomplete, at best."""
        found = {entry.verdict for entry in self.entries}
        return "not_compliant" if "not_compliant" in found else "compliant" if found == {"compliant"} else "incomplete"

    @property
    def strict_warnings(self) -> int:
        """How many warnings there are, if it is they that make the call fail."""
        decide = self.strict and not self.unusable and self.verdict != "not_compliant"
        return sum(entry.counts["warning"] for entry in self.entries) if decide else 0

    @property
    def exit_code(self) -> int:
        if any(entry.broke_down for entry in self.entries):
            return BROKE_DOWN
        return UNUSABLE if self.unusable else EXIT_CODES["not_compliant" if self.strict_warnings else self.verdict]

    @property
    def reason(self) -> str:
        counts = Counter(entry.verdict for entry in self.entries)
        said = ", ".join(f"{counts[verdict]} {words.lower()}" for verdict, words in VERDICTS.items() if counts[verdict])
        return f"{counted(len(self.entries), 'design')}: {said}."
