"""The results that the engine itself gives: units, stated values, idle waivers and pinned versions."""

from collections.abc import Iterator

from checker.designs.model import Design, Input
from checker.errors import Location
from checker.evaluation.claims import Claim
from checker.evaluation.outcomes import matches, waiver_for
from checker.evaluation.traces import missing_inputs, undefined_steps
from checker.expressions.frame import OUTSIDE
from checker.expressions.numbers import Number
from checker.reports.build.display import Display, location, reference
from checker.reports.build.trusted import trusted
from checker.reports.build.values import Assumptions
from checker.reports.model import Reference, Result, Status, WaiverInfo
from checker.reports.present.amounts import unit_text, with_unit
from checker.reports.present.wording import listed
from checker.units import figure

BUILT_IN = {
    "units/unreadable": "A value must have one possible reading, and a known unit",
    "units/dimension": "A value's unit must suit its kind of quantity",
    "units/magnitude": "A value must lie in its plausible range",
    "stated/value": "A stated figure must agree with the recomputed one",
    "coverage/untested": "A limit that the design sets must be tested by one of its standards",
    "coverage/unrated": "A component should be rated by one of the design's standards",
    "given/decisive": "A check should not pass only because a value is given instead of computed",
    "waivers/unused": "A waiver should match a finding",
    "versions/pin": "A rule set should have the version that the design pins",
}


def _own_rule(rule: str) -> Reference:
    return trusted(Reference)(standard="standards-checker", clause=BUILT_IN[rule], evidence="primary", practice=True)


def unit_results(design: Design) -> Iterator[Result]:
    claims = [(f"{x.address}.{key}", value) for x in design.components.values() for key, value in x.claims.items()]
    for stated, values in ((False, design.typed_inputs()), (True, claims)):
        yield from (_unit_result(address, value, stated, value.fault.check) for address, value in values if value.fault)


def _unit_result(address: str, value: Input, stated: bool, check: str) -> Result:
    assert value.fault
    void = " The stated figure is not compared." if stated else " It counts as missing."
    return trusted(Result)(
        rule=f"units/{check}",
        subject=address,
        status="fail" if value.fault.voids else "warning",
        title=value.quantity.title,
        message=value.fault.message + (void if value.fault.voids else ""),
        remedy=value.fault.remedy,
        reference=_own_rule(f"units/{check}"),
        location=location(value.location),
    )


def claim_result(claim: Claim, display: Display, assumptions: Assumptions) -> Result:
    quantity, own = claim.stated.quantity, claim.own
    clause = own.case.clause if own.case else quantity.clause
    missing = missing_inputs([own]) if claim.status == "not_applicable" else []
    message, remedy = _claim_words(claim, display, missing)
    waiver = waiver_for(display.design, "stated/value", claim.address) if claim.status in ("fail", "warning") else None
    return trusted(Result)(
        rule="stated/value",
        subject=claim.address,
        status="waived" if waiver else claim.status,
        title=quantity.title,
        message=message,
        remedy=remedy,
        reference=reference(clause) if clause else _own_rule("stated/value"),
        actual=display.amount(claim.stated.data, quantity.type),
        relation="==",
        limit=display.amount(own.data, quantity.type),
        missing=tuple(missing),
        location=location(claim.stated.location),
        assumptions=() if claim.status == "not_applicable" else assumptions.under([own], claim.address),
        follows_from=claim.follows_from if claim.status == "fail" else None,
        slip=claim.slip,
        waiver=waiver.reason if waiver else None,
    )


