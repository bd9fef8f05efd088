"""Checking many designs: on all cores, with each one's part of the report kept on disk until the summary is known."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache, partial

import click

from checker.errors import InputError, Location, Problem
from checker.library import new_library
from checker.parallel import cores, in_order
from checker.reports.build.report import Detail, build_report
from checker.reports.present.ranking import RankedReport
from checker.reports.present.summary import Entry, Summary
from checker.reports.present.terminal import Style
from checker.reports.present.wording import printable
from checker.reports.writers import writer
from checker.sources.files import file_name
from checker.studies.family import Family

FEW = 12
"""Up to so many designs, starting other processes costs more than it saves."""
_TRACED = ("json", "html", "pdf")
"""The formats that show every value."""
_library = lru_cache(maxsize=1)(partial(new_library, defers=True))


@dataclass(frozen=True)
class Job:
    format: str
    style: Style
    standards: tuple[str, ...]
    settings: dict[str, str]
    rules: tuple[str, ...]
    units: str
    suggest: bool = False

    def __post_init__(self) -> None:
        if self.rules:  # they may have been edited since the last job
            _library.cache_clear()

    def _detail(self, among_others: bool) -> Detail:
        """No more than the format will show."""
        if self.format != "text" or self.style.verbose:
            return Detail.VALUES if self.format in _TRACED else Detail.RESULTS
        return Detail.FINDINGS if among_others or self.style.quiet else Detail.PASSES

    def ranked(self, file: str, among_others: bool = False) -> RankedReport:
        family = Family.of(file, self.standards or None, self.settings, self.rules)
        design, amend = family.fresh(library=_library(self.rules)), None
        if self.suggest:
            from checker.studies.suggestions import Adviser

            amend = Adviser(family, self.units).amended
        report = build_report(design, self.units, detail=self._detail(among_others), amend=amend)
        return RankedReport(report, self.style.most)

    def run(self, file: str) -> tuple[Entry, str | None]:
        name = file_name(file)
        try:
            ranked = self.ranked(file, among_others=True)
            return Entry.of(ranked), writer(self.format).part(ranked, self.style)
        except InputError as error:
            problems = tuple(_naming(name, problem) for problem in error.problems)
        except Exception as error:  # not even a fault of the checker's own may cost the other designs their report
            message = f"The checker failed on this design: {error!r}."
            problems = (Problem(message, Location(name), "Check it alone for the details, and report them."),)
            return Entry(name, "unusable", problems=problems, broke_down=True), None
        return Entry(name, "unusable", problems=problems), None


def _naming(file: str, problem: Problem) -> Problem:
    """A problem with an option, or with a rule file, must still tell which design met it."""
    if problem.location and problem.location.file == file:
        return problem
    return Problem(str(problem), Location(file))


@contextmanager
def checked(job: Job, files: list[str]) -> Iterator[tuple[Summary, Iterator[str]]]:
    """Each unusable design's errors go to standard error as it is met."""
    import tempfile

    library = _library(job.rules)
    for name in job.standards:  # a slip in the call is told once, not for every design
        library.find(name, Location("--standard"))
    summary, sizes = Summary(strict=job.style.strict), []
    with tempfile.SpooledTemporaryFile(max_size=8 << 20) as spool:
        for entry, part in _results(job, files):
            summary.entries.append(entry)
            for problem in entry.problems:
                click.echo(printable(f"error: {problem}"), err=True)
            if part is not None:
                try:
                    sizes.append(spool.write(part.encode()))
                except OSError as error:
                    message = f"The report cannot be kept in the temporary folder: {error.strerror}."
                    raise InputError(Problem(message, None, "Free some space, or set TMPDIR.")) from None
        spool.seek(0)
        yield summary, (spool.read(size).decode() for size in sizes)


def _results(job: Job, files: list[str]) -> Iterator[tuple[Entry, str | None]]:
    workers = min(cores(), len(files) // (FEW // 2)) if len(files) > FEW and "-" not in files else 1
    yield job.run(files[0])  # forked workers inherit the rules that this compiles
    yield from in_order(job.run, files[1:], workers, ahead=8)
