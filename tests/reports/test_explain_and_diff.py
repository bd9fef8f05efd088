"""The commands `explain` and `diff`."""

import json
import math

import pytest

import checker


def test_a_value_is_traced_down_to_its_lines(design, run):
    said = run("explain", design(more="    reliability: 95 %\n"), "bearings.b.iso-281.Lnmh").stdout
    assert said.startswith("bearings.b.iso-281.Lnmh = 10667 h")  # 0.64 × 16 667 h
    assert "(30 kN / (3000 N))^3" in said
    assert "given at d.yaml:6" in said
    assert "row reliability = 95 %, a1 = 0.64 (standards/iso-281/2007/" in said
    assert said.count("(dynamic_rating / P)^p") == 1
    assert "assumed:" in said


def test_depth_cuts_the_tree(design, run):
    said = run("explain", design(), "bearings.b.iso-281.L10h", "--depth", "1").stdout
    assert "bearings.b.iso-281.L10 = 1e9 revolution" in said
    assert "dynamic_rating" not in said


def test_a_missing_value_names_what_it_lacks(design, run):
    done = run("explain", design(), "bearings.b.iso-281.L10h", "--set", "bearings.b.dynamic_rating=")
    assert done.exit_code == 0
    assert done.stdout.startswith("bearings.b.iso-281.L10h has no value")
    assert "missing: bearings.b.dynamic_rating" in done.stdout


def test_a_result_is_explained(design, run):
    said = run("explain", design(), "iso-281/life", "bearings.b").stdout
    assert said.startswith("iso-281/life bearings.b: fail")
    assert "16667 h >= 20000 h" in said


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("iso-281/life", ["Lnmh >= required_life", "ISO 281:2007", "evidence:", "Remedy:"]),
        ("iso-281@1990/life", ["ISO 281:1990"]),
        ("iso-281/L10", ["(dynamic_rating / P)^p"]),
        ("units/dimension", ["kind of quantity"]),
    ],
)
def test_a_rule_is_explained(run, rule, expected):
    said = run("explain", rule).stdout
    assert [each for each in expected if each not in said] == []


@pytest.mark.parametrize(
    ("arguments", "remedy"),
    [
        (("d.yaml", "bearings.b.L10h"), "Did you mean 'bearings.b.iso-281.L10h'?"),
        (("d.yaml", "bearings.b.sped"), "Did you mean 'bearings.b.speed'?"),
        (("d.yaml", "iso-281/life", "bearings.c"), "Choose from: bearings.b."),
        (("iso-281/lif",), "Did you mean 'life'?"),
        (("d.yaml",), "Name a design and an address"),
    ],
)
def test_a_wrong_address_gets_a_remedy(design, run, arguments, remedy):
    design()
    done = run("explain", *arguments)
    assert done.exit_code == 2
    assert remedy in done.stderr


def effects(done, rule, subject):
    (change,) = [x for x in json.loads(done.stdout)["results"] if (x["rule"], x["subject"]) == (rule, subject)]
    return {each["address"].rpartition(".")[2]: each["effect"] for each in change["causes"]}


def test_each_edit_gets_its_share_of_the_change(design, run):
    edits = ("--set", "bearings.b.dynamic_rating=60 kN", "--set", "bearings.b.speed=2000 rpm")
    edits += ("--set", "bearings.b.static_rating=30 kN")
    done = run("diff", design(), *edits, "--format", "json")
    assert effects(done, "iso-281/life", "bearings.b") == pytest.approx({"dynamic_rating": 7, "speed": -0.5})
    assert "fail → pass" in run("diff", "d.yaml", *edits).stdout


def test_two_designs(design, run):
    done = run("diff", design("a.yaml"), design("b.yaml", "10000 h"), "--exit-code")
    assert done.exit_code == 1
    assert done.stdout.startswith("NOT COMPLIANT → COMPLIANT")
    assert "-50 % from required_life: 20000 h → 10000 h" in done.stdout


def test_a_component_that_is_replaced(design, run):
    key = "{shaft_diameter: 30 mm, torque: 100 N*m, width: 8 mm, height: 7 mm, length: 40 mm, form: B, min_safety: 1"
    text = "standards: [key-strength]\nmaterials: {%s: {yield_strength: %d MPa}}\nkeys: {k: " + key + ", material: %s}}"
    files = design("a.yaml", text=text % ("soft", 200, "soft")), design("b.yaml", text=text % ("hard", 400, "hard"))
    found = effects(run("diff", *files, "--format", "json"), "key-strength/shear", "keys.k")
    assert found["material"] == pytest.approx(1)


def test_a_field_for_both_gears_is_one_cause(reducer, run):
    done = run("diff", reducer, "--set", "gear_pairs.stage_1.face_width=30 mm", "--format", "json")
    (change,) = [x for x in json.loads(done.stdout)["values"] if x["cause"]]
    assert change["address"] == "gear_pairs.stage_1.face_width"
    assert effects(done, "assembly/width-ratio", "gear_pairs.stage_1") == pytest.approx({"face_width": 0.5})


def test_a_train_that_is_taken_apart(reducer, run):
    done = run("diff", reducer, "--set", "gear_pairs.stage_2.pinion.shaft=", "--set", "gear_pairs.stage_2.wheel.shaft=")
    assert done.exit_code == 0
    assert "→ undetermined" in done.stdout


def test_a_design_does_not_differ_from_itself(reducer, run):
    done = run("diff", reducer, reducer, "--exit-code")
    assert done.exit_code == 0
    assert "No result and no value differs." in done.stdout


@pytest.mark.parametrize(
    ("standards", "share"), [(("iso-281@1990", "iso-281@2007"), 64 / 62), (("iso-281@1990",), 62 / 64)]
)
def test_two_editions_differ_by_their_table(design, run, standards, share):
    options = [word for each in standards for word in ("--standard", each)]
    done = run("diff", design(more="    reliability: 95 %\n"), *options, "--format", "json")
    assert effects(done, "iso-281/life", "bearings.b") == pytest.approx({"a1": share - 1}, rel=1e-5)


def test_two_standards_are_matched_factor_by_factor(reducer, run):
    done = run("diff", reducer, "--standard", "din-3990@1987", "--format", "json")
    found = effects(done, "din-3990/pitting", "gear_pairs.stage_1.pinion")
    # Z_beta is 1/√cos β in ISO 6336:2006 and √cos β in DIN 3990, and the safety falls as it rises.
    assert found["Z_beta"] == pytest.approx(1 / math.cos(math.radians(15)) - 1, rel=1e-4)
    assert "sigma_H" not in found


def test_diff_needs_something_to_compare(design, run):
    assert run("diff", design()).exit_code == 2


def test_a_change_of_a_choice_has_no_percentage():
    fit = {"diameter": "40 mm", "hole_class": "H7", "shaft_class": "k6", "required_type": "clearance"}
    changes = checker.diff({"standards": ["iso-286"], "fits": {"f": fit}}, set={"fits.f.required_type": "transition"})
    (change,) = changes.results
    assert [(each.address, each.effect) for each in change.causes] == [("fits.f.required_type", None)]