def _claim_words(claim: Claim, display: Display, missing: list[str]) -> tuple[str, str]:
    stated, own, reading = claim.stated, claim.own, claim.stated.reading
    said = f"{stated.quantity.title} is stated as {unit_text(stated.text)}"
    if claim.status == "not_applicable":
        wanting = [each for each in missing if each != own.address]
        causes = undefined_steps([own])
        why = f" without {listed(wanting)}" if wanting else f": {listed(causes)}" if causes else ""
        return f"{said}, and could not be recomputed{why}.", ""

    def show(data: Number) -> str:
        """In the author's own unit."""
        if reading is None:
            return display.show(data, stated.quantity.type)
        return with_unit(figure(reading.unit.from_base(float(data)), 5), reading.unit.text)

    source = {"given": "the design gives", "assumed": "it is taken as", "computed": "it works out to"}[own.origin]
    step = display.address(own).removeprefix(own.address).replace("@", " in step ", 1)
    found = f"{source} {show(own.data)}{step}{' (indicative)' if own.flags & OUTSIDE else ''}"
    if claim.status == "pass":
        return f"{said}, and {found}.", ""
    if claim.convention:
        remedy = "State the figure of the selected rules, or waive this if the other convention is meant."
        return f"{said}, which follows another convention: {claim.convention}. Here {found}.", remedy
    if claim.status == "warning" and claim.slip:
        return f"{said}, but {found}. Likely slip: {claim.slip}.", "Correct the unit."
    if claim.status == "warning":
        return f"{said}, which is rounded too coarsely: {found}.", "State more digits."
    zero = reading.unit.to_base(0.0) if reading else 0.0
    share = float(stated.data - own.data) / abs(float(own.data - zero)) if reading and own.data != zero else 0
    size = (
        f"{figure(float(1 + share), 3)} times as much"
        if share >= 1
        else f"{figure(abs(float(share)) * 100, 2)} % {'high' if share > 0 else 'low'}"
    )
    message = f"{said}, but {found}" + (f"; the statement is {size}." if share and stated.data else ".")
    if claim.follows_from:
        return f"{message} It follows from the stated {listed(list(claim.follows_from))}.", "Correct that figure first."
    if claim.rebuilt is not None:
        message += f" The author's own earlier figures give {show(claim.rebuilt)}."
    return message + (f" Likely slip: {claim.slip}." if claim.slip else ""), "Correct it, and whatever rests on it."


def waiver_findings(design: Design, results: list[Result]) -> tuple[list[WaiverInfo], list[Result]]:
    waived = [result for result in results if result.status == "waived"]
    infos, idle = [], []
    for waiver in design.waivers:
        used = any(matches(waiver.rule, each.rule) and matches(waiver.subject, each.subject) for each in waived)
        at = location(waiver.location)
        infos.append(
            trusted(WaiverInfo)(rule=waiver.rule, subject=waiver.subject, reason=waiver.reason, used=used, location=at)
        )
        if not used:
            why = "unit findings cannot be waived" if waiver.rule.startswith("units/") else "it matches no finding"
            message = f"The waiver of {waiver.rule} on {waiver.subject} has no effect: {why}."
            idle.append(
                _warning("waivers/unused", waiver.subject, message, "Correct it or remove it.", waiver.location)
            )
    return infos, idle


def pin_results(design: Design) -> Iterator[Result]:
    for id_, (version, at) in design.pins.items():
        rule_set = design.rulebook.rule_sets.get(id_)
        if rule_set and rule_set.manifest.version != version:
            message = f"The design pins {id_} at version {version}, but was checked with {rule_set.manifest.version}."
            yield _warning("versions/pin", id_, message, "Review the results, then update the pin.", at)


def own_result(
    design: Design, rule: str, subject: str, status: Status, message: str, remedy: str, at: Location
) -> Result:
    """One that a design may waive."""
    result = _warning(rule, subject, message, remedy, at)
    waiver = waiver_for(design, rule, subject)
    level = "recommendation" if status == "warning" else "requirement"
    changes = {"status": "waived", "waiver": waiver.reason} if waiver else {"status": status}
    return result.model_copy(update={"level": level, **changes})


def _warning(rule: str, subject: str, message: str, remedy: str, at: Location) -> Result:
    return trusted(Result)(
        rule=rule,
        subject=subject,
        status="warning",
        level="recommendation",
        title=BUILT_IN[rule],
        message=message,
        remedy=remedy,
        reference=_own_rule(rule),
        location=location(at),
    )
