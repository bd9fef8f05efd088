"""The report for a terminal or a log."""

from collections.abc import Iterable, Iterator

from checker.reports.present import overview, to_paste
from checker.reports.present.caveats import WAIVERS, Caveat, cautions, caveats
from checker.reports.present.in_view import caveats_in_view
from checker.reports.present.ranking import FOLLOWING, Finding, RankedReport, grouped, tally
from checker.reports.present.summary import HEADINGS, Summary
from checker.reports.present.terminal import Style, sparse_table, table
from checker.reports.present.wording import (
    NOTICE,
    STATUSES,
    VERDICTS,
    addresses,
    citation,
    figures,
    one_line,
    rule_set_name,
    share,
    sides,
    standing,
)

_LONGEST_QUOTE = 160


def whole(ranked: RankedReport, style: Style) -> str:
    """A long report ends with the verdict too, as a terminal shows only its end."""
    verdict = _verdict(ranked.report.verdict, ranked.reason, style)
    if style.quiet:
        return _blocks(verdict)
    more = "" if style.verbose else "Add -v for every result and assumption. "
    long = style.verbose or (ranked.findings and ranked.report.verdict != "compliant")
    return _blocks(*_body(ranked, style), style.paragraph(more + NOTICE), verdict if long else "")


def part(ranked: RankedReport, style: Style) -> str:
    if style.quiet:
        return ""
    if style.verbose:
        return _blocks(*_body(ranked, style))
    waivers = [_caveats(WAIVERS, caveats(ranked)[WAIVERS], style)] if ranked.counts["waived"] else []
    if ranked.report.verdict == "compliant" and not (ranked.findings or waivers or cautions(ranked)):
        return ""
    return _blocks(_head(ranked, style), *_findings(ranked, style), *waivers)


def joined(summary: Summary, parts: Iterable[str], style: Style) -> Iterator[str]:
    verdict = _verdict(summary.verdict, summary.reason, style)
    if style.quiet:
        yield _blocks(verdict)
        return
    yield _blocks(verdict, table((entry.cells for entry in summary.entries), HEADINGS, range(2, 8)))
    yield from (f"\n{'=' * min(style.width or 80, 80)}\n{text}" for text in parts if text)
    more = "" if style.verbose else "Add --verbose for each design's passes, assumptions and unchecked clauses."
    yield "\n" + _blocks(style.paragraph(more), style.paragraph(NOTICE), verdict)


def _blocks(*blocks: str) -> str:
    return "\n\n".join(filter(None, blocks)) + "\n"


def _verdict(verdict: str, words: str, style: Style) -> str:
    return f"{style.paint(VERDICTS[verdict].upper(), verdict)}  {one_line(words)}"


def _head(ranked: RankedReport, style: Style) -> str:
    report = ranked.report
    file = f" ({report.design.file})" if report.design.name else ""
    lines = [ranked.reason, f"Results: {tally(ranked.counts)}.", *cautions(ranked)]
    if not style.verbose:
        lines = [lines[0], " ".join(lines[1:])]
    return "\n".join([_verdict(report.verdict, ranked.name + file, style), *map(style.paragraph, lines)])


def _body(ranked: RankedReport, style: Style) -> Iterator[str]:
    yield _head(ranked, style)
    yield from _findings(ranked, style)
    if standings := overview.standings(ranked):
        yield _components(standings, style)
    if style.verbose:
        yield from _rest(ranked, style)
    else:
        yield from (_caveats(heading, found, style) for heading, found in caveats_in_view(ranked).items())


def _components(standings: list[overview.Standing], style: Style) -> str:
    headings = [each.upper() for each in overview.HEADINGS]
    head, *lines = sparse_table((each.cells for each in standings), headings, (4, 5), indent=0).split("\n")
    for at, each in enumerate(standings):
        lines[at] = lines[at].replace(f"  {each.label}", f"  {style.paint(each.label, each.status)}", 1)
    return "\n".join([head, *lines])


