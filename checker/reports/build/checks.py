"""The results of checks, in words and figures."""

from collections.abc import Iterable
from functools import lru_cache, partial
from math import isfinite
from typing import Any, cast

from checker.evaluation import outcomes, traces
from checker.evaluation.duty import Judge
from checker.evaluation.outcomes import Outcome, Tested
from checker.evaluation.utilisation import measure
from checker.evaluation.worked import Worked
from checker.expressions.frame import Frame
from checker.expressions.parser import parse
from checker.expressions.tree import Name
from checker.reports.build.display import Display, location, reference
from checker.reports.build.gravity import driver, nearness, on_the_load_scale
from checker.reports.build.trusted import trusted
from checker.reports.build.values import Assumptions, functions_in, taken_of, trace_of
from checker.reports.model import Comparison, Location, Result, Status
from checker.reports.present.amounts import amounts_apart, digits_apart, tidy
from checker.reports.present.wording import listed, step_words, wanted
from checker.rulesets.model import Check, Requirement

_NOWHERE = trusted(Location)(file="", line=0)


def status_name(status: outcomes.Status) -> Status:
    return cast(Status, outcomes.STATUSES[status])


@lru_cache(maxsize=1024)
def bare_pass(rule: str) -> Result:
    return trusted(Result)(rule=rule, subject="", status="pass", message="", location=_NOWHERE)


