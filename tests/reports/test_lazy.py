"""A report works out its fields as they are read, and is a whole pydantic model all the same."""

import copy
import pickle
from pathlib import Path

import pytest
from pydantic import BaseModel, TypeAdapter

import checker
from checker.reports.build import report as building

DESIGN = {"standards": ["une-17102"], "keys": {"k": {"shaft_diameter": "30 mm", "width": "8 mm", "height": "7 mm"}}}


def test_the_verdict_needs_no_results_or_values(monkeypatch):
    for name in ("CheckResults", "all_values"):
        monkeypatch.setattr(building, name, None)
    assert checker.check(DESIGN).verdict == "compliant"


@pytest.mark.parametrize(
    "use",
    [
        dict,
        repr,
        copy.deepcopy,
        checker.Report.model_dump_json,
        lambda report: pickle.loads(pickle.dumps(report)),
        lambda report: TypeAdapter(list[checker.Report]).dump_python([report]),
    ],
)
def test_a_fresh_report_acts_as_one_that_was_read(use):
    read = checker.check(DESIGN)
    fields = {name: getattr(read, name) for name in reversed(checker.Report.model_fields)}
    assert use(checker.check(DESIGN)) == use(checker.Report(**fields))


@pytest.mark.parametrize("name", ["helical-reducer", "two-speed-gearbox", "wind-multiplier-670kw"])
def test_records_that_were_made_unchecked_pass_the_strictest_check(name):
    def plain(held):
        if isinstance(held, BaseModel):
            return {key: plain(each) for key, each in vars(held).items()}
        assert type(held) in (str, int, float, bool, type(None), tuple, dict)
        if isinstance(held, dict):
            return {key: plain(each) for key, each in held.items()}
        return tuple(map(plain, held)) if isinstance(held, tuple) else held

    report = checker.check(Path(__file__).parents[2] / "designs" / f"{name}.yaml")
    assert checker.Report.model_validate(plain(report), strict=True).to_dict() == report.to_dict()
    place = report.results[0].location
    assert place == type(place)(file=place.file, line=place.line)
