"""Each format, read back with a parser of its own. A user's text must stay text in all of them."""

import csv
import io
import json
import re
import shutil
import subprocess
import sys
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

MARKUP = '=1+1 | <b>x</b></script><!-- **y** [z](http://a.example) `w` #panic("v") $u$ \\ & {0}'
needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs pdftotext")


@pytest.fixture
def marked(design):
    """One bearing that fails and one that is waived, with markup in every place that takes text."""
    bearing = {"type": "deep_groove_ball", "dynamic_rating": "30 kN", "radial_load": "3 kN", "axial_load": "0 N"}
    bearing |= {"speed": "1000 rpm", "required_life": "20000 h", "notes": MARKUP, "designation": MARKUP}
    document = {
        "name": MARKUP,
        "notes": f"{MARKUP}\x1b[2J",
        "standards": ["iso-281@2007"],
        "bearings": {"b": bearing, "<i>|$": bearing},
        "shafts": {"<u>&": {"segments": [{"length": "100 mm", "diameter": "20 mm"}]}},
        "waivers": [{"rule": "iso-281/life", "subject": "bearings.b", "reason": f"{MARKUP}\x1b[2J"}],
    }
    return design("d.json", text=json.dumps(document, indent=1))


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.pieces = [], []
        self.feed(text)

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.pieces.append(data)

    def named(self, name):
        return [attributes for tag, attributes in self.tags if tag == name]


def test_text_sends_no_control_codes(marked, run):
    said = run("check", marked).stdout
    assert MARKUP in said
    assert "\x1b" not in said


def test_csv(marked, run):
    rows = list(csv.DictReader(io.StringIO(run("check", marked, "--format", "csv").stdout.removeprefix("\ufeff"))))
    failed, waived = (row for row in rows if row["rule"] == "iso-281/life")
    assert (failed["status"], failed["unit"], failed["verdict"]) == ("fail", "h", "not_compliant")
    assert float(failed["actual"]) == pytest.approx(1e9 / 1000 / 60)
    assert float(failed["utilisation"]) == pytest.approx(1.2)
    assert waived["waiver"].startswith(f"'{MARKUP}")
    assert not [cell for row in rows for cell in row.values() if cell.startswith(("=", "+", "@"))]


def test_markdown(marked, run):
    text = run("check", marked, "--format", "markdown").stdout
    rendered = MarkdownIt("commonmark").enable("table").render(text)
    page = Page(rendered)
    assert f"Not compliant: {MARKUP}" in page.pieces
    assert "bearings.<i>|$" in page.pieces
    assert not {tag for tag, _ in page.tags} & {"a", "b", "i", "u", "script"}
    finding = rendered.split("<tbody>")[1].split("</tr>")[0]
    assert "16667 h" in finding.split("<td>")[3]


def test_junit(marked, run):
    (suite,) = ElementTree.fromstring(run("check", marked, "--format", "junit").stdout_bytes)
    assert (suite.get("failures"), suite.get("errors")) == ("1", "0")
    assert int(suite.get("tests")) == len(suite.findall("testcase"))
    assert suite.find("testcase[failure]").get("classname") == "bearings.<i>|$"
    assert MARKUP in suite.find("testcase/skipped").get("message")


@pytest.mark.parametrize("text", [None, "materials: {m: {yield_strength: 300 MPa}}"])
def test_an_incomplete_design_is_not_green_in_junit(design, run, text):
    (suite,) = ElementTree.fromstring(run("check", design(life="", text=text), "--format", "junit").stdout_bytes)
    assert (suite.get("failures"), suite.get("errors")) == ("0", "1")


