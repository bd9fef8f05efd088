"""Which results tell of one and the same fault in a part."""

from collections.abc import Iterable

from checker.reports.model import Report, Result


def faults(report: Report, results: Iterable[Result]) -> list[list[Result]]:
    """The results in groups. Each is led by the one that the others follow from, or else by the first."""
    groups: list[list[Result]] = []
    of_subject: dict[tuple[str, str], list[list[Result]]] = {}
    for result in results:
        comparable = result.status in ("fail", "warning") and result.requirements
        earlier = of_subject.setdefault((result.subject, result.status), []) if comparable else []
        for group in earlier:
            if any(_echoes(each, result) or _follows(report, result, each) for each in group):
                group.append(result)
                break
            if _follows(report, group[0], result):
                group.insert(0, result)
                break
        else:
            groups.append([result])
            earlier.append(groups[-1])
    return groups


def _echoes(one: Result, other: Result) -> bool:
    """They say the same, or they test the same figure: in one rule set, or in two that set it the same limit."""
    alike = _same_rule_set(one, other) or (one.limit and (one.actual, one.limit) == (other.actual, other.limit))
    return one.message == other.message or bool(alike and _compared(one) & _compared(other))


def _follows(report: Report, result: Result, cause: Result) -> bool:
    """It is worked out from all the part's computed figures that the cause compares."""
    if not _same_rule_set(result, cause):
        return False
    values, own = report.values, f"{result.subject}."
    compared = (each for each in _compared(cause) if each.startswith(own) and each in values)
    wanting = {each for each in compared if values[each].origin != "given"}
    upstream: set[str] = set()
    waiting = list(_compared(result))
    while waiting:
        if (address := waiting.pop()) not in upstream and address.startswith(own) and address in values:
            upstream.add(address)
            waiting += values[address].inputs
    return bool(wanting) and wanting <= upstream


def _compared(result: Result) -> set[str]:
    """The addresses of the figures that the deciding requirement reads."""
    return set(result.requirements[0].inputs)


def _same_rule_set(one: Result, other: Result) -> bool:
    return one.rule.partition("/")[0] == other.rule.partition("/")[0]
