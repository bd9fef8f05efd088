"""A requirement on a value that is not given is passed over unrun. That must never cost one that applies."""

import pytest

import checker

CONDITIONS = {
    "given(x)": {"x"},
    "given(x) or given(y)": {"x", "y"},
    "given(x) and x > 0 or given(y)": {"x", "y"},
    "given(x) or teeth > 5": {"x", "teeth"},
    "teeth > 5 and not given(x) or given(y)": {"teeth", "y"},
    "given(left.size)": {"size"},
    "given(steps)": {"steps"},
}
INPUTS = {"x": 1, "y": 1, "teeth": 9, "size": "1 mm", "steps": [{"weight": 1}]}


@pytest.mark.parametrize("form", ["applies: '{}', require: 1 > 2", "require: [{{when: '{}', require: 1 > 2}}]"])
@pytest.mark.parametrize("condition", CONDITIONS)
def test_it_fails_for_just_the_inputs_that_meet_its_condition(bench, condition, form):
    bench.rules(f"checks: {{c: {{title: C, {form.format(condition)}}}}}")
    probes = {name: {"teeth": 1, name: value} for name, value in INPUTS.items()}
    report = bench.check({"probes": probes})
    assert {name for name in INPUTS if report.result("probe/c", f"probes.{name}").status == "fail"} == CONDITIONS[
        condition
    ]


def test_one_requirement_without_a_condition_keeps_the_check_alive(bench):
    bench.rules("checks: {c: {title: C, require: [{when: given(x), require: x > 0}, {require: 1 > 2}]}}")
    assert bench.check(y=1).result("probe/c", "probes.p").status == "fail"


def test_a_sweep_that_gives_the_value_meets_the_requirement(bench):
    bench.rules("checks: {c: {title: C, require: [{when: given(x), require: x > 2}]}}")
    swept = checker.sweep(bench.design(y=1), {"probes.p.x": [1, 3]}, rules=[bench.folder])
    assert list(swept.status("probe/c", "probes.p")) == ["fail", "pass"]