class CheckResults:
    def __init__(self, judge: Judge, display: Display, assumptions: Assumptions) -> None:
        self.judge, self.display, self.assumptions = judge, display, assumptions

    def brief_pass(self, outcome: Outcome) -> Result:
        """With figures only if it rates its component, and so may be the check that governs it."""
        check = outcome.check
        selected = check.rule_set.id in self.judge.design.rulebook.selected
        if check.binding and (selected or any(each.requirement.load_exponent for each in outcome.tested)):
            return self.of(outcome, traced=False)
        return trusted(Result)(
            rule=check.rule,
            subject=outcome.subject,
            status="pass",
            message="",
            level=check.spec.level,
            location=_NOWHERE,
            assumptions=self._rested_on(outcome),
        )

    def _rested_on(self, outcome: Outcome) -> tuple[str, ...]:
        evidence = [*(each.trace for each in outcome.tested if each.status), *outcome.setting]
        return self.assumptions.under(evidence, outcome.subject)

    def of(self, outcome: Outcome, later: Iterable[str] = (), traced: bool = True) -> Result:
        """`later` adds the inputs that it will lack once it has those that it lacks now."""
        check = outcome.check
        frame = Frame(self.judge.evaluator.in_step(outcome.step), outcome.component)
        live = [(each, self._comparison(frame, outcome, each, traced)) for each in outcome.tested if each.status]
        live.sort(key=lambda pair: (-int(pair[0].status), bool(pair[0].trace.data != 0), -(pair[1].utilisation or 0)))
        live.sort(key=lambda pair: pair[0].requirement.advice and outcome.unwaived != outcomes.WARNING)
        live.sort(key=lambda pair: outcome.best_case is not None and pair[1].status != "fail")
        undecided = [each.trace for each, _ in live if each.trace.data != each.trace.data]
        missing = traces.missing_inputs(undecided if live else [each.trace for each in outcome.tested])
        missing = list(dict.fromkeys([*missing, *later]))
        entries: dict[str, Any] = {
            "reference": reference(check.clause),
            "location": location(outcome.component.stands_for.location),
        }
        if live:
            tested, first = live[0]
            entries |= {
                name: getattr(first, name) for name in ("actual", "relation", "limit", "utilisation", "reference")
            }
            gravest = min((each for _, each in live if each.status == first.status), key=nearness)
            entries |= {"concerns": gravest.concerns, "permissible_load": gravest.permissible_load}
            if outcome.unwaived == outcomes.FAIL and not outcome.best_case:
                deciding = next(each for each, comparison in live if comparison is gravest)
                entries |= driver(self.judge.evaluator.in_step(outcome.step), outcome, deciding, self.display)
            if source := self._given_at(outcome, tested):
                entries["location"] = location(source.location)
            entries["assumptions"] = self._rested_on(outcome)
        limits = self._limits(outcome, live)
        message, remedy = self._words(frame, outcome, live, missing, limits)
        if live and not missing and outcome.component.stands_for.borrowers[1:] and (held := outcome.component.parent):
            message += f" ({held.id} governs.)"
        if live and self.judge.design.duties:
            step, shares = self.judge.step_name(outcome), self.judge.step_shares(outcome)
            entries |= {"step": step, "step_shares": {name: tidy(share) for name, share in shares.items()}}
            rating = check.binding and check.rule_set.id in self.judge.design.rulebook.selected
            message += step_words(step, shares, rating and not missing and not limits)
        waived = outcome.waiver if outcome.status == outcomes.WAIVED else None
        return trusted(Result)(
            rule=check.rule,
            subject=outcome.subject,
            status=status_name(outcome.status),
            message=message,
            title=check.spec.title,
            level=check.spec.level,
            missing=tuple(missing),
            limits=limits,
            remedy=remedy,
            requirements=tuple(comparison for _, comparison in live),
            waiver=waived.reason if waived else None,
            **entries,
        )

    def _given_at(self, outcome: Outcome, tested: Tested) -> Any:
        """The input that the check is about, if the component itself gives the value on the left."""
        for name, read in tested.trace.named_reads:
            own = isinstance(read, Worked) and read.component in (outcome.component, outcome.component.parent)
            if own and name == tested.requirement.actual_text and isinstance(read, Worked):
                return read.input if read.input and not read.input.inherited else None
        return None

    def _comparison(self, frame: Frame, outcome: Outcome, tested: Tested, traced: bool) -> Comparison:
        requirement = tested.requirement
        entries = self._trace(outcome.check, tested) if traced else {}
        best = outcome.best_case if outcome.best_case and outcome.best_case.requirement is requirement else None
        if measured := best.measured if best else measure(frame, requirement):
            type_, share = self.display.type_of(requirement, measured), measured.utilisation
            entries |= {
                "actual": self.display.amount(measured.actual, type_),
                "relation": measured.bound.sign,
                "limit": self.display.amount(measured.limit, type_),
                "utilisation": float(f"{share:.10g}") if isfinite(share) else None,
            }
        entries |= on_the_load_scale(frame, requirement, entries.get("utilisation"))
        advice = tested.status == outcomes.FAIL and (requirement.advice or not outcome.check.binding)
        return trusted(Comparison)(
            title=requirement.title,
            status="fail" if best else "warning" if advice else status_name(tested.status),
            formula=requirement.text,
            reference=reference(requirement.clause),
            location=location(requirement.location),
            **entries,
        )

    def _trace(self, check: Check, tested: Tested) -> dict[str, Any]:
        text = tested.requirement.text
        functions = functions_in(self.judge.design.rulebook, check.kind, check.rule_set, text)
        return trace_of(tested.trace, self.display) | {"taken": taken_of(text, tested.trace), "functions": functions}

    def _limits(self, outcome: Outcome, live: list[tuple[Tested, Comparison]]) -> tuple[str, ...]:
        if outcome.unwaived != outcomes.OUT_OF_SCOPE:
            return ()
        scope = zip(outcome.check.scope, outcome.setting[1:], strict=False)
        of_type = list(traces.broken_limits([trace for (_, limit), trace in scope if limit.by_type]))
        notes = of_type or traces.broken_limits([*outcome.setting, *(each.trace for each, _ in live)])
        return tuple(dict.fromkeys(_stopped(self.display.words(note)) for note in notes))

    def _words(
        self,
        frame: Frame,
        outcome: Outcome,
        live: list[tuple[Tested, Comparison]],
        missing: list[str],
        limits: tuple[str, ...],
    ) -> tuple[str, str]:
        """The message and the remedy."""
        status = outcome.unwaived
        here = f"{outcome.component.stands_for.address}."
        needs = listed([address.removeprefix(here) for address in missing])
        if status == outcomes.NOT_APPLICABLE:
            return f"Not checked, as the design gives no {needs}." if missing else "It does not apply here.", ""
        if status == outcomes.PASS:
            return _sentence(live[0][0].requirement, live[0][1], self.display), ""
        if status == outcomes.UNDETERMINED:
            if missing:
                return f"{live[0][1].title} cannot be judged without {needs}.", _needed(
                    frame, outcome, live, self.display
                )
            causes = traces.undefined_steps([each.trace for each, _ in live]) or ["the comparison has no finite value"]
            return f"{live[0][1].title} cannot be judged: {listed(causes)}.", "Check the inputs, such as a zero load."
        if status == outcomes.OUT_OF_SCOPE:
            sentences = list(limits)
            if live and live[0][1].actual and live[0][1].limit:
                sentences.append(f"Indicative only: {_sentence(live[0][0].requirement, live[0][1], self.display)}")
            elif unmet := [r.message for r in (x.requirement for x, _ in live if x.trace.data == 0) if r.message]:
                sentences += ["Indicative only:", *(_stopped(each.at(frame)(self.display.show)) for each in unmet)]
            return " ".join(dict.fromkeys(sentences)), "Bring the design within the limit, or verify it another way."
        if outcome.best_case:
            tested, comparison = live[0]
            whatever = f"That is at the best plausible {needs}, which the design does not give."
            hint = tested.requirement.hint.at(frame)(self.display.show)
            return f"{_sentence(tested.requirement, comparison, self.display)} {whatever}", hint
        failed = [(each.requirement, comparison) for each, comparison in live if each.status == outcomes.FAIL]
        digits = max(digits_apart(each.actual, each.limit) for _, each in failed)
        show = partial(self.display.show, digits=digits)
        sentences = [
            _stopped(r.message.at(frame)(show)) if r.message else _sentence(r, each, self.display) for r, each in failed
        ]
        hints = [requirement.hint.at(frame)(show) for requirement, _ in failed]
        return " ".join(dict.fromkeys(sentences)), " ".join(dict.fromkeys(filter(None, hints)))


def _needed(frame: Frame, outcome: Outcome, live: list[tuple[Tested, Comparison]], display: Display) -> str:
    """A check that only asks for a flag needs a person, and its hint says for what."""
    requirement = live[0][0].requirement
    hint = "" if requirement.actual else requirement.hint.at(frame)(display.show)
    return hint or "Add what is missing to the design."


def _stopped(text: str) -> str:
    text = " ".join(text.split())
    return text if text.endswith((".", "?")) else f"{text}."


def _sentence(requirement: Requirement, comparison: Comparison, display: Display) -> str:
    if not (comparison.actual and comparison.limit and comparison.relation):
        return f"{comparison.title}: {'met' if comparison.status == 'pass' else 'not met'}."
    actual, limit = amounts_apart(comparison.actual, comparison.limit)
    if isinstance(parse(requirement.actual_text), Name):
        actual = f"{display.actual_name(requirement)} is {actual}"
    link = "and" if comparison.status == "pass" else "but" if comparison.status in ("fail", "warning") else ""
    if not link:
        return f"{comparison.title}: {actual}, where it must be {wanted(comparison.relation, limit)}."
    verb = "should" if comparison.status == "warning" else "must"
    return f"{comparison.title}: {actual}, {link} {verb} be {wanted(comparison.relation, limit)}."
