import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import checker
from checker import cache
from checker.cli.batch import Job
from checker.reports.present.ranking import RankedReport
from checker.reports.present.summary import Entry
from checker.reports.present.terminal import Style
from checker.reports.writers import writer

DESIGN = "standards: [une-17102]\nkeys: {k: {shaft_diameter: 3 cm, width: 8 mm, height: 7 mm}}\n"


def checked(folder):
    command = [sys.executable, "-m", "checker", "check", "-", "--format", "json"]
    environment = os.environ | {"CHECKER_CACHE": str(folder)}
    done = subprocess.run(command, input=DESIGN, capture_output=True, text=True, env=environment)
    assert done.stderr == ""
    return done.stdout


def test_the_cache_never_changes_a_report(tmp_path):
    folder = tmp_path / "cache"
    report = checked("")
    assert json.loads(report)["values"]["keys.k.shaft_diameter"]["value"] == 30
    assert checked(folder) == report
    entries = sorted(folder.iterdir())
    assert len(entries) > 10
    assert checked(folder) == report

    for number, entry in enumerate(entries):
        content = entry.read_bytes()
        entry.write_bytes([content.replace(b"0", b"1"), content[:90], b"\x80\x04\xff", b""][number % 4])
    assert checked(folder) == report
    assert checked(entries[0] / "cannot-be-made") == report


def test_the_quick_way_to_a_text_report_gives_the_same_text(tmp_path):
    """The command works out only the values that the text shows, and the second time compiles rules as it goes."""
    design = str(Path(__file__).parents[1] / "designs" / "spur-reducer.yaml")
    expected = writer("text").whole(RankedReport(checker.check(design), Style(True).most), Style(True))
    environment = os.environ | {"CHECKER_CACHE": str(tmp_path), "PYTHONIOENCODING": "utf-8"}
    command = [sys.executable, "-m", "checker", "check", design, "--verbose"]
    for _ in range(2):
        assert subprocess.run(command, capture_output=True, encoding="utf-8", env=environment).stdout == expected


@pytest.mark.parametrize("name", ["spur-reducer", "small-turbine", "two-speed-gearbox"])
def test_what_a_short_text_report_leaves_unworded_is_not_missed(name):
    design = str(Path(__file__).parents[1] / "designs" / f"{name}.yaml")
    style, text = Style(False), writer("text")
    job, whole = Job("text", style, (), {}, (), "si"), RankedReport(checker.check(design), style.most)
    assert text.whole(job.ranked(design), style) == text.whole(whole, style)
    assert job.run(design) == (Entry.of(whole), text.part(whole, style))


def test_rules_that_change_are_checked_again(tmp_path):
    kinds = tmp_path / "rules" / "kinds" / "springs.yaml"
    kinds.parent.mkdir(parents=True)
    command = [sys.executable, "-m", "checker", "check", "-", "--rules", str(tmp_path)]
    environment = os.environ | {"CHECKER_CACHE": str(tmp_path / "cache")}
    for formula, status in (("2[mm]", 0), ("2[mm]", 0), ("2[N]", 2), ("2[N]", 2)):  # the design has no springs
        kinds.write_text(f"kind: springs\nfields: {{wire: {{unit: mm, formula: '{formula}'}}}}\n")
        done = subprocess.run(command, input=DESIGN, capture_output=True, text=True, env=environment)
        assert done.returncode == status, done.stderr


def test_other_code_does_not_read_an_entry(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "_folder", [tmp_path])
    cache.keep("name", "source", [1])
    assert cache.recall("name", "source") == [1]
    monkeypatch.setattr(cache, "_engine", lambda: "edited")
    assert cache.recall("name", "source") is None


class Opener:
    def __init__(self, path):
        self.path = path

    def __reduce__(self):
        return open, (self.path, "w")


def test_an_entry_cannot_run_code_even_if_it_is_sealed(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "_folder", [tmp_path])
    cache.keep("name", "source", Opener(str(tmp_path / "made")))
    assert cache.recall("name", "source") is None
    assert not (tmp_path / "made").exists()