def test_sarif(design, marked, run):
    log = json.loads(run("check", marked, design("a b.yaml"), "gone.yaml", "--format", "sarif").stdout)
    (only,) = log["runs"]
    assert log["version"] == "2.1.0"
    assert {each["ruleId"] for each in only["results"]} == {each["id"] for each in only["tool"]["driver"]["rules"]}
    failed, waived, other = (each for each in only["results"] if each["ruleId"] == "iso-281/life")
    assert (failed["level"], failed["suppressions"]) == ("error", [])
    assert waived["suppressions"][0]["justification"].startswith(MARKUP)
    place = other["locations"][0]["physicalLocation"]
    assert place == {"artifactLocation": {"uri": "a%20b.yaml"}, "region": {"startLine": 4}}
    assert only["invocations"][0]["executionSuccessful"] is False


def test_html_keeps_text_as_text(marked, run):
    text = run("check", marked, "--format", "html").stdout
    page = Page(text)
    assert MARKUP in page.pieces
    assert len(page.named("script")) == 2
    assert not page.named("u")
    assert all("style" in each for each in page.named("i"))
    data = json.loads(re.search(r'id="data">(.*?)</script>', text)[1])
    assert MARKUP in [figure for _, _, figure, *_ in data["values"]]


def test_html_is_whole_and_its_links_lead_somewhere(reducer, run):
    text = run("check", reducer, "--format", "html").stdout
    page = Page(text)
    ids = [attributes["id"] for _, attributes in page.tags if "id" in attributes]
    assert len(ids) == len(set(ids))
    assert {each["href"] for each in page.named("a")} <= {f"#{each}" for each in ids}
    assert not [attributes for _, attributes in page.tags if "src" in attributes]
    assert len(text.encode()) < 3e6
    drawings = [ElementTree.fromstring(each) for each in re.findall("<svg.*?</svg>", text)]
    assert len(drawings) == 5  # the section, the end view and three shafts
    assert "greatest 304." in "".join(drawings[2].itertext())  # N·m, from 44.6 kW at 1400 rpm
    for formula in re.findall("<math .*?</math>", text.split('id="data"')[0]):
        ElementTree.fromstring(formula)


def pdf_text(file):
    return subprocess.run(["pdftotext", file, "-"], capture_output=True, check=True).stdout.decode()


@needs_poppler
def test_pdf(marked, run):
    run("check", marked, "-o", "a.pdf")
    run("check", marked, "-o", "b.pdf")
    assert Path("a.pdf").read_bytes() == Path("b.pdf").read_bytes()
    text = " ".join(pdf_text("a.pdf").split())
    for expected in ("NOT COMPLIANT", "Contents", "Page 2 of", "Signature", "Basic rating life", "16667 h"):
        assert expected in text
    assert '#panic("v") $u$' in text
    assert "<b>x</b>" in text


@needs_poppler
def test_pdf_of_several_designs(design, run):
    assert run("check", design("a.yaml"), design("b.yaml", "1 h"), "gone.yaml", "-o", "r.pdf").exit_code == 2
    assert "1 compliant, 1 not compliant, 1 unusable" in pdf_text("r.pdf")


def test_without_typst_the_message_says_what_to_install(design, run, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    monkeypatch.delitem(sys.modules, "checker.reports.writers.pdf", raising=False)
    done = run("check", design(), "-o", "r.pdf")
    assert done.exit_code == 2
    assert "[pdf]" in done.stderr
    assert not Path("r.pdf").exists()


@needs_poppler
def test_the_pdf_of_a_failing_reducer_is_short_and_plain(reducer, run):
    run("check", reducer, "-o", "r.pdf")
    pages = pdf_text("r.pdf").split("\f")[:-1]
    assert len(pages) <= 30
    assert "Governing check" in pages[0]
    working = "".join(pages).rpartition("Working of what is not met")[2]
    assert "Zone factor" in working
    assert not [word for word in ("given(", "known(", "index =", "mm^2", "degC") if word in working]


@needs_poppler
def test_full_detail_works_what_passes_too(design, run):
    run("check", design(life="1 h"), "-o", "short.pdf")
    run("check", "d.yaml", "-o", "full.pdf", "--detail", "full")
    assert "Each value stands after" not in pdf_text("short.pdf")
    assert "Basic rating life in" in pdf_text("full.pdf").partition("Each value stands after")[2]
