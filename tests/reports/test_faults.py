"""One fault in a part is told once, and every result stays in the report."""

from pathlib import Path

import checker
from checker.reports.present.ranking import RankedReport

SMALL = {"shaft_diameter": "48 mm", "width": "12 mm", "height": "8 mm", "shaft_depth": "5 mm", "length": "40 mm"}


def told(design):
    findings = RankedReport(checker.check(design)).findings
    return [sorted(f"{each.rule} {each.subject}" for each in finding.results) for finding in findings]


def test_keyway_depths_follow_from_the_wrong_section():
    assert told({"standards": ["din-6885"], "keys": {"k": SMALL}}) == [
        ["din-6885/depths keys.k", "din-6885/section keys.k"]
    ]


def test_two_standards_that_say_the_same_are_one_finding():
    assert len(told({"standards": ["din-6885", "une-17102"], "keys": {"k": SMALL}})) == 1


def test_two_standards_that_hold_one_safety_to_the_same_limit_are_one_finding():
    report = checker.check(Path(__file__).parents[2] / "designs" / "wind-multiplier-5mw.yaml")
    ring = "planetary_stages.stage_1.ring"
    groups = [{(each.rule, each.subject) for each in finding.results} for finding in RankedReport(report).findings]
    assert {("iso-6336/pitting", ring), ("iec-61400-4/pitting", ring)} in groups
    assert "at 1, S_H would be" in report.result("iec-61400-4/pitting", ring).driver


def test_a_key_that_is_too_weak_is_one_fault_and_its_section_another():
    key = SMALL | {"torque": "5000 N*m", "material": "m", "min_safety": 2}
    design = {"standards": ["din-6885", "key-strength"], "materials": {"m": {"yield_strength": "300 MPa"}}}
    assert sorted(told(design | {"keys": {"k": key}})) == [
        ["din-6885/depths keys.k", "din-6885/section keys.k"],
        ["key-strength/crushing keys.k", "key-strength/shear keys.k"],
    ]


def test_unrelated_faults_of_one_rule_set_stay_apart():
    key = SMALL | {"seat": "tight", "shaft_width_class": "N9"}
    assert ["din-6885/width-fit keys.k"] in told({"standards": ["din-6885"], "keys": {"k": key}})


def test_the_text_leads_with_the_cause_and_names_what_follows(design, run):
    text = run("check", design(text=f"standards: [din-6885]\nkeys: {{k: {SMALL}, j: {SMALL}}}")).stdout
    assert text.count(": fail ") == 1
    assert ": fail din-6885/section keys.k" in text
    assert "din-6885/depths: The keyway in a shaft of 48 mm" in text
    assert "din-6885/depths keys.j" in text