def _rest(ranked: RankedReport, style: Style) -> Iterator[str]:
    if ranked.passes:
        yield f"{_heading('Passed', style)}\n{_passes(ranked)}"
    idle = [each for each in ranked.report.results if each.status == "not_applicable" and each.rule != "stated/value"]
    if idle:
        groups = grouped(idle, lambda each: (each.rule, each.message))
        reasons = [Caveat(f"{x[0].rule} {addresses(each.subject for each in x)}", x[0].message) for x in groups]
        yield _caveats("Not applicable", reasons, style)
    yield from (_caveats(heading, found, style) for heading, found in caveats(ranked).items())
    rows = (
        (rule_set_name(each), each.name, standing(each.status, None), each.version, each.sha256[:12])
        for each in ranked.report.rule_sets
    )
    yield f"{_heading('Rule sets', style)}\n{table(rows, ('Rule set', 'Source', 'Status', 'Version', 'SHA-256'))}"


def _heading(text: str, style: Style) -> str:
    return style.paint(text.upper(), "bold")


def _findings(ranked: RankedReport, style: Style) -> Iterator[str]:
    for heading, findings in ranked.sections.items():
        if heading == FOLLOWING and not style.verbose:
            yield _caveats(heading, [Caveat(x.lead.subject, x.message, x.lead.location) for x in findings], style)
        elif ranked.report.verdict == "compliant" and not style.verbose:
            yield "\n".join([_heading(heading, style), *(_in_brief(each, style) for each in findings)])
        else:
            yield _heading(heading, style)
            yield from (finding_text(ranked, finding, style) for finding in findings)
    if ranked.report.needed:
        yield "\n".join([_heading(to_paste.HEADING, style), *to_paste.yaml_lines(ranked.report.needed)])


def _in_brief(finding: Finding, style: Style) -> str:
    """A finding that leaves the design compliant."""
    lead, rest = finding.lead, "; ".join(finding.rest(style.most))
    what = "" if finding.by_cause else f" {lead.rule} {lead.subject}"
    words = filter(None, (finding.message, finding.remedy, rest and f"{finding.rest_label}: {rest}."))
    return style.paragraph(f"{lead.location}: {STATUSES[lead.status].lower()}{what}: {' '.join(words)}", "", "    ")


def finding_text(ranked: RankedReport, finding: Finding, style: Style) -> str:
    lead = finding.lead
    what = "" if finding.by_cause else f" {style.paint(lead.rule, 'bold')} {one_line(lead.subject)}"
    advice = (
        " (a recommendation)"
        if lead.status != "warning" and all(x.level != "requirement" for x in finding.results)
        else ""
    )
    lines = [f"{one_line(str(lead.location))}: {style.paint(STATUSES[lead.status].lower(), lead.status)}{what}{advice}"]
    if quoted := ranked.source(lead.location):
        room = min(style.width - 10, _LONGEST_QUOTE) if style.width else _LONGEST_QUOTE
        quoted = quoted if len(quoted) <= room else f"{quoted[: room - 1]}…"
        lines.append(f"  {style.paint(f'{lead.location.line} | {quoted}', 'dim')}")
    lines.append(style.paragraph(finding.message, "  "))
    facts = finding.facts
    if not finding.by_cause:
        shown = "" if lead.rule == "stated/value" else figures(lead)
        facts = {"Value": shown, "Clause": citation(lead.reference), **facts}
    lines += [style.paragraph(text, f"  {label + ':':<8}") for label, text in facts.items() if text]
    for at, text in enumerate(finding.rest(style.most)):
        lines.append(style.paragraph(text, f"  {'' if at else finding.rest_label + ':':<8}"))
    return "\n".join(lines)


def _passes(ranked: RankedReport) -> str:
    rows = ((x.rule, x.subject, *sides(x), share(x.utilisation)) for passes in ranked.passes for x in passes.results)
    return table(rows, ("Rule", "Subject", "Value", "Limit", "Utilisation"), (2, 4))


def _caveats(heading: str, found: list[Caveat], style: Style) -> str:
    lines = [_heading(heading, style)]
    for remark in found:
        line = f" ({remark.location})" if remark.location else ""
        lines.append(style.paragraph(f"{remark.subject}{line}: {remark.text}", "  ", "      "))
    return "\n".join(lines)
